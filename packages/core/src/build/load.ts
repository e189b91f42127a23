import { compute } from '../pipeline/compute.ts';
import { markDuplicates } from '../pipeline/duplicates.ts';
import { filter } from '../pipeline/filter.ts';
import type { PendingEntry } from '../pipeline/pending-entry.ts';
import { relate } from '../pipeline/relate.ts';
import { render } from '../pipeline/render.ts';
import { report } from '../pipeline/report.ts';
import { eachValid, type Run } from '../pipeline/run.ts';
import type { Reading } from '../pipeline/source-reader.ts';
import { checkStorable } from '../pipeline/storable.ts';
import { validate } from '../pipeline/validate.ts';
import type { Changes } from './astro-store.ts';
import type { Collection } from './collection.ts';
import { Load, type LoadOptions } from './collection-load.ts';
import type { EntryTools } from './read-together.ts';

export interface Loaded extends Omit<Reading<unknown>, 'value'> {
  changes: Changes;
}

/**
 * The way of every entry in a build, from its source to Astro's store. It brings the collection up to date, or throws
 * and leaves it as it was. It gives `undefined` if a newer loader has taken over.
 */
export async function loadForBuild(collection: Collection, options: LoadOptions): Promise<Loaded | undefined> {
  const load = new Load(collection, options);
  try {
    // `read` calls the source's `load`, and hands these steps what that has found.
    const { value: valid, ...reading } = await load.read(async (batch, warn, tools) => {
      const run = load.startRun(batch, warn);
      await validate(run);
      const wanted = await filter(run);
      markDuplicates(wanted, run.isSkipping);
      const entries = await relate(run, wanted);
      await load.stages.related();
      await complete(run, entries, tools);
      await load.stages.renderedAndChecked(run, entries);
      return report(run, entries);
    });
    const changes = await load.write(valid);
    if (changes) load.logResult(changes, true);
    return changes && { ...reading, changes };
  } catch (error) {
    throw load.redact(error);
  } finally {
    await load.end();
  }
}

/** One entry at a time goes through all of these, so that its parsed HTML is soon out of memory. */
export function complete(run: Run, entries: PendingEntry[], tools: EntryTools): Promise<void> {
  return eachValid(
    entries,
    (entry) => render(run, entry, tools.render),
    (entry) => compute(run, entry),
    tools.finish,
    checkStorable,
  );
}
