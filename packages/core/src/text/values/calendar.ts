import { perLocale, wordsIn } from './locale.ts';

/** How one locale writes dates, according to `Intl`. */
export interface Calendar {
  /** Every spelling of each month, from January. */
  months: string[][];
  /** Every spelling of each weekday, from Sunday. The first is the full one. */
  weekdays: string[][];
  /** In `03/04/2026`. */
  isMonthFirst: boolean;
  /** Whether all who use the locale keep to that order. */
  isOrderSure: boolean;
  isGregorian: boolean;
}

const MONTHS = Array.from({ length: 12 }, (_, month) => Date.UTC(2023, month, 15));
const WEEKDAYS = Array.from({ length: 7 }, (_, day) => Date.UTC(2023, 0, 1 + day));

export const calendarOf = perLocale((locale): Calendar => {
  const numeric = new Intl.DateTimeFormat(locale);
  const order = numeric.formatToParts(0).flatMap(({ type }) => (type === 'literal' ? [] : type));
  const months = namesOf('month', MONTHS, locale);
  if (locale === 'en') months[8]?.push('sept');
  return {
    months,
    weekdays: namesOf('weekday', WEEKDAYS, locale),
    isMonthFirst: order.indexOf('month') < order.indexOf('day'),
    // Pages from London say lang="en" as often as pages from New York.
    isOrderSure: order[0] !== 'year' && locale !== 'en',
    isGregorian: numeric.resolvedOptions().calendar === 'gregory',
  };
});

function namesOf(type: 'month' | 'weekday', days: number[], locale: string): string[][] {
  // Beside a day, many languages decline the month.
  const formats = [{}, { day: 'numeric' } as const].flatMap((beside) =>
    ['long', 'short'].map(
      (width) => new Intl.DateTimeFormat(locale, { ...beside, [type]: width, calendar: 'gregory', timeZone: 'UTC' }),
    ),
  );
  return days.map((day) =>
    formats.flatMap((format) => {
      const name = format.formatToParts(day).find((part) => part.type === type)?.value ?? '';
      // Catalan has "de febrer", and Portuguese "segunda-feira".
      const word = wordsIn(name).at(type === 'month' ? -1 : 0) ?? '';
      // Thai cuts its months down to initials, and one of those alone names none.
      return /\d/.test(name) || word.length < (type === 'month' ? 2 : 1) ? [] : word;
    }),
  );
}

/** The locale's own calendar, and then the English one, in which templates often leave their dates. */
function calendarsOf(locale = 'en'): Calendar[] {
  return [...new Set([locale, 'en'])].map(calendarOf);
}

/** The month, from 1, that a word names. With `guess`, the start of a name is enough. */
function monthOf(word: string, { months }: Calendar, guess: boolean): number | undefined {
  const having = (test: (name: string) => boolean): number[] =>
    months.flatMap((names, index) => (names.some(test) ? [index + 1] : []));
  const exact = having((name) => name === word);
  const mayBeCut = guess && exact.length === 0 && word.length >= 3;
  const [month, other] = mayBeCut ? having((name) => name.startsWith(word)) : exact;
  return other ? undefined : month;
}

/** The months that these words name, and the calendar whose language they are in. */
export function monthsIn(words: string[], locale: string | undefined, guess: boolean) {
  const calendars = calendarsOf(locale);
  // "mar." is Tuesday as well as March, in French, Spanish and Italian. It is the month only if no other word is.
  const sure = words.filter((word) => !calendars[0]?.weekdays.some((names) => names.includes(word)));
  for (const candidates of [sure, ...words.map((word) => [word]).reverse()]) {
    for (const calendar of calendars) {
      const months = candidates.flatMap((word) => monthOf(word, calendar, guess) ?? []);
      if (months.length > 0) return { months, calendar };
    }
  }
  return undefined;
}

/** The weekday, from 0 for Sunday, that these words name in full. */
export function weekdayIn(words: string[], { weekdays }: Calendar): number | undefined {
  const full = weekdays.map(([name]) => name);
  // In some languages, all weekdays start with the same word.
  const named = new Set(full).size === 7 ? full.flatMap((name, day) => (words.includes(name ?? '') ? [day] : [])) : [];
  return named.length === 1 ? named[0] : undefined;
}

/** Whether a word names a month or a weekday, in full or cut short. */
export function isCalendarWord(word: string, locale: string | undefined): boolean {
  return calendarsOf(locale).some(({ months, weekdays }) =>
    [...months, ...weekdays].flat().some((name) => name === word || (word.length >= 3 && name.startsWith(word))),
  );
}
