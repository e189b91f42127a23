import { posix } from 'node:path';
import { decodePath } from '@loadstar/core/internal';
import { mdxParser, type SourceModule } from '@loadstar/core/internal/node';
import type { Data } from '@loadstar/core/live';
import type { Position } from '../formats/format.ts';
import { splitFrontMatter } from '../formats/front-matter.ts';
import type { EntryRender } from '../render/entry-render.ts';
import { namesFile } from '../render/lookups.ts';
import { canStayInPlace, editsInPlace } from './in-place.ts';
import { applyEdits, besidePartial, type Rewrite, rewriteAddresses } from './rewrite.ts';
import { scriptReader } from './script-paths.ts';
import { type Address, locate, type Script } from './source.ts';

/** An entry's own file, or a partial that it imports, with its links resolved for a reader of that entry. */
export interface MdxFile {
  path: string;
  data: Data;
  body: string;
  scripts: Script[];
  rewrite: Rewrite;
  positionOf(bodyLine: number): Position;
}

interface MdxPartial extends MdxFile {
  /** Its front matter, and all else before `body`. */
  above: string;
}

/** `undefined` if it cannot be read. Astro then says what is wrong with it. */
export async function readPartial<Fields>(path: string, render: EntryRender<Fields>): Promise<MdxPartial | undefined> {
  const partial = await parsePartial(path, render);
  return (
    partial && { ...partial, rewrite: await rewriteAddresses(partial.addresses, render, partial.positionOf, path) }
  );
}

async function parsePartial<Fields>(
  path: string,
  render: EntryRender<Fields>,
): Promise<(Omit<MdxPartial, 'rewrite'> & { addresses: Address[] }) | undefined> {
  const text = await render.include(path);
  if (text === undefined) return undefined;
  const parseMdx = await mdxParser();
  let data: Data;
  let body: string;
  let found: ReturnType<typeof locate>;
  try {
    ({ data, body } = splitFrontMatter(text));
    found = locate(parseMdx(body), body);
  } catch {
    return undefined;
  }
  const above = text.slice(0, text.trimEnd().length - body.length);
  const linesAbove = above.split('\n').length - 1;
  const positionOf = (bodyLine: number): Position => ({ path, line: linesAbove + bodyLine });
  return { path, data, above, body, ...found, positionOf };
}

/** The site's own partials that a body imports, directly or through others. `chain` is its path and those of its importers. */
export async function partialsInPlace<Fields>(
  { body, scripts }: Pick<MdxFile, 'body' | 'scripts'>,
  chain: string[],
  render: EntryRender<Fields>,
  known = new Map<string, SourceModule>(),
): Promise<SourceModule[]> {
  const modules: SourceModule[] = [];
  for (const path of await importedPaths(body, scripts, chain[0] ?? '', render)) {
    const file = render.scope.folder.files.fileOf?.(path);
    if (!file || chain.includes(path) || !canStayInPlace(file, render)) continue;
    const partial = known.has(path) ? undefined : await readPartial(path, render);
    if (partial) {
      const edits = editsInPlace(partial.rewrite, file, render);
      const text = edits.length > 0 ? `${partial.above}${applyEdits(partial.body, edits)}\n` : undefined;
      known.set(path, { file, text, partials: await partialsInPlace(partial, [path, ...chain], render, known) });
    }
    const module = known.get(path);
    if (module) modules.push(module);
  }
  return modules;
}

/**
 * Without the integration, the site's own partials are compiled as they are, so their links to source files lead nowhere.
 * `seen` are the files that have been read.
 */
export async function warnOfLinksInPartials<Fields>(
  { path: importer, body, scripts }: Pick<MdxFile, 'path' | 'body' | 'scripts'>,
  render: EntryRender<Fields>,
  seen = new Set([importer]),
): Promise<void> {
  for (const path of await importedPaths(body, scripts, importer, render)) {
    if (seen.has(path)) continue;
    seen.add(path);
    const partial = await parsePartial(path, render);
    if (!partial) continue;
    for (const { kind, url, line } of partial.addresses) {
      if (kind !== 'link' || !namesFile(url, render.scope)) continue;
      if (!(await render.leadsToSource(besidePartial(url, path, render)))) continue;
      const message = `the link "${decodePath(url)}" is in a partial, and stays as written; add the loadstar() integration to resolve it`;
      render.note('warning', message, partial.positionOf(line));
    }
    await warnOfLinksInPartials(partial, render, seen);
  }
}

async function importedPaths<Fields>(
  body: string,
  scripts: Script[],
  importer: string,
  { scope: { folder } }: EntryRender<Fields>,
): Promise<Set<string>> {
  const paths = new Set<string>();
  const likely = scripts.filter(({ start, end }) => body.slice(start, end).includes('.mdx'));
  if (likely.length === 0) return paths;
  const read = await scriptReader();
  for (const name of likely.flatMap((script) => read(script, body).imports)) {
    if (!name.endsWith('.mdx')) continue;
    const isFromRoot = name.startsWith('/');
    const path =
      (await folder.find(isFromRoot ? name.slice(1) : posix.join(posix.dirname(importer), name))) ??
      (/^[./]/.test(name) ? undefined : await folder.findAliased(name));
    if (path) paths.add(path);
  }
  return paths;
}
