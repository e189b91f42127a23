import { jsonLoader } from '@loadstar/json';
import { liveJsonLoader } from '@loadstar/json/live';
import { expect, test } from 'vitest';
import { etagOf, playFault } from '../../../tests/servers/posts-api.ts';
import { failureOf, loadOnce } from '../../../tests/support/host.ts';
import { serveJson } from '../../../tests/support/serve.ts';

/** `/posts` lists summaries, and `/posts/:id` has `{ data }`. A reply in `instead` takes the place of either. */
async function serveBlog(count = 3) {
  const blog = {
    posts: Array.from({ length: count }, (_, index) => ({
      id: index + 1,
      updated: 'monday',
      body: `# Post ${index + 1}`,
    })),
    instead: {} as Record<string, unknown>,
  };
  const server = await serveJson(async ({ pathname }, request, response) => {
    const given = blog.instead[pathname];
    const own = typeof given === 'function' ? await given(response) : given;
    if (typeof own === 'number') return playFault(own, response);
    if (own !== undefined) return own;
    const post = blog.posts.find(({ id }) => pathname === `/posts/${id}`);
    if (!post && pathname !== '/posts') return playFault(404, response);
    const reply = post
      ? { data: { title: 'Full', slug: `post-${post.id}`, body: post.body } }
      : blog.posts.map(({ id, updated }) => ({ id, updated, title: 'Short' }));
    const etag = etagOf(JSON.stringify(reply));
    response.setHeader('etag', etag);
    return request.headers['if-none-match'] === etag ? response.writeHead(304).end() : reply;
  });
  const detail = { url: `${server.url}/posts/{id}`, item: 'data' };
  const options = { url: `${server.url}/posts`, detail, content: { markdown: 'body' }, retries: 0 };
  const asked = () =>
    server
      .take()
      .map(({ url, status }) => `${url} ${status}`)
      .sort();
  return { blog, server, options, detail, asked };
}

test('merges the detail over the item, before id, map and content', async () => {
  const { options } = await serveBlog();
  const host = await loadOnce(
    jsonLoader({ ...options, id: 'slug', map: ({ title, updated }) => ({ title, updated }) }),
  );
  expect([host.ids(), host.warnings]).toEqual([['post-1', 'post-2', 'post-3'], []]);
  expect(host.data('post-2')).toEqual({ title: 'Full', updated: 'monday', sourceIndex: 1 });
  expect(host.html('post-2')).toBe('<h1 id="post-2">Post 2</h1>');
});

test.each([
  ['bare ids', [2, '1'], '/posts/{id}', {}],
  ['a function', [{ id: 2 }, { id: 1 }], ({ id }) => `posts/${id}#top`, {}],
  ['a path to a link', [2, 1].map((id) => ({ id, links: { self: `/posts/${id}` } })), 'links.self', {}],
  ['a path in a pattern', [2, 1].map((id) => ({ id, post: { number: id } })), '/posts/{post.number}', {}],
  ['the `id` option', [{ number: 2 }, { number: 1 }], '/posts/{id}', { id: 'number' }],
  ['the keys of an object', '{"2":{},"1":{}}', '/posts/{id}', {}],
])('finds the details by %s', async (_, list, url, more) => {
  const { blog, options } = await serveBlog();
  blog.instead['/posts'] = list;
  const host = await loadOnce(jsonLoader({ ...options, ...more, detail: { url, item: 'data' } }));
  expect([host.data('2').slug, host.data('1').slug, host.data('1').sourceIndex]).toEqual(['post-2', 'post-1', 1]);
});

test('requests a shared detail once, and none for null', async () => {
  const { options, asked } = await serveBlog();
  const detail = { url: ({ id }) => (id === 3 ? null : '/posts/1'), item: 'data' };
  const host = await loadOnce(jsonLoader({ ...options, detail }));
  expect(host.ids().map((id) => host.data(id).title)).toEqual(['Full', 'Full', 'Short']);
  expect(asked()).toEqual(['/posts 200', '/posts/1 200']);
});

test('has six details in flight at once', async () => {
  const { blog, options } = await serveBlog(6);
  const all = Promise.withResolvers();
  let waiting = 0;
  // None is answered until all have come.
  for (const { id } of blog.posts) blog.instead[`/posts/${id}`] = () => (++waiting === 6 ? all.resolve() : all.promise);
  expect((await loadOnce(jsonLoader(options))).ids()).toHaveLength(6);
});

test('retries a detail, and revalidates each one', async () => {
  const { blog, options, asked } = await serveBlog(2);
  const faults = [503];
  blog.instead['/posts/2'] = () => faults.pop();
  const loader = jsonLoader({ ...options, retries: 1 });
  const host = await loadOnce(loader);
  expect(asked()).toEqual(['/posts 200', '/posts/1 200', '/posts/2 200', '/posts/2 503']);
  blog.posts[0].body = 'Edited';
  await host.load(loader);
  expect([asked(), host.html('1'), host.writes]).toEqual([
    ['/posts 304', '/posts/1 200', '/posts/2 304'],
    '<p>Edited</p>',
    1,
  ]);
});

test('`version` saves the request while it is unchanged', async () => {
  const { blog, options, detail, asked } = await serveBlog();
  const loader = jsonLoader({ ...options, detail: { ...detail, version: 'updated' } });
  const host = await loadOnce(loader);
  asked();
  await host.load(loader);
  expect([asked(), host.writes]).toEqual([['/posts 304'], 0]);
  Object.assign(blog.posts[1], { updated: 'tuesday', body: 'Edited' });
  blog.posts[2].updated = null;
  await host.load(loader);
  expect([asked(), host.html('2')]).toEqual([['/posts 200', '/posts/2 200', '/posts/3 304'], '<p>Edited</p>']);
});

test('warns of a `version` that no item has', async () => {
  const { options, detail } = await serveBlog(1);
  expect((await loadOnce(jsonLoader({ ...options, detail: { ...detail, version: 'updated_at' } }))).warnings).toEqual([
    expect.stringContaining('has a "detail.version" at "updated_at"'),
  ]);
});

test('a detail that is down uses its own last copy, and is asked for again although its version is then the same', async () => {
  const { blog, options, detail } = await serveBlog(2);
  const loader = jsonLoader({ ...options, detail: { ...detail, version: 'updated' } });
  const host = await loadOnce(loader);
  for (const post of blog.posts) Object.assign(post, { updated: 'tuesday', body: 'Edited' });
  blog.instead['/posts/2'] = 500;
  await host.load(loader);
  expect([host.data('1').body, host.data('2').body]).toEqual(['Edited', '# Post 2']);
  expect(host.warnings).toEqual([expect.stringMatching(/posts\/2 answered 500.*Using the last complete result/)]);
  blog.instead = {};
  expect((await host.load(loader)).data('2').body).toBe('Edited');
});

test('while the list is down, the last load is replayed and no detail is requested', async () => {
  const { blog, options, asked } = await serveBlog();
  const host = await loadOnce(jsonLoader(options));
  asked();
  blog.instead['/posts'] = 503;
  host.entries.clear();
  expect([(await host.load(jsonLoader(options))).data('3').title, asked()]).toEqual(['Full', ['/posts 503']]);
});

test.each([404, 410, null, { data: null }, { success: false, message: 'Not found' }, { error: 'No such post' }, [[]]])(
  'a detail that answers %j is gone, by onMissing',
  async (reply) => {
    const { blog, options } = await serveBlog();
    blog.instead['/posts/2'] = Array.isArray(reply) ? [] : reply;
    const host = await loadOnce(jsonLoader(options));
    expect([host.ids(), host.warnings]).toEqual([['1', '3'], [expect.stringMatching(/posts\/2 .* It is left out/)]]);
    expect((await failureOf(jsonLoader({ ...options, onMissing: 'fail' }))).code).toBe('NOT_FOUND');
  },
);

test('fails when most details are gone, until `onMissing` allows it', async () => {
  const { blog, options } = await serveBlog();
  blog.instead = { '/posts/2': 404, '/posts/3': 404 };
  expect((await failureOf(jsonLoader(options))).hint).toContain("onMissing: 'warn'");
  expect((await loadOnce(jsonLoader({ ...options, onMissing: 'warn' }))).ids()).toEqual(['1']);
});

test.each([
  [{}, 'INVALID_ENTRY'],
  ['', 'PARSE_ERROR'],
  [(response) => response.writeHead(202).end('{"state":"queued"}'), 'PARSE_ERROR'],
  [{ timed_out: true, body: 'Half' }, 'UNAVAILABLE'],
  [{ id: 2, timed_out: true, partial: true }, 'UNAVAILABLE'],
  [{ name: 'Two', incomplete_results: true }, 'UNAVAILABLE'],
  [{ id: 2, meta: { isPartial: true } }, 'UNAVAILABLE'],
  [{ status: 'OVER_QUERY_LIMIT' }, 'RATE_LIMITED'],
])('does not publish a summary whose detail is %j', async (reply, code) => {
  const { blog, options, detail } = await serveBlog(2);
  blog.instead['/posts/2'] = reply;
  expect((await failureOf(jsonLoader({ ...options, content: undefined, detail: { url: detail.url } }))).code).toBe(
    code,
  );
});

test.each([
  [{ '/posts/2': { data: {} } }, 'detail.item   is {}. If a detail may be empty'],
  [{ '/posts/2': { post: {} } }, 'detail.item   finds nothing in {"post":{}}'],
  [{ '/posts/2': { data: [1] } }, 'detail.item   is [1], not an object of fields'],
  [{ '/posts/2': { success: false, message: 'Timed out', data: null } }, '/posts/2 answered with an error'],
  [{ '/posts/2': { status: 500, error: 'Timed out' } }, '/posts/2 answered with an error'],
  [{ '/posts/2': '<title>Sign in</title>' }, '/posts/2 is HTML or XML, not JSON'],
  [{ '/posts/2': 401 }, '/posts/2 answered 401'],
  [{ '/posts': [1, { name: 'a' }] }, 'detail.url   has no text or number for {id} in {"name":"a"}'],
  [{ '/posts': [1, '..'] }, 'detail.url   cannot have ".." as its {id}'],
  [{ '/posts': [1, null] }, 'item 2   is null, not an object or an id'],
])('says what was there: %j', async (instead, message) => {
  const { blog, options } = await serveBlog();
  blog.instead = instead;
  expect((await failureOf(jsonLoader(options))).message).toContain(message);
});

test.each([{ error: 'Tests did not pass', body: 'Log' }, { id: 1, timed_out: true }, {}])(
  'a detail may itself have a status of "failed", and %j',
  async (fields) => {
    const { blog, options, detail } = await serveBlog(1);
    blog.instead['/posts/1'] = { status: 'failed', ...fields };
    const host = await loadOnce(jsonLoader({ ...options, content: undefined, detail: { url: detail.url } }));
    expect([host.data('1').status, host.warnings]).toEqual(['failed', []]);
  },
);

test('an id stays one segment of the path', async () => {
  const { blog, options, asked } = await serveBlog();
  blog.instead['/posts'] = [1, 'a/b?c#d'];
  await loadOnce(jsonLoader(options));
  expect(asked()).toEqual(['/posts 200', '/posts/1 200', '/posts/a%2Fb%3Fc%23d 404']);
});

test.each(['link', 'redirect'])('a %s to another origin needs `origins`, and gets no headers', async (way) => {
  const { blog, server, options } = await serveBlog(2);
  const other = await serveJson({ data: { title: 'Other' } });
  blog.instead['/posts/2'] = (response) => response.writeHead(302, { location: other.url }).end();
  const url = ({ id }) => (id === 2 && way === 'link' ? other.url : `/posts/${id}`);
  const given = { ...options, detail: { url, item: 'data' }, headers: { 'x-api-key': 'a-long-test-key' } };

  const error = await failureOf(jsonLoader(given));
  expect([error.code, error.message]).toEqual(['DISALLOWED', expect.stringContaining(`"origins" lacks ${other.url}`)]);
  const skipping = jsonLoader({ ...given, onInvalid: 'skip' });
  const host = await loadOnce(skipping);
  expect([host.ids(), other.requests]).toEqual([['1'], []]);

  expect((await loadOnce(jsonLoader({ ...given, origins: [other.url] }))).data('2').title).toBe('Other');
  expect(other.requests.map(({ headers }) => headers['x-api-key'])).toEqual([undefined]);
  await server.close();
  host.entries.clear();
  expect((await host.load(skipping)).ids()).toEqual(['1']);
});

test('images are relative to the detail, and a function in `content` may be async', async () => {
  const { blog, server, options } = await serveBlog(1);
  blog.posts[0].body = '![A](a.png)';
  const host = await loadOnce(jsonLoader({ ...options, content: { markdown: async ({ body }) => body } }));
  expect(host.html('1')).toContain(`src="${server.url}/posts/a.png"`);
  const rejecting = { markdown: () => Promise.reject(new Error('no text')) };
  expect((await failureOf(jsonLoader({ ...options, content: rejecting }))).message).toContain(
    'content   failed: no text',
  );
});

test('live: one entry costs the list and one detail, and equals that of the collection', async () => {
  const { blog, options, asked } = await serveBlog();
  blog.instead['/posts/1'] = 404;
  const loader = liveJsonLoader(options);
  const entry = await loader.loadEntry({ filter: { id: '2' } });
  expect(asked()).toEqual(['/posts 200', '/posts/2 200']);
  expect(await loader.loadEntry({ filter: { id: '9' } })).toBeUndefined();
  expect(asked()).toEqual(['/posts 200']);
  expect(await loader.loadEntry({ filter: { id: '1' } })).toBeUndefined();

  const [first] = (await loader.loadCollection({})).entries;
  expect([entry.data.title, entry.data, entry.rendered]).toEqual(['Full', first.data, first.rendered]);
  blog.instead['/posts/2'] = 503;
  expect((await loader.loadEntry({ filter: { id: '2' } })).data).toEqual(entry.data);
});

test('live: finds an id that only the details have', async () => {
  const { options } = await serveBlog();
  const entry = await liveJsonLoader({ ...options, id: 'slug' }).loadEntry({ filter: { id: 'post-3' } });
  expect(entry).toMatchObject({ id: 'post-3', data: { sourceIndex: 2 } });
});

test.each([
  ['the detail itself', '/posts/{id}', ['/posts/2 200']],
  ['a summary', '/summaries/{id}', ['/posts/2 200', '/summaries/2 200']],
])('live: an entryUrl that gives %s spares the list', async (_, path, requests) => {
  const { blog, server, options, asked } = await serveBlog();
  blog.instead['/summaries/2'] = { id: 2 };
  const entry = await liveJsonLoader({ ...options, entryUrl: server.url + path, unlisted: true }).loadEntry({
    filter: { id: '2' },
  });
  expect([entry.data.title, asked()]).toEqual(['Full', requests]);
});

test.each([
  [{ detail: {} }, 'option "detail.url" is required'],
  [{ detail: { url: 'https://example.com/posts/:id' } }, 'expected a URL with {id} in it'],
  [{ detail: { url: '/{id}', items: 'data' } }, 'unknown option "detail.items"'],
  [{ origins: ['https://example.com/posts'] }, 'expected an origin with no path'],
])('names a wrong option: %j', (options, message) => {
  expect(() => jsonLoader({ url: 'https://example.com', ...options })).toThrow(message);
});
