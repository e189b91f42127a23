import { asciidoc } from '@loadstar/asciidoc';
import { liveAsciidocLoader } from '@loadstar/asciidoc/live';
import { expect, test } from 'vitest';
import { createHost, loadOnce } from '../../../tests/support/host.ts';
import { remoteTree } from '../../../tests/support/remote-tree.ts';
import { loader, watchRenders } from './support.ts';

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"></svg>';
const PAGE = 'docs/modules/cli/pages/tips/a.adoc';
const ID = 'modules/cli/pages/tips/a';
const MODULES = {
  'docs/modules/ROOT/pages/index.adoc': '= Home',
  'docs/modules/ROOT/partials/shared.adoc': 'Shared.\n\ninclude::partial$inner.adoc[]',
  'docs/modules/ROOT/partials/inner.adoc': 'Inner of ROOT.',
  'docs/modules/ROOT/images/logo.svg': SVG,
  'docs/modules/cli/nav.adoc': '* xref:index.adoc[]',
  'docs/modules/cli/pages/index.adoc': '= Command\n\n[#use]\n== Use\n\n// tag::lead[]\nLead.\n// end::lead[]',
  'docs/modules/cli/pages/tips/index.adoc': '= Tips',
  'docs/modules/cli/partials/inner.adoc': 'Inner of cli.',
  'docs/modules/cli/partials/tips/near.adoc': 'Near.\n\ninclude::./next.adoc[]',
  'docs/modules/cli/partials/tips/next.adoc': 'Next.',
  'docs/modules/cli/examples/run.sh': 'echo run',
  'docs/modules/cli/examples/sample.adoc': '= Sample',
  'docs/modules/cli/images/shot.svg': SVG,
  'docs/modules/cli/images/shot@2x.svg': SVG,
  'docs/modules/cli/images/tips/a b.svg': SVG,
};
const COMPONENT = { ...MODULES, 'docs/antora.yml': "name: tool\nversion: '2.0'" };

const page = (text, more = {}, options = {}) => loadOnce(loader(options), { ...COMPONENT, [PAGE]: text, ...more });
const linksOf = (html) => [...html.matchAll(/<a href="(.*?)">(.*?)</g)].map(([, href, text]) => `${href} ${text}`);
const textOf = (html) => html.replace(/<.*?>/g, '').trim().replace(/\s+/g, ' ');
const warningsOf = (host) => host.warnings.map((warning) => warning.replace(`posts: ${PAGE}:`, ''));

async function live(text, more = {}, files = COMPONENT) {
  const { root } = createHost({ ...files, [PAGE]: text, ...more });
  const imageUrl = (path) => `/${path.replace('docs/modules/', '')}`;
  const source = liveAsciidocLoader({ root, base: 'docs', route: '/[...id]/', sourceHighlighter: false, imageUrl });
  return (await source.loadEntry({ filter: { id: ID }, collection: 'docs' })).rendered.html;
}
const imagesOf = (html) => [...html.matchAll(/<img src="(.*?)"/g)].map(([, src]) => src);

test.each([
  ['index.adoc', '/modules/cli/pages/ Command'],
  ['index.adoc#use', '/modules/cli/pages/#use Command'],
  ['tips/index.adoc', '/modules/cli/pages/tips/ Tips'],
  ['./index.adoc', '/modules/cli/pages/tips/ Tips'],
  ['ROOT:index.adoc', '/modules/root/pages/ Home'],
  ['cli:page$index.adoc#use', '/modules/cli/pages/#use Command'],
  ['tool::index.adoc', '/modules/root/pages/ Home'],
  ['2.0@tool:cli:tips/index.adoc', '/modules/cli/pages/tips/ Tips'],
  ['2.0@index.adoc', '/modules/cli/pages/ Command'],
  ['../index.adoc', '/modules/cli/pages/ Command'],
])('xref:%s[] leads to %s', async (id, link) => {
  const host = await page(`xref:${id}[]`);
  expect(linksOf(host.html(ID))).toEqual([link]);
  expect(host.warnings).toEqual([]);
});

test('a page is not mistaken for one of its name in another folder', async () => {
  const host = await page('', { 'docs/modules/cli/pages/tips/index.adoc': '= Tips\n\nxref:index.adoc#use[]' });
  expect(linksOf(host.html('modules/cli/pages/tips'))).toEqual(['/modules/cli/pages/#use Command']);
});

const INCLUDES = [
  'ROOT:partial$shared.adoc[]',
  'partial$inner.adoc[]',
  'partial$./near.adoc[]',
  'example$run.sh[]',
  '{examplesdir}/run.sh[]',
  'page$index.adoc[tag=lead]',
  'tool:cli:index.adoc[tag=lead]',
].map((target) => `include::${target}\n\n`);
const INCLUDED = 'Shared. Inner of ROOT. Inner of cli. Near. Next. echo run echo run Lead. Lead.';

test('includes by family, and within a partial from the module of that partial', async () => {
  const host = await page(INCLUDES.join(''));
  expect(textOf(host.html(ID))).toBe(INCLUDED);
  expect(host.warnings).toEqual([]);
});

test('a remote tree and a live loader read the same', async () => {
  const text = `${INCLUDES.join('')}xref:ROOT:index.adoc[]`;
  const host = await loadOnce(loader({ from: remoteTree({ ...COMPONENT, [PAGE]: text }) }));
  expect(textOf(host.html(ID))).toBe(`${INCLUDED} Home`);
  expect(textOf(await live(text))).toBe(`${INCLUDED} Home`);
});

test("images come from the module's folder, unless they are only beside the page or have an address", async () => {
  const html = await live(
    'image::shot.svg[]\n\nimage:ROOT:logo.svg[] image:shot@2x.svg[] image:./a b.svg[] image:tool::image$logo.svg[]\n' +
      'image:own.svg[] image:https://example.com/a.png[] image:/a.png[] image:data:image/gif;base64,AA[]\n\n:imagesdir: /public\n\nimage::shot.svg[]',
    { 'docs/modules/cli/pages/tips/own.svg': SVG, 'docs/modules/cli/pages/tips/shot.svg': SVG },
  );
  expect(imagesOf(html)).toEqual([
    '/cli/images/shot.svg',
    '/ROOT/images/logo.svg',
    '/cli/images/shot@2x.svg',
    '/cli/images/tips/a b.svg',
    '/ROOT/images/logo.svg',
    '/cli/pages/tips/own.svg',
    'https://example.com/a.png',
    '/a.png',
    'data:image/gif;base64,AA',
    '/public/shot.svg',
  ]);
});

test('only pages are entries', async () => {
  const host = await page('', {
    'docs/antora.yml': 'name: tool\nnav: [modules/cli/menu.adoc]',
    'docs/modules/cli/menu.adoc': '* A',
    'docs/modules/cli/nav-more.adoc': '* B',
    'docs/modules/cli/pages/examples/nav.adoc': '= A page',
  });
  expect(host.ids().map((id) => id.replace('modules/', ''))).toEqual([
    'cli/pages',
    'cli/pages/examples/nav',
    'cli/pages/tips',
    'cli/pages/tips/a',
    'root/pages',
  ]);
  expect(host.infos.join()).toContain('Left out as partials, 9 files in docs: modules/ROOT/partials/inner.adoc');
});

test('with no antora.yml, what plain AsciiDoc finds stays as it is, and the rest is mended', async () => {
  const text = 'xref:index.adoc[] xref:ROOT:index.adoc[] xref:tips/index.adoc[]\n\ninclude::partial$inner.adoc[]';
  const host = await loadOnce(loader(), { ...MODULES, [PAGE]: text });
  expect(linksOf(host.html(ID)).map((link) => link.split(' ')[1])).toEqual(['Tips', 'Home', 'Tips']);
  expect(host.ids()).toContain('modules/cli/nav');
  expect(host.warnings).toEqual([]);
  const html = await live(
    'image:shot.svg[] image:shot@2x.svg[]',
    { 'docs/modules/cli/pages/tips/shot.svg': SVG },
    MODULES,
  );
  expect(imagesOf(html)).toEqual(['/cli/pages/tips/shot.svg', '/cli/images/shot@2x.svg']);

  await host.load(loader({ antora: true }));
  expect(linksOf(host.html(ID))[0]).toBe('/modules/cli/pages/ Command');
  expect(host.ids()).not.toContain('modules/cli/nav');
});

test('antora: false reads plain AsciiDoc', async () => {
  const host = await page('xref:index.adoc[] {page-component-name}', {}, { antora: false, onBrokenLink: 'warn' });
  expect(textOf(host.html(ID))).toBe('Tips {page-component-name}');
  expect(host.ids()).toContain('modules/cli/examples/sample');
});

test('says what is in another component or version, or missing, and shows no dead link for it', async () => {
  const host = await page(
    'xref:lang:toc:a.adoc[Other]\nxref:1.0@index.adoc[]\nxref:ROOT:gone.adoc[Gone]\nxref:attachment$a.pdf[PDF]\n' +
      'image:lang::a.png[]\n\ninclude::lang::partial$a.adoc[]\n\ninclude::partial$gone.adoc[]\n\ninclude::https://example.com/a.adoc[]',
    {},
    { onBrokenLink: 'warn' },
  );
  expect(linksOf(host.html(ID))).toEqual([expect.stringMatching(/^https:/)]);
  expect(host.html(ID)).toContain('<span class="unresolved">Other</span>');
  const hint = '; give its address with `antoraUrl`';
  expect(warningsOf(host).sort((a, b) => Number.parseInt(a, 10) - Number.parseInt(b, 10))).toEqual([
    `1: the link "lang:toc:a.adoc" leads to another Antora component, "lang"${hint}`,
    `2: the link "1.0@index.adoc" leads to another version, "1.0"${hint}`,
    '3: the link "ROOT:gone.adoc" leads to no entry',
    `4: the link "attachment$a.pdf" leads to Antora's attachments, which are not published${hint}`,
    `5: the image "lang::a.png" is in another Antora component, "lang"${hint}`,
    '7: the include "lang::partial$a.adoc" is in another Antora component, "lang", which cannot be read from here',
    '9: the include "partial$gone.adoc" does not exist, is a dotfile, or is outside the tree',
    '11: the include https://example.com/a.adoc is a URL, which is never read; keep a copy beside the file',
  ]);
});

test('antoraUrl gives the address of what is not published here', async () => {
  const antoraUrl = ({ component, version, module, family, path }) =>
    `/${[component, version, module, family, path].filter(Boolean).join('/')}?a&b`;
  const host = await page('xref:3@lang::a.adoc#b[A] xref:attachment$a.pdf[B] image:lang:ui:a.png[]', {}, { antoraUrl });
  expect(linksOf(host.html(ID))).toEqual(['/lang/3/ROOT/page/a.adoc?a&amp;b#b A', '/cli/attachment/a.pdf?a&amp;b B']);
  expect(imagesOf(host.html(ID))).toEqual(['/lang/ui/image/a.png?a&amp;b']);
  expect(host.warnings).toEqual([]);
});

test('a resource id cannot leave the tree', async () => {
  const host = await page(
    'include::partial$../../../../.env[]\n\ninclude::..:example$../../.env[]',
    {
      '.env': 'hidden',
    },
    { onBrokenLink: 'warn' },
  );
  expect(host.html(ID)).not.toContain('hidden');
  expect(host.warnings).toHaveLength(2);
});

test("antora.yml's attributes reach the header and the text, and an edit of it renders again", async () => {
  const { rendered, options } = watchRenders();
  const descriptor = (product) => ({
    'docs/antora.yml': `name: tool\nversion: '2.0'\nasciidoc:\n  attributes:\n    product: ${product}
    full: '{product} {page-component-version}'\n    soft: one@\n    mine: theirs\n    day: 2024-03-01\n    allow-uri-read: ''`,
  });
  const text =
    '= About {product}\n:product: Own\n:soft: two\n\n{full} {soft} {mine} {day} {page-module} {allow-uri-read}';
  const source = loader({ ...options, attributes: { mine: 'mine' } });
  const host = await loadOnce(source, { ...COMPONENT, [PAGE]: text, ...descriptor('Tool') });
  expect(host.data(ID).title).toBe('About Tool');
  expect(textOf(host.html(ID))).toBe('Tool 2.0 two mine 2024-03-01 cli {allow-uri-read}');

  rendered.length = 0;
  await host.load(source);
  expect(rendered).toEqual([]);
  host.write(descriptor('Renamed'));
  await host.load(source);
  expect(host.data(ID).title).toBe('About Renamed');
  expect(textOf(host.html(ID))).toContain('Renamed 2.0');
});

const DOUBLING = Array.from({ length: 40 }, (_, n) => `    a${n + 1}: '{a${n}}{a${n}}'`).join('\n');

test.each([
  ['name: a\nname: [', /^posts: docs\/antora.yml:2: .*; the file is not used$/s],
  ['- a list', /^posts: docs\/antora.yml:1: has .* where an object of fields was expected; the file is not used$/],
  [`asciidoc:\n  attributes:\n    a0: xx\n${DOUBLING}`, /antora.yml: would grow to more than 50 times its size/],
])('a broken antora.yml is an error, or one warning if asked (%#)', async (text, warning) => {
  await expect(page('', { 'docs/antora.yml': text })).rejects.toThrow('the file is not used (docs/antora.yml');
  const host = await page('xref:ROOT:index.adoc[]', { 'docs/antora.yml': text }, { onBrokenLink: 'warn' });
  expect(host.warnings).toEqual([expect.stringMatching(warning)]);
  expect(textOf(host.html(ID))).toBe('Home');
});

test.each([
  ['de/modules/cli/pages/tips/a.adoc', 'de/cli/tips/a.adoc'],
  ['modules/cli/pages/tips/a.adoc', 'cli/tips/a.adoc'],
  ['cli/pages/tips/a.adoc', 'cli/tips/a.adoc'],
  ['pages/tips/a.adoc', 'tips/a.adoc'],
  ['a.adoc', 'a.adoc'],
])('on a docs site, %s is the page %s', async (name, expected) => {
  const parser = await asciidoc().open({ root: new URL('.', import.meta.url), isDocsSite: true });
  const parse = (path) => parser.parse({ path, text: '' }, { read: async () => undefined });
  expect((await parse('docs/de/modules/cli/pages/tips/a.adoc')).pageName(name)).toBe(expected);
  expect((await parse('modules/ROOT/pages/a.adoc')).pageName('modules/ROOT/pages/a.adoc')).toBe('a.adoc');
});
