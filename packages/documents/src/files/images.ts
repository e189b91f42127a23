import { posix } from 'node:path';
import { decodePath, imageType } from '@loadstar/core/internal';
import type { DocumentEntry } from '../layout/layout.ts';
import type { Folder } from './folder.ts';

/** A Vite plugin may know what `@/assets/a.png` means, so such a name in the site's own files is passed on unchecked. */
export function isAlias(src: string, folder: Folder): boolean {
  return Boolean(folder.files.fileOf) && /^[@~$#][^/]*\//.test(src) && !src.includes('/.');
}

/**
 * The path of the image that `src` names in the file `from`. As in Astro, a bare path may also start from the root, or
 * from an alias.
 */
export async function findImage(src: string, from: string, folder: Folder): Promise<string | undefined> {
  for (const name of new Set([src, decodePath(src)])) {
    const beside = name.startsWith('/') ? undefined : await folder.findImage(posix.join(posix.dirname(from), name));
    if (beside) return beside;
    if (/^\.\.?\//.test(name)) continue;
    const found = (await folder.findImage(name.replace(/^\//, ''))) ?? (await folder.findAliased(name));
    if (found) return found;
  }
  return undefined;
}

/** A `src` without its `?query` and `#fragment`. The name of a folder may have those characters. */
export function withoutQuery(src: string): string {
  const nameStart = src.lastIndexOf('/') + 1;
  return src.slice(0, nameStart + src.slice(nameStart).search(/[?#]|$/));
}

export const DAMAGED = 'is damaged, or is not an image';

// PNG, JPEG, GIF, WebP, TIFF in both byte orders, and after four bytes AVIF and its kin.
const SIGNATURES = ['\x89PNG', '\xff\xd8', 'GIF8', 'RIFF', 'II*\0', 'MM\0*'];

/** For a live server, which lacks Astro's means to measure an image. It finds an empty file, an error page or a pointer of Git LFS. */
export function looksLikeImage(bytes: Buffer): boolean {
  const head = bytes.toString('latin1', 0, 8);
  if (head.endsWith('ftyp') || SIGNATURES.some((signature) => head.startsWith(signature))) return true;
  return bytes.includes('<svg');
}

/** For an `image()` field: a file on this machine, or an alias. */
export async function fieldImage(
  src: string,
  { document, inherited }: DocumentEntry<unknown>,
  folder: Folder,
): Promise<string> {
  const isInherited = inherited && JSON.stringify(inherited.data).includes(JSON.stringify(src));
  const path = await findImage(src, (isInherited ? inherited.document : document).path, folder);
  if (!path && isAlias(src, folder)) return src;
  if (!path) throw new Error(`the image "${src}" does not exist, or is outside the tree`);
  const file = imageType(path) && (await folder.imageFile(path));
  if (!file) throw new Error(`the image "${src}" ${DAMAGED}`);
  return file;
}
