import { join } from 'node:path';
import { convert } from '@asciidoctor/core';
import { asciidoc, asciidocLoader } from '@loadstar/asciidoc';
import { liveAsciidocLoader } from '@loadstar/asciidoc/live';
import { documentsLoader } from '@loadstar/documents';
import { z } from 'astro/zod';
import { expect, test } from 'vitest';
import { createHost, failureOf, loadOnce } from '../../../tests/support/host.ts';
import { png } from '../../../tests/support/images.ts';
import { loader, watchRenders } from './support.ts';

const one = (text, options?, more = {}) => loadOnce(loader(options), { 'docs/a.adoc': text, ...more });
const textOf = (html) =>
  html
    .replace(/<[^>]+>/g, '')
    .replace(/\s+/g, ' ')
    .trim();

const header = `= Q&A: *bold* <moves>
Zoë O'Neill-Rodière <zoe@example.com>; Björk
v1.2, 8 July 2022
:description: Fish & chips < 5
:draft:
:page-tags: a, b
:sort_order: 3
:built: on {localdate}
:here: {docdir}{user-home}

Text
:late: no`;

test.each([
  ['UTF-8', header],
  ['UTF-16 and CRLF', Buffer.from(`\ufeff${header.replaceAll('\n', '\r\n')}`, 'utf16le')],
])('reads a header in %s as plain text, with no clock and no machine path', async (_, file) => {
  expect((await one(file, { route: undefined })).data('a')).toEqual({
    title: 'Q&A: bold <moves>',
    description: 'Fish & chips < 5',
    authors: [{ name: "Zoë O'Neill-Rodière", email: 'zoe@example.com' }, { name: 'Björk' }],
    date: new Date('2022-07-08'),
    revision: '1.2',
    draft: true,
    pageTags: 'a, b',
    sortOrder: '3',
    here: '.',
  });
});

test('reads values as the schema wants them, and names the line of one that is wrong', async () => {
  const schema = z.object({
    tags: z.array(z.string()),
    json: z.array(z.string()),
    ranks: z.array(z.number()),
    order: z.number().optional(),
    draft: z.boolean(),
    seen: z.date(),
    zip: z.string(),
    extra: z.number(),
  });
  const text =
    '---\nextra: 1\n---\n= T\n:tags: a, b\n:json: [ "x, y", "z" ]\n:ranks: 1,2\n:order: 3\n:draft: false\n:seen: 2024-01-15\n:zip: 007';
  expect((await one(text, { schema, route: undefined })).data('a')).toEqual({
    tags: ['a', 'b'],
    json: ['x, y', 'z'],
    ranks: [1, 2],
    order: 3,
    draft: false,
    seen: new Date('2024-01-15'),
    zip: '007',
    extra: 1,
  });
  expect((await failureOf(loader({ schema }), { 'docs/a.adoc': text.replace(': 3', ': third') })).message).toContain(
    'docs/a.adoc:8   order   is "third"',
  );
});

test('loads each extension, needs no header, leaves partials out, and mixes with Markdown', async () => {
  const files = {
    'docs/a.asc': 'A',
    'docs/b.ASCIIDOC': '',
    'docs/_c.adoc': '',
    'docs/_d/e.adoc': '',
    'docs/f.md': '[a](a.asc)',
  };
  expect((await loadOnce(loader(), files)).ids()).toEqual(['a', 'b']);
  const host = await loadOnce(documentsLoader({ base: 'docs', route: '/[id]', formats: [asciidoc()] }), files);
  expect(host.html('f')).toBe('<p><a href="/a">a</a></p>');
});

test('lists every section, with the id that it has in the HTML', async () => {
  const host = await one('= T\n\n== One & _two_\n\n[#own]\n=== Deep\n\n== One & _two_\n\n:sectids!:\n\n== Bare', {
    headingLinks: true,
  });
  const { headings } = host.entries.get('a').rendered.metadata;
  expect(headings.map(({ depth, slug, text }) => `${depth} ${slug} ${text}`)).toEqual([
    '2 _one_two One & two',
    '3 own Deep',
    '2 _one_two_2 One & two',
    '2 _section_4 Bare',
  ]);
  for (const { slug } of headings)
    expect(host.html('a')).toContain(`id="${slug}"><a class="heading-link" href="#${slug}">`);
});

const tagged = 'top\n// tag::a[]\na1\n// tag::b[]\nb1\n// end::b[]\na2\n// end::a[]\n# tag::c[]\nc1\n# end::c[]\nend\n';

test.each([
  'tag=a',
  'tag=!a',
  'tags=a;c',
  'tags=a;!b',
  'tags=**',
  'tags=*',
  'tags=!*',
  'tags=**;!b',
  'tags=**;!*',
  'tags=*;!b',
  'tags=a;!*',
  'tags=!*;a',
  'tags=!**;!b',
  'lines=3',
  'lines=1;5..7',
  'lines="1,10..-1"',
  'lines=10..',
  'indent=2',
])('includes [%s] as Asciidoctor itself does', async (attributes) => {
  const text = `----\ninclude::../code.js[${attributes}]\n----`;
  const host = await one(text, {}, { 'code.js': tagged });
  expect(host.html('a')).toBe(await convert(text, { safe: 'unsafe', base_dir: join(host.root, 'docs') }));
});

test('renders again just the documents whose includes changed, or appeared', async () => {
  const { rendered, options } = watchRenders();
  const host = createHost({
    'docs/a.adoc': '= A\ninclude::_parts/head.adoc[]\n\ninclude::_parts/outer.adoc[leveloffset=+1]',
    'docs/b.adoc': 'B\n\ninclude::_later.adoc[]\n\ninclude::_never.adoc[opts=optional]',
    'docs/c.adoc': 'C',
    'docs/_parts/head.adoc': ':product: One',
    'docs/_parts/outer.adoc': '= Outer\n\ninclude::inner.adoc[]',
    'docs/_parts/inner.adoc': 'Inner {product}',
  });
  const same = loader({ ...options, onBrokenLink: 'warn' });
  const after = async (files) => {
    host.write(files);
    await host.load(same);
    return rendered.splice(0).sort().join('');
  };
  expect(await after({})).toBe('abc');
  expect(host.warnings).toEqual([
    'posts: docs/b.adoc:3: the include "_later.adoc" does not exist, is a dotfile, or is outside the tree',
  ]);
  expect(await after({})).toBe('');
  expect(await after({ 'docs/_parts/inner.adoc': 'Edited {product}' })).toBe('a');
  expect(await after({ 'docs/_parts/head.adoc': ':product: Two' })).toBe('a');
  expect([host.data('a').product, textOf(host.html('a'))]).toEqual(['Two', 'Outer Edited Two']);
  expect([await after({ 'docs/_later.adoc': 'Later' }), textOf(host.html('b')), host.warnings]).toEqual([
    'b',
    'B Later',
    [],
  ]);
});

test('reads no dotfile and no URL, by any means', async () => {
  const text =
    ':data-uri:\n:allow-uri-read:\n\ninclude::../.env[]\n\ninclude::http://127.0.0.1:9/a.adoc[]\n\nimage::../.npmrc[format=svg,opts=inline]';
  const host = await one(text, { onBrokenLink: 'warn' }, { '.env': 'TOKEN', '.npmrc': 'TOKEN' });
  expect(host.html('a')).not.toMatch(/TOKEN|base64|ASTRO_IMAGE/);
  expect(host.warnings.map((warning) => /adoc:(\d+)/.exec(warning)[1])).toEqual(['4', '6', '8']);
});

test('refuses a file that includes itself', async () => {
  const error = await failureOf(loader(), { 'docs/a.adoc': 'A\n\ninclude::a.adoc[]\ninclude::a.adoc[]' });
  expect([error.code, error.message]).toEqual([
    'LIMIT_EXCEEDED',
    expect.stringContaining('includes nested more than 64 deep'),
  ]);
});

test("turns an xref into a route with the target's title, and follows that title", async () => {
  const host = await one(
    'xref:sub/b.adoc#part[] <<sub/b#,Own>> xref:gone.adoc[] <<nowhere>>',
    {},
    { 'docs/sub/b.adoc': '= B & C\n\n[[part]]Text' },
  );
  expect(host.html('a')).toContain('<a href="/sub/b/#part">B &amp; C</a> <a href="/sub/b/">Own</a>');
  expect(host.warnings).toEqual([
    'posts: docs/a.adoc:1: the reference "nowhere" leads nowhere',
    'posts: docs/a.adoc:1: the link "gone.adoc" leads to no entry',
  ]);
  host.write({ 'docs/sub/b.adoc': '= New\n:slug: moved' });
  expect((await host.load(loader())).html('a')).toContain('<a href="/moved/#part">New</a>');
});

test('marks block and inline images under imagesdir for Astro', async () => {
  const host = await one(
    ':imagesdir: ../img\n\nimage::a b.png[A,30]\n\nSee image:c.png[C,50%]',
    {},
    { 'img/a b.png': png(1), 'img/c.png': png(2) },
  );
  expect(host.entries.get('a').assetImports).toEqual(['../img/a b.png', '../img/c.png']);
  expect(host.html('a').replaceAll('&#x22;', "'")).toContain(
    `<img __ASTRO_IMAGE_="{'index':0,'alt':'A','width':30,'src':'../img/a b.png'}">`,
  );
});

test("passes on Asciidoctor's warnings with file and line, from includes and table cells too", async () => {
  const host = await one(
    '---\nn: 1\n---\n= T\n\n==== Deep\n\ninclude::_p.adoc[]\n\n|===\na|\n<1> stray\n|===',
    {},
    { 'docs/_p.adoc': 'Text\n\n1. a\n3. b' },
  );
  expect(host.warnings.map((warning) => warning.slice(7, 50))).toEqual([
    'docs/a.adoc:6: section title out of sequenc',
    'docs/_p.adoc:4: list item index: expected 2',
    'docs/a.adoc:12: no callout found for <1>',
  ]);
});

const code = (language, more = '') =>
  `[source,${language}${more}]\n----\nint a = 1 < 2; // <1>\nint *b*; // <2>\n----\n<1> One\n<2> Two`;

test('highlights in three themes, keeps callouts, and takes any language name', async () => {
  const host = await one([code('JAVA'), code('nonesuch'), code('java', ',subs=+quotes')].join('\n\n'), {
    sourceHighlighter: undefined,
  });
  const [java, unknown, quoted] = host.html('a').match(/<pre.*?<\/pre>/gs);
  expect(java).toMatch(
    /^<pre class="shiki highlight" style="background-color:#fff;--shiki-dark-bg:#24292e;--shiki-dim-bg:#22272e/,
  );
  expect(java).toMatch(/--shiki-dim:#\w+">int<.*<b class="conum">\(1\)<\/b>\n.*<b class="conum">\(2\)<\/b><\/code>/);
  expect(unknown).toContain(
    '>int a = 1 &lt; 2; // <b class="conum">(1)</b>\nint *b*; // <b class="conum">(2)</b></code>',
  );
  expect(quoted).toContain('int <strong>b</strong>;');
});

test('takes one theme, or Prism', async () => {
  expect((await one(code('java'), { sourceHighlighter: 'shiki', shikiTheme: 'nord' })).html('a')).toContain(
    'style="background-color:#2e3440ff;color:#d8dee9ff"',
  );
  const html = (
    await one(`${code('JAVA')}\n\n${code('c')}`, { sourceHighlighter: 'prism', prismLanguages: ['java'] })
  ).html('a');
  expect(
    html.match(/<pre.*?<\/pre>/gs).map((block) => block.includes('<span class="token keyword">int</span>')),
  ).toEqual([true, false]);
  expect(
    (await failureOf(loader({ sourceHighlighter: 'shiki', shikiTheme: 'nort' }), { 'docs/a.adoc': '' })).message,
  ).toContain('no theme "nort"');
});

test('merges a config file under the inline options, and follows its edits', async () => {
  const config = (word) => `export default {
    attributes: { sourceHighlighter: 'prism', prismLanguages: ['java'], sectnums: true, toclevels: '1', tocTitle: 'From file', product: 'File', author: 'Ann Lee' },
    blocks: { shout: { context: 'sidebar', render: async (text, { mark }) => text.toUpperCase() + mark } },
    macros: {
      inline: { key: { context: 'quoted', render: (target) => '<kbd>${word} ' + target + '</kbd>' }, go: { context: 'anchor', render: (target) => 'To ' + target } },
      block: { clip: { context: 'pass', render: (target) => '<video src="/' + target + '"></video>' } },
    },
  };`;
  const text =
    '= T\n:toc:\n:toc-title: Own\n\n== {product}\n\n[shout,mark=!]\n====\nhello\n====\n\nkey:K[] go:home[]\n\nclip::a.mp4[]';
  const options = { sourceHighlighter: undefined, attributes: { product: 'Inline' } };
  const host = await one(`${text}\n\n${code('java')}`, options, { 'asciidoc.config.mjs': config('Press') });
  expect(host.data('a').authors).toEqual([{ name: 'Ann Lee' }]);
  for (const part of [
    '>Own</div>',
    '>1. Inline</h2>',
    'HELLO!',
    '<kbd>Press K</kbd> <a href="home">To home</a>',
    '<video src="/a.mp4">',
    'token keyword',
  ])
    expect(host.html('a')).toContain(part);

  host.write({ 'asciidoc.config.mjs': config('Hit') });
  expect((await host.load(loader(options))).html('a')).toContain('<kbd>Hit K</kbd>');
  host.write({ 'asciidoc.config.mjs': "export default { blocks: { a: { context: 'box', render() {} } } }" });
  expect((await host.failure(loader())).message).toMatch(/asciidoc\.config\.mjs: option "blocks\.a\.context" is wrong/);
});

test('live: gives what a build gives', async () => {
  const options = { base: 'docs', route: '/[id]/' };
  const host = await loadOnce(asciidocLoader(options), {
    'docs/a.adoc': `${header.replace(':draft:\n', '')}\n\nxref:a.adoc[]\n\n${code('java')}`,
  });
  const entry = await liveAsciidocLoader({ ...options, root: host.root }).loadEntry({ filter: { id: 'a' } });
  expect([entry.data, entry.rendered.html]).toEqual([host.data('a'), host.html('a')]);
});

test.each(['shiki', 'prism'])('%s takes a source block with no language as plain text', async (sourceHighlighter) => {
  expect((await one('[source]\n----\na < b\n----', { sourceHighlighter })).html('a')).toContain(
    '<code>a &lt; b</code>',
  );
});

test.each([
  ['= Config\n---\ndraft: true\n---', '3   has what looks like front matter'],
  ['= T\n\n+++\ntitle = "T"\ndraft = true\n+++', '5   has what looks like front matter'],
  ['= T\n\n:draft: true', '3   has :draft: below its header'],
  ['////\nLicence\n////\n\n= T\nAnn\n\n// Note\n:toc:\n:draft:', '10   has :draft: below its header'],
  ['Text\n\n:draft: yes', '3   has :draft: below its header'],
])('refuses the misplaced draft of %j', async (text, message) => {
  expect((await failureOf(loader(), { 'docs/a.adoc': text })).message).toContain(`a.adoc:${message}`);
});

test.each([
  '= T\n\n:draft: false',
  '= T\n\n----\n---\ndraft: true\n---\n:draft:\n----',
  '= T\nifdef::preview[]\n:draft:\nendif::[]',
  '----\n= Example\n\n:draft:\n----',
])('%j is no draft', async (text) => {
  expect((await one(text)).data('a').draft).toBeUndefined();
});
