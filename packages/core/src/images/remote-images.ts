import type { Changes } from '../html/changes.ts';
import { attributesOf, type HtmlElement } from '../html/parse.ts';
import { isPlaceholder, isTemplate, LAZY_ATTRIBUTES, lazyValues } from './lazy-images.ts';
import { MARKER, markedImage, unmarkImage } from './markers.ts';
import { type ImportImage, imageOfPicture, markedSourceElement, withMarker } from './resolve-images.ts';
import { srcsetCandidates } from './srcset.ts';

type Attributes = Record<string, string>;

/** At build time: the way from a remote image to a file of the site's own. */
export interface RemoteImages {
  /** The URL that `src` names, if it may be downloaded. */
  allowed(src: string, base: string | URL | undefined): URL | undefined;
  /** The image as a file, or `undefined` after a warning. */
  fileOf(url: URL): Promise<string | undefined>;
}

interface Downloading {
  images: RemoteImages;
  importImage: ImportImage;
  baseUrl: string | URL | undefined;
}

// A browser, or a library for lazy images, would prefer each of these to the new `src`.
const OTHER_SOURCES = new Set(['srcset', 'sizes', 'data-sizes', ...Object.values(LAZY_ATTRIBUTES).flat()]);

/** Astro's Markdown marks a remote image that the site allows, and would publish it unchecked. This undoes that. */
export function withoutRemoteMarker(attributes: Attributes): Attributes {
  return URL.canParse(String(markedImage(attributes)?.src)) ? unmarkImage(attributes) : attributes;
}

/** Adds to `changes` what makes each `<img>` and `<source>` of `elements` show a downloaded file, where there is one. */
export async function downloadImages(elements: HtmlElement[], changes: Changes, how: Downloading): Promise<void> {
  const current = (element: HtmlElement): Attributes => changes.get(element)?.attributes ?? attributesOf(element);
  const downloads = elements.map(async (element, index) => {
    const fallback = imageOfPicture(element);
    const attributes =
      element.tagName === 'img'
        ? await downloadImg(current(element), index, how)
        : fallback && (await downloadSource(current(element), attributesOf(fallback), how));
    if (attributes) changes.set(element, { attributes });
  });
  await Promise.all(downloads);

  // A source that could not be had must not win over an <img> that could. A browser passes over one with no `srcset`.
  for (const element of elements) {
    const fallback = imageOfPicture(element);
    if (fallback && current(fallback)[MARKER] && bestOfSrcset(current(element), how))
      changes.set(element, { attributes: withoutOtherSources(current(element)) });
  }
}

async function downloadImg(attributes: Attributes, index: number, how: Downloading): Promise<Attributes | undefined> {
  const { images, importImage, baseUrl } = how;
  const src = lazySource(attributes, 'src') ?? attributes.src;
  const url =
    (isPlaceholder(src) ? undefined : images.allowed(src as string, baseUrl)) ?? bestOfSrcset(attributes, how);
  if (!url) return undefined;
  // Its `src` is a file of the tree.
  if (attributes[MARKER] || markedImage(attributes)) return withoutOtherSources(attributes);
  const file = await images.fileOf(url);
  return file ? withMarker(withoutOtherSources(attributes), { index }, importImage(file)) : undefined;
}

async function downloadSource(
  attributes: Attributes,
  fallback: Attributes,
  how: Downloading,
): Promise<Attributes | undefined> {
  const url = bestOfSrcset(attributes, how);
  const file = url && (await how.images.fileOf(url));
  if (!file) return undefined;
  return markedSourceElement(withoutOtherSources(attributes), withoutOtherSources(fallback), how.importImage(file));
}

function lazySource(attributes: Attributes, name: 'src' | 'srcset'): string | undefined {
  return lazyValues(name, (attribute) => attributes[attribute]).find((value) => !isTemplate(value));
}

// Of widths, the sharpest. Of densities, the plainest, since the others would be shown too large.
function bestOfSrcset(attributes: Attributes, { images, baseUrl }: Downloading): URL | undefined {
  const candidates = srcsetCandidates(lazySource(attributes, 'srcset') ?? attributes.srcset ?? '');
  const rank = ({ descriptor }: { descriptor: string }): number =>
    (Number.parseFloat(descriptor) || 1) * (descriptor.endsWith('w') ? -1 : 1);
  return candidates
    .sort((a, b) => rank(a) - rank(b))
    .map(({ url }) => images.allowed(url, baseUrl))
    .find(Boolean);
}

function withoutOtherSources(attributes: Attributes): Attributes {
  return Object.fromEntries(Object.entries(attributes).filter(([name]) => !OTHER_SOURCES.has(name)));
}
