import type { AbstractBlock, Registry } from '@asciidoctor/core';
import { MAX_MARKUP_DEPTH, nestedTooDeep } from '@loadstar/core/internal';
import { markAsOwn } from '../extensions/user-code.ts';

/** Refuses a document that is nested too deep. Asciidoctor parses any depth, and then overflows the stack. */
export function limitNesting(registry: Registry): void {
  const processor = registry.treeProcessor(function () {
    this.process((document) => {
      let level: unknown[] = [document];
      for (let depth = 0; level.length > 0; depth++) {
        if (depth > MAX_MARKUP_DEPTH) throw nestedTooDeep('markup');
        level = level.flatMap(blocksIn);
      }
    });
  });
  markAsOwn(processor);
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
  if (text.startsWith(TOO_MANY_QUOTES) || text.includes(`\n${TOO_MANY_QUOTES}`)) throw nestedTooDeep('markup');
}
