import { existsSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { toPosix } from '@loadstar/core/internal/node';
import type { Tree } from '@loadstar/core/live';
import { toPath } from '../files/open-folder.ts';
import type { FileOptions } from '../options.ts';

/** The files that a source reads, so that other sources can link to them. */
export interface LinkArea {
  /** Equal for sources that read the same tree of files. The project's own is `undefined`. */
  tree: Tree | string | undefined;
  /** In the project, a path from its root or an absolute one. In another tree, a path from that tree's root. */
  folder: string;
  /** Tells apart two sources of one folder. */
  selection: string;
}

export function linkAreaOf({ base = '', from, pattern }: FileOptions): LinkArea {
  return { tree: from && identityOf(from), folder: from ? String(base) : toPath(base), selection: String(pattern) };
}

// Two calls of githubTree() for one repository and ref are one tree.
function identityOf(tree: Tree): Tree | string {
  const { name, url, settings } = tree;
  return url === undefined && settings === undefined ? tree : JSON.stringify([name, url, settings]);
}

export function isSameArea(a: LinkArea, b: LinkArea): boolean {
  return a.tree === b.tree && a.folder === b.folder && a.selection === b.selection;
}

/**
 * The areas of the loaders that have been made, but have not started. Astro does not say which collections a site has,
 * and starts their loaders at slightly different times. But a config makes all of its loaders before any is started.
 * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/content/content-layer.ts
 */
const expected = new Set<LinkArea>();

export function expectArea(area: LinkArea): void {
  forgetArea(area);
  expected.add(area);
}

/** Its loader has started, or is taken to be unused. */
export function forgetArea(area: LinkArea): void {
  for (const other of expected) if (isSameArea(area, other)) expected.delete(other);
}

/** Those that hold `file`. `root` is the project's. */
export function expectedAreas(tree: LinkArea['tree'], file: string, root: string): LinkArea[] {
  const holdsFile = ({ folder }: LinkArea): boolean => {
    const path = tree === undefined ? toPosix(resolve(root, folder)) : `/${folder}`;
    return file.startsWith(posix.join(path, '/')) && (tree !== undefined || existsSync(file));
  };
  return [...expected].filter((area) => area.tree === tree && holdsFile(area));
}
