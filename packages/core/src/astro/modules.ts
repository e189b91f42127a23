import { fileURLToPath } from 'node:url';
import type { LoaderContext } from 'astro/loaders';
import { unexportedModule } from './unexported.ts';

/**
 * The files in which a dev server lists what the entries of all collections import. Their names depend on Astro's version.
 * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/content/consts.ts
 */
export function importListsOf(root: URL): { modules: URL; images: URL } {
  const names = unexportedModule<Record<string, string>>(root, 'dist/content/consts.js');
  return {
    modules: new URL(`.astro/${names.DEV_MODULES_IMPORTS_FILE ?? 'content-modules.mjs'}`, root),
    images: new URL(`.astro/${names.DEV_ASSET_IMPORTS_FILE ?? 'content-assets.mjs'}`, root),
  };
}

/** Comes with a `change` event, where a watcher has the file's stats, to say that no source file has changed. */
export const RELOAD_ONLY = 'loadstar:reload';

/**
 * Under `astro dev`, has Vite compile these modules again, although it has seen no file change. With `isListStale`, it
 * also asks again which module each `filePath` means.
 */
export function reloadModules({ watcher, config }: LoaderContext, paths: string[], isListStale = false): void {
  if (!watcher || (paths.length === 0 && !isListStale)) return;
  const emitter: NodeJS.EventEmitter = watcher;
  // In a checkout's first run Vite does not watch the list either, and would miss a new module.
  const list = fileURLToPath(importListsOf(config.root).modules);
  watcher.add(list);
  for (const path of isListStale ? [...paths, list] : paths) emitter.emit('change', path, RELOAD_ONLY);
}

/**
 * Under `astro dev`, has Astro 7 read its store again. It would ignore a change of the store's own file, as an echo of its write.
 * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/content/vite-plugin-content-virtual-mod.ts
 */
export function reloadStore({ watcher, config }: LoaderContext): void {
  const emitter: NodeJS.EventEmitter | undefined = watcher;
  emitter?.emit('change', fileURLToPath(new URL('.astro/collections-metadata.json', config.root)), RELOAD_ONLY);
}
