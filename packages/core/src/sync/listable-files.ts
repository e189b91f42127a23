import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ListableStorage } from '../cache/cache.ts';
import { fileStorage } from './file-storage.ts';

/** The storage of a build that has no `cache` option, with the means to list its keys. */
export function listableFiles(cacheDir: URL): ListableStorage {
  const folder = fileURLToPath(cacheDir);
  return {
    ...fileStorage(folder),
    async getKeys(base) {
      const start = join(folder, ...base.split(':'));
      const paths = existsSync(start) ? await readdir(start, { recursive: true }) : [];
      return paths.map((path) => base + path.replaceAll(sep, ':'));
    },
  };
}
