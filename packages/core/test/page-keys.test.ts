import { expect, test } from 'vitest';
import { checkIncremental, pageKeys } from '../src/astro/page-keys.ts';

const entry = { id: 'a', collection: 'posts', data: {} };
const keyWith = (more) => pageKeys([entry], () => more, new Map())(entry);

test("a page's key tells apart values that JSON would confuse", async () => {
  const values = [
    undefined,
    null,
    Number.NaN,
    1,
    1n,
    '1',
    new Date(0),
    new Date(1),
    new Date(0).toJSON(),
    new URL('https://example.com/a'),
    /a/,
    /b/,
    new Map([['a', 1]]),
    new Map([['a', 2]]),
    { a: 1 },
    ['a', 1],
    ['a,b'],
    ['a', 'b'],
    [Promise.resolve(1)],
    [Promise.resolve(2)],
    Object.assign(() => {}, { src: '/a.svg' }),
    Object.assign(() => {}, { src: '/b.svg' }),
  ];
  expect(new Set(await Promise.all(values.map(keyWith))).size).toBe(values.length);
});

test('equal values give one key, even if they contain themselves', async () => {
  const cycle = () => {
    const list = [{ ...entry }];
    list.push(list);
    return list;
  };
  expect(await keyWith(cycle())).toBe(await keyWith(cycle()));
});

test('`incremental` must be a boolean or a function', () => {
  expect(() => checkIncremental('i18nPaths', 'yes')).toThrow('i18nPaths: "incremental" is "yes"');
});
