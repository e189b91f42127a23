import type * as SheetJs from '@e965/xlsx';
import { grewTooFar, growthLimit } from '@loadstar/core/internal';
import { count, importLazily, LoaderError, messageOf, preview } from '@loadstar/core/live';
import { Growth } from '../../grid/growth.ts';
import type { Cell, Row } from '../../grid/row.ts';
import { isZip } from '../detect.ts';
import { countTags, openArchive, parserOf } from './parts.ts';
import { DATE_OR_TIME } from './regional-formats.ts';
import { unpackedSize } from './unzip.ts';

type Reader = typeof SheetJs;

const READER = '@e965/xlsx';
const DAY_MS = 86_400_000;
/** A workbook's size is what it unpacks to, but at most this many times its bytes, so that padding buys nothing. */
const USUAL_COMPRESSION = 10;
/** Parsing takes memory by the tag. Programs write one or two for each zipped byte, since no two rows are alike. */
const TAGS_PER_BYTE = 8;
const FREE_TAGS = 1_000_000;
/** What each place in a row counts as, up to its last cell. A far-away cell makes the row take that much memory. */
const PLACE_SIZE = 4;
/** Excel allows no longer one, and each cell has its own read again. */
const LONGEST_FORMAT = 255;
const TOO_LARGE = 'Look for a long text in many cells, and for cells far from the others. Or save the sheet as CSV.';

/** The rows of one sheet of a workbook, and that sheet's name. */
export async function readXlsx(
  bytes: Uint8Array,
  { place, sheet, maxBytes }: { place: string; sheet: string | number | undefined; maxBytes: number },
): Promise<{ name: string; rows: Row[]; growth: Growth }> {
  const unreadable = (reason: string, cause?: unknown) =>
    new LoaderError('PARSE_ERROR', `${place} is not an XLSX workbook that can be read: ${reason}`, {
      hint: 'Save it again as .xlsx, or set `format` to what it is.',
      cause,
    });
  if (!isZip(bytes)) throw unreadable('it is no zip archive');
  const mostSize = USUAL_COMPRESSION * bytes.length;
  const unpacked = await unpackedSize(bytes, Math.min(maxBytes, growthLimit(mostSize))).catch((error) => {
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
  const archive = attempt(() => openArchive(bytes, reader));
  if (countTags(archive) > FREE_TAGS + TAGS_PER_BYTE * bytes.length) throw grewTooFar(TOO_LARGE, place);
  const parse = parserOf(archive, reader);
  const read = (options: SheetJs.ParsingOptions): SheetJs.WorkBook =>
    attempt(() => parse({ cellHTML: false, cellText: false, cellNF: true, ...options }));
  const book = read({ sheets: [] });
  const name = chooseSheet(book, sheet, place);
  // Stubs are the cells that have no value, formulas among them.
  const cells = read({ sheets: [name], sheetStubs: true }).Sheets[name];
  if (!cells) throw unreadable(`its sheet ${preview(name)} is damaged`);
  const growth = new Growth(Math.min(unpacked, mostSize), maxBytes, place, TOO_LARGE);
  return { name, growth, rows: rowsOf(cells, reader, Boolean(book.Workbook?.WBProps?.date1904), growth) };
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
  const name =
    typeof wanted === 'number'
      ? names[wanted - 1]
      : names.find((one, index) =>
          typeof wanted === 'string'
            ? one.trim().toLowerCase() === wanted.trim().toLowerCase()
            : !Workbook?.Sheets?.[index]?.Hidden,
        );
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
    if (c >= row.cells.length) growth.add(PLACE_SIZE * (c + 1 - row.cells.length));
    row.cells[c] = cell;
  }
  return [...rows.values()].sort((a, b) => a.number - b.number);
}

function toCell(cell: SheetJs.CellObject, { SSF, utils }: Reader, is1904: boolean): Cell {
  const { t: type, v: value, f: formula, z: format = '' } = cell;
  if (type === 'z' || value === undefined) {
    const fault = 'is a formula with no saved result. Open the file in a spreadsheet program, and save it';
    return formula && type !== 's' ? { text: '', fault } : '';
  }
  if (type === 'e') return { text: '', fault: `holds the error ${utils.format_cell(cell)}` };
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (typeof value !== 'number') return String(value).replace(/\r\n?/g, '\n').trim();

  const pattern = String(format).slice(0, LONGEST_FORMAT);
  if (pattern === DATE_OR_TIME && value >= 0 && value < 1) return { text: SSF.format('h:mm:ss', value), number: value };
  if (SSF.is_date(pattern)) {
    // `e` and `g` are the year and the name of an era, as in Japan and Taiwan.
    const isTimeAlone = !/[deyg]|mmm/i.test(pattern.replace(/"[^"]*"|\[[^[\]]*\]|\\.|General/gi, ''));
    return isTimeAlone ? { text: SSF.format(pattern, value), number: value } : isoText(value, is1904);
  }
  // A spreadsheet shows 15 digits, which hides that its 0.1 + 0.2 is not quite 0.3.
  const number = Number.isInteger(value) ? value : Number(value.toPrecision(15));
  // Postcodes and article numbers get their leading zeros from a format such as `00000`.
  const isPadded = Number.isInteger(value) && /^\\?0[0\\ -]*0$/.test(pattern);
  return { text: isPadded ? SSF.format(pattern, value) : String(number), number };
}

/** A date is stored as a count of days, in which 1900 is a leap year. */
function isoText(days: number, is1904: boolean): Cell {
  const start = is1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, days > 0 && days < 60 ? 31 : 30);
  const iso: string | null = new Date(start + Math.round(days * DAY_MS)).toJSON();
  return iso?.replace(/(T00:00:00)?\.000Z$|Z$/, '') ?? { text: '', fault: `is ${days}, which is not a date` };
}
