import { readFileSync } from 'node:fs';
import { parse } from 'node:path';
import type { Site } from '../contract/site.ts';
import { digest } from '../store/digest.ts';
import { decodeLeniently } from '../text/decode.ts';
import { formatOf, headOf, measurableImage } from './measurable-image.ts';
import { svgWithoutScripts } from './svg.ts';

function isMarkup(bytes: Uint8Array): boolean {
  return /^\s*(<|$)/.test(decodeLeniently(bytes.subarray(0, 64)));
}

// Astro takes all that has an <svg> tag near its start for an SVG, even a web page.
async function rasterFormatOf(bytes: Uint8Array): Promise<string | undefined> {
  const format = await formatOf(bytes);
  return format === 'svg' ? undefined : format;
}

/** The kind of image that these bytes are, such as `'jpg'`, or `undefined` if they are none. */
export async function kindOfImage(bytes: Uint8Array): Promise<string | undefined> {
  return isMarkup(bytes) ? svgWithoutScripts(bytes) && 'svg' : rasterFormatOf(bytes);
}

/** The bytes of an outsider's image as the site may serve them, or `undefined` if they are no image. */
export async function safeBytes(bytes: Uint8Array): Promise<Uint8Array | undefined> {
  if (!isMarkup(bytes)) return (await rasterFormatOf(bytes)) ? bytes : undefined;
  const svg = svgWithoutScripts(bytes);
  return svg ? Buffer.from(svg) : undefined;
}

/**
 * `measurableImage`, for a file that an outsider wrote. Astro publishes an SVG as it is, whatever the file's name, so
 * for one this gives a copy with no scripts.
 */
export async function safeImage(file: string, keepFile: Site['keepFile']): Promise<string | undefined> {
  const { name, ext } = parse(file);
  const copy = (content: Uint8Array | string, format: string): Promise<string> =>
    keepFile(`${digest(content)}/${name}.${format}`, async () => content);
  const head = headOf(file);
  if (isMarkup(head)) {
    const svg = svgWithoutScripts(readFileSync(file));
    return svg && measurableImage(await copy(svg, 'svg'), keepFile);
  }
  const format = (await rasterFormatOf(head)) ?? (await rasterFormatOf(readFileSync(file)));
  // Under that name, Astro would look for markup in it.
  return format && (ext.toLowerCase() === '.svg' ? copy(readFileSync(file), format) : file);
}
