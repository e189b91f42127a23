import { expect, test } from 'vitest';
import { loadOnce } from '../../../tests/support/host.ts';
import { tableLoader } from '../src/index.ts';
import { failure, load, problems } from './load.ts';

test.each([
  ['a.json', '\ufeff[{ "id": 1, "n": "007" }, { "slug": "b" }]'],
  ['a.JSONL', '{ "id": 1, "n": "007" }\r\n\r\n{ "slug": "b" }\r\n'],
  ['a.yml', '- id: 1\n  n: "007"\n- slug: b'],
  ['a.yaml', '%YAML 1.2\n# Records\n---\n- id: 1\r\n  n: |-\r\n    007\r\n\r\n- slug: b\n...\n'],
  ['a.yaml', '--- [{ id: 1, n: "007" },\n{ slug: b }]'],
])('reads the list in %s (case %#)', async (file, text) => {
  expect((await load(text, {}, file)).rows).toEqual({ 1: { id: 1, n: '007' }, b: { slug: 'b' } });
});

test('follows the paths in `items`, `id` and `content`', async () => {
  const text = '[[shop.products]]\ncodes = { sku = "a" }\nday = 2026-04-03\ntext = { en = "*Hi*" }';
  const options = { items: 'shop.products', id: ['codes.sku', 'day'], content: { markdown: 'text.en' } };
  expect((await load(text, options, 'a.toml')).html('a/2026-04-03')).toContain('<em>Hi</em>');
  expect((await failure('[[dogs]]\nid = 1', {}, 'a.toml')).hint).toContain("set items: 'dogs'");
});

test('reports each record that has no id, a repeated one, or no fields', async () => {
  expect(await problems('{"id":1}\n{"n":2}\n\n{"id":1}\n7\n{"id":{"a":1}}', {}, 'a.jsonl')).toEqual([
    'line 2 id is missing in {"n":2}',
    'line 4 "1" id is already the id of a.jsonl:1',
    'line 5 is 7, not an object of fields',
    'line 6 id failed: {"a":1} is an object. Set `id` to a path into it',
  ]);
});

test.each([
  ['a.json', '[\n{"id":1},\n]', 'a.json is not valid JSON at line 2'],
  ['a.jsonl', '{"id":1}\n{id:2}', 'a.jsonl is not valid JSON at line 2'],
  ['a.yaml', '- id: 1\n- id: a: b\n', 'a.yaml:2 is not valid YAML'],
  ['a.yaml', '---\n- id: 1\n---\n- id: 2\n', 'a.yaml:3 is not valid YAML: It has more than one document'],
  ['a.toml', '[a]\nn = ', 'a.toml:2 is not valid TOML'],
  ['a.json', '"text"', 'a.json has "text", not a list of records'],
  ['a.txt', 'id\n1', 'The format of a.txt cannot be told'],
])('names the place of a fault in %s (case %#)', async (file, text, message) => {
  expect((await failure(text, {}, file)).message).toContain(message);
});

test('`format` and `parser` read a file of any name', async () => {
  expect((await load('id\tn\n1\t2', { format: 'tsv' }, 'a.txt')).rows).toEqual({ 1: { id: '1', n: '2' } });
  const parser = async (text) => text.split('\r\n').map((id) => ({ id }));
  expect((await load('a\r\nb', { parser }, 'a.txt')).ids()).toEqual(['a', 'b']);
  expect((await failure('{', { parser: JSON.parse }, 'a.txt')).message).toContain('`parser` failed on a.txt');
});

test('an option that does nothing is a warning, or an error if it would have chosen the data', async () => {
  expect((await load('[{"id":1}]', { delimiter: ';' }, 'a.json')).warnings).toEqual([
    'posts: The option `delimiter` does nothing, since a.json is read as JSON.',
  ]);
  expect((await failure('id\n1', { sheet: 'Prices' })).message).toBe(
    'The option `sheet` does nothing, since data.csv is read as CSV',
  );
  expect((await failure('[{"id":1}]', { columns: { a: 'b' } }, 'a.json')).message).toContain('`columns` does nothing');
  expect((await failure('{"id":1}', { items: 'a' }, 'a.jsonl')).message).toContain('`items` does nothing');
});

test('a path to content that no record has is an error, and a function is not', async () => {
  expect((await failure('[{"id":1}]', { content: { html: 'body' } }, 'a.json')).message).toBe(
    'No record of a.json has content at "body". The first is {"id":1}',
  );
  expect((await load('[{"id":1}]', { content: { html: (one) => one.body } }, 'a.json')).ids()).toEqual(['1']);
});

test.each([
  ['a.json', '{}'],
  ['a.yaml', '# None yet\n'],
  ['a.toml', ''],
  ['a.json', '[]'],
  ['a.yaml', '[]\n'],
  ['a.jsonl', '[]\n'],
])('%s may be saved without records, as %j', async (file, text) => {
  expect((await load(text, {}, file)).ids()).toEqual([]);
});

test.each(['a.json', 'a.yaml', 'a.jsonl'])('%s with nothing in it is an error, and keeps the entries', async (file) => {
  const host = await loadOnce(tableLoader({ file }), { [file]: file === 'a.jsonl' ? '{"id":1}' : '[{"id":1}]' });
  for (const text of ['', '\ufeff \n']) {
    host.write({ [file]: text });
    expect(await host.failure(tableLoader({ file }))).toMatchObject({
      message: `${file} is empty`,
      hint: 'If it is right that there are no records, write `[]` in it.',
    });
    expect(host.ids()).toEqual(['1']);
  }
});

test('a parser is given an empty file', async () => {
  expect((await load('', { parser: () => [] }, 'a.json')).ids()).toEqual([]);
});

test('aliases may repeat a value, but not without a limit', async () => {
  const copies = Array.from({ length: 900 }, (_, id) => `- { id: ${id}, text: *a }\n`).join('');
  const table = (length) => `- { id: a, text: &a ${'x'.repeat(length)} }\n${copies}`;
  expect((await load(table(1000), {}, 'a.yaml')).ids()).toHaveLength(901);
  for (const text of [table(100_000), '- &a { id: 1, self: *a }'])
    expect((await failure(text, {}, 'a.yaml')).code).toBe('LIMIT_EXCEEDED');
});
