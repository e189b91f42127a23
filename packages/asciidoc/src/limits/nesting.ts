import type { AbstractBlock } from '@asciidoctor/core';
import { MAX_MARKUP_DEPTH, nestedTooDeep } from '@loadstar/core/internal';

/** Refuses a document that is nested too deep. Asciidoctor parses any depth, and then overflows the stack. */
export function checkDepth(node: unknown, depth = 0): void {
  if (depth > MAX_MARKUP_DEPTH) throw nestedTooDeep('markup');
  for (const block of blocksIn(node)) checkDepth(block, depth + 1);
}

interface Table {
  rows?: Record<'head' | 'body' | 'foot', { innerDocument?: unknown }[][]>;
}

function blocksIn(node: unknown): unknown[] {
  const { blocks = [], rows } = node as Partial<AbstractBlock> & Table;
  if (!rows && !Array.isArray(blocks[0])) return blocks;
  const cells = rows ? [rows.head, rows.body, rows.foot].flat(2).map((cell) => cell.innerDocument) : [];
  // An item of a description list is a pair of its terms and their description.
  return [blocks, cells].flat(3).filter(Boolean);
}

const TOO_MANY_QUOTES = '> '.repeat(MAX_MARKUP_DEPTH + 1);

/** `> > >` gains a level with each two bytes, and parsing all of them would take far too long, so it is refused first. */
export function checkQuoteDepth(text: string): void {
  // To search for so long a text is slow, and hardly any file has even its start.
  if (!text.includes('> > ')) return;
  if (text.startsWith(TOO_MANY_QUOTES) || text.includes(`\n${TOO_MANY_QUOTES}`)) throw nestedTooDeep('markup');
}
