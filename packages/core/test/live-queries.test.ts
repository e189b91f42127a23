import { defineSource, LoaderError, toLiveLoader } from '@loadstar/core/live';
import { z } from 'astro/zod';
import { describe, expect, test } from 'vitest';
import { posts } from '../../../tests/servers/posts-api.ts';
import { stoppedClock } from '../../../tests/support/clock.ts';
import { ask, entryOf, idsOf } from '../../../tests/support/live-query.ts';
import { servePosts } from '../../../tests/support/serve.ts';
import { mapStorage } from '../../../tests/support/virtual-time.ts';
import { fixedSource, listSource } from './source.ts';

/** A source of 100 entries that does limits, offsets and one condition, through an SDK. */
function pagedSource(more = (_id: number) => ({})) {
  const items = Array.from({ length: 100 }, (_, index) => ({
    id: index + 1,
    odd: index % 2 === 0,
    ...more(index + 1),
  }));
  const state = { asked: [] as string[], failure: undefined as LoaderError | undefined };
  const source = defineSource({
    name: 'paged',
    takes: ({ where, limit, offset }) => ({ where: where.filter(({ field }) => field === 'odd'), limit, offset }),
    load: ({ query: { where, limit, offset }, remember }) =>
      remember('page', async () => {
        if (state.failure && (state.failure.code !== 'INVALID_FILTER' || where.length > 0)) throw state.failure;
        state.asked.push([...where.map(({ value }) => value), offset, limit ?? 'all'].join(' '));
        const matches = items.filter(({ odd }) => where.every(({ value }) => value === odd));
        const page = matches.slice(offset, limit && offset + limit);
        return { entries: page.map((data) => ({ id: data.id, data })), total: matches.length };
      }),
  });
  return { source, state };
}

describe("a source of one's own", () => {
  test.each([
    [{ limit: 2, offset: 20 }, '21 22', 100, '20 2'],
    [{ where: { odd: false }, limit: 2, offset: 1 }, '4 6', 50, 'false 1 2'],
    [{ where: { odd: true, id: { gt: 90 } }, limit: 2 }, '91 93', 5, 'true 0 all'],
    [{ where: { or: [{ id: 7 }] }, limit: 2 }, '7', 1, '0 all'],
    [{ sort: '-id', limit: 1 }, '100', 100, '0 all'],
    [{ limit: 5, offset: 99 }, '100', 100, '99 5'],
    [{ limit: 5, offset: 500 }, '', 100, '500 5'],
    [{ limit: 0 }, '', 100, '0 1'],
    [{ offset: 99 }, '100', 100, '0 all'],
  ])('answers %j', async (query, ids, total, asked) => {
    const { source, state } = pagedSource();
    const result = await ask(toLiveLoader(source), query);
    expect([result.entries.map(({ id }) => id).join(' '), result.total, state.asked]).toEqual([ids, total, [asked]]);
  });

  test('is asked once within maxAge for each thing that it does', async () => {
    const { source, state } = pagedSource();
    const loader = toLiveLoader(source, { maxAge: 60 });
    for (const id of [1, 3]) await ask(loader, { where: { odd: true, id } });
    for (const offset of [0, 2, 0]) await ask(loader, { limit: 2, offset });
    expect(state.asked).toEqual(['true 0 all', '0 2', '2 2']);
  });

  test.each([
    ['drafts', {}],
    ['drafts that the schema has', { schema: z.object({ draft: z.boolean() }) }],
    ['a filter', { drafts: true, filter: ({ data }) => !data.draft }],
    ['invalid entries', { drafts: true, onInvalid: 'skip', schema: z.object({ draft: z.literal(false) }) }],
  ])('fills a page and counts rightly, in spite of %s', async (_name, options) => {
    const { source } = pagedSource((id) => ({ draft: id % 3 === 0 }));
    const loader = () => toLiveLoader(source, options);
    expect(await idsOf(loader(), { limit: 4, offset: 4 })).toBe('7 8 10 11');
    expect((await ask(loader(), { limit: 4 })).total).toBe(67);
  });

  test.each([
    ['no schema', {}],
    ['a schema that strips the field', { schema: z.object({ odd: z.boolean() }) }],
  ])('allows for drafts on other pages once an entry says that it is none, with %s', async (_name, options) => {
    const { source } = pagedSource((id) => ({ draft: id === 1 }));
    const loader = () => toLiveLoader(source, options);
    expect(await idsOf(loader(), { limit: 2, offset: 50 })).toBe('52 53');
    expect((await ask(loader(), { limit: 2, offset: 50 })).total).toBe(99);
  });

  test('is not asked about a computed field', async () => {
    const { source } = pagedSource();
    const loader = toLiveLoader(source, { computed: { odd: ({ data }) => data.id > 98 } });
    expect(await idsOf(loader, { where: { odd: true } })).toBe('99 100');
  });

  test('has a value refused only if no entry of the whole list has its kind', async () => {
    const { source } = pagedSource((id) => ({ code: id === 2 ? 'two' : id }));
    const loader = toLiveLoader(source);
    expect(await idsOf(loader, { where: { odd: true, code: { in: [1, 'two'] } } })).toBe('1');
    expect((await ask(loader, { where: { odd: true, code: false } })).error.code).toBe('INVALID_FILTER');
  });

  test('is not asked for all to fill a short page', async () => {
    const { source, state } = pagedSource();
    expect(await idsOf(toLiveLoader(source, { filter: ({ data }) => data.odd }), { limit: 3 })).toBe('1 3 5');
    expect(state.asked).toEqual(['0 3', '0 12']);
  });

  test('may refuse a query after all, which then runs here', async () => {
    const { warn } = stoppedClock();
    const { source, state } = pagedSource();
    state.failure = new LoaderError('INVALID_FILTER', 'No index', { hint: '' });
    expect(await idsOf(toLiveLoader(source), { where: { odd: false }, limit: 2 })).toBe('2 4');
    expect(warn.mock.calls.flat()).toEqual([expect.stringContaining('so its whole list is read. No index')]);
  });

  test('has a new query answered from the last whole list in an outage', async () => {
    const { warn } = stoppedClock();
    const { source, state } = pagedSource();
    const loader = toLiveLoader(source);
    await ask(loader);
    state.failure = new LoaderError('UNAVAILABLE', 'Down', { hint: '' });
    expect(await idsOf(loader, { where: { odd: false }, limit: 2, offset: 1 })).toBe('4 6');
    expect(warn.mock.calls.flat()).toEqual([expect.stringContaining('Using the last complete result')]);
    expect((await ask(toLiveLoader(source), { limit: 1 })).error.code).toBe('UNAVAILABLE');
  });

  test('does not have a list brought back that it has since refused', async () => {
    const { pass } = stoppedClock();
    const { source, state } = pagedSource();
    const loader = toLiveLoader(source);
    await ask(loader);
    pass(1);
    for (const code of ['UNAUTHORIZED', 'UNAVAILABLE'] as const) {
      state.failure = new LoaderError(code, 'No', { hint: '' });
      expect((await ask(loader, { limit: 1 })).error.code).toBe(code);
    }
  });

  test('keeps a bounded number of answers, which do not push out the whole list', async () => {
    const { source, state } = pagedSource();
    const cache = mapStorage();
    const loader = toLiveLoader(source, { maxAge: 60, cache });
    await ask(loader);
    for (let offset = 0; offset < 2520; offset++) await ask(loader, { limit: 1, offset });
    await ask(loader);
    expect([cache.values.size, state.asked.length]).toEqual([2501, 2521]);
  });
});

describe('rendering', () => {
  function renderedSource(fails = (_id: number) => false) {
    const rendered: number[] = [];
    const entryOf = (id: number) => ({
      id,
      data: { title: `Post ${id}` },
      content: {
        body: `Text ${id}`,
        render(tools) {
          rendered.push(id);
          if (fails(id)) throw new Error('no good');
          return tools.publish(`<p>${id}</p>`);
        },
      },
    });
    return { rendered, source: { name: 'own', isLocal: true, load: () => [1, 2, 3, 4].map(entryOf) } };
  }

  test('is for the entries that a query gives, once', async () => {
    const { source, rendered } = renderedSource();
    const loader = toLiveLoader(source, { maxAge: 60 });
    const [{ entries }] = await Promise.all([1, 2].map(() => ask(loader, { search: 'text 3' })));
    expect([entries[0].rendered.html, rendered]).toEqual(['<p>3</p>', [3]]);
    expect([(await entryOf(loader, '2')).rendered.html, await idsOf(loader, { offset: 2 })]).toEqual([
      '<p>2</p>',
      '3 4',
    ]);
    expect(rendered).toEqual([3, 2, 4]);
  });

  test('that fails is an error, and is tried again', async () => {
    let isBroken = true;
    const loader = toLiveLoader(renderedSource(() => isBroken).source, { maxAge: 60 });
    expect((await ask(loader, { limit: 1 })).error.message).toContain('no good');
    isBroken = false;
    expect(await idsOf(loader, { limit: 1 })).toBe('1');
  });

  test('that fails has the next entry move up, where invalid ones are skipped', async () => {
    const { warn } = stoppedClock();
    const loader = toLiveLoader(renderedSource((id) => id === 2 || id === 3).source, { onInvalid: 'skip' });
    const { entries, total } = await ask(loader, { limit: 2 });
    expect([entries.map(({ id }) => id), total, await entryOf(loader, '2')]).toEqual([['1', '4'], 2, undefined]);
    expect(warn.mock.calls.flat()).toEqual([
      expect.stringContaining('Skipped "2"'),
      expect.stringContaining('Skipped "3"'),
    ]);
  });
});

test('gives drafts to a preview alone, which no cache reads or keeps', async () => {
  const { api, server, url } = await servePosts([{ id: 1 }, { id: 2, draft: true }], 10);
  const cache = mapStorage();
  const loader = toLiveLoader(listSource(url), { drafts: 'preview', maxAge: 60, cache, retries: 0 });
  const previews = await Promise.all([ask(loader, { preview: true }), entryOf(loader, '2', { preview: true })]);
  expect(previews).toEqual([
    { entries: api.items.map((data) => ({ id: String(data.id), data })), total: 2 },
    { id: '2', data: { id: 2, draft: true } },
  ]);
  expect(cache.values.size).toBe(0);
  expect([await idsOf(loader), await entryOf(loader, '2')]).toEqual(['1', undefined]);

  api.items = [...api.items, { id: 3, draft: true }];
  server.take();
  const twice = await Promise.all([1, 2].map(() => idsOf(loader, { preview: true })));
  expect([twice, server.take().length, await idsOf(loader)]).toEqual([['1 2 3', '1 2 3'], 2, '1']);
  stoppedClock();
  api.fault = () => 503;
  expect((await ask(loader, { preview: true })).error.code).toBe('UNAVAILABLE');
});

test.each([
  [2, 'a', ['posts', 'posts:a0', 'posts:a1']],
  [600, 'a', ['posts', 'posts::any']],
  [40, 'a'.repeat(100), ['posts', 'posts::any']],
  [1, '茶'.repeat(30), ['posts', 'posts::any']],
])('keeps the cache tags of %i entries within the limits of hosts', async (length, start, tags) => {
  const source = fixedSource(Array.from({ length }, (_, index) => ({ id: start + index, data: {} })));
  const { entries, cacheHint } = await ask(toLiveLoader(source));
  expect([...new Set([cacheHint, ...entries.map((entry) => entry.cacheHint)].flatMap((hint) => hint.tags))]).toEqual(
    tags,
  );
});

test('finds an id that was missing, once a list has shown it', async () => {
  stoppedClock();
  const { api, server, url } = await servePosts(posts(1));
  const loader = toLiveLoader(listSource(url), { maxAge: 60 });
  expect([await entryOf(loader, '2'), await entryOf(loader, '2'), server.requests.length]).toEqual([
    undefined,
    undefined,
    1,
  ]);
  api.items = posts(2);
  expect([await idsOf(loader), (await entryOf(loader, '2')).id]).toEqual(['1 2', '2']);
});
