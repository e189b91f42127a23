import {
  displayUrl,
  type HttpClient,
  isNotFound,
  LoaderError,
  type Reply,
  type RequestOptions,
} from '@loadstar/core/live';
import { pageUrl } from '../page/attributes.ts';
import { withinBudget } from '../page/budget.ts';
import { type PageReply, ParsedPage } from '../page/page.ts';
import { select, selectFirst } from '../page/select.ts';

const MOST_REFRESHES = 5;
/** A page with more text than this is meant to be read, even if it moves on after a while. */
const NOTICE_LENGTH = 500;
const LONGEST_WAIT_SECONDS = 10;
const REFRESH = /^\s*([\d.]+)\s*[;,\s]\s*(?:url\s*=\s*)?["']?([^"']+)/i;

/** `http.read` for a page. One that only redirects, by `<meta http-equiv="refresh">`, is followed as a redirect is. */
export async function readFinalPage<Body>(
  http: HttpClient,
  asked: string | URL,
  parse: (page: PageReply) => Body,
  request: RequestOptions,
): Promise<Reply<Body>> {
  let [url, options] = [asked, request];
  for (let refreshes = 0; refreshes <= MOST_REFRESHES; refreshes++) {
    const placeOf = (reply: Pick<PageReply, 'place' | 'url'>): string =>
      refreshes === 0 ? reply.place : `${displayUrl(asked)} (redirected to ${displayUrl(reply.url)})`;
    const parseUnlessRefresh = (reply: PageReply): { target?: URL; value?: Body } => {
      const target = refreshTargetOf(reply);
      return target ? { target } : { value: parse({ ...reply, place: placeOf(reply) }) };
    };
    const reply = await http.read(url, parseUnlessRefresh, options).catch((error) => {
      if (refreshes === 0 || !isNotFound(error)) throw error;
      throw new LoaderError('NOT_FOUND', error.message, { ...error, isRedirected: true });
    });
    // A reply whose status is allowed has no body.
    if (!reply.body?.target) return { ...reply, place: placeOf(reply), body: reply.body?.value as Body };
    url = reply.body.target;
    // A sitemap's `lastmod` says nothing of the page that is led to.
    options = { ...request, version: undefined, guard: (next, from) => request.guard?.(next, from ?? reply.url) };
  }
  throw new LoaderError(
    'LIMIT_EXCEEDED',
    `${displayUrl(asked)} redirects more than ${MOST_REFRESHES} times by <meta>`,
    {
      hint: 'Open it in a browser. It may redirect in a circle.',
    },
  );
}

function refreshTargetOf(reply: PageReply): URL | undefined {
  // Hardly any page has one, and the others are spared a second parse.
  if (!/http-equiv\s*=\s*["']?refresh/i.test(reply.body)) return undefined;
  const page = new ParsedPage(reply);
  return withinBudget(page.place, page.length, () => {
    const forAll = selectFirst(page.root, 'meta[http-equiv=refresh i]:not(noscript *)');
    const meta = forAll ?? selectFirst(page.root, 'meta[http-equiv=refresh i]');
    const [, seconds, address] = REFRESH.exec(meta?.getAttribute('content')?.slice(0, 4096) ?? '') ?? [];
    const target = address ? pageUrl(page.resolve(address.trim())) : undefined;
    if (!target || target.href === pageUrl(page.url.href)?.href) return undefined;
    if (forAll && Number(seconds) === 0) return target;
    if (Number(seconds) > LONGEST_WAIT_SECONDS || page.text(page.root).length > NOTICE_LENGTH) return undefined;
    // In <noscript>, it most often leads to a plea for JavaScript. A page that has moved names its new address too.
    const isNamed = (): boolean =>
      select(page.root, 'a[href], link[rel=canonical]').some(
        (link) => pageUrl(page.resolve(link.getAttribute('href') ?? ''))?.href === target.href,
      );
    return forAll || isNamed() ? target : undefined;
  });
}
