import { defineSource, toLoader } from '@loadstar/core';
import { documentsLoader } from '@loadstar/documents';
import { liveDocumentsLoader } from '@loadstar/documents/live';
import { liveTableLoader } from '@loadstar/table/live';
import { expect, onTestFinished, test, vi } from 'vitest';
import { loadOnce } from '../../../tests/support/host.ts';

const files = Object.fromEntries(
  Array.from({ length: 13 }, (_, index) => [`c/my post ${'x'.repeat(index + 1)}.md`, `[a](gone-${index}.md)`]),
);
const linking = () => documentsLoader({ base: 'c', route: '/[id]/' });

test('past ten warnings of one kind, the rest are counted', async () => {
  const { warnings } = await loadOnce(linking(), files);
  expect(warnings).toHaveLength(11);
  expect(warnings[10]).toMatch(/^posts: 3 more warnings like this one: .*gone-.*\nSet LOADSTAR_WARNINGS=all to see/);
});

test('LOADSTAR_WARNINGS=all prints each', async () => {
  vi.stubEnv('LOADSTAR_WARNINGS', 'all');
  onTestFinished(() => vi.unstubAllEnvs());
  expect((await loadOnce(linking(), files)).warnings).toHaveLength(13);
});

test('many warnings of one kind hide none of another', async () => {
  const load = ({ warn }) => {
    for (let page = 0; page < 12; page++)
      warn(`https://example.com/${page} answered 404. It is left out.`, { kind: 'missing' });
    warn('https://example.com/a has no title.');
    return [{ id: 'a', data: {} }];
  };
  const { warnings } = await loadOnce(toLoader(defineSource({ name: 'list', load })));
  expect(warnings.slice(10)).toEqual([
    'posts: https://example.com/a has no title.',
    expect.stringContaining('2 more warnings like this one: https://example.com/11 answered 404'),
  ]);
});

test('a live loader that misses its files says how to deploy them', async () => {
  for (const loader of [liveDocumentsLoader({ base: 'not/here' }), liveTableLoader({ file: 'not/here.csv' })])
    expect((await loader.loadCollection({})).error.hint).toMatch(/not have been deployed.*loadstar\({ include/);
});
