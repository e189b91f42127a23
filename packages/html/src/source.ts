import { type Data, defineSource, type Source, type SourceContext } from '@loadstar/core/live';
import { type Crawl, type RobotsCache, startCrawl } from './crawl/crawl.ts';
import { goneCheckOf } from './crawl/gone.ts';
import { readDetails, readItems } from './crawl/items.ts';
import { readFinalPage } from './crawl/refresh.ts';
import { emptyListWarnings, type HtmlEntry, toEntries, toEntry } from './entries/entries.ts';
import { createIds } from './entries/ids.ts';
import { listedIds } from './entries/listed-ids.ts';
import { linkSelector, readDetailPage, readListPage } from './extract/records.ts';
import { htmlChecks } from './options/checks.ts';
import type { HtmlFields } from './options/fields.ts';
import { type AnyHtmlOptions, configuredUrls } from './options/options.ts';
import type { PageReply } from './page/page.ts';

/** A build reads robots.txt for each load. A live loader is given `robots` to keep it in, between its loads. */
export function htmlSource(given: object, robots?: RobotsCache): Source<HtmlFields, Data> {
  // Core checks the options later, with the checks of this source.
  const options = (typeof given === 'object' && given ? given : {}) as AnyHtmlOptions;
  const { entryUrl } = options;
  const crawlOf = (context: SourceContext): Crawl => startCrawl(options, context, robots);
  return defineSource<HtmlFields, Data>({
    name: 'html',
    url: configuredUrls(options),
    imageOrigins: options.origins,
    options: htmlChecks(options),
    async load(context) {
      const crawl = crawlOf(context);
      const items = await readItems(crawl, context);
      const details = await readDetails(items, crawl, context);
      const entries = toEntries(items, details, createIds(options));
      for (const warning of emptyListWarnings(entries, options)) context.warn(warning, { kind: 'empty-list-field' });
      return entries;
    },
    loadEntry: entryUrl ? (id, context) => readEntry(id, entryUrl, crawlOf(context), context) : undefined,
    listIds: entryUrl && !options.unlisted ? (context) => listedIds(crawlOf(context), context) : undefined,
  });
}

async function readEntry(
  id: string,
  template: string,
  { options, requestOptions }: Crawl,
  { http, warn }: SourceContext,
): Promise<HtmlEntry | undefined> {
  const ids = createIds(options);
  const url = ids.pageOf(id, template);
  if (!url) return undefined;
  const request = { ...requestOptions, allow: [404, 410] };
  const { detail, fields = {} } = options;
  const unlessGone = (page: PageReply): PageReply => {
    if (detail || !options.items) goneCheckOf(options)(page, url);
    return page;
  };

  if (!detail) {
    const parse = (page: PageReply) => readListPage(unlessGone(page), url, { ...options, allowEmpty: true }, warn);
    const { body } = await readFinalPage(http, url, parse, request);
    const entries = body?.items.map((item) => toEntry(item, undefined, ids)) ?? [];
    return entries.find((entry) => String(entry.id) === id) ?? entries.find((entry) => entry.id === undefined);
  }

  const parse = (page: PageReply) => readDetailPage(unlessGone(page), detail, options, warn);
  const { body } = await readFinalPage(http, url, parse, request);
  if (!body) return undefined;
  // Of the list's fields, only the link to this page is known.
  const link = typeof detail.url === 'string' ? linkSelector(detail.url) : detail.url;
  const links = Object.keys(fields).filter((name) => fields[name] === link);
  const data = Object.fromEntries(links.map((name) => [name, url.origin + url.pathname + url.search]));
  const absent = Object.keys(fields).filter((name) => !(name in data || name in body.data));
  const idNeedsList = typeof options.id === 'function' ? absent.length > 0 : absent.includes(options.id ?? '');
  const item = { data, html: undefined, problems: [], location: body.location, sourceLength: 0, url, hasDetail: true };
  return toEntry(item, body, idNeedsList ? { ...ids, of: () => ({ id }) } : ids);
}
