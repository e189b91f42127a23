import { type EntryData, type EntrySchema, type Source, type TypedLiveLoader, toLiveLoader } from '@loadstar/core/live';
import { RobotsCache } from './crawl/crawl.ts';
import type { Fields, HtmlFields, NoFields, Scraped, ScrapedAlone } from './options/fields.ts';
import type { HtmlOptions, Link } from './options/options.ts';
import { withZonedSchema } from './options/zoned-schema.ts';
import { htmlSource } from './source.ts';

/** An entry that is fetched alone has no known place in the list. */
type Added<EntryUrl> = EntryUrl extends string ? Partial<HtmlFields> : HtmlFields;

/** Nor, if its page is a detail page, has it the fields of the list. */
type LiveData<Own, Detail, EntryUrl, DetailUrl> = [EntryUrl, DetailUrl] extends [string, Link]
  ? ScrapedAlone<Own, Detail>
  : Scraped<Own, Detail>;

/**
 * Scrapes a collection from web pages at request time.
 * @example
 * const courses = defineLiveCollection({
 *   loader: liveHtmlLoader({ sitemap: 'https://example.com/sitemap.xml', fields: { title: 'h1' }, maxAge: 300 }),
 * });
 */
export function liveHtmlLoader<
  const Own extends Fields = NoFields,
  const Detail extends Fields = NoFields,
  EntryUrl extends string | undefined = undefined,
  DetailUrl extends Link | undefined = undefined,
  Schema extends EntrySchema = EntrySchema<LiveData<Own, Detail, EntryUrl, DetailUrl>>,
  Computed = unknown,
>(
  options: { entryUrl?: EntryUrl; detail?: { url: DetailUrl } | undefined } & HtmlOptions<
    Own,
    Detail,
    Schema,
    Computed,
    NoInfer<Added<EntryUrl>>
  >,
): TypedLiveLoader<NoInfer<EntryData<Schema, Computed, Added<EntryUrl>>>> {
  const source = htmlSource(options, new RobotsCache()) as Source<Added<EntryUrl>, unknown>;
  return toLiveLoader(source, withZonedSchema(options));
}
