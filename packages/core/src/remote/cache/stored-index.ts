import type { Cache } from '../../contract/cache.ts';
import type { RemoteSettings } from '../../options/remote.ts';
import type { SavedPart, SavedParts, SavedReply, SnapshotIndex } from './snapshot.ts';

const DAY_SECONDS = 24 * 3600;

/**
 * The milliseconds after which a shared storage is told that its unchanged content has been checked again. Others
 * need that date for these options, and the write renews the key's time to live.
 */
export function renewalTime({ maxAge, staleWhileRevalidate, maxStale }: RemoteSettings): number {
  return Math.min(maxAge || DAY_SECONDS, staleWhileRevalidate / 2 || DAY_SECONDS, maxStale / 2, DAY_SECONDS) * 1000;
}

export function parseIndex(text: string | undefined): SavedParts {
  return new Map(JSON.parse(text ?? '[]'));
}

export function writeIndex(cache: Cache, key: string, parts: SavedParts): Promise<void> {
  return parts.size ? cache.write(key, JSON.stringify([...parts])) : cache.remove(key);
}

/** An index that is one value of a cache. While nothing changes, it is written once in `renewAfter` milliseconds. */
export async function openIndex(cache: Cache, key: string, renewAfter = 0): Promise<SnapshotIndex> {
  const stored = parseIndex(await cache.read(key));
  return {
    parts: stored,
    async save(parts) {
      const isSame = haveSameContent(stored, parts, haveSameValidators);
      if (!isSame || isDueForRenewal(stored, parts, renewAfter)) await writeIndex(cache, key, parts);
    },
  };
}

export function isDueForRenewal(stored: SavedParts, parts: SavedParts, renewAfter: number): boolean {
  return [...parts].some(([key, part]) => {
    const old = stored.get(key);
    if (old === part) return false;
    const isMarkedAnew = old?.isExact !== part.isExact || old?.privacy !== part.privacy;
    return isMarkedAnew || Math.abs(part.checkedAt - (old?.checkedAt ?? 0)) >= renewAfter;
  });
}

/** Whether the same requests got the same bodies. Headers do not count, since `Date` and others differ each time. */
export function haveSameContent(
  before: SavedParts,
  after: SavedParts,
  isAlsoSame: (before: SavedReply, after: SavedReply) => boolean = () => true,
): boolean {
  const isSamePart = (old: SavedPart | undefined, part: SavedPart): boolean => {
    if (old === part) return true;
    const replies = Object.entries(part.replies);
    if (!old || Boolean(old.gone) !== Boolean(part.gone) || Object.keys(old.replies).length !== replies.length)
      return false;
    return replies.every(([key, reply]) => {
      const other = old.replies[key];
      return other?.status === reply.status && other.body === reply.body && isAlsoSame(other, reply);
    });
  };
  return before.size === after.size && [...after].every(([key, part]) => isSamePart(before.get(key), part));
}

// A build has no memory of its own, so it saves requests only with the validators that it has stored.
function haveSameValidators(...replies: [SavedReply, SavedReply]): boolean {
  const [before, after] = replies.map(({ headers }) =>
    String(headers.filter(([name]) => /^(etag|last-modified|loadstar-version)$/.test(name)).sort()),
  );
  return before === after;
}
