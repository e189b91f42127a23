import { posix } from 'node:path';
import type { DataStore } from 'astro/loaders';
import type { Collection } from '../build/collection.ts';
import { Load, type LoadOptions } from '../build/collection-load.ts';
import { complete, type Loaded } from '../build/load.ts';
import type { EntryTools } from '../build/read-together.ts';
import type { LoaderError } from '../errors/loader-error.ts';
import { markDuplicates } from '../pipeline/duplicates.ts';
import { filter } from '../pipeline/filter.ts';
import { relatedBatch } from '../pipeline/find.ts';
import type { PendingEntry } from '../pipeline/pending-entry.ts';
import { relate } from '../pipeline/relate.ts';
import { InvalidEntries, report } from '../pipeline/report.ts';
import { isValid, type Run } from '../pipeline/run.ts';
import { validate } from '../pipeline/validate.ts';
import { LastGood } from './last-good.ts';
import type { Pace } from './pace.ts';

export interface DevLoaded extends Loaded {
  /** The entries that are broken. They stay as they were, and the others are updated. */
  invalid?: { error: LoaderError; entries: PendingEntry[] };
}

/**
 * The way of every entry under `astro dev`. It is that of a build, but for two things: a file that was just saved is
 * shown first, and a broken entry keeps its last good version.
 */
export class DevLoader {
  readonly #collection: Collection;
  readonly #lastGood: LastGood;
  /** The ids of the entries that were shown early, and so have changed since the last load ended. */
  readonly #shownEarly = new Set<string>();
  #lastLoad: Load | undefined;

  constructor(collection: Collection) {
    this.#collection = collection;
    this.#lastGood = new LastGood(collection);
  }

  /**
   * Gives `undefined` if a newer loader has taken over, or `pace` has stopped it. `saved` are the files whose change is
   * the reason to load.
   */
  async load(options: LoadOptions, saved: ReadonlySet<string>, pace: Pace): Promise<DevLoaded | undefined> {
    const load = new Load(this.#collection, options);
    try {
      await pace.giveWay();
      this.#lastLoad = load;
      const { value: valid, ...reading } = await load.read(async (batch, warn, tools) => {
        const run = load.startRun(batch, warn);
        await pace.giveWay();
        const entries = await this.#prepare(run);
        await load.stages.related();
        const justSaved = new Set(entries.filter(({ origin }) => origin?.file && saved.has(origin.file)));
        await this.#completeAndShow(load, run, [...justSaved], tools);
        const others = entries.filter((entry) => !justSaved.has(entry));
        for (const some of pace.portionsOf(others)) {
          await pace.giveWay();
          await complete(run, some, tools);
        }
        await load.stages.renderedAndChecked(run, entries);
        return report(run, entries);
      });
      const changes = await this.#write(load, valid, []);
      return changes && { ...reading, changes };
    } catch (error) {
      if (pace.isStopped) return undefined;
      if (error instanceof InvalidEntries) return await this.#writeValidOnes(load, error);
      // An entry whose module or image is gone would break the other pages.
      if (this.#collection.isCurrent()) this.#collection.stored.writeAll([], this.#lastGood.usableIds());
      throw load.redact(error);
    } finally {
      await load.end();
    }
  }

  /** Updates the entries of these files alone, and gives those for which it could. A `load` must follow, and reports any problem. */
  async showEdits(saved: ReadonlySet<string>): Promise<string[]> {
    const load = this.#lastLoad;
    if (!load) return [];
    const shown: PendingEntry[] = [];
    for (const { source, ...tools } of load.sources) {
      try {
        const found = await source.loadEdited?.(saved);
        if (!found) continue;
        const run = load.startRun(relatedBatch(source, found), () => {});
        await validate(run);
        const wanted = await filter(run);
        markDuplicates(wanted, run.isSkipping);
        shown.push(...(await this.#completeAndShow(load, run, await relate(run, wanted), tools)));
      } catch {
        // The next load meets the same error, and reports it.
      }
    }
    return shown.flatMap(({ origin }) => origin?.file ?? []);
  }

  async #prepare(run: Run): Promise<PendingEntry[]> {
    await validate(run);
    const wanted = await filter(run);
    if (run.isSkipping) {
      markDuplicates(wanted, true);
      return relate(run, wanted);
    }
    markDuplicates(this.#lastGood.formerOwnersFirst(wanted), false);
    return relate(run, wanted, this.#lastGood.standInsFor(wanted));
  }

  /** Gives the entries that could be shown. */
  async #completeAndShow(load: Load, run: Run, entries: PendingEntry[], tools: EntryTools): Promise<PendingEntry[]> {
    await complete(run, entries, tools);
    const { context, entryFiles, stored, isCurrent } = this.#collection;
    if (load.stages.mayReject || !isCurrent()) return [];
    const ready = entries.filter((entry) => isValid(entry) && canReplace(context.store.get(entry.id), entry));
    if (ready.some(({ rendered }) => rendered?.mdx)) {
      const readyIds = new Set(ready.map(({ id }) => id));
      const otherIds = context.store.keys().filter((id) => !readyIds.has(id));
      entryFiles.serve(ready, otherIds);
    }
    for (const { id } of stored.writeSome(ready)) this.#shownEarly.add(id);
    return ready;
  }

  async #writeValidOnes(load: Load, error: InvalidEntries): Promise<DevLoaded | undefined> {
    const changes = await this.#write(load, error.valid, error.invalid);
    const invalid = { error: load.redact(error), entries: error.invalid };
    return changes && { changes, checkedAt: Date.now(), isStale: false, invalid };
  }

  async #write(load: Load, valid: PendingEntry[], invalid: PendingEntry[]): Promise<Loaded['changes'] | undefined> {
    if (!this.#collection.isCurrent()) return undefined;
    const isComplete = invalid.length === 0;
    const keptIds = this.#lastGood.idsToKeep(valid, invalid);
    const changes = await load.write(valid, isComplete ? undefined : keptIds);
    if (!changes) return undefined;
    changes.changed += this.#shownEarly.size;
    this.#shownEarly.clear();
    load.logResult(changes, isComplete);
    return changes;
  }
}

/** A new id may yet clash with another, and only a whole load writes the copy of an MDX file. */
function canReplace(old: ReturnType<DataStore['get']>, { filePath, rendered }: PendingEntry): boolean {
  if (!old || posix.normalize(old.filePath ?? '') !== posix.normalize(filePath ?? '')) return false;
  return old.deferredRender ? rendered?.mdx !== undefined && 'file' in rendered.mdx : !rendered?.mdx;
}
