import type { RowLocation } from '@loadstar/core/internal';
import { count, readBoolean } from '@loadstar/core/internal';
import { type Data, LoaderError, type Problem, preview } from '@loadstar/core/live';
import { misreading } from '../cells/coercion.ts';
import { type FieldType, OTHER_FIELDS, simpleType } from '../cells/field-types.ts';
import { InvalidCell, readCell } from '../cells/values.ts';
import { type Column, Columns } from './columns.ts';
import type { Growth } from './growth.ts';
import { findHeader, type HeaderSettings, otherPossibleHeader } from './header.ts';
import { columnLetter, looseName, type Row, type Sheet, textOf } from './row.ts';

interface TableSettings extends HeaderSettings {
  place: string;
  types: Map<string, FieldType>;
  columns: Readonly<Record<string, string>>;
  locale: string | undefined;
  /** In a workbook, each cell has its own address, so no row can be too short or too long. */
  workbook: Sheet | undefined;
  growth: Growth;
}

// Each record repeats the names of its columns. Up to this length that is usual, as with the questions of a survey.
const USUAL_NAME_LENGTH = 256;

/** A header and the rows under it. */
export class Table {
  readonly header: Row;
  readonly rows: Row[];
  readonly columns: Columns;
  readonly #settings: TableSettings;
  /** Up to the last column that has a name. */
  readonly #width: number;
  /** Up to this many cells, the empty ones at the end of a row are padding. */
  readonly #mostCells: number;
  readonly #draftColumns: Column[];
  /** The fields that have no column, where the schema itself would not notice. */
  readonly #missingFields: string[];

  /** `undefined` if there are no rows at all. */
  static of(rows: Row[], settings: TableSettings): Table | undefined {
    const header = findHeader(rows, settings);
    if (!header) return undefined;
    const other = settings.headerRow ? undefined : otherPossibleHeader(rows, header);
    if (other) {
      const message = `${settings.place} could have its header in row ${other.number} or in row ${header.row.number}`;
      throw new LoaderError('PARSE_ERROR', message, { hint: 'Set `headerRow`. The rows above it are left out.' });
    }
    // `columns` can name a column that the header does not.
    const cells = Array.from(header.row.cells, (cell, index) => {
      const name = `column ${columnLetter(index)}`;
      return cell || (name in settings.columns ? name : '');
    });
    return new Table({ ...header.row, cells }, rows.slice(header.index + 1), settings);
  }

  private constructor(header: Row, rows: Row[], settings: TableSettings) {
    this.header = header;
    this.rows = rows;
    this.columns = new Columns(header, settings.types, settings.columns, settings.place);
    this.#settings = settings;
    this.#width = header.cells.findLastIndex(Boolean) + 1;
    this.#missingFields = [...settings.types].flatMap(([field, { empty }]) =>
      empty === 'refused' && field !== OTHER_FIELDS && !this.columns.ofField(field) ? field : [],
    );
    this.#mostCells = paddedLength(rows);
    this.#draftColumns = this.columns.all.filter(({ field }) => looseName(field) === 'draft');
    // Otherwise all rows of a merged `draft` but the first would be published.
    for (const { index } of this.#draftColumns) settings.workbook?.fillMerged(index, rows);
    this.#countNames();
    if (settings.types.size === 0 || settings.types.has(OTHER_FIELDS)) this.#refuseUnnamed();
  }

  /** `idColumn` is where a problem of the id is, if no field is called `id`. */
  locator(idColumn: Column | undefined): (row: Row) => RowLocation {
    const { place } = this.#settings;
    const columnOf = (path: string): string | undefined => {
      const { columns } = this;
      const column =
        (path === 'id' && idColumn) || columns.ofField(path) || columns.ofField(path.replace(/[.[].*/, ''));
      return column && columnLetter(column.index);
    };
    return ({ number }) => ({ place, row: number, columnOf });
  }

  /** The cells that are not empty, as text, under the names of their fields and of their columns. */
  texts({ cells }: Row): Data {
    const filled = this.columns.all.filter(({ index }) => cells[index]);
    const under = (key: 'name' | 'field') => filled.map((column) => [column[key], textOf(cells[column.index])]);
    return Object.fromEntries([...under('name'), ...under('field')]);
  }

  /** The fields of a row, of the types that the schema wants. */
  read(row: Row): { data: Data; problems: Problem[] } {
    const data: Data = {};
    const problems: Problem[] = this.#missingFields.map((field) => ({ field, message: 'is required' }));
    const fault = row.fault ?? this.#lengthFault(row) ?? (this.#isHeader(row) ? 'repeats the header' : undefined);
    if (fault) return { data, problems: [{ message: fault }] };

    const { types, locale } = this.#settings;
    for (const column of this.columns.all) {
      const { index, field, type } = column;
      const cell = row.cells[index];
      if (!cell) {
        if (type?.empty === 'null') data[field] = null;
        else if (type?.empty === 'refused') problems.push({ field, message: 'is required' });
      } else if (typeof cell === 'object' && cell.fault) {
        const isUsed = types.size === 0 || this.#draftColumns.includes(column);
        if (type ? !type.catches : isUsed) problems.push({ field, message: cell.fault });
      } else if (!types.has(field) && this.#draftColumns.includes(column) && readBoolean(textOf(cell)) === undefined) {
        const advice = 'Write one of those, or declare the field in `schema`';
        problems.push({ field, message: `${preview(textOf(cell), 60)} is neither true nor false. ${advice}` });
      } else {
        const value = type ? readCell(cell, type, locale) : textOf(cell);
        const wrong =
          type?.parseText && misreading(value, type.parseText(textOf(cell)), (kind) => this.readAs(row, field, kind));
        if (wrong) problems.push({ field, message: wrong });
        else if (!(value instanceof InvalidCell)) data[field] = value;
        else if (!type?.catches) problems.push({ field, message: value.message });
      }
    }
    return { data, problems };
  }

  /** One field of a row as a `kind` such as `number`, or an `InvalidCell`. An empty cell gives `undefined`. */
  readAs(row: Row, field: string, kind: string): unknown {
    const cell = row.cells[this.columns.ofField(field)?.index ?? -1];
    return cell ? readCell(cell, simpleType(kind), this.#settings.locale) : undefined;
  }

  /** Whether a column such as `Draft` makes the row a draft. The engine itself looks only at the field `draft`. */
  isDraft({ cells }: Row): boolean {
    return this.#draftColumns.some(({ field, index }) => field !== 'draft' && readBoolean(textOf(cells[index])));
  }

  // As in two exports that were joined.
  #isHeader({ cells }: Row): boolean {
    const { all } = this.columns;
    return all.length > 1 && all.every(({ index, name }) => cells[index] === name);
  }

  #lengthFault({ cells, hasStrayDelimiter }: Row): string | undefined {
    if (this.#settings.workbook) return undefined;
    const { length } = cells;
    const headerLength = this.header.cells.length;
    const lengths = (expected: number): string => `has ${count(length, 'cell')}, but the header has ${expected}`;
    if (length < this.#width) return `${lengths(this.#width)}: it ends before column ${columnLetter(length)}`;
    const last = cells.findLastIndex(Boolean);
    if (last >= this.#width) {
      const column = `column ${columnLetter(last)}`;
      const value = `${column} holds ${preview(cells[last], 40)}`;
      if (last >= headerLength) return `${lengths(this.#width)}: ${value}`;
      // Nothing tells a note in the margin from a cell that a spare delimiter has pushed there.
      const advice = `name the column in the header or with \`columns: { '${column}': 'note' }\``;
      return `has more cells than names: ${value}. Put quotes around a cell that holds the delimiter, or ${advice}`;
    }
    if (length === this.#width || length === headerLength) return undefined;
    if (length <= Math.max(headerLength, this.#mostCells) && !hasStrayDelimiter) return undefined;
    return `${lengths(headerLength)}: put quotes around a cell that holds the delimiter, or remove the spare one`;
  }

  #countNames(): void {
    const { growth, workbook } = this.#settings;
    // A CSV file spends a delimiter on each empty cell, and a workbook nothing.
    if (workbook) growth.add(this.rows.length * this.columns.all.length);
    const long = this.columns.all.filter(({ field }) => field.length > USUAL_NAME_LENGTH);
    for (const { cells } of this.rows) {
      for (const { index, field } of long) {
        if (index >= cells.length) break;
        if (cells[index]) growth.add(field.length - USUAL_NAME_LENGTH);
      }
    }
  }

  // With a schema that names its fields, such a column is one of those that it does not ask for.
  #refuseUnnamed(): void {
    const rows = this.rows.filter((row) => !this.#lengthFault(row));
    // pandas and R write the numbers of the rows into a first column that has no name.
    const isNumbered = rows.every(({ cells }) => /^\d+$/.test(textOf(cells[0])));
    for (const { cells, number } of rows) {
      const index = cells.findIndex((cell, at) => cell && !this.header.cells[at] && !(at === 0 && isNumbered));
      if (index === -1) continue;
      const cell = `${this.#settings.place}, row ${number}, column ${columnLetter(index)}`;
      const message = `${cell} holds ${preview(textOf(cells[index]), 40)}, but that column has no name`;
      throw new LoaderError('PARSE_ERROR', message, {
        hint: `Name it in row ${this.header.number}, or leave it out with a \`schema\`. If that row is not the header, set \`headerRow\`.`,
      });
    }
  }
}

/**
 * How many cells the records have, if their program ends each with a spare delimiter. One record does not show that:
 * `1,Smith, Jo,` under `id,name,note` ends in an empty cell too.
 */
function paddedLength(rows: Row[]): number {
  if (rows.length < 2) return 0;
  return rows.reduce((least, { cells }) => Math.min(least, cells.length), Number.POSITIVE_INFINITY);
}
