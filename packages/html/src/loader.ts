import { type EntryData, type EntrySchema, type TypedLoader, toLoader } from '@loadstar/core';
import type { Fields, HtmlFields, NoFields, Scraped } from './options/fields.ts';
import type { HtmlOptions } from './options/options.ts';
import { withZonedSchema } from './options/zoned-schema.ts';
import { htmlSource } from './source.ts';

/**
 * Scrapes a collection from web pages at build time.
 * @example
 * const courses = defineCollection({
 *   loader: htmlLoader({ url: 'https://example.com/courses/', items: 'li.course', id: 'title', fields: { title: 'h2' } }),
 * });
 */
export function htmlLoader<
  const Own extends Fields = NoFields,
  const Detail extends Fields = NoFields,
  Schema extends EntrySchema = EntrySchema<Scraped<Own, Detail>>,
  Computed = unknown,
>(
  options: HtmlOptions<Own, Detail, Schema, Computed, HtmlFields>,
): TypedLoader<NoInfer<EntryData<Schema, Computed, HtmlFields>>> {
  return toLoader(htmlSource(options), withZonedSchema(options));
}
