import { inspect } from 'node:util';
import { defineSource, toLoader } from '@loadstar/core';
import { toLiveLoader } from '@loadstar/core/live';
import { z } from 'astro/zod';
import { expect, test } from 'vitest';
import { posts } from '../../../tests/servers/posts-api.ts';
import { allText } from '../../../tests/support/files.ts';
import { failureOf, loadOnce } from '../../../tests/support/host.ts';
import { serve, serveJson, servePosts } from '../../../tests/support/serve.ts';
import { mapStorage } from '../../../tests/support/virtual-time.ts';
import { Secrets } from '../src/remote/credentials/secrets.ts';
import { listSource } from './source.ts';

const SECRET = 'Zq9+very/secret=77';

test('keeps a secret that the server echoes out of the store, the cache and the log', async () => {
  const server = await serveJson((_url, request, response) => {
    response.setHeader('link', `<${request.url}&page=1>; rel="first"`).setHeader('set-cookie', 'session=Zq9cookie');
    return [{ id: 1, self: request.url, seen: request.headers.authorization, topic: 'astronomy' }];
  });
  const url = `${server.url}/?q=astronomy&api_key=${encodeURIComponent(SECRET)}`;
  const loader = toLoader(listSource(url), { maxAge: 60, headers: { authorization: 'Bearer Zq9-header-token' } });
  const host = await loadOnce(loader);
  const expected = { id: 1, self: '/?q=astronomy&api_key=***', seen: 'Bearer ***', topic: 'astronomy' };
  expect(host.data('1')).toEqual(expected);
  expect(host.warnings).toEqual(['posts: The source repeats a credential in 1 entry. It was replaced with ***.']);
  expect(allText(host.cacheDir)).toContain('Bearer');
  expect(allText(host.cacheDir)).not.toContain('Zq9');

  host.entries.clear();
  expect([(await host.load(loader)).data('1'), server.requests.length]).toEqual([expected, 1]);
});

test.each([0, 150, 170, 180, 190])(
  'keeps it out of an error whose preview has %i characters before it',
  async (padding) => {
    const server = await serve((request, response) =>
      response.writeHead(401).end(`${'.'.repeat(padding)} bad: ${request.headers['x-token']}`),
    );
    const error = await failureOf(
      toLoader(listSource(`${server.url.replace('//', '//me:Zq9pw@')}/?k=Zq9`), { headers: { 'x-token': SECRET } }),
    );
    expect(error.code).toBe('UNAUTHORIZED');
    expect(inspect(error, { depth: 9 })).not.toContain('Zq9');
  },
);

test('keeps it out of causes, of option errors, and of a path when it is named in `secrets`', async () => {
  const fetch = (url) => Promise.reject(Object.assign(new Error(`proxy refused ${url}`), { request: { url } }));
  const proxied = await failureOf(
    toLoader(listSource('http://127.0.0.1/botZq9path/?token=Zq9query'), { fetch, retries: 0, secrets: ['Zq9path'] }),
  );
  expect(proxied.message).toBe(
    'http://127.0.0.1/bot***/?token=*** could not be read (proxy refused http://127.0.0.1/bot***/?token=***)',
  );
  const broken = await failureOf(
    toLoader(listSource('http://127.0.0.1/'), { fetch, headers: { authorization: 'Zq9\nsecond line' } }),
  );
  expect(broken.message).toBe('The header "authorization" has a character that HTTP does not allow');
  expect(inspect([proxied, broken], { depth: 9 })).not.toContain('Zq9');
});

test('does not let content that looks like a placeholder become a secret', async () => {
  const title = '\uf8f0authorization.0.0\uf8f0 and \uf8f0';
  const { url } = await servePosts([{ id: 1, title }]);
  const loader = toLoader(listSource(url), { headers: { authorization: 'Bearer Zq9-header-token' } });
  const host = await loadOnce(loader);
  expect((await host.load(loader)).data('1').title).toBe(title);
});

test('lets cacheKey stand in for a key in the query', async () => {
  const { server, url } = await servePosts(posts(1));
  const host = await loadOnce(toLoader(listSource(`${url}?key=first-key-1`), { cacheKey: 'ci' }));
  await host.load(toLoader(listSource(`${url}?key=second-key-2`), { cacheKey: 'ci' }));
  expect(server.requests.map(({ status }) => status)).toEqual([200, 304]);
});

/** A source that posts its `body`, as the JSON loader does. */
function requestSource(origin, { query = '', body, ownHeaders }) {
  const load = async ({ http }) =>
    (await http.json(`${origin}/${query}`, { body, headers: ownHeaders })).body.map((data) => ({ id: data.id, data }));
  return defineSource({ name: 'request', url: `${origin}/${query}`, settings: { body }, load });
}

test.each([
  { query: '?session=2024-spring' },
  { query: '?key=2024-spring' },
  { query: '?code=2024-spring' },
  { query: '?pageToken=2024-spring' },
  { query: '?token_type=2024-spring' },
  { body: { projectKey: '2024-spring' } },
  { body: { variables: { key: '2024-spring' } } },
  { headers: { 'x-space-key': '2024-spring' } },
  { headers: { cookie: 'term=2024-spring' } },
])('a guess leaves content as it is, fresh or replayed, and still hides the value: %j', async (request) => {
  const item = { id: '2024-spring-keynote', text: 'Held in 2024-spring' };
  let status = 200;
  const server = await serve((_, response) => response.writeHead(status).end(JSON.stringify([item])));
  const loader = toLoader(requestSource(server.url, request), { headers: request.headers, retries: 0 });
  const host = await loadOnce(loader);
  expect([host.data(item.id), host.warnings]).toEqual([item, []]);
  status = 503;
  host.entries.clear();
  expect((await host.load(loader)).data(item.id)).toEqual(item);
  expect(host.warnings.join() + allText(host.cacheDir)).not.toContain('2024-spring');
});

test.each([
  ['release-notes-2024', 'release-notes-2024'],
  ['home.hero.Title_v2', 'home.hero.Title_v2'],
  ['my-secret-for-the-site', '***'],
  ['QXZT-4821-PLMW-0937', '***'],
  ['3f2b8c1e-9a4d-4e7b-b6c5-0d1e2f3a4b5c', '***'],
])('with ?key=%s, content has %s', async (key, text) => {
  const server = await serveJson([{ id: 1, text: key }]);
  expect((await loadOnce(toLoader(listSource(`${server.url}/?key=${key}`), {}))).data('1').text).toBe(text);
});

test('an id that holds a credential makes its entry invalid, and is not printed', async () => {
  const server = await serveJson([{ id: 'launch-2024-a' }, { id: 'b', note: 'Of launch-2024' }]);
  const loader = (options?) => toLoader(listSource(server.url), { secrets: ['launch-2024'], ...options });
  expect((await failureOf(loader())).message).toContain('item 1 "***-a"   id   holds a credential');
  const host = await loadOnce(loader({ onInvalid: 'skip' }));
  expect([host.ids(), host.data('b').note, host.warnings.join().includes('launch')]).toEqual([['b'], 'Of ***', false]);
});

test.each([
  ['/?expand=author', {}],
  ['/?with=authors&mode=required', {}],
  ['/?expand=author&q=invalid', { 'x-expand': 'authors' }],
])('the words of %s do not hide those of a report', async (path, headers) => {
  const server = await serveJson([{ id: 1 }]);
  const schema = z.object({ author: z.string(), authors: z.array(z.string()) });
  expect((await failureOf(toLoader(listSource(server.url + path), { schema, headers }))).message).toBe(
    '1 of 1 entry in posts is invalid\n\n  list\n    item 1 "1"   author    is required\n    item 1 "1"   authors   is required\n',
  );
});

test('a plain value that the server repeats stays hidden, and a path keeps its words', async () => {
  const server = await serve((_, response) => response.writeHead(400).end('No such pin: swordfish'));
  const { message } = await failureOf(toLoader(listSource(`${server.url}/authors?expand=author&pin=swordfish`)));
  expect(message).toBe(`${server.url}/authors?expand=***&pin=*** answered 400: "No such pin: ***"`);
});

async function requestsWithOneCacheKey(requestWith, values) {
  const server = await serveJson([]);
  const cache = mapStorage();
  for (const value of values) {
    const { headers, secrets, ...request } = requestWith(value);
    const options = { headers, secrets, cache, cacheKey: 'site', maxAge: 600 };
    await loadOnce(toLoader(requestSource(server.url, request), options));
    await toLiveLoader(requestSource(server.url, request), options).loadCollection({});
  }
  return server.requests.length;
}

test.each([
  [(value) => ({ headers: { 'X-Preview': value } }), ['true', 'false']],
  [(value) => ({ headers: { 'X-Preview': value } }), ['true', undefined]],
  [(value) => ({ headers: { 'X-Preview': value } }), [undefined, 'true']],
  [(value) => ({ headers: { 'X-Tenant': value } }), ['north side', 'south side']],
  [(value) => ({ headers: { cookie: `sid=Zq9-session-1; preview=${value}` } }), ['1', '0']],
  [(value) => ({ query: `?spaceKey=${value}` }), ['DOCS', 'NEWS']],
  [(value) => ({ query: `?key=${value}` }), ['DOCS', 'NEWS']],
  [(value) => ({ query: `?key=${value}` }), ['release-notes-2024', 'release-notes-2025']],
  [(value) => ({ query: `?key=${value}` }), ['spring2024', 'autumn2024']],
  [(value) => ({ body: { projectKey: value } }), ['DOCS-2024', 'NEWS-2024']],
  [(value) => ({ ownHeaders: { 'X-Space-Key': value } }), ['DOCS-2024', 'NEWS-2024']],
])('cacheKey never merges %s for %j', async (requestWith, values) => {
  expect(await requestsWithOneCacheKey(requestWith, [...values, values[1]])).toBe(4);
});

test.each([
  (value) => ({ headers: { authorization: `Bearer ${value}`, 'X-Preview': 'true' } }),
  (value) => ({ headers: { 'X-Api-Key': value } }),
  (value) => ({ headers: { 'PRIVATE-TOKEN': value } }),
  (value) => ({ headers: { 'Ocp-Apim-Subscription-Key': value } }),
  (value) => ({ headers: { cookie: `theme=dark; connect.sid=${value}` } }),
  (value) => ({ headers: { 'X-Custom': `id=7; proof=${value}` }, secrets: [value] }),
  (value) => ({ query: `?spaceKey=DOCS&access_token=${value}` }),
  (value) => ({ query: `?code=${value}`, secrets: [value] }),
  (value) => ({ body: { auth: { password: value } } }),
  (value) => ({ ownHeaders: { authorization: value } }),
])('cacheKey stands in for the credential in %s', async (requestWith) => {
  expect(await requestsWithOneCacheKey(requestWith, ['Zq9-first-value', 'Zq9-second-value'])).toBe(2);
});

test('hides each of many values, the longest first, and gives them back', () => {
  const secrets = new Secrets();
  for (const { id } of posts(100)) secrets.addUrl(new URL(`http://127.0.0.1/?q=topic-${id}`));
  const text = 'topic-1, topic-10, topic-100, topic-1000, topic-, topictopic-7';
  expect(secrets.redact(text)).toBe('***, ***, ***, ***0, topic-, topic***');
  expect([secrets.conceal(text).match(/topic-\d/), secrets.reveal(secrets.conceal(text))]).toEqual([null, text]);
});
