import { readBoolean, readNumber } from '@loadstar/core/internal';
import { block, camelCase } from './code.ts';
import { isDate, namesIn, valuesOf } from './schema.ts';

// A leading zero or plus marks a code or a phone number, and so do more digits than a number can hold.
const NUMBER = /^-?\p{Sc}?(0|[1-9][\d.,\s]{0,17}|0[.,]\d+)(\s?\p{Sc})?$/u;
const SCIENTIFIC = /^-?\d([.,]\d+)?e[-+]\d{1,2}$/i;
// In `1 234` a space parts thousands, and in `20 7946 0000` it does not.
const STRAY_SPACE = /\d\s(?!\d{3}(\D|$)|\p{Sc})/u;

/** The code of the schema of a table, whose cells are all text until the schema asks for something else. */
export function schemaOfRows(rows: Record<string, unknown>[]): string {
  const columns = namesIn(rows);
  const fields = columns.map((column): [string, string] => {
    const cells = valuesOf(rows, column);
    const filled = cells.filter((cell) => cell !== undefined).map(String);
    // The loader matches a column to its field whatever its case and spaces.
    const isPlain = /^[a-z][\w -]*$/i.test(column);
    const isAlone = columns.filter((other) => camelCase(other) === camelCase(column)).length === 1;
    const name = isPlain && isAlone ? camelCase(column) : column;
    return [name, typeOf(filled) + (filled.length < cells.length ? '.optional()' : '')];
  });
  return `z.object(${block(fields)})`;
}

function typeOf(cells: string[]): string {
  if (cells.length === 0) return 'z.string()';
  if (cells.every(isNumber)) return 'z.number()';
  // A single letter is as likely a grade or a size.
  if (cells.every((cell) => cell.length > 1 && readBoolean(cell) !== undefined)) return 'z.boolean()';
  return cells.every(isDate) ? 'date()' : 'z.string()';
}

function isNumber(cell: string): boolean {
  if (SCIENTIFIC.test(cell)) return true;
  try {
    return NUMBER.test(cell) && !STRAY_SPACE.test(cell) && Math.abs(readNumber(cell, undefined)) < 1e15;
  } catch {
    return false;
  }
}
