import { LRUCache } from 'lru-cache';
import type { HeaderValues } from '../contract/remote-options.ts';
import type { CollectionLoad } from '../contract/stages.ts';
import type { Warn } from '../contract/warning.ts';
import type { LoaderError } from '../errors/loader-error.ts';
import type { Settings } from '../options/settings.ts';
import type { AnySource } from '../pipeline/find.ts';
import { localReader, type Reading, type SourceReader } from '../pipeline/source-reader.ts';
import { NO_CACHE, sourceCache } from '../remote/cache/cache.ts';
import { privacyOfParts } from '../remote/cache/privacy.ts';
import { type SavedParts, Snapshot, type SnapshotIndex } from '../remote/cache/snapshot.ts';
import { renewalTime } from '../remote/cache/stored-index.ts';
import type { RequestIdentity } from '../remote/credentials/identity.ts';
import { readHeaders } from '../remote/credentials/read-headers.ts';
import { HeaderNotes, keepOutage } from '../remote/credentials/token-outage.ts';
import { remoteReader } from '../remote/reader.ts';
import { hash } from '../text/hash.ts';
import { latestCheck, liveCache, MOST_KEYS, QUERY_SHARE } from './cache.ts';
import { callerIndex } from './caller-index.ts';
import { lastModifiedOf, type Modified, noteLastModified } from './last-modified.ts';
import type { Loaded } from './load.ts';
import { isInRequests, nameOf, queryOf, type Target, withoutStop } from './target.ts';

export const WHOLE_LIST: Target = { filter: {} };
/** The same list, read only for its ids. */
export const LISTED_IDS = { filter: {}, listedIds: true } as const;

/** The headers of one call, or the outage that kept them from being read. */
export type Credentials = HeaderValues | LoaderError;

export interface Call {
  load: CollectionLoad;
  target: Target;
  credentials: Credentials;
  /** How old, in seconds, stored replies may be. */
  maxAge: number;
  /** With this, no request is made, and the load goes as if one had failed so. */
  outage?: LoaderError | undefined;
}

/** What a reading says of its result, beside the entries. */
export interface Facts {
  lastModified: number;
  isPrivate: boolean;
  /** The characters of its replies. */
  size: number;
}

/** How a live loader reaches its source. */
export interface LiveSource {
  /** Read for each call, since they may be those of the visitor. */
  credentials(): Promise<Credentials>;
  open(call: Call): Promise<{ reader: SourceReader; factsOf(reading: Reading<Loaded>): Promise<Facts> }>;
}

function surroundingsOf({ load, target }: Call, warn: Warn) {
  const filter = 'filter' in target ? target.filter : {};
  const warnInCollection: Warn = (message, details) => warn(`${load.collection}: ${message}`, details);
  return { site: undefined, load, filter, query: queryOf(target), warn: warnInCollection };
}

export function localSource(source: AnySource, settings: Settings, warn: Warn): LiveSource {
  const modified = new LRUCache<string, Modified>({ max: MOST_KEYS });
  return {
    credentials: async () => ({}),
    async open(call) {
      const around = { ...surroundingsOf(call, warn), ownCache: NO_CACHE, sharedCache: NO_CACHE };
      return {
        reader: localReader(source, settings, around),
        async factsOf({ value: { entries }, checkedAt }) {
          const key = JSON.stringify([call.load, nameOf(call.target)]);
          const latest = await lastModifiedOf(entries, modified.get(key), { checkedAt });
          if (entries.length > 0 || 'filter' in call.target) modified.set(key, latest);
          return { lastModified: latest.at, isPrivate: false, size: 0 };
        },
      };
    },
  };
}

export function remoteSource(source: AnySource, settings: Settings, warn: Warn): LiveSource {
  const cache = liveCache(settings.cache, warn);
  const queryCache = source.takes ? liveCache(settings.cache, warn, QUERY_SHARE) : cache;
  const sharedCache = sourceCache(cache, 'shared', []);
  const notes = new HeaderNotes(source, settings, cache);

  async function openIndex(owner: string, identity: RequestIdentity, target: Target): Promise<SnapshotIndex> {
    const indexes = isInRequests(queryOf(target)) ? queryCache : cache;
    const open = async (credentials: string) =>
      indexes.openIndex(`${owner}:${await hash(JSON.stringify([credentials, nameOf(target)]))}`, renewalTime(settings));
    const shared = open(identity.credentialKey);
    const own = settings.cacheKey ? () => open(identity.exactKey) : () => shared;
    const index = callerIndex(...(await Promise.all([shared, settings.fetch ? undefined : own()])));
    if (target !== LISTED_IDS) return index;
    // The replies of the whole list tell its ids too.
    const { parts } = await openIndex(owner, identity, WHOLE_LIST);
    return latestCheck(parts) > latestCheck(index.parts) ? { ...index, parts } : index;
  }

  /** `isCut` is asked when the replies are saved. It gives `undefined` if the load has failed. */
  async function openReplies(
    owner: string,
    identity: RequestIdentity,
    { load, target }: Call,
    isCut: () => boolean | undefined,
  ): Promise<SnapshotIndex> {
    if (load.isPreview) return { parts: new Map(), save: async () => {} };
    if (!('filter' in target) || target.query?.enough === undefined) return openIndex(owner, identity, target);
    // A load that stops early makes the first requests of one that does not. So it can use those replies, and replaces
    // them if it has reached the end.
    const [start, whole] = await Promise.all([
      openIndex(owner, identity, target),
      openIndex(owner, identity, withoutStop(target)),
    ]);
    return {
      parts: latestCheck(start.parts) > latestCheck(whole.parts) ? start.parts : whole.parts,
      async save(parts) {
        if (isCut() !== true) await whole.save(parts);
        if (isCut() !== false) await start.save(parts);
      },
    };
  }

  return {
    credentials: () => readHeaders(source, settings).catch(keepOutage),
    async open(call) {
      const { load, target, credentials, maxAge, outage } = call;
      const identity = {
        ...(await notes.identify(load.collection, credentials)),
        isVisitor: true,
        ...(outage && { outage }),
      };
      const owner = `live:${await hash(JSON.stringify([load.collection, identity.sourceKey]))}`;
      let isCut: boolean | undefined;
      const snapshot = new Snapshot(await openReplies(owner, identity, call, () => isCut));
      const ownCache = source.remote === false ? NO_CACHE : sourceCache(cache, owner, identity.sourceSelectors);
      let facts: Facts;

      async function partsToKeep(parts: SavedParts, value: unknown): Promise<SavedParts> {
        const { entries, extent } = value as Loaded;
        isCut = extent.isCut;
        const replies = [...parts.values()].flatMap((part) => Object.values(part.replies));
        facts = {
          lastModified: await noteLastModified(entries, parts, snapshot.parts),
          isPrivate: privacyOfParts(parts) !== undefined,
          size: replies.reduce((sum, { body }) => sum + body.length, 0),
        };
        // Visitors can ask for any number of ids that do not exist, so those leave nothing in the cache.
        return 'filter' in target || entries.length > 0 ? parts : new Map();
      }

      const around = { ...surroundingsOf(call, warn), identity, snapshot, ownCache, sharedCache, partsToKeep };
      return { reader: remoteReader(source, { ...settings, maxAge }, around), factsOf: async () => facts };
    },
  };
}
