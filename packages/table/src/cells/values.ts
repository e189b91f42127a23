import { messageOf, readBoolean, Unreadable } from '@loadstar/core/internal';
import { parseJson, preview, readDate } from '@loadstar/core/live';
import { type Cell, textOf } from '../grid/row.ts';
import { type FieldType, simpleType } from './field-types.ts';
import { splitCell } from './lists.ts';
import { toNumber } from './numbers.ts';

/** A cell that is not what the schema wants. It is no `Error`, since a whole column of those would be slow to make. */
export class InvalidCell {
  /** Reads on from the field's name. */
  readonly message: string;

  constructor(message: string) {
    this.message = message;
  }
}

/** The value of a cell that is not empty, or an `InvalidCell`. Where the schema takes text, it stays text. */
export function readCell(cell: Cell, type: FieldType, locale: string | undefined): unknown {
  const text = textOf(cell);
  const { kinds, values } = type;
  if (kinds.includes('string') || kinds.includes('unknown') || values.includes(text)) return text;
  let invalid: InvalidCell | undefined;
  const wanted = values.length ? [...kinds, ...new Set(values.map((value) => typeof value))] : kinds;
  for (const kind of wanted) {
    if (!Object.hasOwn(READERS, kind)) continue;
    try {
      return READERS[kind as keyof typeof READERS](cell, locale, type);
    } catch (error) {
      invalid ??= new InvalidCell(
        error instanceof Unreadable ? `${preview(text, 60)} ${error.message}` : messageOf(error),
      );
    }
  }
  // For an enum, the schema's own message lists the choices.
  return kinds.length > 0 && invalid ? invalid : text;
}

const READERS = {
  number: toNumber,
  bigint: (cell: Cell, locale: string | undefined) => {
    if (/^-?\d+$/.test(textOf(cell))) return BigInt(textOf(cell));
    const number = toNumber(cell, locale);
    if (!Number.isInteger(number)) throw new Unreadable('is not a whole number');
    return BigInt(number);
  },
  boolean: toBoolean,
  date: (cell: Cell, locale: string | undefined) => readDate(textOf(cell), locale),
  array: toList,
  set: (cell: Cell, locale: string | undefined, type: FieldType) => new Set(toList(cell, locale, type)),
  object: (cell: Cell) => parseJson(textOf(cell), 'the cell'),
};

function toBoolean(cell: Cell): boolean {
  const value = readBoolean(textOf(cell));
  if (value === undefined) throw new Unreadable('is neither true nor false');
  return value;
}

function toList(cell: Cell, locale: string | undefined, { item = simpleType('string') }: FieldType): unknown[] {
  const text = textOf(cell);
  if (/^\[\s*[[{]/.test(text)) return parseJson(text, 'the cell') as unknown[];
  const isOneNumber = typeof cell === 'object' && cell.number !== undefined;
  return (isOneNumber ? [cell] : splitCell(text, item, locale)).map((part) => {
    const value = readCell(part, item, locale);
    if (value instanceof InvalidCell) throw new RangeError(value.message);
    return value;
  });
}
