import { preview } from '../errors/wording.ts';
import { splitTime } from './values/clock.ts';
import type { DateSettings } from './values/date-settings.ts';
import { dayIn, yearFor } from './values/day.ts';
import { plainDigits } from './values/locale.ts';
import { momentOf } from './values/moment.ts';
import { Unreadable } from './values/unreadable.ts';

/**
 * Reads a date as people write it. A day with no time is midnight UTC, and a time with no zone is UTC, so the
 * result is the same on every machine. Throws a `RangeError` for what is impossible or ambiguous.
 */
export function readDate(written: string, locale?: string): Date {
  const text = written.trim();
  try {
    return findDate(text, { locale, whole: true });
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    const quoted = preview(text, 60);
    if (error.kind === 'order') {
      throw new RangeError(`${quoted} is ambiguous: write it as year-month-day, or give a locale`);
    }
    // That a day is wrong can be seen at a glance, and needs no reason.
    const reason = error.kind === 'time' || error.kind === 'year' ? `: it ${error.reason}` : '';
    throw new RangeError(`${quoted} is not a date${reason}`);
  }
}

/** The one date in a text, such as `Publié le 15 février 2026 à 14h30`. A day alone is its midnight in UTC. */
export function findDate(text: string, settings: DateSettings): Date {
  const iso = readIso(text, settings);
  if (iso) return iso;

  const { time, rest } = splitTime(plainDigits(text), settings);
  const found = dayIn(rest, settings);
  return momentOf(found, found.year ?? yearFor(found, settings), time, settings);
}

const ISO = /^\d{4}-\d\d-\d\d([T ](?:[01]\d|2[0-3]):\d\d(?::\d\d(?:\.\d{3})?)?(Z|[+-](?:0\d|1[0-4]):\d\d)?)?$/;

/** A short cut for most dates: the form that JavaScript itself is specified to read. */
function readIso(text: string, { timeZone, needsZone }: DateSettings): Date | undefined {
  const [iso, time, zone] = ISO.exec(text) ?? [];
  const isLocal = time && !zone;
  if (!iso || (isLocal && (timeZone || needsZone))) return undefined;
  // `Date` would take 31 February for a day in March.
  const day = Number(iso.slice(8, 10));
  if (day > 28 && new Date(iso.slice(0, 10)).getUTCDate() !== day) return undefined;
  const date = new Date(iso.replace(' ', 'T') + (isLocal ? 'Z' : ''));
  return Number.isNaN(date.getTime()) ? undefined : date;
}
