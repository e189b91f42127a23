import type { MarkdownIt, StateBlock } from 'markdown-it';
import { countMissingCells } from './copies.ts';
import type { BlockRule } from './quotes.ts';

const textOf = ({ src, bMarks, tShift, eMarks }: StateBlock, line: number) =>
  src.slice((bMarks[line] ?? 0) + (tShift[line] ?? 0), eMarks[line]);

function cellsIn(row: string): number {
  const cells = row.trim().split(/(?<!\\)\|/);
  // The bars at the ends of a row are optional.
  return cells.length - Number(cells[0] === '') - Number(cells.at(-1) === '');
}

/** Makes markdown-it's tables start and end where GitHub's do. */
export function githubTables({ block: { ruler } }: MarkdownIt, table: BlockRule): void {
  // A heading or a list item that has a `|` in it is not the head of a table, and `---` alone underlines a heading.
  ruler.disable('table');
  ruler.before(
    'lheading',
    'github_table',
    (state, line, endLine, silent) => {
      const underline = textOf(state, line + 1);
      if (/^-+[ \t]*$/.test(underline) || !table(state, line, endLine, true)) return false;
      if (silent) return true;
      state.env.columns = cellsIn(underline);
      return table(state, line, endLine, false);
    },
    { alt: ['paragraph', 'reference'] },
  );
  // A tag on a line of its own is not a row. Tables end by the rules that end a `blockquote`.
  ruler.after(
    'github_table',
    'table_end',
    (state, line) =>
      state.parentType === 'table' && /^<\/?[a-z][a-z\d-]*(?:[\s/][^<>]*)?>\s*$/i.test(textOf(state, line)),
    { alt: ['blockquote'] },
  );
  // This ends no table, but is asked about each row. It throws before markdown-it would cut a table short in silence,
  // at 65,536 missing cells.
  ruler.after(
    'table_end',
    'missing_cells',
    (state, line) => {
      if (state.parentType === 'table' && !state.isEmpty(line))
        countMissingCells(state, Number(state.env.columns) - cellsIn(textOf(state, line)));
      return false;
    },
    { alt: ['blockquote'] },
  );
}
