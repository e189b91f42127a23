import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { imageMetadata } from 'astro/assets/utils';
import { resolveMarkers } from '../../packages/core/src/images/resolve-markers.ts';
import { imageHost } from '../servers/image-host.ts';
import { filesIn } from './files.ts';
import { serve } from './serve.ts';

/** A server of images, whose `files` a test may change. */
export async function serveImages(files) {
  const server = await serve(imageHost(files));
  /** `200 /a.png` for each request since the last call. */
  const log = () =>
    server
      .take()
      .map(({ status, url }) => `${status} ${url}`)
      .sort();
  return { ...server, files, log };
}

/** An entry of the in-process host as a page would get it. The `src` of each file of the site's own is `own`. */
export async function shown(host, id = 'a') {
  const entry = host.entries.get(id);
  const files: string[] = [];
  const { data, html } = await resolveMarkers(entry, async (src) => {
    files.push(resolve(host.root, dirname(entry.filePath), src));
    const { width, height, format } = await imageMetadata(readFileSync(files.at(-1)));
    return { src: 'own', width, height, format };
  });
  return { data, html, files };
}

/** The downloaded files, without their checksums. */
export function keptFiles({ cacheDir }): string[] {
  return filesIn(join(cacheDir, 'loadstar', 'files')).filter((file) => !file.endsWith('.checksum'));
}

/** Each of these calls `ran` if a browser gets it unchanged. */
export const SCRIPTED_SVG = `<?xml version="1.0"?>
<svg xmlns="http://www.w3.org/2000/svg" xmlns:s="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"
  width="30" height="20" onload="ran()">
  <script>ran()</script><s:script>ran()</s:script>
  <a xlink:href="javascript:ran()"><rect width="30" height="20" fill="teal" onclick="ran()"/></a>
  <foreignObject><img xmlns="http://www.w3.org/1999/xhtml" src="#" onerror="ran()"/></foreignObject>
</svg>`;
