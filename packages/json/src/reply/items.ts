import { valueAt } from '@loadstar/core/internal';
import { isRecord, LoaderError, preview, type Reply } from '@loadstar/core/live';
import type { JsonSourceOptions } from '../options.ts';
import { isAboutPaging, snakeCase } from './envelope.ts';
import { isBlank, type Parsed } from './parse.ts';
import { keysOf, quote, toPath } from './paths.ts';

export interface Items {
  items: unknown[];
  /** For an object keyed by id. */
  keys?: string[] | undefined;
  /** For JSON Lines. */
  lines?: number[] | undefined;
}

const WRAPPERS = ['data', 'result', 'response', '_embedded'];

/** Lists that stand beside the items, and say something about them. */
const BESIDE_ITEMS =
  /^(links?|errors|warnings|included|includes|sort|facets|aggregations|meta|metadata|pagination|paging)$/;
const USUAL_LISTS = /^(data|items|results?|records|values?|entries|docs|hits|nodes|edges|content|list|rows)$/;

/** The path of the one list of records in a reply. There is none if the reply itself is a list, or keyed by id. */
export function findListPath(value: unknown, { place, url }: Reply<string>): string | undefined {
  if (!isRecord(value) || (isKeyed(value) && !isWrapper(value))) return undefined;
  const isAskedFor = (name: string): boolean => url.pathname.split(/[/.]/).some((part) => snakeCase(part) === name);
  const lists = listsIn(value).map((path) => {
    const names = keysOf(path, value).map(snakeCase);
    const name = names.at(-1) ?? '';
    const isBeside = names.some((one) => BESIDE_ITEMS.test(one) && !(one === name && isAskedFor(name)));
    const isEmpty = Object(valueAt(value, path)).length === 0;
    return { path, isBeside, isEmpty, isLikely: isAskedFor(name) || USUAL_LISTS.test(name) };
  });
  const possible = lists.filter(({ isBeside }) => !isBeside);
  const hasLikely = possible.some(({ isLikely }) => isLikely);
  const lacksItsList = Object.keys(value).some((key) => value[key] === null && isAskedFor(snakeCase(key)));
  // The `tags` of one post are not the entries, and nor are the `tags` beside `posts: null`.
  if (!hasLikely && (isOneRecord(value) || lacksItsList)) return undefined;
  // An empty list may hold anything. It is a candidate by its name, or as the first where no name stands out.
  const candidates = possible.filter(
    ({ isLikely, isEmpty }, index) => isLikely || !isEmpty || (index === 0 && !hasLikely),
  );
  const paths = candidates.map(({ path }) => path);
  if (paths.length <= 1) return paths[0];
  throw new LoaderError('PARSE_ERROR', `${place} has several lists that could be the entries`, {
    hint: `Choose one: set ${paths
      .slice(0, 8)
      .map((path) => `items: ${quote(path)}`)
      .join(' or ')}.`,
  });
}

function isOneRecord(reply: Record<string, unknown>): boolean {
  const keys = Object.keys(reply);
  return keys.some((key) => ['id', '_id', 'uuid', 'slug'].includes(key)) && !keys.some(isAboutPaging);
}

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
  if (list) return `There is a list at "${list}". If those are the entries, set items: ${quote(list)}.`;
  if (isBlank(found) || isBlank(reply))
    return 'If that is how this API writes an empty list, give `items` a function that returns [] for it.';
  return 'Set `items` to where the reply has a list, or an object keyed by id. For a reply that is one entry, use items: (reply) => [reply].';
}

// `{ "data": { "posts": [] } }` is no entry with the id "data".
function isWrapper(record: Record<string, unknown>): boolean {
  const keys = Object.keys(record);
  // Nor is `{ "artists": { "items": [], "total": 9, "next": null } }`.
  const isPaged = keys.length === 1 && Object.keys(Object(Object.values(record)[0])).filter(isAboutPaging).length >= 2;
  const isNamed = keys.length <= 3 && keys.some((key) => WRAPPERS.includes(key));
  return (isPaged || isNamed) && listsIn(record).length > 0;
}

// A stray `null` among records is one invalid entry. Numbers, texts or lists beside them mark an envelope.
function isKeyed(record: Record<string, unknown>): boolean {
  const values = Object.values(record);
  return values.some(isRecord) && values.every((value) => value === null || isRecord(value));
}

/** The paths of the lists that could be entries. */
export function listsIn(value: unknown, keys: string[] = []): string[] {
  if (Array.isArray(value)) return keys.length > 0 && holdsRecords(value) ? [toPath(keys)] : [];
  if (!isRecord(value) || keys.length > 3) return [];
  return Object.entries(value).flatMap(([key, child]) => listsIn(child, [...keys, key]));
}

function holdsRecords(list: unknown[]): boolean {
  return list.length === 0 || (list.some(isRecord) && list.every((item) => item === null || isRecord(item)));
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
