import { fileURLToPath } from 'node:url';
import type { LoaderContext } from 'astro/loaders';
import { siteEntryTypes } from '../astro/entry-types.ts';
import { findIntegration } from '../astro/integration.ts';
import { reloadModules } from '../astro/modules.ts';
import { openCache } from '../cache/cache.ts';
import type { Site } from '../contract/site.ts';
import { count } from '../errors/wording.ts';
import type { Settings } from '../options/settings.ts';
import type { AnySource, Load, Loaded } from '../pipeline/load.ts';
import { loadTogether } from '../pipeline/load-together.ts';
import { oldestCheck } from '../pipeline/parts.ts';
import type { Host } from '../pipeline/refine.ts';
import { collectionSchema } from './collection-schema.ts';
import { Downloads } from './downloads/downloads.ts';
import { imagePolicy, sharedRefusal } from './downloads/policy.ts';
import { EntryFiles } from './entry-files.ts';
import { siteEnv } from './env.ts';
import { fileStorage } from './file-storage.ts';
import { KeptFiles } from './kept-files.ts';
import { LastGood } from './last-good.ts';
import { LinkedCollection } from './links/collection.ts';
import { CollectionLog } from './log.ts';
import { Preview } from './preview.ts';
import { buildRenderer } from './render.ts';
import { openSnapshot } from './snapshots.ts';
import { type Changes, writeEntries } from './store.ts';

const PROGRESS_MS = 3000;
const CACHE_PATIENCE_MS = 10_000;

export interface SyncOptions {
  /** Log nothing if nothing changed. */
  quiet?: boolean;
  /** The source was down the last time. Log no progress. */
  isRetry?: boolean;
  /** Ask the source, whatever `maxAge` is. */
  skipsCache?: boolean;
  /** The files whose change is the reason for this load. */
  saved?: ReadonlySet<string>;
}

/** What differs between a build and a dev server. */
export interface SyncHost {
  watch(path: string): void;
  keepsLastGood: boolean;
  /** A newer `load()` may have taken over while this one waited. */
  isCurrent(): boolean;
  /** Syncs again, since a collection that this one links to has changed. */
  reload(): unknown;
}

export interface Synced extends Pick<Loaded, 'invalid' | 'isStale'> {
  changes: Changes;
  /** When the oldest part of the result was read from the source. */
  checkedAt: number;
  warnings: string[];
}

export interface CollectionSync {
  /**
   * Brings the collection up to date, or throws and leaves it as it was. It gives `undefined` if a newer `load()` has
   * taken over. With `keepsLastGood`, invalid entries are no reason to throw: they stay as they were, and the others are
   * updated. And a throw then removes the entries whose module or image is gone, since they would break other pages.
   */
  sync(options: SyncOptions): Promise<Synced | undefined>;
  /** Updates the entries of these files alone, and tells whether it could. A `sync` must follow, for all others. */
  showEdits(saved: ReadonlySet<string>): Promise<boolean>;
}

export function createSync(
  source: AnySource,
  settings: Settings,
  context: LoaderContext,
  { watch, keepsLastGood, isCurrent, reload }: SyncHost,
): CollectionSync {
  const { collection, logger, store, config } = context;
  const root = fileURLToPath(config.root);
  const env = siteEnv(config.root);
  const log = new CollectionLog(context, env);
  const { warn, info } = log;
  const integration = findIntegration(config);
  const entryFiles = new EntryFiles(context);
  const lastGood = keepsLastGood ? new LastGood(store, root, (path) => entryFiles.canCompile(path)) : undefined;
  const entryTypes = siteEntryTypes(context);
  const files = fileStorage(fileURLToPath(config.cacheDir));
  const members = [{ source, settings }, ...(settings.joined ?? [])].map((member) => ({
    ...member,
    cache: openCache(member.settings.cache ?? files, { patience: CACHE_PATIENCE_MS, warn }),
    render: buildRenderer(context, member.settings),
    area: member.source.linkArea?.(),
  }));
  const areas = members.flatMap(({ area }) => area ?? []);
  const isRemote = members.some((member) => member.source.remote !== false);
  const links = areas.length > 0 ? new LinkedCollection(context, { areas, isRemote, isCurrent, reload }) : undefined;
  let lastLoads: Load[] = [];
  const preview = new Preview(store, isCurrent);

  const sync = async ({ quiet, isRetry, skipsCache, saved }: SyncOptions): Promise<Synced | undefined> => {
    log.startLoad();
    const maxAgeOf = ({ maxAge }: Settings): number => (skipsCache ? 0 : maxAge);
    const started = performance.now();
    const elapsed = (): string => `${((performance.now() - started) / 1000).toFixed(1)} s`;
    let [replies, images, finished] = [0, 0, 0];
    const progress = setInterval(() => {
      const checked = images > 0 ? `${count(images, 'image')} checked, ` : '';
      const read = isRemote ? `${count(replies, 'reply', 'replies')} read, ` : '';
      const done = `${read}${checked}${count(finished, 'entry', 'entries')} ready`;
      if (!isRetry) logger.info(`${collection}: still loading after ${elapsed()} (${done})`);
    }, PROGRESS_MS);

    try {
      const policies = await Promise.all(members.map((one) => imagePolicy(one.source, one.settings, config)));
      const imageRefusal = sharedRefusal(policies);
      const schema = collectionSchema(context, Object.keys(settings.computed ?? {}), imageRefusal);
      const kept = new KeptFiles(context);
      const site: Site = {
        config,
        env,
        watch,
        info,
        entryTypes,
        integration,
        keepFile: (name, read) => kept.keep(name, read),
      };
      const loads = await Promise.all(
        members.map(async ({ source, settings: given, cache, render, area }, index) => {
          const settings = { ...given, maxAge: maxAgeOf(given) };
          const opened = await openSnapshot(source, settings, { cache, collection, env });
          const policy = policies[index];
          const downloads =
            policy && new Downloads(policy, settings, { ...opened, kept, warn, onImage: () => images++ });
          const host: Host = {
            name: collection,
            site: { ...site, links: area && links?.linksFor(area) },
            render: (content, pending) => render(content, pending, kept.folder, downloads),
            async finish(pending) {
              await schema.run(pending);
              if (!pending.problems && (pending.origin || pending.rendered || downloads))
                await entryFiles.attach(pending, kept, downloads);
              finished++;
            },
            lastGood: lastGood && ((broken) => lastGood.versionOf(broken)),
            hadId: lastGood && ((pending) => lastGood.hadId(pending)),
            links,
            preview: lastGood && saved?.size ? preview.of(saved) : undefined,
            warn,
          };
          return { source, settings, host, ...opened, downloads, imageRefusal, onRequest: () => replies++ };
        }),
      );
      if (lastGood) lastLoads = loads.filter(({ downloads }) => !downloads);
      const endDownloads = (isComplete: boolean) =>
        Promise.all(loads.map(({ downloads }) => downloads?.end(isComplete)));
      const { entries, parts, isStale, invalid } = await loadTogether(loads).catch(async (error) => {
        await endDownloads(false);
        throw error;
      });
      await endDownloads(!invalid && isCurrent());
      if (!invalid) for (const { retireOthers } of loads) await retireOthers();

      if (!isCurrent()) return undefined;
      const rewritten = await entryFiles.writeCopies(entries, kept);
      if (!isCurrent()) return undefined;
      const keptIds = lastGood?.idsToKeep(entries, invalid?.rejected ?? []);
      entryFiles.serve(entries, keptIds);
      const changes = writeEntries(store, entries, keptIds);
      changes.changed += preview.changed.size;
      preview.changed.clear();
      reloadModules(context, rewritten);
      // The last good version of a broken entry still needs its files.
      if (!invalid) await kept.removeOthers();

      if (schema.stripped.size > 0) {
        warn(
          `The collection's schema strips ${[...schema.stripped].join(', ')}. Move it into the loader's \`schema\` option, or add these fields to it.`,
        );
      }
      if (entries.length === 0 && !invalid)
        warn(changes.removed ? 'The collection has become empty.' : 'The collection is empty.');
      log.endLoad(!invalid);
      if (changes.added + changes.changed + changes.removed > 0 || !(quiet || invalid))
        logger.info(
          `${collection}: ${count(entries.length + (keptIds?.length ?? 0), 'entry', 'entries')} (${describe(changes)}) in ${elapsed()}`,
        );
      return { changes, checkedAt: oldestCheck(parts), isStale, warnings: log.warnings, ...(invalid && { invalid }) };
    } catch (error) {
      if (lastGood && isCurrent()) writeEntries(store, [], lastGood.usableIds());
      throw error;
    } finally {
      clearInterval(progress);
    }
  };

  return {
    sync: links ? (options) => links.during(() => sync(options)) : sync,
    showEdits: (saved) => preview.showFrom(lastLoads, saved),
  };
}

function describe({ added, changed, removed }: Changes): string {
  const [a, b, c] = [added, changed, removed].map((amount) => amount.toLocaleString('en'));
  return `${a} new, ${b} changed, ${c} removed`;
}
