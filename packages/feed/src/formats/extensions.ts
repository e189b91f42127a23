import type { AtomFeed, RssFeed } from 'feedsmith';
import type { FeedAuthor } from '../fields.ts';
import { isPicture } from '../pictures.ts';
import { htmlOfText, textOfUnknown } from '../texts.ts';
import type { WrittenItem } from './written.ts';

type Extended = Pick<RssFeed.Item<string>, 'dc' | 'dcterms' | 'itunes' | 'media' | 'podcast'>;

/** YouTube names its old player as a video's file. */
const FLASH_PLAYER = 'application/x-shockwave-flash';

/** What Dublin Core, Media RSS and the podcast namespaces say of an item. RSS and Atom can both have them. */
export function fromExtensions({
  dc,
  dcterms,
  itunes,
  media = {},
  podcast,
}: Extended): Omit<WrittenItem, 'id' | 'url' | 'summaryHtml'> {
  const groups = [media, ...(media.groups ?? [])];
  const files = groups.flatMap((group) => group.contents ?? []);
  const isImage = ({ medium, type }: (typeof files)[number]): boolean =>
    (medium ?? type ?? 'image').startsWith('image');
  const thumbnails = [...groups, ...files].flatMap((one) => one.thumbnails ?? []);
  const pictures = [...thumbnails, ...files.filter(isImage)].filter(isPicture);
  // Newspapers list one picture in several sizes.
  pictures.sort((a, b) => (b.width ?? 0) - (a.width ?? 0));
  const attached = [
    ...files.filter((file) => !isImage(file) && file.type !== FLASH_PLAYER),
    // One with a size in bytes is attached, as on Mastodon. The others only repeat what the content shows.
    ...files.filter((file) => isImage(file) && file.fileSize),
  ];
  const described = groups.find((group) => group.description)?.description;
  const mediaHtml = described?.value && (described.type === 'html' ? described.value : htmlOfText(described.value));
  const title = dc?.titles?.[0] ?? itunes?.title ?? media.title?.value;
  return {
    title: title && textOfUnknown(title),
    date: dc?.dates?.[0] ?? dcterms?.issued?.[0] ?? dcterms?.created?.[0],
    updated: dcterms?.modified?.[0],
    authors: namedAuthors({ dc, itunes }),
    tags: dc?.subjects ?? [],
    html: itunes?.summary ?? dc?.descriptions?.[0] ?? mediaHtml,
    images: [itunes?.image, ...pictures.map(({ url }) => url)],
    enclosures: attached.map(({ url, type, fileSize }) => ({ url, type, length: fileSize })),
    duration: itunes?.duration ?? files.find((file) => file.duration)?.duration,
    season: itunes?.season ?? podcast?.season?.number,
    episode: itunes?.episode ?? podcast?.episode?.number,
  };
}

interface Credited {
  dc?: Extended['dc'];
  itunes?: { author?: string } | undefined;
}

export function namedAuthors({ dc, itunes }: Credited): FeedAuthor[] {
  const names = dc?.creators ?? (itunes?.author ? [itunes.author] : []);
  return names.map((name) => ({ name: textOfUnknown(name) }));
}

export function atomAuthors(people: AtomFeed.Person[] | undefined): FeedAuthor[] | undefined {
  return people?.map(({ name, email, uri }) => ({ name, email, url: uri }));
}

export function atomLinks(links: AtomFeed.Link<string>[] | undefined, wanted: string): AtomFeed.Link<string>[] {
  return links?.filter(({ rel = 'alternate' }) => rel === wanted) ?? [];
}
