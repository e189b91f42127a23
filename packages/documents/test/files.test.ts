import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { date } from '@loadstar/core';
import { documentsLoader } from '@loadstar/documents';
import { z } from 'astro/zod';
import { expect, test } from 'vitest';
import { createHost, failureOf, loadOnce } from '../../../tests/support/host.ts';

const inDocs = (files) => Object.fromEntries(Object.entries(files).map(([name, content]) => [`docs/${name}`, content]));
const load = (files, options = {}) => loadOnce(documentsLoader({ base: 'docs', ...options }), inDocs(files));
const fail = (files, options = {}) => failureOf(documentsLoader({ base: 'docs', ...options }), inDocs(files));

const clean = '---\ntitle: Café €\nday: 2024-01-15\n---\n\n# Größe\n\nText\n';

test.each([
  ['a clean file', 'café.md', clean],
  ['a BOM', 'café.md', `\ufeff${clean}`],
  ['UTF-16LE', 'café.md', Buffer.from(`\ufeff${clean}`, 'utf16le')],
  ['UTF-16BE', 'café.md', Buffer.from(`\ufeff${clean}`, 'utf16le').swap16()],
  ['CRLF', 'café.md', clean.replaceAll('\n', '\r\n')],
  ['CR', 'café.md', clean.replaceAll('\n', '\r')],
  ['blank lines first', 'café.md', `\n  \n${clean}`],
  ['spaces after the fences', 'café.md', clean.replaceAll('---', '--- \t')],
  ['.MD', 'Café.MD', clean],
  ['a decomposed name', 'cafe\u0301.md', clean],
  ['TOML', 'café.md', '+++\ntitle = "Café €"\nday = 2024-01-15\n+++\n# Größe\n\nText'],
  ['JSON', 'café.md', '{\n"title": "Café €", "day": "2024-01-15"\n}\n# Größe\n\nText'],
  ['fenced JSON', 'café.md', '---json\n{"title": "Café €", "day": "2024-01-15"}\n---\n# Größe\n\nText'],
])('reads %s', async (_, name, content) => {
  const host = await load(
    { [name]: content },
    { pattern: '**/*.md', schema: z.object({ title: z.string(), day: date() }) },
  );
  expect(host.entries.get('café')).toMatchObject({
    data: { title: 'Café €', day: new Date('2024-01-15') },
    body: '# Größe\n\nText',
    rendered: { html: '<h1 id="größe">Größe</h1>\n<p>Text</p>' },
  });
});

test.each([
  ['windows-1251', Buffer.from([0xc4, 0xe0]), 'Да'],
  ['windows-1252', Buffer.from('Caf\xe9 \x80', 'latin1'), 'Café €'],
  ['shift_jis', Buffer.from([0x93, 0xfa]), '日'],
  ['utf-16le', Buffer.from('Plain', 'utf16le'), 'Plain'],
])('a file in %s with no mark is an error, which `charset` settles', async (charset, bytes, text) => {
  const files = { 'a.md': bytes, 'b.md': 'Да' };
  expect(await fail(files)).toMatchObject({
    message: expect.stringContaining('docs/a.md   is not valid UTF-8'),
    hint: expect.stringContaining(`'${charset}'`),
  });
  const host = await load(files, { charset });
  expect([host.html('a'), host.html('b'), host.warnings]).toEqual([`<p>${text}</p>`, '<p>Да</p>', []]);
});

test('mixes formats, and skips what editors leave behind', async () => {
  const leftovers = [
    'a.md~',
    '.#a.md',
    '#a.md#',
    '~$a.md',
    'a.md.bak',
    '.a.md.swp',
    '._a.md',
    ...['BACKUP', 'BASE', 'LOCAL', 'REMOTE'].map((side) => `a_${side}_12.md`),
    'node_modules/x/y.md',
  ];
  const host = await load(
    {
      'a.md': 'No front matter',
      'b.yml': 'n: 12345678901234567890',
      'c.json': '{"n":1}',
      'd.toml': '[t]\nat = 07:30:00',
      'e.yaml': '',
      '_f.md': '{/* a */}',
      ...Object.fromEntries(leftovers.map((name) => [name, 'x'])),
    },
    { pattern: '**/*' },
  );
  expect(Object.fromEntries(host.ids().map((id) => [id, host.data(id)]))).toEqual({
    _f: {},
    a: {},
    b: { n: '12345678901234567890' },
    c: { n: 1 },
    d: { t: { at: '07:30:00' } },
    e: {},
  });
  expect(host.warnings).toEqual([expect.stringContaining('copies from an unfinished merge, 4 files')]);
});

test('takes negations, generateId and retainBody', async () => {
  const generateId = ({ entry, base, data }) => `${entry} ${base.pathname.endsWith('/docs/')} ${data.n}`;
  const host = await load(
    { 'a/B.md': '---\nn: 1\n---\nBody', 'drafts/c.md': '' },
    { pattern: ['!drafts'], generateId, retainBody: false, computed: { size: ({ body }) => body.length } },
  );
  expect([...host.entries.values()].map(({ id, body, data }) => [id, body, data.size])).toEqual([
    ['a/B.md true 1', undefined, 4],
  ]);
});

test('reports every broken file at once, with its line', async () => {
  const error = await fail(
    {
      'colon.md': '\n---\nday: 2024-01-01\ntitle: a: b\n---',
      'comma.json': '{\n"title": "a",\n}',
      'date.md': '---\ntitle: A\n\nday: 31.02.2024\n---',
      'deep.toml': 'title = "A"\n[author]\nname = 7',
      'list.yaml': '- a',
      'none.md': 'Text',
      'roll.md': '---\ntitle: A\nday: 2023-02-29\n---',
      'roll2.toml': 'title = "A"\nday = 2023-02-29',
      'same.md': '---\ntitle: A\n---',
      'Same.yaml': 'title: A',
      'syntax.md': '+++\ntitle = "A"\nday = \n+++',
      'unclosed.md': '\n\n---\ntitle: A\n\nText',
    },
    {
      schema: z.object({
        title: z.string(),
        day: date().optional(),
        author: z.object({ name: z.string() }).optional(),
      }),
    },
  );
  expect(error.message.split('\n').map((line) => line.trim().slice(0, 72))).toEqual([
    '11 of 12 entries in posts are invalid',
    '',
    'docs/colon.md:4   is not valid YAML: Nested mappings are not allowed in ',
    'docs/comma.json:3   is not valid JSON at line 3. Expected double-quoted ',
    'docs/date.md:4   day   "31.02.2024" is not a date',
    'docs/deep.toml:3   author.name   is 7: expected string, received number',
    'docs/list.yaml:1   has ["a"], where an object of fields was expected',
    'docs/none.md:1   title   is required',
    'docs/roll.md:3   day   "2023-02-29" is not a date',
    'docs/roll2.toml:2   has 2023-02-29, which is not a date',
    'docs/same.md   id   is already the id of docs/Same.yaml',
    'docs/syntax.md:3   is not valid TOML: invalid value',
    'docs/unclosed.md:3   has front matter that is never closed with ---',
    '',
  ]);
});

test.each([
  [
    'bomb.yaml',
    ['a0: &a0 [x, x]', ...Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`)].join('\n'),
    'YAML aliases that expand',
  ],
  ['deep.json', `{"a":${'['.repeat(300)}${']'.repeat(300)}}`, 'nested more than 256 deep'],
  ['large.md', 'x'.repeat(5001), 'larger than maxBytes (5,000 bytes)'],
])('refuses %s by the name of its limit', async (name, text, message) => {
  const error = await fail({ [name]: text }, { maxBytes: 5000 });
  expect([error.code, error.message]).toEqual(['LIMIT_EXCEEDED', expect.stringContaining(message)]);
});

test('a missing base is an error, and a pattern that matches nothing a warning', async () => {
  expect((await fail({ 'a.md': '' }, { base: 'doc' })).message).toBe('The folder doc does not exist');
  expect((await load({ 'a.md': '' }, { pattern: '*.mdx' })).warnings[0]).toBe('posts: No file in docs matches *.mdx.');
  expect((await load({ 'a.rst': '' }, { pattern: '*' })).warnings[0]).toContain(
    'No format reads 1 file in docs: a.rst',
  );
  expect(() => documentsLoader({ base: 'docs', maxAge: 1 })).toThrow('unknown option "maxAge"');
  expect(() => documentsLoader({ base: 'docs', pattern: '../*.md' })).toThrow('change `base` instead');
});

test("a format's includes stay inside the project, away from dotfiles, and through no link", async () => {
  const peek = {
    name: 'peek',
    extensions: ['.peek'],
    open: () => ({
      key: '1',
      async parse({ text }, files) {
        return {
          data: Object.fromEntries(
            await Promise.all(text.split(' ').map(async (path) => [path, (await files.read(path)) ?? null])),
          ),
        };
      },
    }),
  };
  const other = createHost({ 'secret.txt': 'outside' });
  const outside = `../${other.root.split('/').at(-1)}/secret.txt`;
  const paths = [
    'code.js',
    '.env',
    'docs/.git/config',
    'docs/env',
    'docs/out',
    outside,
    join(other.root, 'secret.txt'),
  ];
  const host = createHost({
    'docs/a.peek': paths.join(' '),
    'code.js': 'inside',
    '.env': 'token',
    'docs/.git/config': 'token',
  });
  symlinkSync('../.env', join(host.root, 'docs/env'));
  symlinkSync(join(other.root, 'secret.txt'), join(host.root, 'docs/out'));
  await host.load(documentsLoader({ base: 'docs', formats: [peek] }));
  expect(Object.values(host.data('a'))).toEqual(['inside', null, null, null, null, null, null]);
});

test.each([
  ['a.yaml', 'title:\u00a0A\nday: 1', 'a no-break space'],
  ['a.toml', Buffer.from('title = "\x95\x5c\x83\x44"', 'latin1'), 'is not valid UTF-8'],
])('names the unseen cause of a fault in %s', async (name, content, cause) => {
  expect((await fail({ [name]: content })).message).toContain(cause);
});

test('a warm build gives the fields of a cold one, whatever a function did to them, and follows `charset`', async () => {
  const files = { 'a.md': '---\nday: 2024-01-15\ntags: [a]\n---', 'b.yml': Buffer.from('name: \xc4\xe0', 'latin1') };
  const options = { base: 'docs', computed: { size: ({ data }) => data.tags?.push('b') } };
  const host = await load(files, { ...options, charset: 'windows-1252' });
  await host.load(documentsLoader({ ...options, charset: 'windows-1251' }));
  expect([host.data('a'), host.data('b').name]).toEqual([
    { day: new Date('2024-01-15'), tags: ['a', 'b'], size: 2 },
    'Да',
  ]);
});
