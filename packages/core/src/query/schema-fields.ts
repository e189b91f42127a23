import { isPosition, keysOf } from './fields.ts';

export type Kind = 'string' | 'number' | 'boolean' | 'date' | 'object';

/** What a schema says of the values at one path. */
export interface FieldShape {
  /** The kinds of its values, or of their items. It is empty if the schema lacks the field, and `undefined` if any may come. */
  kinds: Set<Kind> | undefined;
  /** Whether an entry may lack it, or have a list there. */
  isOptionalOrList: boolean;
  /** Whether the schema may give it another value than the source has, as a default does. */
  isChanged: boolean;
  /** The defaults on the way to it, each with the rest of the path. */
  defaults: { value: unknown; keys: string[] }[];
}

/** The parts of a definition that Zod 3 and 4 have, under either's names. Astro 5 has the one, and later versions the other. */
interface Definition {
  type?: unknown;
  typeName?: string;
  shape?: Record<string, unknown> | (() => Record<string, unknown>);
  catchall?: unknown;
  unknownKeys?: string;
  element?: unknown;
  innerType?: unknown;
  defaultValue?: unknown;
  options?: unknown[];
  out?: unknown;
  schema?: unknown;
  effect?: { type: string };
  entries?: object;
  values?: unknown[];
  value?: unknown;
  coerce?: boolean;
  checks?: { kind?: string; _zod?: { def: { check: string } } }[];
}

const PLAIN_KINDS: Record<string, Kind> = {
  string: 'string',
  number: 'number',
  bigint: 'number',
  boolean: 'boolean',
  date: 'date',
};
const REWRITES = ['overwrite', 'trim', 'toLowerCase', 'toUpperCase'];

/** Whatever this does not know of Zod counts as any value, so it never refuses a right query. */
export function shapeAt(schema: unknown, path: string): FieldShape {
  const shape: FieldShape = { kinds: new Set(), isOptionalOrList: false, isChanged: false, defaults: [] };

  function visit(node: unknown, keys: string[]): void {
    const definition = definitionOf(node);
    const type = typeOf(node);
    const [key, ...rest] = keys;
    if (['optional', 'nullable', 'null', 'undefined', 'array'].includes(type)) shape.isOptionalOrList = true;
    if (['default', 'prefault', 'catch', 'pipe', 'pipeline'].includes(type) || rewrites(definition, type))
      shape.isChanged = true;
    if (type === 'default' || type === 'prefault') shape.defaults.push({ value: defaultOf(definition), keys });

    if (type === 'null' || type === 'undefined' || type === 'never') return;
    const inner =
      definition.innerType ?? definition.out ?? (definition.effect?.type === 'refinement' && definition.schema);
    if (inner) visit(inner, keys);
    else if (type === 'array') visit(definition.element ?? definition.type, key && isPosition(key) ? rest : keys);
    else if (type.endsWith('union')) for (const option of definition.options ?? []) visit(option, keys);
    else if (type === 'object') visitObject(definition, keys);
    else {
      const kinds = plainKindsOf(definition, type);
      if (!kinds) allowAny(type !== 'any' && type !== 'unknown');
      else if (key === undefined) for (const kind of kinds) shape.kinds?.add(kind);
    }
  }

  function visitObject(definition: Definition, keys: string[]): void {
    const fields = fieldsOf(definition);
    const [key, ...rest] = keys;
    // The name of a field may itself have a dot.
    const whole = keys.join('.');
    if (key === undefined) shape.kinds?.add('collection' in fields && 'id' in fields ? 'string' : 'object');
    else if (Object.hasOwn(fields, whole)) visit(fields[whole], []);
    else if (Object.hasOwn(fields, key)) visit(fields[key], rest);
    else if (keepsOtherKeys(definition)) allowAny(false);
    else shape.isOptionalOrList = true;
  }

  function allowAny(isChanged: boolean): void {
    shape.kinds = undefined;
    shape.isOptionalOrList = true;
    shape.isChanged ||= isChanged;
  }

  if (schema) visit(schema, keysOf(path));
  else allowAny(false);
  return shape;
}

/** The names of a schema's fields, if it is a plain object. */
export function fieldNamesOf(schema: unknown): string[] {
  return Object.keys(fieldsOf(definitionOf(schema)));
}

export function kindOf(value: unknown): Kind {
  return value instanceof Date ? 'date' : (PLAIN_KINDS[typeof value] ?? 'object');
}

function definitionOf(schema: unknown): Definition {
  return Object(schema)._def ?? {};
}

function typeOf(schema: unknown): string {
  const { typeName, type } = definitionOf(schema);
  return typeName?.slice('Zod'.length).toLowerCase() ?? String(type);
}

function fieldsOf({ shape = {} }: Definition): Record<string, unknown> {
  return typeof shape === 'function' ? shape() : shape;
}

function defaultOf({ defaultValue }: Definition): unknown {
  return typeof defaultValue === 'function' ? defaultValue() : defaultValue;
}

function keepsOtherKeys({ catchall, unknownKeys }: Definition): boolean {
  return unknownKeys === 'passthrough' || (catchall !== undefined && typeOf(catchall) !== 'never');
}

function plainKindsOf({ entries, values, value }: Definition, type: string): Kind[] | undefined {
  if (type === 'enum' || type === 'literal') return (values ?? Object.values(entries ?? [value])).map(kindOf);
  const kind = PLAIN_KINDS[type];
  return kind && [kind];
}

// A text that is read as a date still names the same moment.
function rewrites({ coerce, checks = [] }: Definition, type: string): boolean {
  if (coerce && type !== 'date') return true;
  return checks.some((check) => REWRITES.includes(check.kind ?? check._zod?.def.check ?? ''));
}
