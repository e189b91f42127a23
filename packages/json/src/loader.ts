import { type Data, type EntryData, type EntrySchema, type TypedLoader, toLoader } from '@loadstar/core';
import { memoInCache } from './entries/html-cache.ts';
import { memoInMemory, type OpenMemo } from './entries/html-field.ts';
import type { JsonFields } from './fields.ts';
import type { AsData, JsonOptions } from './options.ts';
import { probeJson } from './probe.ts';
import { jsonSource } from './source.ts';

/**
 * Loads a collection from a JSON API at build time.
 *
 * @example
 * const posts = defineCollection({
 *   loader: jsonLoader({ url: 'https://api.example.com/posts', items: 'data', content: { markdown: 'body' } }),
 * });
 */
export function jsonLoader<
  Item = Data,
  Raw = Item,
  Schema extends EntrySchema = EntrySchema<AsData<Raw>>,
  Computed = unknown,
  Summary = Data,
>(
  options: JsonOptions<Item, Raw, Schema, Computed, JsonFields, Summary>,
): TypedLoader<NoInfer<EntryData<Schema, Computed, JsonFields>>> {
  // A storage of the user's own may refuse a value of that size, and would then be left alone for the replies too.
  const openMemo: OpenMemo = options?.cache ? memoInMemory() : (context) => memoInCache(context, options);
  return toLoader(jsonSource(options, openMemo), options);
}

// The command cannot import this package, and has only its public entry points to find this by.
Object.defineProperty(jsonLoader, Symbol.for('loadstar.probe'), { value: probeJson });
