import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { CollectionModules, ServedModules } from '../astro/served-modules.ts';
import { storageKey } from '../store/digest.ts';
import { writeAllWhole } from '../store/file-storage.ts';

// Astro's store outlives a process, so the modules of its entries must too: for a dev server whose first load fails,
// and for Vitest, which reads the store and runs no loader.

function folderIn(cacheDir: URL): string {
  return join(fileURLToPath(cacheDir), 'loadstar', 'modules');
}

function fileOf(cacheDir: URL, collection: string): string {
  return join(folderIn(cacheDir), `${storageKey(collection)}.json`);
}

function read(file: string): CollectionModules | undefined {
  try {
    const { ids, modules } = JSON.parse(readFileSync(file, 'utf8'));
    return ids && modules ? { ids, modules } : undefined;
  } catch {
    // The next load writes it anew.
    return undefined;
  }
}

export function savedModules(cacheDir: URL, collection: string): CollectionModules | undefined {
  return read(fileOf(cacheDir, collection));
}

export function saveModules(cacheDir: URL, collection: string, modules: CollectionModules): void {
  const file = fileOf(cacheDir, collection);
  if (Object.keys(modules.ids).length === 0) rmSync(file, { force: true });
  else writeAllWhole([[file, [JSON.stringify(modules)]]]);
}

/** Fills `served` with what the last load of each collection saved. */
export function restoreModules(cacheDir: URL, served: ServedModules, isCurrent: () => boolean): void {
  const folder = folderIn(cacheDir);
  for (const name of existsSync(folder) ? readdirSync(folder) : []) {
    const modules = name.endsWith('.json') && read(join(folder, name));
    if (modules) served.set(name, modules, isCurrent);
  }
}
