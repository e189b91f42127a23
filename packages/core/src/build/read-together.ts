import type { SourceContext } from '../contract/source.ts';
import type { Relate } from '../contract/source-entry.ts';
import { isOutage, LoaderError } from '../errors/loader-error.ts';
import { type AnySource, type Batch, findAll } from '../pipeline/find.ts';
import type { PendingEntry } from '../pipeline/pending-entry.ts';
import type { Renderer } from '../pipeline/render.ts';
import type { Reading, SourceReader } from '../pipeline/source-reader.ts';
import { copyOf } from '../text/nesting.ts';

/** What the steps need of the source that an entry comes from. */
export interface EntryTools {
  render: Renderer;
  /** Runs the collection's own schema, finds the entry's images and module, and keeps its render. */
  finish(entry: PendingEntry): Promise<void>;
}

/** One source of a collection, in one load. */
export interface OpenSource extends EntryTools {
  source: AnySource;
  reader: SourceReader;
}

export type CollectionSteps = (batch: Batch, warn: SourceContext['warn'], tools: EntryTools) => Promise<PendingEntry[]>;

/** What one source has found. Its reading waits, with its connection open, until all the others have theirs. */
interface Found {
  batch: Batch;
  warn: SourceContext['warn'];
  tools: EntryTools;
  resolve(entries: PendingEntry[]): void;
  reject(error: unknown): void;
}

/**
 * Reads the sources of one collection. Each has its own credentials, cache, sanitising and fallback in an outage. Their
 * entries go through the steps together, so that there is one report, and all are related before any is rendered.
 */
export async function readTogether(sources: OpenSource[], steps: CollectionSteps): Promise<Reading<PendingEntry[]>> {
  const [only] = sources;
  if (only && sources.length === 1) {
    return only.reader.read(
      (context) => findAll(only.source, context),
      (batch, warn) => steps(batch, warn, only),
    );
  }
  const waiting: (Found | undefined)[] = sources.map(() => undefined);
  /** The first source to fail, whose error is that of all, and what the others are stopped with. */
  let failure: { index: number; reason: unknown } | undefined;

  function fail(index: number, reason: unknown): void {
    if (failure) return;
    failure = { index, reason };
    for (const found of waiting) found?.reject(reason);
  }

  async function runSteps(all: Found[]): Promise<void> {
    const outages = new Map<unknown, Found>();
    try {
      const entries = await runAsOne(all, steps, outages);
      for (const found of all) found.resolve(entries);
    } catch (error) {
      const down = outages.get(error);
      if (!down) return fail(0, error);
      // It went down between its pages and their images. It comes back with its last result, or fails.
      waiting[waiting.indexOf(down)] = undefined;
      down.reject(error);
    }
  }

  async function read(open: OpenSource, index: number): Promise<Reading<PendingEntry[]>> {
    const join = (batch: Batch, warn: Found['warn']): Promise<PendingEntry[]> =>
      new Promise((resolve, reject) => {
        if (failure) return reject(failure.reason);
        waiting[index] = { batch, warn, tools: open, resolve, reject };
        if (waiting.every((found) => found !== undefined)) void runSteps([...waiting]);
      });
    try {
      return await open.reader.read((context) => findAll(open.source, context), join);
    } catch (error) {
      // The others must not take this for an outage of their own.
      fail(index, new LoaderError('PARSE_ERROR', 'Another source has failed', { hint: 'See its error.' }));
      throw error;
    }
  }

  const reads = sources.map(read);
  await Promise.allSettled(reads);
  if (failure) await reads[failure.index];
  const readings = await Promise.all(reads);
  return {
    value: readings[0]?.value ?? [],
    checkedAt: Math.min(...readings.map(({ checkedAt }) => checkedAt)),
    isStale: readings.some(({ isStale }) => isStale),
  };
}

/** Runs the steps on one batch of all entries. `outages` learns which source each outage came from. */
function runAsOne(all: Found[], steps: CollectionSteps, outages: Map<unknown, Found>): Promise<PendingEntry[]> {
  async function inSource<Value>(found: Found, step: (found: Found) => Value | Promise<Value>): Promise<Value> {
    try {
      return await step(found);
    } catch (error) {
      if (isOutage(error)) outages.set(error, found);
      throw error;
    }
  }

  const relate: Relate<unknown> = async (valid) => {
    let end = 0;
    const relations = all.map(async (found) => {
      const start = end;
      end += found.batch.entries.length;
      const own = valid.flatMap((entry) =>
        entry.index >= start && entry.index < end ? { ...entry, index: entry.index - start } : [],
      );
      const related = await inSource(found, ({ batch }) => batch.relate?.(own) ?? own.map((from) => ({ from })));
      return related.map((one) => ({ ...one, from: { ...one.from, index: one.from.index + start } }));
    });
    return (await Promise.all(relations)).flat();
  };

  const owners = new Map(all.flatMap((found) => found.batch.entries.map(({ origin }) => [origin, found])));
  const ownerOf = ({ origin }: PendingEntry): Found => owners.get(origin) as Found;
  // Copies, since the steps change them, and may run again after an outage.
  const entries = all.flatMap(({ batch }) => batch.entries.map((entry) => ({ ...entry, data: copyOf(entry.data) })));
  return steps({ entries, relate }, (all[0] as Found).warn, {
    render: (content, entry) => inSource(ownerOf(entry), ({ tools }) => tools.render(content, entry)),
    finish: (entry) => inSource(ownerOf(entry), ({ tools }) => tools.finish(entry)),
  });
}
