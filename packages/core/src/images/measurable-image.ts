import { closeSync, openSync, readFileSync, readSync } from 'node:fs';
import { basename } from 'node:path';
import type { ImageMetadata } from 'astro';
import { importLazily } from '../astro/lazy-import.ts';
import type { Site } from '../contract/site.ts';
import { startTag } from '../html/changes.ts';
import { attributesOf, parseHtml, walk } from '../html/parse.ts';
import { digest } from '../store/digest.ts';

// Most images state their size this early.
const HEAD_BYTES = 16 * 1024;

/**
 * One image that Astro cannot measure fails the whole build, without naming the document that shows it. This gives
 * `file` if Astro can, or else a copy that it can, or `undefined` for a file that is damaged.
 * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/assets/utils/metadata.ts
 */
export async function measurableImage(file: string, keepFile: Site['keepFile']): Promise<string | undefined> {
  if (await formatOf(headOf(file))) return file;
  const bytes = readFileSync(file);
  if (await formatOf(bytes)) return file;
  const copy = /\.svg$/i.test(file) ? await withSizeFirst(bytes) : undefined;
  return copy && keepFile(`${digest(copy)}/${basename(file)}`, async () => copy);
}

export function headOf(file: string): Uint8Array {
  const descriptor = openSync(file, 'r');
  try {
    const head = new Uint8Array(HEAD_BYTES);
    return head.subarray(0, readSync(descriptor, head));
  } finally {
    closeSync(descriptor);
  }
}

let utilities: Promise<typeof import('astro/assets/utils')> | undefined;

export function assetUtilities(): NonNullable<typeof utilities> {
  utilities ??= importLazily(() => import('astro/assets/utils'), 'astro/assets/utils', import.meta.url);
  return utilities;
}

/** What Astro takes these bytes for, such as `'jpg'`, if it can measure them. */
export async function formatOf(bytes: Uint8Array): Promise<string | undefined> {
  // Astro takes an empty file for an image, and fails on it later.
  if (bytes.length === 0) return undefined;
  return (await assetUtilities()).imageMetadata(bytes).then(
    ({ format }) => format,
    () => undefined,
  );
}

/** For a live loader: the size and the format of an image, or `undefined` if it is damaged. */
export async function sizeOf(bytes: Uint8Array, name: string): Promise<Omit<ImageMetadata, 'src'> | undefined> {
  const isMeasurable = (await formatOf(bytes)) !== undefined;
  const measurable = isMeasurable ? bytes : /\.svg$/i.test(name) && (await withSizeFirst(Buffer.from(bytes)));
  if (!measurable) return undefined;
  const { width, height, format } = await (await assetUtilities()).imageMetadata(measurable);
  return { width, height, format };
}

// Astro looks for a whole <svg> tag in the first 1,000 bytes, and takes one in a comment too. So the picture itself
// can stay as it is.
async function withSizeFirst(bytes: Buffer): Promise<Uint8Array | undefined> {
  const text = bytes.toString('latin1');
  let root: Record<string, string> | undefined;
  walk(parseHtml(text), {
    enter(element) {
      if (element.tagName === 'svg') root ??= attributesOf(element);
      return !root;
    },
  });
  if (!root) return undefined;
  const { width = '', height = '', viewBox = '' } = root;
  const plain = (value: string): string => value.replace(/[^\w.%-]+|--+/g, ' ').trim();
  // With no size of its own, a browser shows it at 300 by 150.
  const sizes = [{ width: plain(width), height: plain(height), viewBox: plain(viewBox) }, { viewBox: '0 0 300 150' }];
  // Nothing may come before an XML declaration, but for a byte-order mark.
  const start = /^(\xef\xbb\xbf)?(<\?xml[^>]*>)?/.exec(text)?.[0].length ?? 0;
  for (const size of sizes) {
    const stated = Object.fromEntries(Object.entries(size).filter(([, value]) => value));
    const comment = Buffer.from(`<!-- ${startTag('svg', stated)} -->`);
    const copy = Buffer.concat([bytes.subarray(0, start), comment, bytes.subarray(start)]);
    if (await formatOf(copy)) return copy;
  }
  return undefined;
}
