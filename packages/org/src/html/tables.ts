import type { TableRow } from 'uniorg';
import { textOf } from '../parser/nodes.ts';
import { inlineHtml } from './inline.ts';
import type { Page } from './page.ts';

const ALIGNMENTS: Record<string, string> = { l: 'left', c: 'center', r: 'right' };

/** The rows of a table. Those above its first rule are its head. */
export function rowsHtml(rows: TableRow[], page: Page): string {
  const alignments: string[] = [];
  const groups: TableRow[][] = [[]];
  for (const row of rows) {
    const cells = row.children.map((cell) => textOf(cell).trim());
    // A row such as `| <l> | <r10> |` only sets the alignment and width of the columns.
    const isAlignmentRow = cells.some(Boolean) && cells.every((text) => /^(<[lcr]?\d*>)?$/.test(text));
    if (row.rowType === 'rule') groups.push([]);
    else if (!isAlignmentRow && cells[0] !== '/') groups.at(-1)?.push(row);
    if (!isAlignmentRow) continue;
    for (const [index, text] of cells.entries()) alignments[index] ||= ALIGNMENTS[text[1] ?? ''] ?? '';
  }

  const filled = groups.filter((group) => group.length > 0);
  return filled
    .map((group, index) => {
      const [part, tag] = index === 0 && filled.length > 1 ? ['thead', 'th'] : ['tbody', 'td'];
      const lines = group.map(({ children }) => {
        const cells = children.map((cell, column) => {
          const align = alignments[column] ? ` align="${alignments[column]}"` : '';
          return `<${tag}${align}>${inlineHtml(cell.children, page).trim()}</${tag}>`;
        });
        return `<tr>${cells.join('')}</tr>`;
      });
      return `<${part}>${lines.join('\n')}</${part}>`;
    })
    .join('\n');
}
