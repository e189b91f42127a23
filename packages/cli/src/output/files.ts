import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '@loadstar/core/internal';
import { type Chunks, writeAllWhole } from '@loadstar/core/internal/node';

export interface OutputFile {
  /** From the output folder. */
  path: string;
  chunks: () => Chunks;
  /** For a file whose name changes with its content: the size at which it counts as written. */
  size?: number;
}

// Another build may be writing a temporary file that is younger than this.
const ABANDONED_MS = 60_000;

/**
 * Makes `folder` hold these files and no others, and says whether that changed it. No file is replaced until all are
 * written, so a full disk leaves the last output whole. One that is right already is not touched.
 */
export function replaceFiles(folder: string, files: OutputFile[]): boolean {
  let written: number;
  try {
    written = writeAllWhole(changedFiles(folder, files));
  } catch (cause) {
    throw new Error(`${folder} could not be written: ${messageOf(cause)}`, { cause });
  }
  return removeOthers(folder, new Set(files.map(({ path }) => join(folder, path)))) + written > 0;
}

// One at a time, so that the content of only one file is in memory.
function* changedFiles(folder: string, files: OutputFile[]): Iterable<[string, Chunks]> {
  for (const file of files) {
    const path = join(folder, file.path);
    const content = contentToWrite(path, file);
    if (content) yield [path, content];
  }
}

/** The file's content, unless `path` has it already. */
function contentToWrite(path: string, { chunks, size }: OutputFile): Uint8Array[] | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats && !stats.isFile()) throw new Error(`${path} is not a file`);
  if (stats && stats.size === size) return undefined;
  const content = Array.from(chunks(), (chunk) => (typeof chunk === 'string' ? Buffer.from(chunk) : chunk));
  if (stats?.size !== content.reduce((sum, { length }) => sum + length, 0)) return content;

  const old = readFileSync(path);
  let offset = 0;
  for (const chunk of content) {
    if (!old.subarray(offset, offset + chunk.length).equals(chunk)) return content;
    offset += chunk.length;
  }
  return undefined;
}

function removeOthers(folder: string, wanted: Set<string>): number {
  const isInUse = (path: string): boolean =>
    path.endsWith('.tmp') && Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) < ABANDONED_MS;
  const others = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((path) => !wanted.has(path) && !isInUse(path));
  for (const path of others) rmSync(path, { force: true });
  return others.length;
}
