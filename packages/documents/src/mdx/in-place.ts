import { dirname, resolve } from 'node:path';
import { decodePath } from '@loadstar/core/internal';
import { posixRelative, type SourceModule } from '@loadstar/core/internal/node';
import { isAlias } from '../files/images.ts';
import type { EntryRender } from '../render/entry-render.ts';
import { isReadableByAstro } from '../render/module.ts';
import { partialsOf, type RewrittenFile, rewritePartial } from './file.ts';
import { applyEdits, type Edit, frontMatterOf, withUrl } from './rewrite.ts';

/** The file at `path`, if the integration can have it compiled where it is. Vite reads the path of a module as a URL. */
export function fileInPlace(path: string, { scope }: EntryRender): string | undefined {
  const file = scope.folder.files.fileOf?.(path);
  return file && scope.context.site?.integration && !/[?#]/.test(dirname(file)) ? file : undefined;
}

/** Has the integration give Astro other text for the entry's file, and for its partials. */
export async function deliverInPlace(mdx: RewrittenFile, file: string, render: EntryRender) {
  const partials = await partialModules(mdx, [mdx.path], render, new Map());
  const isReadable = isReadableByAstro(file, render.document);
  const text = isReadable ? editedText(mdx, file, render) : withPlainFrontMatter(mdx, file, render);
  return { file, edited: { file, text, partials } };
}

/** The partials that a file imports, directly or through others. `chain` is its path and those of its importers. */
async function partialModules(
  mdx: RewrittenFile,
  chain: string[],
  render: EntryRender,
  known: Map<string, SourceModule>,
): Promise<SourceModule[]> {
  const modules: SourceModule[] = [];
  for (const path of await partialsOf(mdx, render)) {
    const file = fileInPlace(path, render);
    if (!file || chain.includes(path)) continue;
    const partial = known.has(path) ? undefined : await rewritePartial(path, render);
    if (partial) {
      const partials = await partialModules(partial, [path, ...chain], render, known);
      known.set(path, { file, text: editedText(partial, file, render), partials });
    }
    const module = known.get(path);
    if (module) modules.push(module);
  }
  return modules;
}

/** `undefined` if the file will do as it is. */
function editedText(mdx: RewrittenFile, file: string, render: EntryRender): string | undefined {
  const edits = editsOf(mdx, file, render);
  return edits.length > 0 ? `${mdx.above}${applyEdits(mdx.body, edits)}\n` : undefined;
}

/** Each line of the body keeps its number, for the sake of error messages. */
function withPlainFrontMatter(mdx: RewrittenFile, file: string, render: EntryRender): string {
  const { data, above, body } = mdx;
  const needsFrontMatter = Object.keys(data).length > 0 || /^(---|\+\+\+)/.test(body);
  const frontMatter = needsFrontMatter ? frontMatterOf(data, true) : '';
  const padding = '\n'.repeat(Math.max(0, above.split('\n').length - frontMatter.split('\n').length));
  return `${frontMatter}${padding}${applyEdits(body, editsOf(mdx, file, render))}\n`;
}

/** The file's own edits, and one for each image that Astro would not find as it is written. */
function editsOf({ edits, images }: RewrittenFile, file: string, { scope }: EntryRender): Edit[] {
  const moved = images.flatMap(({ address, file: image, isCopy }) => {
    const isFound = isAlias(address.url, scope.folder) || resolve(dirname(file), decodePath(address.url)) === image;
    if (isFound && !isCopy) return [];
    const path = posixRelative(dirname(file), image);
    return withUrl(address, path.startsWith('../') ? path : `./${path}`);
  });
  return [...edits, ...moved];
}
