import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { LoaderError } from '@loadstar/core/live';
import type { AstroConfig } from 'astro';
import { convertPathToPattern } from 'tinyglobby';

/** A glob for each folder or file of `include`. Within a folder it matches no dotfile, such as `.env`. */
export function includePatterns(include: readonly string[], root: URL): string[] {
  return include.map((name) => {
    const path = resolve(fileURLToPath(root), name);
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) {
      throw new LoaderError('INVALID_OPTIONS', `loadstar(): "${name}", in option "include", does not exist`, {
        hint: 'Name a folder or a file, from the root of the project. Globs are not read.',
      });
    }
    return convertPathToPattern(path) + (stats.isDirectory() ? '/**' : '');
  });
}

/**
 * The Vercel and Netlify adapters ship what `vite.assetsInclude` matches, and read it when the build is done. Call this
 * only once Vite has bundled the site, or Vite would import these files as URLs, and not as MDX or JSON.
 * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/integrations/vercel/src/index.ts
 */
export function shipWithFunction(patterns: string[], { vite }: AstroConfig): void {
  if (patterns.length > 0) vite.assetsInclude = [vite.assetsInclude ?? [], patterns].flat();
}
