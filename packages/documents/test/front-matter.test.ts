import { asciidoc } from '@loadstar/asciidoc';
import { documentsLoader, splitFrontMatter } from '@loadstar/documents';
import { org } from '@loadstar/org';
import { expect, test } from 'vitest';
import { failureOf, loadOnce } from '../../../tests/support/host.ts';

const formats = [asciidoc({ sourceHighlighter: false }), org({ sourceHighlighter: false })];
const loader = () => documentsLoader({ base: 'docs', formats });
const load = (name, text) => loadOnce(loader(), { [`docs/${name}`]: text });
const textOf = (html) => html.replace(/<[^>]+>/g, '').trim();
const COMMENTS = {
  md: '<!-- a\nb -->\n[//]: # (c)\n<!-- d -->',
  adoc: '// a\n////\nb\n////',
  org: '# -*- mode: org -*-',
};

test.each([
  '---\ntitle: A\ndraft: true\n---',
  '--- # fields\ntitle: A\ndraft: true\n--- # end',
  '---title: A\ndraft: true\n---',
  '---yml\ntitle: A\ndraft: true\n---',
  '--- YAML # fields\ntitle: A\ndraft: true\n...',
  '+++\ntitle = "A"\ndraft = true\n+++',
  '---\ntitle: A\ndraft: true\n-----',
  '+++ # fields\ntitle = "A"\ndraft = true\n+++',
  '---toml\ntitle = "A"\ndraft = true\n---',
  '{\n"title": "A", "draft": true\n}',
  ';;;\n"title": "A", "draft": true\n;;;',
  "---js\n{\n  title: `A`, // a comment\n  'draft': true,\n}\n---",
])('every format reads %j, below a comment too, cold and warm', async (front) => {
  const files = Object.entries(COMMENTS).flatMap(([extension, comment]) => [
    [`docs/top-${extension}.${extension}`, `${front}\n\nText`],
    [`docs/below-${extension}.${extension}`, `${comment}\n\n${front}\nText`],
  ]);
  const host = await loadOnce(loader(), Object.fromEntries(files));
  const results = () => host.ids().map((id) => [host.data(id), textOf(host.html(id)), host.entries.get(id).body]);
  const expected = files.map(() => [{ title: 'A', draft: true }, 'Text', 'Text']);
  expect([results(), host.warnings]).toEqual([expected, []]);
  await host.load(loader());
  expect(results()).toEqual(expected);
});

test.each([
  ['a.md', '<!-- c -->\n\n---\n\nShown\n\n---'],
  ['a.md', '<!-- c -->\n\n---\n\n# Shown\n\n---'],
  ['a.md', '<!-- c -->\n---\nShown'],
  ['a.md', '---\n\n# Title\n\nShown\n\nNote: a rule is above'],
  ['a.md', '# Shown\n---\nNote: a heading\n---'],
  ['a.md', '--- Shown, said she'],
  ['a.md', '--- json is Shown\n\n---'],
  ['a.adoc', '+++\n<b>Shown</b>\n+++'],
  ['a.adoc', '----\nShown: a\n----'],
  ['a.org', '---\nShown'],
  ['a.md', '---\n\nNote: Shown below a rule'],
  ['a.md', '<!-- c -->\n\n---\n\nNote: Shown between rules\n\n---'],
  ['a.md', '----\nShown below a rule\n\n----'],
  ['a.md', '----\nNote: Shown\n----'],
  ['a.md', 'tool: Shown as a heading\n---'],
  ['a.md', '# Shown\n\n    ---\n    draft: true\n    ---'],
  ['a.md', '# Shown\n\n```\n---\ndraft: true\n---\n```'],
  ['a.md', '# Shown\n\n---\n\nNote: write\n\n```yaml\ndraft: true\n```\n\n---'],
  ['a.md', 'Note: Shown, and so is\n\n    draft: true'],
  ['a.md', 'Shown\n\n---\ndraft: true\n---'],
  ['a.adoc', '----\nname: Shown\n----'],
  ['a.adoc', '[source,yaml]\n----\ndraft: true # Shown\n----'],
])('in %s, %j is no front matter', async (name, text) => {
  const host = await load(name, text);
  expect([host.data('a'), textOf(host.html('a')), host.warnings]).toEqual([{}, expect.stringContaining('Shown'), []]);
});

const NO_FENCES = 'is not between lines of just --- or +++';

test.each([
  ['a.md', '----\ntitle: A\n----', 1, NO_FENCES],
  ['a.md', '----\ntitle: A\n---', 1, NO_FENCES],
  ['a.md', '----\n\nTitle: A\ntags:\n- b\ndraft: yes # for now', 1, NO_FENCES],
  ['a.md', '----\nTitle: My post\nDraft: true\n----', 1, NO_FENCES],
  ['a.md', '----\nTitle: My post\n----', 1, NO_FENCES],
  ['a.md', '----\nAuthor: Ann\nDRAFT: Yes\n----', 1, NO_FENCES],
  ['a.md', '++++\nDraft = true\n++++', 1, NO_FENCES],
  ['a.md', 'Title: A\nDraft: true\n', 1, NO_FENCES],
  ['a.adoc', '----\nDraft: true\n----', 1, NO_FENCES],
  ['a.md', '--\ntitle: A\n--', 1, NO_FENCES],
  ['a.md', '- - -\ntitle: A\n- - -', 1, NO_FENCES],
  ['a.md', '\\---\ntitle: A\n\\---', 1, NO_FENCES],
  ['a.md', '\u200b---\ntitle: A\n---', 1, NO_FENCES],
  ['a.md', '  ---\n  draft: true\n  ---', 1, NO_FENCES],
  ['a.md', '—\ndraft: true\n—', 1, NO_FENCES],
  ['a.md', '===\ndraft: true\n===', 1, NO_FENCES],
  ['a.md', '++++\ndraft = true\n++++', 1, NO_FENCES],
  ['a.md', 'title: A\ndraft: true\n---', 1, NO_FENCES],
  ['a.md', '\ntitle: A\ndraft: true\n', 2, NO_FENCES],
  ['a.mdx', '----\ndraft: true\n----', 1, NO_FENCES],
  ['a.adoc', '----\ndraft: true\n----', 1, NO_FENCES],
  ['a.org', '----\ndraft: true\n----', 1, NO_FENCES],
  ['a.md', '# Copyright\n# Licence\n\n---\ntitle: A\n\ndraft: true\n---', 4, 'is not at the top'],
  ['a.md', '// a comment\n+++\ndraft = true\n+++', 2, 'is not at the top'],
  ['a.mdx', 'import A from "./A.astro";\n\n---\ndraft: true\n---', 3, 'is not at the top'],
  ['a.md', '---\ntitle: A\n---\n\n---\ndraft: true\n---', 5, 'is not at the top'],
  ['a.md', '---\n---\ntitle: A\ndraft: true\n---', 3, 'is not at the top'],
  ['a.md', '<!-- c -->\n---\ndraft: true\n', 2, 'is never closed'],
  ['a.md', '<!-- c -->\n{ "draft": true,\n', 2, 'is never closed'],
  ['a.md', '<!-- c -->\n---\ntitle: a: b\n---', 2, 'is not valid YAML'],
  ['a.md', '---js\nconst draft = true;\n---', 1, 'is not one JavaScript object'],
  ['a.adoc', '\n+++\ntitle = A\n+++', 2, 'is not valid TOML'],
  ['a.org', '\n+++\ntitle = A\n+++', 2, 'is not valid TOML'],
])('refuses %s with %j, whose fields would be shown as text', async (name, text, line, reason) => {
  const { message } = await failureOf(loader(), { [`docs/${name}`]: `${text}\nText` });
  expect(message).toContain(`docs/${name}:${line}   has what looks like front matter, but it ${reason}`);
});

test('as in Astro, the body may start on the line of the closing fence', () => {
  expect(splitFrontMatter('---\nn: 1\n---Text\n\n---\nMore')).toMatchObject({
    data: { n: 1 },
    body: 'Text\n\n---\nMore',
  });
});

test('front matter wins over the keywords of Org, and leaves their lines as they are', async () => {
  const host = await load('a.org', '---\ntitle: A\n---\n#+title: B\n#+author: C\n[[gone]]');
  expect([host.data('a'), host.warnings]).toEqual([{ title: 'A', author: 'C' }, [expect.stringContaining('a.org:6:')]]);
});

test.each([
  [
    'a.md',
    '---js\n{ n: -1, list: [null, { on: new Date("2024-01-15") }] };\n---',
    { n: -1, list: [null, { on: new Date('2024-01-15') }] },
  ],
  [
    'a.yaml',
    '2024-12-25: closed\nin: { 2024-1-5 10:00:00: 2024-01-15 }',
    { '2024-12-25': 'closed', in: { '2024-1-5 10:00:00': new Date('2024-01-15') } },
  ],
  ['a.yaml', 'a: 2024-1-5 9:5:0\nb: 2024-2-30 9:5:0', { a: new Date('2024-01-05T09:05Z'), b: '2024-2-30 9:5:0' }],
  [
    'a.toml',
    'a = """\nb = 2023-02-30\n""" # 2023-04-31\n2023-02-30 = 2024-02-29',
    { a: 'b = 2023-02-30\n', '2023-02-30': new Date('2024-02-29') },
  ],
])('reads the values of %s', async (name, text, data) => {
  expect((await load(name, text)).data('a')).toEqual(data);
});

test.each([
  ['a.toml', 'a = 1\nevent = { on = 2023-02-30 }', 'a.toml:2   has 2023-02-30, which is not a date'],
  ['a.toml', 'days = [\n  "2023-02-30", 2023-04-31T10:00:00Z,\n]', 'a.toml:2   has 2023-04-31, which'],
  ['a.md', '+++\n"a b" = 1900-02-29 10:00:00\n+++', 'a.md:2   has 1900-02-29, which'],
  ['a.md', '---\n# fields\n\nüber uns: A\ndraft: true\n\nText', 'a.md:1   has front matter that is never closed'],
  ['a.json', '{\n"a": 1,\n"b": x\n}', 'a.json:3   is not valid JSON'],
  ['a.json', '{\n"a": [1,\n2', 'a.json:3   ends at line 3'],
  ['a.json', '<p>Error at line 40</p>', 'a.json:1   is HTML or XML'],
  ['a.md', '---json\n{\n"a": 1 2\n}\n---', 'a.md:3   is not valid JSON'],
  ['a.yaml', 'a: 1\n---\nb: 2', 'a.yaml:2   is not valid YAML: It has more than one document'],
  ['a.md', '--- # fields\ntitle: a: b\n---', 'a.md:2   is not valid YAML'],
  ['a.md', '---js\n{\n  draft: process.exit(),\n}\n---', 'a.md:3   has code in its JavaScript front matter'],
  ['a.md', '---js\n{\n  a: 1 2\n}\n---', 'a.md:3   is not one JavaScript object: Unexpected token'],
])('refuses %s with %j', async (name, text, message) => {
  expect((await failureOf(loader(), { [`docs/${name}`]: text })).message).toContain(message);
});

test.each([
  '\nSome prose here.\n',
  'Some prose here.',
  '\n# Heading\n\nProse\n',
  '\n- one\n- two\n',
  '\n*Prose* here\n',
  '\nProse\n\nNote: more\n',
])('the error for %j between two rules at the top says how to keep them', async (prose) => {
  const { message } = await failureOf(loader(), { 'docs/a.md': `---\n${prose}\n---\nmore` });
  expect(message).toContain('If the first --- is meant as a rule, write it as ***');
  expect((await load('a.md', `***\n${prose}\n---\nmore`)).html('a')).toMatch(/^<hr.*more/s);
});
