import { calendarOf, monthsIn, weekdayIn } from './calendar.ts';
import { splitTime } from './clock.ts';
import type { DateSettings } from './date-settings.ts';
import { type Day, dayIn, midnightOf, yearFor } from './day.ts';
import { plainDigits, wordsIn } from './locale.ts';
import { momentOf } from './moment.ts';
import { Unreadable } from './unreadable.ts';
import type { Time } from './zones.ts';

export interface DateRange {
  start: Date;
  end: Date;
}

/** What one end of a range says. It leaves to the other end what they share, as in `3–5 March 2027`. */
interface End extends Partial<Day> {
  time?: Time | undefined;
}

const LONGEST = 200;
const DAY = 86_400_000;

const WORDS = "to|until|till|through|thru|bis(?: zum)?|au|jusqu['’]au|al|hasta|até|tot|t/m|do|по";
const DASH = '[–—−〜～~]';
// The slash is that of ISO 8601.
const SEPARATOR = new RegExp(`${DASH}|-| (?:${WORDS}) |から|/(?=\\d{4}-)`, 'giu');
const OPEN_START =
  /^(until|till|through|ends?|since|starts?|starting|bis|ab|seit|jusqu|depuis|à partir|hasta)(?!\p{L})/iu;
const OPEN_END = new RegExp(`(${DASH}|-| to) ?(present|now|today|ongoing|tb[acd])?$| onwards$`, 'iu');

const HOUR = /\d{1,2}(?:[:.]\d\d| ?h ?(?:\d\d)?)?/.source;
const HALF = / ?[ap]\.? ?m\b\.?/.source;
const TIME_SPAN = new RegExp(
  `(?<![\\p{L}\\d:./+-])(?<from>${HOUR})(?<fromHalf>${HALF})?(?: ?${DASH} ?|-| - | (?:${WORDS}|à|a) )` +
    `(?<to>${HOUR})(?<toHalf>${HALF}| Uhr)?(?![\\d:]|\\.\\d)`,
  'iu',
);

/** The span of days or of hours in a text, such as `3–5 March 2027` or `4 March 2027, 6–8pm`. One date is both its ends. */
export function findDateRange(written: string, settings: DateSettings): DateRange {
  const text = plainDigits(written);
  if (text.length > LONGEST) throw new Unreadable('is too long for a range of dates', 'Pick one with `match`');
  const [start, end] = withTimeSpan(text, settings) ?? endsOf(text, settings);
  const range = toRange(start, end, settings);
  if (range.end < range.start) throw new Unreadable('ends before it starts');
  return range;
}

/** Where two times stand side by side, they share the words around them, and the rest of the text has the days. */
function withTimeSpan(text: string, settings: DateSettings): [End, End] | undefined {
  const found = [...text.matchAll(new RegExp(TIME_SPAN, 'giu'))].find(({ groups = {} }) => {
    // A bare number is an hour only if the second time says so, as in `6–8pm`.
    const isTime = (hour = ''): boolean => /[:h]/i.test(hour);
    return groups.toHalf || (isTime(groups.to) && (isTime(groups.from) || /h/i.test(groups.to ?? '')));
  });
  if (!found) return undefined;
  const { from = '', fromHalf, to = '', toHalf = '' } = found.groups ?? {};
  const [before, after] = [text.slice(0, found.index), text.slice(found.index + found[0].length)];
  const read = (hour: string, half: string) => {
    const clock = /^\d+$/.test(hour) ? `${hour}:00` : hour.replace('.', ':').trimEnd();
    return splitTime(`${before}${clock}${half} ${after}`, settings);
  };
  const [first, last] = [read(from, fromHalf ?? toHalf), read(to, toHalf)];
  if (!first.time || !last.time) return undefined;
  // In `11–1pm`, the start is in the other half of the day.
  if (!fromHalf && /m/i.test(toHalf) && first.time.milliseconds > last.time.milliseconds) {
    first.time.milliseconds = (first.time.milliseconds + DAY / 2) % DAY;
  }
  const [start, end] = endsOf(last.rest.trim().replace(/ ?[-–—]$/, ''), settings);
  return [
    { ...start, time: first.time },
    { ...end, time: last.time },
  ];
}

function endsOf(text: string, settings: DateSettings): [End, End] {
  let fault: Unreadable | undefined;
  for (const { 0: separator, index } of text.matchAll(SEPARATOR)) {
    // `18:00-05:00` after an ISO day has an offset.
    if (separator === '-' && /\dT[\d:.]+$/.test(text.slice(0, index))) continue;
    try {
      const [start, end] = [
        endIn(text.slice(0, index), settings),
        endIn(text.slice(index + separator.length), settings),
      ];
      // In `4 March 2027 – 7pm`, the dash only sets the time apart.
      const isPair = (start.day && end.day) || (start.time && end.time);
      if (isPair && (start.month || end.month)) return [start, end];
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      if (error.kind === 'order') fault = error;
    }
  }
  if (fault && (text.match(/\d+/g) ?? []).length > 3) throw fault;
  const { time, rest } = splitTime(text, settings);
  const only = { ...dayIn(rest, settings), time };
  if (OPEN_START.test(text) || OPEN_END.test(text)) {
    throw new Unreadable('is a range with only one end', "Read it with as: 'date'");
  }
  return [only, only];
}

function endIn(text: string, settings: DateSettings): End {
  const { time, rest } = splitTime(text.trim(), settings);
  const calendar = calendarOf(settings.locale ?? 'en');
  const words = wordsIn(rest);
  // In French, Spanish and Italian, the "mar." before a day is Tuesday.
  const startsWithWeekday = /^\P{N}*\p{L}/u.test(rest) && calendar.weekdays.flat().includes(words[0] ?? '');
  const [, day, year] = /^\D*(?:(\d\d?)(?:\D+(\d{4}))?\D*)?$/.exec(rest) ?? [];
  const isPartial = day !== undefined || !/\d/.test(rest);
  if (!isPartial || monthsIn(words.slice(startsWithWeekday ? 1 : 0), settings.locale, true)) {
    return { ...dayIn(rest, settings), time };
  }
  return {
    time,
    year: year ? Number(year) : undefined,
    ...(day && { day: Number(day), weekday: weekdayIn(words, calendar) }),
  };
}

function toRange(start: End, end: End, settings: DateSettings): DateRange {
  const dayOf = (own: End, other: End): Day => ({
    year: own.year,
    month: (own.month ?? other.month) as number,
    day: (own.day ?? other.day) as number,
    weekday: own.weekday,
  });
  const [first, last] = [dayOf(start, end), dayOf(end, start)];
  const [firstYear, lastYear] = yearsOf(first, last, settings);
  // In `3–5 March, 10:00`, the time is shared like the month.
  const [startTime, endTime] = [
    start.time ?? (start.month ? undefined : end.time),
    end.time ?? (end.month ? undefined : start.time),
  ];
  const inZone = (time: Time | undefined, other: Time | undefined) =>
    time && { ...time, zone: time.zone ?? other?.zone };

  const startDate = momentOf(first, firstYear, inZone(startTime, endTime), settings);
  const endDate = momentOf(last, lastYear, inZone(endTime, startTime), settings);
  if (!startTime || !endTime || endTime.milliseconds >= startTime.milliseconds)
    return { start: startDate, end: endDate };
  // `22:00–02:00` ends on the next day, unless the text names a day for its end.
  const midnight = midnightOf(last, lastYear) as number;
  if (midnight !== midnightOf(first, firstYear) || endDate >= startDate) return { start: startDate, end: endDate };
  const next = new Date(midnight + DAY);
  const nextDay = { year: undefined, month: next.getUTCMonth() + 1, day: next.getUTCDate() };
  return { start: startDate, end: momentOf(nextDay, next.getUTCFullYear(), inZone(endTime, startTime), settings) };
}

function yearsOf(first: Day, last: Day, settings: DateSettings): [number, number] {
  const newYears = first.month > last.month ? 1 : 0;
  if (first.year !== undefined) return [first.year, last.year ?? first.year + newYears];
  // The next occurrence of a range may have begun already.
  const lastYear =
    last.year ?? (settings.year === 'next' ? yearFor(last, settings) : yearFor(first, settings) + newYears);
  return [lastYear - newYears, lastYear];
}
