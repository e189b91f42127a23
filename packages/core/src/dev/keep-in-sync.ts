import type { LoaderContext } from 'astro/loaders';
import { claimCollection } from '../astro/dev.ts';
import { ImportLists } from '../astro/import-lists.ts';
import { type ConfiguredSource, openCollection } from '../build/collection.ts';
import { hasListener, tellListener } from '../build/listener.ts';
import { loadForBuild } from '../build/load.ts';
import { isOutage, LoaderError, messageOf } from '../errors/loader-error.ts';
import { bugBehind } from '../errors/terminal.ts';
import type { PendingEntry } from '../pipeline/pending-entry.ts';
import { type DevLoaded, DevLoader } from './load.ts';
import { type CollectionStatus, type Failure, REFRESH_EVENT, STATUS_EVENT } from './status.ts';
import { watchPaths } from './watch.ts';

const FIRST_RETRY_SECONDS = 2;
const LONGEST_RETRY_SECONDS = 60;
// A timer overflows after 24 days, and then fires at once.
const LONGEST_WAIT_SECONDS = 86_400;

// A load of this many entries would hold up the page that was just saved. So it waits until Astro has served that.
const MANY_ENTRIES = 1000;
const LOAD_AFTER_EDIT_MS = 3000;

/** Why a load runs: a `change` is also the start or a poll, and a `request` comes from the dev toolbar. */
type Reason = 'change' | 'retry' | 'request';

/**
 * Under `astro dev`: loads now, and again after each change, `poll` or outage. A failure is logged, since a throw would
 * end the server.
 */
export async function keepInSync(
  sources: [ConfiguredSource, ...ConfiguredSource[]],
  context: LoaderContext,
  shared: NonNullable<LoaderContext['watcher']>,
): Promise<void> {
  const { collection: name, logger, store } = context;
  const { isCurrent, watcher } = claimCollection(shared, name);
  const savedFiles = new Set<string>();
  const watch = watchPaths(watcher, onSaved, onSaveStart);
  const collection = openCollection(sources, context, {
    watch,
    isCurrent,
    // Not awaited, since the load that asks for it may be this collection's own.
    reload: () => void refresh('change'),
  });
  // The command writes its output whole or not at all, so it has no use for a part of a collection.
  const dev = hasListener(context) ? undefined : new DevLoader(collection);
  const importLists = new ImportLists(context, isCurrent);
  const reasons = new Set<Reason>();
  let latest: Promise<void> = Promise.resolve();
  let status: CollectionStatus = { name, ids: [], checkedAt: undefined, warnings: [], failure: undefined, isCurrent };
  let quiet = false;
  let outages = 0;
  let retry: ReturnType<typeof setTimeout> | undefined;
  let afterEdit: ReturnType<typeof setTimeout> | undefined;

  // One load at a time. Changes that come during a load share the next one.
  function refresh(reason: Reason): Promise<void> {
    if (reasons.size === 0) latest = latest.then(loadOnce);
    reasons.add(reason);
    return latest;
  }

  // Astro waits half a second before pages see a write. So that wait can start now, and `onSaved` corrects a half-written file.
  function onSaveStart(file: string): void {
    if (status.ids.length >= MANY_ENTRIES) latest = latest.then(async () => void (await show(new Set([file]))));
  }

  function onSaved(changed: string[]): void {
    for (const file of changed) savedFiles.add(file);
    if (status.ids.length < MANY_ENTRIES) refresh('change');
    else latest = latest.then(() => showThenLoad(new Set(changed)));
  }

  async function show(changed: ReadonlySet<string>): Promise<boolean> {
    // While the overlay shows an error, the save may be its mend.
    if (!dev || status.failure || !isCurrent()) return false;
    return dev.showEdits(changed);
  }

  async function showThenLoad(changed: ReadonlySet<string>): Promise<void> {
    const isShown = await show(changed);
    clearTimeout(afterEdit);
    if (isShown) afterEdit = setTimeout(() => refresh('change'), LOAD_AFTER_EDIT_MS).unref();
    else refresh('change');
  }

  async function loadOnce(): Promise<void> {
    const [isRetry, skipsCache] = [reasons.size === 1 && reasons.has('retry'), reasons.has('request')];
    const saved = new Set(savedFiles);
    reasons.clear();
    savedFiles.clear();
    clearTimeout(retry);
    clearTimeout(afterEdit);
    if (!isCurrent()) return;
    let failure: Failure | undefined;
    try {
      const options = { quiet, isRetry, skipsCache };
      const loaded: DevLoaded | undefined = await (dev ? dev.load(options, saved) : loadForBuild(collection, options));
      if (!loaded) return;
      const { changes, checkedAt, invalid, isStale } = loaded;
      status = { ...status, checkedAt, warnings: invalid ? status.warnings : collection.log.warnings };
      if (invalid) failure = failureOf(invalid.error, invalid.entries);
      else tellListener(context, changes);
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
