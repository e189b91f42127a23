import type { Headline, Link, OrgNode } from 'uniorg';
import { IMAGE } from '../links/addresses.ts';
import { affiliatedOf, childrenOf, lineOf, walk } from './nodes.ts';

/** Gives a tree, with the text that its positions are in. That may differ from the one given, as by its macros. */
export type TextParser = (written: string, firstLine: number) => { root: OrgNode; text: string };

/** uniorg's tree of a text that starts on `firstLine`, corrected where it differs from the one that Emacs makes. */
export function parseTree(written: string, firstLine: number, parse: TextParser, findsKeywords = true): OrgNode {
  const { root, text } = parse(written, firstLine);
  const lines = text.split('\n');
  const nodes: OrgNode[] = [];
  walk(root, (node) => nodes.push(node));
  for (const node of nodes) {
    const index = (lineOf(node) ?? 1) - 1;
    if (node.type === 'headline' && node.commented) restoreTitle(node);
    if (node.type === 'citation') Object.assign(node, { value: text.slice(node.begin, node.end) });
    if (node.type === 'link') findImageInDescription(node, text);
    if (node.type === 'src-block' || node.type === 'example-block' || node.type === 'export-block')
      node.value = contentOf(node, text);
    if (findsKeywords && mayHaveLostKeywords(node)) restoreKeywords(node, lines, index, firstLine, parse);
  }
  // A position's points may be shared with other nodes, so they are replaced, and not changed.
  if (firstLine > 1)
    for (const { position } of nodes)
      if (position) position.start = { ...position.start, line: position.start.line + firstLine - 1 };
  return root;
}

// A commented subtree never gets here, so this is a title such as "COMMENTARY", of which uniorg took the start.
function restoreTitle(headline: Headline): void {
  headline.rawValue = `COMMENT${headline.rawValue}`;
  headline.children.unshift({ type: 'text', value: 'COMMENT' });
}

// As in Emacs, a description that is nothing but the address of an image is that image.
function findImageInDescription(link: Link, text: string): void {
  if (link.children.length === 0) return;
  const rawLink = text.slice(link.contentsBegin, link.contentsEnd).trim();
  if (/^(file|https?):\S+$/.test(rawLink) && IMAGE.test(rawLink)) link.children = [{ ...link, rawLink, children: [] }];
}

// A comma protects `*` and `#+` in a block. uniorg keeps it in an example, and elsewhere drops the indentation with it.
function contentOf({ position }: OrgNode, text: string): string {
  const block = text.slice(position?.start.offset, position?.end.offset).trimEnd();
  return block.slice(block.indexOf('\n') + 1, block.lastIndexOf('\n') + 1).replace(/^([ \t]*,*),(?=\*|#\+)/gm, '$1');
}

// uniorg drops the keywords above a table, and takes `#+RESULTS[hash]:` right after a paragraph for more of its text.
function mayHaveLostKeywords(node: OrgNode): boolean {
  const canHaveThem = node.type === 'table' || ('affiliated' in node && node.type !== 'keyword');
  return canHaveThem && node.position?.start.column === 1 && Object.keys(affiliatedOf(node)).length === 0;
}

// The keywords are parsed again, above an element that keeps them.
function restoreKeywords(node: OrgNode, lines: string[], index: number, firstLine: number, parse: TextParser): void {
  let start = index;
  while (isKeywordLine(lines[start - 1])) start--;
  if (start === index) return;
  const root = parseTree([...lines.slice(start, index), '-----'].join('\n'), firstLine + start, parse, false);
  Object.assign(node, { affiliated: affiliatedOf(childrenOf(root).at(-1) ?? root) });
}

function isKeywordLine(line = ''): boolean {
  const start = line.trimStart().slice(0, 8).toLowerCase();
  return start.startsWith('#+') && start !== '#+begin_' && !start.startsWith('#+end_');
}
