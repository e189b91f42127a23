import { displayUrl, LoaderError, type Reply, type RequestOptions, type SourceContext } from '@loadstar/core/live';
import { webAddress } from './addresses.ts';
import { linkedFeed } from './discovery.ts';
import { parseFeed } from './formats/parse.ts';
import { type Item, itemsOf } from './item.ts';
import type { FeedSourceOptions } from './options.ts';

const REQUEST: RequestOptions = {
  markup: true,
  headers: {
    accept:
      'application/atom+xml, application/rss+xml, application/feed+json, application/xml;q=0.9, text/xml;q=0.9, */*;q=0.8',
  },
};

/** One reply. A web page has no items, and its `next` is the feed that it links to. */
interface Page {
  items: Item[] | undefined;
  next: string | undefined;
}

/** The items on all pages of the feed at `start`, or of the feed that the web page at `start` links to. */
export async function readItems(start: string, options: FeedSourceOptions, context: SourceContext): Promise<Item[]> {
  const read = (url: string, isStart: boolean) =>
    context.http.read(url, (reply) => toPage(reply, isStart, options), REQUEST);
  const origins = new Set([options.url, options.origins ?? []].flat().map((url) => new URL(url).origin));
  const pages: Item[][] = [];
  const seen = new Set<string>();
  let reply = await read(start, true);

  while (true) {
    const { items, next } = reply.body;
    if (items) {
      // Some feeds link on for ever, to pages that are empty or the same.
      const hasNews = items.some((item) => !seen.has(item.fingerprint));
      for (const item of items) seen.add(item.fingerprint);
      if (hasNews) pages.push(items);
      if (!hasNews || options.paginate === false) break;
    }
    if (!next) break;
    if (pages.length >= context.limits.maxPages) throw tooManyPages(start, pages.length);
    origins.add(reply.url.origin);
    if (!origins.has(new URL(next).origin)) throw otherOrigin(reply, next);
    reply = await read(next, false);
  }

  return pages.flat();
}

function toPage(reply: Reply<string>, mayBeWebPage: boolean, options: FeedSourceOptions): Page {
  const feed = parseFeed(reply.body, reply.place);
  if (feed)
    return {
      items: itemsOf(feed, reply, options),
      next: webAddress(feed.next, webAddress(feed.base, reply.url) ?? reply.url),
    };
  const next = mayBeWebPage ? linkedFeed(reply) : undefined;
  if (next) return { items: undefined, next };
  throw new LoaderError('PARSE_ERROR', `${reply.place} is not a feed${mayBeWebPage ? ', and links to none' : ''}`, {
    hint: 'Set `url` to the address of an RSS, Atom or JSON feed. For other JSON use jsonLoader, and for a page htmlLoader.',
  });
}

function otherOrigin({ place, body }: Reply<Page>, next: string): LoaderError {
  const allow = `If you trust it, add origins: ['${new URL(next).origin}'].`;
  const what = body.items ? 'its next page' : 'its feed';
  return new LoaderError('DISALLOWED', `${place} has ${what} on another origin, at ${displayUrl(next)}`, {
    hint: body.items ? `${allow} For the newest items alone, set paginate: false.` : allow,
  });
}

function tooManyPages(start: string, count: number): LoaderError {
  return new LoaderError('LIMIT_EXCEEDED', `${displayUrl(start)} has more pages than the ${count} of \`maxPages\``, {
    hint: 'Raise `maxPages`, or set paginate: false for the newest items alone.',
  });
}
