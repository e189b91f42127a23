import { liveHtmlLoader } from '@loadstar/html/live';
import { expect, test } from 'vitest';
import { optionsForShape } from '../../../tests/support/scraper-shapes.ts';

// tests/production/scraper-limits.test.ts runs every shape, larger and under a small heap.

async function outcomeOf(name: string, size: number) {
  const { entries, error } = await liveHtmlLoader(optionsForShape(name, size)).loadCollection({});
  return error ? `${error.code} ${error.message}` : entries.length;
}

test.each([
  ['the text of nested items', 400, '/'],
  ['a long base', 1, '/'],
  ['JSON-LD for each item', 20, '/'],
  ['one detail page for each item', 20, '/a'],
])('reads %s while it is small, and then refuses it', async (name, entries, path) => {
  expect(await outcomeOf(name, 20)).toBe(entries);
  expect(await outcomeOf(name, 2000)).toBe(
    `LIMIT_EXCEEDED http://127.0.0.1${path} would grow to more than 50 times its size`,
  );
});

test('stops trying next links that lead to nothing new', async () => {
  expect(await outcomeOf('next links to the same items', 10)).toBe(1);
  expect(await outcomeOf('next links to the same items', 11)).toBe(
    'LIMIT_EXCEEDED `next` matches more than 10 links a page that lead to no new items, as on http://127.0.0.1/',
  );
});
