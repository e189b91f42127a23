import { jsonLoader } from '@loadstar/json';
import { describe, expect, test } from 'vitest';
import { LIST_APIS, listHandler } from '../../../tests/servers/list-apis.ts';
import { posts } from '../../../tests/servers/posts-api.ts';
import { failureOf, loadOnce } from '../../../tests/support/host.ts';
import { serve, serveJson } from '../../../tests/support/serve.ts';

const idsUpTo = (count) => posts(count).map(({ id }) => String(id));
const byPage = { type: 'page', param: 'page' };

const errorOf = (loading) =>
  loading.then(
    () => Promise.reject(new Error('The load was expected to fail')),
    (error) => error,
  );

async function load(options) {
  const host = await loadOnce(jsonLoader({ retries: 0, ...options }));
  return { ids: [...host.entries.keys()], warnings: host.warnings };
}

/** Loads with no `paginate`, and gives the one that the log prints, evaluated. */
async function discovered(options, ids = idsUpTo(7)) {
  const host = await loadOnce(jsonLoader({ retries: 0, ...options }));
  expect([[...host.entries.keys()], host.warnings]).toEqual([ids, []]);
  const [, code] = /set paginate: (.*)$/m.exec(host.infos.join('\n'));
  return new Function(`return ${code}`)();
}

const loadReply = async (reply, options = {}, query = '', headers = {}) =>
  load({ url: (await serveJson(reply, headers)).url + query, items: 'list', ...options });

describe.each(Object.entries(LIST_APIS))('%s', (_, api) => {
  test('loads whole with no `paginate`, and with the one in the log; a last and an only page load', async () => {
    const all = posts(7);
    const server = await serve(listHandler(api, all));
    const options = { url: server.url + api.path, ...api.options };
    const paginate = await discovered(options);
    expect(await load({ ...options, paginate: false })).toEqual({ ids: idsUpTo(3), warnings: [] });

    let last: object | undefined;
    const noteLast = async (url, init) => {
      const response = await fetch(url, init);
      if ((await response.clone().text()).includes('Post 7')) last = { url, body: JSON.parse(init.body) ?? undefined };
      return response;
    };
    expect(await load({ ...options, paginate, fetch: noteLast })).toEqual({ ids: idsUpTo(7), warnings: [] });
    expect(await load({ ...options, ...last })).toEqual({ ids: ['7'], warnings: [] });

    // A full last page, a full only page, and a short only page.
    for (const count of [6, 3, 2]) {
      all.length = count;
      expect(await load({ ...options, paginate })).toEqual({ ids: idsUpTo(count), warnings: [] });
      expect(await load(options)).toEqual({ ids: idsUpTo(count), warnings: [] });
    }
  });

  test('needs no `items`, unless a function unwraps them', async () => {
    const { url } = await serve(listHandler(api, posts(7)));
    const items = typeof api.options.items === 'function' ? api.options.items : undefined;
    expect(await load({ url: url + api.path, ...api.options, items })).toEqual({ ids: idsUpTo(7), warnings: [] });
  });
});

describe('an API that nobody has listed', () => {
  const cursorApi =
    (param, reply) =>
    ({ get, after, header }) =>
      reply(after(get(param)), header);
  test.each([
    [
      'a token in an envelope',
      '',
      cursorApi('PageMarker', ({ list, next }) => ({ list, Paging: { NextPageMarker: next } })),
    ],
    ['a continuation', '', cursorApi('continuationToken', ({ list, next }) => ({ list, continuationToken: next }))],
    ['a bare cursor', '', cursorApi('cursor', ({ list, next }) => ({ list, cursor: next }))],
    [
      'a cursor in a header',
      '',
      cursorApi('cursor', ({ list, next = '' }, header) => header('X-Next-Cursor', next) && { list }),
    ],
    [
      'a list of links',
      '',
      ({ get, at, link }) => {
        const { list, more, end } = at(get('from'));
        return {
          list,
          links: [{ rel: 'self', href: '/' }, ...(more ? [{ rel: 'next', href: link('from', end) }] : [])],
        };
      },
    ],
    [
      'an envelope whose key has a dot and a quote',
      '',
      ({ get, at, link }) => {
        const { list, more, end } = at(get('from'));
        return { list, "api's.links": { next: more ? link('from', end) : null } };
      },
    ],
    ['a total named after the list', '', ({ get, page }) => ({ list: page(get('page')).list, list_count: 7 })],
    [
      'a next offset',
      '',
      ({ get, at }) => ({ list: at(get('skip')).list, nextSkip: at(get('skip')).more ? at(get('skip')).end : null }),
    ],
    [
      'a next page that counts from 0',
      '?limit=3',
      ({ get, page }) => {
        const { list, more, page: next } = page(+(get('page') ?? 0) + 1);
        return { list, next_page: more ? next : null };
      },
    ],
    [
      'a cursor on each item',
      '',
      cursorApi('after', ({ list, more, token }) => ({
        list: list.map((item) => ({ ...item, cursor: token })),
        hasNextPage: more,
      })),
    ],
    [
      'a filter that looks like a cursor',
      '?after=2024-01-02',
      ({ get, page }) => ({ list: page(get('page')).list, total: 7 }),
    ],
    [
      'the number of another page',
      '',
      ({ get, page }) => ({ list: page(get('page')).list, total: 7, links: { last: { page: 3, limit: 3 } } }),
    ],
    [
      'a list of links with other keys',
      '',
      ({ get, at, link }) => {
        const { list, more, end } = at(get('from'));
        return { list, link: more ? [{ relation: 'next', url: link('from', end) }] : undefined };
      },
    ],
    [
      'names in a namespace',
      '',
      ({ get, page }) => {
        const { list, more, page: number } = page(get('page'));
        return { list, 'hydra:view': { '@id': '/', 'hydra:next': more ? `/?page=${number + 1}` : undefined } };
      },
    ],
    ['a total in a namespace', '', ({ get, page }) => ({ list: page(get('page')).list, 'os:totalResults': 7 })],
    ...[0, 1].map((start) => [
      `a flag alone, and pages that count from ${start}`,
      '',
      ({ get, at }) => {
        const { list, more } = at(((get('page') ?? start) - start) * 3);
        return { list, has_more: more };
      },
    ]),
    [
      'a total alone, and pages that count from 0',
      '',
      ({ get, at }) => ({ list: at((get('page') ?? 0) * 3).list, total: 7 }),
    ],
    ['hits', '', ({ get, page }) => ({ list: page(get('page')).list, meta: { hits: 7 } })],
    [
      'a cursor that is an object',
      '',
      cursorApi('lastEvaluatedKey', ({ list, next }) => ({ list, lastEvaluatedKey: next && { id: next } })),
    ],
    [
      'a continuation in a header',
      '',
      cursorApi(
        'continuationToken',
        ({ list, next = '' }, header) => header('x-ms-continuationtoken', next) && { list },
      ),
    ],
    [
      'a cursor on every page, and a plain flag',
      '',
      cursorApi('cursor', ({ list, token, more }) => ({ list, next_cursor: token, moreResult: more })),
    ],
    [
      'a new cursor past the end',
      '',
      ({ get, at }) => {
        const { list, offset, more } = at(get('cursor'));
        return { list, cursor: `${offset + 3}`, next: more };
      },
    ],
    [
      'a limit that is exceeded',
      '',
      ({ get, at }) => ({ list: at(get('resultOffset')).list, exceededTransferLimit: at(get('resultOffset')).more }),
    ],
    [
      'an estimate',
      '?limit=3',
      ({ get, at }) => ({ list: at(get('offset')).list, estimatedTotalHits: 40 + +(get('offset') ?? 0) }),
    ],
  ])('is read in full, and again by what the log prints: %s', async (_, query, answer) => {
    const options = { url: (await serve(listHandler({ path: '', answer }, posts(7)))).url + query, items: 'list' };
    const paginate = await discovered(options);
    expect(await load({ ...options, paginate })).toEqual({ ids: idsUpTo(7), warnings: [] });
  });

  test.each([
    ['a full page', '?per_page=3', ({ get, page }) => ({ list: page(get('page')).list })],
    ['a full page by limit', '?limit=3', ({ get, at }) => ({ list: at(get('offset')).list })],
    ['a family of parameters', '?page[size]=3', ({ get, page }) => ({ list: page(get('page[number]')).list })],
    ['rows', '?rows=3', ({ get, at }) => ({ list: at(get('start')).list })],
    ['take', '?take=3', ({ get, at }) => ({ list: at(get('skip')).list })],
    ['OData', '?$top=3', ({ get, at }) => ({ list: at(get('$skip')).list })],
  ])('a page that is merely full is read on: %s', async (_, query, answer) => {
    const options = { url: (await serve(listHandler({ path: '', answer }, posts(7)))).url + query, items: 'list' };
    const paginate = await discovered(options);
    expect(await load({ ...options, paginate })).toEqual({ ids: idsUpTo(7), warnings: [] });
  });
});

test('a reply that is a pair of counts and items is read in full, and again by what the log prints', async () => {
  const answer = ({ get, page }) => [{ page: page(get('page')).page, pages: 3, total: 7 }, page(get('page')).list];
  const options = { url: (await serve(listHandler({ path: '', answer }, posts(7)))).url, items: '1' };
  const paginate = await discovered(options);
  expect(await load({ ...options, paginate })).toEqual({ ids: idsUpTo(7), warnings: [] });
});

test('fails when the server ignores the function in `paginate`', async () => {
  const loading = loadReply({ list: posts(2) }, { paginate: () => '?from=abc' }, '', { 'x-ms-continuation': 'abc' });
  await expect(loading).rejects.toThrow('repeats it');
});

test.each([
  [{ more: true }, 'says that there is more'],
  [{ has_more: 1 }, 'says that there is more'],
  [{ has_more: 'true' }, 'says that there is more'],
  [{ isLast: false }, 'says that there is more'],
  [{ hasMorePosts: true }, 'says that there is more'],
  [{ truncated: true }, 'says that there is more'],
  [{ has_more_images: false, total: 9 }, 'there are 9 items'],
  [{ done: false, nextRecordsUrl: '/2' }, 'has a "nextRecordsUrl"'],
  [{ list: [], next_cursor: 'abc' }, 'has a "next_cursor"'],
  [{ list: [], total: 9 }, 'there are 9 items'],
  [{ total: 9, limit: 2, currency: 'usd' }, 'there are 9 items'],
  [{ total_count: 9, currency: 'usd' }, 'there are 9 items'],
  [{ list: posts(20), total: 90, currency: 'usd' }, 'there are 90 items'],
  [{ meta: { pageInfo: { hasNextPage: true } } }, 'says that there is more'],
  [{ listConnection: { totalCount: 9, pageInfo: { hasNextPage: true } } }, 'says that there is more'],
])('fails for %j', async (fields, message) => {
  await expect(loadReply({ list: posts(2), ...fields })).rejects.toThrow(message);
});

test.each([{ done: false }, { has_more_comments: true }, { more_info: true }, { totalSize: 48213 }])(
  'only warns of a field that may be about something else: %j',
  async (fields) => {
    expect(await loadReply({ posts: posts(2), ...fields }, { items: 'posts' })).toEqual({
      ids: ['1', '2'],
      warnings: [expect.stringContaining('To read only this one, set paginate: false')],
    });
  },
);

test('a list that grows past its first page fails, and the store stays', async () => {
  let reply = { list: posts(2), has_more: false };
  const loader = jsonLoader({ url: (await serveJson(() => reply)).url, items: 'list' });
  const host = await loadOnce(loader);
  reply = { list: posts(3).slice(1), has_more: true };
  expect([(await host.failure(loader)).code, host.ids()]).toEqual(['INVALID_OPTIONS', ['1', '2']]);
});

test('fails when the `Link` headers end before the total', async () => {
  const reply = (url, _, response) => {
    if (!url.search) response.setHeader('link', '</?page=2>; rel="next"');
    return { total_count: 5000, list: [{ id: url.search }] };
  };
  const { message, hint } = await errorOf(loadReply(reply));
  expect(message).toContain('there are 5000 items, but paging ended after 2');
  expect(hint).toContain('split it into several URLs');
});

test('fails when pages count from 0, and the first was skipped', async () => {
  const reply = (url) => ({ total: 5, list: posts(5).splice(url.searchParams.get('page') * 2, 2) });
  expect((await errorOf(loadReply(reply, { paginate: byPage }))).hint).toContain('`start: 0`');
  expect((await loadReply(reply, { paginate: { ...byPage, start: 0 } })).ids).toEqual(idsUpTo(5));
});

test.each([byPage, { type: 'next', path: 'next' }])(
  'a total that counts hidden items fails until `total` is false: %j',
  async (paginate) => {
    const reply = (url) =>
      [
        { total: 4, list: posts(2), next: '/?page=2' },
        { total: 4, list: [{ id: 3 }] },
      ][(url.searchParams.get('page') ?? 1) - 1] ?? { total: 4, list: [] };
    expect((await errorOf(loadReply(reply, { paginate }))).hint).toContain('`total: false`');
    expect(await loadReply(reply, { paginate: { ...paginate, total: false } })).toEqual({
      ids: idsUpTo(3),
      warnings: [],
    });
  },
);

test('a list that is read from its second page on ends at a 400', async () => {
  const { path, ...api } = LIST_APIS.WordPress;
  const { url } = await serve(listHandler({ path, ...api }, posts(7)));
  expect(await load({ url: `${url}?page=2`, paginate: byPage })).toEqual({ ids: ['4', '5', '6', '7'], warnings: [] });
});

test.each([100, 1000])(
  'exactly %i items are all there is, and only a `paginate` that is ignored warns',
  async (count) => {
    const warningsOf = async (options) => (await loadReply(posts(count), { items: undefined, ...options })).warnings;
    expect(await warningsOf({})).toEqual([]);
    expect(await warningsOf({ paginate: byPage })).toEqual([expect.stringContaining('?page=2 repeats it')]);
    expect(await warningsOf({ paginate: false })).toEqual([]);
  },
);

test.each([
  ['a total that is reached', { total: 2 }, '?limit=2'],
  ['an empty next link', { next: null }, '?limit=2'],
  ['a flag', { has_more: false, cursor: 'abc' }, '?limit=2'],
  ['a plain flag beside a token', { moreResult: false, nextPageToken: 'abc' }, ''],
  ['a good report', { meta: { code: 200 }, status: { error_code: 0 }, timed_out: false, hits: 90 }, ''],
  ['a bare flag beside a token', { more: false, next_cursor: 'abc' }, ''],
  ['a flag as a number, and the number of the last page', { has_more: 0, cursor: 'abc', last: 1 }, ''],
  ['a link to itself', { next: '/?page=1' }, '?page=1'],
  ['an estimate beside a short page', { estimatedTotalHits: 3 }, '?limit=5'],
  ['a short page with a cursor', { cursor: 'abc' }, '?limit=5'],
  [
    'fields that only sound like paging',
    { next_update: '2024-01-02', total_views: 900, offset: 0, timezone_offset: 'Z' },
    '',
  ],
  ['counts of what is there', { size: 2, rows: 2, num: 614 }, ''],
  ['a time zone and a filter', { offset: '+01:00', after: '2024-01-02' }, ''],
  ["another list's signs", { tags: { nodes: [], totalCount: 9, pageInfo: { hasNextPage: true } } }, ''],
  ['a connection whose name sounds like paging', { pages: { nodes: [], pageInfo: { hasNextPage: true } } }, ''],
  ['a connection with edges', { links: { edges: [], totalCount: 9, pageInfo: { hasNextPage: true } } }, ''],
  ['a connection with no list', { comments: { totalCount: 9, pageInfo: { hasNextPage: true } } }, ''],
  ['a collection', { pageCollection: { total: 9, items: [] } }, ''],
  ['a price', { total: 4999, currency: 'usd' }, ''],
  ['a price with its parts', { subtotal: 4000, tax: 999, total: 4999 }, ''],
  ['a price among other facts', { meta: { total: '4999', currencyCode: 'EUR' } }, ''],
  ["another object's counts", { owner: { total: 90, followers_count: 12 } }, ''],
  ['empty error fields', { error: null, errors: {}, err: { code: 0, message: 'fine' }, errmsg: 'ok', status: 200 }, ''],
])('a complete list gives no warning: %s', async (_, fields, query) => {
  const headers = { 'x-ratelimit-total': 500, 'x-total-time': 31, 'content-range': 'bytes 0-40/41' };
  expect(await loadReply({ list: posts(2), ...fields }, {}, query, headers)).toEqual({ ids: ['1', '2'], warnings: [] });
});

test('neither the fields of an entry nor the items that `items` leaves out are a sign of more', async () => {
  const entry = { id: 1, total: 90, next: '/2', status: 'failed' };
  expect(await loadReply(entry, { items: (reply) => [reply] })).toEqual({ ids: ['1'], warnings: [] });
  const items = (reply) => reply.list.filter(({ id }) => id > 2);
  expect(await loadReply({ list: posts(3), total: 3 }, { items })).toEqual({ ids: ['3'], warnings: [] });
});

test('a sign that equals one of the bare ids is still a sign', async () => {
  const options = { id: (id) => id, map: (id) => ({ id }) };
  await expect(loadReply({ list: [9, 8], total: 9 }, options)).rejects.toThrow('9 items');
});

test('says when the query itself must change', async () => {
  const reply = { list: posts(1), pageInfo: { hasNextPage: true, endCursor: 'a' } };
  const { hint } = await errorOf(loadReply(reply, { body: { query: '{ posts { id } }' } }));
  expect(hint).toMatch(/needs a variable in the query/);
});

test('a bare 304 is enough where no header is about paging', async () => {
  const server = await serveJson(
    (_, request, response) => (request.headers['if-none-match'] ? response.writeHead(304).end() : posts(2)),
    { etag: '"1"', 'x-account-id': 7, 'x-nextjs-cache': 'HIT' },
  );
  const loader = jsonLoader({ url: server.url });
  await (await loadOnce(loader)).load(loader);
  expect(server.requests.map(({ status }) => status)).toEqual([200, 304]);
});

describe('a list that is null or absent', () => {
  const then = (second) => (url) => (url.searchParams.get('page') === '1' ? { list: posts(2) } : second);
  test.each([{ list: null }, { total: 0 }, { has_more: false }])('ends the list on page 2: %j', async (second) => {
    expect(await loadReply(then(second), { paginate: byPage })).toEqual({ ids: ['1', '2'], warnings: [] });
  });

  test('is an empty collection only if the reply says so', async () => {
    expect((await loadReply({ list: null, total: 0 })).ids).toEqual([]);
    await expect(loadReply({ lists: posts(1), has_more: false })).rejects.toThrow('has at "list" nothing');
    await expect(loadReply(then({ message: 'Maintenance' }), { paginate: byPage })).rejects.toThrow(
      'has at "list" nothing',
    );
  });
});

describe('a scroll, whose cursor never changes', () => {
  async function serveScroll() {
    const scroll = { place: 0, failAt: -1 };
    const server = await serveJson((url, _, response) => {
      scroll.place = url.searchParams.has('scroll_id') ? scroll.place + 2 : 0;
      if (scroll.place === scroll.failAt) return response.writeHead(502).end();
      return { list: posts(7).slice(scroll.place, scroll.place + 2), _scroll_id: 'same' };
    });
    const options = { url: server.url, items: 'list' };
    return { scroll, server, options: { ...options, paginate: await discovered(options) } };
  }

  test('is read until an empty page, and replayed in full in an outage', async () => {
    const { server, options } = await serveScroll();
    const loader = jsonLoader({ ...options, retries: 0 });
    const host = await loadOnce(loader);
    expect([host.ids(), host.warnings]).toEqual([idsUpTo(7), []]);
    await server.close();
    host.entries.clear();
    expect((await host.load(loader)).ids()).toEqual(idsUpTo(7));
  });

  test('is not retried, which would skip the page that was lost', async () => {
    const { scroll, options } = await serveScroll();
    scroll.failAt = 4;
    expect((await failureOf(jsonLoader(options))).code).toBe('UNAVAILABLE');
  });

  test('is told from a last page that leads to itself', async () => {
    let views = 0;
    const reply = (url) => ({ list: [{ id: url.searchParams.has('cursor') ? 2 : 1, views: views++ }], cursor: 'end' });
    const paginate = { type: 'cursor', param: 'cursor', path: 'cursor' };
    expect(await loadReply(reply, { paginate })).toEqual({ ids: ['1', '2'], warnings: [] });
  });
});

describe('numbered paging beside a next link', () => {
  const page = (ids, next) => ({ list: ids.map((id) => ({ id })), links: { next: next ? `/?page=${next}` : null } });
  const loadPages = (pages) =>
    loadReply(
      (url, _, response) => {
        const number = Number(url.searchParams.get('page'));
        const reply = pages[number - 1] ?? page([], number + 1);
        return reply === 400 ? response.writeHead(400).end() : reply;
      },
      { paginate: byPage },
    );

  test.each([
    ['a 400', 400, '?page=2 answered 400'],
    ['a repeat', page([1, 2], 2), '?page=2 repeats it'],
  ])('fails when page 2 is %s', async (_, second, text) => {
    await expect(loadPages([page([1, 2], 2), second])).rejects.toThrow(text);
  });

  test('only warns of empty pages without end, which a complete list may have', async () => {
    expect(await loadPages([page([1, 2], 2)])).toEqual({
      ids: ['1', '2'],
      warnings: [expect.stringContaining('has a "next" that was not followed')],
    });
  });

  test.each([
    ['past an empty page', [page([1, 2], 2), page([], 3), page([3])]],
    ['to an empty page with no link', [page([1], 2), page([2], 3), page([3], 4), page([])]],
    ['to a short page, where every page has a link', [page([1, 2], 2), page([3], 3)]],
  ])('reads on %s', async (_, pages) => {
    expect(await loadPages(pages)).toEqual({ ids: idsUpTo(3), warnings: [] });
  });
});

test.each(['total', 'numFound'])('fails when page 2 is refused before the %s is reached', async (name) => {
  const reply = (url, _, response) =>
    url.searchParams.get('page') === '1' ? { list: posts(2), [name]: 9 } : response.writeHead(400).end();
  await expect(loadReply(reply, { paginate: byPage })).rejects.toThrow('although the list has more');
});

test('a total that moves does not stop a list of links with cursors', async () => {
  const answer = ({ get, after, link }) => {
    const { list, next, end } = after(get('from'));
    return { list, total: 500 + end * 7, next: next && link('from', next) };
  };
  const { url } = await serve(listHandler({ path: '', answer }, posts(7)));
  const paginate = { type: 'next', path: 'next' };
  expect(await load({ url, items: 'list', paginate })).toEqual({ ids: idsUpTo(7), warnings: [] });
});

test('a GraphQL connection that is read from its end is read backwards', async () => {
  const answer = ({ get }) => {
    const id = Number(get('from') ?? 4) - 1;
    return { list: [{ id }], pageInfo: { startCursor: `${id}`, hasPreviousPage: id > 1, hasNextPage: id < 3 } };
  };
  const { url } = await serve(listHandler({ path: '', answer }, []));
  const options = {
    url,
    items: 'list',
    body: { query: 'query ($from: String) { list(last: 1, before: $from) { id } }' },
  };
  const paginate = await discovered(options, ['3', '2', '1']);
  expect(await load({ ...options, paginate })).toEqual({ ids: ['3', '2', '1'], warnings: [] });
});

test('numbered paging that an API with cursors ignores is told to leave `paginate` out', async () => {
  const { hint } = await errorOf(loadReply({ list: posts(2), cursor: 'abc' }, { paginate: byPage }));
  expect(hint).toContain('leave it out');
});

test.each([{ number: 1, first: false }, { hasPrevious: true }, { isFirstPage: false }, { pageable: { offset: 3 } }])(
  'fails when page 1 says that it is not the first, until `start` settles it: %j',
  async (sign) => {
    const reply = (url) => {
      const page = Number(url.searchParams.get('page'));
      return { list: posts(7).splice(page * 3, 3), last: page === 2, ...(page > 0 && sign) };
    };
    const { message, hint } = await errorOf(loadReply(reply, { paginate: byPage }));
    expect([message, hint]).toEqual([
      expect.stringContaining('not the first page'),
      expect.stringContaining('start: 0'),
    ]);
    expect((await loadReply(reply, { paginate: { ...byPage, start: 0 } })).ids).toEqual(idsUpTo(7));
    expect((await loadReply(reply, { paginate: { ...byPage, start: 1 } })).ids).toEqual(['4', '5', '6', '7']);
    expect((await loadReply(reply, { paginate: byPage }, '?page=1')).ids).toEqual(['4', '5', '6', '7']);
  },
);

test('the connection around a list says nothing about that list', async () => {
  const reply = { data: { users: { nodes: [{ posts: posts(2) }], pageInfo: { hasNextPage: true } } } };
  expect(await loadReply(reply, { items: 'data.users.nodes.0.posts' })).toEqual({ ids: ['1', '2'], warnings: [] });
});
