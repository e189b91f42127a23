import { jsonLoader } from '@loadstar/json';
import { expect, test } from 'vitest';
import { bodyOf } from '../../../tests/servers/listen.ts';
import { posts, postsApi } from '../../../tests/servers/posts-api.ts';
import { createHost, failureOf, loadOnce } from '../../../tests/support/host.ts';
import { serve, serveJson, servePosts } from '../../../tests/support/serve.ts';

const FIVE = ['1', '2', '3', '4', '5'];
const byPage = { type: 'page', param: 'page' };
const pageOf = (url, size = 2) =>
  posts(5)
    .slice((url.searchParams.get('page') - 1) * size)
    .slice(0, size);

test.each([
  ['an empty list', () => []],
  ['a 404', (response) => response.writeHead(404).end()],
  ['a 400', (response) => response.writeHead(400).end('{"code":"rest_post_invalid_page_number"}')],
  ['a 204', (response) => response.writeHead(204).end()],
  ['null', () => null],
])('with no total, pages until %s, and does so again from the cache', async (_, pastTheEnd) => {
  const server = await serveJson((url, _request, response) =>
    pageOf(url).length ? pageOf(url) : pastTheEnd(response),
  );
  const loader = jsonLoader({ url: server.url, paginate: byPage, retries: 0 });
  const host = await loadOnce(loader);
  expect([host.ids(), host.warnings, server.requests.length]).toEqual([FIVE, [], 4]);
  await server.close();
  host.entries.clear();
  expect((await host.load(loader)).ids()).toEqual(FIVE);
});

test.each([
  ['a count of each page', (url) => ({ data: pageOf(url), count: pageOf(url).length })],
  ['a total that is no count at all', (url) => ({ data: pageOf(url), total: 3 })],
  [
    'a page that a filter emptied',
    (url) => ({ data: { 1: posts(2), 2: [], 3: posts(5).slice(2) }[url.searchParams.get('page')], pages: 3 }),
  ],
])('is not stopped early by %s', async (_, reply) => {
  const { url } = await serveJson(reply);
  expect((await loadOnce(jsonLoader({ url, items: 'data', paginate: byPage }))).ids()).toEqual(FIVE);
});

test('starts at the page that the URL gives, and keeps the spelling of other parameters', async () => {
  const server = await serveJson((url) =>
    posts(5)
      .slice(url.searchParams.get('p') * 3)
      .slice(0, 3),
  );
  expect(
    (
      await loadOnce(jsonLoader({ url: `${server.url}/?p=0&f=a,b%20c&flag`, paginate: { type: 'page', param: 'p' } }))
    ).ids(),
  ).toEqual(FIVE);
  expect(server.requests[1].url).toBe('/?p=1&f=a,b%20c&flag');
});

test.each([undefined, byPage])(
  'fetches pages concurrently when the total is known, and none past the end: %j',
  async (paginate) => {
    const api = postsApi(posts(20));
    const six = Promise.withResolvers();
    let [open, most] = [0, 0];
    const server = await serve(async (request, response) => {
      most = Math.max(most, ++open);
      if (open === 6) six.resolve();
      // No page after the first is answered until six are asked for at once.
      if (server.requests.length > 1) await six.promise;
      open--;
      api.handler(request, response);
    });
    const loader = jsonLoader({ url: `${server.url}/posts`, paginate });
    const host = await loadOnce(loader);
    expect([most, server.take().length, host.data('20').sourceIndex]).toEqual([6, 10, 19]);
    await host.load(loader);
    expect([server.take().map(({ status }) => status), host.writes]).toEqual([Array(10).fill(304), 0]);
  },
);

test('pages a GraphQL connection by a cursor in the body', async () => {
  const server = await serveJson(async (_url, request) => {
    const { after = 0, first } = JSON.parse(await bodyOf(request)).variables;
    const end = Number(after) + first;
    return {
      data: {
        posts: { nodes: posts(5).slice(after, end), pageInfo: { endCursor: String(end), hasNextPage: end < 5 } },
      },
    };
  });
  const paginate = { type: 'cursor', param: 'variables.after', path: 'data.posts.pageInfo.endCursor' };
  const host = await loadOnce(
    jsonLoader({ url: server.url, body: { query: '…', variables: { first: 2 } }, items: 'data.posts.nodes', paginate }),
  );
  expect([host.ids(), server.requests.map(({ method }) => method)]).toEqual([FIVE, ['POST', 'POST', 'POST']]);
});

test('pages by a function, and by a key with a dot in it', async () => {
  const { url } = await serveJson((address) => ({
    value: pageOf(address),
    '@odata.nextLink': pageOf(address).length === 2 ? `?page=${+address.searchParams.get('page') + 1}` : null,
  }));
  const byFunction = ({ items, url: current, page }) => {
    current.searchParams.set('page', page + 1);
    return items.length === 2 && current;
  };
  for (const paginate of [byFunction, { type: 'next', path: '@odata.nextLink' }]) {
    expect((await loadOnce(jsonLoader({ url: `${url}?page=1`, items: 'value', paginate }))).ids()).toEqual(FIVE);
  }
});

test('follows a sound link beside a malformed one, and ends a loop', async () => {
  const server = await serveJson((url, _, response) => {
    response.setHeader('link', `garbage;;, </${url.pathname === '/a' ? 'b' : 'a'}>; rel="next"`);
    return [{ id: url.pathname }];
  });
  expect((await loadOnce(jsonLoader({ url: `${server.url}/a` }))).ids()).toEqual(['/a', '/b']);
});

test.each([
  [{ has_more: true }, 'says that there is more'],
  [{ meta: { pagination: { total: 9 } } }, 'says that there are 9 items, but paging ended after 1'],
  [{ total_pages: 3 }, 'says that there are 3 pages'],
  [{ links: { next: '/2' } }, 'has a "next" that was not followed'],
])('fails for %j without `paginate`, unless that is false', async (signs, message) => {
  const { url } = await serveJson({ data: posts(1), ...signs });
  expect((await failureOf(jsonLoader({ url, items: 'data' }))).message).toContain(message);
  expect((await loadOnce(jsonLoader({ url, items: 'data', paginate: false }))).warnings).toEqual([]);
});

test.each([
  [{ type: 'page', param: 'misspelt' }],
  [{ type: 'cursor', param: 'after', path: 'misspelt' }],
  [{ type: 'cursor', param: 'misspelt', path: 'cursor' }],
])('fails when %j leads nowhere although there is more', async (paginate) => {
  const { url } = await serveJson({ data: posts(2), has_more: true, cursor: 'abc' });
  const { code, message } = await failureOf(jsonLoader({ url, items: 'data', paginate }));
  expect([code, message]).toEqual(['INVALID_OPTIONS', expect.stringContaining('says that there is more')]);
});

test('refuses a list past maxPages, and takes one of just that many', async () => {
  const { url } = await serveJson((address) => pageOf(address));
  expect((await failureOf(jsonLoader({ url, paginate: byPage, maxPages: 2 }))).message).toContain(
    'is past maxPages (2 pages)',
  );
  expect((await loadOnce(jsonLoader({ url, paginate: byPage, maxPages: 3 }))).ids()).toEqual(FIVE);
});

test('keeps the last complete list when page 2 fails', async () => {
  const { api, url } = await servePosts(posts(5));
  const loader = jsonLoader({ url, retries: 0 });
  const host = await loadOnce(loader);
  api.items = [{ id: 'new' }, ...posts(5)];
  api.fault = (address) => address.searchParams.get('page') === '2' && 500;
  expect((await host.load(loader)).ids()).toEqual(FIVE);
});

test.each([undefined, byPage])(
  'fails on a 404 in the middle of a list, even in one URL of several: %j',
  async (paginate) => {
    const { api, url } = await servePosts(posts(5));
    const other = await serveJson([]);
    api.fault = (address) => address.searchParams.get('page') === '2' && 404;
    expect((await failureOf(jsonLoader({ url: [url, other.url], paginate }))).code).toBe('NOT_FOUND');
  },
);

test.each([false, true])('finds an item that was added after a full last page (bare 304: %s)', async (bare304) => {
  const { api, url } = await servePosts(posts(4));
  api.bare304 = bare304;
  const host = await loadOnce(jsonLoader({ url }));
  api.items = posts(5);
  expect((await host.load(jsonLoader({ url }))).ids()).toEqual(FIVE);
});

test('reads again when an item is deleted between two pages, so that none slips through', async () => {
  const { api, server, url } = await servePosts(posts(5));
  api.fault = () => {
    if (server.requests.length === 2) api.items.shift();
  };
  expect((await createHost().load(jsonLoader({ url, concurrency: 1 }))).ids()).toEqual(['2', '3', '4', '5']);
});

test('calls a list that never holds still an outage', async () => {
  const { api, url } = await servePosts(posts(5));
  api.fault = () => void api.items.unshift({ id: `new ${api.items.length}` });
  const error = await failureOf(jsonLoader({ url }));
  expect([error.code, error.message]).toEqual(['UNAVAILABLE', expect.stringContaining('changed while it was read')]);
});
