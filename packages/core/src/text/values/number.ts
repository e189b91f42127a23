import { perLocale, plainDigits } from './locale.ts';
import { Unreadable } from './unreadable.ts';

interface Notation {
  decimal: string;
  group: string;
}

const POINT: Notation = { decimal: '.', group: ',' };
const COMMA: Notation = { decimal: ',', group: '.' };

const notationOf = perLocale((locale): Notation => {
  const parts = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).formatToParts(1234567.8);
  const sign = (type: string): string => parts.find((part) => part.type === type)?.value ?? '';
  return { decimal: sign('decimal'), group: sign('group') };
});

const DIGITS = /(?:(?<![\p{L}\d.,])[.,])?\d+(?:[.,'’]\d+| \d{3}(?!\d))*/gu;
const MULTIPLIER =
  /^ ?([万萬億亿千만억]|([kKMB]|Mds?|bn|[Mm]io|[Mm]rd|[Tt]sd|MIO|MRD|TSD|MLN|BN|(M|B|TR)ILLI[OA]\p{L}*|mln|mil|mille|тыс|млн|млрд|[Tt]housands?|[Tt]ausend|lakhs?|crores?|([MmBb]|[Tt]r)il(l?i[oaó]|l[oó]|h[õã]|j[oa])\p{L}*)(?![\p{L}\d]))/u;

/** The one number in a text, such as `1 234,50 €`. Without a locale, it must read the same in all of them. */
export function readNumber(text: string, locale: string | undefined): number {
  const notations = locale ? [notationOf(locale)] : [POINT, COMMA];
  // The Arabic separators leave no doubt.
  const plain = plainDigits(text)
    .replaceAll('٬', "'")
    .replaceAll('٫', (notations[0] as Notation).decimal);
  const [found, other] = plain.matchAll(DIGITS);
  if (!found) throw new Unreadable('is not a number');
  if (other) throw new Unreadable('holds more than one number', 'Pick one with `match`');
  const [before, after] = [plain.slice(0, found.index), plain.slice(found.index + found[0].length)];
  // `10²` and `$19⁹⁹`. After a fraction, as in `$19.99¹`, it can only be a footnote.
  const isRaised = /^[⁰¹²³⁴-⁹]/.test(after) && !/[.,]\d\d?$/.test(found[0]);
  if (
    isRaised ||
    MULTIPLIER.test(after) ||
    /[¼-¾⅐-⅞]/.test(plain) ||
    (/\p{Sc} ?$/u.test(before) && /^m\b/.test(after))
  ) {
    throw new Unreadable('is not written out in digits', 'Read it with a function');
  }

  // `$..75` and `--75` have lost a part, or are misprints.
  if (/(?:[^\p{L} ][.,]|\p{Sc} ?[.,] |[-−–]{2})$/u.test(before)) throw new Unreadable('is not a number');
  // Where a price is expected, there may be `40% OFF`.
  const isShare = /^ ?[%％٪]/.test(after) || /[%％٪]$/.test(before);
  if (isShare && /\p{L}/u.test(plain))
    throw new Unreadable('is a percentage of something', 'To read the percentage, add match: /-?[\\d.,]+/');

  const [value, ...others] = new Set(notations.flatMap((notation) => inNotation(found[0], notation) ?? []));
  if (value === undefined) {
    throw locale
      ? new Unreadable(`is not a number in the locale "${locale}"`, 'Check `locale`', 'locale')
      : new Unreadable('is not a number');
  }
  if (others.length > 0) throw new Unreadable(`could be ${value} or ${others[0]}`, 'Set `locale`', 'locale');
  if (value > Number.MAX_SAFE_INTEGER) throw new Unreadable('is too large for an exact number', 'Keep it as text');
  return isNegative(before, after, Number.isInteger(value)) ? 0 - value : value;
}

function inNotation(digits: string, { decimal, group }: Notation): number | undefined {
  const [whole = '', fraction = '0', ...more] = digits.split(decimal);
  const grouped = whole.replace(/[ '’]/g, '_').replaceAll(group, '_');
  // In threes, or in India's twos and a three.
  const isSound = /^(\d*|[1-9]\d{0,2}(_\d{3})+|[1-9]\d?(_\d\d)+_\d{3})$/.test(grouped) && /^\d+$/.test(fraction);
  return isSound && more.length === 0 ? Number(`${grouped.replaceAll('_', '')}.${fraction}`) : undefined;
}

function isNegative(before: string, after: string, isWhole: boolean): boolean {
  const lead = before.replace(/(\p{Lu}{0,2}\p{Sc}|\b[A-Z]{3}) ?$/u, '');
  if (/− ?$|(?<![\p{L}\d])[-–‑]$/u.test(lead) || /^\p{Sc}-$/u.test(lead)) return true;
  // `CHF-5` is an amount, and `SKU-5` is not.
  if (/^[A-Z]{3}-$/.test(lead)) return Intl.supportedValuesOf('currency').includes(lead.slice(0, 3));

  const opened = lead.trimEnd();
  const closed = /^ ?\p{Sc}? ?\)/u.exec(after);
  if (opened.endsWith('(') && closed) {
    const [left, right] = [opened.slice(0, -1).trim(), after.slice(closed[0].length).trim()];
    // Accounts write a loss as `€(63.12)` or `(63.12) €`. Other brackets may only hold an aside.
    if (/^\p{Lu}{0,2}\p{Sc}$/u.test(left + right) || /\p{Sc}\($/u.test(opened)) return true;
    const isAmount = !isWhole || /\p{Sc}/u.test(before + after);
    if (isAmount && /^$|\p{Sc}$|^[A-Z]{3}$/u.test(left)) throw unclearSign();
  }
  if (/^\p{Sc}? ?[-–] $/u.test(lead) || /^[-−]( |$)/.test(after)) throw unclearSign();
  return false;
}

function unclearSign(): Unreadable {
  return new Unreadable('may or may not be negative', 'Read it with `match` or a function');
}
