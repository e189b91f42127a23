import { randomUUID } from 'node:crypto';
import { appendFileSync, closeSync, existsSync, mkdirSync, openSync, renameSync, rmSync, statSync } from 'node:fs';
import { readdir, readFile, rm } from 'node:fs/promises';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { CacheStorage, ListableStorage } from '../contract/cache.ts';

/** A file's content in pieces, since it may be more than one string can hold. */
export type Chunks = Iterable<string | Uint8Array>;

/**
 * Another build may be reading, and this one may be killed, so each file appears whole or not at all. None is replaced
 * until all are written, so a full disk leaves the old ones as they were. Gives the number of files.
 *
 * It is synchronous, which for many small files is several times as fast.
 */
export function writeAllWhole(files: Iterable<[path: string, content: Chunks]>): number {
  const staged: [temporary: string, path: string][] = [];
  try {
    for (const [path, content] of files) {
      const temporary = `${path}.${randomUUID()}.${process.pid}.tmp`;
      mkdirSync(dirname(path), { recursive: true });
      const file = openSync(temporary, 'w');
      staged.push([temporary, path]);
      try {
        for (const chunk of content) appendFileSync(file, chunk);
      } finally {
        closeSync(file);
      }
    }
    for (const [temporary, path] of staged) renameSync(temporary, path);
  } catch (error) {
    for (const [temporary] of staged) rmSync(temporary, { force: true });
    throw error;
  }
  return staged.length;
}

const LONGEST_WRITE_MS = 60_000;

/** Whether this is a temporary file of another build that still runs, and not one that a killed build has left. */
export function isBeingWritten(path: string): boolean {
  const writer = Number(/\.(\d+)\.tmp$/.exec(path)?.[1]);
  if (!writer || writer === process.pid) return false;
  try {
    // Signal 0 only asks whether the process exists. Its number may have passed to another, hence the age.
    return process.kill(writer, 0) && Date.now() - statSync(path).mtimeMs < LONGEST_WRITE_MS;
  } catch {
    return false;
  }
}

/** `writeAllWhole`, for one file. */
export async function writeWhole(path: string, content: string | Uint8Array): Promise<void> {
  writeAllWhole([[path, [content]]]);
}

/** The layout of unstorage's `fs` driver, which is not used because it writes in place. */
export function fileStorage(folder: string): CacheStorage {
  const pathOf = (key: string): string => join(folder, ...key.split(':'));
  return {
    // Any other failure must show, or what could not be read would be written over as if it were absent.
    getItem: (key) =>
      readFile(pathOf(key), 'utf8').catch((error) =>
        ['ENOENT', 'ENOTDIR', 'EISDIR'].includes(error.code) ? undefined : Promise.reject(error),
      ),
    setItem: (key, value) => writeWhole(pathOf(key), value),
    removeItem: (key) => rm(pathOf(key), { force: true }),
  };
}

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
