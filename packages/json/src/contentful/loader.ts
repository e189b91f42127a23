import { createRequire } from 'node:module';
import { type Data, type EntryData, type EntrySchema, type TypedLoader, toLoader } from '@loadstar/core';
import { withToken } from './api.ts';
import type { ContentfulFields } from './fields.ts';
import type { ContentfulOptions } from './options.ts';
import { RENDERER } from './rich-text.ts';
import { contentfulSource } from './source.ts';

// Not `import()`: Astro 5 has closed Vite's module runner by the time it calls `load()`.
// https://github.com/withastro/astro/blob/astro@5.18.2/packages/astro/src/core/sync/index.ts
const importRenderer = (): unknown => createRequire(import.meta.url)(RENDERER);

/**
 * Loads the entries of one Contentful content type at build time.
 *
 * @example
 * const posts = defineCollection({
 *   loader: contentfulLoader({ space: 'abc123', accessToken: import.meta.env.CONTENTFUL_TOKEN, contentType: 'post' }),
 * });
 */
export function contentfulLoader<Schema extends EntrySchema = EntrySchema<Data>, Computed = unknown>(
  options: ContentfulOptions<Schema, Computed>,
): TypedLoader<NoInfer<EntryData<Schema, Computed, ContentfulFields>>> {
  return toLoader(contentfulSource(options, importRenderer), withToken(options));
}
