import type { ListableStorage } from '../../contract/cache.ts';
import { type OpenCache, openCache, textKey } from './cache.ts';
import { parseIndex } from './stored-index.ts';

/** What a source may have to know about texts that cannot be fetched again. `undefined` means that the storage did not answer. */
export interface StorageInspector {
  /** Like `sharedCache.read`, but tells an absent text from one that is out of reach. */
  lookUpShared(name: string): Promise<{ text: string | undefined } | undefined>;
  /**
   * The texts of this name in the `cache` of each source that has a stored reply from a wanted URL, whatever its
   * collection and headers were. It lists the storage's keys, so it is for a migration, and not for each load.
   */
  findOwn(name: string, isWanted: (url: string) => boolean): Promise<string[] | undefined>;
}

const PATIENCE_MS = 3000;

export function inspectStorage(storage: ListableStorage): StorageInspector {
  // The load's own cache has the same storage, and warns of its failures.
  const cache = openCache(storage, { patience: PATIENCE_MS, warn() {} });
  return {
    lookUpShared: async (name) => cache.lookUp(await textKey('shared', name)),
    async findOwn(name, isWanted) {
      const keys = await cache.keys(['build:', 'live:']);
      if (!keys) return undefined;
      const ending = await textKey('', name);
      const texts: string[] = [];
      for (const key of keys.filter((one) => one.endsWith(ending))) {
        const source = key.slice(0, -ending.length);
        const indexes = keys.filter((one) => one.startsWith(`${source}:`) && one.endsWith(':index'));
        const text = (await hasReply(cache, indexes, isWanted)) ? await cache.read(key) : undefined;
        if (text !== undefined) texts.push(text);
      }
      return cache.isPaused() ? undefined : texts;
    },
  };
}

async function hasReply(cache: OpenCache, indexes: string[], isWanted: (url: string) => boolean): Promise<boolean> {
  for (const index of indexes) {
    const parts = [...parseIndex(await cache.read(index)).values()];
    if (parts.some(({ replies }) => Object.values(replies).some(({ url }) => isWanted(url)))) return true;
  }
  return false;
}
