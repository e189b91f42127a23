import type { LiveDataCollection, LiveDataEntry } from 'astro';
import * as z from 'zod';
import type { Data } from '../contract/entry.ts';
import type { Checks, EntryData, EntrySchema, LoaderOptions } from '../contract/options.ts';
import type { RemoteOptions } from '../contract/remote-options.ts';
import type { Source } from '../contract/source.ts';
import { LoaderError } from '../errors/loader-error.ts';
import { redactError } from '../errors/redact.ts';
import { optionsError } from '../options/check.ts';
import { checksOf, settingsOf } from '../options/settings.ts';
import type { AnySource } from '../pipeline/find.ts';
import type { PendingEntry } from '../pipeline/pending-entry.ts';
import { isRecord, mapLeaves } from '../text/nesting.ts';
import { type LiveQuery, queryReader, select, targetOf } from './query.ts';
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
    filter: { id: string } | Lookup;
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
  const read = liveReader(source as AnySource, settingsOf(source, options, 'live'));
  const lookupSchema = source.lookup && z.strictObject(source.lookup.keys);
  const readQuery = queryReader(source.filters as Checks | undefined);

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
        const { query, filter } = readQuery(context?.filter);
        const result = (await read(name, { filter })) as Result;
        return {
          entries: select(result.entries, query).map((entry) => publish(entry, result, name)),
          cacheHint: { tags: [tag(name)], lastModified: new Date(result.lastModified) },
        };
      }),
    loadEntry: (context) =>
      guarded(async () => {
        const name = context.collection ?? source.name;
        const wanted = targetOf(context.filter, lookupSchema);
        const result = await read(name, 'id' in wanted && !source.loadEntry ? WHOLE_LIST : wanted);
        if (!result) return undefined;
        const entry = 'id' in wanted ? result.byId.get(wanted.id) : result.entries[0];
        return entry && publish(entry, result, name);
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

// Tags end up in response headers.
function tag(text: string): string {
  return encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd'));
}

// A copy, so that a page that sorts or edits what it gets does not change it for the next visitor.
function publish(
  { id, data, rendered, lastModified }: PendingEntry,
  result: Result,
  name: string,
): LiveDataEntry<Data> {
  return {
    id,
    data: copy(data),
    ...(rendered && { rendered: copy({ html: rendered.html, metadata: { headings: rendered.headings } }) }),
    cacheHint: {
      tags: [tag(name), `${tag(name)}:${tag(id)}`],
      lastModified: new Date(lastModified ?? result.lastModified),
    },
  };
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
