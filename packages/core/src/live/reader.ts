import { NO_CACHE, sourceCache } from '../cache/cache.ts';
import { privacyOfParts } from '../cache/privacy.ts';
import { Snapshot, type SnapshotIndex } from '../cache/snapshot.ts';
import { renewalTime } from '../cache/stored-index.ts';
import { hash } from '../content/hash.ts';
import type { Data, FilterEntry } from '../contract/entry.ts';
import type { HeaderValues } from '../contract/remote-options.ts';
import { isOutage, LoaderError, messageOf } from '../errors/loader-error.ts';
import type { RequestIdentity } from '../http/identity.ts';
import { readHeaders } from '../http/read-headers.ts';
import { HeaderNotes, keepOutage } from '../http/token-outage.ts';
import { isWorkerd, outliveResponse } from '../http/workerd.ts';
import type { Settings } from '../options/settings.ts';
import { type AnySource, type Loaded, load } from '../pipeline/load.ts';
import { oldestCheck, ROOT_PART } from '../pipeline/parts.ts';
import { liveCache } from './cache.ts';
import { callerIndex, newerOf } from './caller-index.ts';
import { noteLastModified } from './last-modified.ts';
import { idsOf, ListedIds } from './listed-ids.ts';
import { liveWarner } from './log.ts';
import { liveRenderer } from './render.ts';
import { type Result, Results } from './results.ts';

/** One entry by its id or by the source's own keys, or all that pass the source's own filters. */
export type Target = { id: string } | { lookup: Data } | { filter: Data };

export const WHOLE_LIST: Target = { filter: {} };
const LISTED_IDS = { listedIds: true } as const;

/** Ids are neither checked nor chosen among. The entry that is then loaded is. */
const FOR_IDS = { schema: undefined, filter: undefined, computed: undefined, onInvalid: 'skip' } as const;

type Reader = (name: string, target: Target) => Promise<Result | undefined>;

/**
 * Returns a function that runs the pipeline for a request, behind the caches of one live loader. It gives `undefined`
 * for an id that the source's list lacks.
 */
export function liveReader(source: AnySource, settings: Settings): Reader {
  const warn = liveWarner(`loadstar-${source.name}`);
  const cache = liveCache(settings.cache, warn);
  const sharedCache = sourceCache(cache, 'shared', []);
  const notes = new HeaderNotes(source, settings, cache);
  const render = liveRenderer(settings.sanitize);
  const onBackgroundError = (error: unknown): void => warn(`A refresh in the background failed: ${messageOf(error)}`);
  const results = new Results(settings, onBackgroundError);
  const listed = source.listIds && new ListedIds(settings, onBackgroundError);

  async function openIndex(owner: string, identity: RequestIdentity, target: object): Promise<SnapshotIndex> {
    const open = async (credentials: string) =>
      cache.openIndex(`${owner}:${await hash(JSON.stringify([credentials, target]))}`, renewalTime(settings));
    const shared = open(identity.credentialKey);
    const own = settings.cacheKey ? () => open(identity.exactKey) : () => shared;
    const index = callerIndex(...(await Promise.all([shared, settings.fetch ? undefined : own()])));
    if (target !== LISTED_IDS) return index;
    // The replies of the whole list tell its ids too.
    return { ...index, parts: newerOf(index.parts, (await openIndex(owner, identity, WHOLE_LIST)).parts) };
  }

  async function produce(
    name: string,
    target: Target | typeof LISTED_IDS,
    headers: HeaderValues | LoaderError,
    maxAge: number,
  ): Promise<Result> {
    const identity = { ...(await notes.identify(name, headers)), isVisitor: true };
    const owner = `live:${await hash(JSON.stringify([name, identity.sourceKey]))}`;
    const snapshot = new Snapshot(await openIndex(owner, identity, target));
    const answers = new Map<string, Result['filtered'][number]>();
    const { filter } = settings;
    const notingFilter = async (entry: FilterEntry): Promise<boolean> => {
      const isKept = Boolean(await filter?.(entry));
      answers.set(entry.id, { entry, isKept });
      return isKept;
    };
    const wanted =
      'listedIds' in target
        ? { source: idsOf(source), settings: { ...settings, maxAge, ...FOR_IDS } }
        : { source, settings: { ...settings, maxAge, filter: filter && notingFilter }, ...target };
    const loaded = await load({
      ...wanted,
      host: { name, render, warn: (message) => warn(`${name}: ${message}`) },
      identity,
      snapshot,
      ownCache: source.remote === false ? NO_CACHE : sourceCache(cache, owner, identity.sourceSelectors),
      sharedCache,
      beforeSave: (finished) => noteLastModified(finished, snapshot.parts),
    });
    const isShareable = !settings.fetch || !privacyOfParts(loaded.parts);
    return { ...summarise(loaded), filtered: [...answers.values()], isShareable };
  }

  async function read(name: string, target: Target): Promise<Result | undefined> {
    // Read for each call, since they may be those of the visitor.
    const headers = await readHeaders(source, settings).catch(keepOutage);
    const caller = JSON.stringify([name, LoaderError.is(headers) ? null : headers]);
    const readIds = (maxAge: number) => produce(name, LISTED_IDS, headers, maxAge);
    if (listed && 'id' in target && !(await listed.has(caller, target.id, readIds))) return undefined;

    const result = await results.get(caller + JSON.stringify(target), (age) => produce(name, target, headers, age));
    if ('filter' in target && Object.keys(target.filter).length === 0) listed?.learn(caller, result);
    return result;
  }

  return (name, target) => {
    const reading = read(name, target);
    // A page may stop waiting between two loads. The second must not die with it, since other visitors share it.
    if (isWorkerd()) void outliveResponse(reading);
    return reading.catch((error) => {
      // The page gets the error, but may only turn it into a 503. One line stands for all ids.
      if (isOutage(error)) warn(`${name}: ${error.message}. No earlier result could be used.`, `${name} outage`);
      throw error;
    });
  };
}

function summarise({ entries, parts }: Loaded): Omit<Result, 'filtered' | 'isShareable'> {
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
