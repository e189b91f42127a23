import { isDraft as hasDraftField } from '@loadstar/core/internal';
import { LoaderError, preview } from '@loadstar/core/live';

/** What the helpers need of an entry, whatever its collection. */
export interface AnyEntry {
  id: string;
  collection: string;
  data: Record<string, unknown>;
}

/** The names of an entry's fields that hold a `Value` where they are set. In a union, those of every member. */
export type FieldOf<Entry, Value> = Entry extends { data: infer Data }
  ? Data extends unknown
    ? { [Name in keyof Data]-?: Holds<Data[Name], Value> extends true ? Name : never }[keyof Data] & string
    : never
  : never;

// A field of a collection without a schema may hold anything.
type Holds<Field, Value> = unknown extends Field ? true : [NonNullable<Field>] extends [Value] ? true : false;

export type OneOrMore<Item> = Item | readonly Item[];

export function fieldOf({ data }: AnyEntry, name: string): unknown {
  // `getEntry` plants a hidden `slug` in the data, which logs an error when it is read.
  // See https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/content/runtime.ts
  return Object.prototype.propertyIsEnumerable.call(data, name) ? (data[name] ?? undefined) : undefined;
}

export function slugOf(entry: AnyEntry): string {
  const slug = fieldOf(entry, 'slug');
  return typeof slug === 'string' || typeof slug === 'number' ? String(slug) : entry.id;
}

/** What an option such as `sort` means by a name: the id, the slug, or a field. */
export function propertyOf(entry: AnyEntry, name: string): unknown {
  if (name === 'id') return entry.id;
  return name === 'slug' ? slugOf(entry) : fieldOf(entry, name);
}

export function localeOf(entry: AnyEntry): string | undefined {
  const locale = fieldOf(entry, 'locale');
  return typeof locale === 'string' ? locale : undefined;
}

export function isDraft(entry: AnyEntry): boolean {
  return hasDraftField(entry.data);
}

/** The same on every machine, and for every version of Astro. */
export function compareIds(a: AnyEntry, b: AnyEntry): number {
  return a.id < b.id ? -1 : Number(a.id > b.id);
}

export function nameOf({ id, collection }: Pick<AnyEntry, 'id' | 'collection'>): string {
  return `${preview(id)} in ${preview(collection)}`;
}

export function fieldError(entry: AnyEntry, name: string, wanted: string): LoaderError {
  const value = fieldOf(entry, name);
  const fault = value === undefined ? 'is missing' : `is ${preview(value)}`;
  return new LoaderError('INVALID_ENTRY', `The field "${name}" of ${nameOf(entry)} ${fault}`, {
    hint: `It must be ${wanted}. Correct the entry, or use another field.`,
  });
}
