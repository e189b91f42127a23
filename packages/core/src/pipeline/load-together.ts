import { copyOf } from '../content/nesting.ts';
import type { Relate } from '../contract/source-entry.ts';
import { isOutage, LoaderError } from '../errors/loader-error.ts';
import { redactError } from '../errors/redact.ts';
import { type Load, type Loaded, load, type Refine } from './load.ts';
import type { PendingEntry } from './pending-entry.ts';
import type { Batch, Host } from './refine.ts';

/** What one source has found. Its load waits, with its connection open, until all the others have theirs. */
interface Found {
  batch: Batch;
  host: Host;
  refine: Refine;
  resolve(entries: PendingEntry[]): void;
  reject(error: unknown): void;
}

/**
 * Loads several sources of related entries as one collection. Each has its own credentials, cache, sanitising and
 * fallback in an outage. Their entries are refined together, by the first one's options, so that there is one report, and
 * every source has related its entries before any is rendered.
 */
export async function loadTogether(loads: Load[]): Promise<Loaded> {
  if (loads.length === 1) return load(loads[0] as Load);
  const waiting: (Found | undefined)[] = loads.map(() => undefined);
  /** The load whose outcome is that of all. */
  let failed: number | undefined;
  let failure: unknown;

  function fail(index: number, error: unknown): void {
    if (failed !== undefined) return;
    [failed, failure] = [index, error];
    for (const found of waiting) found?.reject(error);
  }

  async function refineAll(all: Found[]): Promise<void> {
    const outages = new Map<unknown, Found>();
    try {
      const entries = await refineAsOne(all, (error, found) => isOutage(error) && outages.set(error, found));
      for (const found of all) found.resolve(entries);
    } catch (error) {
      const down = outages.get(error);
      if (!down) return fail(0, error);
      // It went down between its pages and their images. It comes back with its last result, or fails.
      waiting[waiting.indexOf(down)] = undefined;
      down.reject(error);
    }
  }

  const outcomes = await Promise.allSettled(
    loads.map(async (one, index) => {
      const join: Load['join'] = (batch, host, refine) =>
        new Promise((resolve, reject) => {
          if (failed !== undefined) return reject(failure);
          waiting[index] = { batch, host, refine, resolve, reject };
          if (waiting.every((found) => found !== undefined)) void refineAll([...waiting]);
        });
      return load({ ...one, join }).catch((error) => {
        // The others must not take this for an outage of their own.
        fail(index, new LoaderError('PARSE_ERROR', 'Another source has failed', { hint: 'See its error.' }));
        throw error;
      });
    }),
  );

  // A report covers the entries of all sources, so it may hold the secrets of any.
  const redact = (error: LoaderError): LoaderError =>
    loads.reduce((clean, { source, identity }) => redactError(clean, source.name, identity.secrets), error);
  const outcome = outcomes[failed ?? 0] as PromiseSettledResult<Loaded>;
  if (outcome.status === 'rejected') throw redact(outcome.reason);
  const { entries, invalid } = outcome.value;
  if (invalid) return { ...outcome.value, invalid: { ...invalid, error: redact(invalid.error) } };
  const parts = outcomes.flatMap((one, index) =>
    one.status === 'fulfilled' ? [...one.value.parts].map(([key, part]) => [`${index} ${key}`, part] as const) : [],
  );
  const isStale = outcomes.some((one) => one.status === 'fulfilled' && one.value.isStale);
  return { entries, parts: new Map(parts), isStale };
}

/** `onError` learns which source a step was working for when it threw. */
function refineAsOne(all: Found[], onError: (error: unknown, found: Found) => void): Promise<PendingEntry[]> {
  const owners = new Map(all.flatMap((found) => found.batch.pendingEntries.map(({ origin }) => [origin, found])));
  async function inSource<Value>(found: Found, step: (found: Found) => Value | Promise<Value>): Promise<Value> {
    try {
      return await step(found);
    } catch (error) {
      onError(error, found);
      throw error;
    }
  }

  const relate: Relate<unknown> = async (valid) => {
    let end = 0;
    const relations = all.map(async (found) => {
      const start = end;
      end += found.batch.pendingEntries.length;
      const own = valid.flatMap((entry) =>
        entry.index >= start && entry.index < end ? { ...entry, index: entry.index - start } : [],
      );
      const related = await inSource(found, ({ batch }) => batch.relate?.(own) ?? own.map((from) => ({ from })));
      return related.map((one) => ({ ...one, from: { ...one.from, index: one.from.index + start } }));
    });
    return (await Promise.all(relations)).flat();
  };

  // Copies, since the steps change them, and may run again after an outage.
  const pendingEntries = all.flatMap(({ batch }) =>
    batch.pendingEntries.map((pending) => ({ ...pending, data: copyOf(pending.data) })),
  );
  const ownerOf = ({ origin }: PendingEntry): Found => owners.get(origin) as Found;
  const [first] = all as [Found];
  return first.refine(
    { pendingEntries, relate },
    {
      ...first.host,
      render: (content, pending) => inSource(ownerOf(pending), ({ host }) => host.render(content, pending)),
      finish: (pending) => inSource(ownerOf(pending), ({ host }) => host.finish?.(pending)),
    },
  );
}
