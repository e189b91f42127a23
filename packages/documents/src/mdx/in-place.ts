import { dirname, posix, relative, resolve, sep } from 'node:path';
import { decodePath } from '@loadstar/core/internal';
import { isAlias } from '../files/images.ts';
import type { EntryRender } from '../render/entry-render.ts';
import { isReadableByAstro } from '../render/module.ts';
import { applyEdits, type Edit, frontMatterOf, type Rewrite, withUrl } from './rewrite.ts';

/** Whether the integration can have this file compiled where it is. Vite reads the path of a module as a URL. */
export function canStayInPlace<Fields>(file: string, { scope }: EntryRender<Fields>): boolean {
  return scope.context.site?.integration !== undefined && !/[?#]/.test(dirname(file));
}

/** The edits of a rewrite, and one for each image that Astro would not find as it is written. */
export function editsInPlace<Fields>({ edits, images }: Rewrite, file: string, { scope }: EntryRender<Fields>): Edit[] {
  const moved = images.flatMap(({ address, file: image, isCopy }) => {
    const isFound = isAlias(address.url, scope.folder) || resolve(dirname(file), decodePath(address.url)) === image;
    if (isFound && !isCopy) return [];
    const path = posix.join(...relative(dirname(file), image).split(sep));
    return withUrl(address, path.startsWith('../') ? path : `./${path}`);
  });
  return [...edits, ...moved];
}

/**
 * What Astro is to compile in place of an entry's file, or `undefined` if the file will do. Each line of the body keeps
 * its number, for the sake of error messages.
 */
export function textInPlace<Fields>(rewrite: Rewrite, file: string, render: EntryRender<Fields>): string | undefined {
  const { document } = render;
  const body = document.parsed?.body ?? '';
  const above = document.text.slice(0, document.text.trimEnd().length - body.length);
  const edits = editsInPlace(rewrite, file, render);
  if (isReadableByAstro(file, document)) return edits.length > 0 ? `${above}${applyEdits(body, edits)}\n` : undefined;

  const linesAbove = above.split('\n').length - 1;
  const needsFrontMatter = Object.keys(document.data).length > 0 || /^(---|\+\+\+)/.test(body);
  const frontMatter = needsFrontMatter ? frontMatterOf(document.data, true) : '';
  const padding = '\n'.repeat(Math.max(0, linesAbove - (frontMatter.split('\n').length - 1)));
  return `${frontMatter}${padding}${applyEdits(body, edits)}\n`;
}
