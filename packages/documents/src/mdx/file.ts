import { posix } from 'node:path';
import { mdxParser } from '@loadstar/core/internal/node';
import type { Data } from '@loadstar/core/live';
import { lineAt, type Position } from '../formats/format.ts';
import { splitFrontMatter, textAbove } from '../formats/front-matter.ts';
import type { EntryRender } from '../render/entry-render.ts';
import { type Rewrite, rewriteAddresses } from './rewrite.ts';
import { scriptReader } from './script-paths.ts';
import { type Address, locate, type Script } from './source.ts';

/** An entry's own file, or a partial that it imports. */
export interface MdxFile {
  path: string;
  data: Data;
  /** Its front matter, and all else before `body`. */
  above: string;
  body: string;
  addresses: Address[];
  scripts: Script[];
  positionOf(bodyLine: number): Position & { line: number };
}

/** With what must change in it, for a reader of the entry. */
export type RewrittenFile = MdxFile & Rewrite;

export function placeOfBody(body: string, text: string, path?: string): Pick<MdxFile, 'above' | 'positionOf'> {
  const above = textAbove(body, text);
  const linesAbove = lineAt(text, above.length) - 1;
  return { above, positionOf: (bodyLine) => ({ path, line: linesAbove + bodyLine }) };
}

/** `undefined` if it cannot be read. Astro then says what is wrong with it. */
export async function parsePartial(path: string, render: EntryRender): Promise<MdxFile | undefined> {
  const text = await render.include(path);
  if (text === undefined) return undefined;
  const parseMdx = await mdxParser();
  try {
    const { data, body } = splitFrontMatter(text);
    return { path, data, body, ...placeOfBody(body, text, path), ...locate(parseMdx(body), body) };
  } catch {
    return undefined;
  }
}

export async function rewritePartial(path: string, render: EntryRender): Promise<RewrittenFile | undefined> {
  const partial = await parsePartial(path, render);
  return partial && { ...partial, ...(await rewriteAddresses(partial.addresses, render, partial.positionOf, path)) };
}

/** The paths of the MDX files that a file imports. */
export async function partialsOf({ path, body, scripts }: MdxFile, render: EntryRender): Promise<Set<string>> {
  const { folder } = render.scope;
  const paths = new Set<string>();
  const likely = scripts.filter(({ start, end }) => body.slice(start, end).includes('.mdx'));
  if (likely.length === 0) return paths;
  // No dependency notes where an import leads.
  render.isCacheable = false;
  const read = await scriptReader();
  for (const name of likely.flatMap((script) => read(script, body).imports)) {
    if (!name.endsWith('.mdx')) continue;
    const isFromRoot = name.startsWith('/');
    let found = await folder.find(isFromRoot ? name.slice(1) : posix.join(posix.dirname(path), name));
    if (!isFromRoot && !name.startsWith('.')) found ??= await folder.findAliased(name);
    if (found) paths.add(found);
  }
  return paths;
}
