import {
  type Data,
  type EntryData,
  type EntrySchema,
  type Source,
  type TypedLiveLoader,
  toLiveLoader,
} from '@loadstar/core/live';
import { memoInMemory } from './entries/html-field.ts';
import type { JsonFields } from './fields.ts';
import type { AsData, JsonOptions } from './options.ts';
import { jsonSource } from './source.ts';

/** An entry that is fetched alone has no known place in the list. */
type LiveFields<EntryUrl> = EntryUrl extends string | object ? Partial<JsonFields> : JsonFields;

/**
 * Loads a collection from a JSON API at request time.
 *
 * @example
 * const posts = defineLiveCollection({
 *   loader: liveJsonLoader({ url: 'https://api.example.com/posts', entryUrl: 'https://api.example.com/posts/{id}' }),
 * });
 */
export function liveJsonLoader<
  Item = Data,
  Raw = Item,
  Schema extends EntrySchema = EntrySchema<AsData<Raw>>,
  Computed = unknown,
  EntryUrl extends string | object | undefined = undefined,
  Summary = Data,
>(
  options: ({ entryUrl?: EntryUrl } | { entryBody: EntryUrl }) &
    JsonOptions<Item, Raw, Schema, Computed, NoInfer<LiveFields<EntryUrl>>, Summary>,
): TypedLiveLoader<NoInfer<EntryData<Schema, Computed, LiveFields<EntryUrl>>>> {
  return toLiveLoader(jsonSource(options, memoInMemory()) as Source<LiveFields<EntryUrl>, unknown>, options);
}
