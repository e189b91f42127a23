import { parseFields } from '@loadstar/documents/internal';
import { expect, test } from 'vitest';
import { parse } from 'yaml';

const read = (text) => parseFields('yaml', text).data;
const lines = (length, line) => Array.from({ length }, (_, n) => line(n)).join('\n');

test.each([
  'a: &x 1\nb: *x\nc: &x 2\nd: *x',
  'a: &x { p: 1, q: [2] }\nb: { <<: *x, p: 3 }\nc: &y { r: 4 }\nd: { <<: [*x, *y] }',
  'a: &x [&x 1, *x]\nb: *x',
  '&k a: &e\nb: { *k : *e }',
  'a: &l [{ p: 1 }]\nb: { <<: *l }\nc: [k: *l]',
  'a: &s !!set { p, q }\nb: *s',
])('reads the aliases of %j as the library does', (text) => {
  expect(read(text)).toEqual(parse(text, { merge: true }));
});

test('as in Astro, an ordered map is a list', () => {
  expect(read('a: !!omap [k: 1, l: 2]')).toEqual({ a: [{ k: 1 }, { l: 2 }] });
});

test('any number of records may share a small default', () => {
  const { list } = read(`base: &base { kind: post }\nlist:\n${lines(3000, (n) => `- { <<: *base, n: ${n} }`)}`);
  expect([list.length, list[2999]]).toEqual([3000, { kind: 'post', n: 2999 }]);
});

test.each([
  ['a long text, used often', `a: &a ${'x'.repeat(20_000)}\nb: [${'*a,'.repeat(900)}]`],
  ['merges of merges', `a0: &a0 { k: 1 }\n${lines(40, (n) => `a${n + 1}: &a${n + 1} { <<: [*a${n}, *a${n}] }`)}`],
  ['empty lists', `a0: &a0 []\n${lines(40, (n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`)}`],
  ['aliases as keys', `a: &a ${'x'.repeat(20_000)}\nb: [${'{ *a : 1 },'.repeat(900)}]`],
])('refuses %s', (_, text) => {
  expect(() => read(text)).toThrow('has YAML aliases that expand it to more than 50 times its size');
});

test.each([
  ['a: &a [*a]', 'nested more than 256 deep'],
  [`a0: &a0 1\n${lines(300, (n) => `a${n + 1}: &a${n + 1} [*a${n}]`)}`, 'nested more than 256 deep'],
  ['a: *x\nb: &x 1', 'is not valid YAML: Unresolved alias'],
])('refuses an alias that leads too deep, or nowhere: %#', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test('refuses a repeated key, at its line', () => {
  expect(() => read('a: 1\nb:\n  c: 1\n  "c": 2')).toThrow(
    expect.objectContaining({ message: 'is not valid YAML: Map keys must be unique', line: 4 }),
  );
});

test.each([
  ['aliases before keys', `a: &a ${lines(5000, (n) => `*a,a${n}: *a`)}\n\nb: [${'}'.repeat(5000)}]`],
  ['keys on one line', 'a: '.repeat(5000)],
  ['keys with anchors', '&a a: '.repeat(5000)],
  ['lists below a key', `a:\n${'- '.repeat(5000)}`],
  ['explicit keys behind a tag', `!!map ${'? '.repeat(5000)}`],
  ['brackets', '['.repeat(5000)],
])('names the limit on nesting for %s', (_, text) => {
  expect(() => read(text)).toThrow('has data nested more than 256 deep');
});
