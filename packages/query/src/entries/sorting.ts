import { byFields, type SortValue, sortBy, sortedField, sortValueOf } from '@loadstar/core/internal';
import { type AnyEntry, compareIds, type FieldOf, fieldError, type OneOrMore, propertyOf } from './entry.ts';
import { type Entries, indexed } from './indexes.ts';

type SortField<Entry> = 'id' | 'slug' | FieldOf<Entry, string | number | boolean | Date>;

/** A field, `-field` for descending, or a list of them. */
export type Sort<Entry> = OneOrMore<SortField<Entry> | `-${SortField<Entry>}`>;

/** The same list each time, in the order of the ids, which settles every tie. */
export function inIdOrder(entries: Entries): Entries {
  return indexed(entries, 'id order', () => entries.toSorted(compareIds));
}

/** A new list. */
export function sortEntries(entries: Entries, sort: string[]): AnyEntry[] {
  return sortBy({ entries: inIdOrder(entries), sortValue }, sort);
}

export function comparator(sort: string[]): (a: AnyEntry, b: AnyEntry) => number {
  const compare = byFields(sort, sortValue);
  return (a, b) => compare(a, b) || compareIds(a, b);
}

export function sortValue(entry: AnyEntry, field: string): SortValue {
  const value = field === 'id' || field === 'slug' ? propertyOf(entry, field) : sortedField(entry, field);
  if (value === undefined) return undefined;
  // As a number, a bigint could lose the digits that settle its place.
  const sortable = typeof value === 'bigint' ? undefined : sortValueOf(value);
  if (sortable !== undefined) return sortable;
  throw fieldError(entry, field, 'a string, a number, a boolean or a date, to sort by');
}
