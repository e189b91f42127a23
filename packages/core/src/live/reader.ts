import { NO_CACHE, sourceCache } from '../cache/cache.ts';
import { Snapshot } from '../cache/snapshot.ts';
import { renewalTime } from '../cache/stored-index.ts';
import { hash } from '../content/hash.ts';
import type { Data } from '../contract/entry.ts';
import type { HeaderValues } from '../contract/remote-options.ts';
import { isOutage, LoaderError, messageOf } from '../errors/loader-error.ts';
import { readHeaders } from '../http/read-headers.ts';
import { HeaderNotes, keepOutage } from '../http/token-outage.ts';
import type { Settings } from '../options/settings.ts';
import { type AnySource, type Loaded, load } from '../pipeline/load.ts';
import { oldestCheck, ROOT_PART } from '../pipeline/parts.ts';
import { liveCache } from './cache.ts';
import { noteLastModified } from './last-modified.ts';
import { liveWarner } from './log.ts';
import { liveRenderer } from './render.ts';
import { type Result, resultCache } from './results.ts';

/** One entry by its id or by the source's own keys, or all that pass the source's own filters. */
export type Target = { id: string } | { lookup: Data } | { filter: Data };

/** Returns a function that runs the pipeline for a request, behind the caches of one live loader. */
export function liveReader(source: AnySource, settings: Settings): (name: string, target: Target) => Promise<Result> {
  const warn = liveWarner(`loadstar-${source.name}`);
  const cache = liveCache(settings.cache, warn);
  const notes = new HeaderNotes(source, settings, cache);
  const render = liveRenderer(settings.sanitize);
  const cached = resultCache(settings, (error) => warn(`A refresh in the background failed: ${messageOf(error)}`));

  async function produce(name: string, target: Target, headers: HeaderValues | LoaderError, maxAge: number) {
    const identity = { ...(await notes.identify(name, headers)), isVisitor: true };
    const owner = `live:${await hash(JSON.stringify([name, identity.sourceKey]))}`;
    const keyOf = async (credentials: string) => `${owner}:${await hash(JSON.stringify([credentials, target]))}`;
    const formerKey = identity.formerKey && (await keyOf(identity.formerKey));
    const snapshot = new Snapshot(
      await cache.openIndex(await keyOf(identity.credentialKey), renewalTime(settings), formerKey),
    );
    const ownCache = source.remote === false ? NO_CACHE : sourceCache(cache, owner, identity.sourceSelectors);
    const sharedCache = sourceCache(cache, 'shared', []);
    const host = { name, render, warn: (message: string) => warn(`${name}: ${message}`) };
    const beforeSave = (loaded: Loaded) => noteLastModified(loaded, snapshot.parts);
    const own = { settings: { ...settings, maxAge }, host, identity, snapshot, ownCache, sharedCache, beforeSave };
    return toResult(await load({ source, ...own, ...target }));
  }

  return async (name, target) => {
    try {
      // Read for each call, since they may be those of the visitor.
      const headers = await readHeaders(source, settings).catch(keepOutage);
      const key = JSON.stringify([name, target, settings.cacheKey ?? '', LoaderError.is(headers) ? null : headers]);
      return await cached(key, (maxAge) => produce(name, target, headers, maxAge));
    } catch (error) {
      // The page gets the error, but may only turn it into a 503. One line stands for all ids.
      if (isOutage(error)) warn(`${name}: ${error.message}. No earlier result could be used.`, `${name} outage`);
      throw error;
    }
  };
}

function toResult({ entries, parts }: Loaded): Result {
  const replies = [...parts.values()].flatMap((part) => Object.values(part.replies));
  const checkedAt = oldestCheck(parts);
  return {
    entries,
    byId: new Map(entries.map((entry) => [entry.id, entry])),
    checkedAt,
    lastModified: parts.get(ROOT_PART)?.modified?.at ?? checkedAt,
    size:
      replies.reduce((sum, reply) => sum + reply.body.length, 0) +
      entries.reduce((sum, entry) => sum + (entry.rendered?.html.length ?? 0), 0),
  };
}
