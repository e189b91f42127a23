import { mkdirSync, writeFileSync } from 'node:fs';
import { importListsOf } from '@loadstar/core/internal/node';

/**
 * Makes Astro's lists of modules and images exist before a dev server starts. In a new checkout, Astro would give Vite a
 * stand-in for each, which no edit reloads. A new MDX entry or image would then fail until a restart.
 * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/content/vite-plugin-content-virtual-mod.ts
 */
export function createEmptyLists(root: URL): void {
  for (const list of Object.values(importListsOf(root))) {
    try {
      mkdirSync(new URL('.', list), { recursive: true });
      writeFileSync(list, 'export default new Map();', { flag: 'wx' });
    } catch {
      // It exists, or Astro cannot write it either, and will say so.
    }
  }
}
