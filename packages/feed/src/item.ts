import { LoaderError, type Location, type Problem, preview, type Reply } from '@loadstar/core/live';
import { webAddress } from './addresses.ts';
import type { ItemContent } from './content.ts';
import { feedDate } from './dates.ts';
import type { FeedAuthor, FeedDetails, FeedEnclosure, FeedItem } from './fields.ts';
import type { WrittenFeed, WrittenItem } from './formats/written.ts';
import type { FeedSourceOptions } from './options.ts';
import { openingOf, textOfHtml } from './texts.ts';

export interface Item {
  /** The id that the feed gives it. */
  guid: string | undefined;
  /** Its page, unless that is only the home page of its site, to which many podcasts link every episode. */
  ownUrl: string | undefined;
  /** Tells it from other items, and stays the same when they change. */
  fingerprint: string;
  /** Of its feed. */
  host: string;
  data: FeedItem;
  content: ItemContent;
  location: Location;
  problems: Problem[];
}

/** What the items of one feed share. */
interface Shared {
  details: FeedDetails;
  authors: FeedAuthor[];
  base: string;
  host: string;
  fallbackDate: FeedSourceOptions['fallbackDate'];
}

const MAX_GROWTH = 50;
const ALLOWANCE = 1024 * 1024;

/** Makes the addresses of a feed's items absolute, reads their dates, and fills in what they leave to their feed. */
export function itemsOf(
  feed: WrittenFeed,
  { url, place, body }: Reply<string>,
  { fallbackDate }: FeedSourceOptions,
): Item[] {
  // The query may hold a credential, which a link such as `#top` would inherit.
  const address = url.origin + url.pathname;
  const base = webAddress(feed.base, address) ?? address;
  const { title = '', description, language } = feed;
  const [site, image] = [webAddress(feed.url, base), webAddress(feed.image, base)];
  const details = withoutAbsent({ title, description, url: site, image, language });
  const shared: Shared = { details, authors: authorsOf(feed.authors, base), base, host: url.host, fallbackDate };

  let room = ALLOWANCE + MAX_GROWTH * body.length;
  const takeRoom = (size: number): void => {
    room -= size;
    if (room >= 0) return;
    throw new LoaderError('LIMIT_EXCEEDED', `${place} would grow to more than ${MAX_GROWTH} times its size`, {
      hint: 'Each item repeats the title, description, authors and address of its feed. Ask its publisher to shorten them.',
    });
  };
  const sharedSize = JSON.stringify(shared).length;
  return feed.items.flatMap((written, index) => {
    if (isBlank(written)) return [];
    const addresses = written.enclosures.length + written.authors.length + written.images.length;
    takeRoom(sharedSize + addresses * (base.length + (written.base?.length ?? 0)));
    return toItem(written, shared, { place, item: index + 1 });
  });
}

function isBlank({ id, url, title, html, summaryHtml, enclosures }: WrittenItem): boolean {
  return !(id || url || title || html || summaryHtml || enclosures.length > 0);
}

function toItem(written: WrittenItem, shared: Shared, location: Location): Item {
  const base = webAddress(written.base, shared.base) ?? shared.base;
  const url = webAddress(written.url, base);
  const html = written.html ?? written.summaryHtml ?? '';
  const isBaseStated = written.contentBase !== undefined || written.base !== undefined;
  const contentBase = webAddress(written.contentBase, base) ?? (isBaseStated ? base : (url ?? base));

  const { date, updated, problems: dateProblems } = datesOf(written, shared);
  const authors = authorsOf(written.authors, base);
  const enclosures = enclosuresOf(written.enclosures, base);
  const pictures = enclosures.filter(({ type }) => type?.startsWith('image/')).map((picture) => picture.url);
  const namedImage = firstAddress([...written.images, ...pictures], base);
  const { summary, image, problems = [] } = previewOf(written, namedImage, contentBase);

  const data: FeedItem = withoutAbsent({
    title: written.title ?? '',
    url,
    date: date ?? updated,
    updated,
    authors: authors.length > 0 ? authors : shared.authors,
    tags: [...new Set(written.tags)].filter((tag): tag is string => Boolean(tag)),
    summary,
    image,
    enclosures,
    duration: written.duration,
    season: written.season,
    episode: written.episode,
    feed: shared.details,
  });
  const ownUrl = url === shared.details.url ? undefined : url;
  const fingerprint = JSON.stringify([ownUrl, data.title || html || enclosures[0]?.url, data.date]);
  const content = { html, base: contentBase };
  return {
    guid: written.id,
    ownUrl,
    fingerprint,
    host: shared.host,
    data,
    content,
    location,
    problems: [...dateProblems, ...problems],
  };
}

function datesOf(written: WrittenItem, { details, fallbackDate }: Shared) {
  const problems: Problem[] = [];
  const read = (field: 'date' | 'updated'): Date | undefined => {
    const text = written[field];
    if (text === undefined) return undefined;
    let date = feedDate(text, details.language);
    if (date === 'unreadable' && fallbackDate) date = fallbackDate(text);
    if (date === undefined || (date instanceof Date && !Number.isNaN(date.getTime()))) return date;
    problems.push({
      field,
      message: `is ${preview(text, 60)}, which cannot be read as one date`,
      hint: 'Read it with fallbackDate: (text) => date, or return undefined from that to leave it out.',
    });
    return undefined;
  };
  return { date: read('date'), updated: read('updated'), problems };
}

function previewOf(
  { html, summaryHtml }: WrittenItem,
  namedImage: string | undefined,
  base: string,
): { summary: string; image?: string | undefined; problems?: Problem[] } {
  try {
    const own = summaryHtml && summaryHtml !== html ? textOfHtml(summaryHtml) : '';
    const content = html ?? summaryHtml ?? '';
    if (own && (namedImage || !content.includes('<img'))) return { summary: own, image: namedImage };
    const opening = openingOf(content);
    return { summary: own || opening.summary, image: namedImage ?? firstAddress(opening.images, base) };
  } catch (error) {
    // Markup past a limit is the fault of one item, which `onInvalid` can then skip.
    if (!LoaderError.is(error)) throw error;
    return {
      summary: '',
      problems: [{ field: 'content', message: error.message, hint: error.hint, code: error.code }],
    };
  }
}

function firstAddress(addresses: (string | undefined)[], base: string): string | undefined {
  for (const written of addresses) {
    const address = webAddress(written, base);
    if (address) return address;
  }
  return undefined;
}

function authorsOf(written: FeedAuthor[], base: string): FeedAuthor[] {
  const authors = written.map(({ name, email, url }) => withoutAbsent({ name, email, url: webAddress(url, base) }));
  return authors.filter(({ name, email, url }) => name || email || url);
}

function enclosuresOf(written: WrittenItem['enclosures'], base: string): FeedEnclosure[] {
  const enclosures = new Map<string, FeedEnclosure>();
  for (const { url: address, type, length = 0 } of written) {
    const url = webAddress(address, base);
    // RSS requires a length, so 0 stands for an unknown one.
    if (url && !enclosures.has(url))
      enclosures.set(url, withoutAbsent({ url, type, length: length > 0 ? length : undefined }));
  }
  return [...enclosures.values()];
}

function withoutAbsent<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}
