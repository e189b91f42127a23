import { load } from 'cheerio';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { githubApi } from '../servers/github/server.ts';
import { listen } from '../servers/listen.ts';
import { activeContentIn } from '../support/active-content.ts';
import { png } from '../support/images.ts';
import { starlightSite } from '../support/starlight-site.ts';

// One page in three formats. What Starlight makes of the Markdown is the reference for the other two.
const TWINS = {
  'twin-md.md': `---\ntitle: Twin\n---
## Fish & \`chips\`

Text with **weight**.

:::note
Plain.
:::

:::tip[Two *words*]
- one
- two
:::

### Code

\`\`\`js title="a \\\\"b\\\\" & c.js"
let a = '<b>';
\`\`\`
`,
  'twin-adoc.adoc': `= Twin

[#fish--chips]
== Fish & \`chips\`

Text with *weight*.

NOTE: Plain.

.Two _words_
[TIP]
====
* one
* two
====

[#code]
=== Code

.a "b" & c.js
[source,JS]
----
let a = '<b>';
----
`,
  'twin-org.org': `#+title: Twin
* Fish & ~chips~
Text with *weight*.

#+begin_note
Plain.
#+end_note

#+caption: Two /words/
#+begin_tip
- one
- two
#+end_tip

** Code
#+caption: a "b" & c.js
#+begin_src js
let a = '<b>';
#+end_src
`,
};

const CALLOUTS = `
.Server
[source,ruby]
----
require 'sinatra' # <1>
puts '# (1)'
get '/hi' do # <2> <3>
----
<1> Loads it.
<2> Routes.
<3> Opens a block.

[source,xml]
----
<a/> <!--1-->
----
<1> A tag.
`;

const HOSTILE = `= Remote

== A "><script>alert(1)</script> pass:[<img src=x onerror=alert(1)>]

.pass:[<b onclick="alert(1)">"Title</b>]
WARNING: pass:[<script>alert(1)</script>] link:javascript:alert(1)[Kept]

.a" onload="alert(1) <script>alert(1)</script>
[source,"js onload=alert(1)"]
----
~~~
<script>alert(1)</script>
----

++++
<div class="expressive-code"><script>alert(1)</script></div>
++++
${CALLOUTS}`;

const inFolder = (folder: string, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`src/content/docs/${folder}${name}`, text]));

let site: ReturnType<typeof starlightSite>;
let server: Awaited<ReturnType<typeof listen>>;
const page = (path: string, from = site) => load(from.read(`dist/${path}/index.html`));
const content = (path: string) => page(path)('.sl-markdown-content').html() ?? '';
const texts = ($, selector: string) =>
  $(selector)
    .toArray()
    .map((element) => $(element).text().trim());
const copied = ($) =>
  $('button[data-code]')
    .toArray()
    .map(({ attribs }) => attribs['data-code'].replaceAll('\x7f', '\n'));
const labels = ($) =>
  $('.tm-label')
    .toArray()
    .map(({ attribs }) => /--tmLabel:'(.*)'/.exec(attribs.style)?.[1]);

const formats = `import { asciidoc } from 'loadstar/asciidoc';
  import { githubTree } from 'loadstar/github';
  import { org } from 'loadstar/org';`;

beforeAll(async () => {
  server = await listen(githubApi([{ name: 'acme/sdk', files: { ...TWINS, 'hostile.adoc': HOSTILE } }]).handler);
  site = starlightSite({
    imports: formats,
    loader: `starlightLoader({
      formats: [asciidoc(), org(), {
        name: 'html',
        extensions: ['.html'],
        open: () => ({ key: '1', parse: ({ text }) => ({ data: { title: 'Own' }, render: async () => ({ html: text }) }) }),
      }],
      mount: { sdk: { from: githubTree({ repo: 'acme/sdk', baseUrl: '${server.url}/api/v3' }) } },
    })`,
    starlight: `locales: { root: { label: 'English', lang: 'en' }, de: { label: 'Deutsch' } },
      sidebar: [{ label: 'Order', items: [{ autogenerate: { directory: 'order' } }] }]`,
    files: {
      ...inFolder('', TWINS),
      ...inFolder('de/', TWINS),
      ...inFolder('', {
        'callouts.adoc': `= Callouts\n${CALLOUTS}`,
        'icons.adoc': `= Icons\n:icons: font\n:sectanchors:\n:toc:\n:showtitle:\n\n== One\n\nIMPORTANT: Mind.\n${CALLOUTS}`,
        'kinds.adoc': '= Kinds\n:tip-caption: Hint\n\nTIP: a\n\nCAUTION: b\n\n[#grave]\nWARNING: c',
        'blocks.adoc': `= Blocks

[#prices]
.Prices
[cols="1,>1"]
|===
|Item |Cost

|Tea |2
|===

.A dot
image::dot.png[Dot]

.See https://example.com[this]
----
plain
----

[source,sh,subs=+macros]
----
curl https://example.com
----`,
        'dot.png': png(4),
        'moved.adoc': '= Moved\n:slug: elsewhere\n:template: splash',
        'own.html':
          '<h2>Use</h2><h2>Use</h2><pre><code class="language-sh">ls</code></pre><pre class="mermaid">a-->b</pre>',
      }),
      ...inFolder('order/', {
        'a.adoc': '= A\n:sidebar-order: 10\n:sidebar-label: 2024\n:sidebar-badge: New',
        'b.org': '#+title: B\n#+SIDEBAR_ORDER: 2\n#+SIDEBAR_LABEL: Second',
        'c.adoc': '= C\n:sidebar-order: -1\n:navtitle: First',
        'd.adoc': '= D\n:draft:',
        'e.org': '#+title: E\n#+draft: t',
        'f.adoc':
          '= F\n:sidebar-hidden:\n:description:\n:table-of-contents: false\n:last-updated: 2024-05-06\n:next: false',
        'g.adoc': '---\nsidebar: { order: 3 }\n---\n= G\n:sidebar-label: Third',
      }),
    },
  });
  await site.build({ GITHUB_TOKEN: '' });
});
afterAll(() => Promise.all([site?.remove(), server?.close()]));

test.each(['twin-adoc', 'twin-org', 'de/twin-adoc', 'de/twin-org', 'sdk/twin-adoc', 'sdk/twin-org'])(
  '%s has the markup that Starlight gives the same page in Markdown',
  (path) => {
    // On a busy machine, Shiki gives up on the first line that it colours.
    const markup = (of: string) =>
      content(of)
        .replace(/\s*\n\s*|<span style="--0:[^>]*>|<\/span>/g, '')
        .trim();
    expect(markup(path)).toBe(markup(path.replace(/-\w+$/, '-md')));
    const $ = page(path);
    expect(texts($, '.starlight-aside__title')).toEqual([path.startsWith('de') ? 'Hinweis' : 'Note', 'Two words']);
    expect(texts($, '.expressive-code .title')).toEqual(['a "b" & c.js']);
    expect(
      $('.sl-anchor-link')
        .toArray()
        .map(({ attribs }) => attribs.href),
    ).toEqual(['#fish--chips', '#code']);
    expect(texts($, 'starlight-toc a').slice(1)).toEqual(['Fish & chips', 'Code']);
  },
);

test.each(['callouts', 'icons', 'sdk/hostile'])('on %s, callouts label their lines, and are not copied', (path) => {
  const $ = page(path);
  expect(labels($)).toEqual(['1', '2,3', '1']);
  expect(copied($).slice(-2)).toEqual(["require 'sinatra'\nputs '# (1)'\nget '/hi' do", '<a/>']);
  expect(
    $('div[style]:has(> .expressive-code)')
      .toArray()
      .map(({ attribs }) => attribs.style),
  ).toEqual(['--ec-codePadInl:2.8rem', '--ec-codePadInl:1.7rem']);
  expect(texts($, 'div + ol > li')).toEqual(['Loads it.', 'Routes.', 'Opens a block.', 'A tag.']);
});

test('each admonition is the nearest aside, and keeps its id and its own caption', () => {
  const $ = page('kinds');
  const types = $('.starlight-aside')
    .toArray()
    .map(({ attribs }) => [attribs.class.split('--')[1], attribs['aria-label']]);
  expect(types).toEqual([
    ['tip', 'Hint'],
    ['caution', 'Caution'],
    ['danger', 'Danger'],
  ]);
  expect(texts($, '#grave .starlight-aside__content')).toEqual(['c']);
});

test('what Starlight shows itself is not shown twice', () => {
  const $ = page('icons');
  expect(texts($, 'h1')).toEqual(['Icons']);
  expect(
    $('.sl-markdown-content a')
      .toArray()
      .map(({ attribs }) => attribs.class),
  ).toEqual(['sl-anchor-link']);
  expect(texts($, '.starlight-aside__title')).toEqual(['Caution']);
});

test('tables and images are plain elements, and links in code and its title stay links', () => {
  const $ = page('blocks');
  expect(texts($, '#prices td[align=right]')).toEqual(['2']);
  expect($('td p')).toHaveLength(0);
  expect($('figure > img').attr('src')).toMatch(/^\/_astro\/dot\..*\.webp$/);
  expect(texts($, 'figure > img + figcaption')).toEqual(['Figure 1. A dot']);
  expect(texts($, '.sl-markdown-content a[href="https://example.com"]')).toEqual(['this', 'https://example.com']);
  expect(copied($)).toEqual(['plain']);
});

test('the header orders, labels and hides pages in the sidebar, and marks drafts', () => {
  expect(texts(page('order/a'), '.top-level a').map((text) => text.replace(/\s+/g, ''))).toEqual([
    'First',
    'Second',
    'Third',
    '2024New',
  ]);
  const hidden = page('order/f');
  expect([hidden('time').attr('datetime'), hidden('starlight-toc').length]).toEqual(['2024-05-06T00:00:00.000Z', 0]);
  for (const draft of ['d', 'e']) expect(() => page(`order/${draft}`)).toThrow('ENOENT');
});

test('a header can move its page, and choose its template', () => {
  const $ = page('elsewhere');
  expect([texts($, 'h1'), $('.sidebar').length]).toEqual([['Moved'], 0]);
});

test("a format of the site's own gets anchors and Expressive Code, and keeps a diagram for its script", () => {
  const $ = page('own');
  expect(
    $('.sl-anchor-link')
      .toArray()
      .map(({ attribs }) => attribs.href),
  ).toEqual(['#use', '#use-1']);
  expect(texts($, 'starlight-toc a').slice(1)).toEqual(['Use', 'Use']);
  expect([copied($), texts($, 'pre.mermaid')]).toEqual([['ls'], ['a-->b']]);
});

test("a remote page runs nothing but Expressive Code's own script", () => {
  const $ = page('sdk/hostile');
  expect($('.sl-markdown-content :is(script[src^="/_astro/ec."], link[href^="/_astro/ec."])').remove()).toHaveLength(2);
  expect(activeContentIn($('.sl-markdown-content').html() ?? '')).toEqual([]);
  expect(texts($, '.starlight-aside--danger p')).toEqual(['"Title', 'Kept']);
  expect(copied($)[0]).toBe('~~~\n<script>alert(1)</script>');
  expect(texts($, '.expressive-code .title')[0]).toBe('a" onload="alert(1) <script>alert(1)</script>');
});

test('a warm build gives the same pages, and a wrong value is reported at its line', async () => {
  const paths = ['de/twin-adoc', 'twin-org', 'sdk/hostile', 'order/a'];
  const read = () => paths.map((path) => site.read(`dist/${path}/index.html`));
  const cold = read();
  await site.build({ GITHUB_TOKEN: '' });
  expect(read()).toEqual(cold);

  site.write(inFolder('order/', { 'a.adoc': '= A\n:x: y\n:sidebar-order: first' }));
  const { ok, log } = await site.astro('sync', { GITHUB_TOKEN: '' }).done;
  expect(ok).toBe(false);
  expect(log).toMatch(/a\.adoc:3 +sidebar\.order/);
});

test('without Expressive Code, titles and callouts are text', async ({ onTestFinished }) => {
  const plain = starlightSite({
    imports: formats,
    loader: 'starlightLoader({ formats: [asciidoc()] })',
    starlight: 'expressiveCode: false',
    files: inFolder('', { 'callouts.adoc': `= Callouts\n${CALLOUTS}` }),
  });
  onTestFinished(() => plain.remove());
  await plain.build();
  const $ = page('callouts', plain);
  expect(texts($, '.sl-markdown-content > p')).toEqual(['Server']);
  expect(texts($, 'pre.astro-code')).toEqual(["require 'sinatra' (1)\nputs '# (1)'\nget '/hi' do (2) (3)", '<a/> (1)']);
});
