import { valueAt } from '@loadstar/core/internal';
import { isRecord, LoaderError, preview, type Reply } from '@loadstar/core/live';
import type { JsonSourceOptions } from '../options.ts';
import { isBlank, type Parsed } from './parse.ts';

export interface Items {
  items: unknown[];
  /** For an object keyed by id. */
  keys?: string[] | undefined;
  /** For JSON Lines. */
  lines?: number[] | undefined;
}

const WRAPPERS = ['data', 'result', 'response', '_embedded'];

/** The items in what `getter` has found in one reply, in the order in which the reply has them. */
export function itemsOf(
  found: unknown,
  { value, lines }: Parsed,
  reply: Reply<string>,
  getter: JsonSourceOptions['items'],
): Items {
  if (Array.isArray(found)) return { items: found, lines: found === value ? lines : undefined };

  if (isRecord(found) && !isWrapper(found) && isKeyed(found)) {
    const keys = typeof getter === 'function' || lines ? Object.keys(found) : keysAsWritten(found, reply.body, getter);
    return { items: keys.map((key) => found[key]), keys };
  }

  const where = describeGetter(getter);
  const what =
    found === undefined
      ? `nothing. The reply is ${preview(value, 200)}`
      : `${preview(found, 200)}, not a list of items`;
  throw new LoaderError('PARSE_ERROR', `${reply.place} ${where} ${what}`, { hint: itemsHint(found, value) });
}

function describeGetter(getter: JsonSourceOptions['items']): string {
  if (getter === undefined) return 'is';
  return typeof getter === 'string' ? `has at "${getter}"` : 'gives, through `items`,';
}

function itemsHint(found: unknown, reply: unknown): string {
  const [list] = listsIn(reply);
  if (list) return `There is a list at "${list}". If those are the entries, set items: '${list}'.`;
  if (isBlank(found) || isBlank(reply))
    return 'If that is how this API writes an empty list, give `items` a function that returns [] for it.';
  return 'Set `items` to where the reply has a list, or an object keyed by id. For a reply that is one entry, use items: (reply) => [reply].';
}

// `{ "data": { "posts": [] } }` is no entry with the id "data".
function isWrapper(record: Record<string, unknown>): boolean {
  const keys = Object.keys(record);
  return keys.length <= 3 && keys.some((key) => WRAPPERS.includes(key)) && listsIn(record).length > 0;
}

// A stray `null` among records is one invalid entry. Numbers, texts or lists beside them mark an envelope.
function isKeyed(record: Record<string, unknown>): boolean {
  const values = Object.values(record);
  return values.some(isRecord) && values.every((value) => value === null || isRecord(value));
}

/** The paths of the lists that could be entries. */
export function listsIn(value: unknown, depth = 0): string[] {
  if (!isRecord(value) || depth > 3) return [];
  return Object.entries(value).flatMap(([key, child]) => {
    if (Array.isArray(child)) return child.every(isRecord) ? [key] : [];
    return listsIn(child, depth + 1).map((path) => `${key}.${path}`);
  });
}

// JavaScript sorts keys that are integers. Parsing again with a prefix on them shows the order of the text.
function keysAsWritten(record: Record<string, unknown>, text: string, path: string | undefined): string[] {
  const keys = Object.keys(record);
  if (!/^\d+$/.test(keys[0] ?? '')) return keys;
  const marked: unknown = JSON.parse(text.replace(/(?<=[{,]\s*)"(\d+)"(?=\s*:)/g, '"\\u0000$1"'));
  const markedRecord = path === undefined ? marked : valueAt(marked, path);
  return isRecord(markedRecord)
    ? Object.keys(markedRecord).map((key) => (Object.hasOwn(record, key) ? key : key.slice(1)))
    : keys;
}
