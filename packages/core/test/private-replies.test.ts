import { AsyncLocalStorage } from 'node:async_hooks';
import { defineSource, toLiveLoader } from '@loadstar/core/live';
import { z } from 'astro/zod';
import { expect, test } from 'vitest';
import { stoppedClock } from '../../../tests/support/clock.ts';
import { serve } from '../../../tests/support/serve.ts';
import { mapStorage } from '../../../tests/support/virtual-time.ts';
import { fixedSource, listSource } from './source.ts';

const visitor = new AsyncLocalStorage<string>();
const headers = () => ({ authorization: `Bearer ${visitor.getStore()}-0123456789` });
const fetchAsVisitor = (url, init) => fetch(url, { ...init, headers: headers() });

/** An API that answers each visitor with their own name. It does not know `eve`. */
async function personalApi(cacheControl) {
  const api = { status: 200 };
  const server = await serve((request, response) => {
    const name = request.headers.authorization.slice('Bearer '.length).split('-')[0];
    const item = { id: '1', note: `For ${name.toUpperCase()}` };
    const status = name === 'eve' ? (request.url === '/' ? 401 : 404) : api.status;
    response.writeHead(status, { 'cache-control': cacheControl });
    response.end(JSON.stringify(request.url === '/' ? [item] : item));
  });
  return Object.assign(api, { server, source: listSource(server.url) });
}

async function as(name, loader) {
  const { entries, error } = await visitor.run(name, () => loader.loadCollection({}));
  return error?.code ?? entries[0].data.note;
}

const PRIVATE = ['private', 'no-store', 'private, no-store', 'max-age=60, PRIVATE', 'private="set-cookie"'];

test.each(PRIVATE)('with a cacheKey, a reply that is %s goes only to the same credentials', async (control) => {
  const { pass } = stoppedClock();
  const api = await personalApi(control);
  const options = { headers, cacheKey: 'site', maxAge: 60, retries: 0, cache: mapStorage() };
  const [loader, otherServer] = [1, 2].map(() => toLiveLoader(api.source, options));
  expect([await as('ann', loader), await as('bob', loader), await as('ann', loader)]).toEqual([
    'For ANN',
    'For BOB',
    'For ANN',
  ]);
  expect([api.server.requests.length, await as('cat', otherServer)]).toEqual([2, 'For CAT']);
  expect([...options.cache.values.values()].join().includes('For ')).toBe(!control.includes('no-store'));

  api.status = 503;
  pass(100);
  expect([await as('ann', loader), await as('dan', loader)]).toEqual(['For ANN', 'UNAVAILABLE']);
});

test('a public reply is shared under a cacheKey', async () => {
  const api = await personalApi('public, x-private');
  const loader = toLiveLoader(api.source, { headers, cacheKey: 'site', maxAge: 60 });
  expect([await as('ann', loader), await as('bob', loader)]).toEqual(['For ANN', 'For ANN']);
});

test.each(PRIVATE)('with a custom fetch, a reply that is %s goes to no other call', async (control) => {
  stoppedClock();
  const api = await personalApi(control);
  const cache = mapStorage();
  const loader = toLiveLoader(api.source, { fetch: fetchAsVisitor, maxAge: 60, retries: 0, cache });
  const together = (...names) => Promise.all(names.map((name) => as(name, loader)));
  expect(await together('ann', 'bob')).toEqual(['For ANN', 'For BOB']);
  expect(await together('eve', 'cat')).toEqual(['UNAUTHORIZED', 'For CAT']);
  const byId = ['eve', 'ann'].map((name) => visitor.run(name, () => loader.loadEntry({ filter: { id: '1' } })));
  expect((await Promise.all(byId)).map((entry) => entry?.data.note)).toEqual([undefined, 'For ANN']);
  api.status = 503;
  expect([await as('dan', loader), cache.writes]).toEqual(['UNAVAILABLE', 0]);
});

test('with a custom fetch, calls still share a public reply', async () => {
  const api = await personalApi('max-age=0');
  const loader = toLiveLoader(api.source, { fetch: fetchAsVisitor });
  await Promise.all([as('ann', loader), as('ann', loader)]);
  expect(api.server.requests.length).toBe(1);
});

test('what a source remembers of a private reply is private too', async () => {
  const { server } = await personalApi('no-store');
  const load = ({ remember, uncachedHttp }) =>
    remember('list', async () => [{ id: 1, data: (await uncachedHttp.json('/')).body[0] }]);
  const cache = mapStorage();
  const source = defineSource({ name: 'sdk', url: server.url, load });
  const loader = toLiveLoader(source, { headers, cacheKey: 'site', maxAge: 60, cache });
  expect([await as('ann', loader), await as('bob', loader)]).toEqual(['For ANN', 'For BOB']);
  expect([...cache.values.values()].join()).not.toContain('For ');
});

test('a reply that becomes no-store is taken out of the cache', async () => {
  let control = 'max-age=0';
  const server = await serve((_, response) => response.setHeader('cache-control', control).end('[{"id":1}]'));
  const cache = mapStorage();
  const loader = toLiveLoader(listSource(server.url), { cache });
  await loader.loadCollection({});
  expect(cache.values.size).toBe(1);
  control = 'no-store';
  await loader.loadCollection({});
  expect(cache.values.size).toBe(0);
});

test('`filter` runs for each call, within maxAge and beside another call', async () => {
  const server = await serve((_, response) => response.end('[{"id":"ann","note":"A"},{"id":"bob","note":"B"}]'));
  const loader = toLiveLoader(listSource(server.url), { maxAge: 60, filter: ({ id }) => id === visitor.getStore() });
  expect(await Promise.all([as('ann', loader), as('bob', loader)])).toEqual(['A', 'B']);
  expect([await as('ann', loader), await as('bob', loader), server.requests.length]).toEqual(['A', 'B', 1]);
});

test('a page that changes a URL, Map, Set or Date does not change it for the next', async () => {
  const make = () => ({
    url: new URL('https://example.test/a'),
    map: new Map([['k', { url: new URL('https://example.test/b') }]]),
    set: new Set([new Date(1)]),
    list: [new Date(2)],
  });
  const loader = toLiveLoader(fixedSource([{ id: 'a', data: {} }]), { maxAge: 60, schema: z.any().transform(make) });
  const { data } = await loader.loadEntry({ filter: { id: 'a' } });
  data.url.pathname = '/changed';
  data.map.get('k').url.search = '?changed';
  data.map.set('more', 1);
  for (const date of [...data.set, ...data.list]) date.setTime(9);
  expect((await loader.loadEntry({ filter: { id: 'a' } })).data).toEqual(make());
});
