import type * as SheetJs from '@e965/xlsx';
import type { Cell } from '../../grid/row.ts';
import { DATE_OR_TIME, inLatinLetters } from './regional-formats.ts';

const DAY_MS = 86_400_000;
/** Excel allows no longer one, and each cell has its own read again. */
const LONGEST_FORMAT = 255;

/** A cell as text, in no locale. A number keeps its value beside that. */
export function toCell(cell: SheetJs.CellObject, { SSF, utils }: typeof SheetJs, is1904: boolean): Cell {
  const { t: type, v: value, f: formula, z: format = '' } = cell;
  if (type === 'z' || value === undefined) {
    const fault = 'is a formula with no saved result. Open the file in a spreadsheet program, and save it';
    return formula && type !== 's' ? { text: '', fault } : '';
  }
  if (type === 'e') return { text: '', fault: `holds the error ${utils.format_cell(cell)}` };
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (typeof value !== 'number') return String(value).replace(/\r\n?/g, '\n').trim();

  const pattern = inLatinLetters(String(format).slice(0, LONGEST_FORMAT));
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
