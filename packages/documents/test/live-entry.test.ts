import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { liveDocumentsLoader } from '@loadstar/documents/live';
import { liveI18nFolderLoader } from '@loadstar/i18n/live';
import { expect, test } from 'vitest';
import { stoppedClock } from '../../../tests/support/clock.ts';
import { createHost } from '../../../tests/support/host.ts';

const page = (fields, body = '') => `---\n${fields}\n---\n${body}`;

/** A live loader of files that were written long ago, which has answered one request. `seen` is what it validates. */
async function settled(files, options = {}, create = liveDocumentsLoader) {
  const { root, write } = createHost(files);
  const { pass } = stoppedClock();
  pass(60);
  const seen: string[] = [];
  const filter = ({ id }) => seen.push(id) > 0;
  const loader = create({ root, base: 'docs', route: '/[slug]/', filter, ...options });
  const get = (id) => loader.loadEntry({ filter: { id } });
  await get('none');
  seen.length = 0;
  return { root, write, pass, seen, get };
}

const FILES = { 'docs/a.md': page('title: A', '[b](b.md)'), 'docs/b.md': page('title: B'), 'docs/c.md': '' };

test('a request soon after another looks at its own file alone, and gives the same entry', async () => {
  const { get, seen, pass } = await settled(FILES);
  const quick = await get('a');
  expect(seen.splice(0)).toEqual(['a']);
  expect(quick).toMatchObject({
    data: { title: 'A', permalink: '/a/' },
    rendered: { html: '<p><a href="/b/">b</a></p>' },
  });
  pass(1);
  expect(await get('a')).toEqual(quick);
  expect(seen).toEqual(['a', 'b', 'c']);
});

test('an edited, a new and a deleted file show at once', async () => {
  const { get, write, root } = await settled(FILES);
  write({ 'docs/a.md': page('title: Edited') });
  expect((await get('a')).data.title).toBe('Edited');
  write({ 'docs/d.md': page('title: New') });
  expect((await get('d')).data.title).toBe('New');
  rmSync(join(root, 'docs/b.md'));
  expect(await get('b')).toBeUndefined();
});

test('a link follows its target within a second', async () => {
  const { get, write, pass } = await settled(FILES);
  write({ 'docs/b.md': page('slug: moved') });
  pass(0.9);
  expect((await get('a')).rendered.html).toBe('<p><a href="/moved/">b</a></p>');
});

test('an id that two files have stays an error', async () => {
  const { get } = await settled({ ...FILES, 'docs/d.md': page('slug: a') });
  expect((await get('a')).error.code).toBe('DUPLICATE_ID');
});

test('an entry that the filter now leaves out is gone at once', async () => {
  let isShown = true;
  const { get } = await settled(FILES, { filter: () => isShown });
  isShown = false;
  expect(await get('a')).toBeUndefined();
});

test('a fallback is found, a broken translation stays an error, and no request changes the next', async () => {
  const files = { 'docs/en/a.md': page('title: A'), 'docs/en/b.md': '', 'docs/de/b.md': page('title: [') };
  const computed = { count: ({ data }) => data.translations.push('more') };
  const options = {
    locales: ['en', 'de'],
    defaultLocale: 'en',
    fallback: true,
    route: '/[locale]/[...slug]/',
    computed,
  };
  const { get, seen } = await settled(files, options, liveI18nFolderLoader);
  const first = await get('de/a');
  expect(first.data).toMatchObject({ title: 'A', locale: 'de', isFallback: true, permalink: '/de/a/', count: 2 });
  expect(await get('de/a')).toEqual(first);
  expect(seen).toEqual(['en/a', 'en/a']);
  expect((await get('de/b')).error.code).toBe('PARSE_ERROR');
});

test('with maxAge, an edit shows once that time has passed', async () => {
  const { get, write, pass } = await settled(FILES, { maxAge: 10 });
  await get('b');
  write({ 'docs/b.md': page('title: Edited') });
  expect((await get('b')).data.title).toBe('B');
  pass(11);
  expect((await get('b')).data.title).toBe('Edited');
});
