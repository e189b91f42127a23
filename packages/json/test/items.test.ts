import { LoaderError } from '@loadstar/core';
import { jsonLoader } from '@loadstar/json';
import { liveJsonLoader } from '@loadstar/json/live';
import { expect, test } from 'vitest';
import { failureOf, loadOnce } from '../../../tests/support/host.ts';
import { serveJson } from '../../../tests/support/serve.ts';

async function load(reply, options = {}, headers = {}) {
  return loadOnce(jsonLoader({ url: (await serveJson(reply, headers)).url, ...options }));
}

async function fail(reply, options = {}) {
  const { url } = await serveJson(reply);
  const error = await failureOf(jsonLoader({ url, retries: 0, ...options }));
  return `${error.code} ${error.message.replaceAll(url, 'URL')} ${error.hint}`;
}

const order = (host) =>
  [...host.entries.values()].sort((a, b) => a.data.sourceIndex - b.data.sourceIndex).map(({ id }) => id);

test('reads id and content from the item before map', async () => {
  const host = await load([{ data: { slug: 'hi' }, content: '# Hi' }], {
    id: 'data.slug',
    map: (item) => item.data,
    content: { markdown: 'content' },
  });
  expect([host.data('hi'), host.html('hi')]).toEqual([{ slug: 'hi', sourceIndex: 0 }, '<h1 id="hi">Hi</h1>']);
});

test.each([
  ['a path', { data: { posts: [{ id: 'b' }, { id: 'a' }] } }, { items: 'data.posts' }, ['b', 'a']],
  [
    'functions',
    {
      rows: [
        [1, 'x'],
        [2, 'y'],
      ],
    },
    { items: (reply) => reply.rows, id: (row) => row[1], map: ([n]) => ({ n }) },
    ['x', 'y'],
  ],
  ['an object keyed by id', '{"10":{},"b":{},"2":{}}', {}, ['10', 'b', '2']],
  ['a keyed object at a path', '{"by":{"9":{"n":"\\"1\\":"},"1":{}}}', { items: 'by' }, ['9', '1']],
  ['the one list', { data: [{ id: 1 }], total: 1 }, {}, ['1']],
  ['the one list, deep down', { data: { posts: [{ id: 1 }] } }, {}, ['1']],
  ['a list beside empty ones', { stories: [{ id: 1 }], rels: [], tags: ['a'] }, {}, ['1']],
  ['a list beside what it includes', { data: [{ id: 1 }], included: [{ id: 2 }], links: [{ rel: 'self' }] }, {}, ['1']],
  ['an empty list beside what it includes', { data: [], included: [{ id: 2 }] }, {}, []],
  ['a reply that says that it has no items', { kind: 'volumes', totalItems: 0 }, {}, []],
  ['a list under a key with a dot', { 'a.b': { 'c.d': [{ id: 1 }] }, n: 1 }, {}, ['1']],
  ['a keyed object whose entries have lists', { a: { tags: [{ id: 1 }] }, b: {} }, {}, ['a', 'b']],
  ['`_id` before `slug`', [{ slug: 'a', _id: 'b' }], {}, ['b']],
  ['`slug` where only some have a `uuid`', [{ slug: 'a', uuid: 'x' }, { slug: 'b' }], {}, ['a', 'b']],
  [
    'percent-encoded ids',
    ['%ce%b1%ce%b2', 'a%20b', '100%', '50%25', 'a%2Fb', '%ff', 'https://example.com/a%20b'].map((id) => ({ id })),
    {},
    ['αβ', 'a b', '100%', '50%25', 'a%2Fb', '%ff', 'https://example.com/a%20b'],
  ],
  [
    'percent-encoded punctuation, but for what no page can be called',
    ['%ce%b1%2c%ce%b2', 'a%26b', '%ce%b1%3f', '%2e%2e', 'a%00', 'a%5cb'].map((id) => ({ id })),
    {},
    ['α,β', 'a&b', 'α%3f', '%2e%2e', 'a%00', 'a%5cb'],
  ],
  ['the list of a page that has an id', { id: 'q1', total: 1, entry: [{ id: 1 }] }, {}, ['1']],
  ['JSON Lines', '{"id":"b"}\r\n\r\n{"id":"a"}\r\n', {}, ['b', 'a']],
  ['one line of JSON Lines', '{"id":"b"}\n', { format: 'lines' }, ['b']],
  [
    'exact ids',
    '[{"id":0},{"id":"007"},{"id":9007199254740993},{"id":-9007199254740995}]',
    {},
    ['0', '007', '9007199254740993', '-9007199254740995'],
  ],
])('reads %s, in the order of the source', async (_, reply, options, ids) => {
  expect(order(await load(reply, options))).toEqual(ids);
});

test('takes no other list for one that the URL names, and that is null', async () => {
  const { url } = await serveJson({ posts: null, tags: [{ id: 1 }] });
  expect((await failureOf(jsonLoader({ url: `${url}/posts` }))).hint).toContain("set items: 'tags'");
});

test('keeps the digits of a large integer in data, and leaves other numbers alone', async () => {
  const host = await load(
    '[{"id":1,"big":9007199254740993,"safe":9007199254740991,"real":0.30000000000000004,"huge":1e21}]',
  );
  expect(host.data('1')).toEqual({
    id: 1,
    big: '9007199254740993',
    safe: 9007199254740991,
    real: 0.30000000000000004,
    huge: 1e21,
    sourceIndex: 0,
  });
});

const text = '[{"id":"café","price":"5 €"}]';
const legacy = Buffer.from(text.replace('€', '\x80'), 'latin1');

test.each([
  ['a UTF-8 BOM', Buffer.from(`\ufeff${text}`), 'charset=iso-8859-1'],
  ['UTF-16LE', Buffer.from(`\ufeff${text}`, 'utf16le'), ''],
  ['UTF-16BE', Buffer.from(`\ufeff${text}`, 'utf16le').swap16(), 'charset=utf-8'],
  ['UTF-16 with no mark', Buffer.from(text, 'utf16le').swap16(), 'charset=utf-16be'],
  ['Windows-1252', legacy, 'charset="Windows-1252"'],
  ['Latin-9', Buffer.from(text.replace('€', '\xa4'), 'latin1'), 'charset=iso-8859-15'],
  ['an unknown charset', Buffer.from(text), 'charset=utf8mb4'],
])('reads %s as it reads UTF-8', async (_, bytes, charset) => {
  const host = await load(bytes, {}, { 'content-type': `application/json; ${charset}` });
  expect([host.data('café').price, host.warnings]).toEqual(['5 €', []]);
});

test('bytes that are not UTF-8 are an error, until `charset` settles it', async () => {
  await expect(load(legacy)).rejects.toMatchObject({
    message: expect.stringContaining('is not valid UTF-8'),
    hint: expect.stringContaining('`charset`'),
  });
  const host = await load(legacy, { charset: 'windows-1252' });
  expect([host.data('café').price, host.warnings]).toEqual(['5 €', []]);
});

test.each([
  ['<!doctype html><title>Sign in</title>', {}, 'PARSE_ERROR URL/ is HTML or XML, not JSON, titled "Sign in"'],
  ['', {}, 'PARSE_ERROR URL/ is empty'],
  ['[\n{"id":1},\n{"id":NaN}]', {}, 'is not valid JSON at line 3. Unexpected text, at "NaN}]"'],
  ['[\n{"id":1},\n]', {}, 'is not valid JSON at line 2. Unexpected text, at ", ]"'],
  ['[\n{"id":1},\n{"id":2,}\n]', {}, 'PARSE_ERROR URL/ is not valid JSON at line 3'],
  ['{"id":1}\n{"id":2}\n{"id"', {}, 'PARSE_ERROR URL/ ends at line 3'],
  [
    { data: { articles: [] } },
    { items: 'data.posts' },
    'URL/ has at "data.posts" nothing. The reply is {"data":{"articles":[]}}',
  ],
  [{ data: { posts: [{ id: 1 }] } }, { items: 'posts' }, "set items: 'data.posts'"],
  [{ posts: [{ id: 1 }], tags: [{ id: 2 }], n: 1 }, {}, "set items: 'posts' or items: 'tags'"],
  [{ results: [], tags: [{ id: 2 }] }, {}, "set items: 'results' or items: 'tags'"],
  [{ posts: [], tags: [{ id: 2 }] }, {}, "set items: 'posts' or items: 'tags'"],
  [{ id: 1, title: 'A', tags: [{ id: 2 }] }, {}, "If those are the entries, set items: 'tags'"],
  [{ data: null }, { items: 'data' }, 'has at "data" null, not a list'],
  [{ message: 'Maintenance' }, {}, 'URL/ is {"message":"Maintenance"}, not a list'],
  [{ error: { code: 7 } }, {}, 'URL/ answered with an error: {"code":7}'],
  [
    { data: { posts: [] }, errors: [{ message: 'Timed out' }] },
    { items: 'data.posts' },
    'answered with an error: [{"message":"Timed out"}]',
  ],
  [[{ id: 1, slug: 'a' }, { slug: 'b' }], {}, 'item 2   id   is missing in {"slug":"b"}'],
  [
    [
      { name: 'A', kind: 'x', sku: 1 },
      { name: 'B', kind: 'x', sku: 2 },
    ],
    {},
    "set id: 'sku', or one of 'name'.",
  ],
  [
    [
      { a: 1, b: 1 },
      { a: 1, b: 2 },
      { a: 2, b: 1 },
    ],
    {},
    'No field tells them apart',
  ],
  [[{ node: { id: 'a' } }], {}, "set id: 'node.id'"],
  [[{ id: 1 }], { paginate: () => ({ body: new FormData() }) }, 'returned a body that cannot be sent'],
  [[{ id: { $oid: 1 } }], {}, 'id   is {"$oid":1}, not a string or an exact number'],
  ['{"id":1}\n\n{"id":1}', {}, 'DUPLICATE_ID 1 of 2 entries in posts is invalid\n\n  URL/\n    line 3 "1"'],
  [[{ id: 1 }, null], {}, 'item 2   is null, not an object'],
  [[{ id: 1, body: { rendered: 'a' } }], { content: { html: 'body' } }, 'body   is {"rendered":"a"}, not text'],
  [[{ id: 1 }], { map: (item) => item.data.title }, '"1"   map   failed: Cannot read'],
])('says what was there: %j', async (reply, options, message) => {
  expect(await fail(reply, options)).toContain(message);
});

test('lets an item have no content, but fails when none has any, unless a function finds it', async () => {
  const options = { content: { markdown: 'body' } };
  expect((await load([{ id: 1, body: null }, { id: 2 }], options)).warnings).toEqual([]);
  expect(await fail([{ id: 1, text: 'a' }], options)).toContain(
    'has content at "body". The first is {"id":1,"text":"a"}',
  );
  expect((await load([{ id: 1 }], { content: { markdown: (item) => item.body } })).ids()).toEqual(['1']);
});

test('joins a list of URLs in order, and fails for one that is gone until `onMissing` allows it', async () => {
  const server = await serveJson((url, _, response) =>
    url.pathname === '/gone' ? response.writeHead(404).end() : [{ id: url.pathname }],
  );
  const url = ['/z', '/gone', '/a'].map((path) => new URL(path, server.url));
  expect((await failureOf(jsonLoader({ url }))).code).toBe('NOT_FOUND');
  const host = await loadOnce(jsonLoader({ url, onMissing: 'warn' }));
  expect([order(host), host.warnings]).toEqual([
    ['/z', '/a'],
    [`posts: ${server.url}/gone answered 404. It is left out.`],
  ]);
});

test.each([
  [{ url: undefined }, 'option "url" is required'],
  [{ url: 'example.com/posts' }, 'option "url" is wrong: expected a URL that starts with http'],
  [{ item: 'data' }, 'unknown option "item" (did you mean "items"?)'],
  [{ paginate: { type: 'page' } }, 'option "paginate.param" is required'],
  [{ paginate: { type: 'page', param: 'p', size: 1 } }, 'unknown option "paginate.size"'],
  [{ content: { markdown: 'a', html: 'b' } }, 'expected one of markdown, html and mdx'],
  ...[new FormData(), new Blob(['a']), new Map(), new Uint8Array(1)].map((body) => [
    { body },
    'option "body" is wrong',
  ]),
  [{ entryUrl: 'https://{id}.example.com/' }, 'option "entryUrl" is wrong'],
  [{ entryUrl: 'https://example.com/posts/:id' }, 'option "entryUrl" is wrong'],
])('names a wrong option: %j', (options, message) => {
  expect(() => jsonLoader({ url: 'https://example.com', ...options })).toThrow(message);
});

test('live: a URL that the environment lacks fails each request, and not the build', async () => {
  expect((await liveJsonLoader({ url: undefined }).loadCollection({})).error.message).toBe(
    'The json loader: option "url" is required',
  );
  expect(() => liveJsonLoader({ url: undefined, mapp: 1 })).toThrow('unknown option "mapp"');
});

test.each([
  ['the item', { id: 7, title: 'A' }, {}],
  ['the envelope of the list', { data: { id: 7, title: 'A' }, meta: {} }, { items: 'data' }],
  ['a search', [{ id: 70 }, { id: 7, title: 'A' }], {}],
  ['an envelope of its own', { post: { id: 7, title: 'A' } }, { items: 'posts', entryItem: 'post' }],
  ['a record of a keyed object', { title: 'A' }, {}],
  ['such a record with a list', { title: 'A', tags: [{ id: 1 }] }, {}],
  ['an envelope that no option names', { post: { id: 7, title: 'A' }, ok: true }, {}],
  ['a search that no option names', { results: [{ id: 70 }, { id: 7, title: 'A' }], took: 3 }, {}],
])('live: entryUrl may answer with %s', async (_, reply, options) => {
  const server = await serveJson(reply);
  const loader = liveJsonLoader({
    url: server.url,
    entryUrl: `${server.url}/one?slug={id}`,
    map: ({ title }) => ({ title }),
    ...options,
  });
  expect(await loader.loadEntry({ filter: { id: '7' } })).toMatchObject({ id: '7', data: { title: 'A' } });
  expect(server.requests.map(({ url }) => url)).toEqual(['/one?slug=7']);
});

test.each([
  [[]],
  [{}],
  [null],
  [{ data: null }],
  [{ error: 'Not found' }],
  [{ success: false, message: 'No records found', data: [] }],
])('live: %j from entryUrl is a missing entry', async (reply) => {
  const { url } = await serveJson(reply);
  expect(
    await liveJsonLoader({ url, items: 'data', entryUrl: `${url}/{id}` }).loadEntry({ filter: { id: '7' } }),
  ).toBeUndefined();
});

test.each([{ results: [], count: 0 }, { data: [{ id: 70 }], meta: {} }, { data: null }])(
  'live: %j from entryUrl is a missing entry, with no `items` too',
  async (reply) => {
    const { url } = await serveJson(reply);
    expect(await liveJsonLoader({ url, entryUrl: `${url}/{id}` }).loadEntry({ filter: { id: '7' } })).toBeUndefined();
  },
);

test.each([
  [true, ({ t }) => ({ t }), true],
  ['yes', async ({ t }) => ({ t }), true],
  [1, ({ t, hidden }) => ({ t, draft: hidden }), true],
  [true, (item) => delete item.draft && item, true],
  [true, ({ t }) => ({ t, draft: false }), false],
  [false, ({ t }) => ({ t }), undefined],
])('an item with draft: %j stays what it is, unless `map` says otherwise: %s', async (draft, map, expected) => {
  const { url } = await serveJson([{ id: 1, draft, t: 'x' }]);
  expect((await loadOnce(jsonLoader({ url, map }))).data('1').draft).toBe(expected);
  const live = liveJsonLoader({ url, map });
  expect((await live.loadCollection({})).entries).toHaveLength(expected ? 0 : 1);
  expect((await live.loadEntry({ filter: { id: '1' } }))?.id).toBe(expected ? undefined : '1');
});

test.each([
  ['a full disk', Object.assign(new Error('No space left'), { code: 'ENOSPC' }), 'No space left'],
  ['an outage', new LoaderError('UNAVAILABLE', 'The other API is down', { hint: 'Wait.' }), 'The other API is down'],
])('%s in `map` or `content` is no fault of an entry, so `onInvalid` does not skip it', async (_, error, message) => {
  const reject = () => Promise.reject(error);
  expect(await fail([{ id: 1 }], { map: reject, onInvalid: 'skip' })).toContain(message);
  expect(await fail([{ id: 1 }], { content: { markdown: reject }, onInvalid: 'skip' })).toContain(message);
});
