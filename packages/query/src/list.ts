import type { CollectionEntry, CollectionKey } from 'astro:content';
import {
  checkValues,
  closest,
  endOf,
  fieldsIn,
  kindsIn,
  matchesOf,
  parseQuery,
  QUERY_KEYS,
} from '@loadstar/core/internal';
import { type Conditions, preview, type Query } from '@loadstar/core/live';
import { checkOptions } from './arguments.ts';
import { entriesOf } from './entries/collections.ts';
import { type AnyEntry, fieldOf } from './entries/entry.ts';
import { type Entries, indexed } from './entries/indexes.ts';
import { type Filter, inScope, type Scope } from './entries/selection.ts';
import { inIdOrder, sortValue } from './entries/sorting.ts';

/** Conditions on fields, or a function. */
export type Where<Entry extends { data: unknown }> = Conditions<Entry['data']> | Filter<Entry>;

export interface ListOptions<Entry extends { data: unknown }> extends Scope, Omit<Query<Entry['data']>, 'where'> {
  /** Paths of fields, each with the value that it must equal or with operators. Or a function. */
  where?: Where<Entry> | undefined;
}

const HELPER = 'listEntries';

/**
 * The entries of a collection that match a query, without drafts. With no `sort` and no `search`, the newest comes first, by
 * `date` or else `pubDate`. The id settles ties.
 *
 * @example
 * const latest = await listEntries('posts', { where: { tags: 'astro' }, sort: '-date', limit: 10 });
 */
export async function listEntries<Name extends CollectionKey>(
  name: Name,
  options: ListOptions<CollectionEntry<NoInfer<Name>>> = {},
): Promise<CollectionEntry<Name>[]> {
  checkOptions(HELPER, options, ['drafts', 'locale', ...QUERY_KEYS]);
  const keeps = typeof options.where === 'function' ? (options.where as Filter<AnyEntry>) : undefined;
  const query = parseQuery(HELPER, { ...options, where: keeps ? undefined : options.where });
  const all = await entriesOf(HELPER, name);
  // A page cannot reach the schema, but the entries show what it gives.
  checkValues(HELPER, query, (field) => kindsIn(all, field));
  for (const field of fieldsIn(query)) indexed(all, `spelling ${field}`, () => checkSpelling(String(name), all, field));

  const entries = inIdOrder(inScope(all, options));
  if (query.sort.length === 0 && query.search === undefined) query.sort = defaultSort(entries);
  const matches = await matchesOf({ entries, keeps, sortValue, bodyOf }, query, endOf(query));
  return matches.slice(query.offset) as CollectionEntry<Name>[];
}

/** Not an error, since the schema may have an optional field that no entry sets. */
function checkSpelling(collection: string, entries: Entries, field: string): void {
  if (kindsIn(entries, field).size > 0) return;
  const names = new Set(entries.flatMap(({ data }) => Object.keys(data)));
  const meant = names.has(field) ? undefined : closest(field, [...names]);
  if (meant)
    console.warn(`[loadstar] ${HELPER}: no entry of "${collection}" has ${preview(field)}. Did you mean "${meant}"?`);
}

function defaultSort(entries: Entries): string[] {
  return indexed(entries, 'default sort', () => {
    const field = ['date', 'pubDate'].find((name) => entries.some((entry) => fieldOf(entry, name) instanceof Date));
    return [field ? `-${field}` : 'id'];
  });
}

function bodyOf({ body, rendered }: AnyEntry & { body?: string; rendered?: { html: string } }): string {
  return body ?? rendered?.html ?? '';
}
