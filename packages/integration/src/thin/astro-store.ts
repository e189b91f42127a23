/** By collection, and then by id. */
export type Collections = Map<string, Map<string, unknown>>;

export interface AstroStore {
  collections(): Collections;
  keys(collection: string): string[];
}

/**
 * Astro's `ImmutableDataStore`. Pages get all entries from its `fromModule`, whichever way Astro has saved them.
 * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/content/data-store.ts
 */
export interface AstroStoreClass {
  prototype: AstroStore;
  fromModule(): Promise<AstroStore>;
  fromMap(collections: Collections): Promise<AstroStore>;
}

const DEV_STORES = Symbol.for('loadstar.devStores');

/** For each dev server in this process, by the folder of its renders: gives the entries as they are now. */
export function devStores(): Map<string, () => Collections> {
  const global = globalThis as { [DEV_STORES]?: Map<string, () => Collections> };
  global[DEV_STORES] ??= new Map();
  return global[DEV_STORES];
}
