import type { ImageMetadata } from 'astro';
import type { DataStore } from 'astro/loaders';
import type { Data } from '../contract/entry.ts';
import type { Changes } from '../html/changes.ts';
import { attributesOf, walk } from '../html/parse.ts';
import { parseAsWritten } from '../html/written.ts';
import { mapLeaves } from '../text/nesting.ts';
import { MARKER, markedImage, markedSource, withoutMarker } from './markers.ts';

/** Publishes the image that an entry names, relative to its `filePath`. */
export type ImageResolver = (src: string) => Promise<ImageMetadata>;

// These are for Astro, and are no attributes.
const INSTRUCTIONS = new Set(['index', 'inferSize', 'className', 'densities']);

/**
 * For a host other than Astro: does to a stored entry what Astro does when a page reads it. Each `image()` field
 * becomes `ImageMetadata`, and each marked `<img>` a plain one.
 */
export async function resolveMarkers(
  { data, rendered, assetImports = [] }: ReturnType<DataStore['values']>[number],
  resolve: ImageResolver,
): Promise<{ data: Data; html: string | undefined }> {
  // Only what the loader has declared is read, so that content cannot name a file by imitating a marker.
  const images = new Map<unknown, ImageMetadata>();
  for (const src of new Set([...assetImports, ...(rendered?.metadata?.imagePaths ?? [])]))
    images.set(src, await resolve(src));
  if (images.size === 0) return { data, html: rendered?.html };

  return {
    data: mapLeaves(data, (leaf) => images.get(markedSource(leaf)) ?? leaf),
    html: rendered?.html.includes(MARKER) ? withPlainImages(rendered.html, images) : rendered?.html,
  };
}

function withPlainImages(html: string, images: Map<unknown, ImageMetadata>): string {
  const changes: Changes = new Map();
  const { tree, write } = parseAsWritten(html);
  walk(tree, {
    enter(element) {
      const written = /^(img|source)$/.test(element.tagName) ? attributesOf(element) : {};
      const marked = markedImage(written);
      const image = images.get(marked?.src);
      if (marked && image) changes.set(element, { attributes: plainAttributes(withoutMarker(written), marked, image) });
      return true;
    },
  });
  return write(changes);
}

function plainAttributes(others: Data, marked: Data, { src, width, height }: ImageMetadata): Record<string, string> {
  const given = { ...others, ...marked };
  // It only stands in the way of the height that Astro would add.
  if (given.height === 'auto') delete given.height;
  const size = !('width' in given || 'height' in given) && { width, height };
  // The marker of a <source> asks for a `srcset` in this way.
  const all = Object.entries({ ...given, ...('densities' in marked && { srcset: src }), src, ...size });
  return Object.fromEntries(
    all
      .filter(([name]) => name in others || (!INSTRUCTIONS.has(name) && /^[\w-]+$/.test(name)))
      .map(([name, value]) => [name, String(value)]),
  );
}
