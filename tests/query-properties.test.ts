import { createRequire } from 'node:module';
import { liveJsonLoader } from '@loadstar/json/live';
import * as fc from 'fast-check';
import { createApp } from 'json-server-1/lib/app.js';
import { expect, test } from 'vitest';
import { ask } from './support/live-query.ts';
import { serve } from './support/serve.ts';

const KINDS = ['tea', 'cups', 'a&b=c', 'größe', 'two words'];

const items = Array.from({ length: 37 }, (_, index) => ({
  id: String(index + 1),
  price: (index * 7) % 13,
  rating: index % 4,
  category: { slug: KINDS[index % KINDS.length] },
  tags: [[], ['sale'], ['sale', 'new']][index % 3],
}));

const some = (fields) => fc.record(fields, { requiredKeys: [] });
const kind = fc.constantFrom(...KINDS, 'none');
const price = fc.nat(13);

const query = some({
  where: fc.oneof(
    some({ 'category.slug': kind, price: some({ gte: price, lte: price }) }),
    some({
      'category.slug': fc.oneof(kind, some({ in: fc.array(kind, { maxLength: 3 }), ne: kind })),
      price: fc.oneof(price, some({ gt: price, lt: price, gte: price })),
      tags: fc.constantFrom('sale', 'new'),
      or: fc.array(some({ rating: fc.nat(3), price }), { maxLength: 2 }),
    }),
  ),
  sort: fc.constantFrom('price', '-price', ['-rating', 'price'], ['rating', '-price']),
  limit: fc.nat(12),
  offset: fc.nat(20),
});

const jsonServer = createRequire(import.meta.url)('json-server');
const oldServer = () => jsonServer.create().use(jsonServer.router({ products: items }));
const app = createApp({ data: { products: items } });

test.each([
  [
    '0.17',
    oldServer(),
    {
      where: {
        'category.slug': { eq: 'category.slug', in: 'category.slug', ne: 'category.slug_ne' },
        price: { eq: 'price', gte: 'price_gte', lte: 'price_lte' },
      },
      sort: (keys) => ({
        _sort: keys.map((key) => key.replace('-', '')).join(),
        _order: keys.map((key) => (key.startsWith('-') ? 'desc' : 'asc')).join(),
      }),
      limit: '_limit',
      offset: '_start',
    },
    {},
  ],
  [
    '1',
    (request, response) => app.attach(request, response),
    {
      where: {
        'category.slug': 'category.slug',
        price: { gte: 'price:gte', lte: 'price:lte', gt: 'price:gt', lt: 'price:lt' },
      },
      sort: '_sort',
      limit: '_per_page',
      offset: (offset, limit) => (offset % limit === 0 ? { _page: offset / limit + 1 } : undefined),
    },
    { items: (reply) => reply.data ?? reply },
  ],
])('a query gives the same entries, sent to json-server %s or run here', async (_version, handler, params, more) => {
  const server = await serve(handler);
  const url = `${server.url}/products`;
  const [here, sent] = [liveJsonLoader({ url, maxAge: 600 }), liveJsonLoader({ url, params, ...more })];
  const outcomeOf = ({ entries, total, error }) => error ?? { ids: entries.map(({ id }) => id), total };

  await fc.assert(
    fc.asyncProperty(query, async (one) => {
      expect(outcomeOf(await ask(sent, one))).toEqual(outcomeOf(await ask(here, one)));
    }),
    { numRuns: 150 },
  );
  const reached = server.requests.filter((request) => /price.*=.*&_(limit|per_page)=/.test(request.url));
  expect(reached.length).toBeGreaterThan(5);
});
