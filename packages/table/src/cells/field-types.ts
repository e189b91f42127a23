import type { EntrySchema } from '@loadstar/core/live';

/** What a field of the schema takes. */
export interface FieldType {
  /** Zod's names for them, such as `string` or `number`. A union has several. `unknown` is all that cannot be seen into. */
  kinds: string[];
  /** The values of its enums and literals. */
  values: unknown[];
  /** Of a list or a set. */
  item?: FieldType | undefined;
  /** What an empty cell becomes: a missing value, `null`, or a problem that the schema itself would not notice. */
  empty?: 'missing' | 'null' | 'refused' | undefined;
  /** It has `.catch()`, and so its own answer to a cell that cannot be read. */
  catches?: boolean | undefined;
  /** It has a `z.coerce` behind a step that must get the text, such as a `z.preprocess`. This gives what comes of a text. */
  parseText?: ((text: string) => unknown) | undefined;
}

/** A schema's definition, as far as it is read here. Zod 3 and Zod 4 have different names for some parts. */
interface Definition {
  typeName?: string;
  type?: unknown;
  innerType?: unknown;
  in?: unknown;
  out?: unknown;
  catchall?: unknown;
  schema?: unknown;
  effect?: { type: string };
  getter?: () => unknown;
  element?: unknown;
  valueType?: unknown;
  options?: unknown[];
  left?: unknown;
  right?: unknown;
  shape?: object | (() => object);
  value?: unknown;
  values?: object;
  entries?: object;
  coerce?: boolean;
}

// Deeper than any cell can be, and an end for a schema that contains itself.
const MOST_LEVELS = 12;

/** Stands for the fields that a record or a `.catchall()` takes without naming them. No column has this name. */
export const OTHER_FIELDS = '';

/** The fields that a Zod schema names, with their types. */
export function fieldTypes(schema: unknown, level = 0): Map<string, FieldType> {
  const { kind, definition, inner } = open(schema);
  const fields = new Map<string, FieldType>();
  if (kind === 'object') {
    const { shape = {} } = definition;
    for (const [name, field] of Object.entries(typeof shape === 'function' ? shape() : shape))
      fields.set(name, fieldType(field));
  }
  const others = kind === 'record' ? definition.valueType : definition.catchall;
  if (others && open(others).kind !== 'never') fields.set(OTHER_FIELDS, fieldType(others));
  for (const part of level < MOST_LEVELS ? inner : []) {
    for (const [name, type] of fieldTypes(part, level + 1)) {
      const earlier = fields.get(name);
      fields.set(name, earlier ? either([earlier, type]) : type);
    }
  }
  return fields;
}

export function simpleType(kind: string): FieldType {
  return { kinds: [kind], values: [] };
}

function fieldType(schema: unknown): FieldType {
  const type = typeOf(schema, 0);
  const getsText = type.kinds.includes('string') || type.kinds.includes('unknown');
  if (!getsText || !coerces(schema, 0)) return type;
  const parseText = (text: string): unknown => {
    try {
      return (schema as EntrySchema).parse(text);
    } catch {
      // The validation that follows reports it.
      return undefined;
    }
  };
  return { ...type, parseText };
}

function coerces(schema: unknown, level: number): boolean {
  const { kind, definition, inner } = open(schema);
  if (definition.coerce) return kind !== 'string';
  const parts = [...inner, definition.out, definition.schema].filter(Boolean);
  return level < MOST_LEVELS && parts.some((part) => coerces(part, level + 1));
}

function typeOf(schema: unknown, level: number): FieldType {
  if (level > MOST_LEVELS) return simpleType('unknown');
  const { kind, definition, inner } = open(schema);
  if (inner.length > 0) {
    const type = either(inner.map((part) => typeOf(part, level + 1)));
    if (['optional', 'default', 'prefault'].includes(kind)) return { ...type, empty: 'missing' };
    if (kind === 'catch') return { ...type, empty: 'missing', catches: true };
    return kind === 'nullable' && type.empty !== 'missing' ? { ...type, empty: 'null' } : type;
  }
  if (kind === 'null') return { kinds: [], values: [], empty: 'null' };
  if (kind === 'undefined') return { kinds: [], values: [], empty: 'missing' };
  if (['literal', 'enum', 'nativeenum'].includes(kind))
    return { kinds: [], values: Object.values(definition.values ?? definition.entries ?? [definition.value]) };
  if (kind === 'array' || kind === 'set') {
    const item = definition.element ?? definition.valueType ?? definition.type;
    return { ...simpleType(kind), item: typeOf(item, level + 1) };
  }
  if (['object', 'record', 'tuple'].includes(kind)) return simpleType('object');
  // `z.coerce.string()` would make "undefined" of a missing value.
  if (kind === 'string' && definition.coerce) return { ...simpleType(kind), empty: 'refused' };
  return simpleType(['string', 'number', 'bigint', 'boolean', 'date'].includes(kind) ? kind : 'unknown');
}

function either(types: FieldType[]): FieldType {
  return {
    kinds: types.flatMap(({ kinds }) => kinds),
    values: types.flatMap(({ values }) => values),
    item: types.find(({ item }) => item)?.item,
    empty: (['missing', 'null', 'refused'] as const).find((answer) => types.some(({ empty }) => empty === answer)),
    catches: types.some(({ catches }) => catches),
    parseText: types.find(({ parseText }) => parseText)?.parseText,
  };
}

/** `inner` holds the schemas to which this one hands its input unchanged. */
function open(schema: unknown): { kind: string; definition: Definition; inner: unknown[] } {
  const definition: Definition = Object(schema)._zod?.def ?? Object(schema)._def ?? {};
  const kind = definition.typeName?.slice('Zod'.length).toLowerCase() ?? String(definition.type);
  const { innerType, options = [], left, right, effect, getter } = definition;
  // These two are Zod 3's.
  const branded = kind === 'branded' && definition.type;
  const refined = effect?.type !== 'preprocess' && definition.schema;
  const inner = [innerType, definition.in, branded, refined, getter?.(), left, right, ...options].filter(Boolean);
  return { kind, definition, inner };
}
