import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { toLoader } from '@loadstar/core';
import { documentsLoader } from '@loadstar/documents';
import { expect, test } from 'vitest';
import { loadOnce } from '../../../tests/support/host.ts';
import { png } from '../../../tests/support/images.ts';
import { remoteTree } from '../../../tests/support/remote-tree.ts';

const loader = (options = {}) => documentsLoader({ base: 'docs', route: '/[id]/', ...options });
const compiledText = (host) => readFileSync(join(host.root, host.entries.get('a').filePath), 'utf8');
const compiledBody = (host) =>
  compiledText(host)
    .replace(/^---\n.*?\n---\n/s, '')
    .trimEnd();
const load = (text, options?) =>
  loadOnce(loader(options), { 'docs/a.mdx': text, 'docs/b.md': '', 'docs/b (1).md': '', 'docs/p.png': png(1) });
// The copy is in cache/loadstar/files/<collection>.
const HOME = '../../../../docs';

test.each([
  'export const sample = `[b](b.md)`;',
  'export const a = 1;\nexport const sample = `\n\n[b](b.md)\n\n`;',
  '{/* [old](./gone.md) */}',
  '{/*\n\n![old](./gone.png)\n\n*/}',
  "{'[b](b.md)'}",
  '<Card title="[b](b.md)" code={`<a href="b.md">`} />',
  '```mdx\nimport A from "./A.astro";\n[b](b.md)\n```',
  '$$\n\\frac{a}{b c}\n$$',
])('takes nothing for a link in %j', async (text) => {
  const host = await load(text);
  expect([host.entries.get('a').filePath, host.warnings]).toEqual(['docs/a.mdx', []]);
});

test.each([
  ['😀 [b](b.md "a](b")', '😀 [b](</b/> "a](b")'],
  ['[b]( <b (1).md> ) [c](b%20(1).md#x)', '[b]( </b-1/> ) [c](</b-1/#x>)'],
  ['[![p](p.png)](b.md)', `[![p](<${HOME}/p.png>)](</b/>)`],
  ['[x]\n\n[x]:\n  b.md "t"', '[x]\n\n[x]:\n  </b/> "t"'],
  ['> [b](\n> b.md)', '> [b](\n> </b/>)'],
  ['<Box>\n    [b](b.md)\n</Box>', '<Box>\n    [b](</b/>)\n</Box>'],
  [
    `<Card title='href="x"' on={{ href: "}" }} href='b.md#a&amp;b' />`,
    `<Card title='href="x"' on={{ href: "}" }} href="/b/#a&amp;b" />`,
  ],
  ['| a |\n| - |\n| [b](b.md#c\\|d) |', '| a |\n| - |\n| [b](</b/#c\\|d>) |'],
  ['| a |\n| - |\n| <a href="b.md#c&#124;d" /> |', '| a |\n| - |\n| <a href="/b/#c&#124;d" /> |'],
  ['$x^{2+}$ [b](b.md)', '$x^{2+}$ [b](</b/>)'],
])('resolves the links of %j', async (text, expected) => {
  const host = await load(text, { onBrokenAnchor: 'ignore' });
  expect([compiledBody(host), host.warnings]).toEqual([expected, []]);
});

test.each([
  "import A from '@/A.astro';\nimport B from \"HOME/B.astro\";\nimport 'HOME/a.css?inline';",
  "export { a } from 'HOME/a';\nexport * from 'HOME/b.js';\nexport { A };",
  "<Image src={import('HOME/p.png')} alt='./p.png' />",
  "<A\n  {...{ a: import(/* c */ 'HOME/p.png') }}\n  b={<B c={import('HOME/c.png')} />}\n/>",
  "export const url = new URL('HOME/p.png', import.meta.url);",
  'export const text = "import a from \'./a\'";',
])('in a copy, the paths of %j lead where they did', async (text) => {
  const host = await load(`${text.replaceAll('HOME', '.')}\n\n[b](b.md)`);
  expect([compiledBody(host), host.warnings]).toEqual([`${text.replaceAll('HOME', HOME)}\n\n[b](</b/>)`, []]);
});

test('a copy keeps the dates of its front matter, and its layout', async () => {
  const host = await load('---\nday: 2024-01-15\ntext: "2024-01-15"\nlayout: ../L.astro\n---\n[b](b.md)');
  expect(compiledText(host)).toContain('day: 2024-01-15\ntext: "2024-01-15"\nlayout: ../../../../L.astro\n');
});

test('warns, with the line, of what a copy cannot keep right', async () => {
  const scripts =
    "export const all = import.meta.glob(['./*.png', '!./x.png']);\n\n{import(name)}\n\n{import.meta.url}";
  const host = await load(`---\nn: 1\n---\n\n${scripts}\n\n[b](b.md)`);
  const start = 'is compiled from a copy in another folder, which may affect';
  const end = '; add the loadstar() integration to avoid the copy';
  expect(host.warnings).toEqual([
    `posts: docs/a.mdx:7: ${start} a path that is computed${end}`,
    `posts: docs/a.mdx:9: ${start} its own address, from import.meta${end}`,
  ]);
  expect(compiledText(host)).toContain(`['${HOME}/*.png', '!${HOME}/x.png']`);
  expect((await load(scripts)).warnings).toEqual([]);
});

test('says so when it cannot parse a file, and leaves that to Astro', async () => {
  const host = await load('[b](b.md)\n\n<Open');
  expect([host.entries.get('a').filePath, host.warnings]).toEqual([
    'docs/a.mdx',
    [expect.stringContaining('docs/a.mdx:3: is not MDX that Loadstar can read, so its links stay as written')],
  ]);
});

test("the parser's own position in that warning counts the front matter", async () => {
  const host = await load('---\ntitle: A\n---\nText\n\n<Open>');
  expect(host.warnings).toEqual([expect.stringMatching(/docs\/a\.mdx:6: .*`<Open>` \(6:1\)/)]);
});

test('a copy keeps its name from edit to edit, and its text when a load fails', async () => {
  const host = await load('[b](b.md)');
  const { filePath } = host.entries.get('a');
  host.write({ 'docs/a.mdx': '[edited](b.md)', 'docs/c.md': '---\n' });
  await host.failure(loader());
  expect(compiledBody(host)).toBe('[b](</b/>)');
  host.write({ 'docs/c.md': '' });
  await host.load(loader());
  expect([host.entries.get('a').filePath, compiledBody(host)]).toEqual([filePath, '[edited](</b/>)']);
});

test('from a remote tree, fetches what is imported, and names what it cannot', async () => {
  const files = {
    'a.mdx': "import A from './A.astro';\nimport B from './gone.js';\nexport const all = import.meta.glob('./*.png');",
    'A.astro': "---\nimport C from './C.astro';\n---",
  };
  const host = await loadOnce(loader({ base: '', from: remoteTree(files, { allowMdx: true }) }));
  expect(compiledBody(host)).toMatch(/^import A from '\.\/A-\w+\.astro';/);
  expect(host.warnings.slice(0, 3)).toEqual([
    'posts: a.mdx:1: the import "./A.astro" is fetched alone, without the files that it seems to name',
    'posts: a.mdx:1: the import "./gone.js" does not exist',
    'posts: a.mdx:1: the import "./*.png" names no single file, and so cannot be fetched',
  ]);
});

test("from a remote tree, a partial's links are resolved, even if it imports itself", async () => {
  const files = {
    'a.mdx': "import P from './parts/p.mdx';",
    'parts/p.mdx': "import P from './p.mdx';\n\n[a](../a.mdx)",
  };
  const host = await loadOnce(loader({ base: '', pattern: '*', from: remoteTree(files, { allowMdx: true }) }));
  const [, partial] = /from '(.*)'/.exec(compiledBody(host));
  expect(readFileSync(join(host.root, host.entries.get('a').filePath, '..', partial), 'utf8')).toContain('[a](</a/>)');
});

test('the text and the headings of MDX have its prose alone, from a file or from any source', async () => {
  const mdx = 'export const a = `\n\nb`;\n\n## One <i>two</i>\n\nimports are {a} <B c="d">fine</B>\n\n```\ncode\n```';
  const computed = { text: (entry) => entry.text, slugs: (entry) => entry.headings.map(({ slug }) => slug) };
  const source = { name: 'test', load: () => [{ id: 'a', data: {}, content: { mdx } }] };
  for (const host of [await load(mdx, { computed }), await loadOnce(toLoader(source, { computed, allowMdx: true }))])
    expect(host.data('a')).toMatchObject({ text: 'One two\nimports are fine', slugs: ['one-two'] });
});

const selfLink = (id, text) => `<a class="heading-link" href="#${id}">${text}</a>`;
const linkBelow = (id) => `<a class="heading-link" href="#${id}" aria-labelledby="${id}">#</a>`;

test.each([
  ['## <Link href="/x">A</Link>', `## <Link href="/x">A</Link>\n${linkBelow('a')}`],
  ['## 🎉\n\n## Section', `## 🎉\n\n## ${selfLink('section', 'Section')}`],
  ['## A {#own}', `## ${selfLink('own', 'A')} {#own}`],
  ['## A \\{#own\\}\n\n## B [#own]\n\n## C', `## A \\{#own\\}\n\n## B [#own]\n\n## ${selfLink('c', 'C')}`],
])('links the headings of %j to the ids that they get', async (text, expected) => {
  expect(compiledBody(await load(text, { headingLinks: true }))).toBe(expected);
});

test("a footnote's number is part of a heading's id, and its link is not wrapped in another", async () => {
  const host = await load('[^x]: See[^z]\n\nA[^x]\n\n## B[^y]\n\n[^y]: y\n\n[^z]: z', { headingLinks: true });
  expect(compiledBody(host)).toContain(`## B[^y]\n${linkBelow('b2')}`);
});

test.each([
  ['with', '–', 'a--b'],
  ['without', '--', 'a----b'],
])("on a site %s smart punctuation, a heading's link has the dashes of its id", async (_, dash, id) => {
  const renderMarkdown = async (text) => ({ html: `<p>${text.replace('--', dash)}</p>` });
  const onSite = { load: (context) => loader({ headingLinks: true }).load({ ...context, renderMarkdown }) };
  expect(compiledBody(await loadOnce(onSite, { 'docs/a.mdx': '## a -- b' }))).toBe(`## ${selfLink(id, 'a -- b')}`);
});
