import { liveJsonLoader } from '@loadstar/json/live';
import { expect, test } from 'vitest';
import { serveJson } from '../../../tests/support/serve.ts';

/** Every list has the post 1 alone. An address with a 1 or a 2 as its id has that post. */
async function loaderOf(list, entry, options = {}) {
  const server = await serveJson(({ pathname, searchParams }) => {
    const id = searchParams.get('id') ?? /\/([12])(\.json)?$/.exec(pathname)?.[1];
    return id ? { id, slug: `post-${id}` } : [{ id: 1 }];
  });
  const url = [list].flat().map((path) => server.url + path);
  const loader = liveJsonLoader({ url, entryUrl: server.url + entry, ...options });
  return { server, get: (id) => loader.loadEntry({ filter: { id } }) };
}

test.each([
  ['a query', '/posts?status=published', '/posts/{id}', {}],
  ['another value', '/posts?status=published', '/posts/{id}?status=any', {}],
  ['fewer values', '/posts?status=published', '/posts/{id}?status=published&status=draft', {}],
  ['a filter among paging', '/posts?page=1&filter[size]=4', '/posts/{id}', {}],
  ['a key that is no credential', '/posts?spaceKey=PUBLIC', '/posts/{id}', {}],
  ['a date', '/posts?after=2024-01-02', '/posts/{id}', {}],
  ['a longer path', '/posts/published', '/posts/{id}', {}],
  ['another path', '/users/7/posts', '/posts/{id}', {}],
  ['a body', '/posts', '/posts/{id}', { body: { published: true } }],
  ['a method', '/posts', '/posts/{id}', { method: 'POST' }],
  ['a function in `items`', '/posts', '/posts/{id}', { items: (reply) => reply.filter(Boolean) }],
  ['the query of each URL', ['/posts?tag=a', '/posts?tag=b'], '/posts/{id}', {}],
])('serves only listed ids where the list selects by %s, until `unlisted` is set', async (_, list, entry, options) => {
  const { get } = await loaderOf(list, entry, options);
  expect([(await get('1')).id, await get('2')]).toEqual(['1', undefined]);
  const open = await loaderOf(list, entry, { ...options, unlisted: true });
  expect([(await open.get('2')).id, open.server.requests.length]).toEqual(['2', 1]);
});

test.each([
  ['nothing', '/posts/', '/posts/{id}', {}],
  ['an extension', '/posts.json', '/posts/{id}.json', {}],
  ['the id', '/posts?status=published', '/posts?id={id}&status=published', {}],
  ['paging', '/posts?_page=1&per_page=5&page[size]=5&$top=5&limit=all', '/posts/{id}', {}],
  ["the `paginate`'s parameter", '/posts?seite=1', '/posts/{id}', { paginate: { type: 'page', param: 'seite' } }],
  ['sorting', '/posts?sort=-date&orderBy=date&_order=asc&sort[0]=id', '/posts/{id}', {}],
  ['fields', '/posts?fields=id,title&populate=*', '/posts/{id}', {}],
  ['a credential', '/posts?api_key=a-long-test-key-1', '/posts/{id}', {}],
  ['the query of one URL of two', ['/posts?tag=a', '/posts'], '/posts/{id}', {}],
])('does not read a list that differs from entryUrl by %s', async (_, list, entry, options) => {
  const { server, get } = await loaderOf(list, entry, options);
  expect([(await get('2')).id, server.requests.length]).toEqual(['2', 1]);
});

test('reads the list once for many ids, and none of its details', async () => {
  const { server, get } = await loaderOf('/posts?status=published', '/posts/{id}', { detail: { url: '/posts/{id}' } });
  for (const id of ['2', 'a', 'b', '1']) await get(id);
  expect(server.requests.map(({ url }) => url)).toEqual(['/posts?status=published', '/posts/1']);
});

test('names the way out when only the details have the ids', async () => {
  const options = { id: 'slug', detail: { url: '/posts/{id}' } };
  const { get } = await loaderOf('/posts?status=published', '/posts/{id}', options);
  expect((await get('post-1')).error.hint).toContain('unlisted: true');
});
