import { type AnyEntry, compareIds, type FieldOf, fieldError, fieldOf, type OneOrMore, slugOf } from './entry.ts';

type SortField<Entry> = 'id' | 'slug' | FieldOf<Entry, string | number | boolean | Date>;

/** A field, `-field` for descending, or a list of them. */
export type Sort<Entry> = OneOrMore<SortField<Entry> | `-${SortField<Entry>}`>;

// One fixed locale, so that every machine gives the same order. `step-2` comes before `step-10`.
const collator = new Intl.Collator('en', { numeric: true });

export function comparator(sort: string[]): (a: AnyEntry, b: AnyEntry) => number {
  const keys = sort.map((key) => ({ field: key.replace(/^-/, ''), direction: key.startsWith('-') ? -1 : 1 }));
  return (a, b) => {
    for (const { field, direction } of keys) {
      const [x, y] = [sortValue(a, field), sortValue(b, field)];
      const order = rank(x) - rank(y) || direction * compareAlike(x, y);
      if (order) return order;
    }
    return compareIds(a, b);
  };
}

type SortValue = number | string | undefined;

function sortValue(entry: AnyEntry, field: string): SortValue {
  const value = field === 'id' ? entry.id : field === 'slug' ? slugOf(entry) : fieldOf(entry, field);
  if (value === undefined || typeof value === 'string') return value;
  const isNumeric = typeof value === 'number' || typeof value === 'boolean' || value instanceof Date;
  if (isNumeric && !Number.isNaN(Number(value))) return Number(value);
  throw fieldError(entry, field, 'a string, a number, a boolean or a date, to sort by');
}

function rank(value: SortValue): number {
  return typeof value === 'number' ? 0 : value === undefined ? 2 : 1;
}

function compareAlike(x: SortValue, y: SortValue): number {
  return typeof x === 'string' ? collator.compare(x, y as string) : (x ?? 0) - ((y as number | undefined) ?? 0);
}
