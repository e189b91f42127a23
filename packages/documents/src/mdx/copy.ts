import { posix } from 'node:path';
import { decodePath, imageType } from '@loadstar/core/internal';
import { digest } from '@loadstar/core/internal/node';
import { DAMAGED } from '../files/images.ts';
import type { Position } from '../formats/format.ts';
import { namesFile } from '../links/targets.ts';
import type { EntryRender } from '../render/entry-render.ts';
import { isReadableByAstro } from '../render/module.ts';
import { type MdxFile, parsePartial, partialsOf, type RewrittenFile, rewritePartial } from './file.ts';
import { applyEdits, besidePartial, type Edit, frontMatterOf, withUrl } from './rewrite.ts';
import { type ScriptPath, scriptReader } from './script-paths.ts';
import type { Range } from './source.ts';

const FETCHED_ALONE = 'is fetched alone, without the files that it seems to name';

/** Gives Astro the text of a copy to compile, unless the entry's own file will do as it is. */
export async function deliverAsCopy(mdx: RewrittenFile, render: EntryRender) {
  const { folder, context, options } = render.scope;
  const file = folder.files.fileOf?.(mdx.path);
  if (file && !context.site?.integration && options.onBrokenLink !== 'ignore') await warnOfLinksInPartials(mdx, render);
  const isUnchanged = mdx.edits.length === 0 && !mdx.images.some(({ isCopy }) => isCopy);
  if (file && isUnchanged && isReadableByAstro(file, render.document)) return { file };
  return { text: await copyText(mdx, render) };
}

/** Without the integration, the site's own partials are compiled as they are, so their links to source files lead nowhere. */
async function warnOfLinksInPartials(mdx: MdxFile, render: EntryRender, seen = new Set([mdx.path])): Promise<void> {
  for (const path of await partialsOf(mdx, render)) {
    if (seen.has(path)) continue;
    seen.add(path);
    const partial = await parsePartial(path, render);
    if (!partial) continue;
    for (const { kind, url, line } of partial.addresses) {
      if (kind !== 'link' || !namesFile(url, render.scope)) continue;
      if (!(await render.leadsToSource(besidePartial(url, path, render)))) continue;
      const message = `the link "${decodePath(url)}" is in a partial, and stays as written; add the loadstar() integration to resolve it`;
      render.warn('link-in-partial', message, partial.positionOf(line));
    }
    await warnOfLinksInPartials(partial, render, seen);
  }
}

/**
 * The text of a rewritten document, for a copy in another folder. Each relative path in it is changed to lead where it
 * did. What cannot be kept right gives a warning. `importers` are the files through which a partial was reached.
 */
async function copyText(
  { path, data, body, scripts, edits, images, positionOf }: RewrittenFile,
  render: EntryRender,
  importers: string[] = [],
): Promise<string> {
  const chain = [path, ...importers];
  const { folder, context } = render.scope;
  const remedy =
    folder.files.fileOf && !context.site?.integration ? '; add the loadstar() integration to avoid the copy' : '';
  const moves: Edit[] = [];
  for (const { address, file } of images) moves.push(withUrl(address, importPath(file, render)));

  const read = scripts.length > 0 ? await scriptReader() : undefined;
  for (const script of scripts) {
    const position = positionOf(script.line);
    const { paths = [], globs = [], unmovable = [] } = read?.(script, body) ?? {};
    for (const found of paths) {
      const moved = await move(found, chain, render, position);
      if (moved !== undefined) moves.push(...withPath(found, moved));
    }
    const folders = await globbedFolders(paths, path, render);
    if (folders.length > 0) moves.push(...globs.flatMap((call) => withOriginalKeys(call, body, folders)));
    for (const what of new Set(unmovable))
      render.warn('mdx-copy', `is compiled from a copy in another folder, which may affect ${what}${remedy}`, position);
  }

  const fields = { ...data };
  if (typeof data.layout === 'string' && /^\.\.?\//.test(data.layout))
    fields.layout = (await move({ path: data.layout, kind: 'file' }, chain, render, {})) ?? data.layout;
  return `${frontMatterOf(fields)}${applyEdits(body, [...edits, ...moves])}\n`;
}

function withPath({ start, end, dynamicImport }: ScriptPath, path: string): Edit[] {
  const edit = { start, end, text: path.replace(/[\\'"`]|\$(?=\{)/g, '\\$&') };
  if (!dynamicImport) return [edit];
  // Vite makes a glob of an import with a variable in it, but not under node_modules, where the copy is.
  // https://github.com/vitejs/vite/blob/v8.4.4/packages/vite/src/node/build.ts
  const { call, template, tails } = dynamicImport;
  const pattern = JSON.stringify([path, ...tails].map(escapeGlob).join('*'));
  return [
    { start: call.start, end: template.start, text: `import.meta.glob(${pattern})[` },
    edit,
    { start: template.end, end: call.end, text: ']()' },
  ];
}

/** A folder as a copy names it, and as its original does. Both end in `/`. */
type FolderNames = [inCopy: string, inOriginal: string];

/**
 * The keys that `import.meta.glob` gives are paths from the file that calls it. These edits make the call in a copy
 * give the keys of its original. Of the `folders`, the first that holds a file counts.
 */
function withOriginalKeys(call: Range, body: string, folders: FolderNames[]): Edit[] {
  const names = JSON.stringify([...folders, ['', '']]);
  const rename = `const [from, to] = ${names}.find(([from]) => key.startsWith(from));`;
  // Vite imports no file for a glob that stands right in `Object.keys()`, so those files may be of any kind.
  // https://github.com/vitejs/vite/blob/v8.4.4/packages/vite/src/node/plugins/importMetaGlob.ts
  const wantsOnlyKeys = body.slice(0, call.start).trimEnd().endsWith('Object.keys(');
  const [list, item, value] = wantsOnlyKeys ? ['keys', 'key', 'null'] : ['entries', '[key, value]', 'value'];
  const end = `).map((${item}) => { ${rename} return [to + key.slice(from.length), ${value}]; }))`;
  return [
    { start: call.start, end: call.start, text: `Object.fromEntries(Object.${list}(` },
    { start: call.end, end: call.end, text: end },
  ];
}

function escapeGlob(path: string): string {
  return path.replace(/[*?[\]{}()!]/g, '\\$&');
}

function importPath(file: string, { tools }: EntryRender): string {
  return tools.build?.importPath(file) ?? file;
}

/** The folder of the file at `path`, and those above it as far as its globs reach. */
async function globbedFolders(paths: ScriptPath[], path: string, render: EntryRender): Promise<FolderNames[]> {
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

async function folderFromCopy(path: string, render: EntryRender): Promise<string> {
  return importPath(await render.scope.folder.localFile(path), render).replace(/\/?$/, '/');
}

/** What a copy must write for a path in the first file of `chain`. */
async function move(
  target: Pick<ScriptPath, 'path' | 'kind'>,
  chain: string[],
  render: EntryRender,
  position: Position,
): Promise<string | undefined> {
  if (!render.scope.folder.files.fileOf) return fetchImport(target, chain, render, position);
  // Only the folder is replaced, since what follows may be a pattern, or have a query or no extension.
  const [dots = ''] = /^(\.\.?(\/|$))*/.exec(target.path) ?? [];
  const start = await folderFromCopy(posix.join(posix.dirname(chain[0] ?? ''), dots), render);
  return (target.kind === 'pattern' ? escapeGlob(start) : start) + target.path.slice(dots.length);
}

/** From a remote tree, only files that are named one by one are fetched. */
async function fetchImport(
  { path: written, kind }: Pick<ScriptPath, 'path' | 'kind'>,
  chain: string[],
  render: EntryRender,
  position: Position,
): Promise<string | undefined> {
  const { folder } = render.scope;
  const home = posix.dirname(chain[0] ?? '');
  const queryStart = written.search(/\?|$/);
  const query = written.slice(queryStart);
  const path = kind === 'file' ? await folder.find(posix.join(home, written.slice(0, queryStart))) : undefined;
  if (!path) {
    const problem = kind === 'file' ? 'does not exist' : 'names no single file, and so cannot be fetched';
    render.note('missing', `the import "${written}" ${problem}`, position);
    return undefined;
  }
  if (imageType(path)) {
    const file = await folder.imageFile(path);
    if (!file) render.note('missing', `the import "${written}" ${DAMAGED}`, position);
    return file && importPath(file, render) + query;
  }
  const isPartial = path.endsWith('.mdx') && !query && !chain.includes(path);
  const partial = isPartial ? await copyOfPartial(path, chain, render) : undefined;
  if (partial) return partial;
  const isCode = /\.(astro|mdx?|[cm]?[jt]sx?|css|vue|svelte)$/.test(path) && !query;
  if (isCode && /["'(]\.\.?\//.test((await folder.text(path))?.text ?? ''))
    render.warn('lone-import', `the import "${written}" ${FETCHED_ALONE}`, position);
  return importPath(await folder.localFile(path), render) + query;
}

/** Gives the path by which a copy imports it. Its links differ from reader to reader, so it is named after its text. */
async function copyOfPartial(path: string, importers: string[], render: EntryRender): Promise<string | undefined> {
  const partial = await rewritePartial(path, render);
  if (!partial) return undefined;
  const copy = await copyText(partial, render, importers);
  const text = (await render.tools.build?.withDownloads?.(copy)) ?? copy;
  const file = await render.scope.context.site?.keepFile(`${digest(text)}/${path}`, async () => text);
  return file && importPath(file, render);
}
