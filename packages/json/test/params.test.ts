import { liveJsonLoader } from '@loadstar/json/live';
import { z } from 'astro/zod';
import { describe, expect, test } from 'vitest';
import { ENTRY_QUERY, LIST_QUERY, products, shopApi } from '../../../tests/servers/shop-api.ts';
import { stoppedClock } from '../../../tests/support/clock.ts';
import { ask, entryOf, idsOf } from '../../../tests/support/live-query.ts';
import { serve, serveJson } from '../../../tests/support/serve.ts';
import { listsAll } from '../src/entry-url/graphql.ts';

const paginate = { type: 'offset', param: 'skip' } as const;
const params = {
  search: 'q',
  sort: 'sort',
  limit: 'per_page',
  offset: 'skip',
  where: { 'category.slug': { eq: 'category', in: 'category' }, price: { gte: 'min_price' } },
};

async function openShop(size = 200, mostAtOnce?) {
  const api = shopApi(products(size), mostAtOnce);
  const server = await serve(api.handler);
  const sent = () => server.take().map(({ url }) => url.split('?')[1] ?? url);
  return { api, server, sent, url: `${server.url}/products` };
}

const summaryOf = ({ entries, total, error }) => error ?? [entries.map(({ id }) => id).join(' '), total];

describe('params', () => {
  test.each([
    [{ limit: 2, offset: 40 }, ['41 42', 200], ['per_page=2&skip=40']],
    [{ limit: 5, offset: 198 }, ['199 200', 200], ['per_page=5&skip=198']],
    [{ limit: 5, offset: 900 }, ['', 200], ['per_page=5&skip=900']],
    [{ search: 'green tea', limit: 2 }, ['1 45', 5], ['q=green%20tea&per_page=2&skip=0']],
    [{ search: 'coffee', limit: 2 }, ['', 0], ['q=coffee&per_page=2&skip=0']],
    [
      { where: { 'category.slug': { in: ['tea', 'cups'] }, price: { gte: 99 } }, sort: ['-price', 'id'], limit: 3 },
      ['54 154', 2],
      ['category=tea&category=cups&min_price=99&sort=-price%2Cid&per_page=3&skip=0'],
    ],
    // Part of each runs here, so the limit must too.
    [
      { where: { 'category.slug': 'tea', tags: 'sale' }, limit: 2 },
      ['9 21', 16],
      ['category=tea&skip=0', 'category=tea&skip=50'],
    ],
    [
      { where: { 'category.slug': { in: ['tea'], ne: 'tea' }, price: { gte: 95 } }, limit: 1 },
      ['', 0],
      ['category=tea&min_price=95&skip=0', 'category=tea&min_price=95&skip=2'],
    ],
  ])('%j', async (query, summary, requests) => {
    const { url, sent } = await openShop();
    expect([summaryOf(await ask(liveJsonLoader({ url, paginate, params }), query)), sent()]).toEqual([
      summary,
      requests,
    ]);
  });

  test.each([
    [{ kind: 'plain' }, ''],
    [{ kind: { in: ['rare', 'plain'] } }, ''],
    [{ 'size.cm': { gte: 0 } }, ''],
    [{ kind: 'rare' }, 'kind=rare'],
    [{ 'size.cm': { gte: 1 } }, 'min=1'],
    [{ tags: 'sale' }, 'tag=sale'],
  ])('sends %j only if no default meets it', async (where, parameters) => {
    const { url, server } = await openShop(3);
    const schema = z.object({
      kind: z.string().default('plain'),
      size: z.object({ cm: z.number() }).default(() => ({ cm: 0 })),
      tags: z.array(z.string()).default([]),
    });
    const names = { kind: { eq: 'kind', in: 'kind' }, 'size.cm': { gte: 'min' }, tags: 'tag' };
    await idsOf(liveJsonLoader({ url, schema, params: { where: names } }), { where });
    expect(server.take()[0].url.split('?')[1] ?? '').toBe(parameters);
  });

  test.each([
    [{ where: { price: { gte: 1000 } } }, 'INVALID_FILTER'],
    [{ where: { price: { gte: 1 } } }, 'INVALID_FILTER'],
    [{ sort: '-price' }, 'INVALID_FILTER'],
    [{ sort: '-sourceIndex' }, '3 2 1'],
    [{ sort: '-slug' }, '3 2 1'],
    [{ where: { sourceIndex: { gte: 2 } } }, '3'],
  ])('does not ask the API about %j, whose field the schema lacks', async (query, answer) => {
    const { url, sent } = await openShop(3);
    const where = (conditions) => Object.fromEntries(conditions.map(({ field, value }) => [`min_${field}`, value]));
    const loader = liveJsonLoader({ url, schema: z.object({ name: z.string() }), params: { where, sort: 'sort' } });
    expect([await idsOf(loader, query).catch(({ code }) => code), sent()]).toEqual([answer, ['/products']]);
  });

  test.each([
    [{ limit: 50 }, ['1 2 3', 3]],
    [{ limit: 2, offset: 2 }, ['3', 3]],
    [{ sort: '-price', limit: 1 }, ['2', 3]],
    [{ where: { 'category.slug': 'tea' } }, ['1', 1]],
  ])('keeps %j within a collection that is only the first page', async (query, summary) => {
    const { url } = await openShop();
    const loader = liveJsonLoader({ url: `${url}?per_page=3`, paginate: false, params });
    expect(summaryOf(await ask(loader, query))).toEqual(summary);
  });

  const byPage = (offset, limit) => (offset % limit === 0 ? { page: offset / limit + 1 } : undefined);

  test.each([
    ['skip', 7, { limit: 9, offset: 1 }, ['2 3 4 5 6 7 8 9 10', 11]],
    [byPage, 7, { limit: 9 }, ['1 2 3 4 5 6 7 8 9', 11]],
    [byPage, 7, { limit: 9, offset: 9 }, ['10 11', 11]],
    ['skip', 99, { limit: 9, offset: 9 }, ['10 11', 11], 2],
    [byPage, 99, { limit: 9, offset: 9 }, ['10 11', 11], 2],
    [byPage, 99, { limit: 12 }, ['1 2 3 4 5 6 7 8 9 10 11', 11], 2],
  ])('tells the end of a bare list from a lowered limit, case %#', async (offset, most, query, summary, requests?) => {
    stoppedClock();
    const server = await serve((request, response) => {
      const { size = 5, page, skip = 0 } = Object.fromEntries(new URL(request.url, 'http://127.0.0.1').searchParams);
      const count = Math.min(Number(size), most);
      const start = page ? (Number(page) - 1) * count : Number(skip);
      const items = products(11).slice(start, start + count);
      response.writeHead(items.length > 0 ? 200 : 404).end(JSON.stringify(items));
    });
    const loader = liveJsonLoader({ url: server.url, paginate, params: { limit: 'size', offset } });
    expect(summaryOf(await ask(loader, query))).toEqual(summary);
    if (requests) expect(server.take()).toHaveLength(requests);
  });

  test.each([
    [11, '10 11'],
    [16, '10 11 12 13 14 15 16'],
  ])('does not take a smaller page of %i items for the one that was asked for', async (total, ids) => {
    stoppedClock();
    const server = await serve((request, response) => {
      const page = Number(new URL(request.url, 'http://127.0.0.1').searchParams.get('page') ?? 1);
      response.end(JSON.stringify({ items: products(total).slice((page - 1) * 7, page * 7), total }));
    });
    const loader = liveJsonLoader({ url: server.url, params: { limit: 'size', offset: byPage } });
    expect(summaryOf(await ask(loader, { limit: 9, offset: 9 }))).toEqual([ids, total]);
  });

  test.each([null, '', { in: [] }, '\ud800'])('keeps %j here, which no parameter can say', async (value) => {
    const { url, sent } = await openShop(3);
    expect(await idsOf(liveJsonLoader({ url, params }), { where: { 'category.slug': value } })).toBe('');
    expect(sent()).toEqual(['/products']);
  });

  test("keeps a visitor's words values, and within what the URL selects", async () => {
    const { url, sent } = await openShop(8);
    const loader = liveJsonLoader({ url: `${url}?category=tea`, params });
    expect(await idsOf(loader, { search: 'a&category=cups#' })).toBe('');
    expect(await idsOf(loader, { where: { 'category.slug': 'cups' } })).toBe('');
    expect(await idsOf(loader, { sort: 'id,secret' })).toBe('1 5');
    expect(sent()).toEqual(['category=tea&q=a%26category%3Dcups%23', 'category=tea', 'category=tea']);
  });

  test('gives the right entries where the API ignores a parameter', async () => {
    const { url } = await openShop(20);
    const loader = liveJsonLoader({ url, params: { ...params, where: { rating: 'stars' } } });
    expect(summaryOf(await ask(loader, { where: { rating: 0 }, limit: 2, offset: 1 }))).toEqual(['10 15', 4]);
  });

  test.each([
    ['an offset', params, ['per_page=25&skip=3', 'per_page=25&skip=13', 'per_page=25&skip=23']],
    ['paginate', { limit: 'per_page' }, ['per_page=28&skip=0', 'per_page=28&skip=10', 'per_page=28&skip=20']],
  ])('reads on by %s where the API lowers the limit', async (_way, mapped, requests) => {
    const { url, sent } = await openShop(200, 10);
    const { entries, total } = await ask(liveJsonLoader({ url, paginate, params: mapped }), { limit: 25, offset: 3 });
    const ends = [entries[0], entries.at(-1)].map(({ id, data }) => [id, data.sourceIndex]);
    expect([ends.flat(), total, sent()]).toEqual([['4', 3, '28', 27], 200, requests]);
  });

  test('takes functions for an API with its own syntax', async () => {
    const server = await serveJson([]);
    const loader = liveJsonLoader({
      url: server.url,
      params: {
        where: (conditions) =>
          conditions.every(({ operator }) => operator === 'eq')
            ? { filter: Object.fromEntries(conditions.map(({ field, value }) => [field, value])) }
            : undefined,
        limit: 'size',
        offset: (offset, limit) => (offset % limit === 0 ? { page: offset / limit + 1 } : undefined),
      },
    });
    await ask(loader, { where: { a: 1n, b: new Date(0) }, limit: 10, offset: 20 });
    await ask(loader, { where: { a: { gt: 1 }, b: 2 }, limit: 10 });
    await ask(loader, { limit: 10, offset: 5 });
    expect(server.requests.map(({ url }) => decodeURIComponent(url))).toEqual([
      '/?filter={"a":1,"b":"1970-01-01T00:00:00.000Z"}&size=10&page=3',
      // That page was empty, so the first one is asked for the total.
      '/?filter={"a":1,"b":"1970-01-01T00:00:00.000Z"}&size=1&page=1',
      '/?filter={"b":2}',
      '/?size=15&page=1',
    ]);
  });

  test('does not take the count of a page for the total', async () => {
    const server = await serveJson({ count: 2, items: [{ id: 1 }, { id: 2 }] });
    for (const mapped of [{ limit: 'n' }, { limit: 'n', offset: 'from' }]) {
      const loader = liveJsonLoader({ url: server.url, params: mapped });
      expect(summaryOf(await ask(loader, { limit: 2 }))).toEqual(['1 2', undefined]);
    }
  });

  test('runs a query here that the API answers with a 404', async () => {
    const { warn } = stoppedClock();
    const server = await serveJson((url, _request, response) =>
      url.search ? response.writeHead(404).end() : [{ id: 1 }],
    );
    const loader = liveJsonLoader({ url: server.url, params, maxAge: 60 });
    expect([await idsOf(loader, { search: 'x' }), await idsOf(loader, { search: 'x' })]).toEqual(['', '']);
    expect([server.requests.length, warn.mock.calls.length]).toEqual([2, 1]);
  });

  test('asks for the details of the entries that it gives, and no others', async () => {
    const { url, sent } = await openShop();
    expect(await idsOf(liveJsonLoader({ url, paginate, detail: { url: `${url}/{id}` } }), { limit: 2 })).toBe('1 2');
    expect(sent().sort()).toEqual(['/products/1', '/products/2', 'skip=0']);
  });

  test.each([
    [{ params: { serach: 'q' } }, 'unknown option "params.serach"'],
    [{ params: { where: { price: { above: 'min' } } } }, 'unknown option "params.where.price.above"'],
    [{ params: { offset: 'skip' } }, 'expected `limit` beside it'],
    [{ entryBody: { query: 'product(id: "{id}")' } }, "one value is '{id}'"],
  ])('refuses the options %j', (options, message) => {
    expect(() => liveJsonLoader({ url: 'http://127.0.0.1/', ...options })).toThrow(message);
  });
});

describe('with no params', () => {
  test.each([
    [{ limit: 4 }, 1],
    [{ limit: 50 }, 1],
    [{ limit: 4, offset: 48 }, 2],
    [{ limit: 4, sort: 'price' }, 4],
    [{ limit: 4, where: { tags: 'sale' } }, 4],
  ])('%j reads %i pages', async (query, pages) => {
    const { url, sent } = await openShop();
    const { entries } = await ask(liveJsonLoader({ url, paginate }), query);
    expect([entries.length, sent().length]).toEqual([query.limit, pages]);
  });

  test('queries share the pages that they read, within maxAge', async () => {
    const { url, sent } = await openShop();
    const loader = liveJsonLoader({ url, paginate, maxAge: 60 });
    await Promise.all([1, 2, 30].map((limit) => ask(loader, { limit })));
    expect(sent()).toEqual(['skip=0']);
    expect([await idsOf(loader, { limit: 1, offset: 60 }), await idsOf(loader, { limit: 1, offset: 99 })]).toEqual([
      '61',
      '100',
    ]);
    expect(sent()).toEqual(['skip=0', 'skip=50']);
    await ask(loader);
    sent();
    expect([await idsOf(loader, { limit: 1, offset: 160 }), sent()]).toEqual(['161', []]);
  });

  test('a list of one page has its total, and is the last result of every query', async () => {
    stoppedClock();
    let isDown = false;
    const server = await serveJson((_url, _request, response) =>
      isDown ? response.writeHead(503).end() : products(7),
    );
    const loader = liveJsonLoader({ url: server.url, retries: 0 });
    expect(summaryOf(await ask(loader, { limit: 2 }))).toEqual(['1 2', 7]);
    isDown = true;
    expect(await idsOf(loader, { sort: '-id', limit: 2 })).toBe('7 6');
  });

  test('a few entries may all lack their content', async () => {
    const server = await serveJson((url) => (url.search ? [{ id: 1 }] : [{ id: 1 }, { id: 2, body: 'Text' }]));
    const loader = liveJsonLoader({ url: server.url, content: { markdown: 'body' }, params: { limit: 'n' } });
    expect(await idsOf(loader, { limit: 1 })).toBe('1');
  });
});

describe('GraphQL', () => {
  const optionsOf = (server, variables = {}) => ({
    url: `${server.url}/graphql`,
    body: { query: LIST_QUERY, variables: { first: 50, ...variables } },
    items: 'data.products.nodes',
    paginate: { type: 'cursor', param: 'variables.after', path: 'data.products.pageInfo.endCursor' },
    entryBody: { query: ENTRY_QUERY, variables: { id: '{id}' } },
  });

  test('a limit, a mapped query and an entry each take one request', async () => {
    const { api, server } = await openShop(600);
    const loader = liveJsonLoader(optionsOf(server));
    const mapped = { limit: 'variables.first', where: { 'category.slug': 'variables.category' } };
    const query = { where: { 'category.slug': 'cups' }, limit: 2, offset: 1 };
    expect(summaryOf(await ask(loader, { limit: 4 }))).toEqual(['1 2 3 4', 600]);
    expect(summaryOf(await ask(liveJsonLoader({ ...optionsOf(server), params: mapped }), query))).toEqual([
      '6 10',
      150,
    ]);
    expect([(await entryOf(loader, '599')).data.name, await entryOf(loader, '") { secret }')]).toEqual([
      'glazed pots 599',
      undefined,
    ]);
    expect(api.bodies.map(({ variables }) => variables)).toEqual([
      { first: 50 },
      { first: 3, category: 'cups' },
      { id: '599' },
      { id: '") { secret }' },
    ]);
  });

  test('an entry that the list leaves out is not served, and one that a query has shown needs no list', async () => {
    const { server, sent } = await openShop(600);
    const loader = liveJsonLoader(optionsOf(server, { category: 'tea' }));
    await ask(loader, { limit: 2 });
    expect([(await entryOf(loader, '5')).id, sent().length]).toEqual(['5', 2]);
    expect([await entryOf(loader, '2'), (await entryOf(loader, '597')).id]).toEqual([undefined, '597']);
  });

  test.each([
    ['{ products(first: 50, orderBy: { price: ASC }) { id } }', true],
    ['query All($q: String) { allProducts(search: $q, locale: "de") { images(size: 5) { url } } }', true],
    ['{ productCollection # (status: DRAFT)\n { id } }', true],
    ['{ products(first: 5, where: { status: { eq: "public" } }) { id } }', false],
    ['{ products(locale: "en") { id } }', false],
    ['{ products(filter: { q: $q, status: PUBLIC }) { id } }', false],
    ['query ($status: Status = PUBLIC) { products(status: $status) { id } }', false],
    ['{ featuredProducts { id } }', false],
    ['{ products: featured { id } }', false],
    ['{ collection(handle: "sale") { products { id } } }', false],
  ])('%s has all products: %s', (query, hasAll) => {
    const entry = '{ productByHandle(handle: $id, locale: "de") { images(size: 5) { url } } }';
    expect(listsAll({ query }, { query: entry, variables: { id: '1' } })).toBe(hasAll);
  });
});
