import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/**
 * A module of the site's own Astro that Astro does not export. A later Astro may keep it elsewhere, and then this is empty.
 *
 * Not `import()`: Vite may have loaded this file with the site's config, and cannot import once that is done.
 */
export function unexportedModule<Exports>(root: URL, path: string): Partial<Exports> {
  try {
    return createRequire(root)(pathIn(root, path));
  } catch {
    return {};
  }
}

/** The source of such a module, to check how it works. It throws if there is none. */
export function unexportedText(root: URL, path: string): string {
  return readFileSync(pathIn(root, path), 'utf8');
}

function pathIn(root: URL, path: string): string {
  return join(dirname(createRequire(root).resolve('astro/package.json')), path);
}
