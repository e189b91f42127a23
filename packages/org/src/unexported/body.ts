import type { OrgNode } from 'uniorg';
import { shownLines } from '../document.ts';
import type { Outline } from '../outline.ts';
import { affiliatedOf, childrenOf, walk } from '../parser/nodes.ts';
import { parseTree } from '../parser/tree.ts';
import type { Uniorg } from '../parser/uniorg.ts';
import type { Settings } from '../settings/settings.ts';
import { unexportedCode } from './code.ts';
import { isFootnoteSection, isUnexported } from './elements.ts';

/** Counted from 0. `to` is the first line after them. */
type Lines = [from: number, to: number];

const BELONGS_TO_NEXT_LINE = /^\s*#\+(name|label|caption|headers?|results?|plot|attr_)/i;
const FOOTNOTE = /\[fn:([\w-]+)\]/g;

/** A file's text as `entry.body`. */
export function bodyWithout(hidden: Lines[], text: string): string {
  if (hidden.length === 0) return text.trim();
  const lines: (string | undefined)[] = text.split('\n');
  for (const [from, to] of hidden) lines.fill(undefined, from, to);
  return lines
    .filter((line) => line !== undefined)
    .join('\n')
    .trim();
}

/** The lines of the subtrees and elements that are not exported, and of footnotes to which nothing else refers. */
export function privateLines(text: string, outline: Outline, settings: Settings, uniorg: Uniorg): Lines[] {
  const lines = shownLines(text, outline, settings, uniorg);
  const isPrivate = text.split('\n').map((line, index) => line !== lines[index]);
  const parse = (part: string) => ({ text: part, root: uniorg(part, { blocksOnly: true }) });
  const root = parseTree(lines.join('\n'), 1, parse);
  const code = unexportedCode(root, settings);
  const footnotes = new Map<string, Lines>();

  walk(root, (node) => {
    if (code.has(node) || isUnexported(node, settings)) {
      isPrivate.fill(true, ...linesOf(node, lines));
      return false;
    }
    if (isFootnoteSection(node))
      for (const child of childrenOf(node).slice(1))
        if (child.type !== 'footnote-definition') isPrivate.fill(true, ...linesOf(child, lines));
    if (node.type === 'footnote-definition') footnotes.set(node.label, linesOf(node, lines));
    return true;
  });

  const shown = lines.map((line, index) => (isPrivate[index] ? '' : line));
  const used = settings.options.get('f') === 'nil' ? new Set() : usedFootnotes(shown, footnotes);
  for (const [label, range] of footnotes) if (!used.has(label)) isPrivate.fill(true, ...range);
  return rangesOf(isPrivate, lines);
}

function linesOf(node: OrgNode, lines: string[]): Lines {
  const { start, end } = node.position ?? { start: { line: 1 }, end: { line: 1, column: 1 } };
  let from = start.line - 1;
  if (Object.keys(affiliatedOf(node)).length > 0) while (BELONGS_TO_NEXT_LINE.test(lines[from - 1] ?? '')) from--;
  return [from, end.column === 1 ? end.line - 1 : end.line];
}

function usedFootnotes(lines: string[], footnotes: Map<string, Lines>): Set<string> {
  if (footnotes.size === 0) return new Set();
  const labelsIn = (some: string[]): string[] =>
    Array.from(some.join('\n').matchAll(FOOTNOTE), ([, label = '']) => label);
  const prose = [...lines];
  for (const range of footnotes.values()) prose.fill('', ...range);
  const used = new Set(labelsIn(prose));
  // A footnote may refer to a further one. The loop reaches what is added meanwhile.
  for (const label of used)
    for (const next of labelsIn(lines.slice(...(footnotes.get(label) ?? [0, 0])))) used.add(next);
  return used;
}

// Blank lines between private ones go too, or they would show how much is left out.
function rangesOf(isPrivate: boolean[], lines: string[]): Lines[] {
  const ranges: Lines[] = [];
  let open: Lines | undefined;
  for (const [index, line] of lines.entries()) {
    if (isPrivate[index] && open) open[1] = index + 1;
    else if (isPrivate[index]) {
      open = [index, index + 1];
      ranges.push(open);
    } else if (line.trim()) open = undefined;
  }
  return ranges;
}
