import type * as SheetJs from '@e965/xlsx';
import { count, grewTooFar, growthLimit, messageOf } from '@loadstar/core/internal';
import { importLazily, LoaderError, preview } from '@loadstar/core/live';
import { Growth } from '../../grid/growth.ts';
import { type Cell, type Row, type Sheet, textOf } from '../../grid/row.ts';
import { isZip } from '../detect.ts';
import { toCell } from './cell.ts';
import { countTags, isXmlPart, parserOf } from './parts.ts';
import { unzip } from './unzip.ts';

type Reader = typeof SheetJs;

const READER = '@e965/xlsx';
/** A workbook's size is what it unpacks to, but at most this many times its bytes, so that padding buys nothing. */
const USUAL_COMPRESSION = 10;
/** Parsing takes memory by the tag. Programs write one or two for each zipped byte, since no two rows are alike. */
const TAGS_PER_BYTE = 8;
const FREE_TAGS = 1_000_000;
/** What each place in a row counts as, up to its last cell. A far-away cell makes the row take that much memory. */
const PLACE_SIZE = 4;
const TOO_LARGE = 'Look for a long text in many cells, and for cells far from the others. Or save the sheet as CSV.';

/** One sheet of a workbook. */
export async function readXlsx(
  bytes: Uint8Array,
  { place, sheet, maxBytes }: { place: string; sheet: string | number | undefined; maxBytes: number },
): Promise<Sheet> {
  const unreadable = (reason: string, cause?: unknown) =>
    new LoaderError('PARSE_ERROR', `${place} is not an XLSX workbook that can be read: ${reason}`, {
      hint: 'Save it again as .xlsx, or set `format` to what it is.',
      cause,
    });
  if (!isZip(bytes)) throw unreadable('it is no zip archive');
  const mostSize = USUAL_COMPRESSION * bytes.length;
  const limit = Math.min(maxBytes, growthLimit(mostSize));
  const { files, size: unpacked } = await unzip(bytes, isXmlPart, limit).catch((error) => {
    throw unreadable('it is damaged or cut off', error);
  });
  if (unpacked > maxBytes) {
    throw new LoaderError('LIMIT_EXCEEDED', `${place} unpacks to more than maxBytes (${count(maxBytes, 'byte')})`, {
      hint: 'Save the sheet as CSV, or raise `maxBytes`.',
    });
  }
  if (unpacked > growthLimit(mostSize)) throw grewTooFar(TOO_LARGE, place);

  const reader = await loadReader();
  const attempt = <Value>(work: () => Value): Value => {
    try {
      return work();
    } catch (error) {
      throw unreadable(messageOf(error), error);
    }
  };
  if (countTags(files) > FREE_TAGS + TAGS_PER_BYTE * bytes.length) throw grewTooFar(TOO_LARGE, place);
  const parse = attempt(() => parserOf(files, reader));
  const read = (options: SheetJs.ParsingOptions): SheetJs.WorkBook =>
    attempt(() => parse({ cellHTML: false, cellText: false, cellNF: true, ...options }));
  const book = read({ sheets: [] });
  const name = chooseSheet(book, sheet, place);
  // Stubs are the cells that have no value, formulas among them.
  const cells = read({ sheets: [name], sheetStubs: true }).Sheets[name];
  if (!cells) throw unreadable(`its sheet ${preview(name)} is damaged`);
  const growth = new Growth(Math.min(unpacked, mostSize), maxBytes, place, TOO_LARGE);
  const rows = rowsOf(cells, reader, Boolean(book.Workbook?.WBProps?.date1904), growth);
  return { name, growth, rows, fillMerged: (column, records) => fillMerged(cells, column, records, growth) };
}

async function loadReader(): Promise<Reader> {
  try {
    const reader = await importLazily(() => import('@e965/xlsx'), READER, import.meta.url);
    // A bundler puts an empty module in the place of an optional peer that is missing.
    if (typeof reader.read !== 'function') throw new Error(`${READER} is not installed`);
    return reader;
  } catch (cause) {
    throw new LoaderError('INVALID_OPTIONS', `XLSX files need the package ${READER}: run \`npm install ${READER}\``, {
      hint: 'It is large, which is why Loadstar does not install it for you. A CSV file needs nothing.',
      cause,
    });
  }
}

function chooseSheet({ SheetNames: names, Workbook }: SheetJs.WorkBook, wanted: unknown, place: string): string {
  const name = names.find((one, index) => {
    if (typeof wanted === 'number') return index === wanted - 1;
    if (typeof wanted === 'string') return one.trim().toLowerCase() === wanted.trim().toLowerCase();
    return !Workbook?.Sheets?.[index]?.Hidden;
  });
  if (name !== undefined) return name;
  const missing = wanted === undefined ? 'that is not hidden' : preview(wanted);
  const message = `${place} has no sheet ${missing}. Its sheets are ${names.map((one) => preview(one)).join(', ')}`;
  throw new LoaderError('INVALID_OPTIONS', message, { hint: 'Set `sheet` to one of them.' });
}

// By the cells that there are, since a sheet may claim a million rows for one stray cell.
function rowsOf(sheet: SheetJs.WorkSheet, reader: Reader, is1904: boolean, growth: Growth): Row[] {
  const rows = new Map<number, Row>();
  for (const address in sheet) {
    if (address.startsWith('!')) continue;
    const stored: SheetJs.CellObject = sheet[address];
    // A text is stored once, however many cells show it.
    if (typeof stored.v === 'string') growth.add(stored.v.length);
    const cell = toCell(stored, reader, is1904);
    if (!cell) continue;
    const { r, c } = reader.utils.decode_cell(address);
    const row = rows.get(r) ?? { number: r + 1, cells: [] };
    rows.set(r, row);
    setCell(row, c, cell, growth);
  }
  return [...rows.values()].sort((a, b) => a.number - b.number);
}

function fillMerged(sheet: SheetJs.WorkSheet, column: number, rows: Row[], growth: Growth): void {
  const merges = (sheet['!merges'] ?? []).filter(({ s: start }) => start.c === column);
  const lastRowByFirst = new Map(merges.map(({ s: start, e: end }) => [start.r + 1, end.r + 1]));
  let merged: { cell: Cell | undefined; lastRow: number } | undefined;
  for (const row of rows) {
    const lastRow = lastRowByFirst.get(row.number);
    if (lastRow) merged = { cell: row.cells[column], lastRow };
    else if (merged?.cell && row.number <= merged.lastRow) {
      growth.add(textOf(merged.cell).length);
      setCell(row, column, merged.cell, growth);
    }
  }
}

function setCell({ cells }: Row, column: number, cell: Cell, growth: Growth): void {
  if (column >= cells.length) growth.add(PLACE_SIZE * (column + 1 - cells.length));
  cells[column] = cell;
}
