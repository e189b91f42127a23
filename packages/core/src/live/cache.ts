import { LRUCache } from 'lru-cache';
import type { Cache, CacheStorage } from '../contract/cache.ts';
import { keepUnread, openCache } from '../remote/cache/cache.ts';
import type { SavedParts } from '../remote/cache/snapshot.ts';
import { haveSameContent, isDueForRenewal, parseIndex, writeIndex } from '../remote/cache/stored-index.ts';
import { isWorkerd } from '../remote/requests/workerd.ts';

export const MOST_KEYS = 10_000;
/**
 * In characters: room for the largest reply that `maxBytes` allows by default, and as much again. A Cloudflare
 * worker has 128 MB for everything.
 */
export const MOST_TEXT = (isWorkerd() ? 8 : 128) * 1024 * 1024;

/** Queries that reach the source have bounds of their own, this part of those, so that they push no other result out. */
export const QUERY_SHARE = 0.25;

const PATIENCE_MS = 1000;
const SHARED_TTL_SECONDS = 30 * 24 * 3600;
/** For how long a storage may still give the old value after a write. This is Cloudflare KV's figure. */
const LAG_MS = 60_000;
const REPLY_OVERHEAD = 500;
/** The key of an empty part, whose date tells other servers that their own copy is out of date. */
const WITHDRAWAL = 'withdrawal';

interface Remembered {
  /** A source's own text, or else the parts of a snapshot. */
  value: string | SavedParts;
  /** When this server last wrote it to the storage. */
  sentAt: number | undefined;
  /** When the value was last confirmed. */
  checkedAt: number;
}

export interface LiveIndex {
  parts: SavedParts;
  /** With `'memory'`, the storage is left with nothing under this key. */
  save(parts: SavedParts, where: 'memory' | 'everywhere'): Promise<void>;
}

/** As a `Cache`, it holds the sources' own texts. Those may be irreplaceable, so they never expire from the storage. */
export interface LiveCache extends Cache {
  /** The newer of the snapshots in the storage and in memory. `renewAfter` is the `renewalTime`. */
  openIndex(prefix: string, renewAfter: number): Promise<LiveIndex>;
}

/**
 * Bounded memory, beside the user's storage, if any. Memory stands in while that storage is down or lags. Visitors
 * choose the keys of snapshots, so a server removes from the storage all but the latest of those that it wrote.
 */
export function liveCache(storage: CacheStorage | undefined, warn: (message: string) => void, share = 1): LiveCache {
  const opened = storage && openCache(storage, { patience: PATIENCE_MS, warn });
  const texts = opened && keepUnread(opened);
  const snapshots = opened?.expiring(SHARED_TTL_SECONDS);
  const memory = new LRUCache<string, Remembered>({
    max: MOST_KEYS * share,
    maxSize: MOST_TEXT * share,
    sizeCalculation: ({ value }) => 1 + (typeof value === 'string' ? value.length : sizeOf(value)),
    dispose({ value, sentAt }, key, reason) {
      if (reason === 'evict' && typeof value !== 'string' && sentAt !== undefined) void snapshots?.remove(key);
    },
  });
  const isJustSent = (known: Remembered | undefined): boolean => Date.now() - (known?.sentAt ?? 0) < LAG_MS;

  return {
    async read(key) {
      const known = memory.get(key);
      return (isJustSent(known) ? undefined : await texts?.read(key)) ?? (known?.value as string | undefined);
    },
    async write(key, value) {
      const sentAt = texts?.wouldWrite(key) ? Date.now() : undefined;
      memory.set(key, { value, sentAt, checkedAt: Date.now() });
      await texts?.write(key, value);
    },
    async remove(key) {
      memory.delete(key);
      await texts?.remove(key);
    },

    async openIndex(prefix, renewAfter) {
      const key = `${prefix}:index`;
      const stored = parseIndex(await snapshots?.read(key));
      const known = memory.get(key);
      const remembered = known?.value as SavedParts | undefined;
      const newest = known && remembered && known.checkedAt >= latestCheck(stored) ? remembered : stored;
      return {
        parts: newest,
        async save(given, where) {
          // Visitors can ask for any number of ids that do not exist, so those leave nothing behind.
          if (given.size + newest.size + stored.size === 0) return;
          const parts = withWithdrawal(given, newest);
          const storable: SavedParts = where === 'memory' ? new Map() : parts;
          const isDue = !haveSameContent(stored, storable) || isDueForRenewal(stored, storable, renewAfter);
          const isOnItsWay =
            isJustSent(known) &&
            Date.now() - (known?.sentAt ?? 0) < renewAfter / 2 &&
            haveSameContent(remembered as SavedParts, storable);
          const isSent = snapshots !== undefined && isDue && !isOnItsWay;
          const sentAt = isSent && !opened?.isPaused() ? Date.now() : known?.sentAt;
          memory.set(key, { value: parts, sentAt, checkedAt: latestCheck(parts) });
          if (isSent) await writeIndex(snapshots, key, storable);
        },
      };
    },
  };
}

/** That parts have gone is news. If no remaining one is newer than before, a note gives that news its date. */
function withWithdrawal(parts: SavedParts, before: SavedParts): SavedParts {
  const checkedBefore = latestCheck(before);
  const lost = [...before.keys()].filter((key) => key !== WITHDRAWAL && !parts.has(key));
  if (lost.length === 0) return parts.size === 0 ? before : parts;
  if (latestCheck(parts) > checkedBefore) return parts;
  return new Map([...parts, [WITHDRAWAL, { checkedAt: Math.max(Date.now(), checkedBefore + 1), replies: {} }]]);
}

export function latestCheck(parts: SavedParts): number {
  let latest = 0;
  for (const { checkedAt } of parts.values()) latest = Math.max(latest, checkedAt);
  return latest;
}

function sizeOf(parts: SavedParts): number {
  let size = 0;
  for (const part of parts.values())
    for (const { body } of Object.values(part.replies)) size += body.length + REPLY_OVERHEAD;
  return size;
}
