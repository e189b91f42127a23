import type { PublishOptions } from '../contract/source-entry.ts';
import type { HtmlElement } from '../html/parse.ts';
import type { Copies } from '../text/growth.ts';
import { MARKER, markedImage, markerValue, unmarkImage, withoutMarker } from './markers.ts';
import { mapSrcset, srcsetCandidates } from './srcset.ts';

type Attributes = Record<string, string>;
type FindImage = NonNullable<PublishOptions['image']>;

/**
 * At build time: has Astro import an image, and gives the name that its marker must hold. `file` is an absolute path,
 * a URL or an alias. The name as it was `written` is kept if it leads there too.
 */
export type ImportImage = (file: string, written?: string) => string;

/** The attributes that an `<img>` should have: `attributes` itself, if they are right. Any marker in them is trusted. */
export async function resolveImage(
  attributes: Attributes,
  index: number,
  findImage: FindImage,
  importImage: ImportImage | undefined,
): Promise<Attributes> {
  const marked = importImage && markedImage(attributes);
  const src = String(marked?.src ?? attributes.src?.trim() ?? '');
  // Astro has marked a remote image because the site allows its domain.
  const image = marked && URL.canParse(src) ? { file: src } : await findImage(src);
  if (!image) return unmarkImage(attributes);
  if ('url' in image) return { ...unmarkImage(attributes), src: image.url };
  if (!importImage) return attributes;

  const name = importImage(image.file, marked && src);
  return marked && name === src ? attributes : withMarker(attributes, { ...marked, index }, name);
}

/**
 * The same for the `srcset` of an `<img>`, or of a `<source>` in a `<picture>`. A marker holds one image, so at build time
 * an `<img>` is left with its `src`, and a `<source>` with one of its images.
 *
 * @param fallback For a `<source>`, the attributes of the `<img>` that it stands in for.
 */
export async function resolveSrcset(
  attributes: Attributes,
  fallback: Attributes | undefined,
  findImage: FindImage,
  importImage: ImportImage | undefined,
): Promise<Attributes> {
  const { srcset = '', ...others } = attributes;
  const urls = new Map<string, string>();
  let file: string | undefined;
  for (const { url, descriptor } of srcsetCandidates(srcset)) {
    const image = await findImage(url);
    if (image && 'url' in image) urls.set(url, image.url);
    // Densities start with the plain size. Widths end with the sharpest.
    else if (image && (!file || descriptor.endsWith('w'))) file = image.file;
  }
  if (urls.size > 0) return { ...others, srcset: mapSrcset(srcset, (url) => urls.get(url) ?? url) };
  if (!file || !importImage) return attributes;
  if (!fallback) return others.src || others[MARKER] ? others : attributes;
  return markedSourceElement(others, fallback, importImage(file));
}

/** For a `<source>` in a `<picture>`: the `<img>` that it stands in for. */
export function imageOfPicture({ tagName, parentNode: parent }: HtmlElement): HtmlElement | undefined {
  if (tagName !== 'source' || parent?.nodeName !== 'picture') return undefined;
  // The <img> follows its sources, so this is quick however many there are.
  const last = parent.childNodes.findLast((node) => 'tagName' in node);
  return last?.tagName === 'img' ? last : undefined;
}

/** The attributes of a `<source>` that shows the imported image `name`. It must have no `srcset` left. */
export function markedSourceElement(attributes: Attributes, fallback: Attributes, name: string): Attributes {
  // Astro gives the <source> a size, which wins over that of the <img>. With `densities` it writes a `srcset`.
  const { width, height } = attributes.width || attributes.height ? attributes : fallback;
  const { type: _type, sizes: _sizes, ...kept } = attributes;
  return withMarker({ ...kept, ...(width && { width }), ...(height && { height }) }, { densities: [1] }, name);
}

/** The attributes of an element that shows the imported image `name`. */
export function withMarker(attributes: Attributes, instructions: Record<string, unknown>, name: string): Attributes {
  // Astro writes these itself.
  const { src: _src, alt = '', width, height, loading, decoding, ...plain } = withoutMarker(attributes);
  const size = { width: dimensionOf(width), height: dimensionOf(height) };
  const moved: Record<string, unknown> = { alt, ...instructions };
  // A width such as 50% means nothing to Astro, and stays on the tag. Astro then adds the file's height, which would
  // distort the picture. Of two attributes with one name, a browser takes the first.
  if (typeof size.width === 'string') size.height ??= 'auto';
  for (const [key, value] of Object.entries(size)) {
    if (typeof value === 'string') plain[key] = value;
    else if (value !== undefined) moved[key] = value;
  }
  return {
    ...plain,
    [MARKER]: markerValue({ ...moved, ...(loading && { loading }), ...(decoding && { decoding }), src: name }),
  };
}

/** A `width` or `height` as a browser reads it: pixels, as in `300px`, or the text of a percentage. */
function dimensionOf(value = ''): number | string | undefined {
  const [, digits, percent] = /^\s*(\d+(?:\.\d+)?)(%)?/.exec(value) ?? [];
  if (percent) return value;
  // Astro would fail the build on a size that no picture can have.
  return Number(digits) < 100_000 ? Math.round(Number(digits)) : undefined;
}

/** Makes relative images and media load from `base`. Gives `attributes` itself if they name none. */
export function withAbsoluteMedia(attributes: Attributes, base: string | URL, copies: Copies): Attributes {
  const absolute = (url: string): string => {
    if (/^(#|$)/.test(url) || URL.canParse(url)) return url;
    copies.add(String(base).length, 'Shorten the URL that its images are relative to.');
    return URL.canParse(url, base) ? new URL(url, base).href : url;
  };
  const { src, poster, srcset } = attributes;
  if (!src && !poster && !srcset) return attributes;
  return {
    ...attributes,
    ...(src && { src: absolute(src.trim()) }),
    ...(poster && { poster: absolute(poster.trim()) }),
    ...(srcset && { srcset: mapSrcset(srcset, absolute) }),
  };
}
