import type { RdfFeed, RssFeed } from 'feedsmith';
import type { FeedAuthor } from '../fields.ts';
import { htmlOfUnknown, textOfHtml, textOfUnknown } from '../texts.ts';
import { htmlOfAtom } from './atom.ts';
import { atomAuthors, atomLinks, fromExtensions, namedAuthors } from './extensions.ts';
import type { WrittenFeed, WrittenItem } from './written.ts';

// RDF is RSS 1.0, and has a part of the elements of RSS 2.0.
type Item = RssFeed.Item<string> & Pick<RdfFeed.Item<string>, 'rdf'>;
type Feed = Omit<RssFeed.Feed<string>, 'items'> & { items?: Item[] };

export function fromRss(feed: Feed): WrittenFeed {
  return {
    title: feed.title && textOfUnknown(feed.title),
    description: feed.description && textOfHtml(htmlOfUnknown(feed.description)),
    url: feed.link,
    image: feed.itunes?.image ?? feed.image?.url,
    language: feed.language ?? feed.dc?.languages?.[0] ?? feed.xml?.lang,
    authors: namedAuthors(feed),
    next: atomLinks(feed.atom?.links, 'next')[0]?.href,
    base: feed.xml?.base,
    items: (feed.items ?? []).map(toItem),
  };
}

function toItem(item: Item): WrittenItem {
  const extended = fromExtensions(item);
  const { guid, atom } = item;
  const description = item.description ?? htmlOfAtom(atom?.summary);
  const isLink = guid?.isPermaLink !== false && URL.canParse(guid?.value ?? '');
  // A description is the summary if there is content besides, and otherwise the content.
  const html = item.content?.encoded ?? description ?? extended.html;
  return {
    ...extended,
    id: guid?.value ?? item.rdf?.about ?? atom?.id,
    title: item.title ? textOfUnknown(item.title) : extended.title,
    url: item.link ?? atomLinks(atom?.links, 'alternate')[0]?.href ?? (isLink ? guid?.value : undefined),
    date: item.pubDate ?? extended.date ?? atom?.published,
    updated: atom?.updated ?? extended.updated,
    authors: authorsOf(item, extended.authors),
    tags: [...(item.categories ?? []).map(({ name }) => name), ...extended.tags].map(
      (tag) => tag && textOfUnknown(tag),
    ),
    html: html && htmlOfUnknown(html),
    summaryHtml: description && htmlOfUnknown(description),
    enclosures: [...(item.enclosures ?? []), ...extended.enclosures],
    base: item.xml?.base,
  };
}

/** `<author>` is meant for an address, so the names are often in another element. */
function authorsOf(item: Item, named: FeedAuthor[]): FeedAuthor[] {
  const own = item.authors?.map(({ name, email, link }) => ({ name, email, url: link }));
  if (own?.some(({ name }) => name)) return own;
  return named.length > 0 ? named : (atomAuthors(item.atom?.authors) ?? own ?? []);
}
