import { date } from '@loadstar/core';
import { liveHtmlLoader } from '@loadstar/html/live';
import { z } from 'astro/zod';
import { expect, test } from 'vitest';
import { scrape, scrapeFailure, scraping } from './site.ts';

test.each([
  ['<p>3 July 2026, 19:30', 'p', {}],
  ['<p>July 3, 2026 at 7:30 pm', 'p', {}],
  ['<p>2026-07-03 19:30', 'p', {}],
  ['<p><time datetime="2026-07-03T19:30">Tonight</time>', 'p', {}],
  ['<meta itemprop=startDate content="2026-07-03T19:30:00">', 'meta', {}],
  ['<p data-start="2026-07-03T19:30:00.000">', 'p@data-start', {}],
  ['<p>3 juillet à 19h30', 'p', { locale: 'fr', year: 2026 }],
  ['<p>From 3 July 2026 19:30 until late', 'p', { match: /From (.*) until/ }],
])('the time in %s needs timeZone', async (page, select, more) => {
  const fields = { start: { select, as: 'date', ...more } };
  expect(await scrapeFailure(page, { fields })).toContain('which has a time with no zone. Set `timeZone`');
  expect(await scrape(page, fields, { timeZone: 'Europe/Paris' })).toEqual({ start: '2026-07-03T17:30:00.000Z' });
});

test.each([
  ['3 July 2026', '2026-07-03T00:00:00.000Z'],
  ['2026-07-03', '2026-07-03T00:00:00.000Z'],
  ['2026-07-03T19:30Z', '2026-07-03T19:30:00.000Z'],
  ['3 July 2026 19:30 GMT', '2026-07-03T19:30:00.000Z'],
  ['3 July 2026 19:30 +02:00', '2026-07-03T17:30:00.000Z'],
])('%s needs none', async (text, start) => {
  expect(await scrape(`<p>${text}`, { start: { select: 'p', as: 'date' } })).toEqual({ start });
  expect(await scrape(`<p>${text}`, { start: 'p' }, { schema: z.object({ start: date() }) })).toEqual({ start });
});

test.each([
  ['a schema', z.object({ starts: z.array(date()) })],
  ['a schema function', () => z.object({ starts: z.array(date()) })],
])('date() in %s follows the same rule, in a build and live', async (_, schema) => {
  const options = { fields: { starts: ['p'] }, schema };
  const site = await scraping({ '/': '<p>2026-07-03 19:30' }, options);
  const starts = [new Date('2026-07-03T17:30Z')];
  expect(await site.failure()).toContain('"2026-07-03 19:30" has a time with no zone. Set `timeZone`');
  expect((await site.load({ timeZone: 'Europe/Paris' })).data('index').starts).toEqual(starts);
  const { entries } = await liveHtmlLoader({ url: site.url, ...options, timeZone: 'Europe/Paris' }).loadCollection({});
  expect(entries[0].data.starts).toEqual(starts);
});
