import type { Data, EntrySchema, LoaderOptions, RemoteOptions } from '@loadstar/core/live';
import type { ContentField, FieldFunction, Fields, Scraped } from './fields.ts';

type Address = string | URL;

/** Where a page has a link: `'selector'` for its `href`, `'selector@attribute'`, `'@attribute'` or a function. */
export type Link = string | FieldFunction<string | URL | null | undefined>;

export interface DetailOptions<Detail = Fields> {
  /** The item's link to its own page. */
  url: Link;
  /** Read from that page. They win over the item's fields of the same name. */
  fields?: (Detail & Fields) | undefined;
  /** The part of that page that `render(entry)` shows. */
  content?: ContentField | undefined;
}

export interface SitemapOptions {
  /** A sitemap or an index of them, in XML or plain text, gzipped or not. */
  url: Address | readonly Address[];
  /**
   * Which pages to read: those whose path starts with a string, or matches an expression, or that a function accepts.
   * @default all
   */
  include?: string | RegExp | ((url: URL) => boolean) | undefined;
}

export interface HtmlSourceOptions<Own = Fields, Detail = Fields> {
  /** One page, or several whose entries are joined. */
  url?: Address | readonly Address[] | undefined;
  /** Supplies the pages in place of `url`. A page whose `lastmod` is unchanged is not requested again. */
  sitemap?: Address | readonly Address[] | SitemapOptions | undefined;
  /**
   * A selector for the elements that are entries.
   * @default the page is one entry
   */
  items?: string | undefined;
  /**
   * Lets `items` match nothing, or a sitemap list nothing. An empty page then ends the paging.
   * @default false
   */
  allowEmpty?: boolean | undefined;
  /**
   * The link to the next page of the list. Of several matches, the first that leads to new items is followed. `false`
   * reads only the pages that you name, even if the list goes on.
   * @default with `items`, the link that has `rel=next`
   */
  next?: Link | false | undefined;
  /** What to read from each item. They type `entry.data`. */
  fields?: (Own & Fields) | undefined;
  /** The part of the item that `render(entry)` shows. */
  content?: ContentField | undefined;
  /** Follows a link from each item, and reads more there. */
  detail?: DetailOptions<Detail> | undefined;
  /**
   * The name of a field, or a function of the data and of the entry's page. A URL becomes its path, as the default
   * does. Write a function below `fields` and `detail`.
   * @default the path of the detail page, or of the page itself: `courses/astro`
   */
  id?:
    | NoInfer<(keyof Own | keyof Detail) & string>
    | ((data: NoInfer<Scraped<Own, Detail>>, page: { url: URL }) => string | number | URL | undefined)
    | undefined;
  /**
   * The language in which numbers and dates are read, such as `'fr'` or `'en-GB'`.
   * @default the page's `lang`
   */
  locale?: string | undefined;
  /**
   * The zone of a time that names none, such as `'Europe/Paris'`. A date with no time is always midnight in UTC.
   * @default such a time is an error
   */
  timeZone?: string | undefined;
  /**
   * `false` ignores robots.txt. It is for your own site.
   * @default true
   */
  robots?: boolean | undefined;
  /**
   * Its first word is the name that is looked up in robots.txt.
   * @default 'Loadstar (Astro content loader)'
   */
  userAgent?: string | undefined;
  /**
   * Milliseconds between requests to one host. A longer `Crawl-delay` wins.
   * @default 0
   */
  delay?: number | undefined;
  /** Further origins to which links and redirects may lead. They do not get `headers`. */
  origins?: readonly Address[] | undefined;
  /**
   * Live: the URL of one entry's page, with `{id}` in its path or query. With `detail` it is the detail page, so the
   * fields that only the list has are absent.
   */
  entryUrl?: string | undefined;
  /**
   * Live: serves any page that fits `entryUrl`, whether the list has its id or not.
   * @default false
   */
  unlisted?: boolean | undefined;
}

export type HtmlOptions<Own, Detail, Schema extends EntrySchema, Computed, Added> = HtmlSourceOptions<Own, Detail> &
  LoaderOptions<Schema, Computed, Added> &
  RemoteOptions;

/** The options as the source sees them, whatever their fields. */
export type AnyHtmlOptions = Omit<HtmlSourceOptions, 'id'> &
  RemoteOptions & { id?: string | ((data: Data, page: { url: URL }) => unknown) | undefined };

export function sitemapOf({ sitemap }: AnyHtmlOptions): SitemapOptions | undefined {
  if (!sitemap) return undefined;
  return typeof sitemap === 'object' && 'url' in sitemap ? sitemap : { url: sitemap };
}

/** The addresses that the user gave, whose origins the loader trusts. */
export function configuredUrls(options: AnyHtmlOptions): Address[] {
  return [options.url ?? [], sitemapOf(options)?.url ?? [], options.entryUrl ?? []].flat();
}
