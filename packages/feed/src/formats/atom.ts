import type { AtomFeed } from 'feedsmith';
import { htmlOfText, oneLine, textOfHtml } from '../texts.ts';
import { atomAuthors, atomLinks, fromExtensions, namedAuthors } from './extensions.ts';
import type { WrittenFeed, WrittenItem } from './written.ts';

export function fromAtom(feed: AtomFeed.Feed<string>): WrittenFeed {
  return {
    title: textOf(feed.title),
    description: textOf(feed.subtitle),
    url: pageOf(feed.links),
    image: feed.itunes?.image ?? feed.logo ?? feed.icon,
    language: feed.xml?.lang,
    authors: atomAuthors(feed.authors) ?? namedAuthors(feed),
    next: atomLinks(feed.links, 'next')[0]?.href,
    base: feed.xml?.base,
    items: (feed.entries ?? []).map((entry) => toItem(entry, feed.xml?.base !== undefined)),
  };
}

function toItem(entry: AtomFeed.Entry<string>, hasFeedBase: boolean): WrittenItem {
  const extended = fromExtensions(entry);
  const summaryHtml = htmlOfAtom(entry.summary);
  const enclosures = atomLinks(entry.links, 'enclosure').map(({ href, type, length }) => ({ url: href, type, length }));
  return {
    ...extended,
    id: entry.id,
    title: textOf(entry.title) ?? extended.title,
    url: pageOf(entry.links) ?? entry.content?.src,
    date: entry.published ?? extended.date,
    updated: entry.updated ?? extended.updated,
    authors: atomAuthors(entry.authors ?? entry.source?.authors) ?? extended.authors,
    tags: [...(entry.categories ?? []).map(({ label, term }) => label ?? term), ...extended.tags],
    html: htmlOfAtom(entry.content) ?? summaryHtml ?? extended.html,
    summaryHtml,
    enclosures: [...enclosures, ...extended.enclosures],
    base: entry.xml?.base,
    contentBase: (entry.content ?? entry.summary)?.xml?.base ?? (hasFeedBase ? '' : undefined),
  };
}

function pageOf(links: AtomFeed.Link<string>[] | undefined): string | undefined {
  const alternates = atomLinks(links, 'alternate');
  return (alternates.find(({ type = 'html' }) => type.includes('html')) ?? alternates[0])?.href;
}

function textOf({ value, type = 'text' }: AtomFeed.Content = {}): string | undefined {
  return value && (type.includes('html') ? textOfHtml(value) : oneLine(value));
}

const EMPTY_ELEMENT = /<(?!(?:br|hr|img|source|track|col|wbr|input)\b)([a-z][\w-]*)(\s[^<>]*)?\/>/g;

export function htmlOfAtom({ value, type = 'text' }: AtomFeed.Content = {}): string | undefined {
  if (!value) return undefined;
  // In HTML, `<a id="top"/>` would open an element that takes in all the rest.
  if (type.includes('xhtml')) return value.replace(EMPTY_ELEMENT, '<$1$2></$1>');
  if (type.includes('html')) return value;
  // Any other type is a file in Base64, or XML that no page could show.
  return type.startsWith('text') ? htmlOfText(value) : undefined;
}
