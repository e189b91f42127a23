import { expect, test } from 'vitest';
import { scrape } from './site.ts';

test("as: 'dateRange' reads the text, or two <time> elements", async () => {
  const page = `<p>3–<time datetime="2027-03-05">5 March 2027</time></p>
    <div><time datetime="2027-03-04T18:00">Tonight</time>, until <time datetime="20:00">eight</time></div>`;
  const fields = { days: { select: 'p', as: 'dateRange' }, hours: { select: 'div', as: 'dateRange' } };
  expect(await scrape(page, fields, { timeZone: 'Europe/Paris' })).toEqual({
    days: { start: '2027-03-03T00:00:00.000Z', end: '2027-03-05T00:00:00.000Z' },
    hours: { start: '2027-03-04T17:00:00.000Z', end: '2027-03-04T19:00:00.000Z' },
  });
});
