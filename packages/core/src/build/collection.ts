import { fileURLToPath } from 'node:url';
import type { LoaderContext } from 'astro/loaders';
import { siteEntryTypes } from '../astro/entry-types.ts';
import { findIntegration } from '../astro/integration.ts';
import type { Site } from '../contract/site.ts';
import type { BuildLoad } from '../contract/stages.ts';
import type { Settings } from '../options/settings.ts';
import type { AnySource } from '../pipeline/find.ts';
import { type OpenCache, openCache } from '../remote/cache/cache.ts';
import { fileStorage } from '../store/file-storage.ts';
import { EntryFiles } from './entry-files.ts';
import { siteEnv } from './env.ts';
import { CollectionLog } from './log.ts';
import { buildRenderer } from './render.ts';
import { StoredEntries } from './stored-entries.ts';

const CACHE_PATIENCE_MS = 10_000;

/** A source, with the options that it was given. */
export interface ConfiguredSource {
  source: AnySource;
  settings: Settings;
}

/** One of Astro's collections, with all that lasts from one of its loads to the next. */
export interface Collection extends Pick<BuildLoad, 'isCurrent' | 'reload'> {
  context: LoaderContext;
  /** Those of the first source, which hold for all entries. */
  settings: Settings;
  sources: (ConfiguredSource & { cache: OpenCache; render: ReturnType<typeof buildRenderer> })[];
  site: Omit<Site, 'keepFile'>;
  log: CollectionLog;
  entryFiles: EntryFiles;
  stored: StoredEntries;
}

/** `caller` is the `this` of the loader's `load`. */
export function openCollection(
  sources: [ConfiguredSource, ...ConfiguredSource[]],
  context: LoaderContext,
  caller: unknown,
  { watch, isCurrent, reload }: Pick<Site, 'watch'> & Pick<BuildLoad, 'isCurrent' | 'reload'>,
): Collection {
  const { config } = context;
  const env = siteEnv(config.root);
  const log = new CollectionLog(context, env);
  const files = fileStorage(fileURLToPath(config.cacheDir));
  const entryTypes = siteEntryTypes(context);
  const stored = new StoredEntries(context, caller, log.warn);
  return {
    context,
    settings: sources[0].settings,
    sources: sources.map(({ source, settings }) => ({
      source,
      settings,
      cache: openCache(settings.cache ?? files, { patience: CACHE_PATIENCE_MS, warn: log.warn }),
      render: buildRenderer(context, settings, stored),
    })),
    site: { config, env, watch, info: log.info, entryTypes, integration: findIntegration(config) },
    log,
    entryFiles: new EntryFiles(context),
    stored,
    isCurrent,
    reload,
  };
}
