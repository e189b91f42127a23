import { LoaderError, parseJson } from '@loadstar/core/live';
import { parseAtomFeed, parseRdfFeed, parseRssFeed } from 'feedsmith';
import { fromAtom } from './atom.ts';
import { fromJson } from './json.ts';
import { fromRss } from './rss.ts';
import type { WrittenFeed } from './written.ts';
import { prepareXml } from './xml.ts';

/** A feed of any format, or `undefined` for a text that is none. */
export function parseFeed(text: string, place: string): WrittenFeed | undefined {
  if (text.trimStart().startsWith('{')) return fromJson(parseJson(text, place));
  const prepared = prepareXml(text, place);
  if (!prepared) return undefined;

  const { root, xml, itemCount } = prepared;
  const hint = 'It is not well-formed XML. Ask its publisher to mend it.';
  let feed: WrittenFeed;
  try {
    // Feedsmith's own detection would take a post about `<rss>` for the root.
    if (root === 'feed') feed = fromAtom(parseAtomFeed(xml));
    else feed = fromRss(root === 'rss' ? parseRssFeed(xml) : parseRdfFeed(xml));
  } catch (cause) {
    if (LoaderError.is(cause)) throw new LoaderError(cause.code, `${place} ${cause.message}`, { hint: cause.hint });
    throw new LoaderError('PARSE_ERROR', `${place} cannot be read as a feed`, { hint, cause });
  }
  // After a tag that is never closed, the parser loses the items that follow, and says nothing.
  if (feed.items.length < itemCount) {
    const message = `${place} has ${itemCount} items, of which only ${feed.items.length} can be read`;
    throw new LoaderError('PARSE_ERROR', message, { hint });
  }
  return feed;
}
