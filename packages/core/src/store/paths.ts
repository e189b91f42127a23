import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import type { PendingEntry } from '../pipeline/pending-entry.ts';

/** A path of this machine, with `/` between its parts. */
export function toPosix(path: string): string {
  return path.replaceAll(sep, '/');
}

export function posixRelative(from: string, to: string): string {
  // `relative` is slow, and most files lie right under the root.
  const isInside = from.endsWith(sep) && to.startsWith(from);
  return toPosix(isInside ? to.slice(from.length) : relative(from, to));
}

/** How the module `importer` names `file`. A URL or an alias stays as it is. */
export function importPath(importer: string, file: string): string {
  if (!isAbsolute(file)) return file;
  const path = posixRelative(dirname(importer), file);
  return path.startsWith('../') ? path : `./${path}`;
}

/** The file from which Astro resolves an entry's images. For a remote entry, any name among the kept files will do. */
export function anchorFile({ origin }: PendingEntry, keptFolder: string): string {
  return origin?.appearsAt ?? origin?.file ?? join(keptFolder, 'entry');
}
