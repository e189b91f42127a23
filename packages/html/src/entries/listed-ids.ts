import { type Data, LoaderError, type SourceContext } from '@loadstar/core/live';
import type { Crawl } from '../crawl/crawl.ts';
import { itemsOfPages, pagesOfSitemap, readDetails, readItems } from '../crawl/items.ts';
import type { Item } from '../extract/records.ts';
import { sitemapOf } from '../options/options.ts';
import { toEntries } from './entries.ts';
import { createIds, type Ids } from './ids.ts';

type Id = string | number;

/** The ids of all entries, from as few pages as tell them. */
export async function listedIds(crawl: Crawl, context: SourceContext): Promise<Id[]> {
  const { options } = crawl;
  const { detail, fields = {} } = options;
  const ids = createIds(options);
  const sitemap = sitemapOf(options);
  const pages = sitemap && (await pagesOfSitemap(sitemap, crawl, context));
  if (pages && !options.items && !detail && !options.next) {
    const unread = pages.map(({ url }) => ({ data: {}, url }));
    const found = idsWithout(Object.keys(fields), unread, ids);
    if (found) return found;
  }

  const items = await (pages ? itemsOfPages(pages, crawl, context) : readItems(crawl, context));
  const linked = detail ? items.filter((item) => item.hasDetail) : items;
  let found = idsWithout(Object.keys(detail?.fields ?? {}), linked, ids);
  if (!found) {
    const details = await readDetails(items, crawl, context);
    found = toEntries(items, details, ids).flatMap(({ id }) => id ?? []);
  }
  if (found.length === 0 && items[0]) throw noIdsError(items[0]);
  return found;
}

/** The ids, unless one of them is made of a field that has not been read. Only a call shows which a function uses. */
function idsWithout(unread: string[], items: { data: Data; url: URL }[], ids: Ids): Id[] | undefined {
  let usesUnread = false;
  const noteUse = (): void => {
    usesUnread = true;
  };
  const getters = Object.fromEntries(unread.map((name) => [name, { get: noteUse, enumerable: true }]));
  const found = items.flatMap(({ data, url }) => ids.of(Object.defineProperties({ ...data }, getters), url).id ?? []);
  return usesUnread ? undefined : found;
}

// Otherwise a change of the list's layout would look like a site from which every entry is gone.
function noIdsError({ location, problems: [problem] }: Item): LoaderError {
  const reason = problem ? `: ${[problem.field, problem.message].filter(Boolean).join(' ')}` : '';
  return new LoaderError('PARSE_ERROR', `No item of ${location.place} has an id${reason}`, {
    hint: "Compare the selectors with the page's source, which may have changed.",
  });
}
