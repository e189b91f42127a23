import { isCalendarWord } from './calendar.ts';
import type { DateSettings } from './date-settings.ts';
import { type Period, periodBeside } from './day-periods.ts';
import { wordsIn } from './locale.ts';
import { Unreadable } from './unreadable.ts';
import { isTimeZone, SURE_ZONE_NAMES, ZONE_NAMES, type Zone, zoneNamed, zoneWords } from './zones.ts';

// Words that say nothing about the hour or the zone.
const HARMLESS = new Set(
  wordsIn(`on at in the of o'clock sharp onwards h hs hr hrs hours time min le la à de du heure heures el del en hora horas
    am den Uhr Zeit il di ore em dia feira op uur ч г बजे को 分 秒 頃 から 開始 更新 분`),
);
const LOCAL = /^(local|locale|ortszeit)$/;
// What follows these is another matter: the date, the author, or the next part of the line.
const END_OF_PHRASE = /\d|[|·•]| [-–—/] |(?<!\p{L})(?:by|par|von|por|door)(?!\p{L})/iu;

interface Known {
  /** From `Z`, `GMT` or `+01:00`. */
  offset: number | undefined;
  isHalfKnown: boolean;
}

interface Beside {
  zone: Zone | undefined;
  period: Period | undefined;
  /** The text after the time, without the zone's name. */
  trail: string;
}

/**
 * Reads the words around a time, which may name its zone or its part of the day. Any other word right after the time
 * might do so too, and is refused.
 */
export function readBeside(lead: string, after: string, known: Known, settings: DateSettings): Beside {
  const { locale, timeZone } = settings;
  if (known.offset !== undefined) {
    const period = known.isHalfKnown ? undefined : periodBeside(lead, phraseOf(after), locale);
    return { zone: known.offset, period, trail: after };
  }

  const [named = '', place] = /^[ ,(]+([A-Z][a-z]+(?:\/[A-Z][\w-]+)+)\)?/.exec(after) ?? [];
  if (place && isTimeZone(place)) {
    const period = known.isHalfKnown ? undefined : periodBeside(lead, '', locale);
    return { zone: place, period, trail: after.slice(named.length) };
  }

  // Past a dash, "Central" is a zone and "Central Park" is not.
  const start = after.replace(/^ [-–—|] (?=\p{L}+$)|^[ ,(]+/u, '');
  const first = firstMatch(ZONE_NAMES, start);
  const isSure = firstMatch(SURE_ZONE_NAMES, first ?? '') !== undefined;
  // SAT, OCT and AT are no zones.
  const next = first && (isSure || !isHarmless(first.toLowerCase(), locale)) ? first : undefined;
  const name = next ?? firstMatch(SURE_ZONE_NAMES, `${lead} ${after}`);
  const zone = name === undefined ? undefined : zoneNamed(name, timeZone);
  const trail = next ? start.slice(next.length).replace(/^( time\b)?\)?/i, '') : after;
  const phrase = phraseOf(trail);
  const period = known.isHalfKnown && !phrase ? undefined : periodBeside(lead, phrase, locale);

  const understood = [...(period?.words ?? []), ...wordsIn(name ?? '')];
  const namesOwnZone = (word: string): boolean =>
    timeZone !== undefined && (LOCAL.test(word) || zoneWords(timeZone).includes(word));
  const isUnknown = (word: string): boolean =>
    !understood.includes(word) && !isHarmless(word, locale) && !namesOwnZone(word);
  // After a zone such as `CET`, the time is complete.
  if (!isSure && wordsIn(phrase).some(isUnknown)) {
    const words = phraseOf(after)
      .replace(/^[ ,.]+/, '')
      .slice(0, 40)
      .replace(/[ ,.]+$/, '');
    throw new Unreadable(
      `has "${words}" after its time, which is not understood`,
      'Leave it out with `match`, and set `timeZone` if it names a zone',
      'time',
    );
  }
  return { zone, period, trail };
}

function phraseOf(text: string): string {
  return text.split(END_OF_PHRASE, 1)[0] as string;
}

function isHarmless(word: string, locale: string | undefined): boolean {
  return HARMLESS.has(word) || isCalendarWord(word, locale);
}

function firstMatch(patterns: RegExp[], text: string): string | undefined {
  return patterns.map((pattern) => pattern.exec(text)?.[0]).find(Boolean);
}
