import { byFields, type SortValue, sortValueOf } from './compare.ts';
import { type QueriedEntry, sortedField } from './fields.ts';
import { indexed } from './indexes.ts';
import type { ParsedQuery } from './language.ts';
import { matcher } from './match.ts';
import { sortFieldOf } from './parse.ts';
import { type Searchable, search } from './search.ts';

/** Entries in their own order, which settles ties. The list must not change, since its indexes are kept. */
export interface Queryable<Entry> extends Searchable<Entry> {
  /** A further condition. */
  keeps?: ((entry: Entry) => unknown) | undefined;
  sortValue?: ((entry: Entry, field: string) => SortValue) | undefined;
}

/** Every entry that a query matches, in its order, or the first `most` of them. */
export async function matchesOf<Entry extends QueriedEntry>(
  list: Queryable<Entry>,
  query: ParsedQuery,
  most = Number.POSITIVE_INFINITY,
): Promise<Entry[]> {
  const isMatch = matcher(query);
  const { keeps } = list;
  const matches: Entry[] = [];
  for (const entry of await candidatesOf(list, query)) {
    if (matches.length >= most) break;
    if (isMatch(entry) && (!keeps || keeps(entry))) matches.push(entry);
  }
  return matches;
}

/** The place in the matches after the last one that a query wants. */
export function endOf({ limit = Number.POSITIVE_INFINITY, offset }: Pick<ParsedQuery, 'limit' | 'offset'>): number {
  return offset + limit;
}

async function candidatesOf<Entry extends QueriedEntry>(
  list: Queryable<Entry>,
  { search: text, sort }: ParsedQuery,
): Promise<readonly Entry[]> {
  const found = text === undefined ? undefined : await search(list, text);
  if (sort.length === 0) return found ?? list.entries;
  const sorted = indexed(list.entries, `order ${JSON.stringify(sort)}`, () => sortBy(list, sort));
  if (!found) return sorted;
  const wanted = new Set(found);
  return sorted.filter((entry) => wanted.has(entry));
}

function plainSortValue(entry: QueriedEntry, field: string): SortValue {
  return sortValueOf(sortedField(entry, field));
}

/** A new list. Each field is read once for each entry. */
export function sortBy<Entry extends QueriedEntry>(
  { entries, sortValue = plainSortValue }: Pick<Queryable<Entry>, 'entries' | 'sortValue'>,
  sort: readonly string[],
): Entry[] {
  if (entries.length < 2) return [...entries];
  const columns = new Map(sort.map(sortFieldOf).map((field) => [field, entries.map((one) => sortValue(one, field))]));
  const compare = byFields<number>(sort, (position, field) => columns.get(field)?.[position]);
  return [...entries.keys()].sort(compare).map((position) => entries[position] as Entry);
}
