import type { Stats } from 'node:fs';

// The bundler fills this in: see scripts/code-version.mjs.
declare const LOADSTAR_CODE_VERSION: string | undefined;

/**
 * Changes with any change of Loadstar's code, so it belongs in the key of whatever that code has computed. The version
 * number will not do, since it stays the same between two installs from git.
 */
export const CODE_VERSION: string = typeof LOADSTAR_CODE_VERSION === 'string' ? LOADSTAR_CODE_VERSION : 'unbundled';

// A file that was written this recently may be written again without its times changing.
const UNSETTLED_MS = 2000;

/** Changes whenever the file may have, without reading it. For a file that was just written, it differs on each call. */
export function fileVersion({ mtimeMs, ctimeMs, size }: Pick<Stats, 'mtimeMs' | 'ctimeMs' | 'size'>): string {
  const version = `${mtimeMs} ${ctimeMs} ${size}`;
  return Date.now() - ctimeMs > UNSETTLED_MS ? version : `${version} ${Math.random()}`;
}
