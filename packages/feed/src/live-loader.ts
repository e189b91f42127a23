import { type EntryData, type EntrySchema, type TypedLiveLoader, toLiveLoader } from '@loadstar/core/live';
import type { FeedFields, FeedItem } from './fields.ts';
import type { FeedOptions } from './options.ts';
import { feedSource } from './source.ts';

/**
 * Loads the items of RSS, Atom, RDF and JSON feeds at request time.
 * @example
 * const news = defineLiveCollection({ loader: liveFeedLoader({ url: 'https://example.com/feed.xml', maxAge: 300 }) });
 */
export function liveFeedLoader<Schema extends EntrySchema = EntrySchema<FeedItem>, Computed = unknown>(
  options: FeedOptions<Schema, Computed>,
): TypedLiveLoader<NoInfer<EntryData<Schema, Computed, FeedFields>>> {
  return toLiveLoader(feedSource(options), options);
}
