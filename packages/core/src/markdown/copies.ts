import type { StateBlock, StateInline } from 'markdown-it';
import { normalizeUri } from 'micromark-util-sanitize-uri';
import { Copies, copyLimit, ELEMENT_SIZE } from '../text/growth.ts';

// Markdown shows three things that are not written where they appear: the target of a link definition, the links to
// and from a footnote, and the cells that a short row lacks.

/** The markup of a footnote's call, and of the link back to it. */
const CALL_SIZE = 300;
/** The most that one character becomes in an attribute, as `語` becomes `%E8%AA%9E`. */
const LONGEST_ESCAPE = 9;

interface Count {
  copies: Copies;
  /** The definitions and footnotes that have had their first use, which is no copy. */
  used: Set<object | string>;
}

type State = StateBlock | StateInline;

/** The `env` in which to parse a text, so that the parser throws for one that would grow too far. */
export function countingEnv(markdown: string): { count: Count } {
  return { count: { copies: new Copies(markdown.length), used: new Set() } };
}

const countOf = (state: State) => state.env.count as Count;

export function countReference(state: State, definition: { href: string; title: string }): void {
  const { copies, used } = countOf(state);
  if (used.has(definition)) {
    const size = sizeInAttribute(normalizeUri(definition.href)) + sizeInAttribute(definition.title);
    copies.add(size, 'Shorten the link definitions that are used many times.');
  }
  used.add(definition);
}

export function countFootnoteCall(state: State, label: string): void {
  const { copies, used } = countOf(state);
  if (used.has(label)) copies.add(CALL_SIZE, 'Call each footnote less often.');
  used.add(label);
}

export function countMissingCells(state: State, cells: number): void {
  if (cells > 0) countOf(state).copies.add(cells * ELEMENT_SIZE, 'Give each row of a table as many cells as its head.');
}

function sizeInAttribute(value: string): number {
  return value.replace(/["&'`]/g, '&#x00;').length;
}

/** False for nearly all real text, and never for text that has too many copies. Only a parser can tell the rest. */
export function mayCopyTooMuch(markdown: string): boolean {
  let longestDefinition = 0;
  let cells = 0;
  // Neither a definition nor a table goes on past an empty line.
  for (const block of markdown.split(/\n[ \t\r]*\n/)) {
    const definition = block.indexOf(']:');
    if (definition >= 0) longestDefinition = Math.max(longestDefinition, longestDefinitionIn(block.slice(definition)));
    if (block.includes('|')) cells += mostCellsIn(block);
  }
  const references = longestDefinition && occurrences(markdown, ']') * longestDefinition * LONGEST_ESCAPE;
  return references + occurrences(markdown, '[^') * CALL_SIZE + cells * ELEMENT_SIZE > copyLimit(markdown.length);
}

function longestDefinitionIn(definitions: string): number {
  // Only a title, or an escaped line break, takes a target past the end of its line.
  if (/["'(\\]/.test(definitions)) return definitions.length;
  return definitions.split('\n').reduce((longest, line) => Math.max(longest, line.length), 0);
}

function mostCellsIn(block: string): number {
  const lines = block.split(/[\r\n]/);
  return lines.length * lines.reduce((most, line) => Math.max(most, occurrences(line, '|') + 1), 0);
}

function occurrences(text: string, mark: string): number {
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) count++;
  return count;
}
