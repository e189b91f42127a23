import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { calls } from '../support/query-checks.ts';
import { EDITED_PAGE, PAGE, pageAcrossEdits, querySite } from '../support/query-site.ts';
import { testSite } from '../support/test-site.ts';

test('each helper gives its result in a cold and a warm build, and has exact types', async () => {
  const site = testSite(querySite());
  expect(await site.build()).not.toMatch(/\[(WARN|ERROR)\]/);
  expect(site.json('calls')).toEqual(calls);
  expect(site.read('dist/posts/d/index.html')).toContain(PAGE);
  expect(['bee', 'writing/draft'].map((slug) => existsSync(join(site.root, 'dist/posts', slug)))).toEqual([
    true,
    false,
  ]);
  expect(site.read('dist/blog/d/index.html')).toContain('After this: E');
  expect(site.read('dist/tags/c-sharp/index.html')).toMatch(/<h1>C#<\/h1>\s*<ul><li>WRITING\/DEEP\/B<\/li><\/ul>/);
  expect(site.read('dist/docs/en/index.html')).toContain('<p>en</p>');
  expect(await site.typecheck()).toBe('');

  await site.build();
  expect(site.json('calls')).toEqual(calls);
});

test('the helpers follow edits under astro dev', async () => {
  expect(await pageAcrossEdits(testSite(querySite()))).toEqual([PAGE, EDITED_PAGE, PAGE]);
});
