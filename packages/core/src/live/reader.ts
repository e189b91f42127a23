import type { FilterEntry } from '../contract/entry.ts';
import { isOutage, LoaderError, messageOf } from '../errors/loader-error.ts';
import type { AnyOptions, Settings } from '../options/settings.ts';
import type { AnySource } from '../pipeline/find.ts';
import { isWorkerd, outliveResponse } from '../remote/requests/workerd.ts';
import { idsOf, ListedIds } from './listed-ids.ts';
import { isWholeList, loadLive, type Target } from './load.ts';
import { liveWarner } from './log.ts';
import { liveRenderer } from './render.ts';
import { type Produce, type Result, Results } from './results.ts';
import { type Call, LISTED_IDS, localSource, remoteSource } from './sources.ts';
import { Withdrawals } from './withdrawals.ts';

/** Ids are neither checked nor chosen among. The entry that is then loaded is. */
const FOR_IDS: AnyOptions = { onInvalid: 'skip' };

type Reader = (name: string, target: Target) => Promise<Result | undefined>;

/**
 * Returns a function that gives the result for a request, from the caches of one live loader or else from a load. It
 * gives `undefined` for an id that the source's list lacks.
 */
export function liveReader(source: AnySource, settings: Settings): Reader {
  const warn = liveWarner(`loadstar-${source.name}`);
  const liveSource = (source.isLocal ? localSource : remoteSource)(source, settings, warn);
  const renderer = liveRenderer(settings.sanitize);
  const onBackgroundError = (error: unknown): void => warn(`A refresh in the background failed: ${messageOf(error)}`);
  const results = new Results(settings, onBackgroundError);
  const listed = source.listIds && new ListedIds(settings, onBackgroundError);
  const withdrawals = source.isLocal || !(source.loadEntry || source.lookup) ? undefined : new Withdrawals();

  async function produce(call: Call): Promise<Result> {
    const { load, target } = call;
    const answers = new Map<string, Result['filtered'][number]>();
    const notingFilter = async (entry: FilterEntry): Promise<boolean> => {
      const isKept = Boolean(await settings.filter?.(entry));
      answers.set(entry.id, { entry, isKept });
      return isKept;
    };
    const wanted =
      target === LISTED_IDS
        ? { source: idsOf(source), options: FOR_IDS }
        : { source, options: { ...settings, filter: settings.filter && notingFilter } };

    const { reader, factsOf } = await liveSource.open(call);
    const reading = await loadLive({ ...wanted, target, load, reader, renderer });
    const { value: entries, checkedAt, isStale } = reading;
    const { lastModified, isPrivate, size } = await factsOf(reading);
    return {
      entries,
      byId: new Map(entries.map((entry) => [entry.id, entry])),
      filtered: [...answers.values()],
      isShareable: !(settings.fetch && isPrivate),
      checkedAt,
      isStale,
      lastModified,
      size: entries.reduce((sum, { rendered }) => sum + (rendered?.html.length ?? 0), size),
    };
  }

  async function read(collection: string, target: Target): Promise<Result | undefined> {
    const credentials = await liveSource.credentials();
    const caller = JSON.stringify([collection, LoaderError.is(credentials) ? null : credentials]);
    const producing =
      (wanted: Target): Produce =>
      (maxAge) => {
        const loading = produce({ load: { collection, build: undefined }, target: wanted, credentials, maxAge });
        return withdrawals?.check(settings.cacheKey ? collection : caller, wanted, loading) ?? loading;
      };
    if (listed && 'id' in target && !(await listed.has(caller, target.id, producing(LISTED_IDS)))) return undefined;

    const result = await results.get(caller + JSON.stringify(target), producing(target));
    if (isWholeList(target)) listed?.learn(caller, result);
    return result;
  }

  return (name, target) => {
    const reading = read(name, target);
    // A page may stop waiting between two loads. The second must not die with it, since other visitors share it.
    if (isWorkerd()) void outliveResponse(reading);
    return reading.catch((error) => {
      // The page gets the error, but may only turn it into a 503. One line stands for all ids.
      if (isOutage(error)) warn(`${name}: ${error.message}. No earlier result could be used.`, { subject: name });
      throw error;
    });
  };
}
