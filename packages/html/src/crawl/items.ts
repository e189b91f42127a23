import { displayUrl, LoaderError, type SourceContext } from '@loadstar/core/live';
import type { Item } from '../extract/records.ts';
import { type SitemapOptions, sitemapOf } from '../options/options.ts';
import { amongStarts, readList } from '../paging/list.ts';
import { pageUrl } from '../paging/next-links.ts';
import { type Crawl, refusal } from './pages.ts';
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
  // An only list is no part of its own: while it is down, its detail pages are not tried one by one.
  if (addresses.length === 1) return read(addresses[0] as string, context);
  return (await context.parts(addresses, read)).flat();
}

export async function pagesOfSitemap(sitemap: SitemapOptions, crawl: Crawl, context: SourceContext): Promise<Listed[]> {
  const { pages, total } = await readSitemaps(sitemap, context, crawl.manners);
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
      { ...(await refusal(error, address, part)), url: page.url, hasDetail: false },
    ]);
  };
  return (await context.parts([...byAddress.keys()], read, { discovered: true })).flat();
}
