import { byFields, type SortValue, sortValueOf } from '@loadstar/core/internal';
import { type AnyEntry, compareIds, type FieldOf, fieldError, type OneOrMore, propertyOf } from './entry.ts';
import type { Entries } from './indexes.ts';

type SortField<Entry> = 'id' | 'slug' | FieldOf<Entry, string | number | boolean | Date>;

/** A field, `-field` for descending, or a list of them. */
export type Sort<Entry> = OneOrMore<SortField<Entry> | `-${SortField<Entry>}`>;

/** A new list. The first field is read once for each entry, and the others only to settle a tie. */
export function sortEntries(entries: Entries, sort: string[]): AnyEntry[] {
  if (entries.length < 2) return [...entries];
  const [firstKey = 'id', ...otherKeys] = sort;
  const field = firstKey.replace(/^-/, '');
  const rows = entries.map((entry) => ({ entry, value: sortValue(entry, field) }));
  const byFirst = byFields<{ value: SortValue }>([firstKey], (row) => row.value);
  const byOthers = comparator(otherKeys);
  return rows.sort((a, b) => byFirst(a, b) || byOthers(a.entry, b.entry)).map(({ entry }) => entry);
}

export function comparator(sort: string[]): (a: AnyEntry, b: AnyEntry) => number {
  const compare = byFields(sort, sortValue);
  return (a, b) => compare(a, b) || compareIds(a, b);
}

function sortValue(entry: AnyEntry, field: string): SortValue {
  const value = propertyOf(entry, field);
  if (value === undefined) return undefined;
  // As a number, a bigint could lose the digits that settle its place.
  const sortable = typeof value === 'bigint' ? undefined : sortValueOf(value);
  if (sortable !== undefined) return sortable;
  throw fieldError(entry, field, 'a string, a number, a boolean or a date, to sort by');
}
