import { MAX_MARKUP_DEPTH, nestedTooDeep } from '@loadstar/core/internal';
import { type FrontMatter, splitFrontMatter } from '@loadstar/documents/live';
import type { OrgNode } from 'uniorg';
import { lineOf, walk } from './parser/nodes.ts';
import type { Uniorg } from './parser/uniorg.ts';

export interface Keyword {
  /** In lower case. */
  key: string;
  value: string;
  line: number;
  /** Whether it stands before the first heading, and in no block. */
  isInHeader: boolean;
}

export interface Heading {
  line: number;
  level: number;
  /** All after the stars, with any task keyword, priority and `COMMENT`. */
  words: string[];
  tags: string[];
}

/** What must be known before a file can be parsed as a whole, and about files that are not rendered. */
export interface Outline {
  keywords: Keyword[];
  headings: Heading[];
  /** The `:ID:` properties. */
  ids: { id: string; line: number }[];
}

// Such as Emacs' own first line, `# -*- mode: org -*-`.
const COMMENT = /#(?: .*)?\n/y;

/** A file's front matter, if it has any, and its text with blank lines in that place. */
export function splitFile(written: string): { front: FrontMatter; text: string } {
  const front = splitFrontMatter(written, undefined, { comment: COMMENT, lenient: true });
  return { front, text: `${'\n'.repeat(front.bodyLine - 1)}${front.body}\n` };
}

const HEADING = /^\*+ /;
const OF_INTEREST = /^[ \t]*(#\+|:(properties|id|end):)/i;

/**
 * Parses a file without its prose, which is most of the work. Each section is parsed by itself, since for Emacs a
 * heading ends any block, while uniorg would let a block that was left open swallow a private heading.
 */
export function outlineOf(text: string, uniorg: Uniorg): Outline {
  const outline: Outline = { keywords: [], headings: [], ids: [] };
  let section: Line[] = [];
  for (const [index, line] of text.split('\n').entries()) {
    const isHeading = HEADING.test(line);
    if (isHeading) {
      readSection(section, outline, uniorg);
      section = [];
    }
    if (isHeading || OF_INTEREST.test(line)) section.push({ text: line, number: index + 1 });
    // Without a blank line after it, `#+SOURCE` or `#+DATA` would be taken for the name of what follows.
    if (line.trimStart().startsWith('#+')) section.push({ text: '', number: index + 1 });
  }
  readSection(section, outline, uniorg);
  return outline;
}

interface Line {
  text: string;
  number: number;
}

// The parser has a limit too, but reaches it only after searching for the end of each of a thousand blocks.
function checkOpenBlocks(lines: Line[]): void {
  let open = 0;
  for (const { text } of lines) {
    const start = text.trimStart().slice(0, 8).toLowerCase();
    if (start === '#+begin_' && ++open > MAX_MARKUP_DEPTH) throw nestedTooDeep('markup');
    if (start.startsWith('#+end_') && open > 0) open--;
  }
}

function readSection(lines: Line[], outline: Outline, uniorg: Uniorg): void {
  const { keywords, headings, ids } = outline;
  checkOpenBlocks(lines);
  const [first] = lines;
  if (!first) return;
  // Most sections have no tag, property or keyword, and each of those has a colon.
  if (!lines.some(({ text }) => text.includes(':'))) {
    if (HEADING.test(first.text)) headings.push(headingOf(first, []));
    return;
  }
  const root = uniorg(`${lines.map(({ text }) => text).join('\n')}\n`, { blocksOnly: true });
  const sourceOf = (node: OrgNode): Line => lines[(lineOf(node) ?? 1) - 1] as Line;
  let endOfBlock = 0;
  walk(root, (node) => {
    if (node.type === 'org-data') return;
    const { text, number: line } = sourceOf(node);
    if (node.type.endsWith('-block')) endOfBlock = Math.max(endOfBlock, node.position?.end.offset ?? 0);
    if (node.type === 'node-property' && node.key.toUpperCase() === 'ID' && node.value)
      ids.push({ id: node.value, line });
    // A file's properties belong on its first line, but are often put below its title.
    const { start, end } = node.position ?? {};
    if (node.type === 'drawer' && headings.length === 0 && start && start.line > 1)
      readSection(
        lines.slice(start.line - 1, end?.line).filter(({ text }) => text.trimStart().startsWith(':')),
        outline,
        uniorg,
      );
    if (node.type === 'keyword') {
      // uniorg's key runs up to the last colon of `#+FILETAGS::a:`, and is in upper case.
      const colon = text.indexOf(':');
      const isInHeader = headings.length === 0 && (start?.offset ?? 0) >= endOfBlock;
      const key = text.slice(text.indexOf('#+') + 2, colon).toLowerCase();
      keywords.push({ key, value: text.slice(colon + 1).trim(), line, isInHeader });
    }
    if (node.type === 'headline') headings.push(headingOf(sourceOf(node), node.tags));
  });
}

function headingOf({ text, number }: Line, tags: string[]): Heading {
  const [stars = '', ...words] = text.trim().split(/\s+/);
  // uniorg sees no tags after an empty title, or if one has a hyphen. Their author still meant `noexport`.
  const last = words.at(-1) ?? '';
  const isTags = tags.length === 0 && last.startsWith(':') && last.endsWith(':');
  return { line: number, level: stars.length, words, tags: isTags ? last.split(':') : tags };
}
