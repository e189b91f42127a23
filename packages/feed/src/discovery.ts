import { type Reply, readHtml } from '@loadstar/core/live';
import { webAddress } from './addresses.ts';

const FEED_TYPES = ['application/rss+xml', 'application/atom+xml', 'application/rdf+xml', 'application/feed+json'];

/** The first feed that a page announces. By custom that is its main one, and a feed of comments comes later. */
export function linkedFeed({ body, url }: Reply<string>): string | undefined {
  const page = readHtml(body);
  const base = webAddress(page.attributesOf('base')[0]?.href, url) ?? url;
  for (const { rel = '', type = '', href } of page.attributesOf('link')) {
    const isAlternate = rel.toLowerCase().split(/\s+/).includes('alternate');
    const isFeed = FEED_TYPES.some((known) => type.toLowerCase().startsWith(known));
    const address = isAlternate && isFeed && webAddress(href, base);
    if (address) return address;
  }
  return undefined;
}
