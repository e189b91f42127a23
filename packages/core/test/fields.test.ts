import { date, excerpt, readingTime, wordCount } from '@loadstar/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { parseHtml } from '../src/html/parse.ts';
import { proseOf } from '../src/html/prose.ts';

test.each([
  ['2022-07-08', '2022-07-08T00:00'],
  ['Jul 08 2022', '2022-07-08T00:00'],
  ['8 July 2022', '2022-07-08T00:00'],
  ['Friday, July 8th, 2022', '2022-07-08T00:00'],
  ['15.01.2024', '2024-01-15T00:00'],
  ['1.2.2024', '2024-02-01T00:00'],
  ['2024/01/08', '2024-01-08T00:00'],
  ['2024年1月8日', '2024-01-08T00:00'],
  ['25/08/2024', '2024-08-25T00:00'],
  ['08/25/2024', '2024-08-25T00:00'],
  ['2022-07-08T23:30', '2022-07-08T23:30'],
  ['2022-07-08 23:30:00 -0230', '2022-07-09T02:00'],
  ['Fri, 08 Jul 2022 12:05:00 GMT', '2022-07-08T12:05'],
  ['2022-07-08 03:00-05:00', '2022-07-08T08:00'],
  ['July 8, 2022 7pm est', '2022-07-09T00:00'],
  ['July 8, 2022 at 12:05 am', '2022-07-08T00:05'],
])('reads %s alike in every time zone', (text, expected) => {
  onTestFinished(() => vi.unstubAllEnvs());
  for (const zone of ['Pacific/Auckland', 'America/Los_Angeles']) {
    vi.stubEnv('TZ', zone);
    expect(date().parse(text).toISOString()).toBe(`${expected}:00.000Z`);
  }
});

test.each([
  ['01/08/2024', 'en-US', '2024-01-08'],
  ['01/08/2024', 'en-GB', '2024-08-01'],
  ['15 février 2026', 'fr', '2026-02-15'],
  ['3. März 2024', 'de', '2024-03-03'],
  ['8 июля 2022 г.', 'ru', '2022-07-08'],
])('reads %s in %s', (text, locale, day) => {
  expect(date({ locale }).parse(text)).toEqual(new Date(day));
});

test.each([
  ['01/08/2024', '"01/08/2024" is ambiguous'],
  ['31.02.2024', '"31.02.2024" is not a date'],
  ['2024-13-01', 'is not a date'],
  ['2024-01-01T25:00', 'is not a date'],
  ['2023-02-29', 'is not a date'],
  ['2024-01-00', 'is not a date'],
  ['2024-01-01 draft', 'is not a date'],
  ['July 2022 7pm', 'is not a date'],
  ['July 2022', 'is not a date'],
  ['1/8/24', 'is not a date'],
  [2024, '2024 is not a date'],
  [undefined, 'is required'],
])('refuses %j', (value, message) => {
  expect(date().safeParse(value).error.issues[0].message).toContain(message);
});

test.each([
  ["It's a well-known fact — 3.5 of them.", 7],
  ['Größere Straßenbahn-Übergänge für Fußgänger', 4],
  ['Съешь ещё этих мягких булок', 5],
  ['日本語の文章です。', 8],
  ['我喜欢Astro框架，𠮷。', 7],
  ['ฉันชอบกินข้าว', 4],
  ['', 0],
])('counts the words of %j', (text, words) => {
  expect(wordCount()({ text })).toBe(words);
});

test('times words and ideographs at their own speeds', () => {
  expect([0, 1, 200, 201].map((words) => readingTime()({ text: 'word '.repeat(words) }))).toEqual([0, 1, 1, 2]);
  expect(readingTime()({ text: '語'.repeat(1000) })).toBe(2);
  expect(() => readingTime({ wordsPerMinute: 0 })).toThrow('"wordsPerMinute"');
});

test.each([
  ['Short enough.', 13, 'Short enough.'],
  ['One two, three four', 12, 'One two…'],
  ['Donaudampfschifffahrt', 8, 'Donauda…'],
  ['Съешь ещё этих мягких булок', 16, 'Съешь ещё этих…'],
  ['今日は天気がいいです。明日は雨です。', 13, '今日は天気がいいです…'],
  ['👨‍👩‍👧👨‍👩‍👧👨‍👩‍👧👨‍👩‍👧', 3, '👨‍👩‍👧👨‍👩‍👧…'],
  ['e\u0301e\u0301e\u0301', 3, 'e\u0301e\u0301e\u0301'],
])('cuts %j to %i characters', (text, length, expected) => {
  expect(excerpt({ length })({ text })).toBe(expected);
});

test('leaves code blocks, markup and headings out', () => {
  const text = proseOf(
    parseHtml(
      '<h1>Title</h1><p>A&amp;B <a href="x">li<b>nk</b></a></p><pre><code>let a</code></pre><style>p{}</style><ul><li>one<li>two</ul>',
    ),
  );
  expect(text).toBe('Title\nA&B link\none\ntwo');
  expect(excerpt()({ text, headings: [{ text: 'Title' }] })).toBe('A&B link one two');
});
