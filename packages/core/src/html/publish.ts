import type { PublishOptions } from '../contract/source-entry.ts';
import { unmarkImage } from '../images/markers.ts';
import { downloadImages, type RemoteImages, withoutRemoteMarker } from '../images/remote-images.ts';
import {
  type ImportImage,
  imageOfPicture,
  resolveImage,
  resolveSrcset,
  withAbsoluteMedia,
} from '../images/resolve-images.ts';
import type { KeptRender } from '../pipeline/pending-entry.ts';
import { Copies } from '../text/growth.ts';
import { STRIPPED } from './allowed.ts';
import type { Changes } from './changes.ts';
import { resolveHeadings } from './headings.ts';
import { highlightedCodeMatcher } from './highlighted.ts';
import { attributeOf, attributesOf, type HtmlElement, type HtmlTree, parseHtml, walk } from './parse.ts';
import { proseOf } from './prose.ts';
import { rewriteHtml } from './rewrite.ts';
import type { Sanitizing } from './sanitize.ts';
import { parseAsWritten } from './written.ts';

export interface PublishSettings extends Sanitizing {
  /** Writes the HTML out anew even if it is not sanitised, which closes the tags that a remote text left open. */
  rewrite?: boolean;
  /** `false` if no computed field will ask for the text. */
  needsText?: boolean;
  /** `undefined` when live. */
  importImage: ImportImage | undefined;
  /** At build time, for a source that has images to download. */
  remoteImages?: RemoteImages | undefined;
}

const HAS_MEDIA = /^(img|source|video|audio|track|iframe|embed|script|input)$/;

/**
 * The one way of all rendered HTML. It is parsed, then its links, images and headings are resolved, and what an
 * outsider wrote is sanitised last. The site's own HTML keeps its spelling, wherever nothing had to change.
 */
export async function publishHtml(
  html: string,
  options: PublishOptions,
  settings: PublishSettings,
): Promise<KeptRender> {
  const { sanitize, rewrite = Boolean(sanitize), needsText = true } = settings;
  const highlighted = sanitize ? (options.highlighted ?? []) : [];
  const asWritten = rewrite ? undefined : parseAsWritten(html);
  const tree = asWritten?.tree ?? parseHtml(html, { bounded: true });
  const isShown = ({ tagName }: HtmlElement): boolean => !sanitize || !STRIPPED.has(tagName);
  const copies = new Copies(html.length);
  const { addressed, headings, ids, trusted } = survey(tree, isShown, highlightedCodeMatcher(highlighted, copies));

  if (options.anchor) {
    const names = addressed.map((element) => element.tagName === 'a' && attributeOf(element, 'name'));
    for (const id of [...ids, ...names]) if (id) options.anchor(id);
  }

  const changes: Changes = new Map();
  for (const [index, element] of addressed.entries()) {
    const pending =
      element.tagName === 'a'
        ? resolveLink(element, options, copies)
        : resolveMedia(element, index, options, { ...settings, rewrite }, copies);
    // Most links need no wait. Each one would let other documents run, while this tree stays in memory.
    const attributes = pending && (await pending);
    if (attributes) changes.set(element, { attributes });
  }
  const { remoteImages: images, importImage } = settings;
  if (images && importImage)
    await downloadImages(addressed, changes, { images, importImage, baseUrl: options.baseUrl });
  const headingSettings = { known: options.headings, withLinks: options.headingLinks ?? false, ids, isShown, copies };
  const outline = resolveHeadings(headings, headingSettings, changes);

  return asWritten
    ? { html: asWritten.write(changes), headings: outline, ...(needsText && { text: proseOf(tree) }) }
    : { html: rewriteHtml(tree, changes, trusted, settings), headings: outline };
}

function survey(
  tree: HtmlTree,
  isShown: (element: HtmlElement) => boolean,
  trustedSourceOf: (element: HtmlElement) => string | undefined,
) {
  const addressed: HtmlElement[] = [];
  const headings: HtmlElement[] = [];
  const ids: string[] = [];
  const trusted = new Map<HtmlElement, string>();
  walk(tree, {
    enter(element) {
      const source = trustedSourceOf(element);
      if (source) trusted.set(element, source);
      // Whether a frame stays is up to the sanitiser, which needs its full address.
      if (source || !(isShown(element) || element.tagName === 'iframe')) return false;
      const { tagName } = element;
      const id = attributeOf(element, 'id');
      if (id) ids.push(id);
      if (tagName === 'a' || HAS_MEDIA.test(tagName)) addressed.push(element);
      else if (/^h[1-6]$/.test(tagName)) headings.push(element);
      return true;
    },
  });
  return { addressed, headings, ids, trusted };
}

type Attributes = Record<string, string>;

// `baseUrl` leaves links as written: in a headless CMS, `/about` means a page of the site that is being built.
function resolveLink(
  element: HtmlElement,
  { link }: PublishOptions,
  copies: Copies,
): Promise<Attributes | undefined> | undefined {
  // A browser ignores the space around an address.
  const written = attributeOf(element, 'href')?.trim() ?? '';
  const answer = written ? link?.(written) : undefined;
  if (answer === undefined) return undefined;
  return Promise.resolve(answer).then((href) => {
    if (href === undefined) return undefined;
    copies.add(Math.max(href.length - written.length, 0), 'Shorten the URLs of the pages that it links to.');
    return { ...attributesOf(element), href };
  });
}

async function resolveMedia(
  element: HtmlElement,
  index: number,
  { image, baseUrl }: PublishOptions,
  { rewrite, importImage, remoteImages }: PublishSettings,
  copies: Copies,
): Promise<Attributes | undefined> {
  const written = attributesOf(element);
  // An outsider's marker could name any file of this machine, so its image is looked for like any other.
  // So is one that nothing would resolve.
  const isMarkerKept = !rewrite && importImage && image;
  let attributes = !isMarkerKept ? unmarkImage(written) : remoteImages ? withoutRemoteMarker(written) : written;
  if (element.tagName === 'img' && image) attributes = await resolveImage(attributes, index, image, importImage);
  const fallback = imageOfPicture(element);
  if (attributes.srcset && image && (element.tagName === 'img' || fallback))
    attributes = await resolveSrcset(attributes, fallback && attributesOf(fallback), image, importImage);
  // An embed code such as `//www.youtube.com/…` means the page's protocol, and not that of a CMS on plain HTTP.
  const isEmbed = element.tagName === 'iframe' && attributes.src?.trim().startsWith('//');
  if (baseUrl) attributes = withAbsoluteMedia(attributes, isEmbed ? 'https://host' : baseUrl, copies);
  return attributes === written ? undefined : attributes;
}
