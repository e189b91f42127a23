import { posix } from 'node:path';
import { sharedWithSite } from '@loadstar/core/internal';
import { digest, digestOf, safeBytes, sizeOf } from '@loadstar/core/internal/node';
import type { Tree, TreeFiles } from '@loadstar/core/live';
import { LRUCache } from 'lru-cache';

// A live page names an image by `<tree>/<digest of its bytes>/<its path, encoded>/<a name>.<format>`. Any instance of the
// server can find the file from that, and only one who has seen the page, or the image, knows the digest.

export interface TreePlace {
  from?: Tree | undefined;
  root?: string | URL | undefined;
}

/** File systems refuse a longer name, and a prerendered page's images are written to disk. */
const SEGMENT = /.{1,200}/g;

/** By tree, path and version, so that a list of entries does not read all of their images each time. */
const described = new LRUCache<string, { json: string | undefined }>({ max: 20_000 });
/** A browser asks for an image just after its page, which saves asking a remote tree twice. */
export const recentImages = new LRUCache<string, Uint8Array>({
  maxSize: 32 << 20,
  sizeCalculation: (bytes) => bytes.length,
});

export function treeKeyOf({ from, root }: TreePlace): string {
  const identity = from ? [from.name, String(from.url), from.settings ?? ''] : [String(root)];
  return digestOf(...identity).slice(0, 12);
}

/** The JSON of the `ImageMetadata` of an image, or `undefined` if it is damaged. */
export async function liveImage(path: string, files: TreeFiles, place: TreePlace): Promise<string | undefined> {
  const { keepImage, site } = sharedWithSite();
  if (!site?.imageRoute) throw new Error('is an image file, which this server cannot give; see docs/live-pages.md');
  const tree = treeKeyOf(place);
  const key = [site.imageRoute, tree, path, await files.version(path)].join('\0');
  const known = keepImage ? undefined : described.get(key);
  if (known) return known.json;

  const bytes = await servedBytes(path, files, place);
  const size = bytes && (await sizeOf(bytes, path));
  let json: string | undefined;
  if (bytes && size) {
    const encodedPath = Buffer.from(path).toString('base64url').match(SEGMENT) ?? [];
    const name = posix
      .parse(path)
      .name.replace(/[^\w-]+/g, '-')
      .slice(0, 60);
    const address = [tree, digestOfImage(bytes), ...encodedPath, `${name}.${size.format}`].join('/');
    json = JSON.stringify({ src: `${site.imageRoute}/${address}`, ...size });
    if (place.from) recentImages.set(address, bytes);
    await keepImage?.(address, bytes);
  }
  described.set(key, { json });
  return json;
}

export async function servedBytes(
  path: string,
  files: TreeFiles,
  { from }: TreePlace,
): Promise<Uint8Array | undefined> {
  const bytes = await files.read(path);
  return from && from.remote !== false ? safeBytes(bytes) : bytes;
}

export function digestOfImage(bytes: Uint8Array): string {
  return digest(bytes).slice(0, 24);
}
