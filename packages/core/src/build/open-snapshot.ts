import type { Cache } from '../contract/cache.ts';
import type { Site } from '../contract/site.ts';
import type { SourceIdentity } from '../contract/source.ts';
import type { RemoteSettings } from '../options/remote.ts';
import { keepUnread, type OpenCache, sourceCache } from '../remote/cache/cache.ts';
import { Snapshot } from '../remote/cache/snapshot.ts';
import { openIndex, renewalTime } from '../remote/cache/stored-index.ts';
import type { RequestIdentity } from '../remote/credentials/identity.ts';
import { readHeaders } from '../remote/credentials/read-headers.ts';
import { HeaderNotes, keepOutage } from '../remote/credentials/token-outage.ts';
import { withRetries } from '../remote/requests/retry.ts';
import { hash } from '../text/hash.ts';

const CREDENTIALS_KEPT = 4;

interface Where {
  cache: OpenCache;
  collection: string;
  env: Site['env'];
}

interface Caches {
  ownCache: Cache;
  sharedCache: Cache;
}

interface Opened extends Caches {
  identity: RequestIdentity;
  snapshot: Snapshot;
  retireOthers(): Promise<void>;
}

/**
 * Reads the credentials, and opens the snapshot that belongs to them. A token that changes on each run would fill the
 * disk with snapshots, so only the latest few are kept: call `retireOthers` once a load has succeeded.
 */
export async function openSnapshot(
  source: SourceIdentity,
  settings: RemoteSettings,
  { cache, collection, env }: Where,
): Promise<Opened> {
  const headers = await withRetries(settings, () => readHeaders(source, settings, env)).catch(keepOutage);
  const identity = await new HeaderNotes(source, settings, cache).identify(collection, headers);
  const prefix = await prefixOf(collection, identity.sourceKey);
  const own = await hash(`${prefix}\n${identity.credentialKey}`);
  // A write to the default files costs nothing, and keeps the age that an outage reports exact.
  const renewAfter = settings.cache ? renewalTime({ ...settings, staleWhileRevalidate: 0 }) : 0;
  const open = async (caller: string): Promise<Snapshot> => {
    const key = `${prefix}:${caller}`;
    return new Snapshot(await openIndex(cache, `${key}:index`, renewAfter), { cache, key });
  };
  return {
    identity,
    snapshot: await open(own),
    ...cachesOf(cache, prefix, identity.sourceSelectors),
    async retireOthers() {
      const known = (await cache.read(`${prefix}:callers`))?.split(' ') ?? [];
      // A few that take turns, such as a preview and the public site, need not be sorted again each time.
      if (known[0] === own || (known.includes(own) && known.length < CREDENTIALS_KEPT)) return;
      const latest = [...new Set([own, ...known])];
      await cache.write(`${prefix}:callers`, latest.slice(0, CREDENTIALS_KEPT).join(' '));
      for (const old of latest.slice(CREDENTIALS_KEPT)) await (await open(old)).replace(new Map());
    },
  };
}

/** A local source has no snapshot, but may keep texts of its own. */
export async function openLocalCaches(
  { name, settings }: SourceIdentity,
  { cache, collection }: Where,
): Promise<Caches> {
  return cachesOf(cache, await prefixOf(collection, [name, JSON.stringify(settings)].join('\n')), []);
}

async function prefixOf(collection: string, sourceKey: string): Promise<string> {
  return `build:${await hash(`${collection}\n${sourceKey}`)}`;
}

function cachesOf(cache: OpenCache, prefix: string, selectors: readonly unknown[]): Caches {
  return {
    ownCache: sourceCache(keepUnread(cache), prefix, selectors),
    sharedCache: sourceCache(keepUnread(cache), 'shared', []),
  };
}
