import type { CollectionEntry, CollectionKey } from 'astro:content';
import { checkOptions, textOf, wrongArgument } from './arguments.ts';
import { entriesOf } from './entries/collections.ts';
import { type AnyEntry, isDraft, slugOf } from './entries/entry.ts';
import type { Entries } from './entries/indexes.ts';
import { dereference, isReference, withId, withSlug } from './entries/lookup.ts';
import { type Filter, filtered, inScope, type Scope } from './entries/selection.ts';

/** An entry's data, with `slug`: its own `data.slug`, or else its id. */
export type EntryDataWithSlug<Name extends CollectionKey> = WithSlug<DataOf<CollectionEntry<Name>>>;

type DataOf<Entry> = Entry extends { data: infer Data } ? Data : never;
type Flat<Fields> = { [Name in keyof Fields]: Fields[Name] };
type WithSlug<Data> = Data extends unknown
  ? Flat<{ slug: string } & { [Name in keyof Data as Exclude<Name, 'slug'>]: Data[Name] }>
  : never;

type DataList = <Name extends CollectionKey>(
  name: Name,
  filter?: Filter<CollectionEntry<Name>>,
) => Promise<EntryDataWithSlug<Name>[]>;

function toData<Name extends CollectionKey>(entry: AnyEntry): EntryDataWithSlug<Name> {
  return { ...entry.data, slug: slugOf(entry) } as EntryDataWithSlug<Name>;
}

function passing(helper: string, entries: Entries, filter: unknown): AnyEntry[] {
  if (filter !== undefined && typeof filter !== 'function') throw wrongArgument(helper, 'filter', filter, 'a function');
  return filtered(entries, filter as Filter<AnyEntry> | undefined);
}

function dataList(narrow: (entries: Entries) => Entries): DataList {
  const helper = 'getCollectionDataList';
  return async (name, filter) =>
    passing(helper, narrow(await entriesOf(helper, name)), filter).map(toData<typeof name>);
}

/** `{ slug, ...data }` for each entry of a collection, drafts included. */
export const getCollectionDataList: DataList & {
  /** Only the entries that are no drafts. */
  filterNonDrafts: DataList;
  /** Only the drafts. */
  filterDrafts: DataList;
} = Object.assign(
  dataList((entries) => entries),
  {
    filterNonDrafts: dataList((entries) => inScope(entries, {})),
    filterDrafts: dataList((entries) => entries.filter(isDraft)),
  },
);

/** `{ slug, ...data }` of the entry with this id, if there is one. */
export async function getEntryData<Name extends CollectionKey>(
  name: Name,
  id: string,
): Promise<EntryDataWithSlug<Name> | undefined> {
  const entry = withId(await entriesOf('getEntryData', name), textOf('getEntryData', 'id', id));
  return entry && toData<Name>(entry);
}

/** `{ slug, ...data }` of the entry with this slug, if there is one. Translations need `locale`. */
getEntryData.bySlug = async <Name extends CollectionKey>(
  name: Name,
  slug: string,
  options: Pick<Scope, 'locale'> = {},
): Promise<EntryDataWithSlug<Name> | undefined> => {
  const helper = 'getEntryData.bySlug';
  checkOptions(helper, options, ['locale']);
  const entries = inScope(await entriesOf(helper, name), { ...options, drafts: true });
  const entry = withSlug(entries, textOf(helper, 'slug', slug));
  return entry && toData<Name>(entry);
};

/** `{ slug, ...data }` for each reference, in their order. One that leads nowhere is an error. */
export async function getDataListFromEntries<Name extends CollectionKey>(
  references: readonly { collection: Name; id: string }[] | undefined,
): Promise<EntryDataWithSlug<Name>[]> {
  const helper = 'getDataListFromEntries';
  const list: unknown = references ?? [];
  if (!Array.isArray(list) || !list.every(isReference)) {
    throw wrongArgument(helper, 'references', list, 'a list of { collection, id }, as reference() in a schema gives');
  }
  const entries = list.map((reference, index) => dereference(helper, reference, `${helper}: item ${index + 1}`));
  return (await Promise.all(entries)).map(toData<Name>);
}

/** The entries of several collections, in the order of `names`, drafts included. */
export async function getCollections<Name extends CollectionKey>(
  names: readonly Name[],
  filter?: Filter<CollectionEntry<Name>>,
): Promise<CollectionEntry<Name>[]> {
  const helper = 'getCollections';
  if (!Array.isArray(names)) throw wrongArgument(helper, 'names', names, 'a list of collections');
  const lists = await Promise.all([...new Set(names)].map((name) => entriesOf(helper, name)));
  return passing(helper, lists.flat(), filter) as CollectionEntry<Name>[];
}
