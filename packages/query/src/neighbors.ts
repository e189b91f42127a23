import type { CollectionEntry, CollectionKey } from 'astro:content';
import { checkEntry, checkOptions, fieldNames } from './arguments.ts';
import { entriesOf } from './entries/collections.ts';
import { indexed } from './entries/indexes.ts';
import { peersOf, type Scope } from './entries/selection.ts';
import { comparator, type Sort, sortEntries } from './entries/sorting.ts';

export interface NeighborOptions<Entry> extends Pick<Scope, 'drafts'> {
  /**
   * A field, `-field` for descending, or a list of them. Entries without the field come last. The id settles ties.
   * @default 'id'
   */
  sort?: Sort<Entry> | undefined;
}

export type Neighbors<Entry> = { previous: Entry | undefined; next: Entry | undefined };

/**
 * The entries before and after this one, in its collection and locale. Drafts are left out.
 *
 * @example
 * const { previous, next } = await getNeighbors(post, { sort: 'date' });
 */
export async function getNeighbors<Name extends CollectionKey>(
  entry: { collection: Name; id: string; data: unknown },
  options: NeighborOptions<CollectionEntry<NoInfer<Name>>> = {},
): Promise<Neighbors<CollectionEntry<Name>>> {
  const helper = 'getNeighbors';
  const own = checkEntry(helper, entry);
  checkOptions(helper, options, ['drafts', 'sort']);
  const sort = fieldNames(helper, 'sort', options.sort ?? 'id');
  const compare = comparator(sort);
  const peers = peersOf(own, await entriesOf(helper, own.collection), options.drafts);
  const { sorted, places } = indexed(peers, `sort ${JSON.stringify(sort)}`, () => {
    const list = sortEntries(peers, sort);
    return { sorted: list, places: new Map(list.map(({ id }, place) => [id, place])) };
  });

  const place = places.get(own.id);
  // A draft is not in the list, but its preview has neighbours too.
  const before = place === undefined ? sorted.findLastIndex((peer) => compare(peer, own) < 0) : place - 1;
  return { previous: sorted[before], next: sorted[(place ?? before) + 1] } as Neighbors<CollectionEntry<Name>>;
}
