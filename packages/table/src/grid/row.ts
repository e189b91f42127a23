import type { Growth } from './growth.ts';

/** Trimmed text. A cell of a workbook may also be a number, whose `text` is in no locale, or have no usable value. */
export type Cell = string | { text: string; number?: number; fault?: string };

/** A row that is not empty. */
export interface Row {
  /** From 1, as a spreadsheet counts. */
  number: number;
  cells: (Cell | undefined)[];
  /** Why its cells cannot be trusted. */
  fault?: string | undefined;
  /** One of its delimiters reads like a comma in running text: only that one has a space after it. */
  hasStrayDelimiter?: boolean | undefined;
}

/** One sheet of a workbook. */
export interface Sheet {
  name: string;
  /** Of merged cells, only the first has the value. */
  rows: Row[];
  growth: Growth;
  /** Gives the value of each merged cell in one column to all of these rows that it spans. */
  fillMerged(column: number, rows: Row[]): void;
}

export function textOf(cell: Cell | undefined): string {
  return typeof cell === 'object' ? cell.text : (cell ?? '');
}

export function filledCount({ cells }: Row): number {
  return cells.reduce<number>((sum, cell) => sum + (cell ? 1 : 0), 0);
}

/** 0 is `A`, and 26 is `AA`. */
export function columnLetter(index: number): string {
  return (index >= 26 ? columnLetter(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

/** The same for `In stock`, `in_stock` and `inStock`. */
export function looseName(name: string): string {
  return name
    .normalize('NFC')
    .toLowerCase()
    .replace(/[\s_-]+/g, '');
}
