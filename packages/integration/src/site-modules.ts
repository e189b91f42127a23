import { ServedModules } from '@loadstar/core/internal/node';

const KEY = Symbol.for('loadstar.modules');

/**
 * When its config changes, a dev server makes every integration anew but keeps its store, and on Astro 6 runs no loader
 * again. So the modules of the stored entries outlast a restart.
 * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/core/dev/restart.ts
 */
export function modulesOfSite(root: URL, isRestart: boolean): ServedModules {
  const global = globalThis as { [KEY]?: Map<string, ServedModules> };
  global[KEY] ??= new Map();
  const modules = (isRestart && global[KEY].get(root.href)) || new ServedModules();
  global[KEY].set(root.href, modules);
  return modules;
}
