import { posix } from 'node:path';
import { imageType } from '@loadstar/core/internal';
import { digest } from '@loadstar/core/internal/node';
import { DAMAGED } from '../files/images.ts';
import type { Position } from '../formats/format.ts';
import type { EntryRender } from '../render/entry-render.ts';
import { type FolderNames, withOriginalKeys } from './glob-keys.ts';
import { type MdxFile, readPartial } from './partials.ts';
import { applyEdits, type Edit, frontMatterOf, withUrl } from './rewrite.ts';
import { type ScriptPath, scriptReader } from './script-paths.ts';

/**
 * The text of a rewritten document, for a copy in another folder. Each relative path in it is changed to lead where it
 * did. What cannot be kept right gives a warning. `importers` are the files through which a partial was reached.
 */
export async function copyText<Fields>(
  { path, data, body, scripts, rewrite: { edits, images }, positionOf }: MdxFile,
  render: EntryRender<Fields>,
  importers: string[] = [],
): Promise<string> {
  const chain = [path, ...importers];
  const { folder, context } = render.scope;
  const remedy =
    folder.files.fileOf && !context.site?.integration ? '; add the loadstar() integration to avoid the copy' : '';
  const moves: Edit[] = [];
  for (const { address, file } of images) moves.push(withUrl(address, render.tools.build?.importPath(file) ?? file));

  const read = scripts.length > 0 ? await scriptReader() : undefined;
  for (const script of scripts) {
    const position = positionOf(script.line);
    const { paths = [], globs = [], doubts = [] } = read?.(script, body) ?? {};
    for (const found of paths) {
      const moved = await move(found, chain, render, position);
      if (moved !== undefined) moves.push(...withPath(found, moved));
    }
    const folders = await globbedFolders(paths, path, render);
    if (folders.length > 0) moves.push(...globs.flatMap((call) => withOriginalKeys(call, body, folders)));
    for (const doubt of new Set(doubts))
      render.note('warning', `is compiled from a copy in another folder, which may affect ${doubt}${remedy}`, position);
  }

  const { layout } = data;
  const hasLayout = typeof layout === 'string' && /^\.\.?\//.test(layout);
  const fields = hasLayout
    ? { ...data, layout: (await move({ path: layout, kind: 'file' }, chain, render, {})) ?? layout }
    : data;
  return `${frontMatterOf(fields)}${applyEdits(body, [...edits, ...moves])}\n`;
}

function withPath({ start, end, dynamicImport }: ScriptPath, path: string): Edit[] {
  const edit = { start, end, text: path.replace(/[\\'"`]|\$(?=\{)/g, '\\$&') };
  if (!dynamicImport) return [edit];
  // Vite makes a glob of an import with a variable in it, but not under node_modules, where the copy is.
  const { call, template, tails } = dynamicImport;
  const pattern = JSON.stringify([path, ...tails].map(escapeGlob).join('*'));
  return [
    { start: call.start, end: template.start, text: `import.meta.glob(${pattern})[` },
    edit,
    { start: template.end, end: call.end, text: ']()' },
  ];
}

function escapeGlob(path: string): string {
  return path.replace(/[*?[\]{}()!]/g, '\\$&');
}

async function pathFromCopy<Fields>(path: string, { tools, scope }: EntryRender<Fields>): Promise<string> {
  return tools.build?.importPath(await scope.folder.localFile(path)) ?? path;
}

/** The folder of the file at `path`, and those above it as far as its globs reach. */
async function globbedFolders<Fields>(
  paths: ScriptPath[],
  path: string,
  render: EntryRender<Fields>,
): Promise<FolderNames[]> {
  const patterns = paths.filter(({ kind }) => kind === 'pattern');
  if (patterns.length === 0 || !render.scope.folder.files.fileOf) return [];
  const stepsUp = patterns.map((pattern) => pattern.path.split('/').filter((step) => step === '..').length);
  const folders: FolderNames[] = [];
  for (let steps = 0; steps <= Math.max(...stepsUp); steps++) {
    const dots = steps === 0 ? './' : '../'.repeat(steps);
    folders.push([await folderFromCopy(posix.join(posix.dirname(path), dots), render), dots]);
  }
  return folders;
}

async function folderFromCopy<Fields>(path: string, render: EntryRender<Fields>): Promise<string> {
  return (await pathFromCopy(path, render)).replace(/\/?$/, '/');
}

async function move<Fields>(
  { path: written, kind }: Pick<ScriptPath, 'path' | 'kind'>,
  chain: string[],
  render: EntryRender<Fields>,
  position: Position,
): Promise<string | undefined> {
  const { folder } = render.scope;
  const home = posix.dirname(chain[0] ?? '');
  if (folder.files.fileOf) {
    // Only the folder is replaced, since what follows may be a pattern, or have a query or no extension.
    const [dots = ''] = /^(\.\.?(\/|$))*/.exec(written) ?? [];
    const start = await folderFromCopy(posix.join(home, dots), render);
    return (kind === 'pattern' ? escapeGlob(start) : start) + written.slice(dots.length);
  }

  // From a remote tree, only files that are named one by one are fetched.
  const queryStart = written.search(/\?|$/);
  const path = kind === 'file' ? await folder.find(posix.join(home, written.slice(0, queryStart))) : undefined;
  if (!path) {
    const problem = kind === 'file' ? 'does not exist' : 'names no single file, and so cannot be fetched';
    render.note('missing', `the import "${written}" ${problem}`, position);
    return undefined;
  }
  if (imageType(path)) {
    const file = await folder.imageFile(path);
    if (!file) render.note('missing', `the import "${written}" ${DAMAGED}`, position);
    return file && (render.tools.build?.importPath(file) ?? path) + written.slice(queryStart);
  }
  const isPartial = path.endsWith('.mdx') && queryStart === written.length && !chain.includes(path);
  const partial = isPartial ? await copyOfPartial(path, chain, render) : undefined;
  if (partial) return partial;
  const isCode = /\.(astro|mdx?|[cm]?[jt]sx?|css|vue|svelte)$/.test(path) && queryStart === written.length;
  if (isCode && /["'(]\.\.?\//.test((await folder.text(path))?.text ?? ''))
    render.note(
      'warning',
      `the import "${written}" is fetched alone, without the files that it seems to name`,
      position,
    );
  return (await pathFromCopy(path, render)) + written.slice(queryStart);
}

/** Gives the path by which a copy imports it. Its links differ from reader to reader, so it is named after its text. */
async function copyOfPartial<Fields>(
  path: string,
  importers: string[],
  render: EntryRender<Fields>,
): Promise<string | undefined> {
  const partial = await readPartial(path, render);
  if (!partial) return undefined;
  const copy = await copyText(partial, render, importers);
  const text = (await render.tools.build?.withDownloads?.(copy)) ?? copy;
  const file = await render.scope.context.site?.keepFile(`${digest(text)}/${path}`, async () => text);
  return file && render.tools.build?.importPath(file);
}
