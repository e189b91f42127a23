import type { CollectionEntry, CollectionKey } from 'astro:content';
import { checkIncremental, type Incremental, pageKeys } from '@loadstar/core/internal';
import { LoaderError, preview } from '@loadstar/core/live';
import { checkOptions, fieldNames } from './arguments.ts';
import { entriesOf } from './entries/collections.ts';
import { type AnyEntry, type FieldOf, fieldError, nameOf, type OneOrMore, propertyOf } from './entries/entry.ts';
import { type Filter, filtered, inScope, type Scope } from './entries/selection.ts';

/** One page for `getStaticPaths`. */
export type CollectionPath<Name extends CollectionKey, Param extends string> = {
  params: { [Key in Param]: string };
  props: CollectionEntry<Name>;
  /** With `incremental`. */
  cacheKey?: string;
};

export interface PathOptions<Entry> extends Scope {
  filter?: Filter<Entry> | undefined;
  /**
   * Gives each page a `cacheKey`, for Astro's incremental builds. It covers the entry and its translations. A function
   * adds whatever else the page reads, as in `(post) => getNeighbors(post)`.
   * @default false
   */
  incremental?: Incremental<Entry> | undefined;
}

/**
 * The pages of a collection, for `getStaticPaths`. Each of `by` is a parameter of the route. Drafts are left out.
 *
 * @example
 * export const getStaticPaths = () => getCollectionPaths('posts', 'slug');
 */
export async function getCollectionPaths<
  Name extends CollectionKey,
  Param extends 'slug' | 'id' | FieldOf<CollectionEntry<Name>, string | number>,
>(
  name: Name,
  by: OneOrMore<Param>,
  options: Filter<CollectionEntry<Name>> | PathOptions<CollectionEntry<Name>> = {},
): Promise<CollectionPath<Name, Param>[]> {
  const helper = 'getCollectionPaths';
  const names = fieldNames(helper, 'by', by);
  const { filter, incremental, ...scope } = readOptions(helper, options);
  const all = await entriesOf(helper, name);
  const owners = new Map<string, AnyEntry>();

  const paths = filtered(inScope(all, scope), filter).map((entry) => {
    const params = Object.fromEntries(names.map((param) => [param, paramOf(entry, param)]));
    // Astro would build one of the two, and at most warn.
    const key = JSON.stringify(params);
    const owner = owners.get(key);
    if (owner) {
      throw new LoaderError('DUPLICATE_ID', `${preview(owner.id)} and ${nameOf(entry)} have the same path, ${key}`, {
        hint: "Change one of them, or add a parameter that tells them apart, as in ['locale', 'slug'].",
      });
    }
    owners.set(key, entry);
    return { params, props: entry } as CollectionPath<Name, Param>;
  });
  if (!incremental) return paths;
  const keyOf = pageKeys(all, incremental, (await import('astro:asset-imports')).default);
  return Promise.all(paths.map(async (path) => ({ ...path, cacheKey: await keyOf(path.props as AnyEntry) })));
}

function readOptions(helper: string, given: unknown): PathOptions<AnyEntry> {
  if (typeof given === 'function') return { filter: given as Filter<AnyEntry> };
  checkOptions(helper, given, ['drafts', 'filter', 'locale', 'incremental']);
  checkIncremental(helper, Object(given).incremental);
  return given as PathOptions<AnyEntry>;
}

function paramOf(entry: AnyEntry, name: string): string {
  const value = propertyOf(entry, name);
  if (typeof value === 'string' || Number.isFinite(value)) return String(value);
  throw fieldError(entry, name, 'a string or a number, to be part of a path');
}
