import { unexportedModule, unexportedText } from '@loadstar/core/internal/node';
import type { DataStore, LoaderContext } from 'astro/loaders';
import type { AstroStore, AstroStoreClass } from './astro-store.ts';

const STORE_FILE = 'dist/content/data-store.js';

/** Astro's store of all collections, with what a loader has set a moment ago. */
export interface WholeStore extends AstroStore {
  scopedStore(collection: string): DataStore;
}

/**
 * The store behind a loader's, if this Astro works as thin entries need it to: it stores a pointer as it is given, and
 * pages get their entries through `ImmutableDataStore.fromModule`.
 * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/content/runtime.ts
 */
export function knownStoreOf({ config: { root }, store }: LoaderContext): WholeStore | undefined {
  try {
    const Store = unexportedModule<{ ImmutableDataStore: AstroStoreClass }>(root, STORE_FILE).ImmutableDataStore;
    if (!Store || !isReadThroughFromModule(Store, root)) return undefined;
    const whole = storeBehind(store, Store);
    return whole?.collections() instanceof Map && keepsPointers(whole) ? whole : undefined;
  } catch {
    return undefined;
  }
}

function isReadThroughFromModule(Store: AstroStoreClass, root: URL): boolean {
  const runtime = unexportedText(root, 'dist/content/runtime.js');
  return (
    typeof Store.fromMap === 'function' &&
    String(Store.fromModule).includes('astro:data-layer-content') &&
    unexportedText(root, STORE_FILE).includes('ImmutableDataStore.fromModule()') &&
    runtime.includes('"./data-store.js"') &&
    runtime.includes('globalDataStore.get()')
  );
}

/** Astro hands that store to nobody, but it is the `this` of each call that a loader's store passes on. */
function storeBehind(scoped: DataStore, { prototype }: AstroStoreClass): WholeStore | undefined {
  const { keys } = prototype;
  let whole: WholeStore | undefined;
  prototype.keys = function (this: WholeStore) {
    whole = this;
    return [];
  };
  try {
    scoped.keys();
  } finally {
    prototype.keys = keys;
  }
  return whole;
}

/** On a stand-in, since any write makes Astro save its store. */
function keepsPointers({ scopedStore }: WholeStore): boolean {
  const pointer = { html: '', loadstar: 'probe' };
  let stored: { body?: unknown; rendered?: unknown } = {};
  const standIn = { set: (_collection: string, _id: string, entry: object) => (stored = entry) };
  scopedStore.call(standIn, 'probe').set({ id: 'probe', data: {}, body: pointer as never, rendered: pointer });
  return stored.body === pointer && stored.rendered === pointer;
}

interface ContentConfig {
  collections?: Record<string, { loader?: unknown; storage?: unknown }>;
}

/**
 * Whether Astro itself has called this loader, and keeps its entries. A loader of the user's that wraps ours may read them
 * from the store, and so does a storage driver.
 * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/content/content-layer.ts
 */
export function isLeftToAstro({ config, collection }: LoaderContext, caller: unknown): boolean {
  const utils = unexportedModule<{ globalContentConfigObserver: { get?(): { config?: ContentConfig } } }>(
    config.root,
    'dist/content/utils.js',
  );
  const defined = utils.globalContentConfigObserver?.get?.().config?.collections?.[collection];
  return caller !== undefined && defined?.loader === caller && !defined.storage;
}
