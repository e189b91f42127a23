import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { defineSource, LoaderError, toLoader } from '@loadstar/core';
import { documentsLoader } from '@loadstar/documents';
import { i18nFilesLoader, i18nInFileLoader } from '@loadstar/i18n';
import { jsonLoader } from '@loadstar/json';
import { expect, onTestFinished, test, vi } from 'vitest';
import * as z from 'zod';
import { dev } from '../../../tests/support/dev-host.ts';
import { createHost } from '../../../tests/support/host.ts';
import { png } from '../../../tests/support/images.ts';
import { serveJson } from '../../../tests/support/serve.ts';

const schema = z.object({ title: z.string() });
const page = (title, body = '', more = '') => `---\ntitle: ${title}\n${more}---\n${body}`;
const [BAD_YAML, BAD_FIELD] = [page('['), page('3')];

const documents = () => documentsLoader({ base: 'c', route: '/[slug]/', schema });
const linked = { 'c/a.md': page('A', '[b](b.md)'), 'c/b.md': page('B', 'Good', 'slug: bee\n') };

test.each([BAD_YAML, BAD_FIELD, page('B', '', 'slug: a\n'), '\0'])(
  'a broken file keeps its last version and its links, while others update (%#)',
  async (broken) => {
    const { host, errors, edit } = await dev(documents(), createHost(linked));
    const { failure } = await edit({ 'c/b.md': broken, 'c/a.md': page('A2', 'New [b](b.md)') });
    expect(failure.place.file).toBe(join(host.root, 'c/b.md'));
    expect(errors).toEqual([expect.stringContaining('1 of 2 entries in posts is invalid')]);
    await edit({ 'c/new.md': page('N') });
    expect(host.ids()).toEqual(['a', 'bee', 'new']);
    expect([host.html('a'), host.html('bee')]).toEqual(['<p>New <a href="/bee/">b</a></p>', '<p>Good</p>']);

    expect((await edit({ 'c/b.md': page('B') })).failure).toBeUndefined();
    expect(host.ids()).toEqual(['a', 'b', 'new']);
  },
);

test.each([
  ['an earlier file', 'c/a.md'],
  ['a new file', 'c/0.md'],
])('when %s takes the id of another, that one keeps its page', async (_, path) => {
  const { host, errors, edit } = await dev(documents(), createHost(linked));
  for (const body of ['Taken', 'Still taken']) {
    await edit({ [path]: page('Other', body, 'slug: bee\n') });
    expect(errors.at(-1)).toContain(`${path}   id   is already the id of c/b.md`);
    expect([host.ids(), host.html('bee'), host.data('a').title]).toEqual([['a', 'bee'], '<p>Good</p>', 'A']);
  }
});

test('a saved file is in the store before the other entries are done', async () => {
  const host = createHost(linked);
  const seen = [];
  const computed = { mark: ({ id }) => id === 'a' && seen.push(host.ids().length > 0 && host.html('bee')) > 0 };
  const { save } = await dev(documentsLoader({ base: 'c', route: '/[slug]/', schema, computed }), host);
  await save('c/b.md', page('B', 'Saved', 'slug: bee\n'));
  expect(seen).toEqual([false, '<p>Saved</p>']);
});

test.each([
  ['a broken anchor', page('B', '[a](a.md#nowhere)', 'slug: bee\n')],
  ['a broken link', page('B', '[a](nowhere.md)', 'slug: bee\n')],
  ["another entry's id", page('B', 'Saved', 'slug: a\n')],
])('a file that is saved with %s keeps its last version', async (_, text) => {
  const options = { base: 'c', route: '/[slug]/', schema, onBrokenLink: 'fail', onBrokenAnchor: 'fail' };
  const { host, save } = await dev(documentsLoader(options), createHost(linked));
  expect((await save('c/b.md', text)).failure.place.file).toBe(join(host.root, 'c/b.md'));
  expect([host.html('a'), host.html('bee')]).toEqual(['<p><a href="/bee/">b</a></p>', '<p>Good</p>']);
});

test('a server that starts with a broken file serves the others, and what the store has of it', async () => {
  const cold = await dev(documents(), createHost({ ...linked, 'c/b.md': BAD_YAML }));
  expect(cold.first).toMatchObject({ ids: ['a'], failure: { place: { line: 2 } } });

  const host = await createHost(linked).load(documents());
  host.write({ 'c/b.md': BAD_YAML });
  const { edit } = await dev(documents(), host);
  expect([host.ids(), host.html('a')]).toEqual([['a', 'bee'], '<p><a href="/bee/">b</a></p>']);
  rmSync(join(host.root, 'c/b.md'));
  expect((await edit()).ids).toEqual(['a']);
});

test('a version whose image is gone is not kept, since Astro could not import it', async () => {
  const { host, edit } = await dev(documents(), createHost({ 'c/a.md': page('A', '![p](p.png)'), 'c/p.png': png(2) }));
  expect((await edit({ 'c/a.md': BAD_YAML })).ids).toEqual(['a']);
  rmSync(join(host.root, 'c/p.png'));
  expect((await edit()).ids).toEqual([]);
});

test('translations and fallbacks of a broken file stay', async () => {
  const options = { base: 'c', locales: ['en', 'de'], defaultLocale: 'en', fallback: true, schema };
  const files = await dev(i18nFilesLoader(options), createHost({ 'c/a.md': page('A'), 'c/b.md': page('B') }));
  await files.edit({ 'c/a.md': BAD_YAML, 'c/b.md': page('B2') });
  expect(files.host.ids().map((id) => files.host.data(id).title)).toEqual(['A', 'B2', 'A', 'B2']);

  const inFile = await dev(i18nInFileLoader(options), createHost({ 'c/a.yml': 'title: { en: E, de: D }' }));
  const { failure } = await inFile.edit({ 'c/a.yml': 'title: {', 'c/b.yml': 'title: B' });
  expect(failure.message).toContain('is not valid YAML');
  expect(inFile.host.ids().map((id) => inFile.host.data(id).title)).toEqual(['D', 'B', 'E', 'B']);
});

test('an item of a list keeps its version and its module, also when it has lost its id', async () => {
  const item = (id, title, mdx = title) => ({ id, data: { title }, content: { mdx } });
  let items = [item('a', 'A'), item('b', 'B')];
  const computed = { odd: ({ data }) => (data.title === 'Unstorable' ? () => {} : 0) };
  const source = defineSource({ name: 'list', load: () => items });
  const { host, edit } = await dev(toLoader(source, { schema, computed, allowMdx: true }));
  const module = join(host.root, host.entries.get('b').filePath);
  for (const broken of [item('b', 3, 'x'), item('b', 'Unstorable'), item(undefined, 'B2')]) {
    items = [item('a', 'A2'), broken];
    expect((await edit()).failure.message).toContain('1 of 2 entries');
    expect([host.data('a').title, host.data('b').title, readFileSync(module, 'utf8')]).toEqual([
      'A2',
      'B',
      '---\n---\nB',
    ]);
  }
  items = [item('a', 'A2')];
  expect([(await edit()).ids, existsSync(module)]).toEqual([['a'], false]);
});

test("onInvalid: 'skip' leaves a broken entry out, as in a build", async () => {
  const { edit } = await dev(documentsLoader({ base: 'c', schema, onInvalid: 'skip' }), createHost(linked));
  expect(await edit({ 'c/b.md': BAD_FIELD })).toMatchObject({ ids: ['a'], failure: undefined });
});

function fakeTimeouts() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers());
}

test('a source that is down is tried again, with longer waits, and its error is logged once', async () => {
  fakeTimeouts();
  let error = new LoaderError('UNAVAILABLE', 'down', { hint: 'Wait.' });
  const load = vi.fn(() => (error ? Promise.reject(error) : [{ id: 'a', data: {} }]));
  const { errors, next } = await dev(toLoader(defineSource({ name: 'list', load })));
  const after = async (seconds) => {
    const [calls, status] = [load.mock.calls.length, next()];
    await vi.advanceTimersByTimeAsync(seconds * 1000 - 1);
    expect([load.mock.calls.length, vi.getTimerCount()]).toEqual([calls, 1]);
    vi.advanceTimersByTime(1);
    return status;
  };
  for (const seconds of [2, 4, 8, 16, 32, 60]) await after(seconds);
  error = new LoaderError('RATE_LIMITED', 'down', { hint: 'Wait.', retryAfter: 300 });
  await after(60);
  error = undefined;
  expect(await after(300)).toMatchObject({ ids: ['a'], failure: undefined });
  expect([errors.length, vi.getTimerCount()]).toEqual([1, 0]);
});

test('so is one whose outage the cache has bridged, but not one that refuses', async () => {
  fakeTimeouts();
  let code: string | undefined;
  let loads = 0;
  // The second call of a load is the replay from the cache.
  const load = () => (code && loads++ === 0 ? Promise.reject(new LoaderError(code, 'no', { hint: '' })) : []);
  const { next, edit } = await dev(toLoader(defineSource({ name: 'list', remote: {}, load })));
  vi.setSystemTime(Date.now() + 5000);
  code = 'UNAVAILABLE';
  expect((await edit()).warnings[0]).toContain('Using the last complete result');
  [code, loads] = ['UNAUTHORIZED', 0];
  vi.advanceTimersByTime(2000);
  expect([(await next()).failure.message, vi.getTimerCount()]).toEqual(['no', 0]);
});

test('invalid replies never become the result that a build falls back on', async () => {
  let items = [{ id: 'a', title: 'A' }];
  const api = await serveJson(() => items);
  const loader = () => jsonLoader({ url: api.url, schema, maxAge: 3600 });
  const { host, edit } = await dev(loader());
  items = [{ id: 'a' }, { id: 'b', title: 'B' }];
  expect((await edit()).ids).toEqual(['a', 'b']);
  expect((await host.load(loader())).ids()).toEqual(['a']);
});

test('a broken file still counts as an entry, and its mend does not repeat the warnings of others', async () => {
  const files = { 'c/a.md': '[x](gone.md)', 'c/b.md': 'B', 'c/c.md': 'C' };
  const { host, edit } = await dev(documentsLoader({ base: 'c', route: '/[slug]/' }), createHost(files));
  await edit({ 'c/b.md': '---\ntitle: [\n---' });
  await edit({ 'c/c.md': 'Edited' });
  expect(host.infos.at(-1)).toContain('3 entries (0 new, 1 changed, 0 removed)');
  await edit({ 'c/b.md': 'Mended' });
  expect(host.warnings).toEqual(['posts: c/a.md:1: the link "gone.md" leads to no entry']);
});

test('a load that fails keeps the stored entries, but for one whose image is gone, which returns with the source', async () => {
  const images = [{ id: 'a' }, { id: 'b', hero: '/b.png' }, { id: 'c', hero: '/c.png' }];
  let isRefusing = false;
  const api = await serveJson((url, _, response) => {
    if (isRefusing) return response.writeHead(401).end();
    return url.pathname.endsWith('.png') ? png(url.pathname === '/b.png' ? 4 : 6) : images;
  });
  const withHero = ({ image }) => z.object({ hero: image().optional() });
  const loader = () => jsonLoader({ url: api.url, downloadImages: true, schema: withHero });
  const host = await createHost().load(loader());
  const { filePath, assetImports } = host.entries.get('b');
  rmSync(join(host.root, filePath, '..', assetImports[0]));
  const named = vi.spyOn(host.context.store, 'addAssetImports');

  isRefusing = true;
  const { first, edit } = await dev(loader(), host);
  expect(first).toMatchObject({ ids: ['a', 'c'], failure: { message: expect.stringContaining('401') } });
  // Astro 5 imports only the images that it is told of in this run.
  expect(named.mock.calls.flatMap(([sources]) => sources)).toEqual(host.entries.get('c').assetImports);
  isRefusing = false;
  expect((await edit()).ids.sort()).toEqual(['a', 'b', 'c']);
});
