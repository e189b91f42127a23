import { readDate } from '@loadstar/core/live';

// In RFC 822 these have one meaning each, though people elsewhere use them for other zones.
const ZONES: Record<string, string> = { UT: 'GMT', CST: '-0600', CDT: '-0500' };

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const USUAL = new RegExp(
  `^(\\d\\d) (${MONTHS.join('|')}) (\\d{4}) (\\d\\d:\\d\\d:\\d\\d) (?:GMT|([+-]\\d\\d)(\\d\\d))$`,
);

/** Nearly all dates have one form, and in ISO's they are read without the calendars of `Intl`, which are slow to make. */
function usualAsIso(text: string): string | undefined {
  const [, day, name = '', year, time, hours = '+00', minutes = '00'] = USUAL.exec(text) ?? [];
  return day && `${year}-${String(MONTHS.indexOf(name) + 1).padStart(2, '0')}-${day}T${time}${hours}:${minutes}`;
}

/** A date in RFC 822, in RFC 3339, or as feeds really write them. One that is impossible or ambiguous is `undefined`. */
export function feedDate(written: string, language: string | undefined): Date | undefined {
  if (/^\d{10}$/.test(written)) return new Date(Number(written) * 1000);
  if (written.length > 100) return undefined;
  const text = written
    // The weekday is often wrong, and in another language it may be spelt like a month.
    .replace(/^\p{L}+\.?, */u, '')
    .replace(/^(\d\d?[ -]\p{L}+\.?[ -])(\d\d)(?= |$)/u, (_, day, year) => `${day}${year < 50 ? 20 : 19}${year}`)
    .replace(/ (UT|CST|CDT)$/, (_, name) => ` ${ZONES[name]}`)
    // A name after the offset, as in `+0100 (CET)`, adds nothing.
    .replace(/(?<=:\d\d[^+-]*[+-]\d\d:?\d\d) (\([^()]*\)|[A-Z]{3,5})$/, '');
  try {
    // A language names the months. It does not say whether `03/04` is in March.
    const date = readDate(usualAsIso(text) ?? text, /^[^:]*\p{L}{3}/u.test(text) ? knownLanguage(language) : undefined);
    // Generators write the year 1, or the start of 1970, for a date that is not set.
    return date.getTime() === 0 || date.getUTCFullYear() <= 1 ? undefined : date;
  } catch {
    return undefined;
  }
}

function knownLanguage(language: string | undefined): string | undefined {
  if (!language || /^en\b/i.test(language)) return undefined;
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(language.replace('_', '-'))[0];
  } catch {
    return undefined;
  }
}
