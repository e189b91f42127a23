import { jsonLoader } from '@loadstar/json';
import { liveJsonLoader } from '@loadstar/json/live';
import { expect, test } from 'vitest';
import { posts } from '../../../tests/servers/posts-api.ts';
import { createHost } from '../../../tests/support/host.ts';
import { fakeHost, onVirtualClock } from '../../../tests/support/virtual-time.ts';

const tooMany = () => new Response('', { status: 429 });

/** As Airtable does, it answers five requests a second, and after a sixth nothing for 30 seconds. */
function strictHost() {
  const state = { blockedUntil: 0, refusals: 0 };
  const host = fakeHost((url) => {
    const now = Date.now();
    if (now >= state.blockedUntil && host.times.filter((time) => time > now - 1000).length > 5) {
      state.blockedUntil = now + 30_000;
    }
    if (now < state.blockedUntil) return ++state.refusals && tooMany();
    if (url.pathname.startsWith('/row/')) return { title: 'T' };
    const start = Number(url.searchParams.get('offset')?.slice(3) ?? 0);
    const size = url.pathname === '/few' ? 23 : 400;
    return {
      records: posts(size).slice(start, start + 100),
      offset: start + 100 < size ? `itr${start + 100}` : undefined,
    };
  });
  const load = async (path, options = {}) =>
    (await createHost().load(jsonLoader({ url: host.url + path, ...host.options, ...options }))).ids().length;
  return { state, load };
}

test('`rate` paces the loaders of one host together', async () => {
  const { state, load } = strictHost();
  const sizes = await onVirtualClock(() => Promise.all(['/a', '/b'].map((path) => load(path, { rate: 5 }))));
  expect([sizes, state.refusals]).toEqual([[400, 400], 0]);
});

test('a build waits out a 429 that names no wait', async () => {
  const { state, load } = strictHost();
  expect(await onVirtualClock(() => Promise.all([load('/a'), load('/b')]))).toEqual([400, 400]);
  expect(state.refusals).toBeGreaterThan(0);
});

test('it waits again for as long as the host serves others in between', async () => {
  const { load } = strictHost();
  expect(await onVirtualClock(() => load('/few', { detail: { url: '/row/{id}' } }))).toBe(23);
});

test.each([
  [{}, 60],
  [{ retries: 0 }, 0],
])('a 429 that never ends fails a build: %j, after %i seconds', async (options, seconds) => {
  const host = fakeHost(tooMany);
  const error = await onVirtualClock(() =>
    createHost().failure(jsonLoader({ url: host.url, ...host.options, ...options })),
  );
  expect([error.code, Math.round((host.times.at(-1) - host.times[0]) / 1000)]).toEqual(['RATE_LIMITED', seconds]);
});

test('a visitor waits neither for a 429, nor for a turn beyond `timeout`', async () => {
  const refusing = fakeHost(tooMany);
  const live = liveJsonLoader({ url: refusing.url, ...refusing.options });
  const { error } = await onVirtualClock(() => live.loadCollection({}));
  expect([error.code, refusing.times.length]).toEqual(['RATE_LIMITED', 2]);

  const host = fakeHost((url) => ({ id: url.pathname.slice(1) }));
  const options = { url: host.url, entryUrl: `${host.url}/{id}`, rate: 1, timeout: 3000, retries: 0 };
  const paced = liveJsonLoader({ ...options, ...host.options });
  const results = await onVirtualClock(() =>
    Promise.all(posts(8).map(({ id }) => paced.loadEntry({ filter: { id: String(id) } }))),
  );
  expect(results.map((result) => result.error?.code ?? 'ok').sort()).toEqual([
    ...Array(5).fill('RATE_LIMITED'),
    ...Array(3).fill('ok'),
  ]);
});
