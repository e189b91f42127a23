import { parseRssFeed } from 'feedsmith';
import { expect, onTestFinished, test } from 'vitest';
import { start } from '../support/process.ts';
import { checkout } from '../support/site.ts';

test('the playground serves every page that it links to, and stops its sample servers on exit', async () => {
  const playground = start(process.execPath, ['playground/start.ts', '--port=0'], checkout);
  onTestFinished(() => playground.stop('SIGKILL'));
  const [, origin] = await playground.printed(/playground is at (\S+)\//);

  const texts = new Map([['/', '']]);
  for (const path of texts.keys()) {
    const response = await fetch(origin + path);
    const text = await response.text();
    expect([path, response.status, text.includes(' role="alert"')]).toEqual([path, 200, false]);
    texts.set(path, text);
    for (const [, link] of text.matchAll(/<a [^>]*href="(\/[^"#]*)/g)) if (!texts.has(link)) texts.set(link, '');
  }
  expect(texts.get('/json/')).toContain('<em>lodestar</em>');
  expect(texts.get('/live/json/polaris/')).toContain('<em>lodestar</em>');
  expect(texts.get('/table/')).toContain('No. 007 · €1,234.50 · since 3 April 2026');
  expect(texts.get('/live/table/?stock=no')).toContain('Chronometer');

  const { items } = parseRssFeed(texts.get('/feed.xml'));
  const paths = ['notes/knots', 'guides/latitude', 'guides/find-north'];
  expect(items.map(({ link }) => link)).toEqual(paths.map((path) => `${origin}/documents/${path}/`));
  const [knots, , north] = items.map(({ content }) => content.encoded);
  expect(knots).toMatch(/One knot<\/h3>.*1\.852 kilometres/s);
  expect(north).toContain(`href="${origin}/documents/guides/latitude/#the-rule"`);
  const [, image] = /<img[^>]* src="([^"]+)"/.exec(north);
  expect((await fetch(image.replaceAll('&amp;', '&'))).headers.get('content-type')).toMatch(/^image\//);
  expect([knots, north].join().match(/(href|src)="(?!http:)[^"]*/g)).toBe(null);
  expect(playground.log()).not.toMatch(/\[(WARN|ERROR)\]/);

  const [sample] = /http:\/\/[\d.:]+\/stars/.exec(texts.get('/json/'));
  expect((await fetch(sample)).status).toBe(200);
  expect((await playground.stop('SIGINT')).code).toBe(0);
  await expect(fetch(sample)).rejects.toThrow('fetch failed');
});
