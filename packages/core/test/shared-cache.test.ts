import { defineSource, toLoader } from '@loadstar/core';
import { toLiveLoader } from '@loadstar/core/live';
import { expect, test } from 'vitest';
import { posts } from '../../../tests/servers/posts-api.ts';
import { stoppedClock } from '../../../tests/support/clock.ts';
import { loadOnce } from '../../../tests/support/host.ts';
import { serveJson, servePosts } from '../../../tests/support/serve.ts';
import { mapStorage } from '../../../tests/support/virtual-time.ts';
import { listSource } from './source.ts';

const all = (loader) => loader.loadCollection({ collection: 'posts' });
const one = (loader, id) => loader.loadEntry({ filter: { id }, collection: 'posts' });
const titles = async (loader) => (await all(loader)).entries.map(({ data }) => data.title);
const DAY = 86_400;

/** A server with no validators, whose headers differ each time. */
async function restless() {
  const content = { items: posts(1) };
  const server = await serveJson((_url, _request, response) => {
    response.setHeader('x-request-id', server.requests.length).setHeader('last-modified', new Date().toUTCString());
    return content.items;
  });
  return { content, url: server.url };
}

test('live, a shared cache is written when the content changes, and twice a day for `maxStale`', async () => {
  const { pass } = stoppedClock();
  const { content, url } = await restless();
  const cache = mapStorage();
  const servers = [1, 2].map(() => toLiveLoader(listSource(url), { cache }));
  const writesOf = async (visitors, seconds) => {
    cache.writes = 0;
    for (let visitor = 0; visitor < visitors; visitor++) await all(servers[visitor % 2]).then(() => pass(seconds));
    return cache.writes;
  };
  expect(await writesOf(30, 10)).toBe(1);
  content.items = posts(2);
  expect(await writesOf(30, 10)).toBe(1);
  expect(await writesOf(9, DAY / 4)).toBe(4);
});

test('a revalidation renews maxAge for the other servers', async () => {
  const { pass } = stoppedClock();
  const { server, url } = await servePosts(posts(1));
  const cache = mapStorage();
  const [first, second] = [1, 2].map(() => toLiveLoader(listSource(url), { cache, maxAge: 20 }));
  for (const _ of [1, 2, 3]) {
    await all(first);
    pass(15);
    await all(second);
    pass(6);
  }
  expect([server.requests.map(({ status }) => status), cache.writes]).toEqual([[200, 304, 304], 3]);
});

test('a build writes nothing to a shared cache while nothing changes', async () => {
  const { pass } = stoppedClock();
  const server = await serveJson(posts(2));
  const cache = mapStorage();
  const loader = toLoader(listSource(server.url), { cache });
  const host = await loadOnce(loader);
  cache.writes = 0;
  pass(60);
  await host.load(loader);
  expect([server.requests.length, cache.writes]).toEqual([2, 0]);
});

test('a storage that lags neither brings back older content in an outage, nor is written again', async () => {
  const { pass } = stoppedClock();
  const { api, url } = await servePosts(posts(2));
  const cache = mapStorage();
  const loader = toLiveLoader(listSource(url), { cache, retries: 0 });
  await Promise.all([all(loader), one(loader, '2')]);
  const old = new Map(cache.values);
  cache.getItem = async (key) => old.get(key);
  cache.writes = 0;
  api.items = [{ id: 1, title: 'Edited' }];
  for (const _ of [1, 2, 3]) {
    pass(1);
    expect([await titles(loader), await one(loader, '2')]).toEqual([['Edited'], undefined]);
  }
  api.fault = () => 503;
  expect([await titles(loader), (await one(loader, '2')).error.code, cache.writes]).toEqual([
    ['Edited'],
    'UNAVAILABLE',
    2,
  ]);
});

test("in an outage, another server's newer result wins over memory", async () => {
  const { pass } = stoppedClock();
  const { api, url } = await servePosts(posts(1));
  const cache = mapStorage();
  const [first, second] = [1, 2].map(() => toLiveLoader(listSource(url), { cache, retries: 0 }));
  await all(first);
  pass(1);
  api.items = [{ id: 1, title: 'Edited' }];
  await all(second);
  api.fault = () => 503;
  expect(await titles(first)).toEqual(['Edited']);
});

test.each([
  ['build', (source, options) => loadOnce(toLoader(source, options))],
  ['live', (source, options) => all(toLiveLoader(source, options))],
])("%s: a source's own text that could not be read is not overwritten", async (_, run) => {
  const { pass } = stoppedClock();
  const storage = mapStorage();
  const seen = [];
  const source = defineSource({
    name: 'diary',
    async load({ cache }) {
      const text = await cache.read('diary');
      seen.push(text);
      pass(60);
      await cache.write('diary', `${text ?? ''}x`);
      return [];
    },
  });
  const getItem = (key) => (key.includes(':own:') ? Promise.reject(new Error('busy')) : storage.getItem(key));
  for (const cache of [storage, storage, { ...storage, getItem }, storage]) await run(source, { cache });
  expect(seen).toEqual([undefined, 'x', undefined, 'xx']);
});

test('lastModified moves when an entry is deleted, and never goes backwards', async () => {
  const { pass } = stoppedClock();
  const start = Date.now();
  const dated = (id, seconds) => ({ id, data: {}, lastModified: new Date(start + seconds * 1000) });
  let entries = [dated('a', -30), dated('b', -20), dated('c', -10)];
  const loader = toLiveLoader(defineSource({ name: 'files', remote: false, load: () => entries }));
  const after = async (next) => {
    entries = next;
    pass(5);
    return ((await all(loader)).cacheHint.lastModified - start) / 1000;
  };
  expect(await after(entries)).toBe(-10);
  expect(await after(entries.slice(1))).toBe(10);
  expect(await after(entries)).toBe(10);
  expect(await after(entries.slice(0, 1))).toBe(20);
  expect(await after([dated('b', -99)])).toBe(25);
  expect(await after([dated('b', 28)])).toBe(28);
});

test('servers that share a cache agree on a lastModified that the source does not move', async () => {
  const { pass } = stoppedClock();
  const items = posts(2);
  const server = await serveJson(items, { 'last-modified': 'Tue, 01 Oct 2024 00:00:00 GMT' });
  const cache = mapStorage();
  const modified = async () => (await all(toLiveLoader(listSource(server.url), { cache }))).cacheHint.lastModified;
  expect(await modified()).toEqual(new Date('2024-10-01'));
  items.pop();
  const deletedAt = new Date();
  expect(await modified()).toEqual(deletedAt);
  pass(60);
  expect(await modified()).toEqual(deletedAt);
});
