import type { CollectionEntry, CollectionKey } from 'astro:content';
import { checkOptions, textOf } from './arguments.ts';
import { entriesOf } from './entries/collections.ts';
import { type AnyEntry, slugOf } from './entries/entry.ts';
import { type Entries, grouped } from './entries/indexes.ts';
import { withId, withSlug } from './entries/lookup.ts';
import { filtered, inScope, readSelection, type Scope, type Selection } from './entries/selection.ts';

/** The entries whose id or slug is under the folder `path`, at any depth. Drafts are left out. */
export async function getPages<Name extends CollectionKey>(
  name: Name,
  path = '',
  selection?: Selection<CollectionEntry<Name>>,
): Promise<CollectionEntry<Name>[]> {
  const helper = 'getPages';
  const { filter, ...scope } = readSelection(helper, selection);
  const folder = trimSlashes(textOf(helper, 'path', path));
  return filtered(under(inScope(await entriesOf(helper, name), scope), folder), filter) as CollectionEntry<Name>[];
}

/** One entry of `getPages(name, path)`. `idOrSlug` is whole, or relative to `path`. */
export async function getPage<Name extends CollectionKey>(
  name: Name,
  idOrSlug: string,
  path = '',
  scope: Scope = {},
): Promise<CollectionEntry<Name> | undefined> {
  const helper = 'getPage';
  checkOptions(helper, scope, ['drafts', 'locale']);
  const folder = trimSlashes(textOf(helper, 'path', path));
  const wanted = textOf(helper, 'idOrSlug', idOrSlug);
  const pages = under(inScope(await entriesOf(helper, name), scope), folder);
  const find = (key: string): AnyEntry | undefined => withId(pages, key) ?? withSlug(pages, key);
  const trimmed = trimSlashes(wanted);
  const entry = (folder ? find(`${folder}/${trimmed}`) : undefined) ?? find(wanted) ?? find(trimmed);
  return entry as CollectionEntry<Name> | undefined;
}

function under(entries: Entries, folder: string): Entries {
  if (folder === '') return entries;
  const keysOf = (entry: AnyEntry): Set<string> => new Set([...foldersOf(entry.id), ...foldersOf(slugOf(entry))]);
  return grouped(entries, 'folder', keysOf).get(folder) ?? [];
}

/** `a/b/c` is in `a` and in `a/b`. */
function foldersOf(path: string): string[] {
  const segments = trimSlashes(path).split('/');
  return segments.slice(1).map((_, index) => segments.slice(0, index + 1).join('/'));
}

function trimSlashes(path: string): string {
  return path.split('/').filter(Boolean).join('/');
}
