import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { defineSource, LoaderError, toLoader } from '@loadstar/core';
import { z } from 'astro/zod';
import { expect, test, vi } from 'vitest';
import { posts } from '../../../tests/servers/posts-api.ts';
import { stoppedClock } from '../../../tests/support/clock.ts';
import { filesIn } from '../../../tests/support/files.ts';
import { createHost, loadOnce } from '../../../tests/support/host.ts';
import { servePosts } from '../../../tests/support/serve.ts';
import { listSource } from './source.ts';

async function warmed(options = {}) {
  stoppedClock();
  const { api, server, url } = await servePosts(posts(2));
  const loader = (more = {}) => toLoader(listSource(url), { retries: 0, ...options, ...more });
  const host = await loadOnce(loader());
  server.take();
  return { api, server, url, loader, host };
}

function later(seconds) {
  vi.setSystemTime(Date.now() + seconds * 1000);
}

test('uses the last complete result in an outage, gives its age, and needs no store for it', async () => {
  const { api, url, loader, host } = await warmed();
  api.fault = () => 503;
  host.entries.clear();
  later(3 * 3600);
  await host.load(loader());
  expect(host.ids()).toEqual(['1', '2']);
  expect(host.warnings).toEqual([
    `posts: ${url} answered 503: "{"message":"fault 503"}". Using the last complete result, which is 3 hours old.`,
  ]);
});

test('fails in an outage with onError: fail, and past maxStale', async () => {
  const { api, loader, host } = await warmed();
  api.fault = () => 'reset';
  later(100);
  expect((await host.failure(loader({ onError: 'fail' }))).code).toBe('UNAVAILABLE');
  expect((await host.failure(loader({ maxStale: 60 }))).hint).toContain('raise `maxStale`');
  expect((await host.load(loader({ maxStale: 600 }))).ids()).toEqual(['1', '2']);
});

test.each([
  [401, 'UNAUTHORIZED'],
  [403, 'UNAUTHORIZED'],
  [404, 'NOT_FOUND'],
  [400, 'INVALID_OPTIONS'],
  ['html', 'PARSE_ERROR'],
])('does not hide %s behind old content, nor retry it', async (fault, code) => {
  const { api, server, loader, host } = await warmed();
  api.fault = () => fault;
  expect([(await host.failure(loader({ retries: 3 }))).code, server.requests.length]).toEqual([code, 1]);
});

test('asks nothing within maxAge, and revalidates after it', async () => {
  const { server, loader, host } = await warmed({ maxAge: 60 });
  await host.load(loader());
  expect(server.take()).toEqual([]);
  later(61);
  await host.load(loader());
  await host.load(loader());
  expect([server.take().map(({ status }) => status), host.writes]).toEqual([[304], 0]);
});

test('does not let invalid data replace the last good result', async () => {
  const { api, loader, host } = await warmed({ schema: z.object({ title: z.string() }) });
  api.items = [{ id: 1 }];
  await host.failure(loader());
  api.fault = () => 500;
  expect((await host.load(loader())).data('1')).toEqual({ title: 'Post 1' });
});

test.each([
  ['cut short', (text) => text.slice(0, -5)],
  ['altered', (text) => text.replace('Post 1', 'Pest 1')],
  ['emptied', () => ''],
  ['of another format', (text) => text.replace('loadstar 1', 'loadstar 99')],
])('treats a cache that is %s as empty', async (_, damage) => {
  const { server, loader, host } = await warmed({ maxAge: 60 });
  for (const path of filesIn(host.cacheDir)) writeFileSync(path, damage(readFileSync(path, 'utf8')));
  host.entries.clear();
  await host.load(loader());
  expect([host.data('1').title, server.requests.at(-1).status]).toEqual(['Post 1', 200]);
});

test('loads with a cache that is unreachable or cannot be written, and warns once', async () => {
  const refuse = () => Promise.reject(new Error('no connection to redis://app:s3cret@127.0.0.1'));
  const { loader, host } = await warmed({ cache: { getItem: refuse, setItem: refuse, removeItem: refuse } });
  expect(host.ids()).toEqual(['1', '2']);
  expect(host.warnings).toEqual([
    'posts: The cache cannot be used (no connection to redis://***@127.0.0.1), and is treated as empty.',
  ]);

  rmSync(host.cacheDir, { recursive: true, force: true });
  host.write({ cache: 'a file where the folder should be' });
  expect((await host.load(loader({ cache: undefined }))).warnings).toEqual([
    expect.stringContaining('The cache cannot be used'),
  ]);
});

test('does not grow with edits, nor with a token that changes on each run', async () => {
  const { api, loader, host } = await warmed();
  const sizes = [];
  for (let run = 0; run < 8; run++) {
    api.items = [{ id: run }];
    await host.load(loader({ headers: { authorization: `Bearer token-${run >> 1}-${run > 3 ? run : ''}` } }));
    sizes.push(filesIn(host.cacheDir).length);
  }
  expect(sizes).toEqual([5, 5, 7, 7, 9, 9, 9, 9]);
});

test('keeps callers with different credentials apart, unless cacheKey joins them', async () => {
  for (const [cacheKey, requests] of [
    [undefined, 1],
    ['ci', 0],
  ]) {
    const { server, loader, host } = await warmed({
      maxAge: 60,
      cacheKey,
      headers: { authorization: 'Bearer first-token' },
    });
    await host.load(loader({ headers: { authorization: 'Bearer second-token' } }));
    expect(server.requests).toHaveLength(requests);
  }
});

async function withParts() {
  const { api, server, url } = await servePosts(posts(3));
  const loader = (options = {}, names = ['1', '2', '3']) => {
    const load = ({ parts }) =>
      parts(names, async (id, { http }) => ({ id, data: (await http.json(`/posts/${id}`)).body }));
    return toLoader(defineSource({ name: 'parts', url, load }), { retries: 0, ...options });
  };
  return { api, server, loader, host: await loadOnce(loader()) };
}

test('uses the last good copy of only the part that is down', async () => {
  const { api, loader, host } = await withParts();
  api.items = api.items.map(({ id }) => ({ id, title: 'New' }));
  api.fault = (url) => url.pathname === '/posts/2' && 500;
  await host.load(loader());
  expect(host.ids().map((id) => host.data(id).title)).toEqual(['New', 'Post 2', 'New']);
  expect(host.warnings).toEqual([expect.stringContaining('/posts/2 answered 500')]);
});

test('follows onMissing for a part that is gone, and does not bring it back in an outage', async () => {
  const { api, loader, host } = await withParts();
  api.fault = (url) => url.pathname === '/posts/2' && 410;
  expect((await host.failure(loader())).hint).toContain("set onMissing: 'warn'");
  const lenient = () => loader({ onMissing: 'warn' });
  expect((await host.load(lenient())).warnings).toEqual([
    expect.stringMatching(/\/posts\/2 answered 410.*It is left out\.$/),
  ]);
  api.fault = () => 503;
  expect((await host.load(lenient())).ids()).toEqual(['1', '3']);
  api.fault = () => 404;
  expect((await host.failure(lenient())).code).toBe('NOT_FOUND');
});

test('fails when a new part is down, and reports a 401 in one part over an outage in another', async () => {
  const { api, loader, host } = await withParts();
  api.fault = (url) => url.pathname === '/posts/4' && 503;
  expect((await host.failure(loader({}, ['1', '4']))).code).toBe('UNAVAILABLE');
  api.fault = (url) => (url.pathname === '/posts/4' ? 503 : 401);
  expect((await host.failure(loader({}, ['4', '1']))).code).toBe('UNAUTHORIZED');
});

test('bridges an outage of work that does not use the HTTP client', async () => {
  const host = createHost();
  const loader = (sdk) => toLoader(defineSource({ name: 'sdk', load: ({ remember }) => remember('all', sdk) }));
  await host.load(loader(async () => [{ id: 'a', data: { n: 1 } }]));
  host.entries.clear();
  await host.load(
    loader(() => Promise.reject(new LoaderError('UNAVAILABLE', 'The SDK is offline', { hint: 'Wait.' }))),
  );
  expect([host.data('a'), host.warnings]).toEqual([
    { n: 1 },
    [expect.stringContaining('The SDK is offline. Using the last')],
  ]);
});
