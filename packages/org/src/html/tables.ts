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
    const isCookies = cells.some(Boolean) && cells.every((text) => /^(<[lcr]?\d*>)?$/.test(text));
    if (row.rowType === 'rule') groups.push([]);
    else if (!isCookies && cells[0] !== '/') groups.at(-1)?.push(row);
    for (const [index, text] of isCookies ? cells.entries() : []) alignments[index] ||= ALIGNMENTS[text[1] ?? ''] ?? '';
  }

  const filled = groups.filter((group) => group.length > 0);
  return filled
    .map((group, index) => {
      const [part, tag] = index === 0 && filled.length > 1 ? ['thead', 'th'] : ['tbody', 'td'];
      const lines = group.map(({ children }) => {
        const cells = children.map(
          (cell, column) =>
            `<${tag}${alignments[column] ? ` align="${alignments[column]}"` : ''}>${inlineHtml(cell.children, page).trim()}</${tag}>`,
        );
        return `<tr>${cells.join('')}</tr>`;
      });
      return `<${part}>${lines.join('\n')}</${part}>`;
    })
    .join('\n');
}
