import { reloadModules } from '../astro/modules.ts';
import type { EntrySchema } from '../contract/options.ts';
import type { SourceContext } from '../contract/source.ts';
import type { CollectionLoad } from '../contract/stages.ts';
import type { LoaderError } from '../errors/loader-error.ts';
import { redactError } from '../errors/redact.ts';
import { Downloads } from '../images/downloads/downloads.ts';
import { type ImagePolicy, imagePolicy, sharedRefusal } from '../images/downloads/policy.ts';
import type { Batch } from '../pipeline/find.ts';
import type { PendingEntry } from '../pipeline/pending-entry.ts';
import { type Run, startRun } from '../pipeline/run.ts';
import { resolveSchema } from '../pipeline/schema.ts';
import { localReader, type Reading } from '../pipeline/source-reader.ts';
import { Stages } from '../pipeline/stages.ts';
import { remoteReader } from '../remote/reader.ts';
import { KeptFiles } from '../store/kept-files.ts';
import type { Changes } from './astro-store.ts';
import type { Collection } from './collection.ts';
import { collectionSchema } from './collection-schema.ts';
import { openLocalCaches, openSnapshot } from './open-snapshot.ts';
import { Progress } from './progress.ts';
import { type CollectionSteps, type OpenSource, readTogether } from './read-together.ts';

export interface LoadOptions {
  /** Log nothing if nothing changed. */
  quiet?: boolean;
  /** The source was down the last time. Log no progress. */
  isRetry?: boolean;
  /** Ask the source, whatever `maxAge` is. */
  skipsCache?: boolean;
}

interface LoadSource extends OpenSource {
  downloads?: Downloads | undefined;
  retireOthers?(): Promise<void>;
}

/** One load of a collection: it reads the sources, and writes Astro's store. The host has the steps in between. */
export class Load {
  readonly stages: Stages;
  /** Once `read` has opened them. */
  sources: LoadSource[] = [];
  readonly #collection: Collection;
  readonly #options: LoadOptions;
  readonly #handle: CollectionLoad;
  readonly #kept: KeptFiles;
  readonly #progress: Progress;
  #schema: EntrySchema | undefined;
  #stripped = new Set<string>();
  #isStored = false;

  constructor(collection: Collection, options: LoadOptions) {
    const { context, sources, log, isCurrent, reload } = collection;
    const { config, meta, watcher } = context;
    this.#collection = collection;
    this.#options = options;
    this.#kept = new KeptFiles(context);
    log.startLoad();
    const build = { config, meta, isWatching: Boolean(watcher), isCurrent, reload };
    this.#handle = { collection: context.collection, build };
    const all = sources.map(({ source }) => source);
    this.stages = new Stages(all, this.#handle);
    const isRemote = all.some(({ remote }) => remote !== false);
    this.#progress = new Progress(isRemote, (message) => options.isRetry || this.#print(message));
  }

  /** Runs the steps on what the sources have. An error that it throws is safe to print only through `redact`. */
  async read(steps: CollectionSteps): Promise<Reading<PendingEntry[]>> {
    await this.#openSources();
    let isComplete = false;
    try {
      const reading = await readTogether(this.sources, steps);
      for (const { retireOthers } of this.sources) await retireOthers?.();
      isComplete = this.#collection.isCurrent();
      return reading;
    } finally {
      await Promise.all(this.sources.map(({ downloads }) => downloads?.end(isComplete)));
    }
  }

  startRun(batch: Batch, warn: SourceContext['warn']): Run {
    const { context, settings } = this.#collection;
    return startRun(batch, { name: context.collection, options: settings, schema: this.#schema, warn });
  }

  /** A report covers the entries of all sources, so it may hold the secrets of any. */
  redact(error: unknown): LoaderError {
    const [first, ...others] = this.sources;
    const clean = first?.reader.redact(error) ?? redactError(error, this.#collection.sources[0]?.source.name ?? '');
    return others.reduce((cleaner, { reader }) => reader.redact(cleaner), clean);
  }

  /**
   * Makes Astro's store equal `entries`, and gives `undefined` if a newer loader has taken over. After a load that is
   * not complete, `keptIds` names the stored entries that stay as they are.
   */
  async write(entries: PendingEntry[], keptIds?: string[]): Promise<Changes | undefined> {
    const { context, entryFiles, stored, isCurrent } = this.#collection;
    if (!isCurrent()) return undefined;
    const rewritten = await entryFiles.writeCopies(entries, this.#kept);
    if (!isCurrent()) return undefined;
    // No `await` may come between these, or a page could see the new modules with the old entries.
    entryFiles.serve(entries, keptIds);
    const changes = stored.writeAll(entries, keptIds);
    reloadModules(context, rewritten);
    this.#isStored = true;
    // An entry that is kept still needs its files.
    if (!keptIds) await this.#kept.removeOthers();
    return changes;
  }

  /** Says what `write` has done. */
  logResult(changes: Changes, isComplete: boolean): void {
    const { log } = this.#collection;
    const { total } = changes;
    if (this.#stripped.size > 0) {
      log.warn(
        `The collection's schema strips ${[...this.#stripped].join(', ')}. Move it into the loader's \`schema\` option, or add these fields to it.`,
      );
    }
    if (total === 0 && isComplete)
      log.warn(changes.removed ? 'The collection has become empty.' : 'The collection is empty.');
    log.endLoad(isComplete);
    const hasChanged = changes.added + changes.changed + changes.removed > 0;
    if (hasChanged || (isComplete && !this.#options.quiet)) this.#print(this.#progress.summary(changes));
  }

  /** Call it last, whatever has happened. */
  async end(): Promise<void> {
    this.#progress.stop();
    this.#collection.stored.end();
    try {
      await this.stages.ended(this.#isStored);
    } catch (error) {
      // A load that has failed has an error of its own, which this one must not replace.
      if (this.#isStored) throw this.redact(error);
    }
  }

  async #openSources(): Promise<void> {
    const { context, settings, sources } = this.#collection;
    const policies = await Promise.all(sources.map((one) => imagePolicy(one.source, one.settings, context.config)));
    const imageRefusal = sharedRefusal(policies);
    const ofCollection = collectionSchema(context, Object.keys(settings.computed ?? {}), imageRefusal);
    this.#stripped = ofCollection.stripped;
    this.sources = await Promise.all(sources.map((one, index) => this.#open(one, policies[index], ofCollection.run)));
    this.#schema = resolveSchema(settings.schema, true, imageRefusal);
  }

  async #open(
    { source, settings: given, cache, render }: Collection['sources'][number],
    policy: ImagePolicy | undefined,
    runCollectionSchema: (entry: PendingEntry) => Promise<void>,
  ): Promise<LoadSource> {
    const { context, log, entryFiles, stored } = this.#collection;
    const [kept, progress] = [this.#kept, this.#progress];
    const settings = this.#options.skipsCache ? { ...given, maxAge: 0 } : given;
    const site = { ...this.#collection.site, keepFile: kept.keep.bind(kept) };
    const around = { site, load: this.#handle, filter: {}, warn: log.warn };
    const where = { cache, collection: context.collection, env: site.env };

    const remote = source.isLocal ? undefined : await openSnapshot(source, settings, where);
    const reader = remote
      ? remoteReader(source, settings, { ...around, ...remote, onRequest: () => progress.replies++ })
      : localReader(source, settings, { ...around, ...(await openLocalCaches(source, where)) });
    const onImage = () => progress.images++;
    const downloads = remote && policy && new Downloads(policy, settings, { ...remote, kept, warn: log.warn, onImage });
    return {
      source,
      reader,
      downloads,
      ...(remote && { retireOthers: remote.retireOthers }),
      render: (content, entry) => render(content, entry, kept.folder, downloads),
      async finish(entry) {
        await runCollectionSchema(entry);
        const mayHaveFiles = entry.origin || entry.rendered || downloads;
        if (mayHaveFiles && !entry.problems) await entryFiles.attach(entry, kept, downloads);
        if (!entry.problems) stored.keepRender(entry);
        progress.entries++;
      },
    };
  }

  #print(message: string): void {
    const { logger, collection } = this.#collection.context;
    logger.info(`${collection}: ${message}`);
  }
}
