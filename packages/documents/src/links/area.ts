import { sep } from 'node:path';
import type { Tree } from '@loadstar/core/live';
import type { Folder } from '../files/folder.ts';
import { toPath } from '../files/open-folder.ts';
import type { FileOptions } from '../options.ts';
import type { LinkArea } from './contract.ts';

/** The files that a loader with these options reads. */
export function linkAreaOf({ base = '', from, pattern }: FileOptions): LinkArea {
  return { tree: from && identityOf(from), folder: from ? String(base) : toPath(base), selection: String(pattern) };
}

// Two calls of githubTree() for one repository and ref are one tree.
function identityOf(tree: Tree): unknown {
  const { name, url, settings } = tree;
  return url === undefined && settings === undefined ? tree : JSON.stringify([name, url, settings]);
}

/** The one name by which all sources of a tree know a file: its absolute path, with `/`. */
export function absolutePath(path: string, { files }: Folder, { from }: FileOptions): string {
  return from || !files.fileOf ? `/${path}` : files.fileOf(path).replaceAll(sep, '/');
}
