import type { LiveDataCollection, LiveDataEntry } from 'astro';
import * as z from 'zod';
import type { Data, Rendered } from '../contract/entry.ts';
import type { Checks, EntryData, EntrySchema, LoaderOptions } from '../contract/options.ts';
import type { RemoteOptions } from '../contract/remote-options.ts';
import type { Source } from '../contract/source.ts';
import { LoaderError } from '../errors/loader-error.ts';
import { redactError } from '../errors/redact.ts';
import { optionsError } from '../options/check.ts';
import { checksOf, settingsOf } from '../options/settings.ts';
import type { AnySource } from '../pipeline/find.ts';
import type { PendingEntry } from '../pipeline/pending-entry.ts';
import { isValid } from '../pipeline/run.ts';
import { isRecord, mapLeaves } from '../text/nesting.ts';
import { Answers } from './answer.ts';
import { collectionTag, entryTags } from './cache-tags.ts';
import { type LiveQuery, listRequestReader, type Previewing, readEntryRequest } from './query.ts';
import { liveReader } from './reader.ts';
import type { Result } from './results.ts';
import { WHOLE_LIST } from './sources.ts';

/** A loader for `defineLiveCollection`. Its methods never throw. Astro 5 gives them no `collection`. */
export interface TypedLiveLoader<EntryData, Filter = unknown, Lookup = never> {
  name: string;
  loadCollection(context: {
    filter?: LiveQuery<EntryData> & Partial<Filter>;
    collection?: string;
  }): Promise<LiveDataCollection<Extract<EntryData, object>> | { error: LoaderError }>;
  loadEntry(context: {
    filter: ({ id: string } | Lookup) & Previewing;
    collection?: string;
  }): Promise<LiveDataEntry<Extract<EntryData, object>> | undefined | { error: LoaderError }>;
}

/**
 * Makes a live loader of a source.
 * @example
 * defineLiveCollection({ loader: toLiveLoader(recipes, { maxAge: 60 }) });
 */
export function toLiveLoader<Fields, Raw, Filter, Schema extends EntrySchema = EntrySchema<Raw>, Computed = unknown>(
  source: Source<Fields, Raw, Filter>,
  options: LoaderOptions<Schema, Computed, NoInfer<Fields>> & RemoteOptions = {},
): TypedLiveLoader<NoInfer<EntryData<Schema, Computed, Fields>>, NoInfer<Filter>> {
  const unset = checkOptions(source as AnySource, options);
  const settings = settingsOf(source, options, 'live');
  const read = liveReader(source as AnySource, settings);
  const answers = new Answers(source as AnySource, settings, read);
  const lookupSchema = source.lookup && z.strictObject(source.lookup.keys);
  const readListRequest = listRequestReader(source.filters as Checks | undefined, settings.drafts);

  async function guarded<Value>(work: () => Promise<Value>): Promise<Value | { error: LoaderError }> {
    try {
      return unset ? { error: unset } : await work();
    } catch (error) {
      return { error: LoaderError.is(error) ? error : redactError(error, source.name) };
    }
  }

  const loader: TypedLiveLoader<Data> = {
    name: `loadstar-${source.name}`,
    loadCollection: (context) =>
      guarded(async () => {
        const name = context?.collection ?? source.name;
        const request = readListRequest(name, context?.filter);
        const { entries, total, result } = await answers.to(request);
        request.onTotal?.(total);
        if (request.isPreview) return { entries: entries.map(publish) };
        const cacheHint = { tags: [collectionTag(name)], lastModified: new Date(result.lastModified) };
        return { entries: publishWithHints(entries, result, name), cacheHint };
      }),
    loadEntry: (context) =>
      guarded(async () => {
        const name = context.collection ?? source.name;
        const { wanted, isPreview } = readEntryRequest(context.filter, lookupSchema, settings.drafts);
        const result = await read(name, 'id' in wanted && !source.loadEntry ? WHOLE_LIST : wanted, { isPreview });
        const entry = 'id' in wanted ? result?.byId.get(wanted.id) : result?.entries[0];
        if (!result || !entry) return undefined;
        await result.finish([entry]);
        if (!isValid(entry)) return undefined;
        return isPreview ? publish(entry) : publishWithHints([entry], result, name)[0];
      }),
  };
  return { ...loader, ...(options.descriptors && { descriptors: options.descriptors }) } as never;
}

/**
 * A build evaluates the live config too, often without the server's environment. So an option that is given as
 * `undefined` is an error for each request, which this returns. Any other mistake is thrown at once.
 */
function checkOptions(source: AnySource, options: unknown): LoaderError | undefined {
  const checks = checksOf(source);
  const error = optionsError(`The ${source.name} loader`, options, checks);
  if (!error) return undefined;
  const lenient = Object.entries(checks).map(([name, check]) => [
    name,
    isRecord(options) && name in options ? check.optional() : check,
  ]);
  if (optionsError(source.name, options, Object.fromEntries(lenient))) throw error;
  return error;
}

function publishWithHints(entries: PendingEntry[], result: Result, name: string): LiveDataEntry<Data>[] {
  const ownTags = entryTags(name, entries);
  const commonTag = collectionTag(name);
  return entries.map((entry, position) => ({
    ...publish(entry),
    cacheHint: {
      tags: [commonTag, ownTags[position] as string],
      lastModified: new Date(entry.lastModified ?? result.lastModified),
    },
  }));
}

// A copy, so that a page that sorts or edits what it gets does not change it for the next visitor.
function publish({ id, data, rendered }: PendingEntry): LiveDataEntry<Data> {
  return {
    id,
    data: copy(data),
    ...(rendered && { rendered: copy({ html: rendered.html, metadata: metadataOf(rendered) }) }),
  };
}

function metadataOf({ headings, frontmatter }: Rendered): Data {
  return frontmatter ? { headings, frontmatter } : { headings };
}

function copy<Value>(value: Value): Value {
  return mapLeaves(value, (leaf) => {
    if (typeof leaf !== 'object') return leaf;
    if (leaf instanceof Date) return new Date(leaf);
    if (leaf instanceof URL) return new URL(leaf);
    if (leaf instanceof RegExp) return new RegExp(leaf);
    if (leaf instanceof Set) return new Set(copy([...leaf]));
    return leaf instanceof Map ? new Map(copy([...leaf])) : leaf;
  });
}
