import type { DateSettings } from './date-settings.ts';
import { hourIn } from './day-periods.ts';
import { readBeside } from './time-words.ts';
import { Unreadable } from './unreadable.ts';
import { MINUTE, type Time } from './zones.ts';

const CLOCK = [
  /(?<hour>\d{1,2}):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?(?: ?(?:h|Uhr)\b)?/,
  /(?<hour2>\d{1,2})(?: ?[hH](?!\p{L})| ?[時时시]| heures?\b)(?: ?(?<minute2>\d\d)(?!\d)[分분]?)?/u,
  /(?<hour3>\d{1,2})(?:\.(?<minute3>\d\d))?(?: Uhr\b|(?= ?[AaPp]\.? ?[Mm](?![\p{L}\d])))/u,
];
// `7:30 p.m.`, and `7:30p`.
const HALF = / ?(?<half>[AaPp])\.? ?[Mm](?=(?:Z|UTC|GMT)?(?![\p{L}\d]))\.?|(?<letter>[AaPp])(?![\p{L}\d])/u;
const UTC = /(?<utc> ?[Zz](?![\p{L} ]*\p{L})|Z| ?\(?(?:UTC|GMT|utc|gmt))/u;
const OFFSET = / ?(?<sign>[+−-])(?<hours>\d\d?)(?::?(?<minutes>\d\d))?(?![\d:h])/;
const TIME = new RegExp(
  `(?<![\\d:])(?:${CLOCK.map(({ source }) => source).join('|')})(?:${HALF.source})?${UTC.source}?(?:${OFFSET.source})?`,
  'gu',
);
// Alone, it counts only right after the date, since it may be in a title: `High Noon`, `Noon Concert`.
const NOON =
  /(?:\b[Aa][Tt] |(?<![\d:])12 ?)(?:[Nn]oon|NOON|[Mm]idday)\b|(?<=(?<![:.\d])\d{1,4}[ ,@·|–-]{1,3})(?:[Nn]oon|NOON|[Mm]idday)(?=\.?$| \(?[A-Z]{1,3}T\b)/;

type Groups = Record<string, string | undefined>;

/** Takes the time of day out of a text, and gives the rest. */
export function splitTime(written: string, settings: DateSettings): { time?: Time; rest: string } {
  const text = written.replace(NOON, '12:00 pm');
  const [found, other] = text.matchAll(TIME);
  if (!found) return { rest: text };
  const groups: Groups = found.groups ?? {};
  const before = text.slice(0, found.index);
  if (other || isRange(found[0], groups, before, settings)) {
    throw new Unreadable('holds more than one time', 'Pick one with `match`', 'time');
  }

  let hour = Number(groups.hour ?? groups.hour2 ?? groups.hour3);
  const minute = Number(groups.minute ?? groups.minute2 ?? groups.minute3 ?? 0);
  const second = Number(groups.second ?? 0);
  const half = (groups.half ?? groups.letter)?.toLowerCase();
  if (hour > (half ? 12 : 23) || minute > 59 || second > 59 || Number(groups.hours) > 14) {
    throw new Unreadable('has a time that does not exist', undefined, 'time');
  }

  const lead = before.replace(/(?<=[\d.日])T$/i, '');
  const known = { offset: offsetOf(groups), isHalfKnown: half !== undefined || hour > 12 };
  const { zone, period, trail } = readBeside(lead, text.slice(found.index + found[0].length), known, settings);
  if (half) hour = (hour % 12) + (half === 'p' ? 12 : 0);
  else if (period && hour <= 12) hour = hourIn(period, hour);
  const fraction = Number((groups.fraction ?? '').padEnd(3, '0').slice(0, 3));
  const milliseconds = (hour * 60 + minute) * MINUTE + second * 1000 + fraction;
  return { time: { milliseconds, zone }, rest: `${lead} ${trail}` };
}

function offsetOf({ utc, sign, hours, minutes = '0' }: Groups): number | undefined {
  if (sign) return (sign === '+' ? 1 : -1) * (Number(hours) * 60 + Number(minutes));
  return utc ? 0 : undefined;
}

/** Whether what looks like an offset may be the end of a span, as in `10:00-12:00`. */
function isRange(time: string, groups: Groups, before: string, { whole }: DateSettings): boolean {
  if (groups.sign !== '-' || groups.utc || groups.second || /T$/i.test(before)) return false;
  if (!whole) return true;
  // In a value, it is an offset unless it is written like the first time, is later, and follows no ISO day.
  return !/^\d{4}-/.test(before) && /\d-\d\d?:/.test(time) && Number(groups.hours) > Number(groups.hour);
}
