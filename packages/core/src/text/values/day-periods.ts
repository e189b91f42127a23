import { perLocale, wordsIn } from './locale.ts';

/** The hours, from 0 to 23, that each name of a part of the day covers: `in the evening`, `du soir`, `下午`. */
const periodsOf = perLocale((locale) => {
  const periods = new Map<string, number[]>();
  for (const dayPeriod of [undefined, 'short', 'long'] as const) {
    const format = new Intl.DateTimeFormat(locale, { hour: 'numeric', hour12: true, dayPeriod, timeZone: 'UTC' });
    for (let hour = 0; hour < 24; hour++) {
      const parts = format.formatToParts(Date.UTC(2023, 0, 1, hour));
      const words = wordsIn(parts.find(({ type }) => type === 'dayPeriod')?.value ?? '');
      // "evening" is enough, but the "m" of "p. m." is not.
      const names = [words.join(' '), ...words.slice(-1).filter((word) => word.length > 3)];
      for (const name of names) if (name) periods.set(name, [...(periods.get(name) ?? []), hour]);
    }
  }
  return [...periods].sort(([a], [b]) => b.length - a.length);
});

// Pages in Chinese, Japanese and Korean often declare no language, or English.
const EAST_ASIAN_PM = /午後|下午|晚上|오후/;
const PM = Array.from({ length: 12 }, (_, hour) => 12 + hour);
const UNSPACED = /^[\p{sc=Han}\p{sc=Thai}]/u;

export interface Period {
  hours: number[];
  /** Those of the words after the time that name it. */
  words: string[];
}

/** The part of the day that is named right after a time, or right before it. */
export function periodBeside(before: string, after: string, locale = 'en'): Period | undefined {
  const [lead, trail] = [wordsIn(before.replace(/^.*\d/, '')).join(' '), wordsIn(after).join(' ')];
  if (!lead && !trail) return undefined;
  const periods = [...periodsOf(locale), ...periodsOf('en')];
  const following = periods.find(([name]) => `${trail} `.startsWith(`${name} `));
  if (following) return { hours: following[1], words: following[0].split(' ') };
  // "Friday evening at 7:30". One letter is too little to go by: in Arabic, the one for p.m. also follows a year.
  const ending = ` ${lead.replace(/ (at|a|um|a las)$/, '')}`;
  const leading = periods.find(([name]) => ending.endsWith(UNSPACED.test(name) ? name : ` ${name}`) && name !== 'م');
  const hours = leading?.[1] ?? (EAST_ASIAN_PM.test(before + after) ? PM : undefined);
  return hours && { hours, words: [] };
}

/** An hour of the 12-hour clock as the one of its two meanings that is in the period, or nearer to it. */
export function hourIn({ hours }: Period, hour: number): number {
  const distance = (candidate: number): number =>
    Math.min(...hours.map((other) => Math.min(Math.abs(candidate - other), 24 - Math.abs(candidate - other))));
  const early = hour % 12;
  return distance(early) <= distance(early + 12) ? early : early + 12;
}
