import { defineSource, isNotFound, toLiveLoader } from '@loadstar/core/live';
import { z } from 'astro/zod';
import { expect, test } from 'vitest';
import { posts } from '../../../tests/servers/posts-api.ts';
import { stoppedClock } from '../../../tests/support/clock.ts';
import { serveJson, servePosts } from '../../../tests/support/serve.ts';
import { fakeHost, mapStorage, onVirtualClock } from '../../../tests/support/virtual-time.ts';
import { liveCache } from '../src/live/cache.ts';
import { fixedSource, listSource } from './source.ts';

const all = (loader, filter?) => loader.loadCollection({ filter, collection: 'posts' });
const one = (loader, id) => loader.loadEntry({ filter: { id }, collection: 'posts' });
const titles = async (loader) => (await all(loader)).entries.map((entry) => entry.data.title);

const library = fixedSource([
  { id: 'a', data: { title: 'zebra', tags: ['x'], year: 10, day: new Date(5) } },
  { id: 'b', data: { title: 'Émile', tags: ['x', 'y'], year: 9, day: new Date(7) } },
  { id: 'c', data: { title: 'apple', tags: [] } },
]);

test.each([
  [undefined, 'abc'],
  [{ where: { tags: 'x' } }, 'ab'],
  [{ where: { tags: 'x', year: 9, title: undefined } }, 'b'],
  [{ where: { day: new Date(5) } }, 'a'],
  [{ sort: 'title' }, 'cba'],
  [{ sort: 'year' }, 'bac'],
  [{ sort: '-day' }, 'bac'],
  [{ sort: 'constructor' }, 'abc'],
  [{ sort: '-title', offset: 1, limit: 1 }, 'b'],
  [{ limit: 0 }, ''],
])('selects by %j', async (filter, ids) => {
  expect((await all(toLiveLoader(library), filter)).entries.map((entry) => entry.id).join('')).toBe(ids);
});

test.each([
  [{ limit: -1 }, 'posts: "limit" is -1'],
  [{ offset: Number.NaN }, 'posts: "offset" is NaN'],
  [{ where: { year: [1] } }, 'posts: "where.year" is [1]'],
  [{ were: {} }, 'unknown filter "were" (did you mean "where"?)'],
  ['text', 'expected an object of filters'],
])('returns INVALID_FILTER for %j', async (filter, message) => {
  const { error } = await all(toLiveLoader(library), filter);
  expect([error.code, error.message]).toEqual(['INVALID_FILTER', expect.stringContaining(message)]);
});

test("hands a source its own filters, and keeps each one's result apart", async () => {
  const source = defineSource({
    name: 'own',
    filters: { city: z.string() },
    load: ({ filter }) => [{ id: filter.city ?? 'all', data: {} }],
  });
  const loader = toLiveLoader(source, { maxAge: 60 });
  const ids = async (filter) => (await all(loader, filter)).entries[0].id;
  expect([await ids({ city: 'Oslo' }), await ids({})]).toEqual(['Oslo', 'all']);
});

test('makes one request for 500 concurrent calls, whatever they select', async () => {
  const { server, url } = await servePosts(posts(2));
  const loader = toLiveLoader(listSource(url));
  const results = await Promise.all(posts(500).map(({ id }) => all(loader, { limit: id })));
  expect([results[499].entries.length, server.requests.length]).toEqual([2, 1]);
});

test('fetches one entry alone, with cache hints, and tells a missing one from an outage', async () => {
  stoppedClock();
  let down = false;
  const reply = (_url, _request, response) => (down ? response.writeHead(503).end() : { id: 'é 1' });
  const server = await serveJson(reply, { 'last-modified': 'Tue, 01 Oct 2024 00:00:00 GMT' });
  const loader = toLiveLoader(listSource(server.url), { retries: 0 });
  expect(await one(loader, 'é 1')).toEqual({
    id: 'é 1',
    data: { id: 'é 1' },
    cacheHint: { tags: ['posts', 'posts:%C3%A9%201'], lastModified: new Date('2024-10-01') },
  });
  expect(await one(loader, 'another')).toBeUndefined();
  down = true;
  const { error } = await one(loader, 'third');
  expect([error.code, isNotFound(error)]).toEqual(['UNAVAILABLE', false]);
});

test('keeps an id within its place in the URL', async () => {
  const { server, url } = await servePosts([]);
  const loader = toLiveLoader(listSource(url));
  for (const id of [
    '..',
    '.',
    '../admin',
    'a/../../b',
    '..\\a',
    '..;/a',
    '',
    'a\r\nb',
    '\ud800',
    'x'.repeat(2000),
    '1?all=1#',
    '//other',
    '%2e%2e',
    '$&',
  ]) {
    expect(await one(loader, id)).toBeUndefined();
  }
  expect(server.requests.map((request) => request.url)).toEqual([
    '/posts/1%3Fall%3D1%23',
    '/posts/%2F%2Fother',
    '/posts/%252e%252e',
    '/posts/%24%26',
  ]);
});

test('serves within maxAge, then stale while it revalidates, and then waits', async () => {
  const { pass } = stoppedClock();
  const { api, server, url } = await servePosts(posts(1));
  const loader = toLiveLoader(listSource(url), { maxAge: 10, staleWhileRevalidate: 20 });
  await all(loader);
  api.items = [{ id: 1, title: 'Second' }];
  pass(9);
  expect([await titles(loader), server.requests.length]).toEqual([['Post 1'], 1]);
  pass(2);
  expect(await titles(loader)).toEqual(['Post 1']);
  await expect.poll(() => titles(loader), { timeout: 100_000 }).toEqual(['Second']);
  expect(server.requests).toHaveLength(2);
  api.items = [{ id: 1, title: 'Third' }];
  pass(40);
  expect(await titles(loader)).toEqual(['Third']);
});

test('bridges an outage with one warning, but never with an entry that was deleted', async () => {
  const { warn } = stoppedClock();
  const { api, url } = await servePosts(posts(2));
  const loader = toLiveLoader(listSource(url), { retries: 0 });
  await Promise.all([one(loader, '1'), one(loader, '2')]);
  api.items.pop();
  expect(await one(loader, '2')).toBeUndefined();
  api.fault = () => 503;
  expect([(await one(loader, '1')).id, (await one(loader, '1')).id, (await one(loader, '2')).error.code]).toEqual([
    '1',
    '1',
    'UNAVAILABLE',
  ]);
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringMatching(/posts\/1 answered 503.*Using the last complete result/),
    expect.stringMatching(/posts\/2 answered 503.*No earlier result/),
  ]);
});

test('keeps lastModified while the content stays the same', async () => {
  const { pass } = stoppedClock();
  const { api, url } = await servePosts(posts(2));
  const loader = toLiveLoader(listSource(url));
  const start = Date.now();
  const modified = async () => (await all(loader)).cacheHint.lastModified - start;
  await modified();
  pass(5);
  expect(await modified()).toBe(0);
  api.items.pop();
  expect(await modified()).toBe(5000);
});

test('shares a storage between servers, and stores nothing for ids that do not exist', async () => {
  const { server, url } = await servePosts(posts(1));
  const cache = mapStorage();
  const [first, second] = [1, 2].map(() => toLiveLoader(listSource(url), { maxAge: 60, cache }));
  await one(first, '1');
  expect([(await one(second, '1')).id, server.requests.length]).toEqual(['1', 1]);
  await one(first, 'nothing');
  expect(cache.values.size).toBe(1);
});

test("keeps a shared storage to 10,000 results, and never drops a source's own text", async () => {
  const storage = mapStorage();
  const cache = liveCache(storage, () => {});
  await cache.write('history', 'text');
  const parts = new Map([['source', { checkedAt: 1, replies: {} }]]);
  for (let key = 0; key < 10_050; key++) await (await cache.openIndex(String(key), 0)).save(parts);
  expect([storage.values.size, await cache.read('history')]).toEqual([10_001, 'text']);
});

test('answers while its storage hangs', async () => {
  stoppedClock();
  const { url, options } = fakeHost(() => posts(1));
  const hang = () => new Promise(() => {});
  const loader = toLiveLoader(listSource(url), {
    ...options,
    cache: { getItem: hang, setItem: hang, removeItem: hang },
  });
  expect(await onVirtualClock(() => titles(loader))).toEqual(['Post 1']);
});

test("never gives one visitor another's reply, or another's edits", async () => {
  const server = await serveJson((_url, request) => [{ id: 1, title: request.headers['x-user'], tags: ['a'] }]);
  let user = 'ann';
  const loader = toLiveLoader(listSource(server.url), { maxAge: 60, headers: () => ({ 'x-user': user }) });
  (await all(loader)).entries[0].data.tags.push('edited');
  expect((await all(loader)).entries[0].data).toEqual({ id: 1, title: 'ann', tags: ['a'] });
  user = 'bob';
  expect(await titles(loader)).toEqual(['bob']);
});

test.each([
  [library, { schema: z.object({ year: z.number() }) }, 'INVALID_ENTRY', 'year   is required'],
  [library, { schema: ({ image }) => z.object({ hero: image() }) }, 'INVALID_OPTIONS', 'image()'],
  [
    fixedSource([{ id: 1, data: {}, content: { mdx: 'a' } }]),
    { allowMdx: true },
    'INVALID_OPTIONS',
    'cannot render MDX',
  ],
  [fixedSource(null), {}, 'PARSE_ERROR', 'did not return a list of entries'],
  [
    listSource('http://127.0.0.1/'),
    { headers: () => Promise.reject(new Error('no vault')) },
    'INVALID_OPTIONS',
    'no vault',
  ],
])('returns errors and does not throw: case %#', async (source, options, code, message) => {
  const result = await all(toLiveLoader(source, options));
  expect(result).toEqual({ error: expect.objectContaining({ code, message: expect.stringContaining(message) }) });
});
