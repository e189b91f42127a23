import { toLiveLoader } from '@loadstar/core/live';
import { expect, test } from 'vitest';
import { stoppedClock } from '../../../tests/support/clock.ts';
import { serve } from '../../../tests/support/serve.ts';
import { mapStorage } from '../../../tests/support/virtual-time.ts';
import { listSource } from './source.ts';

/** An API that gives any id by itself, and lists only some. */
async function hidingApi(options = {}) {
  const api = { listed: ['a', 'b'], status: 200 };
  const server = await serve(({ url }, response) => {
    const body = url === '/' ? api.listed.map((id) => ({ id })) : { id: url.split('/').at(-1) };
    response.writeHead(api.status).end(JSON.stringify(body));
  });
  const listIds = async ({ http }) => (await http.json('/')).body.map(({ id }) => id);
  const create = () => toLiveLoader({ ...listSource(`${server.url}/`), listIds }, { retries: 0, ...options });
  const loader = create();
  const find = async (id, from = loader) => {
    const entry = await from.loadEntry({ filter: { id } });
    return entry?.error?.code ?? entry?.id;
  };
  const requests = () => server.take().map(({ url }) => url);
  return { api, create, loader, find, requests, ...stoppedClock() };
}

test('serves only listed ids: a known one costs one request, and unknown ones share a reading of the list', async () => {
  const { find, requests, pass } = await hidingApi();
  expect([await find('a'), requests()]).toEqual(['a', ['/', '/posts/a']]);
  pass(1);
  expect([await find('b'), await find('hidden'), requests()]).toEqual(['b', undefined, ['/posts/b']]);
  pass(10);
  await Promise.all(['w', 'x', 'y'].map((id) => find(id)));
  pass(1);
  expect([await find('z'), requests()]).toEqual([undefined, ['/']]);
});

test('finds a new entry within ten seconds, or as soon as a list has shown it, and hides one within a minute', async () => {
  const { api, loader, find, requests, pass } = await hidingApi();
  await find('a');
  api.listed = ['a', 'c'];
  pass(10);
  expect(await find('c')).toBe('c');

  api.listed = ['a', 'd'];
  pass(1);
  await loader.loadCollection({});
  requests();
  expect([await find('d'), await find('c'), requests()]).toEqual(['d', undefined, ['/posts/d']]);

  api.listed = [];
  pass(60);
  expect(await find('a')).toBeUndefined();
});

test('in an outage, another server knows the ids from the stored list', async () => {
  const { api, create, loader, find, pass } = await hidingApi({ cache: mapStorage() });
  await loader.loadCollection({});
  await find('a');
  api.status = 503;
  pass(3600);
  const other = create();
  expect([await find('a', other), await find('hidden', other)]).toEqual(['a', undefined]);
});

test.each([503, 400])('while the list answers %i, unknown ids do not each have it read', async (status) => {
  const { api, find, requests, pass } = await hidingApi();
  await find('a');
  api.status = status;
  pass(100);
  requests();
  for (const id of ['x', 'y', 'z']) await find(id);
  expect(requests()).toEqual(['/']);
});
