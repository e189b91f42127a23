import type { DateSettings } from './date-settings.ts';
import { type Day, midnightOf } from './day.ts';
import { Unreadable } from './unreadable.ts';
import { instantOf, type Time } from './zones.ts';

/** A day of a year, at a time. With no time, it is that day's midnight in UTC. */
export function momentOf(day: Day, year: number, time: Time | undefined, settings: DateSettings): Date {
  const midnight = midnightOf(day, year);
  if (midnight === undefined) throw new Unreadable('is a day that does not exist');
  if (!settings.whole && day.weekday !== undefined && new Date(midnight).getUTCDay() !== day.weekday) {
    throw new Unreadable(`names another weekday than that of ${new Date(midnight).toISOString().slice(0, 10)}`);
  }
  if (time && time.zone === undefined && settings.needsZone && !settings.timeZone) {
    throw new Unreadable('has a time with no zone', "Set `timeZone`, such as 'Europe/Paris' or 'UTC'", 'time');
  }
  return new Date(time ? instantOf(midnight, time, settings.timeZone) : midnight);
}
