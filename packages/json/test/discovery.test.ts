import { jsonLoader } from '@loadstar/json';
import { liveJsonLoader } from '@loadstar/json/live';
import { describe, expect, test } from 'vitest';
import { listHandler } from '../../../tests/servers/list-apis.ts';
import { posts } from '../../../tests/servers/posts-api.ts';
import { createHost, failureOf, loadOnce } from '../../../tests/support/host.ts';
import { serve, serveJson } from '../../../tests/support/serve.ts';

const idsUpTo = (count) => posts(count).map(({ id }) => String(id));
const order = (host) => [...host.entries.keys()];

async function api(answer, count, path = '', options = {}) {
  const all = posts(count);
  const server = await serve(listHandler({ path, answer }, all));
  const settings = { url: server.url + path, retries: 0, ...options };
  const asked = () => server.take().map(({ url }) => url);
  return { all, server, asked, settings, loader: jsonLoader(settings) };
}

const bare = ({ get, page }) => page(get('page'), 30).list;
const byLastId =
  (name) =>
  ({ get, at }) => ({ data: at(get(name)).list, has_more: at(get(name)).more });

test.each([
  [
    'a filtered count that is only that of the page',
    '?limit=2',
    11,
    ({ get, at }) => {
      const { list } = at(get('offset'), get('limit'));
      return { data: list, meta: { page: { total_count: 11, total_filtered_count: list.length } } };
    },
  ],
  [
    'a parameter that the reply repeats',
    '',
    52,
    ({ get, page }) => ({
      items: page(get('pageNumber'), 20).list,
      pageNumber: page(get('pageNumber'), 20).page,
      totalCount: 52,
    }),
  ],
  ['a bare list', '', 57, bare],
  ...[16, 32, 36, 48, 64].map((size) => [`pages of ${size}`, '', 70, ({ get, page }) => page(get('page'), size).list]),
  ['the first page again past the end', '', 60, ({ get, page }) => page(get('page') > 3 ? 1 : get('page'), 20).list],
  ["Google's offset", '', 25, ({ get, at }) => ({ kind: 'volumes', items: at(get('startIndex'), 10).list })],
  [
    'objects keyed by id, with equal values',
    '',
    25,
    ({ get, page }) => Object.fromEntries(page(get('page'), 10).list.map(({ id }) => [id, { sold: false }])),
  ],
  [
    'a reply whose only key holds the list and its counts',
    '',
    7,
    ({ get, at }) => ({
      artists: { items: at(get('offset')).list, limit: 3, offset: at(get('offset')).offset, total: 7 },
    }),
  ],
  ['a bare list with pages from 0', '', 57, ({ get, at }) => at((get('page') ?? 0) * 30, 30).list],
  ['a bare list by offset', '', 57, ({ get, at }) => at(get('offset'), 25).list],
  ['a limit that is lowered in silence', '?limit=999', 157, ({ get, at }) => at(get('offset'), 50).list],
  ['offsets from 1', '?count=3', 8, ({ get, at }) => at(Math.max(0, (get('start') ?? 1) - 1)).list],
  ['an offset that counts pages', '?limit=3', 20, ({ get, at }) => at((get('offset') ?? 0) * 3).list],
  [
    'a total that is the count of the page',
    '',
    25,
    ({ get, page }) => ({ items: page(get('page'), 10).list, total: page(get('page'), 10).list.length }),
  ],
  ...['starting_after', 'after', 'after_id', 'before_id', 'since_id'].map((name) => [
    `the last id, as ${name}`,
    '',
    8,
    byLastId(name),
  ]),
  [
    'no list past the end',
    '?maxResults=3',
    6,
    ({ get, at }) => ({
      kind: 'volumes',
      items: at(get('startIndex')).list.length ? at(get('startIndex')).list : undefined,
    }),
  ],
  [
    'a server that refuses unknown parameters',
    '',
    25,
    ({ url, get, at, status }) => {
      if ([...url.searchParams.keys()].some((name) => name !== 'skip')) status(400);
      return at(get('skip'), 10).list;
    },
  ],
  [
    'a server to which an unknown parameter is a filter',
    '',
    25,
    ({ url, get, at }) =>
      [...url.searchParams.keys()].some((name) => name !== 'offset') ? [] : at(get('offset'), 10).list,
  ],
  [
    'a next link to the host behind a proxy',
    '',
    7,
    ({ get, page }) => ({
      results: page(get('p')).list,
      next: page(get('p')).more ? `http://127.0.0.1:1/?p=${page(get('p')).page + 1}` : null,
    }),
  ],
])('loads the whole list: %s', async (_, query, count, answer) => {
  const { loader } = await api(answer, count, query);
  const host = await loadOnce(loader);
  expect([order(host), host.warnings]).toEqual([idsUpTo(count), []]);
});

describe('what was found is remembered', () => {
  test('so a warm build tries nothing, and the log pins it', async () => {
    const { loader, asked, server } = await api(byLastId('after_id'), 5);
    const host = await loadOnce(loader);
    expect(asked()).toEqual(['/', '/?page=2', '/?offset=3', '/?starting_after=3', '/?after=3', '/?after_id=3']);
    await host.load(loader);
    expect(asked()).toEqual(['/', '/?after_id=3']);
    const pin = "paginate: { type: 'cursor', param: 'after_id', path: 'data.-1.id' }";
    expect(host.infos).toContain(`posts: Found the pages of ${server.url}/. To pin that, set ${pin}`);
  });

  test('for later visitors', async () => {
    const { settings, asked } = await api(bare, 57);
    const loader = liveJsonLoader(settings);
    await loader.loadCollection({});
    asked();
    expect((await loader.loadCollection({})).entries).toHaveLength(57);
    expect(asked()).toEqual(['/', '/?page=2', '/?page=3']);
  });

  test('for an outage, and within `maxAge`', async () => {
    const { loader, settings, server, asked } = await api(bare, 57);
    const host = await loadOnce(loader);
    asked();
    expect([order(await host.load(jsonLoader({ ...settings, maxAge: 60 }))).length, asked()]).toEqual([57, []]);
    await server.close();
    host.entries.clear();
    expect(order(await host.load(loader))).toEqual(idsUpTo(57));
  });

  test.each([200, 400])('until it stops working, with status %i', async (code) => {
    let name = 'page';
    const { loader } = await api(({ url, get, page, at, status }) => {
      if (name === 'offset' && url.searchParams.has('page')) status(code);
      return name === 'page' ? page(get('page'), 30).list : at(get('offset'), 30).list;
    }, 57);
    const host = await loadOnce(loader);
    name = 'offset';
    expect((await host.load(loader)).ids()).toHaveLength(57);
  });

  test.each([0, 1])('and a list of one full page, numbered %i, is seen to grow', async (start) => {
    const { loader, all } = await api(({ get, at }) => at(((get('page') ?? start) - start) * 30, 30).list, 30);
    const host = await loadOnce(loader);
    all.push({ id: 31 });
    expect((await host.load(loader)).ids()).toHaveLength(31);
  });
});

describe('where no way works', () => {
  const ignoring = () => posts(20);
  const only = (fail) => (url, _, response) => (url.search ? fail(response) : posts(20));
  let drawn = 0;
  const random = () => posts(20).map(() => ({ id: ++drawn }));

  test.each([
    ['ignores parameters', ignoring],
    ['refuses them', only((response) => response.writeHead(403).end())],
    ['crashes on them', only((response) => response.writeHead(500).end())],
    ['reports an error for them', only(() => ({ error: 'Unknown parameter' }))],
    ['gives random items', random],
  ])('a full page is complete, after at most eight tries and then none: the server %s', async (_, reply) => {
    const server = await serveJson(reply);
    const loader = jsonLoader({ url: server.url });
    const host = await loadOnce(loader);
    expect([host.ids().length, host.warnings]).toEqual([20, []]);
    expect(server.take().length).toBeLessThanOrEqual(9);
    await host.load(loader);
    expect(server.take()).toHaveLength(1);
  });

  test.each([{ has_more: true }, { total: 900 }, { next_cursor: 'a' }])(
    '%j is an error, with random items too',
    async (sign) => {
      for (const items of [ignoring, random]) {
        const server = await serveJson(() => ({ data: items(), ...sign }));
        const { code, hint } = await failureOf(jsonLoader({ url: server.url }));
        expect([code, hint]).toEqual(['INVALID_OPTIONS', expect.stringContaining('paginate: false')]);
        expect(server.requests.length).toBeLessThanOrEqual(9);
      }
    },
  );

  test.each([
    ['repeats a pinned item', ({ get, page }) => [{ id: 'pinned' }, ...page(get('page'), 9).list]],
    ['has another size', ({ get, page }) => page(get('page'), get('page') ? 25 : 10).list],
  ])('a full page is not complete if page two has other items, and %s', async (_, answer) => {
    const { loader } = await api(answer, 57);
    expect((await createHost().failure(loader)).message).toContain('?page=2 has other items');
  });

  test.each(['since_id', 'before_id', 'p', 'pageNumber', '_page', 'page[number]'])(
    'a full page is not complete if %s, which is past the first guesses, gives other items',
    async (name) => {
      const answer = ({ get, at, page }) => (name.endsWith('id') ? at(get(name), 20) : page(get(name), 20)).list;
      for (const options of [{}, { body: { lang: 'en' } }]) {
        const { loader, asked } = await api(answer, 57, '', options);
        expect((await createHost().failure(loader)).message).toContain('has other items');
        expect(asked()).toHaveLength(9);
      }
    },
  );

  test('a full page with new items costs one try, which finds pages that have appeared', async () => {
    // Past the end, this server repeats its last page.
    const answer = ({ get, page }) => page(Math.min(get('page') ?? 1, page(1, 20).pages), 20).list;
    const { loader, all, asked } = await api(answer, 20);
    const host = await loadOnce(loader);
    asked();
    all[0] = { id: 'new' };
    expect([(await host.load(loader)).ids().length, asked().length]).toEqual([20, 2]);
    expect([(await host.load(loader)).ids().length, asked().length]).toEqual([20, 1]);
    all.unshift({ id: 'newer' });
    expect((await host.load(loader)).ids()).toHaveLength(21);
  });

  test('a list that comes to say that there is more is tried again at once', async () => {
    let isPaged = false;
    const { loader } = await api(({ get, page }) => {
      const { list, more } = page(isPaged ? get('page') : 1, 20);
      return { data: list, ...(isPaged && { has_more: more }) };
    }, 25);
    const host = await loadOnce(loader);
    isPaged = true;
    expect((await host.load(loader)).ids()).toHaveLength(25);
  });

  test.each([500, 503])('a %i for page two alone is an outage, and not the end', async (code) => {
    const { loader } = await api((asked) => {
      if (asked.get('page')) asked.status(code);
      return bare(asked);
    }, 57);
    expect((await createHost().failure(loader)).code).toBe('UNAVAILABLE');
  });
});

test('`paginate: false`, and a page that is not full, cost one request', async () => {
  for (const [count, options] of [
    [57, { paginate: false }],
    [29, {}],
  ]) {
    const { loader, asked } = await api(bare, count, '', options);
    await loadOnce(loader);
    expect(asked()).toEqual(['/']);
  }
});

test.each([1, 2])('a link on page %i does not lead to another origin', async (number) => {
  const other = await serveJson({ data: [{ id: 9 }] });
  const { url } = await serveJson(({ pathname }) => ({
    data: [{ id: pathname }],
    next: pathname === '/' && number === 2 ? '/second' : `${other.url}/last`,
  }));
  const { hint } = await failureOf(jsonLoader({ url }));
  expect([hint, other.requests]).toEqual([expect.stringContaining("paginate: { type: 'next', path: 'next' }"), []]);
});

describe('a `next` beside a list', () => {
  async function linked(from, next, more = {}) {
    const { url } = await serveJson(({ pathname, search }) =>
      pathname + search === next ? { list: [{ id: 2 }] } : { list: [{ id: 1 }], next, ...more },
    );
    return jsonLoader({ url: url + from });
  }

  test.each([
    ['/albums/1', '/albums/2'],
    ['/days/2027-01-02.json', '/days/2027-01-03.json'],
    ['/events?date=2027-01-02', '/events?date=2027-01-03'],
  ])('may be another list, and is followed only where a count vouches for it: %s', async (from, next) => {
    expect((await failureOf(await linked(from, next))).hint).toContain("paginate: { type: 'next', path: 'next' }");
    expect((await loadOnce(await linked(from, next, { total: 2 }))).ids()).toEqual(['1', '2']);
  });

  test.each([
    ['/posts', '/posts/2'],
    ['/posts/page/1', '/posts/page/2'],
    ['/posts?from=0', '/posts?from=1'],
    ['/posts?page=1&sig=a', '/posts?page=2&sig=b'],
    ['/posts?date=2027', '/posts?date=2027&x=1'],
  ])('is a page: %s', async (from, next) => {
    expect((await loadOnce(await linked(from, next))).ids()).toEqual(['1', '2']);
  });
});

test.each([
  ['page', [1, 2], bare],
  ['offset', [0, 30], ({ get, at }) => ({ data: at(get('offset'), 30).list, total: 99 })],
])('URLs that differ only in `%s` are read once each', async (name, numbers, answer) => {
  const { server, asked } = await api(answer, 99);
  const host = await loadOnce(jsonLoader({ url: numbers.map((number) => `${server.url}/?${name}=${number}`) }));
  expect([order(host), asked().length]).toEqual([idsUpTo(60), 2]);
});

test('links that lead through empty pages without end are an error, long before `maxPages`', async () => {
  const server = await serveJson((url) => ({
    data: url.search ? [] : posts(2),
    next: `?at=${server.requests.length}`,
  }));
  const { code } = await failureOf(jsonLoader({ url: server.url }));
  expect([code, server.requests.length]).toEqual(['LIMIT_EXCEEDED', 21]);
});

test('the first page decides where the ids of all pages are', async () => {
  const pages = [{ data: [{ slug: 'a' }], next: '?page=2' }, { data: [{ id: 5, slug: 'b' }] }];
  const { url } = await serveJson(({ search }) => pages[search ? 1 : 0]);
  expect((await loadOnce(jsonLoader({ url }))).ids()).toEqual(['a', 'b']);
});

test.each([
  [{ id: 7 }, '7'],
  [{ title: 'T' }, 'a'],
])('with `detail`, the id is found in the whole item: %j', async (detail, id) => {
  const { url } = await serveJson(({ pathname }) => (pathname === '/' ? [{ slug: 'a' }] : detail));
  const options = { url, detail: { url: '/{slug}' } };
  expect((await loadOnce(jsonLoader(options))).ids()).toEqual([id]);
  expect((await liveJsonLoader(options).loadEntry({ filter: { id } })).id).toBe(id);
});

test.each([undefined, '/?slug={id}'])('a percent-encoded slug is found live, with entryUrl %s', async (entryPath) => {
  const { url } = await serveJson([{ id: 1, slug: '%ce%b1%ce%b2' }]);
  const loader = liveJsonLoader({ url, id: 'slug', entryUrl: entryPath && url + entryPath });
  expect((await loader.loadEntry({ filter: { id: 'αβ' } })).id).toBe('αβ');
});

test('a query that Notion has cut is an error, although there is an earlier result', async () => {
  const reply = { object: 'list', results: posts(2), has_more: false, request_status: { type: 'complete' } };
  const loader = jsonLoader({ url: (await serveJson(() => reply)).url });
  const host = await loadOnce(loader);
  reply.request_status.type = 'incomplete';
  const { code, hint } = await host.failure(loader);
  expect([code, hint]).toEqual(['LIMIT_EXCEEDED', expect.stringContaining('Split the query')]);
});
