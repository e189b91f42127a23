/** A field as it is sorted. `undefined` has no place in the order. */
export type SortValue = number | string | undefined;

export function sortValueOf(field: unknown): SortValue {
  if (typeof field === 'string') return field;
  const isNumeric = ['number', 'bigint', 'boolean'].includes(typeof field) || field instanceof Date;
  return isNumeric && !Number.isNaN(Number(field)) ? Number(field) : undefined;
}

// One fixed locale, so that every machine gives the same order. `step-2` comes before `step-10`.
const collator = new Intl.Collator('en', { numeric: true });

export function compareText(a: string, b: string): number {
  return collator.compare(a, b);
}

/**
 * Orders entries by fields, each of which may be `-field` for descending. Numbers and dates come first, then text, and
 * then what has no value, in either direction.
 */
export function byFields<Entry>(
  sort: readonly string[],
  read: (entry: Entry, field: string) => SortValue,
): (a: Entry, b: Entry) => number {
  const keys = sort.map((key) => (key.startsWith('-') ? ([key.slice(1), -1] as const) : ([key, 1] as const)));
  return (a, b) => {
    for (const [field, direction] of keys) {
      const [x, y] = [read(a, field), read(b, field)];
      const order = rank(x) - rank(y) || direction * compareAlike(x, y);
      if (order) return order;
    }
    return 0;
  };
}

function rank(value: SortValue): number {
  if (value === undefined) return 2;
  return typeof value === 'number' ? 0 : 1;
}

function compareAlike(x: SortValue, y: SortValue): number {
  return typeof x === 'string' ? compareText(x, String(y)) : Number(x ?? 0) - Number(y ?? 0);
}
