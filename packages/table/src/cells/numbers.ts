import { readNumber, Unreadable } from '@loadstar/core/internal';
import { type Cell, textOf } from '../grid/row.ts';

const FULL_WIDTH = /[％-９]/g;
const SCIENTIFIC = /^([-+]?\d)(?:[.,](\d+))?e([-+]?\d{1,3})$/i;
const DIGITS = /[.,]?\p{Nd}(?:[-+.,'’٫٬\s\p{Nd}\p{Cf}]*\p{Nd})?/u;
const CURRENCY_CODE = `(?:${Intl.supportedValuesOf('currency').join('|')})`;
const CURRENCY_BEFORE = new RegExp(String.raw`\p{Lu}{0,2}\p{Sc}|${CURRENCY_CODE}(?=[\s(])`, 'u');
const CURRENCY_AFTER = new RegExp(String.raw`\p{Sc}|\s${CURRENCY_CODE}|kr\.?|zł|Kč|Ft`, 'gu');

/** The sign of each shape that an amount can have without its currency. Accounts write a loss in brackets. */
const SIGNS = new Map([
  ['0', 1],
  ['+0', 1],
  ['-0', -1],
  ['(0)', -1],
]);

/** The number in a cell that holds digits, signs and separators, with no more than a currency around them. */
export function toNumber(cell: Cell, locale: string | undefined): number {
  if (typeof cell === 'object' && cell.number !== undefined) return cell.number;
  const text = textOf(cell).replace(FULL_WIDTH, (sign) => sign.normalize('NFKC'));
  if (/^-?\d{1,15}$/.test(text)) return Number(text);
  const [, whole, fraction = '0', exponent] = SCIENTIFIC.exec(text) ?? [];
  if (exponent) return Number(`${whole}.${fraction}e${exponent}`);
  if (text.endsWith('%')) throw new Unreadable('may mean a fraction or a number of percent', 'Read it as text');
  // Without a currency or a separator, it may as well be a footnote.
  if (/^\(\d+\)$/.test(text)) throw new Unreadable('is not a number', 'Write a negative one with a minus');

  const digits = DIGITS.exec(text);
  const sign = digits && signOf(text.slice(0, digits.index), text.slice(digits.index + digits[0].length));
  if (!sign) throw new Unreadable('is not a number');
  try {
    const size = readNumber(digits[0], locale);
    return sign < 0 ? 0 - size : size;
  } catch (error) {
    // Its other advice names options that only the HTML loader has.
    throw error instanceof Unreadable && error.kind !== 'locale' ? new Unreadable(error.reason) : error;
  }
}

function signOf(before: string, after: string): number | undefined {
  // `12,-` is a price without cents.
  const rest = after.replace(/^[.,][-–]*/, '').replace(CURRENCY_AFTER, '');
  const shape = `${before.replace(CURRENCY_BEFORE, '')}0${rest}`;
  return SIGNS.get(shape.replace(/[\s\p{Cf}]/gu, '').replace(/[−–‑]/, '-'));
}
