import { readDate } from '@loadstar/core/live';

// A program wrote these, so they mean what they do in RFC 822 and in the time zone database.
const ZONES: Record<string, string> = {
  ...{ UT: 'GMT', CST: '-0600', CDT: '-0500', AKST: '-0900', AKDT: '-0800', HST: '-1000', BST: '+0100' },
  ...{ MSK: '+0300', HKT: '+0800', KST: '+0900', NZST: '+1200', NZDT: '+1300' },
  ...{ AWST: '+0800', ACST: '+0930', ACDT: '+1030', AEST: '+1000', AEDT: '+1100' },
};
/** What a name means in a feed whose language is that of this country. */
const LOCAL_ZONES: Record<string, Record<string, string>> = {
  CN: { CST: '+0800' },
  TW: { CST: '+0800' },
  IN: { IST: '+0530' },
  IE: { IST: '+0100' },
};

/** What generators write for a date that is not set: the year 0 or 1, or the start of 1970. */
const UNSET = /\b000[01](?:-\d\d-| \d\d:)|(?:\b0?1 Jan 1970 |^1970-01-01[T ])00:00:00|^Invalid Date$/i;

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const USUAL = new RegExp(
  `^(\\d\\d) (${MONTHS.join('|')}) (\\d{4}) (\\d\\d:\\d\\d:\\d\\d) (?:GMT|([+-]\\d\\d)(\\d\\d))$`,
);

/** Nearly all dates have one form, and in ISO's they are read without the calendars of `Intl`, which are slow to make. */
function usualAsIso(text: string): string | undefined {
  const [, day, name = '', year, time, hours = '+00', minutes = '00'] = USUAL.exec(text) ?? [];
  return day && `${year}-${String(MONTHS.indexOf(name) + 1).padStart(2, '0')}-${day}T${time}${hours}:${minutes}`;
}

/** A date in RFC 822, in RFC 3339, or as feeds really write them. One that is not set is `undefined`. */
export function feedDate(written: string, language: string | undefined): Date | undefined | 'unreadable' {
  if (UNSET.test(written)) return undefined;
  if (/^\d{10}$/.test(written)) return new Date(Number(written) * 1000);
  if (written.length > 100) return 'unreadable';
  const text = written
    // The weekday is often wrong, and in another language it may be spelt like a month.
    .replace(/^\p{L}+\.?, */u, '')
    .replace(/^(\d\d?[ -]\p{L}+\.?[ -])(\d\d)(?= |$)/u, (_, day, year) => `${day}${year < 50 ? 20 : 19}${year}`)
    // A name after the offset, as in `+0100 (CET)`, adds nothing.
    .replace(/(?<=:\d\d[^+-]*[+-]\d\d:?\d\d) (\([^()]*\)|[A-Z]{3,5})$/, '')
    .replace(/(?<= )(?!GMT)[A-Z]{2,4}$/, (name) => LOCAL_ZONES[countryOf(language)]?.[name] ?? ZONES[name] ?? name);
  try {
    // A language names the months. It does not say whether `03/04` is in March.
    return readDate(usualAsIso(text) ?? text, /^[^:]*\p{L}{3}/u.test(text) ? knownLanguage(language) : undefined);
  } catch {
    return 'unreadable';
  }
}

function countryOf(language = ''): string {
  try {
    return new Intl.Locale(language.replace('_', '-')).maximize().region ?? '';
  } catch {
    return '';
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
