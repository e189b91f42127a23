import { date } from '@loadstar/core';
import { describe, expect, test } from 'vitest';
import { z as zod3 } from 'zod/v3';
import { z as zod4 } from 'zod/v4';
import { load, problems } from './load.ts';

const table = (text) => `id;value\n1;"${text.replaceAll('"', '""')}"`;
const april = new Date('2026-04-03');

describe.each([
  ['Zod 3', zod3],
  ['Zod 4', zod4],
])('%s', (_, z) => {
  test.each([
    ['007', z.string(), '007'],
    ['007', z.number(), 7],
    ['007', z.union([z.number(), z.string()]), '007'],
    ['007', z.any(), '007'],
    ['1.234,50', z.number().optional(), 1234.5],
    ['1.234', z.coerce.number(), 1234],
    ['-1.234,50 €', z.coerce.number().nullable(), -1234.5],
    ['１２３４，５', z.number(), 1234.5],
    ['EUR 1 234', z.number(), 1234],
    ['1,5E+3', z.number().brand('price'), 1500],
    ['1,5', z.number().transform((n) => n * 2), 3],
    ['2', z.number().pipe(z.number().min(1)), 2],
    ['2', z.lazy(() => z.number()), 2],
    ['1,5', z.preprocess((value) => value, z.number()), 1.5],
    ['1_5', z.preprocess((text) => text.replace('_', '.'), z.coerce.number()), 1.5],
    ['1.234', z.string().transform(Number), 1.234],
    ['[new] a; b', z.array(z.string()), ['[new] a', 'b']],
    ['12345678901234567890', z.bigint(), 12345678901234567890n],
    ['false', z.coerce.boolean(), false],
    ['WAHR', z.boolean(), true],
    ['0', z.boolean().default(true), false],
    ['03.04.2026', z.coerce.date(), april],
    ['3. April 2026', z.date(), april],
    ['01', z.enum(['01', '02']), '01'],
    ['2', z.nativeEnum({ One: 1, Two: 2 }), 2],
    ['2', z.union([z.literal(1), z.literal(2)]), 2],
    ['yes', z.literal(true), true],
    ['n/a', z.union([z.number(), z.literal('n/a')]), 'n/a'],
    ['a, 007', z.array(z.string()), ['a', '007']],
    ['a, b; c\nd', z.array(z.string()), ['a, b', 'c', 'd']],
    ['["a", "b; c"]', z.array(z.string()), ['a', 'b; c']],
    ['1,5, 2', z.array(z.coerce.number()), [1.5, 2]],
    ['a, a', z.set(z.string()), new Set(['a'])],
    ['{"x": 1}', z.object({ x: z.number() }), { x: 1 }],
    ['many', z.number().catch(0), 0],
    ['', z.number().optional(), undefined],
    ['', z.coerce.number().nullable(), null],
    ['', z.string().nullish(), undefined],
    ['', z.number().nullable().default(5), 5],
    ['', z.array(z.string()).default([]), []],
  ])('reads %j in German (case %#)', async (text, value, expected) => {
    expect((await load(table(text), { schema: z.object({ value }), locale: 'de' })).rows[1].value).toEqual(expected);
  });

  test.each([
    ['1,234', z.coerce.number(), '"1,234" could be 1234 or 1.234. Set `locale`'],
    ['0x1F', z.coerce.number(), '"0x1F" is not a number'],
    ['12 boxes', z.number(), '"12 boxes" is not a number'],
    ['<5', z.number(), '"<5" is not a number'],
    ['10²', z.number(), '"10²" is not a number'],
    ['(5)', z.number(), '"(5)" is not a number'],
    ['1-2', z.number(), '"1-2" holds more than one number'],
    ['15%', z.number(), '"15%" may mean a fraction or a number of percent. Read it as text'],
    ['12345678901234567890', z.number(), 'is too large for an exact number'],
    ['maybe', z.coerce.boolean(), '"maybe" is neither true nor false'],
    ['03/04/2026', z.coerce.date(), 'is ambiguous'],
    ['2026-02-31', z.coerce.date(), '"2026-02-31" is not a date'],
    ['1; x', z.array(z.number()), '"x" is not a number'],
    ['false', z.string().pipe(z.coerce.boolean()), 'is "false", which the schema misreads as true'],
    ['1.234', z.preprocess((text) => text, z.coerce.number()).optional(), 'could be 1.234 or 1234'],
    ['c', z.enum(['a', 'b']), 'b'],
    ['', z.string(), 'value is required'],
    ['', z.coerce.string(), 'value is required'],
    ['', z.coerce.number(), 'value is required'],
  ])('refuses %j without a locale (case %#)', async (text, value, message) => {
    const [line, ...others] = await problems(table(text), { schema: z.object({ value }) });
    expect([line.slice(0, 15), line, others]).toEqual(['row 2, column B', expect.stringContaining(message), []]);
  });

  test('types the columns that a record or a catch-all takes', async () => {
    for (const schema of [z.record(z.string(), z.coerce.number()), z.object({}).catchall(z.coerce.number())])
      expect((await load(table('1.234'), { schema, locale: 'de' })).rows[1]).toEqual({ id: 1, value: 1234 });
  });

  test('a missing column does not become "undefined"', async () => {
    const schema = z.object({ name: z.coerce.string() });
    expect(await problems('id\n1', { schema })).toEqual(['row 2 "1" name is required']);
  });

  test('sees through refinements, transforms, intersections and unions of objects', async () => {
    const base = z.object({ inStock: z.coerce.boolean() });
    const read = async (schema) => (await load('id,In stock,Size\na,false,1\nb,no,1', { schema })).rows;
    for (const schema of [base.refine(() => true).transform((data) => data), base.and(z.object({})), () => base])
      expect((await read(schema)).a).toEqual({ inStock: false });
    const kinds = [
      z.object({ id: z.literal('a'), size: z.number() }),
      z.object({ id: z.literal('b'), size: z.string() }),
    ];
    expect(await read(z.discriminatedUnion('id', kinds))).toEqual({
      a: { id: 'a', size: 1 },
      b: { id: 'b', size: '1' },
    });
  });
});

test.each([
  ['03.04.2026', date(), undefined],
  ['03/04/2026', date().optional(), 'en-GB'],
  ['04/03/2026', date(), 'en-US'],
  ['3 avril 2026', date(), 'fr'],
  ['04/03/2026', date({ locale: 'en-US' }), 'en-GB'],
])("date() reads %s by its own locale, or else the loader's", async (text, value, locale) => {
  expect((await load(table(text), { schema: zod4.object({ value }), locale })).rows[1].value).toEqual(april);
});

test('date() refuses an ambiguous day without a locale', async () => {
  expect(await problems(table('03/04/2026'), { schema: zod4.object({ value: date() }) })).toEqual([
    'row 2, column B "1" value "03/04/2026" is ambiguous: write it as year-month-day, or give a locale',
  ]);
});

const read = async (text, value, locale?) =>
  (await load(table(text), { schema: zod4.object({ value }), locale })).rows[1].value;
const refusal = async (text, value, locale?) =>
  (await problems(table(text), { schema: zod4.object({ value }), locale }))[0];

test.each(['€(63.12)', '(63.12)', '($63.12)', '$ (63.12)', '(63.12) €', '( 63.12 €)', 'EUR (63.12)', '€ - 63.12'])(
  'the amount %s is negative',
  async (text) => expect(await read(text, zod4.number())).toBe(-63.12),
);

test.each(['€(63.12', '63.12)', '63.12 -', '63.12 €-', '--63.12', '-(63.12)', '63.12–'])(
  'the sign of %s is not guessed',
  async (text) => expect(await refusal(text, zod4.number())).toContain('is not a number'),
);

test.each(['en', 'de', 'fr', 'nl', 'pt-BR', 'ja', 'sv', 'en-IN', 'he'])(
  'reads amounts as Intl writes them in %s',
  async (locale) => {
    for (const currencySign of ['standard', 'accounting']) {
      const format = new Intl.NumberFormat(locale, { style: 'currency', currency: 'EUR', currencySign });
      for (const amount of [1234567.5, -1234567.5])
        expect(await read(format.format(amount), zod4.number(), locale), format.format(amount)).toBe(amount);
    }
  },
);

test.each([
  ['1,000, 2,000', 'en', [1000, 2000]],
  ['[1,500, 2,500]', 'en', [1500, 2500]],
  ['$1,200.50, $3', 'en', [1200.5, 3]],
  ['12,34,567, 5', 'en-IN', [1234567, 5]],
  ['1,500; 2', 'en', [1500, 2]],
  ['1,5, 2,5', undefined, [1.5, 2.5]],
  ['1,2', 'en', [1, 2]],
  ['1,2,3', undefined, [1, 2, 3]],
  ['[100,200]', 'en', [100, 200]],
])('the list %s in %s has its numbers whole', async (text, locale, numbers) => {
  expect(await read(text, zod4.array(zod4.number()), locale)).toEqual(numbers);
});

test.each([
  ['1,500', 'en', 'Put a space after each comma'],
  ['1,000,2,000', 'en', 'Put a space after each comma'],
  ['1,5', undefined, 'Set `locale`'],
  ['1,000, 2,000', undefined, 'Set `locale`'],
])('the list %s in %s is ambiguous', async (text, locale, advice) => {
  expect(await refusal(text, zod4.array(zod4.number()), locale)).toContain(advice);
});

test('lists of text and of bigints keep their numbers whole too', async () => {
  expect(await read('1,000 m, 2,000 m', zod4.array(zod4.string()))).toEqual(['1,000 m', '2,000 m']);
  expect(await read('1,000, 2', zod4.array(zod4.bigint()), 'en')).toEqual([1000n, 2n]);
});

test('a list with a million spaces in it is read', async () => {
  const gap = ' '.repeat(1_000_000);
  const items = await read(`a${gap}b,${gap}"c"${gap}d`, zod4.array(zod4.string()));
  expect(items.map(({ length }) => length)).toEqual([1_000_002, 1_000_004]);
});

test.each(['5 MIO', '2 TSD', '15 PCT', '12 PCS', 'MAX 5', 'SKU 123', '5 MIO EUR', 'EUR 5 MRD', '3 KGS NET', 'TEUR 5'])(
  '%s is no amount of a currency',
  async (text) => expect(await refusal(text, zod4.number())).toContain('is not a number'),
);

test.each(['5 USD', 'CHF 5', '5 JPY', 'INR 5', '5 SEK'])('%s is an amount of a currency', async (text) => {
  expect(await read(text, zod4.number())).toBe(5);
});
