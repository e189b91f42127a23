import type { LoaderContext } from 'astro/loaders';

/** For each id of a collection, the entries that link to it. */
export type Backlinks = Map<string, [collection: string, id: string][]>;

// Backlinks are kept in a collection's `meta`, so that its entries stay as `glob()` makes them, and none is written again
// when a link to it appears. Astro does not document that a page can read `meta` as a collection of this name, nor that
// it takes any value.
// https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/content/mutable-data-store.ts
const KEY = 'loadstar:backlinks';

export function metaCollection(collection: string): string {
  return `meta:${collection}`;
}

interface MetaEntry {
  id?: string;
  data?: { json?: unknown };
}

export function saveBacklinks({ meta }: Partial<LoaderContext>, backlinks: Backlinks): void {
  // One text costs Astro far less to save and to load than many small lists.
  const json = JSON.stringify([...backlinks]);
  if ((meta?.get(KEY) as MetaEntry | undefined)?.data?.json !== json)
    meta?.set(KEY, { id: KEY, data: { json } } satisfies MetaEntry as unknown as string);
}

/** From the entries of `metaCollection`. It gives `undefined` if the collection's loader keeps none. */
export function readBacklinks(entries: readonly MetaEntry[]): Backlinks | undefined {
  const json = entries.find(({ id }) => id === KEY)?.data?.json;
  return typeof json === 'string' ? new Map(JSON.parse(json)) : undefined;
}
