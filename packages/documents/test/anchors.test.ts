import { asciidoc } from '@loadstar/asciidoc';
import { documentsLoader } from '@loadstar/documents';
import { liveDocumentsLoader } from '@loadstar/documents/live';
import { org } from '@loadstar/org';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createHost, failureOf, loadOnce } from '../../../tests/support/host.ts';

const loader = (options = {}) => documentsLoader({ base: 'docs', route: '/docs/[id]/', ...options });
const TARGET = '## First steps\n\n## Größe\n\n<p id="note"><a name="old">Text</a></p>';
const warningsFor = async (href: string, options?) =>
  (await loadOnce(loader(options), { 'docs/a.md': `## Here\n\n[x](<${href}>)`, 'docs/b.md': TARGET })).warnings;

test.each([
  'b.md#first-steps',
  'b.md#größe',
  'b.md#gr%C3%B6%C3%9Fe',
  'b.md?q#note',
  'b.md#old',
  'b.md#',
  'b.md#TOP',
  '#_top',
  '#here',
  '#here:~:text=word',
  '#:~:text=word',
  '#/users/1',
  'b.md#tab=2',
  '/docs/b/#note',
  '/no-entry/#any',
  'file.pdf#page-2',
  'https://example.com/docs/b/#any',
])('says nothing of %s', async (href) => {
  expect(await warningsFor(href)).toEqual([]);
});

test.each([
  ['#hree', 'this page (did you mean "#here"?)'],
  ['a.md#note', 'this page'],
  ['b.md#First-Steps', '/docs/b/ (did you mean "#first-steps"?)'],
  ['b.md#_first_steps', '/docs/b/ (did you mean "#first-steps"?)'],
  ['b.md#steps', '/docs/b/ (did you mean "#first-steps"?)'],
  ['b.md#100%', '/docs/b/'],
  ['/docs/b#größer', '/docs/b/ (did you mean "#größe"?)'],
  ['../b/#nothing', '/docs/b/'],
])('warns of %s', async (href, rest) => {
  expect(await warningsFor(href)).toEqual([`posts: docs/a.md:3: the link "${href}" leads to no anchor in ${rest}`]);
});

test('layoutAnchors names the ids that are not in the content', async () => {
  const options = { layoutAnchors: ['comments', /^tab-\d+$/g] };
  for (const href of ['#comments', 'b.md#tab-1', 'b.md#tab-2']) expect(await warningsFor(href, options)).toEqual([]);
  expect(await warningsFor('#coments', options)).toEqual([expect.stringContaining('did you mean "#comments"?')]);
  expect(() => loader({ layoutAnchors: ['#comments'] })).toThrow('expected an id without its #');
});

test('only onBrokenAnchor decides what a broken anchor does', async () => {
  const files = { 'docs/a.md': '## Spans {#span}\n\n[1](#spans-span)\n[2](#span)', 'docs/b.md': '' };
  const message = 'the link "#span" leads to no anchor in this page (did you mean "#spans-span"?)';
  for (const onBrokenLink of ['fail', 'ignore'])
    expect((await loadOnce(loader({ onBrokenLink }), files)).warnings).toEqual([`posts: docs/a.md:4: ${message}`]);
  expect((await loadOnce(loader({ onBrokenAnchor: 'ignore' }), files)).warnings).toEqual([]);
  expect((await failureOf(loader({ onBrokenAnchor: 'fail' }), files)).message).toContain(`docs/a.md:4   ${message}`);
  expect((await loadOnce(loader({ onBrokenAnchor: 'fail', onInvalid: 'skip' }), files)).ids()).toEqual(['b']);
});

test('a warm build checks the pages that it does not render', async () => {
  const host = createHost({ 'docs/a.md': '[x](b.md#note) [y](#gone)', 'docs/b.md': TARGET });
  const cold = [...(await host.load(loader())).warnings];
  await host.load(loader());
  expect([host.renders, host.warnings, cold.length]).toEqual([0, cold, 1]);
  host.write({ 'docs/b.md': '<p id="notes">Text</p>' });
  await host.load(loader());
  expect([host.renders, host.writes, host.warnings[0]]).toEqual([
    1,
    1,
    'posts: docs/a.md:1: the link "b.md#note" leads to no anchor in /docs/b/ (did you mean "#notes"?)',
  ]);
});

test.each([
  ['## Title\n\n<div id="box" />\n\n{/* a note */}', 2],
  ['import Tabs from "../components/Tabs.astro";\n\n## Title\n\n<div id="box" />', 2],
  ['<Tabs />', 0],
  ['<ui.tabs />', 0],
  ['<my-tabs />', 0],
  ['<div id={name} />', 0],
  ['<div {...props} />', 0],
  ['{list.map((id) => <p id={id} />)}', 0],
  ['## {title}', 0],
  ['export const components = { h2: Heading };\n\n## Title', 0],
])('in and to the MDX %j, finds %i broken anchors', async (text, count) => {
  const links = '[1](b.mdx#title) [2](b.mdx#box) [3](b.mdx#other)';
  const host = await loadOnce(loader(), { 'docs/a.md': links, 'docs/b.mdx': `${text}\n\n[4](#other)` });
  expect(host.warnings).toEqual(Array(count).fill(expect.stringMatching(/\.mdx?:\d: the link ".*#other" leads to no/)));
});

test('an MDX heading that a format replaces, as Starlight does a title, keeps its anchor', async () => {
  const edits = [{ start: 0, end: 7, text: '<span id="title" />' }];
  const parse = ({ text }) => ({ data: {}, body: text, edits });
  const formats = [{ name: 'mdx', extensions: ['.mdx'], open: () => ({ key: '', parse }) }];
  const host = await loadOnce(loader({ formats }), { 'docs/a.mdx': '# Title\n\n[1](#title) [2](#other)' });
  expect(host.warnings).toEqual(['posts: docs/a.mdx:3: the link "#other" leads to no anchor in this page']);
});

test('a reference that its format reports is not reported again, and an included link has its own place', async () => {
  const host = await loadOnce(loader({ formats: [asciidoc(), org()] }), {
    'docs/a.adoc': '= A\n\n<<gone>>\n\ninclude::_part.adoc[]',
    'docs/_part.adoc': 'Text\n\nxref:b.adoc#lost[] xref:b.adoc#whole[]',
    'docs/b.adoc': '[#whole]\n= B',
    'docs/c.org': '[[file:d.org::gone][x]]',
    'docs/d.org': '* Here',
  });
  expect(host.warnings.toSorted()).toEqual([
    'posts: docs/_part.adoc:3: the link "b.adoc#lost" leads to no anchor in /docs/b/',
    'posts: docs/a.adoc:3: the reference "gone" leads nowhere',
    'posts: docs/c.org:1: the link "d.org::gone" leads to no heading or target',
  ]);
});

test('a live loader checks the anchors within a page, and no others', async () => {
  const { root } = createHost({ 'docs/a.md': '## Here\n\n[1](#here) [2](#hear) [3](b.md#gone)', 'docs/b.md': '' });
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  await liveDocumentsLoader({ root, base: 'docs', route: '/[id]/' }).loadEntry({ filter: { id: 'a' } });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('docs/a.md:3: the link "#hear" leads to no anchor')]]);
});

test('reports each of many broken anchors with its line, and the first hundred with a guess', async () => {
  const text = Array.from({ length: 101 }, (_, n) => `## Step ${n}\n[x](#Step_${n})`).join('\n');
  const { message } = await failureOf(documentsLoader({ base: 'docs', onBrokenAnchor: 'fail' }), { 'docs/a.md': text });
  expect(message.trimEnd().split('\n').slice(-2)).toEqual([
    '  docs/a.md:200   the link "#Step_99" leads to no anchor in this page (did you mean "#step-99"?)',
    '  docs/a.md:202   the link "#Step_100" leads to no anchor in this page',
  ]);
});
