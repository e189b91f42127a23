import type { CollectionEntry, CollectionKey } from 'astro:content';
import { hasValue } from '@loadstar/core/internal';
import { isRecord } from '@loadstar/core/live';
import { checkLimit, checkOptions, fieldNames, wrongArgument } from './arguments.ts';
import { entriesOf } from './entries/collections.ts';
import { type AnyEntry, fieldOf } from './entries/entry.ts';
import { type Entries, indexed } from './entries/indexes.ts';
import { type Filter, inScope, type Scope } from './entries/selection.ts';
import { type Sort, sortEntries } from './entries/sorting.ts';

type Scalar = string | number | boolean | bigint | Date | null;

/** What a field can be asked to equal: an item of a list, the id of a reference, or a plain value. */
type Comparable<Value> = unknown extends Value
  ? Scalar
  : Value extends readonly (infer Item)[]
    ? Comparable<Item>
    : Value extends { collection: string; id: string }
      ? string
      : Extract<Value, Scalar>;

/** Fields and the values that they must have, or a function. */
export type Where<Entry extends { data: unknown }> =
  { [Name in keyof Entry['data']]?: Comparable<Entry['data'][Name]> | undefined } | Filter<Entry>;

export interface ListOptions<Entry extends { data: unknown }> extends Scope {
  /**
   * A field, `-field` for descending, or a list of them. Entries without the field come last. The id settles ties.
   * @default newest first, by `date` or else `pubDate`. Without such dates, by id.
   */
  sort?: Sort<Entry> | undefined;
  /** Fields and the values that they must equal, or a function. A list must contain the value. `undefined` asks for nothing. */
  where?: Where<Entry> | undefined;
  /** The most entries to give. */
  limit?: number | undefined;
}

const HELPER = 'listEntries';

/**
 * The entries of a collection, sorted, and without drafts.
 *
 * @example
 * const latest = await listEntries('posts', { where: { tags: 'astro' }, sort: '-date', limit: 10 });
 */
export async function listEntries<Name extends CollectionKey>(
  name: Name,
  options: ListOptions<CollectionEntry<NoInfer<Name>>> = {},
): Promise<CollectionEntry<Name>[]> {
  checkOptions(HELPER, options, ['drafts', 'limit', 'locale', 'sort', 'where']);
  const { limit = Number.POSITIVE_INFINITY } = options;
  checkLimit(HELPER, limit);
  const isWanted = filterOf(options.where);
  const entries = inScope(await entriesOf(HELPER, name), options);
  const sort = options.sort === undefined ? defaultSort(entries) : fieldNames(HELPER, 'sort', options.sort);

  const list: AnyEntry[] = [];
  for (const entry of indexed(entries, `list ${JSON.stringify(sort)}`, () => sortEntries(entries, sort))) {
    if (list.length >= limit) break;
    if (isWanted(entry)) list.push(entry);
  }
  return list as CollectionEntry<Name>[];
}

function defaultSort(entries: Entries): string[] {
  return indexed(entries, 'default sort', () => {
    const field = ['date', 'pubDate'].find((name) => entries.some((entry) => fieldOf(entry, name) instanceof Date));
    return [field ? `-${field}` : 'id'];
  });
}

function filterOf(where: unknown = {}): Filter<AnyEntry> {
  if (typeof where === 'function') return where as Filter<AnyEntry>;
  if (!isRecord(where)) throw wrongArgument(HELPER, 'where', where, 'an object of fields and values, or a function');
  const conditions = Object.entries(where).filter(([, wanted]) => wanted !== undefined);
  for (const [field, wanted] of conditions) {
    if (Object(wanted) === wanted && !(wanted instanceof Date))
      throw wrongArgument(
        HELPER,
        `where.${field}`,
        wanted,
        'one plain value. For anything else, make `where` a function',
      );
  }
  return (entry) => conditions.every(([field, wanted]) => hasValue(fieldOf(entry, field), wanted));
}
