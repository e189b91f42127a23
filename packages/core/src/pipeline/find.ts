import type { Data } from '../contract/entry.ts';
import type { CountedEntries, RelatedEntries, Source, SourceContext } from '../contract/source.ts';
import type { Relate, SourceEntry } from '../contract/source-entry.ts';
import { isNotFound } from '../errors/loader-error.ts';
import { type PendingEntry, toPendingEntry } from './pending-entry.ts';

export type AnySource = Source<unknown, unknown>;

/** What a source has found, in its own order. */
export interface Batch {
  entries: PendingEntry[];
  relate?: Relate<unknown> | undefined;
  /** Live: the size of the list that these are a part of, if the source has told it. */
  total?: number | undefined;
}

export async function findAll(source: AnySource, context: SourceContext): Promise<Batch> {
  const found = await source.load(context);
  if (isRelated(found)) return relatedBatch(source, found);
  const entries: PendingEntry[] = [];
  const add = (entry: SourceEntry): void => {
    entries.push(toPendingEntry(entry, { place: source.name, item: entries.length + 1 }));
  };
  if (isCounted(found)) {
    for (const entry of found.entries) add(entry);
    return { entries, total: Number.isSafeInteger(found.total) ? found.total : undefined };
  }
  if (Symbol.asyncIterator in Object(found)) for await (const entry of found) add(entry);
  else if (Symbol.iterator in Object(found)) for (const entry of found as Iterable<SourceEntry>) add(entry);
  else throw new TypeError('its load() did not return a list of entries');
  return { entries };
}

/** One entry, by its id or by the source's own keys. Related entries may come with it. */
export async function findOne(
  source: AnySource,
  wanted: { id: string } | { lookup: Data },
  context: SourceContext,
): Promise<Batch> {
  try {
    const found = await ('id' in wanted
      ? source.loadEntry?.(wanted.id, context)
      : source.lookup?.load(wanted.lookup, context));
    if (isRelated(found)) return relatedBatch(source, found);
    return { entries: found ? [toPendingEntry(found, { place: source.name })] : [] };
  } catch (error) {
    if (isNotFound(error)) return { entries: [] };
    throw error;
  }
}

export function relatedBatch(source: AnySource, { entries, relate }: RelatedEntries): Batch {
  return {
    entries: entries.map((entry, index) => toPendingEntry(entry, { place: source.name, item: index + 1 }, true)),
    relate,
  };
}

function isCounted(found: unknown): found is CountedEntries {
  return Array.isArray(Object(found).entries);
}

function isRelated(found: unknown): found is RelatedEntries {
  return typeof Object(found).relate === 'function';
}
