import { defineSource, toLoader } from '@loadstar/core';
import { toLiveLoader } from '@loadstar/core/live';
import { expect, test } from 'vitest';
import { posts } from '../../../tests/servers/posts-api.ts';
import { stoppedClock } from '../../../tests/support/clock.ts';
import { createHost } from '../../../tests/support/host.ts';
import { serve, servePosts } from '../../../tests/support/serve.ts';
import { mapStorage } from '../../../tests/support/virtual-time.ts';
import { listSource } from './source.ts';

const DAY = 86_400;

/** Each gives a function that loads, and then gives the ids, or the code of the error. */
const KINDS = {
  build(source, options) {
    const host = createHost();
    return () =>
      host.load(toLoader(source, { retries: 0, ...options })).then(
        () => host.ids().join(),
        ({ code }) => code,
      );
  },
  live(source, options) {
    const loader = toLiveLoader(source, { retries: 0, cache: mapStorage(), ...options });
    return async () => {
      const { entries, error } = await loader.loadCollection({});
      return error?.code ?? entries.map(({ id }) => id).join();
    };
  },
};

function partsSource(url, names, options?) {
  const loadPart = async (id, { http }) => ({ id, data: (await http.json(`/posts/${id}`)).body });
  return defineSource({ name: 'parts', url, load: ({ parts }) => parts(names, loadPart, options) });
}

test.each([
  ['build', 30 * DAY],
  ['live', DAY],
])('%s: the last result serves for %i seconds, or for maxStale', async (kind, seconds) => {
  const { pass } = stoppedClock();
  const { api, url } = await servePosts(posts(2));
  const [usual, patient] = [{}, { maxStale: Number.POSITIVE_INFINITY }].map((one) => KINDS[kind](listSource(url), one));
  await Promise.all([usual(), patient()]);
  api.fault = () => 503;
  pass(seconds);
  expect(await usual()).toBe('1,2');
  pass(1);
  expect([await usual(), await patient()]).toEqual(['UNAVAILABLE', '1,2']);
});

for (const [kind, loading] of Object.entries(KINDS)) {
  test.each([
    [401, 'UNAVAILABLE'],
    [403, 'UNAVAILABLE'],
    [404, 'UNAVAILABLE'],
    [410, 'UNAVAILABLE'],
    [400, '1,2'],
    ['html', '1,2'],
  ])(`${kind}: after a reply of %s, an outage gives %s`, async (fault, expected) => {
    stoppedClock();
    const { api, url } = await servePosts(posts(2));
    for (const source of [listSource(url), partsSource(url, ['1', '2'])]) {
      const load = loading(source);
      api.fault = () => undefined;
      await load();
      api.fault = ({ pathname }) => pathname !== '/posts/1' && fault;
      await load();
      api.fault = () => 503;
      expect(await load()).toBe(expected);
    }
  });

  test(`${kind}: a part that is withdrawn leaves the others their last result`, async () => {
    stoppedClock();
    const { api, url } = await servePosts(posts(2));
    const load = loading(partsSource(url, ['1', '2']));
    await load();
    api.fault = ({ pathname }) => pathname === '/posts/2' && 410;
    expect(await load()).toBe('NOT_FOUND');
    api.fault = ({ pathname }) => pathname === '/posts/1' && 503;
    expect(await load()).toBe('1,2');
  });
}

test('live: a refusal in the background ends staleWhileRevalidate', async () => {
  const { pass } = stoppedClock();
  const { api, url } = await servePosts(posts(2));
  const load = KINDS.live(listSource(url), { maxAge: 10, staleWhileRevalidate: 3600 });
  await load();
  api.fault = () => 410;
  pass(20);
  expect(await load()).toBe('1,2');
  await expect.poll(load).toBe('NOT_FOUND');
});

test.each([
  [['1', '2', '8'], undefined, undefined, 'NOT_FOUND'],
  [['1', '2', '8'], undefined, 'warn', '1,2'],
  [['1', '2', '8'], true, undefined, '1,2'],
  [['1', '2', '8'], true, 'fail', 'NOT_FOUND'],
  [['1', '8', '9'], true, undefined, 'NOT_FOUND'],
  [['1', '8', '9'], true, 'warn', '1'],
  [['8', '9'], true, 'warn', 'NOT_FOUND'],
])('the parts %j, with discovered: %s and onMissing: %s, give %s', async (names, discovered, onMissing, expected) => {
  const { url } = await servePosts(posts(2));
  expect(await KINDS.build(partsSource(url, names, { discovered }), { onMissing })()).toBe(expected);
});

test('live: what one server has found withdrawn, no other with the same cache brings back', async () => {
  stoppedClock();
  const { api, url } = await servePosts(posts(2));
  const cache = mapStorage();
  const [first, second, third] = [1, 2, 3].map(() => KINDS.live(listSource(url), { cache }));
  await first();
  await second();
  api.fault = () => 410;
  await first();
  api.fault = () => 503;
  expect([await second(), await first(), await third()]).toEqual(['UNAVAILABLE', 'UNAVAILABLE', 'UNAVAILABLE']);
});

test.each([
  [
    'the entry answers 410',
    (api) => (api.fault = ({ pathname }) => pathname === '/posts/2' && 410),
    'entry',
    '1',
    'UNAVAILABLE',
  ],
  ['the list has lost it', (api) => (api.items = posts(1)), 'list', '1', undefined],
  ['the list answers 401', (api) => (api.fault = () => 401), 'list', 'UNAVAILABLE', 'UNAVAILABLE'],
])('live: once %s, an outage serves it neither in the list nor by id', async (_, withdraw, asked, ...expected) => {
  const { pass } = stoppedClock();
  const { api, url } = await servePosts(posts(2));
  const loader = toLiveLoader(listSource(url), { retries: 0 });
  const ask = {
    list: () =>
      loader.loadCollection({}).then(({ entries, error }) => error?.code ?? entries.map(({ id }) => id).join()),
    entry: () => loader.loadEntry({ filter: { id: '2' } }).then((entry) => entry?.error?.code ?? entry?.id),
  };
  expect([await ask.list(), await ask.entry()]).toEqual(['1,2', '2']);
  pass(1);
  withdraw(api);
  await ask[asked]();
  api.fault = () => 503;
  expect(await ask.list()).toBe(expected[0]);
  expect(await ask.entry()).toBe(expected[1]);
});

test.each(['{"error":{"errors":[{"reason":"rateLimitExceeded"}]}}', 'quotaExceeded', 'A secondary rate limit'])(
  'a 403 that says %s is an outage, and voids nothing',
  async (text) => {
    let status = 200;
    const server = await serve((_, response) => response.writeHead(status).end(status === 200 ? '[{"id":1}]' : text));
    const load = KINDS.build(listSource(server.url));
    await load();
    status = 403;
    expect(await load()).toBe('1');
  },
);
