import { existsSync } from 'node:fs';
import { posix, resolve, sep } from 'node:path';
import type { LinkArea } from './contract.ts';

// Astro does not say which collections a site has, and starts their loaders at slightly different times. But a config
// makes all of its loaders before any is started.
const expected = new Set<LinkArea>();

/** Notes the area of a loader that has just been made. */
export function expectArea(area: LinkArea): void {
  forgetArea(area);
  expected.add(area);
}

/** Its loader has started, or is taken to be unused. */
export function forgetArea(area: LinkArea): void {
  for (const other of expected) if (isSameArea(area, other)) expected.delete(other);
}

/** The areas that hold a file, and whose loaders have not started. A config that is run twice makes twins of `started`. */
export function expectedAreas(tree: unknown, file: string, root: string, started: LinkArea[]): LinkArea[] {
  const holdsFile = ({ folder }: LinkArea): boolean => {
    const path = tree === undefined ? resolve(root, folder).replaceAll(sep, '/') : `/${folder}`;
    return file.startsWith(posix.join(path, '/')) && (tree !== undefined || existsSync(file));
  };
  return [...expected].filter(
    (area) => area.tree === tree && !started.some((one) => isSameArea(one, area)) && holdsFile(area),
  );
}

function isSameArea(a: LinkArea, b: LinkArea): boolean {
  return a.tree === b.tree && a.folder === b.folder && a.selection === b.selection;
}
