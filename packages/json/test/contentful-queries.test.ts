import { liveContentfulLoader } from '@loadstar/json/live';
import { z } from 'astro/zod';
import { expect, test } from 'vitest';
import { entry, link } from '../../../tests/servers/contentful-api.ts';
import { stoppedClock } from '../../../tests/support/clock.ts';
import { serveContentful } from '../../../tests/support/contentful.ts';
import { ask } from '../../../tests/support/live-query.ts';

const resources = [
  entry('a', { title: 'Step 10', rank: 3, day: '2024-03-01', tags: ['x', 'y,z'], author: link('ann'), code: 'AB' }),
  entry('b', { title: 'Step 2', rank: 1, day: '2024-01-01', tags: ['x'], stars: 4, code: 'cd' }),
  entry('c', { title: 'Green tea', rank: 2, day: '2024-02-01', tags: [], featured: true, code: 'ab' }),
  entry('ann', { name: 'Ann' }, 'person'),
];

const schema = z.object({
  title: z.string(),
  rank: z.number(),
  day: z.coerce.date(),
  tags: z.array(z.string()),
  code: z.string().toLowerCase(),
  stars: z.number().optional(),
  unused: z.string().optional(),
  featured: z.boolean().default(false),
  author: z.looseObject({}).optional(),
});

const OLDEST = 'order=sys.createdAt,sys.id';
const ALL = `${OLDEST}&skip=0&limit=1000`;

test.each([
  [{ limit: 1, offset: 1 }, 'b', 3, `${OLDEST}&skip=1&limit=1`],
  [{ limit: 2, offset: 9 }, '', 3, `${OLDEST}&skip=9&limit=2`],
  [
    { where: { tags: 'x', rank: { gte: 2 } }, limit: 5 },
    'a',
    1,
    `${OLDEST}&fields.tags=x&fields.rank[gte]=2&skip=0&limit=5`,
  ],
  [{ where: { 'sys.id': { in: ['c', 'a'] } } }, 'a c', 2, `${OLDEST}&sys.id[in]=c,a&skip=0&limit=1000`],
  [{ where: { 'author.sys.id': 'ann' } }, 'a', 1, `${OLDEST}&fields.author.sys.id=ann&skip=0&limit=1000`],
  [
    { where: { day: { lt: new Date('2024-02-01') } } },
    'b',
    1,
    `${OLDEST}&fields.day[lt]=2024-02-01T00:00:00.000Z&skip=0&limit=1000`,
  ],
  [{ sort: ['-day', 'rank'], limit: 2 }, 'a c', 3, 'order=-fields.day,fields.rank,sys.createdAt,sys.id&skip=0&limit=2'],
  [{ sort: '-sys.createdAt', limit: 1 }, 'a', 3, 'order=-sys.createdAt,sys.id&skip=0&limit=1'],
  [{ search: 'tea', limit: 2 }, 'c', 1, `${OLDEST}&query=tea&skip=0&limit=2`],
  // Contentful would answer these differently.
  [{ sort: 'title', limit: 2 }, 'c b', 3, ALL],
  [{ sort: 'stars', limit: 1 }, 'b', 3, ALL],
  [{ where: { featured: false }, limit: 5 }, 'a b', 2, ALL],
  [{ where: { code: 'ab' }, limit: 5 }, 'a c', 2, ALL],
  [{ where: { tags: { in: ['y,z'] } } }, 'a', 1, ALL],
  [{ where: { double: 4 } }, 'c', 1, ALL],
])('%j', async (query, ids, total, sent) => {
  const { server, options } = await serveContentful(resources);
  const loader = liveContentfulLoader({ ...options, schema, computed: { double: ({ data }) => data.rank * 2 } });
  const result = await ask(loader, query);
  const requests = server.requests.map(({ url }) => decodeURIComponent(url).split('include=2&')[1]);
  expect([result.entries.map(({ id }) => id).join(' '), result.total, requests]).toEqual([ids, total, [sent]]);
});

test('reads a limit that is more than one reply holds', async () => {
  const { options } = await serveContentful([1, 2, 3, 4, 5, 6, 7].map((id) => entry(`e${id}`, {})));
  const { entries } = await ask(liveContentfulLoader({ ...options, pageSize: 3 }), { offset: 1, limit: 4 });
  expect(entries.map(({ id }) => id)).toEqual(['e2', 'e3', 'e4', 'e5']);
});

test('runs a query itself that Contentful refuses', async () => {
  const { warn } = stoppedClock();
  const { options } = await serveContentful(resources);
  const { entries, total } = await ask(liveContentfulLoader({ ...options, schema }), { where: { unused: 'x' } });
  expect([entries, total, warn.mock.calls.flat()]).toEqual([[], 0, [expect.stringContaining('has refused a query')]]);
});

test.each(['AB', 'no such code'])('does not tell whether a field that the schema strips is %j', async (code) => {
  const { server, options } = await serveContentful(resources);
  const loader = liveContentfulLoader({ ...options, schema: z.object({ title: z.string() }) });
  expect((await ask(loader, { where: { code } })).error.code).toBe('INVALID_FILTER');
  expect(server.requests.filter(({ url }) => url.includes('fields.code'))).toEqual([]);
});
