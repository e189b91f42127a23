import { type Data, type EntryData, type EntrySchema, type TypedLiveLoader, toLiveLoader } from '@loadstar/core/live';
import { withToken } from './api.ts';
import type { ContentfulFields } from './fields.ts';
import type { ContentfulOptions } from './options.ts';
import { contentfulSource } from './source.ts';

// Bundlers include the peer only if it is named literally, and allow it to be missing only if they see the `catch`.
// https://github.com/vitejs/vite/blob/v8.4.4/packages/vite/src/node/plugins/resolve.ts
const importRenderer = (): unknown =>
  import('@contentful/rich-text-html-renderer').catch((error) => Promise.reject(error));

/**
 * Loads the entries of one Contentful content type at request time.
 *
 * @example
 * const posts = defineLiveCollection({
 *   loader: liveContentfulLoader({ space: 'abc123', accessToken: () => getSecret('TOKEN'), contentType: 'post' }),
 * });
 */
export function liveContentfulLoader<Schema extends EntrySchema = EntrySchema<Data>, Computed = unknown>(
  options: ContentfulOptions<Schema, Computed>,
): TypedLiveLoader<NoInfer<EntryData<Schema, Computed, ContentfulFields>>> {
  return toLiveLoader(contentfulSource(options, importRenderer), withToken(options));
}
