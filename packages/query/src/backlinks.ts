import type { CollectionEntry, CollectionKey } from 'astro:content';
import { metaCollection, readBacklinks } from '@loadstar/core/internal';
import { LoaderError } from '@loadstar/core/live';
import { checkEntry, checkOptions, wrongArgument } from './arguments.ts';
import { entriesOf } from './entries/collections.ts';
import { type AnyEntry, compareIds, isDraft, nameOf, type OneOrMore } from './entries/entry.ts';
import { indexed } from './entries/indexes.ts';
import { withId } from './entries/lookup.ts';
import type { Scope } from './entries/selection.ts';

export interface BacklinkOptions<Name> extends Pick<Scope, 'drafts'> {
  /**
   * Keeps only the entries of this collection, or of these, which also narrows the type of the result.
   * @default all collections
   */
  from?: OneOrMore<Name> | undefined;
}

/** The entries whose content links to this one, by collection and then by id. Drafts are left out. */
export async function getBacklinks<Name extends CollectionKey = CollectionKey>(
  entry: { collection: CollectionKey; id: string; data: unknown },
  options: BacklinkOptions<Name> = {},
): Promise<CollectionEntry<Name>[]> {
  const helper = 'getBacklinks';
  const own = checkEntry(helper, entry);
  checkOptions(helper, options, ['drafts', 'from']);
  const names = options.from === undefined ? undefined : ([options.from].flat() as unknown[]);
  if (names?.some((name) => typeof name !== 'string'))
    throw wrongArgument(helper, 'from', options.from, 'the name of a collection, or a list of them');

  const meta = await entriesOf(helper, metaCollection(own.collection));
  const backlinks = indexed(meta, 'backlinks', () => readBacklinks(meta));
  if (!backlinks) {
    throw new LoaderError('INVALID_OPTIONS', `${helper}: the links to ${nameOf(own)} are not known`, {
      hint: "Load its collection with one of Loadstar's loaders of documents, such as documentsLoader().",
    });
  }

  const found: AnyEntry[] = [];
  for (const [collection, id] of backlinks.get(own.id) ?? []) {
    if (names && !names.includes(collection)) continue;
    // One that `onInvalid` has skipped is not in its collection.
    const linking = withId(await entriesOf(helper, collection), id);
    if (linking && (options.drafts || !isDraft(linking))) found.push(linking);
  }
  return found.sort(byCollectionAndId) as CollectionEntry<Name>[];
}

function byCollectionAndId(a: AnyEntry, b: AnyEntry): number {
  if (a.collection === b.collection) return compareIds(a, b);
  return a.collection < b.collection ? -1 : 1;
}
