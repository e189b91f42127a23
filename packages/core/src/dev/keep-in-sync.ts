import type { LoaderContext } from 'astro/loaders';
import { claimCollection } from '../astro/dev.ts';
import { ImportLists } from '../astro/import-lists.ts';
import { type ConfiguredSource, openCollection } from '../build/collection.ts';
import { loadForBuild } from '../build/load.ts';
import { otherHostOf } from '../build/other-host.ts';
import { isOutage, LoaderError, messageOf } from '../errors/loader-error.ts';
import { bugBehind } from '../errors/terminal.ts';
import type { PendingEntry } from '../pipeline/pending-entry.ts';
import { type DevLoaded, DevLoader } from './load.ts';
import { Pace } from './pace.ts';
import { Saves } from './saves.ts';
import { type CollectionStatus, type Failure, REFRESH_EVENT, STATUS_EVENT } from './status.ts';
import { watchPaths } from './watch.ts';

const FIRST_RETRY_SECONDS = 2;
const LONGEST_RETRY_SECONDS = 60;
// A timer overflows after 24 days, and then fires at once.
const LONGEST_WAIT_SECONDS = 86_400;

/** After a save has gone straight to the pages, the browser needs this long to ask for one. */
const RELOAD_MS = 100;

/** Why a load runs: a `change` is also the start or a poll, an `edit` is already on its page, and a `request` comes from the dev toolbar. */
type Reason = 'change' | 'edit' | 'retry' | 'request';

/**
 * Under `astro dev`: loads now, and again after each change, `poll` or outage. A failure is logged, since a throw would
 * end the server.
 */
export async function keepInSync(
  sources: [ConfiguredSource, ...ConfiguredSource[]],
  context: LoaderContext,
  caller: unknown,
  shared: NonNullable<LoaderContext['watcher']>,
): Promise<void> {
  const { collection: name, logger, store } = context;
  const { isCurrent, watcher } = claimCollection(shared, name);
  const watch = watchPaths(watcher, onSaved, onSaveStart);
  const collection = openCollection(sources, context, caller, {
    watch,
    isCurrent,
    // Not awaited, since the load that asks for it may be this collection's own.
    reload: () => void refresh('change'),
  });
  // The command writes its output whole or not at all, so it has no use for a part of a collection.
  const otherHost = otherHostOf(context);
  const dev = otherHost ? undefined : new DevLoader(collection);
  // While the overlay shows an error, the save may be its mend.
  const saves = new Saves(async (files) => (dev && !status.failure && isCurrent() ? dev.showEdits(files) : []));
  const { direct } = collection.stored;
  const importLists = new ImportLists(context, isCurrent);
  const reasons = new Set<Reason>();
  let latest: Promise<void> = Promise.resolve();
  let status: CollectionStatus = { name, ids: [], checkedAt: undefined, warnings: [], failure: undefined, isCurrent };
  let quiet = false;
  let outages = 0;
  let pace: Pace | undefined;
  let lastLoadMs = 0;
  let retry: ReturnType<typeof setTimeout> | undefined;
  let afterEdit: ReturnType<typeof setTimeout> | undefined;

  // One load at a time. Changes that come during a load share the next one.
  function refresh(reason: Reason): Promise<void> {
    if (reasons.size === 0) latest = latest.then(loadOnce);
    reasons.add(reason);
    return latest;
  }

  // The file may still be half written, which `onSaved` then corrects.
  function onSaveStart(file: string): void {
    clearTimeout(afterEdit);
    pace?.stop();
    latest = latest.then(async () => void (await saves.show([file])));
    direct?.reloadOnceAfter(latest);
  }

  // Warnings, links and all other entries follow in a whole load, which must not hold up the page that was saved.
  function onSaved(files: string[]): void {
    latest = latest.then(async () => {
      if (!(await saves.show(files))) return void refresh('change');
      // Astro's own write of a store takes about as long as a load, and so does reading it again.
      const wait = direct ? RELOAD_MS : 2 * lastLoadMs;
      afterEdit = setTimeout(() => refresh('edit'), wait).unref();
    });
  }

  async function loadOnce(): Promise<void> {
    const isOnly = (reason: Reason): boolean => reasons.size === 1 && reasons.has(reason);
    const [isRetry, skipsCache] = [isOnly('retry'), reasons.has('request')];
    const startedAt = performance.now();
    pace = new Pace(isOnly('edit') ? () => direct?.isServing() ?? false : undefined);
    reasons.clear();
    clearTimeout(retry);
    clearTimeout(afterEdit);
    if (!isCurrent()) return;
    let failure: Failure | undefined;
    try {
      const options = { quiet, isRetry, skipsCache };
      const loading = dev ? dev.load(options, saves.takeUnseen(), pace) : loadForBuild(collection, options);
      const loaded: DevLoaded | undefined = await loading;
      if (!loaded) return;
      // The first load renders all, which a later one does not.
      if (status.checkedAt) lastLoadMs = performance.now() - startedAt;
      const { changes, checkedAt, invalid, isStale } = loaded;
      status = { ...status, checkedAt, warnings: invalid ? status.warnings : collection.log.warnings };
      if (invalid) failure = failureOf(invalid.error, invalid.entries);
      else otherHost?.onSync(changes);
      if (isStale) retryLater();
      else outages = 0;
    } catch (error) {
      failure = failureOf(error, []);
      if (isOutage(error)) retryLater(error.retryAfter);
    }
    if (!isCurrent()) return;
    importLists.checkLater();
    if (failure && !(isRetry && failure.message === status.failure?.message))
      logger.error([`${name}: ${failure.message}`, failure.hint, failure.stack].filter(Boolean).join('\n'));
    quiet = !failure;
    status = { ...status, ids: store.keys(), failure };
    watcher.emit(STATUS_EVENT, status);
  }

  function retryLater(askedSeconds = 0): void {
    const backoff = Math.min(FIRST_RETRY_SECONDS * 2 ** outages++, LONGEST_RETRY_SECONDS);
    const seconds = Math.min(Math.max(backoff, askedSeconds), LONGEST_WAIT_SECONDS);
    retry = setTimeout(() => refresh('retry'), seconds * 1000).unref();
  }

  watcher.on(REFRESH_EVENT, (wanted) => wanted === name && refresh('request'));
  const polls = sources.flatMap(({ settings }) => settings.poll ?? []);
  const poll = async (): Promise<void> => {
    await refresh('change');
    if (polls.length > 0 && isCurrent()) setTimeout(poll, Math.min(...polls) * 1000).unref();
  };
  await poll();
}

function failureOf(error: unknown, rejected: PendingEntry[]): Failure {
  const { origin, problems, location } = rejected.find((pending) => pending.origin?.file) ?? {};
  return {
    message: messageOf(error),
    namesSubject: LoaderError.is(error) && error.collection !== undefined,
    hint: LoaderError.is(error) ? error.hint : undefined,
    stack: bugBehind(error)?.stack,
    place: origin?.file ? { file: origin.file, line: problems?.[0]?.line ?? location?.line ?? 1 } : undefined,
  };
}
