import { calendarOf, monthsIn, weekdayIn } from './calendar.ts';
import type { DateSettings } from './date-settings.ts';
import { wordsIn } from './locale.ts';
import { Unreadable } from './unreadable.ts';
import { offsetAt } from './zones.ts';

export interface Day {
  year: number | undefined;
  month: number;
  day: number;
  weekday?: number | undefined;
}

const PICK_ONE = 'Pick one with `match`';
const USE_A_FUNCTION = 'Read it with a function';

const ISO = /(?<!\d)(\d{4})-(\d\d)-(\d\d)(?!\d)/;
const ONLY_DIGITS = /^[ ,]*\d+ ?[-/.年년] ?\d+ ?[-/.月월] ?\d+[.日일]?[ ,]*(at *)?$/i;

/** The one day in a text that has no time in it. */
export function dayIn(text: string, settings: DateSettings): Day {
  const numbers = text.match(/\d+/g) ?? [];
  if (numbers.length > 3) throw new Unreadable('holds more than one date, or other numbers', PICK_ONE);
  const { locale, whole } = settings;
  const mayBeDigits = !whole || ONLY_DIGITS.test(text);
  const iso = mayBeDigits && ISO.exec(text);
  if (iso) return { year: Number(iso[1]), month: Number(iso[2]), day: Number(iso[3]) };

  const words = wordsIn(text);
  const found = byName(words, numbers, settings) ?? (mayBeDigits && inDigits(text, numbers.length, settings));
  if (!found) {
    throw locale
      ? new Unreadable(`is not a date in the locale "${locale}"`)
      : new Unreadable('is not a date', 'Does it need `locale`?');
  }
  // The Persian and the Islamic calendars are in their 1400s, and the Buddhist one is in its 2500s.
  const isGregorianYear = found.year !== undefined && found.year >= 1500 && found.year < 2400;
  if (locale && !isGregorianYear && !calendarOf(locale).isGregorian) {
    throw new Unreadable(`may not be a Gregorian date in "${locale}"`, USE_A_FUNCTION);
  }
  return found;
}

function byName(words: string[], numbers: string[], { locale, whole }: DateSettings): Day | undefined {
  const named = words.length > 0 && monthsIn(words, locale, !whole);
  if (!named) return undefined;
  if (named.months.length > 1 && !whole) throw new Unreadable('holds more than one date', PICK_ONE);
  const years = numbers.filter((digits) => digits.length === 4);
  const days = numbers.filter((digits) => digits.length <= 2);
  if (days.length === 0) throw new Unreadable('has no day');
  if (days.length > 1 || years.length > 1 || days.length + years.length < numbers.length) {
    throw new Unreadable(
      'holds more than one day, or a year that is not in full',
      'Pick one date with `match`',
      'year',
    );
  }
  return {
    year: years[0] === undefined ? undefined : Number(years[0]),
    // The last name wins, since a weekday comes first and may be spelt like a month.
    month: named.months.at(-1) as number,
    day: Number(days[0]),
    weekday: weekdayIn(words, named.calendar),
  };
}

const YEAR_FIRST = /(?<!\d)(\d{4}) ?[-/.年년] ?(\d\d?) ?[-/.月월] ?(\d\d?)(?!\d)/;
const MARKED = /(?<!\d)(\d\d?) ?[月월] ?(\d\d?)(?!\d)/;
const YEAR_LAST = /(?<!\d)(\d\d?) ?([-/.]) ?(\d\d?)(?: ?[-/.] ?(\d+))?(?!\d)/;

function inDigits(text: string, count: number, settings: DateSettings): Day | undefined {
  const words = wordsIn(text);
  const weekday = words.length > 0 ? weekdayIn(words, calendarOf(settings.locale ?? 'en')) : undefined;
  const full = YEAR_FIRST.exec(text);
  if (full) return { year: Number(full[1]), month: Number(full[2]), day: Number(full[3]), weekday };
  const marked = count === 2 && MARKED.exec(text);
  if (marked) return { year: undefined, month: Number(marked[1]), day: Number(marked[2]), weekday };

  const [, first, separator, second, digits] = YEAR_LAST.exec(text) ?? [];
  if (!first || count !== (digits ? 3 : 2)) return undefined;
  if (digits && digits.length !== 4) throw new Unreadable('has a year that is not in full', USE_A_FUNCTION, 'year');
  const [a, b, year] = [Number(first), Number(second), digits ? Number(digits) : undefined];
  return isMonthFirst(a, b, separator, settings)
    ? { year, month: a, day: b, weekday }
    : { year, month: b, day: a, weekday };
}

function isMonthFirst(a: number, b: number, separator: string | undefined, { locale, whole }: DateSettings): boolean {
  if (whole && separator === '.') return false;
  const calendar = locale ? calendarOf(locale) : undefined;
  if (calendar && (whole || calendar.isOrderSure)) return calendar.isMonthFirst;
  if (a === b || a > 12 || b > 12) return a <= 12;
  throw new Unreadable(
    'could have the day or the month first',
    "Set `locale` with a region, such as 'en-GB' or 'en-US'",
    'order',
  );
}

/** In UTC. A day that the year does not have has none. */
export function midnightOf({ month, day }: Day, year: number): number | undefined {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : undefined;
}

// The 29th of February can be this far away.
const YEARS_TO_TRY = 9;

export function yearFor(found: Day, { year: rule, timeZone }: DateSettings): number {
  if (rule === undefined) throw new Unreadable('has no year', "Set `year` to 'next', 'previous' or a number");
  if (typeof rule === 'number') return rule;
  const now = new Date(Date.now() + offsetAt(Date.now(), timeZone));
  const today = now.setUTCHours(0, 0, 0, 0);
  const step = rule === 'next' ? 1 : -1;
  const years = Array.from({ length: YEARS_TO_TRY }, (_, index) => now.getUTCFullYear() + index * step);
  const fits = (year: number): boolean => ((midnightOf(found, year) ?? Number.NaN) - today) * step >= 0;
  return years.find(fits) ?? now.getUTCFullYear();
}
