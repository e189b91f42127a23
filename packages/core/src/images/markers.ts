import type { DataStore } from 'astro/loaders';
import type { ImageMarker } from '../contract/entry.ts';
import { isRecord } from '../text/nesting.ts';

/**
 * Astro imports the local file that follows this, at the start of a field or as an attribute of `<img>`.
 * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/content/runtime.ts
 */
export const MARKER = '__ASTRO_IMAGE_';
// HTML parsers lower the case of names.
const PARSED_MARKER = MARKER.toLowerCase();

type Attributes = Record<string, string>;

export type WithAssets = DataStore & { addAssetImports(sources: string[], filePath: string): void };

export function imageMarker(src: string): ImageMarker {
  return `${MARKER}${src}`;
}

/** The image that a field names, if it holds a marker. */
export function markedSource(value: unknown): string | undefined {
  return typeof value === 'string' && value.startsWith(MARKER) ? value.slice(MARKER.length) : undefined;
}

/** The value of the marker attribute. Astro decodes few entities, so JSON escapes all else that HTML might. */
export function markerValue(image: Record<string, unknown>): string {
  return JSON.stringify({ index: 0, ...image }).replace(
    /[&<>'`]/g,
    (char) => `\\u00${char.charCodeAt(0).toString(16)}`,
  );
}

/** The whole marker attribute, for an `<img>`. */
export function markImage(image: Record<string, unknown>): string {
  return `${MARKER}="${markerValue(image).replaceAll('"', '&#x22;')}"`;
}

/** Astro's Markdown moves the attributes of a relative image into its marker. This reads them, `src` decoded. */
export function markedImage(attributes: Record<string, unknown>): Record<string, unknown> | undefined {
  if (attributes[PARSED_MARKER] === undefined) return undefined;
  try {
    const image: unknown = JSON.parse(String(attributes[PARSED_MARKER]));
    return isRecord(image) ? image : {};
  } catch {
    return {};
  }
}

const MARKER_ATTRIBUTE = /__ASTRO_IMAGE_="([^"]+)"/g;
const ENTITIES: Record<string, string> = { '#x22': '"', quot: '"', '#x27': "'", apos: "'", '#x26': '&', amp: '&' };

/** Each marker attribute in finished HTML, as Astro finds them, with the attributes that it holds. */
export function markersIn(html: string): Map<string, Record<string, unknown>> {
  const markers = new Map<string, Record<string, unknown>>();
  for (const [marker, value = ''] of html.matchAll(MARKER_ATTRIBUTE)) {
    const json = value.replace(/&(#?\w+);/g, (entity, name) => ENTITIES[name] ?? entity);
    markers.set(marker, markedImage({ [PARSED_MARKER]: json }) ?? {});
  }
  return markers;
}

export function replaceMarkers(html: string, replacements: ReadonlyMap<string, string>): string {
  return html.replace(MARKER_ATTRIBUTE, (marker) => replacements.get(marker) ?? marker);
}

export function withoutMarker({ [PARSED_MARKER]: _marker, ...others }: Attributes): Attributes {
  return others;
}

/** The attributes of a marked image, as those of a plain one. */
export function unmarkImage(attributes: Attributes): Attributes {
  const image = markedImage(attributes);
  if (!image) return attributes;
  const plain = withoutMarker(attributes);
  if (typeof image.src === 'string' && !/\p{Cs}/u.test(image.src))
    plain.src = encodeURI(image.src).replace(/%25([\dA-F]{2})/gi, '%$1');
  for (const key of ['alt', 'title', 'width', 'height']) if (key in image) plain[key] = String(image[key]);
  return plain;
}

/** Astro looks for its marker in all of a page's text. Written like this, one that an outsider typed stays text. */
export function hideMarkers(html: string): string {
  return html.replaceAll(MARKER, `&#x5F;${MARKER.slice(1)}`);
}

const SUBTYPES = new Map([
  ...['jpeg', 'png', 'apng', 'tiff', 'webp', 'gif', 'avif'].map((name) => [name, name] as const),
  ['jpg', 'jpeg'],
  ['svg', 'svg+xml'],
]);

/** The media type of an image that Astro can process, by its name. */
export function imageType(path: string): string | undefined {
  const subtype = SUBTYPES.get(/\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? '');
  return subtype && `image/${subtype}`;
}

/** Whether Astro would import this value of an `image()` field. It leaves any other as text. */
export function isImagePath(src: string): boolean {
  return imageType(src) !== undefined && !URL.canParse(src) && !src.startsWith('//');
}
