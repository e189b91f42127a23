import { date, isRecord } from '@loadstar/core';
import { block } from './code.ts';

const DEEPEST = 12;
/** An object with more keys than this, of which each sample has few, is keyed by something such as an id. */
const MOST_FIELDS = 50;
// `date()` reads more than this, such as a title that is only "May 2024".
const DATE =
  /^(\d{4}[-/]\d\d[-/]\d\d|\w{3}, \d\d? \w{3} \d{4}|\d\d?[./]\d\d?[./]\d{4}|\d\d? \p{L}+\.? \d{4}|\p{L}+\.? \d\d?, \d{4})/u;
const dateSchema = date();

/** The code of a Zod schema that all of these values pass. A missing one is `undefined`. */
export function schemaOf(values: unknown[], depth = 0): string {
  const present = values.filter((value) => value !== undefined && value !== null);
  const kinds = depth < DEEPEST ? kindsOf(present, depth) : [];
  const [first = 'z.unknown()'] = kinds;
  const schema = kinds.length > 1 ? `z.union([${kinds.join(', ')}])` : first;
  const nullable = kinds.length > 0 && values.includes(null) ? '.nullable()' : '';
  return `${schema}${nullable}${values.includes(undefined) ? '.optional()' : ''}`;
}

function kindsOf(values: unknown[], depth: number): string[] {
  if (values.length > 0 && values.every(isDate)) return ['date()'];
  const kinds = ['string', 'number', 'boolean']
    .filter((type) => values.some((value) => typeof value === type))
    .map((type) => `z.${type}()`);
  if (values.some((value) => value instanceof Date)) kinds.push('z.date()');
  const lists = values.filter(Array.isArray);
  if (lists.length > 0) kinds.push(`z.array(${schemaOf(lists.flat(), depth + 1)})`);
  const records = values.filter((value) => isRecord(value) && !(value instanceof Date)) as Record<string, unknown>[];
  if (records.length > 0) kinds.push(objectSchemaOf(records, depth));
  return kinds;
}

function objectSchemaOf(records: Record<string, unknown>[], depth: number): string {
  const names = namesIn(records);
  const filled = records.reduce((sum, record) => sum + Object.keys(record).length, 0);
  const isSparse = names.length > MOST_FIELDS && filled < (names.length * records.length) / 4;
  if (depth > 0 && (isSparse || names.every((name) => /^\d+$/.test(name)))) {
    return `z.record(z.string(), ${schemaOf(records.flatMap(Object.values), depth + 1)})`;
  }
  return `z.object(${block(names.map((name) => [name, fieldSchemaOf(records, name, depth + 1)]))})`;
}

function fieldSchemaOf(records: Record<string, unknown>[], name: string, depth: number): string {
  const values = valuesOf(records, name);
  const schema = schemaOf(values, depth);
  if (!(name in Object.prototype) || !values.includes(undefined)) return schema;
  // In an item with no `constructor` of its own, Zod finds the one that every object has.
  return `z.preprocess((value) => (typeof value === 'function' ? undefined : value), ${schema})`;
}

export function namesIn(records: Record<string, unknown>[]): string[] {
  return [...new Set(records.flatMap(Object.keys))].filter((name) => name !== '__proto__');
}

export function valuesOf(records: Record<string, unknown>[], name: string): unknown[] {
  return records.map((record) => (Object.hasOwn(record, name) ? record[name] : undefined));
}

export function isDate(value: unknown): boolean {
  return (
    value instanceof Date || (typeof value === 'string' && DATE.test(value) && dateSchema.safeParse(value).success)
  );
}
