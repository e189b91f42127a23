import { recordRefusal } from '@loadstar/core/internal';
import { displayUrl, LoaderError, type SourceContext } from '@loadstar/core/live';
import { type Item, type PageRecord, readDetailPage } from '../extract/records.ts';
import { type SitemapOptions, sitemapOf } from '../options/options.ts';
import { pageUrl } from '../page/attributes.ts';
import type { PageReply } from '../page/page.ts';
import { amongStarts, readList } from '../paging/list.ts';
import type { Crawl } from './crawl.ts';
import { goneCheckOf } from './gone.ts';
import { readFinalPage } from './refresh.ts';
import { type Listed, readSitemaps } from './sitemap.ts';

/** The items of all lists, without their detail pages. */
export async function readItems(crawl: Crawl, context: SourceContext): Promise<Item[]> {
  const sitemap = sitemapOf(crawl.options);
  if (!sitemap) return itemsOfUrls(crawl, context);
  return itemsOfPages(await pagesOfSitemap(sitemap, crawl, context), crawl, context);
}

async function itemsOfUrls(crawl: Crawl, context: SourceContext): Promise<Item[]> {
  const addresses = [...new Set([crawl.options.url ?? []].flat().map((url) => String(pageUrl(new URL(url).href))))];
  const isStart = amongStarts(addresses.map((address) => new URL(address)));
  const read = (address: string, part: SourceContext) => readList({ url: new URL(address) }, isStart, crawl, part);
  // Outside `parts`, an outage of the list replays the whole load, so that its detail pages are not tried one by one.
  if (addresses.length === 1) return read(addresses[0] as string, context);
  return (await context.parts(addresses, read)).flat();
}

export async function pagesOfSitemap(sitemap: SitemapOptions, crawl: Crawl, context: SourceContext): Promise<Listed[]> {
  const { pages, total } = await readSitemaps(sitemap, context, crawl.requestOptions);
  if (pages.length > 0 || crawl.options.allowEmpty) return pages;
  const fault = total === 0 ? 'lists no page' : `lists no page that "include" accepts, of ${total}`;
  throw new LoaderError('PARSE_ERROR', `${[sitemap.url].flat().map(displayUrl).join(', ')} ${fault}`, {
    hint: 'If that may be so, set allowEmpty: true.',
  });
}

/** The items of a sitemap's pages. */
export async function itemsOfPages(pages: Listed[], crawl: Crawl, context: SourceContext): Promise<Item[]> {
  const byAddress = new Map(pages.map((page) => [page.url.href, page]));
  const isStart = amongStarts(pages.map(({ url }) => url));
  const read = (address: string, part: SourceContext): Promise<Item[]> => {
    const page = byAddress.get(address) ?? { url: new URL(address) };
    return readList(page, isStart, crawl, part).catch(async (error) => [
      { ...(await refusedPage(error, address, part)), url: page.url, hasDetail: false },
    ]);
  };
  return (await context.parts([...byAddress.keys()], read, { discovered: true })).flat();
}

/** Each detail page once, by its URL. One that is gone is absent. */
export async function readDetails(
  items: Item[],
  { options, requestOptions }: Crawl,
  context: SourceContext,
): Promise<Map<string, PageRecord>> {
  const { detail } = options;
  if (!detail) return new Map();
  const addresses = new Set(items.filter((item) => item.hasDetail).map((item) => item.url.href));
  const checkGone = goneCheckOf(options, new Set(items.flatMap((item) => item.listedAt ?? [])));
  const read = async (address: string, part: SourceContext) => {
    const parse = (page: PageReply): PageRecord => {
      checkGone(page, new URL(address));
      return readDetailPage(page, detail, options, part.warn);
    };
    const record = await readFinalPage(part.http, address, parse, requestOptions).then(
      ({ body }) => body,
      (error) => refusedPage(error, address, part),
    );
    return [address, record] as const;
  };
  return new Map(await context.parts([...addresses], read, { discovered: true }));
}

/** A page that may not be requested makes only its own entry invalid. */
async function refusedPage(error: unknown, address: string, part: SourceContext): Promise<PageRecord> {
  const problem = await recordRefusal(error, part);
  return { data: {}, html: undefined, problems: [problem], location: { place: displayUrl(address) }, sourceLength: 0 };
}
