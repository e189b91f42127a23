import { privacyOfParts } from '../remote/cache/privacy.ts';
import type { SavedParts, SnapshotIndex } from '../remote/cache/snapshot.ts';
import type { LiveIndex } from './cache.ts';

/**
 * The stored replies that one caller may use. Those in `shared` are for all who have the loader's `cacheKey`. Private
 * ones are kept in `own`, under the caller's real credentials. Without a `cacheKey`, the two are the same index.
 *
 * A custom `fetch` may add credentials that we never see. There is no `own` then, and private replies are not kept.
 */
export function callerIndex(shared: LiveIndex, own: LiveIndex | undefined): SnapshotIndex {
  const none: SavedParts = new Map();
  const isOne = shared === own;
  const ofAll = !isOne && privacyOfParts(shared.parts) ? none : shared.parts;
  return {
    parts: own && privacyOfParts(own.parts) ? own.parts : ofAll,
    async save(parts) {
      const privacy = privacyOfParts(parts);
      const where = privacy === 'no-store' ? 'memory' : 'everywhere';
      if (isOne) return own.save(parts, where);
      // Only one of the two has the latest result, so that an outage cannot bring back the one before.
      await Promise.all([shared.save(privacy ? none : parts, 'everywhere'), own?.save(privacy ? parts : none, where)]);
    },
  };
}
