import { existsSync } from 'node:fs';
import type { AstroConfig } from 'astro';

const STORE_FILES = ['data-store.json', 'data-store/manifest.json'];

/**
 * Whether Astro starts from nothing, as after `--force`. It tells no loader or integration, but only then is the file of
 * its store missing: a changed config empties the store, and leaves the file. Ask before the first sync has ended.
 * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/core/sync/index.ts
 */
export function isForced({ root, cacheDir }: Pick<AstroConfig, 'root' | 'cacheDir'>, isDev: boolean): boolean {
  const folder = isDev ? new URL('.astro/', root) : cacheDir;
  return !STORE_FILES.some((name) => existsSync(new URL(name, folder)));
}
