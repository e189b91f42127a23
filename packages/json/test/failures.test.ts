import { jsonLoader } from '@loadstar/json';
import { liveJsonLoader } from '@loadstar/json/live';
import { describe, expect, test } from 'vitest';
import { posts } from '../../../tests/servers/posts-api.ts';
import { failureOf, loadOnce } from '../../../tests/support/host.ts';
import { serveJson } from '../../../tests/support/serve.ts';

const byPage = { type: 'page', param: 'page' };

async function loaderOf(reply, options = {}, query = '') {
  return jsonLoader({ url: (await serveJson(reply)).url + query, items: 'list', retries: 0, ...options });
}

async function load(reply, options?, query?) {
  const host = await loadOnce(await loaderOf(reply, options, query));
  return { ids: host.ids(), warnings: host.warnings };
}

const fail = async (reply, options?) => failureOf(await loaderOf(reply, options));
const answer = (status, text) => (_url, _request, response) => response.writeHead(status).end(text);

const OUTAGES = [
  { success: false },
  { error: { message: 'Timed out' } },
  { ok: false, message: 'Try later' },
  { status: 'error', message: 'Timed out' },
  { status: 'OVER_QUERY_LIMIT' },
  { status: 'UNKNOWN_ERROR' },
  { status: 'partial' },
  { code: 500, msg: 'Timed out' },
  { errorCode: 'E42' },
  { errors: { query: ['is too slow'] } },
  { errors: [{ message: 'Timed out', path: ['list', 1], locations: [{ line: 1, column: 3 }] }] },
  { id: 'request-1', error: 'Timed out' },
  { meta: { code: 500 } },
  { ResponseStatus: { ErrorCode: 'E42' } },
  { Ack: 'Failure' },
  { timed_out: true },
  { timed_out: false, _shards: { total: 5, successful: 4, failed: 1 } },
  { _clusters: { total: 2, successful: 1, skipped: 1 } },
  { incomplete_results: true },
  { incompleteSearch: true },
  { id: 'search-1', is_partial: true },
  { responseHeader: { status: 0, partialResults: true } },
  { unreachable: ['europe-west1'] },
  { remark: 'runtime error: Query timed out in "query" at line 1 after 26 seconds.' },
  { remark: 'runtime error: Query run out of memory using about 2048 MB of RAM.' },
  { terminated_early: true },
  { responseHeader: { segmentTerminatedEarly: true } },
  { jobComplete: false },
  { queryComplete: false },
  { partialSuccess: true },
  { timeout: true },
];

describe.each(OUTAGES)('%j with status 200', (failure) => {
  test('is an outage on any page, with items or without, and the last complete result is used', async () => {
    const whole = [{ list: posts(2) }, { list: posts(4).slice(2) }];
    let pages: object[] = whole;
    const loader = await loaderOf((url) => pages[url.searchParams.get('page') - 1] ?? {}, { paginate: byPage });
    const host = await loadOnce(loader);
    for (const index of [0, 1]) {
      for (const list of [[{ id: 9 }], [], null, undefined]) {
        pages = whole.with(index, { ...failure, list });
        await host.load(loader);
        expect(host.ids()).toEqual(['1', '2', '3', '4']);
        expect(host.warnings).toEqual([
          expect.stringMatching(/answered with an error.*Using the last complete result/),
        ]);
      }
    }
  });

  test('is an outage around a detail, and around a live entry', async () => {
    let beside = {};
    const { url } = await serveJson(({ pathname }) =>
      pathname === '/' ? [1] : { ...beside, data: { id: 1, title: beside === failure ? 'Half' : 'Whole' } },
    );
    const loader = jsonLoader({ url, detail: { url: '/{id}', item: 'data' }, retries: 0 });
    const host = await loadOnce(loader);
    beside = failure;
    await host.load(loader);
    expect([host.data('1').title, host.warnings]).toEqual(['Whole', [expect.stringContaining('Using the last')]]);

    const live = liveJsonLoader({ url, entryUrl: `${url}/{id}`, entryItem: 'data', retries: 0 });
    expect((await live.loadEntry({ filter: { id: '1' } })).error.code).toMatch(/^(UNAVAILABLE|RATE_LIMITED)$/);
  });
});

test('a partial reply is retried', async () => {
  const replies = [{ list: posts(3) }, { timed_out: true, list: posts(1) }];
  expect(await load(() => replies.pop(), { retries: 1 })).toEqual({ ids: ['1', '2', '3'], warnings: [] });
});

test.each([
  [{ search: { timed_out: true, list: posts(1) } }],
  [{ search: { success: false, list: [] } }],
  [{ message: 'Internal server error', search: { list: [] } }],
  [{ timed_out: true, message: 'No results', search: { list: [] } }],
])('finds the failure on the way to a nested list: %j', async (reply) => {
  expect((await fail(reply, { items: 'search.list' })).code).toBe('UNAVAILABLE');
});

test.each([
  [{ ok: false, error: 'invalid_auth' }, 'UNAUTHORIZED'],
  [{ success: false, message: 'No API key found' }, 'UNAUTHORIZED'],
  [{ status: 'REQUEST_DENIED', list: [] }, 'UNAUTHORIZED'],
  [{ error: { code: 403 } }, 'UNAUTHORIZED'],
  [{ errors: [{ extensions: { code: 'UNAUTHENTICATED' } }], list: posts(1) }, 'UNAUTHORIZED'],
  [{ code: 404 }, 'NOT_FOUND'],
  [{ meta: { code: 400 }, list: [] }, 'INVALID_OPTIONS'],
  [{ errors: [{ message: 'Cannot query field "titel"', locations: [{ line: 1, column: 9 }] }] }, 'INVALID_OPTIONS'],
])('old content does not hide a failure that will not pass: %j', async (failure, code) => {
  let reply: object = { list: posts(2) };
  const loader = await loaderOf(() => reply);
  const host = await loadOnce(loader);
  reply = failure;
  expect((await host.failure(loader)).code).toBe(code);
});

test('a failure on page 2 is not taken for items that are keyed by id', async () => {
  const reply = (url) => (url.searchParams.get('page') === '1' ? posts(1) : { error: { code: 7 }, meta: {} });
  expect((await fail(reply, { items: undefined, paginate: byPage })).message).toContain('answered with an error');
});

test('a rate limit leaves the host alone for its Retry-After', async () => {
  const server = await serveJson({ ok: false, error: 'ratelimited' }, { 'retry-after': '100' });
  for (const path of ['/a', '/b']) {
    expect((await failureOf(jsonLoader({ url: server.url + path }))).code).toBe('RATE_LIMITED');
  }
  expect(server.requests).toHaveLength(1);
});

test.each([
  ['healthy shards', { timed_out: false, _shards: { total: 5, successful: 3, skipped: 2, failed: 0 } }, ''],
  ['no unreachable region', { unreachable: [], incomplete_results: false }, ''],
  ['a search that ran to its end', { terminated_early: false, jobComplete: true, timeout: 30, remark: 'Hello' }, ''],
  ['a status that denies an error', { status: 'NO_ERROR' }, ''],
  ['a message about something', { message: 'Failed payments of May' }, ''],
  ['a build with its jobs', { id: 7, status: 'failed' }, ''],
  ['an area with its towns', { name: 'Bay Area', code: '415' }, ''],
  ['a filter in the query', { status: 'failed' }, '?status=failed'],
  ['a filter in the path', { status: 'incomplete' }, '/tasks/incomplete'],
])('is no failure: %s', async (_, fields, query) => {
  expect(await load({ ...fields, list: posts(1) }, {}, query)).toEqual({ ids: ['1'], warnings: [] });
});

describe('an empty page with a new status', () => {
  const pages =
    (first, last, sizes = [2]) =>
    (url) => {
      const index = url.searchParams.get('page') - 1;
      return index < sizes.length
        ? { ...first, list: posts(3).splice(index * 2, sizes[index]) }
        : { ...last, list: [] };
    };

  test.each([
    [{ status: 'OK' }, { status: 'BACKEND_DOWN' }],
    [{ code: 0 }, { code: -1 }],
    [{ code: 1000 }, { code: 1007 }],
    [{ meta: { response_code: 0 } }, { meta: { response_code: 5 } }],
  ])('is an outage after a full page, and the end after a short one: %j, then %j', async (first, last) => {
    expect((await fail(pages(first, last), { paginate: byPage })).code).toBe('UNAVAILABLE');
    expect(await load(pages(first, last, [2, 1]), { paginate: byPage })).toEqual({
      ids: ['1', '2', '3'],
      warnings: [],
    });
  });

  test.each([
    [{ success: true }, { success: false, message: 'No records found.' }],
    [{}, { error: { code: 7, message: 'No more results' } }],
    [{ code: 200 }, { code: 404, msg: 'Data not found' }],
    [{ status: 'OK' }, { status: 'ZERO_RESULTS' }],
    [{ status: 'OK' }, { status: 'END_OF_LIST' }],
    [{ code: 200 }, { code: 204 }],
    [
      { code: 1000, message: '1 post' },
      { code: 1000, message: '0 posts' },
    ],
  ])('is the end if it says that it is empty: %j, then %j', async (first, last) => {
    expect(await load(pages(first, last), { paginate: byPage })).toEqual({ ids: ['1', '2'], warnings: [] });
  });
});

describe('a reply with nothing in it', () => {
  test.each([
    ['{}', {}, undefined, {}],
    ['{} at `items`', { list: {} }, 'list', {}],
    ['null', null, undefined, {}],
    ['no text', '', undefined, {}],
    ['no text, and no length', answer(200, ''), undefined, {}],
    ['blank JSON Lines', '\n', undefined, { format: 'lines' }],
    ['a 204', answer(204), undefined, {}],
    ['a 204 for JSON Lines', answer(204), undefined, { format: 'lines' }],
    ['a 202 with []', answer(202, '[]'), undefined, {}],
    ['a 202 with a job', answer(202, '{"job":{"id":1}}'), undefined, {}],
    ['a 202 with no text', answer(202, ''), undefined, {}],
  ])('is an error, and the store stays: %s', async (_, nothing, items, options) => {
    let reply: unknown = items ? { list: posts(1) } : '{"id":1}\n{"id":2}';
    const loader = await loaderOf((...request) => (typeof reply === 'function' ? reply(...request) : reply), {
      items,
      ...options,
    });
    const host = await loadOnce(loader);
    reply = nothing;
    expect([(await host.failure(loader)).code, host.ids()[0]]).toEqual(['PARSE_ERROR', '1']);
  });

  test.each([
    ['[]', [], undefined],
    ['[] at `items`', { list: [] }, 'list'],
    ['{} beside a total of 0', { list: {}, total: 0 }, 'list'],
    ['{}, by a function', {}, (reply) => reply.list ?? []],
  ])('is an empty list: %s', async (_, reply, items) => {
    expect((await load(reply, { items })).ids).toEqual([]);
  });

  test.each([
    ['{}', answer(200, '{}')],
    ['null', answer(200, 'null')],
    ['a 202 with []', answer(202, '[]')],
  ])('is an error where a link promised a page: %s', async (_, second) => {
    const reply = (url, request, response) => {
      if (url.search) return second(url, request, response);
      response.setHeader('link', '</?page=2>; rel="next"');
      return posts(2);
    };
    expect((await fail(reply, { items: undefined })).code).toBe('PARSE_ERROR');
  });

  test('is an error where the page before it promised more', async () => {
    const reply = (url) => (url.searchParams.get('page') === '1' ? { list: posts(2), has_more: true } : {});
    expect((await fail(reply, { paginate: byPage })).message).toContain('says that there is more');
  });
});

describe('a blank page after a cursor', () => {
  const byCursor = (path) => ({ type: 'cursor', param: 'cursor', path });
  const then = (first, second) => (url, request, response) =>
    url.search.match(/cursor|page=2/) ? second(url, request, response) : { list: posts(2), ...first };

  test.each([
    ['{}', { next_cursor: 'x' }, byCursor('next_cursor'), answer(200, '{}')],
    ['null', { meta: { next: 'x' } }, byCursor('meta.next'), answer(200, 'null')],
    ['a 204', { nextPageToken: 'x' }, byCursor('nextPageToken'), answer(204)],
    ['{}, for a name of its own', { weiter: 'x' }, byCursor('weiter'), answer(200, '{}')],
    ['{}, for a number', { next_page: 2 }, byPage, answer(200, '{}')],
    ['{}, for a function', { next_cursor: 'x' }, ({ reply }) => reply.next_cursor && '?cursor=x', answer(200, '{}')],
    ['a 204, for a link', { next: '/?page=2' }, { type: 'next', path: 'next' }, answer(204)],
  ])('is an error until `trustReplies`: %s', async (_, first, paginate, second) => {
    const { code, hint } = await fail(then(first, second), { paginate });
    expect([code, hint]).toEqual(['PARSE_ERROR', expect.stringContaining('trustReplies: true')]);
    expect(await load(then(first, second), { paginate, trustReplies: true })).toEqual({
      ids: ['1', '2'],
      warnings: [],
    });
  });

  test.each([
    ['the cursor is the id of an item', {}, { paginate: byCursor('list.-1.id') }],
    ['`items` finds a list in it', { next: 'x' }, { paginate: byCursor('next'), items: (reply) => reply.list ?? [] }],
  ])('is the end if %s', async (_, first, options) => {
    expect(await load(then(first, answer(200, '{}')), options)).toEqual({ ids: ['1', '2'], warnings: [] });
  });
});

describe('trustReplies', () => {
  const list = posts(1);
  test.each([
    ['dead links', { items: list, errors: [{ sys: { id: 'notResolvable' } }] }, { items: 'items' }, ['1']],
    ['a deleted post', { data: list, errors: [{ title: 'Not Found Error' }] }, { items: 'data' }, ['1']],
    ['a report of tests', { success: false, testResults: list }, { items: 'testResults' }, ['1']],
    ['a report of no tests', { success: false, list: [] }, {}, []],
    ['a list of errors', { errors: list }, { items: 'errors' }, ['1']],
    ['a function', { errors: list }, { items: (reply) => reply.errors }, ['1']],
    ['one entry', { title: 'Lint', errors: ['a'] }, { items: (reply) => [reply], id: 'title' }, ['Lint']],
    ['a forbidden field', { list, errors: [{ type: 'FORBIDDEN' }] }, {}, ['1']],
    ['a limit that was asked for', { list, terminated_early: true }, {}, ['1']],
    ['a 204', answer(204), {}, []],
    ['empty JSON Lines', answer(200, ''), { items: undefined, format: 'lines' }, []],
  ])('is the way out that the error names: %s', async (_, reply, options, ids) => {
    expect((await fail(reply, options)).hint).toContain('trustReplies: true');
    const warnings = ids.length > 0 ? [] : ['posts: The collection is empty.'];
    expect(await load(reply, { ...options, trustReplies: true })).toEqual({ ids, warnings });
  });

  test.each([
    [{ errors: [{ message: 'Timed out' }] }, {}, 'UNAVAILABLE'],
    [{ errors: [{ message: 'Timed out' }] }, { items: (reply) => reply.list ?? [] }, 'UNAVAILABLE'],
    [{ error: { code: 7 } }, { items: undefined }, 'UNAVAILABLE'],
    [{ success: false, list: null }, {}, 'UNAVAILABLE'],
    [{}, {}, 'PARSE_ERROR'],
    [answer(202, ''), {}, 'PARSE_ERROR'],
    [{ list, has_more: true }, {}, 'INVALID_OPTIONS'],
  ])('does not excuse %j', async (reply, options, code) => {
    const error = await fail(reply, { ...options, trustReplies: true });
    expect([error.code, error.hint]).toEqual([code, expect.not.stringContaining('trustReplies')]);
  });

  test('holds for a detail and a live entry, and one that is missing stays so', async () => {
    const errors = [{ title: 'Not Found Error' }];
    const replies = { '/': [1], '/1': { data: { id: 1, title: 'A' }, errors }, '/2': { errors } };
    const { url } = await serveJson(({ pathname }) => replies[pathname]);
    const options = { url, detail: { url: '/{id}', item: 'data' }, retries: 0 };
    expect((await failureOf(jsonLoader(options))).hint).toContain('trustReplies: true');
    expect((await loadOnce(jsonLoader({ ...options, trustReplies: true }))).data('1').title).toBe('A');

    const live = liveJsonLoader({ url, entryUrl: `${url}/{id}`, entryItem: 'data', trustReplies: true });
    expect((await live.loadEntry({ filter: { id: '1' } })).data.title).toBe('A');
    expect(await live.loadEntry({ filter: { id: '2' } })).toBeUndefined();
  });
});
