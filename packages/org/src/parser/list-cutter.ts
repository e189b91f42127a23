import type { OrgNode } from 'uniorg';
import { childrenOf, walk } from './nodes.ts';

const LINES_IN_A_PIECE = 200;

/** Has a long list read as several short ones, and joins them afterwards. */
export class ListCutter {
  readonly #cuts = new Set<number>();
  #item = /$^/;
  #indent = -1;
  #lines = 0;

  start({ groups = {} }: RegExpExecArray): void {
    const indent = (groups.indent1 ?? groups.indent2 ?? '').length;
    if (indent !== this.#indent) this.#item = new RegExp(`^[ \\t]{${indent}}([-+${indent ? '*' : ''}]|\\d+[.)]) `);
    this.#indent = indent;
    this.#lines = 0;
  }

  cutsAt(offset: number, rest: string): boolean {
    // uniorg reads on into an item that is indented less than the first. An item as deep as the first is then its child.
    const indent = rest.search(/[^ \t]/);
    if (indent < this.#indent && rest[indent] !== '\n') this.#lines = -Infinity;
    if (++this.#lines < LINES_IN_A_PIECE || !this.#item.test(rest)) return false;
    this.#cuts.add(offset);
    return true;
  }

  join(root: OrgNode): OrgNode {
    if (this.#cuts.size === 0) return root;
    walk(root, (parent) => {
      if (!('children' in parent)) return;
      const joined: OrgNode[] = [];
      for (const node of childrenOf(parent)) {
        const last = joined.at(-1);
        const isPiece = node.type === 'plain-list' && this.#cuts.has(node.contentsBegin);
        if (isPiece && last?.type === 'plain-list' && last.indent === node.indent) {
          last.children.push(...node.children);
          last.contentsEnd = node.contentsEnd;
          if (last.position && node.position) last.position.end = node.position.end;
        } else joined.push(node);
      }
      Object.assign(parent, { children: joined });
    });
    return root;
  }
}
