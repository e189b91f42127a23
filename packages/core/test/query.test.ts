import { defineSource, toLiveLoader } from '@loadstar/core/live';
import { z } from 'astro/zod';
import MiniSearch from 'minisearch';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as z3 from 'zod/v3';
import { ask, idsOf } from '../../../tests/support/live-query.ts';
import { shapeAt } from '../src/query/schema-fields.ts';
import { fixedSource } from './source.ts';

const sourceOf = (items) => fixedSource(Object.entries(items).map(([id, data]) => ({ id, data })));

const shop = sourceOf({
  a: {
    name: 'Cup 10',
    price: 10,
    tags: ['sale'],
    category: { slug: 'cups' },
    sold: new Date(5),
    makers: [{ name: 'Ann' }],
  },
  b: {
    name: 'Cup 9',
    price: 50,
    tags: ['wholesale'],
    category: { slug: 'cups' },
    makers: [{ name: 'Bo' }, { name: 'Cy' }],
  },
  c: {
    name: 'Tea',
    price: 25,
    tags: [],
    category: { slug: 'tea' },
    sold: new Date(9),
    makers: [],
    'a.b': 1,
    'Size [cm]': 4,
    or: 'gold',
  },
  d: { name: 'Gift', price: null, tags: ['sale', 'new'], owner: { collection: 'people', id: 'ann' } },
});

test.each([
  [{ price: { gte: 10, lt: 50 } }, 'a c'],
  [{ price: { gt: 10, lte: 50n } }, 'b c'],
  [{ price: { lt: 11, gte: undefined } }, 'a'],
  [{ price: { lte: Number.POSITIVE_INFINITY } }, 'a b c'],
  [{ price: { ne: 10 } }, 'b c d'],
  [{ price: { in: [25, null] } }, 'c d'],
  [{ price: { in: [] } }, ''],
  [{ sold: { gt: new Date(5) } }, 'c'],
  [{ sold: { in: [new Date(5)] } }, 'a'],
  [{ sold: { exists: false } }, 'b d'],
  [{ price: { exists: true } }, 'a b c'],
  [{ name: { lt: 'Cup 10' } }, 'b'],
  [{ name: { contains: 'up 1' } }, 'a'],
  [{ name: { contains: '.*' } }, ''],
  [{ name: { startsWith: 'cup' } }, ''],
  [{ tags: { contains: 'sale' } }, 'a d'],
  [{ tags: { ne: 'sale' } }, 'b c'],
  [{ tags: { startsWith: 'whole' } }, 'b'],
  [{ 'category.slug': 'cups' }, 'a b'],
  [{ 'category.slug': null }, 'd'],
  [{ 'makers.name': 'Cy' }, 'b'],
  [{ 'makers[0].name': { in: ['Ann', 'Cy'] } }, 'a'],
  [{ 'makers.name': { exists: false } }, 'c d'],
  [{ 'a.b': 1, 'Size [cm]': { gt: 3 } }, 'c'],
  [{ 'name.length': 3 }, ''],
  [{ 'category.constructor': { exists: true } }, ''],
  [{ owner: 'ann', 'owner.collection': 'people' }, 'd'],
  [{ id: { in: ['d', 'b'] } }, 'b d'],
  [{ or: 'gold' }, 'c'],
  [{ or: [] }, ''],
  [{ or: [{ price: 50 }, { tags: 'sale', or: [{ price: null }] }] }, 'b d'],
  [{ 'category.slug': 'cups', or: [{ price: 50 }, { price: 25 }] }, 'b'],
])('where %o gives "%s"', async (where, ids) => {
  expect(await idsOf(toLiveLoader(shop), { where })).toBe(ids);
});

test.each([
  [['category.slug', '-price'], 'b a c d'],
  ['-category.slug', 'c a b d'],
  ['name', 'b a d c'],
  ['Size [cm]', 'c a b d'],
  [[], 'a b c d'],
])('sort %j gives "%s"', async (sort, ids) => {
  expect(await idsOf(toLiveLoader(shop), { sort })).toBe(ids);
});

test.each(['slug', 'id'])('sorts by the ids of entries that have no %s', async (sort) => {
  const source = fixedSource(['1', '10', '2'].map((id) => ({ id, data: {} })));
  expect(await idsOf(toLiveLoader(source), { sort })).toBe('1 2 10');
});

test.each([
  [{ sizes: { gte: 10, lt: 20 } }, 'inside'],
  [{ 'shows.day': { gt: new Date(10), lte: new Date(20) } }, 'inside'],
  [{ sizes: { gt: 50 }, 'shows.day': { lt: new Date(5) } }, 'around'],
  [{ sizes: { gt: 50 }, or: [{ sizes: { lt: 5 } }] }, 'around'],
])('wants one item of a list within both bounds of %j', async (where, ids) => {
  const dataOf = (sizes) => ({ sizes, shows: sizes.map((size) => ({ day: new Date(size) })) });
  const source = sourceOf({ around: dataOf([1, 99]), inside: dataOf([7, 15]) });
  expect(await idsOf(toLiveLoader(source), { where })).toBe(ids);
});

test('counts every match, whatever the limit', async () => {
  const { entries, total } = await ask(toLiveLoader(shop), { where: { price: { gt: 0 } }, limit: 1, offset: 2 });
  expect([entries.length, total]).toEqual([1, 3]);
});

const cycle = { or: [] };
cycle.or.push(cycle);

test.each([
  [{ where: { price: { gtee: 1 } } }, '"where.price" has the unknown operator "gtee" (did you mean "gte"?)'],
  [{ where: { category: { slug: 'tea' } } }, 'the unknown operator "slug"'],
  [{ where: { price: { gt: Number.NaN } } }, '"where.price.gt" is NaN'],
  [{ where: { sold: new Date('never') } }, '"where.sold" is an invalid date'],
  [{ where: { price: { gt: '1' } } }, '"price" is a number'],
  [{ where: { price: '10' } }, '"price" is a number'],
  [{ where: { name: { gte: new Date(0) } } }, '"name" is a text'],
  [{ where: { id: 3 } }, '"id" is a text'],
  [{ where: { price: { in: 5 } } }, '"where.price.in" is 5'],
  [{ where: { price: { in: Array(1001).fill(1) } } }, '"where.price.in" is'],
  [{ where: { name: 'x'.repeat(2001) } }, '"where.name" is'],
  [{ where: { or: ['a'] } }, '"where.or" is "a"'],
  [{ where: { or: Array(101).fill({}) } }, 'more than 100 conditions'],
  [{ where: cycle }, 'more than 100 conditions'],
  [{ search: 'x'.repeat(201) }, '"search" is'],
  [{ search: ['a'] }, '"search" is ["a"]'],
  [{ sort: '-' }, '"sort" is "-"'],
  [{ limit: '5' }, '"limit" is "5"'],
  [{ preview: true }, 'needs a loader that has previews'],
  [{ preview: 'false' }, 'is not a boolean'],
])('refuses malformed query %#', async (query, message) => {
  const { error } = await ask(toLiveLoader(shop), query);
  expect([error.code, error.message]).toEqual(['INVALID_FILTER', expect.stringContaining(message)]);
});

describe('against a schema', () => {
  const source = fixedSource([{ id: 1, data: { price: 1, category: { slug: 'a' }, code: '7' }, fields: { rank: 3 } }]);
  const schema = z.object({
    price: z.number(),
    category: z.object({ slug: z.enum(['a', 'b']) }),
    code: z.string().transform(Number),
    featured: z.boolean().optional(),
  });
  const loader = toLiveLoader(source, { schema, computed: { half: ({ data }) => data.price / 2 } });

  test.each([
    [{ where: { prise: 1 } }, 'posts: the schema has no field "prise" (did you mean "price"?)'],
    [{ where: { or: [{ 'category.name': 'a' }] } }, 'posts: the schema has no field "category.name"'],
    [{ sort: '-rating' }, 'posts: the schema has no field "rating"'],
    [{ where: { price: '1' } }, 'posts: "price" is a number, and cannot be compared with "1"'],
    [
      { where: { 'category.slug': { in: ['a', 2] } } },
      'posts: "category.slug" is a text, and cannot be compared with 2',
    ],
    [{ where: { category: 'a' } }, 'posts: "category" is an object, and cannot be compared with "a"'],
  ])('refuses %j', async (query, message) => {
    expect((await ask(loader, query)).error).toMatchObject({ code: 'INVALID_FILTER', message });
  });

  test.each([
    [{ featured: true }, ''],
    [{ 'category.slug': 'z' }, ''],
    [{ code: 7, rank: 3, half: 0.5, id: '1', draft: null }, '1'],
  ])('takes %j', async (where, ids) => {
    expect(await idsOf(loader, { where, sort: ['slug', 'rank'] })).toBe(ids);
  });

  test.each([
    ['4', z],
    ['3', z3],
  ])('reads the fields of Zod %s', (_version, zod) => {
    const either = zod.discriminatedUnion('type', [
      zod.object({ type: zod.literal(1), tags: zod.array(zod.object({ at: zod.coerce.date() })) }),
      zod.object({ type: zod.literal('b'), loose: zod.object({}).passthrough(), size: zod.enum(['s']).default('s') }),
    ]);
    const kindsAt = (path) => {
      const { kinds } = shapeAt(either.refine(Boolean), path);
      return kinds && [...kinds];
    };
    expect(['type', 'tags.at', 'tags[0].at', 'tags.on', 'loose.a', 'size', 'size.a'].map(kindsAt)).toEqual([
      ['number', 'string'],
      ['date'],
      ['date'],
      [],
      undefined,
      ['string'],
      [],
    ]);
    const fields = {
      a: zod.string().min(1),
      b: zod.string().trim(),
      c: zod.number().catch(1),
      d: zod.string().transform(Number),
    };
    expect(Object.keys(fields).filter((name) => shapeAt(zod.object(fields), name).isChanged)).toEqual(['b', 'c', 'd']);
  });
});

describe('search', () => {
  const entries = [
    {
      id: 'body',
      data: { title: 'Notes' },
      content: { markdown: 'A `<script>` on [green tea](https://example.com/leaves.png).' },
    },
    { id: 'title', data: { title: 'Green Tea', price: 5, email: 'private@example.org' } },
    { id: 'name', data: { name: 'Crème brûlée', description: 'Straße in Łódź', tags: ['dessert'] } },
    {
      id: 'html',
      data: {},
      content: { html: '<div class="wide">Caf&eacute; na&#239;ve</div><style>p{color:red}</style>' },
    },
    { id: 'zh', data: { title: '我喜欢喝绿茶' } },
    { id: 'ja', data: { title: '東京都のガイドブック2024', summary: 'Astroで作る' } },
    { id: 'ru', data: { title: 'Зелёный ЧАЙ' } },
  ];

  test.each([
    ['green tea', 'title body'],
    ['TEA gre', 'title body'],
    ['green t', 'title body'],
    ['green coffee', ''],
    ['creme BRULEE', 'name'],
    ['strasse lodz dessert', 'name'],
    ['café naive', 'html'],
    ['绿茶', 'zh'],
    ['茶', 'zh'],
    ['红茶', ''],
    ['東京 ｶﾞｲﾄﾞ', 'ja'],
    ['カイト', ''],
    ['astro 2024', 'ja'],
    ['зеленый чай', 'ru'],
    ['leaves', ''],
    ['wide', ''],
    ['color', ''],
    ['private', ''],
    ['?!', ''],
    ['constructor', ''],
    [' ', 'body title name html zh ja ru'],
    [null, 'body title name html zh ja ru'],
  ])('%j finds "%s"', async (search, ids) => {
    expect(await idsOf(toLiveLoader(fixedSource(entries)), { search })).toBe(ids);
  });

  test.each([
    ['我住在北\n京', '北京', 'a'],
    ['- 東京都のガイ\r\n  ドブック', 'ガイド', 'a'],
    ['北\n\n京', '北京', ''],
    ['Stra&szlig;e, c&oelig;ur', 'straße cœur', 'a'],
    ['&Scaron;koda, &Lstrok;&oacute;d&zacute;', 'skoda lodz', 'a'],
    ['Tee&shy;kanne, Kaffee\u00adtasse', 'teekanne kaffeetasse', 'a'],
    ['tea&nbsp;cup&middot;pot', 'cup pot', 'a'],
  ])('in %j, %j finds "%s"', async (markdown, search, ids) => {
    const source = fixedSource([{ id: 'a', data: {}, content: { markdown } }]);
    expect(await idsOf(toLiveLoader(source), { search })).toBe(ids);
  });

  test('goes with where and sort', async () => {
    const loader = toLiveLoader(fixedSource(entries));
    expect(await idsOf(loader, { search: 'tea', sort: '-title' })).toBe('body title');
    expect(await idsOf(loader, { search: 'tea', where: { price: null } })).toBe('body');
  });

  test('makes its index on first use, and again only when the content changes', async () => {
    const addAll = vi.spyOn(MiniSearch.prototype, 'addAll');
    onTestFinished(() => addAll.mockRestore());
    const data = { title: 'Tea', stock: 1 };
    const loader = toLiveLoader(defineSource({ name: 'changing', load: () => [{ id: 'a', data }] }));
    const step = async (search?) => [await idsOf(loader, { search }), addAll.mock.calls.length];
    expect([await step(), await step('tea')]).toEqual([
      ['a', 0],
      ['a', 1],
    ]);
    data.stock = 2;
    expect(await step('te')).toEqual(['a', 1]);
    data.title = 'Coffee';
    expect(await step('te')).toEqual(['', 2]);
  });
});
