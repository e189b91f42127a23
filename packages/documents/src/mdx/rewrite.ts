import { dirname, posix } from 'node:path';
import { escapeHtml, headingLink, startTag } from '@loadstar/core/internal';
import { childrenOf, type MdxHeading, type MdxNode, nodesOf, posixRelative } from '@loadstar/core/internal/node';
import type { Data } from '@loadstar/core/live';
import MagicString from 'magic-string';
import { stringify } from 'yaml';
import { findImage, isAlias } from '../files/images.ts';
import type { Position } from '../formats/format.ts';
import { encodePath, isRelative } from '../links/paths.ts';
import { namesFile } from '../links/targets.ts';
import type { EntryRender } from '../render/entry-render.ts';
import { checkImage, leaveToBrowser, relativeToEntry } from '../render/images.ts';
import { type Address, type Range, rangeOf } from './source.ts';

/** Text in place of a range of the body. With an empty range, it is inserted. */
export interface Edit extends Range {
  text: string;
}

/** What must change in an MDX body, wherever it is compiled from. */
export interface Rewrite {
  edits: Edit[];
  /** The Markdown images that exist, each with the file that Astro is to import, which may be a copy. */
  images: { address: Address; file: string; isCopy: boolean }[];
}

export function withUrl({ start, end, syntax }: Address, url: string): Edit {
  // In a table, a bare | would end the cell.
  const text =
    syntax === 'jsx' ? `"${escapeHtml(url).replaceAll('|', '&#124;')}"` : `<${url.replace(/[<>\\&|]/g, '\\$&')}>`;
  return { start, end, text };
}

export function applyEdits(body: string, edits: Edit[]): string {
  const edited = new MagicString(body);
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
    if (start === end) edited.appendLeft(start, text);
    else edited.update(start, end, text);
  }
  return edited.toString();
}

export function frontMatterOf(fields: Data, isOneLine = false): string {
  // In YAML 1.1, which Astro reads, a date stays a date.
  const options = { schema: 'yaml-1.1', lineWidth: 0, aliasDuplicateObjects: false };
  const oneLine = { collectionStyle: 'flow', defaultStringType: 'QUOTE_DOUBLE', doubleQuotedAsJSON: true } as const;
  return `---\n${stringify(fields, { ...options, ...(isOneLine && oneLine) })}---\n`;
}

// A render looks things up from its entry's file, so a partial's addresses are made to start from there.
function fromEntry(target: string, { scope, document }: EntryRender): string {
  const fileOf = (one: string): string => scope.folder.files.fileOf?.(one) ?? `/${one}`;
  return `./${encodePath(posixRelative(dirname(fileOf(document.path)), fileOf(target)))}`;
}

/** A relative address in the partial at `path`, as one from the entry's file. */
export function besidePartial(url: string, path: string, render: EntryRender): string {
  return `${fromEntry(posix.dirname(path), render)}/${url}`;
}

/** Makes links to source files lead to their pages, and checks the images. `path` is that of the file that has them. */
export async function rewriteAddresses(
  addresses: Address[],
  render: EntryRender,
  positionOf: (bodyLine: number) => Position,
  path = render.document.path,
): Promise<Rewrite> {
  const rewrite: Rewrite = { edits: [], images: [] };
  const { folder } = render.scope;
  const isPartial = path !== render.document.path;
  const beside = (url: string): string => besidePartial(url, path, render);
  const linkOf = (url: string): string => (isPartial && namesFile(url, render.scope) ? beside(url) : url);
  const imageOf = async (url: string): Promise<string> => {
    if (!isPartial) return url;
    const found = await findImage(url, path, folder);
    if (found) return fromEntry(found, render);
    return isAlias(url, folder) ? url : beside(url);
  };
  for (const address of addresses) {
    const { kind, syntax } = address;
    const isOwnImage = kind === 'image' && !isPartial;
    const url = isOwnImage ? await relativeToEntry(address.url, render) : address.url;
    const position = positionOf(address.line);
    if (kind === 'image' && !isRelative(url)) continue;
    if (kind === 'link') {
      const href = await render.link(linkOf(url), position, url);
      if (href !== undefined) rewrite.edits.push(withUrl(address, href));
    } else if (syntax === 'jsx') {
      const message = `the image "${url}" is in an <img> tag, which Astro does not resolve in MDX; write ![](${url})`;
      await leaveToBrowser(url, render, message, position);
    } else {
      const image = await checkImage(await imageOf(url), render, { position, written: url });
      // Astro would fail the build on a relative image that is missing, but leaves one from the root alone.
      if (!image) rewrite.edits.push(withUrl(address, `/${url}`));
      else if ('path' in image) {
        const file = (await folder.imageFile(image.path)) as string;
        rewrite.images.push({ address, file, isCopy: file !== folder.files.fileOf?.(image.path) });
      }
    }
  }
  return rewrite;
}

/** Makes each heading whose id is certain a link to itself. */
export function linkHeadings(headings: MdxHeading[], body: string): Edit[] {
  const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });
  return headings.flatMap(({ node, heading, certain }) => {
    const [first, last] = [childrenOf(node)[0], childrenOf(node).at(-1)];
    if (!certain || !first || !last) return [];
    const { linkInside, linkAfter = {} } = headingLink(heading.slug, nodesOf(node).some(isLink));
    if (linkInside) return [insert(rangeOf(first).start, startTag('a', linkInside)), insert(rangeOf(last).end, '</a>')];
    // The link goes on a line of its own, inside the quotes and lists that the heading is in.
    const { start, end } = rangeOf(node);
    const indent = body.slice(body.lastIndexOf('\n', start) + 1, start).replace(/[^>]/g, ' ');
    return insert(end, `\n${indent}${startTag('a', linkAfter)}#</a>`);
  });
}

function isLink(node: MdxNode): boolean {
  if (node.type !== 'mdxJsxTextElement') return ['link', 'linkReference', 'footnoteReference'].includes(node.type);
  return node.name === 'a' || node.attributes.some((attribute) => 'name' in attribute && attribute.name === 'href');
}
