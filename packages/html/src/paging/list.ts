import { tooManyPages } from '@loadstar/core/internal';
import { LoaderError, type Reply, type SourceContext } from '@loadstar/core/live';
import type { Crawl } from '../crawl/crawl.ts';
import { goneCheckOf } from '../crawl/gone.ts';
import { readFinalPage } from '../crawl/refresh.ts';
import { type Listed, versionOf } from '../crawl/sitemap.ts';
import { type Item, type ListPage, readListPage } from '../extract/records.ts';
import type { PageReply } from '../page/page.ts';
import { withoutSession } from '../page/sessions.ts';
import { noItemsError, sameItemsError, scriptedLinkError, uncheckedError, unfollowedError } from './errors.ts';
import { LinkQueue, type NextLink } from './link-queue.ts';
import { headerLinks, type Lead, REL_NEXT } from './next-links.ts';

/** How many links may lead to nothing new, for each page of a list. */
const DEAD_ENDS = 10;
/** How servers answer for a page past the end. */
const PAST_THE_END = [400, 404, 410];
/** The errors of a page that may exist, but that the loader cannot look into. */
const UNREADABLE = ['DISALLOWED', 'UNAUTHORIZED', 'PARSE_ERROR'];

/** Whether the load reads this page anyway, as the start of another list. */
type IsStart = (url: URL) => boolean;

export function amongStarts(starts: URL[]): IsStart {
  const keyOf = (url: URL): string => withoutSession(url.href).replace(/\/(?=\?|$)/, '');
  const keys = new Set(starts.map(keyOf));
  return (url) => keys.has(keyOf(url));
}

/**
 * The items of one list, from all its pages. `next` may match the link back as well, or every page's number, so the
 * links of a page are tried in turn until one leads to new items.
 */
export async function readList(start: Listed, isStart: IsStart, crawl: Crawl, context: SourceContext): Promise<Item[]> {
  const { options } = crawl;
  const { maxPages } = context.limits;
  const pages: ListPage[] = [];
  const visited = new Set<string>();
  const signatures = new Set<string>();
  const queue = new LinkQueue();
  const wasVisited = (url: URL): boolean => visited.has(withoutSession(url.href));
  const read = ({ url, mayBeEmpty }: NextLink): Promise<Reply<ListPage>> => {
    if (visited.size === 0) return readFirstPage(start, crawl, context);
    const settings = mayBeEmpty ? { ...options, allowEmpty: true } : options;
    return requestPage({ url }, (page) => readListPage(page, url, settings, context.warn), crawl, context);
  };

  let last: Reply<ListPage> | undefined;
  let deadEnds = 0;
  // Why the list may be cut short. A later link that leads to new items clears it.
  let fault: LoaderError | undefined;
  for (let link: NextLink | undefined = { url: start.url, mayBeEmpty: false }; link; link = queue.take()) {
    const { url } = link;
    if (wasVisited(url)) continue;
    const reply = await read(link);
    const { items, next, itemKeys } = reply.body;
    const signature = itemKeys.join();
    // Past the end, many sites show the last page or the first one again, under a new address.
    if (items.length > 0 && !wasVisited(reply.url) && !signatures.has(signature)) {
      pages.push(reply.body);
      signatures.add(signature);
      queue.turnTo(url, reply.url.origin, next.addresses);
      fault = scriptedLinkError(next, reply.place, pages.length === 1);
      last = reply;
    } else {
      deadEnds++;
      if (items.length === 0 && !options.allowEmpty) fault ??= noItemsError(reply.place);
      const repeatsFirst = pages.length === 1 && signatures.has(signature) && namesLaterPage(reply.url, start.url);
      if (repeatsFirst) fault ??= sameItemsError(reply.place);
    }
    visited.add(withoutSession(url.href)).add(withoutSession(reply.url.href));
    if (Math.max(pages.length, deadEnds) > maxPages) {
      throw tooManyPages(reply.place, maxPages, 'Check that `next` matches nothing on the last page');
    }
    if (last && deadEnds > DEAD_ENDS * pages.length) throw tooManyDeadEnds(last.place);
  }
  if (fault) throw fault;

  const known = new Set(pages.flatMap((page) => page.itemKeys));
  const isUnread = ({ url }: Lead): boolean => !wasVisited(url) && !isStart(url);
  while (last) {
    const more = await findMore(last.place, last.body.leads.filter(isUnread), known, crawl, context);
    if (!more) break;
    const { lead, reply } = more;
    const isFollowed = !options.next && lead.selector === REL_NEXT && isPageOfList(lead.url);
    if (!isFollowed) throw unfollowedError(last.place, lead);
    // A pinned item is on every page, and a new one pushes another onto the next.
    const items = reply.body.items.filter((_, index) => !known.has(reply.body.itemKeys[index] as string));
    if (pages.push({ ...reply.body, items }) > maxPages)
      throw tooManyPages(reply.place, maxPages, 'To read one page, set next: false');
    for (const key of reply.body.itemKeys) known.add(key);
    visited.add(withoutSession(lead.url.href)).add(withoutSession(reply.url.href));
    last = reply;
  }
  return pages.flatMap((page) => page.items);
}

/**
 * A lead may go to more of the list, to the next chapter or post, or past the end. No address tells which, so its page
 * is read: the list goes on if that has an item which is not `known`.
 */
async function findMore(place: string, leads: Lead[], known: Set<string>, crawl: Crawl, context: SourceContext) {
  const settings = { ...crawl.options, allowEmpty: true };
  for (const [index, lead] of leads.entries()) {
    if (index === DEAD_ENDS) throw uncheckedError(place, lead, `it has more than ${DEAD_ENDS} such links`);
    const { url } = lead;
    const parse = (page: PageReply): ListPage => readListPage(page, url, settings, context.warn);
    const reply = await requestPage({ url }, parse, crawl, context, PAST_THE_END).catch((error) => {
      throw UNREADABLE.includes(error.code) ? uncheckedError(place, lead, error.message) : error;
    });
    if (reply.body?.itemKeys.some((key) => !known.has(key))) return { lead, reply };
  }
  return undefined;
}

/** A 304 need not repeat the `Link` header. Where that does the paging, it may have changed while the page has not. */
async function requestPage(
  page: Listed,
  parse: (reply: PageReply) => ListPage,
  crawl: Crawl,
  { http }: SourceContext,
  allow: number[] = [],
) {
  const request = { ...crawl.requestOptions, version: versionOf(page), allow };
  const reply = await readFinalPage(http, page.url, parse, request);
  const mayGoOn = crawl.options.next ?? crawl.options.items;
  if (!mayGoOn || !reply.assumedHeaders.includes('link')) return reply;
  const isPaged = ['next', 'prev'].some((rel) => headerLinks(reply, rel).length > 0);
  return isPaged ? readFinalPage(http, page.url, parse, { ...request, revalidate: false }) : reply;
}

function readFirstPage(start: Listed, crawl: Crawl, context: SourceContext): Promise<Reply<ListPage>> {
  const { options } = crawl;
  const parse = (page: PageReply): ListPage => {
    // Without `items`, the page is itself the entry. A named `/?lang=fr` may well lead to `/`.
    const namesHome = !options.sitemap && start.url.pathname === '/';
    if (!options.items && !namesHome) goneCheckOf(options)(page, start.url);
    const list = readListPage(page, start.url, options, context.warn, true);
    // Among a sitemap's pages, an empty one is only an invalid entry.
    if (!list.isBlank || (options.sitemap && !options.items)) return list;
    throw new LoaderError('PARSE_ERROR', `${page.place} is an empty page`, {
      hint: 'Check the URL. If scripts fill the page, read the API that they call, with jsonLoader.',
    });
  };
  return requestPage(start, parse, crawl, context);
}

function tooManyDeadEnds(place: string): LoaderError {
  const message = `\`next\` matches more than ${DEAD_ENDS} links a page that lead to no new items, as on ${place}`;
  return new LoaderError('LIMIT_EXCEEDED', message, { hint: 'Narrow `next` to the one link that leads on.' });
}

/** Manuals and blogs also give `rel=next` to their next chapter or post, whose address has no number or cursor. */
function isPageOfList({ pathname, search }: URL): boolean {
  const name = pathname.split('/').findLast((part) => part !== '' && part !== 'index.html') ?? '';
  return search !== '' || /\d(\.\w+)?$/.test(name);
}

/** Whether the address has a number above 1 that the first page's lacks, as `?page=2` and `?start=20` do. */
function namesLaterPage(url: URL, first: URL): boolean {
  const numbersOf = ({ pathname, search }: URL): string[] =>
    withoutSession(pathname + search).match(/(?<![%\w])\d+\b/g) ?? [];
  const known = new Set(numbersOf(first));
  return numbersOf(url).some((number) => Number(number) > 1 && !known.has(number));
}
