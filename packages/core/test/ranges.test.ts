import { expect, onTestFinished, test, vi } from 'vitest';
import { readNumber } from '../src/text/values/number.ts';
import { findDateRange } from '../src/text/values/range.ts';

function read(text: string, locale = 'en', more = {}): string {
  const { start, end } = findDateRange(text, { locale, timeZone: 'UTC', needsZone: true, ...more });
  return [start, end]
    .map((date) => date.toISOString().slice(0, 16).replace('T00:00', '').replace('2027-', ''))
    .join(' ');
}

test.each([
  ['3–5 March 2027', 'en'],
  ['3-5 Mar 2027', 'en'],
  ['March 3 - 5, 2027', 'en'],
  ['From Wednesday 3rd to Friday 5th March 2027', 'en'],
  ['Wed, Mar 3, 2027 through Fri, Mar 5, 2027', 'en'],
  ['3/3/2027 - 3/5/2027', 'en-US'],
  ['03/03–05/03/2027', 'en-GB'],
  ['2027-03-03 – 2027-03-05', 'en'],
  ['2027-03-03/2027-03-05', 'en'],
  ['du 3 au 5 mars 2027', 'fr'],
  ['vom 3. bis 5. März 2027', 'de'],
  ['3.–5.3.2027', 'de'],
  ['03.03.-05.03.2027', 'de'],
  ['del 3 al 5 de marzo de 2027', 'es'],
  ['2027年3月3日〜5日', 'ja'],
  ['3–5 March 2027 – Main Hall', 'en'],
])('%s is from the 3rd to the 5th', (text, locale) => {
  expect(read(text, locale)).toBe('03-03 03-05');
});

test.each([
  ['4 March 2027, 18:00–20:00', 'en', '03-04T18:00 03-04T20:00'],
  ['18:00-20:00, 4 March 2027', 'en', '03-04T18:00 03-04T20:00'],
  ['March 4, 2027 - 6–8pm', 'en', '03-04T18:00 03-04T20:00'],
  ['March 4, 2027, 6:30 to 8 p.m. EST', 'en', '03-04T23:30 03-05T01:00'],
  ['March 4, 2027 11–1pm', 'en', '03-04T11:00 03-04T13:00'],
  ['March 4, 2027 9am - 5pm', 'en', '03-04T09:00 03-04T17:00'],
  ['March 4, 2027 6pm CET – 8pm CET', 'en', '03-04T17:00 03-04T19:00'],
  ['4 mars 2027 de 18h à 20h30', 'fr', '03-04T18:00 03-04T20:30'],
  ['4. März 2027, 18–20 Uhr', 'de', '03-04T18:00 03-04T20:00'],
  ['04.03.2027, 18.30 - 20.00 Uhr', 'de', '03-04T18:30 03-04T20:00'],
  ['31 March 2027, 22:00–02:00', 'en', '03-31T22:00 04-01T02:00'],
  ['3–5 March 2027, 10:00–17:00', 'en', '03-03T10:00 03-05T17:00'],
  ['3 March 10:00 – 5 March 2027 9:00', 'en', '03-03T10:00 03-05T09:00'],
  ['March 3, 2027 9am – March 5, 2027 5pm', 'en', '03-03T09:00 03-05T17:00'],
  ['2027-03-04T18:00-05:00 – 2027-03-04T20:00-05:00', 'en', '03-04T23:00 03-05T01:00'],
  ['28 February – 3 March 2027', 'en', '02-28 03-03'],
  ['30 Dec – 2 Jan 2027', 'en', '2026-12-30 01-02'],
  ['mar. 2 – jeu. 4 février 2027', 'fr', '02-02 02-04'],
  ['4 March 2027', 'en', '03-04 03-04'],
  ['2027-03-04', 'en', '03-04 03-04'],
  ['04-03-2027', 'en-GB', '03-04 03-04'],
  ['4-Mar-2027', 'en', '03-04 03-04'],
  ['2027-03-04T18:00-05:00', 'en', '03-04T23:00 03-04T23:00'],
  ['4 March 2027 – 7pm', 'en', '03-04T19:00 03-04T19:00'],
])('%s, in %s, is %s', (text, locale, expected) => {
  expect(read(text, locale)).toBe(expected);
});

test.each([
  ['5–3 March 2027', 'ends before it starts'],
  ['27–30 February 2027', 'is a day that does not exist'],
  ['3–5 March', 'has no year'],
  ['3/4/2027 – 5/4/2027', 'could have the day or the month first'],
  ['Monday 3 – Friday 5 March 2027', 'names another weekday'],
  ['Until 5 March 2027', 'is a range with only one end'],
  ['3 March 2027 – present', 'is a range with only one end'],
  ['3, 4 and 5 March 2027', 'holds more than one'],
  ['3–5 and 10–12 March 2027', 'holds more than one'],
  ['March – April 2027', 'holds more than one'],
  ['18:00–20:00', 'is not a date'],
])('%s %s', (text, reason) => {
  expect(() => read(text)).toThrow(reason);
});

test('the next occurrence of a range is one that has begun, too', () => {
  vi.setSystemTime('2027-01-01T12:00Z');
  onTestFinished(() => void vi.useRealTimers());
  expect(read('30 Dec – 2 Jan', 'en', { year: 'next' })).toBe('2026-12-30 01-02');
});

test.each(['40% OFF', 'Save 40 %', '%40 indirim', '$..75', '$. 75', '$.,75', 'Rs..75', '--75'])(
  '%s is no number',
  (text) => {
    expect(() => readNumber(text, 'en')).toThrow(/is not a number|is a percentage/);
  },
);

test.each([
  ['40%', 40],
  ['-2.5 %', -2.5],
  ['$.75', 0.75],
  ['Rs.75', 75],
  ['approx. 75', 75],
])('%s is still %d', (text, value) => {
  expect(readNumber(text, 'en')).toBe(value);
});
