import { perLocale, wordsIn } from './locale.ts';
import { Unreadable } from './unreadable.ts';

/** Minutes ahead of UTC, or a name such as `Europe/Paris`. */
export type Zone = number | string;

export interface Time {
  /** Since midnight. */
  milliseconds: number;
  /** If the text names one. */
  zone: Zone | undefined;
}

export const MINUTE = 60_000;
const DAY = 1440 * MINUTE;

// The abbreviations that have one meaning, in hours. CST and IST have three each.
const OFFSETS: Record<string, number> = {
  ...{ UTC: 0, GMT: 0, WET: 0, WEST: 1, CET: 1, CEST: 2, MEZ: 1, MESZ: 2, EET: 2, EEST: 3, JST: 9 },
  ...{ EST: -5, EDT: -4, MST: -7, MDT: -6, PST: -8, PDT: -7 },
};
// By their initial. `hours` is for standard time.
const AMERICAN: Record<string, { name: string; hours: number }> = {
  E: { name: 'America/New_York', hours: -5 },
  C: { name: 'America/Chicago', hours: -6 },
  M: { name: 'America/Denver', hours: -7 },
  P: { name: 'America/Los_Angeles', hours: -8 },
};

const REGION = '(?:eastern|central|mountain|pacific)(?: (?:standard|daylight))?';
// In lower case, WET and WEST are words.
const IN_ANY_CASE = 'utc|gmt|[ecmp][sd]t|[ce]es?t|mes?z|[jbi]st|msk|a[ec][sd]t';

/** The names of zones, right after a time. */
export const ZONE_NAMES = [/^(?:[A-Z]{1,3}T|UTC|MSK|MES?Z)\b/, new RegExp(`^(?:${IN_ANY_CASE}|${REGION})\\b`, 'i')];
/** Those that are zones wherever they stand. */
export const SURE_ZONE_NAMES = [
  new RegExp(`\\b(?:${IN_ANY_CASE.toUpperCase()})\\b`),
  new RegExp(`\\b${REGION}(?= time\\b)`, 'i'),
];

/** The zone that one of those names stands for. Where it has several meanings, `timeZone` says which. */
export function zoneNamed(name: string, timeZone: string | undefined): Zone {
  const upper = name.toUpperCase();
  const hours = OFFSETS[upper];
  if (hours !== undefined) return hours * 60;
  const american = /^(.T$|EASTERN|CENTRAL|MOUNTAIN|PACIFIC)/.test(upper) && AMERICAN[upper.charAt(0)];
  if (american) {
    // Australia and Europe have an eastern and a central time too, and Arizona has a mountain time of its own.
    const isOwn = timeZone && zoneWords(timeZone).some((word) => isRegion(word, upper));
    if (isOwn) return timeZone;
    if (upper.endsWith('STANDARD')) return american.hours * 60;
    return upper.endsWith('DAYLIGHT') ? (american.hours + 1) * 60 : american.name;
  }
  if (timeZone) return timeZone;
  throw new Unreadable(`is in the time zone ${upper}, which is not certain`, 'Set `timeZone`', 'time');
}

function isRegion(word: string, name: string): boolean {
  return /^(eastern|central|mountain|pacific)$/.test(word) && word.charAt(0) === name.charAt(0).toLowerCase();
}

/** The words by which a text may name this zone: `paris`, `central`, `european`. */
export const zoneWords = perLocale((timeZone) => {
  const names = (['long', 'longGeneric'] as const).flatMap((timeZoneName) => {
    const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName, year: 'numeric' });
    return [0, 6].map((month) => format.format(Date.UTC(2023, month)));
  });
  return wordsIn([timeZone, ...names].join(' '));
});

const offsetFormat = perLocale((timeZone) => new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }));

export function isTimeZone(name: string): boolean {
  try {
    return Boolean(offsetFormat(name));
  } catch {
    return false;
  }
}

/** Milliseconds by which the zone's clocks are ahead of UTC at that instant. */
export function offsetAt(instant: number, timeZone: string | undefined): number {
  const [, sign, hours, minutes] =
    (timeZone && /([+-])(\d\d):(\d\d)/.exec(offsetFormat(timeZone).format(instant))) || [];
  return sign ? (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * MINUTE : 0;
}

/** The instant at which the clocks show this time, on the day whose midnight in UTC is `day`. */
export function instantOf(day: number, time: Time, timeZone: string | undefined): number {
  const shown = day + time.milliseconds;
  const zone = time.zone ?? timeZone ?? 0;
  if (typeof zone === 'number') return shown - zone * MINUTE;
  const offsets = new Set([offsetAt(shown - DAY, zone), offsetAt(shown + DAY, zone)]);
  const [fitting, other] = [...offsets].filter((ahead) => offsetAt(shown - ahead, zone) === ahead);
  if (fitting !== undefined && other === undefined) return shown - fitting;
  const fault = other === undefined ? 'does not exist' : 'happens twice';
  throw new Unreadable(`has a time that ${fault} in ${zone}, as the clocks change`, undefined, 'time');
}
