import type { AbstractBlock, Inline } from '@asciidoctor/core';
import type { Position } from '@loadstar/documents/live';
import type { TreeIncludes } from '../includes/includes.ts';

// So that an address that is put together from attributes is not looked for in all the rest of the file.
const MOST_LINES = 100;
const MOST_CHARACTERS = 5000;

type Cursor = { line: number; column: number };

export interface Place extends Position {
  /** What follows the address where it is written. */
  rest?: string;
}

/** Finds the line of a cross reference or an image. Asciidoctor knows only where its block starts, so it is looked for from there. */
export class Places {
  readonly #includes: TreeIncludes;
  readonly #lines = new Map<string | undefined, string[]>();
  /** For each block, where its last reference and its last image ended. Asciidoctor converts all the images first. */
  readonly #cursors = { reference: new WeakMap<object, Cursor>(), image: new WeakMap<object, Cursor>() };

  constructor(includes: TreeIncludes) {
    this.#includes = includes;
  }

  of(node: AbstractBlock | Inline, address: string): Place {
    let block = node as AbstractBlock | undefined;
    while (block && !block.sourceLocation) block = block.parent as AbstractBlock | undefined;
    const { path, line: first = 1 } = this.#includes.position(block?.sourceLocation);
    const lines = this.#lines.get(path) ?? this.#includes.texts.get(path ?? '')?.split('\n') ?? [];
    this.#lines.set(path, lines);

    const cursors = node.context === 'image' ? this.#cursors.image : this.#cursors.reference;
    const start = (block && cursors.get(block)) ?? { line: first, column: 0 };
    for (let line = start.line; line < start.line + MOST_LINES && line <= lines.length; line++) {
      const from = line === start.line ? start.column : 0;
      const text = lines[line - 1]?.slice(from, from + MOST_CHARACTERS) ?? '';
      const ends = ['<<', 'xref:', '#', 'image:'].flatMap((opening) => {
        const index = text.indexOf(opening + address);
        return index === -1 ? [] : [index + opening.length + address.length];
      });
      if (ends.length === 0) continue;
      const end = Math.min(...ends);
      if (block) cursors.set(block, { line, column: from + end });
      return { path, line, rest: text.slice(end) };
    }
    return { path, line: start.line };
  }
}
