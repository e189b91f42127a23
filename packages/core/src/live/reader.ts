import { sharedWithSite } from '../astro/live-site.ts';
import { isOutage, LoaderError, messageOf } from '../errors/loader-error.ts';
import type { Settings } from '../options/settings.ts';
import type { AnySource } from '../pipeline/find.ts';
import { isWorkerd, outliveResponse } from '../remote/requests/workerd.ts';
import { QUERY_SHARE } from './cache.ts';
import { ListedIds } from './listed-ids.ts';
import { liveWarner } from './log.ts';
import { producer } from './produce.ts';
import { type Produce, type Result, Results } from './results.ts';
import { LISTED_IDS, localSource, remoteSource } from './sources.ts';
import { isInRequests, isUnfiltered, isWholeList, nameOf, queryOf, type Target } from './target.ts';
import { Withdrawals } from './withdrawals.ts';

interface ReadOptions {
  /** The load is for this call alone, and no cache takes part. */
  isPreview: boolean;
  /** The source has just failed so. No request is made then, and only a last result can answer. */
  outage?: LoaderError | undefined;
}

/** It gives `undefined` for an id that the source's list lacks. */
export type Reader = (name: string, target: Target, options: ReadOptions) => Promise<Result | undefined>;

/** Returns a function that gives the result for a request, from the caches of one live loader or else from a load. */
export function liveReader(source: AnySource, settings: Settings): Reader {
  const warn = liveWarner(`loadstar-${source.name}`);
  const liveSource = (source.isLocal ? localSource : remoteSource)(source, settings, warn);
  const produce = producer(source, settings, liveSource);
  const onBackgroundError = (error: unknown): void => warn(`A refresh in the background failed: ${messageOf(error)}`);
  const results = new Results(settings, onBackgroundError);
  const queryResults = source.takes ? new Results(settings, onBackgroundError, QUERY_SHARE) : results;
  const listed = source.listIds && new ListedIds(settings, onBackgroundError);
  const hasSeveralResults = source.loadEntry || source.lookup || source.takes;
  const withdrawals = hasSeveralResults && !source.isLocal ? new Withdrawals() : undefined;

  async function preview(collection: string, target: Target): Promise<Result | undefined> {
    const load = { collection, build: undefined, isPreview: true };
    const call = { load, credentials: await liveSource.credentials(), maxAge: 0 };
    if (listed && 'id' in target && !(await produce({ ...call, target: LISTED_IDS })).byId.has(target.id))
      return undefined;
    return produce({ ...call, target });
  }

  async function read(collection: string, target: Target, outage?: LoaderError): Promise<Result | undefined> {
    const credentials = await liveSource.credentials();
    const caller = JSON.stringify([collection, LoaderError.is(credentials) ? null : credentials]);
    const producing =
      (wanted: Target): Produce =>
      async (maxAge) => {
        const load = { collection, build: undefined };
        const loading = produce({ load, target: wanted, credentials, maxAge, outage });
        const result = await (withdrawals?.check(settings.cacheKey ? collection : caller, wanted, loading) ?? loading);
        // A page may link to any entry of this list.
        if ('filter' in wanted) results.forgetEmpty();
        return result;
      };
    if (listed && 'id' in target && !(await listed.has(caller, target.id, producing(LISTED_IDS)))) return undefined;

    // Other calls must not share a load that may make no request.
    const key = caller + JSON.stringify(nameOf(target)) + (outage ? 'offline' : '');
    const query = queryOf(target);
    const kept = isInRequests(query) ? queryResults : results;
    const result = await kept.getAtLeast(query?.enough, key, producing(target));
    if (isWholeList(target)) listed?.learn(caller, result);
    else if (isUnfiltered(target)) listed?.learnSome(caller, result);
    return result;
  }

  return (name, target, { isPreview, outage }) => {
    if (isPreview) sharedWithSite().onPreview?.();
    const reading = isPreview ? preview(name, target) : read(name, target, outage);
    // A page may stop waiting between two loads. The second must not die with it, since other visitors share it.
    if (isWorkerd()) void outliveResponse(reading);
    return reading.catch((error) => {
      // The page gets the error, but may only turn it into a 503. One line stands for all ids.
      if (isOutage(error) && !queryOf(target))
        warn(`${name}: ${error.message}. No earlier result could be used.`, { subject: name });
      throw error;
    });
  };
}
