import { findDate, readNumber } from '@loadstar/core/internal';
import { readDate } from '@loadstar/core/live';
import { expect, onTestFinished, test, vi } from 'vitest';
import { digestOf, storageKey } from '../src/store/digest.ts';

test.each([
  ['1 234,50 €', 'fr', 1234.5],
  ['1\u202f234\u00a0567,5', 'fr', 1234567.5],
  ['Prix - 12 € HT', 'fr', 12],
  ['1.234,50 €', 'de', 1234.5],
  ['1.234', 'de', 1234],
  ['12,- €', 'de', 12],
  ['CHF 1’234.50', 'de-CH', 1234.5],
  ['$1,234.50', 'en', 1234.5],
  ['-$5', 'en', -5],
  ['€(63.12)', 'en', -63.12],
  ['Net: $(1,200)', 'en', -1200],
  ['(63,12) €', 'de', -63.12],
  ['FAQ (12)', 'en', 12],
  ['$-5', 'en', -5],
  ['−3.5 °C', 'en', -3.5],
  ['.5', 'en', 0.5],
  ['No.5', 'en', 5],
  ['COVID-19', 'en', 19],
  ['SKU-123', 'en', 123],
  ['CHF-5', 'de-CH', -5],
  ['Reviews (12)', 'en', 12],
  ['85 m²', 'fr', 85],
  ['12 km', 'fr', 12],
  ['₹12,34,567', 'en-IN', 1234567],
  ['١٬٢٣٤٫٥', 'ar-EG', 1234.5],
  ['１２００円', 'ja', 1200],
  ['12,5', undefined, 12.5],
  ['1,234.5', undefined, 1234.5],
])('reads the number %s in %s', (text, locale, value) => {
  expect(readNumber(text, locale)).toBe(value);
});

test.each([
  ['Free', 'en', 'is not a number'],
  ['10–20 €', 'fr', 'more than one number'],
  ['3 jours, 450 €', 'fr', 'more than one number'],
  ['1,5', 'en', 'is not a number in the locale "en"'],
  ['1.234', 'fr', 'is not a number in the locale "fr"'],
  ['0,123', 'en', 'is not a number in the locale "en"'],
  ['1,234', undefined, 'could be 1234 or 1.234'],
  ['1.2k', 'en', 'not written out'],
  ['2 millions', 'fr', 'not written out'],
  ['5 MIO', 'de', 'not written out'],
  ['2 TSD', 'de', 'not written out'],
  ['2 Tsd. €', 'de', 'not written out'],
  ['3 MRD', 'de', 'not written out'],
  ['4 MILLIONEN', 'de', 'not written out'],
  ['1½', 'en', 'not written out'],
  ['($1,200.00)', 'en', 'may or may not be negative'],
  ['( 63.12 )', 'en', 'may or may not be negative'],
  ['EUR (63.12)', 'en', 'may or may not be negative'],
  ['€ - 5', 'en', 'may or may not be negative'],
  ['12345678901234567890', 'en', 'too large'],
])('refuses the number %s in %s', (text, locale, message) => {
  expect(() => readNumber(text, locale)).toThrow(message);
});

const date = (text, locale, more = {}) =>
  findDate(text, { locale, ...more })
    .toISOString()
    .replace('T00:00:00.000Z', '');

test.each([
  ['15 février 2026', 'fr', '2026-02-15'],
  ['Publié le 1er AOUT 2026', 'fr', '2026-08-01'],
  ['mar. 17 févr. 2026', 'fr', '2026-02-17'],
  ['dimanche 15 février 2026 à 14h30', 'fr', '2026-02-15T14:30:00.000Z'],
  ['15 février 2026, 9 h', 'fr', '2026-02-15T09:00:00.000Z'],
  ['March 3, 2026', 'fr', '2026-03-03'],
  ['03/04/2026', 'fr', '2026-04-03'],
  ['03/04/2026', 'en-US', '2026-03-04'],
  ['13/04/2026', 'en', '2026-04-13'],
  ['Sept. 3rd, 2026 at 12:05 a.m.', 'en', '2026-09-03T00:05:00.000Z'],
  ['May 3, 2026 7pm EDT', 'en', '2026-05-03T23:00:00.000Z'],
  ['Sun, 15 Feb 2026 10:00:00 -0500', undefined, '2026-02-15T15:00:00.000Z'],
  ['15. März 2026, 14.30 Uhr', 'de', '2026-03-15T14:30:00.000Z'],
  ['15.3.2026', 'de', '2026-03-15'],
  ['mar, 3 de mar de 2026', 'es', '2026-03-03'],
  ['segunda-feira, 16 de fevereiro de 2026', 'pt-BR', '2026-02-16'],
  ['15 февраля 2026 г.', 'ru', '2026-02-15'],
  ['15 lutego 2026', 'pl', '2026-02-15'],
  ['15. února 2026', 'cs', '2026-02-15'],
  ['15. helmikuuta 2026', 'fi', '2026-02-15'],
  ['2026. február 15.', 'hu', '2026-02-15'],
  ['2026年2月15日 14時30分', 'ja', '2026-02-15T14:30:00.000Z'],
  ['2026년 2월 15일 오후 2:30', 'ko', '2026-02-15T14:30:00.000Z'],
  ['١٥ فبراير ٢٠٢٦', 'ar-EG', '2026-02-15'],
  ['2026-02-15T10:00:01.123+01:00', 'fr', '2026-02-15T09:00:01.123Z'],
  ['2026-02-15T10:00-05:00', 'fr', '2026-02-15T15:00:00.000Z'],
  ['2026-02-15 10:00Z', 'fr', '2026-02-15T10:00:00.000Z'],
])('reads the date %s in %s', (text, locale, value) => {
  expect(date(text, locale)).toBe(value);
});

test.each([
  ['31 février 2026', 'fr', 'does not exist'],
  ['2026-02-30', 'fr', 'does not exist'],
  ['13/04/2026', 'en-US', 'does not exist'],
  ['15 février 2026 25:00', 'fr', 'time that does not exist'],
  ['lundi 15 février 2026', 'fr', 'another weekday'],
  ['03/04/2026', 'en', 'the day or the month first'],
  ['03/04/2026', undefined, 'the day or the month first'],
  ['03/04/26', 'fr', 'not in full'],
  ['janvier 15', 'fr', 'has no year'],
  ['février 2026', 'fr', 'has no day'],
  ['15-17 février 2026', 'fr', 'more than one day'],
  ['30 avril – 2 mai 2026', 'fr', 'more than one date'],
  ['15 février 2026 14:00-16:00', 'fr', 'more than one time'],
  ['15 février 2026 de 9h à 17h', 'fr', 'more than one time'],
  ['May 3, 2026 10:00 CST', 'en', 'time zone CST'],
  ['15 jui 2026', 'fr', 'is not a date'],
  ['15 février 2026', 'de', 'is not a date in the locale "de"'],
  ['15/02/2569', 'th', 'Gregorian'],
  ['hier', 'fr', 'is not a date'],
])('refuses the date %s in %s', (text, locale, message) => {
  expect(() => date(text, locale)).toThrow(message);
});

test.each([
  ['7:00pm est', 'en', '2026-07-04T00:00'],
  ['7:00 PM Pacific Time', 'en', '2026-07-04T02:00'],
  ['7:00 PM (Pacific Standard Time)', 'en', '2026-07-04T03:00'],
  ['7 p.m. ET', 'en', '2026-07-03T23:00'],
  ['7pm - Central', 'en', '2026-07-04T00:00'],
  ['7pm | Online, Eastern Time', 'en', '2026-07-03T23:00'],
  ['EDT 7:00 pm', 'en', '2026-07-03T23:00'],
  ['19:00 cest', 'de', '2026-07-03T17:00'],
  ['19:00:00 GMT+0200 (Central European Summer Time)', 'en', '2026-07-03T17:00'],
  ['7:30p', 'en', '2026-07-03T19:30'],
  ['12:30a', 'en', '2026-07-03T00:30'],
  ['7:30 in the evening', 'en', '2026-07-03T19:30'],
  ['evening at 7:30', 'en', '2026-07-03T19:30'],
  ['PM 7:30', 'en', '2026-07-03T19:30'],
  ['at noon', 'en', '2026-07-03T12:00'],
  ['noon', 'en', '2026-07-03T12:00'],
  ['- Noon ET', 'en', '2026-07-03T16:00'],
  ['12:00 noon', 'en', '2026-07-03T12:00'],
  ['7pm America/New_York', 'en', '2026-07-03T23:00'],
  ['19:00 (Europe/Paris)', 'en', '2026-07-03T17:00'],
  ['7h30 du soir', 'fr', '2026-07-03T19:30'],
  ['7:30 Uhr abends', 'de', '2026-07-03T19:30'],
  ['7:30 de la tarde', 'es', '2026-07-03T19:30'],
  ['7:30 م', 'ar-EG', '2026-07-03T19:30'],
  ['上午12:30', 'zh', '2026-07-03T00:30'],
  ['7:30 pm by Ann | News', 'en', '2026-07-03T19:30'],
  ['7:30 PM FRI', 'en', '2026-07-03T19:30'],
])('reads the time %s in %s, in a text and as a value', (time, locale, instant) => {
  const text = `July 3, 2026 ${time}`;
  expect([findDate(text, { locale }), readDate(text, locale)]).toEqual(Array(2).fill(new Date(`${instant}Z`)));
});

test.each([
  ['7:00 PM Berlin time', '"Berlin time" after its time'],
  ['7pm local time', '"local time" after its time'],
  ['19:00 Central European Time', 'after its time'],
  ['19h (heure de Paris)', 'after its time'],
  ['7pm West Africa', 'after its time'],
  ['7pm Hall/Garden', 'after its time'],
  ['7:30 p', '"p" after its time'],
  ['12:00 midnight', '"midnight" after its time'],
  ['7pm ist', 'time zone IST'],
  ['10:00-12:00', 'more than one time'],
])('refuses the time %s, in a text and as a value', (time, message) => {
  expect(() => findDate(`July 3, 2026 ${time}`, {})).toThrow(message);
  expect(() => readDate(`July 3, 2026 ${time}`)).toThrow(message);
});

test.each([
  ['19h (heure de Paris)', 'Europe/Paris', '17:00'],
  ['19:00 Central European Time', 'Europe/Paris', '17:00'],
  ['7pm local time', 'Europe/Paris', '17:00'],
  ['7pm ET', 'Europe/Paris', '23:00'],
  ['7pm Eastern Time', 'Australia/Sydney', '09:00'],
  ['7pm IST', 'Asia/Kolkata', '13:30'],
])('reads %s with the timeZone %s', (time, timeZone, utc) => {
  expect(findDate(`July 3, 2026 ${time}`, { timeZone })).toEqual(new Date(`2026-07-03T${utc}Z`));
});

test('gives a date with no year the next or the previous one, today included', () => {
  vi.useFakeTimers({ now: new Date('2026-06-10T15:00Z') });
  onTestFinished(() => vi.useRealTimers());
  const years = (text) => ['next', 'previous', 2020].map((year) => date(text, 'fr', { year }));
  expect(years('janvier 15')).toEqual(['2027-01-15', '2026-01-15', '2020-01-15']);
  expect(years('10/06')).toEqual(['2026-06-10', '2026-06-10', '2020-06-10']);
  expect(years('29 février')).toEqual(['2028-02-29', '2024-02-29', '2020-02-29']);
});

test('reads a time in the given zone, and refuses one that the clocks skip or repeat', () => {
  const paris = (text) => date(text, 'fr', { timeZone: 'Europe/Paris' });
  expect(['15 juillet 2026 14h', '15 janvier 2026 14h', '15 janvier 2026'].map(paris)).toEqual([
    '2026-07-15T12:00:00.000Z',
    '2026-01-15T13:00:00.000Z',
    '2026-01-15',
  ]);
  expect(() => paris('29 mars 2026 2h30')).toThrow('does not exist in Europe/Paris');
  expect(() => paris('25 octobre 2026 2h30')).toThrow('happens twice');
});

test('a digest tells apart all values that a page could tell apart', () => {
  const values = [
    ...[undefined, null, '', 'null', 1, '1', 1n, true, Number.NaN, '\ud83d', '\ud83e', '\ufffd'],
    ...[[], {}, [undefined], { a: undefined }, ['a', 'b'], ['ab'], ['a1"b'], [['a'], 'b'], { a: 'b' }, [1, 2], [12]],
    ...[new Date(0), new Date(1), new Date(0).toISOString(), 0, /a/, /a/g, '/a/', new URL('a:b'), 'a:b'],
    ...[new Set([['a', 'b']]), new Map([['a', 'b']]), [['a', 'b']], new Map([['a', new Date(0)]])],
  ];
  expect(new Set(values.map((value) => digestOf(value))).size).toBe(values.length);
  expect(digestOf({ on: new Date(0), tags: new Set(['a']) })).toBe(digestOf({ on: new Date(0), tags: new Set(['a']) }));
});

test('the names of stored things stay as they were released', () => {
  expect([storageKey('posts'), storageKey([['a', 'b']])]).toEqual([
    'fd741825a717bc813c365aaa',
    'e8325a40bc5de1d112158638',
  ]);
});
