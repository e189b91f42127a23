import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/**
 * A module of the site's own Astro that Astro does not export. A later Astro may keep it elsewhere, and then this is empty.
 *
 * Not `import()`: Vite may have loaded this file with the site's config, and cannot import once that is done.
 */
export function unexportedModule<Exports>(root: URL, path: string): Partial<Exports> {
  try {
    const require = createRequire(new URL('package.json', root));
    return require(join(dirname(require.resolve('astro/package.json')), path));
  } catch {
    return {};
  }
}
