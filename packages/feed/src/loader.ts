import { type EntryData, type EntrySchema, type TypedLoader, toLoader } from '@loadstar/core';
import type { FeedFields, FeedItem } from './fields.ts';
import type { FeedOptions } from './options.ts';
import { feedSource } from './source.ts';

/**
 * Loads the items of RSS, Atom, RDF and JSON feeds at build time.
 * @example
 * const news = defineCollection({ loader: feedLoader({ url: 'https://example.com/feed.xml' }) });
 */
export function feedLoader<Schema extends EntrySchema = EntrySchema<FeedItem>, Computed = unknown>(
  options: FeedOptions<Schema, Computed>,
): TypedLoader<NoInfer<EntryData<Schema, Computed, FeedFields>>> {
  return toLoader(feedSource(options), options);
}
