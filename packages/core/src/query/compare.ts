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
  const mayBeVersions = a.includes('.') && b.includes('.');
  return mayBeVersions ? collator.compare(withMarkedVersion(a), withMarkedVersion(b)) : collator.compare(a, b);
}

const VERSION = /(?<!\d)\d+(?:\.\d+)+/;
const PRE_RELEASE = /^[-._]?(?=(?:alpha|beta|rc|pre|preview|dev)(?![a-z])|[ab]\d)/i;

/**
 * Puts a hyphen after the numbers of a pre-release, and a comma, which sorts later, after those of any other version.
 * So `2.1.0-beta.1` comes before `2.1.0`.
 */
function withMarkedVersion(text: string): string {
  const found = VERSION.exec(text);
  if (!found) return text;
  const end = found.index + found[0].length;
  const [head, tail] = [text.slice(0, end), text.slice(end)];
  // After two numbers, as in `1.2-setup`, a hyphen alone makes no pre-release.
  if (tail.startsWith('-') && found[0].split('.').length > 2) return text;
  return PRE_RELEASE.test(tail) ? head + tail.replace(PRE_RELEASE, '-') : `${head},${tail}`;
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
