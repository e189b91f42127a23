import { excerpt } from '@loadstar/core';
import { orgLoader } from '@loadstar/org';
import { liveOrgLoader } from '@loadstar/org/live';
import { z } from 'astro/zod';
import { expect, test } from 'vitest';
import { failureOf, loadOnce } from '../../../tests/support/host.ts';
import { png } from '../../../tests/support/images.ts';
import { remoteTree } from '../../../tests/support/remote-tree.ts';

const loader = (options = {}) => orgLoader({ base: 'notes', route: '/[...id]/', sourceHighlighter: false, ...options });
const one = (text, options?, more = {}) => loadOnce(loader(options), { 'notes/a.org': text, ...more });
const htmlOf = async (text, options?) => (await one(text, options)).html('a');

const header =
  '#+TITLE: Größe\n#+Title: two\n#+DATE: <2021-05-15 Sat>\n#+updated: [2021-06-01 Tue 09:30]\n#+TAGS: a b\n#+filetags: :c:d:\n#+draft: nil\n#+begin_src org\n#+author: No\n#+end_src\n* H\n#+late: no';

test.each([header, `\ufeff${header.replaceAll('\n', '\r\n')}`])('reads keywords: case %#', async (text) => {
  expect((await one(text, { route: undefined })).data('a')).toEqual({
    title: 'Größe two',
    date: new Date('2021-05-15'),
    updated: new Date('2021-06-01T09:30Z'),
    tags: ['a', 'b'],
    filetags: ['c', 'd'],
    draft: false,
  });
});

test.each([
  ['nil', false],
  ['false', false],
  ['t', true],
])('lets #+draft: %s satisfy a boolean', async (value, draft) => {
  expect((await one(`#+draft: ${value}`, { schema: z.object({ draft: z.boolean() }) })).data('a').draft).toBe(draft);
});

const source = (parameters, above = '') => `${above}#+begin_src sh ${parameters}\nSECRET\n#+end_src`;

test.each([
  ['a COMMENT subtree', '* COMMENT SECRET\nSECRET\n** SECRET\n* Shown'],
  ['a COMMENT task', '#+TODO: NEXT | DONE\n* NEXT [#A] COMMENT SECRET\n* Shown'],
  ['a noexport subtree', '* SECRET :a:noexport:\n** SECRET\n* Shown'],
  ['EXCLUDE_TAGS, set at the end', '* SECRET :private:\n* Shown\n* SECRET :noexport:\n#+exclude_tags: private'],
  ['EXCLUDE_TAGS from a setup file', '#+SETUPFILE: "../setup.txt"\n* SECRET :shared:\n* Shown'],
  ['EXCLUDE_TAGS from the setup file of a setup file', '#+SETUPFILE: ../setup.txt\n* SECRET :deep:\n* Shown'],
  ['the members of an excluded group', '#+TAGS: [ own : diary ]\n#+EXCLUDE_TAGS: own\n* SECRET :diary:\n* Shown'],
  ['what custom SELECT_TAGS leave out', '#+SELECT_TAGS: web\nSECRET\n* Shown :web:\n* SECRET'],
  ['a drawer that the options leave out', '#+OPTIONS: d:(not "NOTES")\nShown\n:NOTES:\nSECRET\n:END:'],
  ['the header line of hidden code', `Shown\n\n${source(':exports none', '#+HEADER: :var key="SECRET"\n')}`],
  ['a call that exports nothing', 'Shown\n#+CALL: f(key="SECRET") :exports none\n\n#+RESULTS:\n: SECRET'],
  [
    'the footnotes of a hidden text, under their own heading',
    'A[fn:3]\n* H :noexport:\nB[fn:1]\n* Footnotes\nSECRET\n\n[fn:1] SECRET[fn:2]\n[fn:2] SECRET\n[fn:3] C[fn:4]\n[fn:4] Shown',
  ],
  ['a file that is tagged noexport', '#+FILETAGS: :noexport:\nShown\n* SECRET'],
  ['what SELECT_TAGS leaves out', 'SECRET\n* Parent\n** Shown :export:\n** SECRET\n* SECRET'],
  ['an archived body', '* Shown :ARCHIVE:\nSECRET\n** SECRET'],
  ['tasks:nil', '#+OPTIONS: tasks:nil\n* TODO SECRET\n* Shown'],
  [':exports none, with its results', `Shown\n${source(':exports none')}\n\n#+RESULTS:\n| SECRET |`],
  [':exports results', `${source(':exports results')}\n\n#+RESULTS:\n: Shown`],
  [':exports none in a header line', `Shown\n${source('', '#+HEADER: :exports none\n')}`],
  [':exports none with no language', 'Shown\n#+begin_src :exports none\nSECRET\n#+end_src'],
  [':exports none in a list', `- Shown\n  ${source(':exports none').replaceAll('\n', '\n  ')}`],
  [':exports none as a property', `#+PROPERTY: header-args:sh :exports none\nShown\n${source('')}`],
  [':exports none in a drawer above', `* Shown\n:PROPERTIES:\n:header-args: :exports none\n:END:\n** B\n${source('')}`],
  ['named results elsewhere', `#+RESULTS: n\n: SECRET\n\nShown\n\n${source(':exports none', '#+NAME: n\n')}`],
  [
    'results of a block that exports its code',
    '#+begin_src sh\nx\n#+end_src\n\n#+RESULTS:\n:results:\nSECRET\n:end:\nShown',
  ],
  [
    'a logbook, planning and properties',
    '* Shown\nSCHEDULED: <2020-01-01 Wed>\n:PROPERTIES:\n:KEY: SECRET\n:END:\n:logbook:\n- SECRET\n:end:',
  ],
  [
    'comments and other back ends',
    'Shown\n# SECRET\n#+begin_comment\nSECRET\n#+end_comment\n#+begin_export latex\nSECRET\n#+end_export',
  ],
  ['the footnote of a hidden text', 'Shown\n* H :noexport:\nA[fn:1]\n\n[fn:1] SECRET'],
])('never publishes %s', async (_, text) => {
  const host = await one(
    text,
    { computed: { text: (entry) => entry.text, summary: excerpt() } },
    {
      'setup.txt': '#+EXCLUDE_TAGS: shared\n#+SETUPFILE: more/deep.txt',
      'more/deep.txt': '#+EXCLUDE_TAGS: deep\n#+SETUPFILE: ../setup.txt',
    },
  );
  const { data, rendered, body } = host.entries.get('a');
  expect(rendered.html).toContain('Shown');
  expect(body).toContain('Shown');
  expect(JSON.stringify([data, rendered, body])).not.toMatch(/SECRET|2020-01-01/);
});

test('the body is the rest of the text as written, in a warm build too', async () => {
  const text = '#+title: T\n\nOne *b*\n# note\n\n* Private :noexport:\n\nx\n\n* Two\n:LOGBOOK:\nx\n:END:\nThree';
  const body = '#+title: T\n\nOne *b*\n\n* Two\nThree';
  const host = await one(text);
  expect(host.entries.get('a').body).toBe(body);
  host.entries.clear();
  expect((await host.load(loader())).entries.get('a').body).toBe(body);
});

test('the body and the HTML follow an edit of the setup file of a setup file', async () => {
  const text = '#+SETUPFILE: one.txt\n* A :own:';
  const host = await one(text, {}, { 'notes/one.txt': '#+SETUPFILE: two.txt', 'notes/two.txt': '' });
  expect([host.entries.get('a').body, host.html('a')]).toEqual([text, '<h2 id="a">A</h2>']);
  host.write({ 'notes/two.txt': '#+EXCLUDE_TAGS: own' });
  await host.load(loader());
  expect([host.entries.get('a').body, host.html('a') ?? '']).toEqual(['#+SETUPFILE: one.txt', '']);
});

test.each([
  ['#+SETUPFILE: gone.org', 'the #+SETUPFILE gone.org does not exist'],
  ['#+INCLUDE: "b.org"', '#+INCLUDE is not supported'],
  ['#+CALL: f()', '#+CALL with no #+RESULTS is not supported'],
  ['#+print_bibliography:', '#+PRINT_BIBLIOGRAPHY is not supported'],
  ['It is src_sh{date}.', 'inline code has no stored result'],
  ['#+begin_src sh :exports results\nls\n#+end_src', '`:exports results` with no #+RESULTS is not supported'],
  ['#+begin_src dot\na\n#+end_src\nText', '`:exports results` with no #+RESULTS is not supported'],
  ['#+TITLE: Report {{{time(%Y)}}}', 'only Emacs can evaluate the macro "time"'],
  ['{{{time(%Y)}}}', 'only Emacs can evaluate the macro "time"'],
  ['{{{m}}}\n#+MACRO: m (eval (+ 1 1))', 'only Emacs can evaluate the macro "m"'],
])('%j leaves a gap, which fails an own file and is a warning for a remote one', async (text, message) => {
  const files = { 'notes/a.org': text };
  const warnings = [expect.stringContaining(`notes/a.org:1: ${message}`)];
  expect((await failureOf(loader(), files)).message).toContain(`notes/a.org:1   ${message}`);
  expect((await loadOnce(loader({ onBrokenLink: 'warn' }), files)).warnings).toEqual(warnings);
  expect((await loadOnce(loader({ from: remoteTree(files) }))).warnings).toEqual(warnings);
  expect((await failureOf(loader({ from: remoteTree(files), onBrokenLink: 'fail' }))).message).toContain(message);
});

test('while a setup file is missing, no tagged subtree is published', async () => {
  const host = await one('#+SETUPFILE: gone.org\n* A :any:\n* B', { onBrokenLink: 'ignore' });
  expect([host.entries.get('a').body, host.html('a')]).toEqual(['#+SETUPFILE: gone.org\n* B', '<h2 id="b">B</h2>']);
});

test('resolves every kind of link', async () => {
  const links = [
    'file:b.org',
    './b.org::*Far Away][1',
    'file:b.org::#own][2',
    'id:file-id',
    'id:far-id][3',
    '*Near /one/',
    '#mine][4',
    'gh:a/b][5',
    'spot',
    'id:gone][6',
    'elisp:(x)][7',
  ];
  const host = await one(
    `#+LINK: gh https://example.com/%s/\n${links.map((link) => `[[${link}]]`).join('\n')} <<spot>>\n* Near /one/\n:PROPERTIES:\n:CUSTOM_ID: mine\n:END:`,
    {},
    {
      'notes/b.org':
        ':PROPERTIES:\n:ID: file-id\n:END:\n#+title: Bee\n* Far Away\n:PROPERTIES:\n:ID: far-id\n:CUSTOM_ID: own\n:END:',
    },
  );
  expect([...host.html('a').matchAll(/<a href="(.*?)">(.*?)</g)].map(([, href, text]) => `${href} ${text}`)).toEqual([
    '/b/ Bee',
    '/b/#own 1',
    '/b/#own 2',
    '/b/ Bee',
    '/b/#ID-far-id 3',
    '#mine Near one',
    '#mine 4',
    'https://example.com/a/b/ 5',
    '#spot spot',
  ]);
  expect(host.html('b')).toBe('<span id="far-away"></span><span id="ID-far-id"></span><h2 id="own">Far Away</h2>');
  expect(host.warnings).toEqual([
    'posts: notes/a.org:11: the link "id:gone" leads nowhere',
    expect.stringContaining('a.org:12: the link type "elisp:" is not supported'),
  ]);
});

test.each([
  ['* A\n****** B', '<h2 id="a">A</h2>\n<h6 id="b">B</h6>'],
  ['#+TODO: NEXT(n) | GONE\n* GONE A', '<h2 id="a"><span class="done">GONE</span> A</h2>'],
  ['a_b <i>', '<p>a<sub>b</sub> &lt;i&gt;</p>'],
  ['#+OPTIONS: toc:nil ^:{}\na_b c_{d}', '<p>a_b c<sub>d</sub></p>'],
  ['#+OPTIONS: ^:nil\nc_{d}', '<p>c_{d}</p>'],
  ['@@html:<kbd>@@K@@html:</kbd>@@', '<p><kbd>K</kbd></p>'],
  [
    '- [X] a\n- [ ] b',
    '<ul><li><input type="checkbox" disabled checked> a</li>\n<li><input type="checkbox" disabled> b</li></ul>',
  ],
  ['1. [@5] a', '<ol><li value="5">a</li></ol>'],
  ['- a :: b', '<dl><dt>a</dt><dd>b</dd></dl>'],
  [
    '#+CAPTION: *C*\n| h |\n|---|\n| <r> |\n| 1 |',
    '<table><caption><strong>C</strong></caption><thead><tr><th align="right">h</th></tr></thead>\n<tbody><tr><td align="right">1</td></tr></tbody></table>',
  ],
  [
    '#+CAPTION: C\n#+begin_src js\n  a\n    b\n#+end_src',
    '<figure><pre><code class="language-js">a\n  b</code></pre><figcaption>C</figcaption></figure>',
  ],
])('renders %j', async (text, html) => {
  expect(await htmlOf(text)).toBe(html);
});

test('numbers footnotes as they are used, and leaves their heading out', async () => {
  const html = await htmlOf('A[fn:z] B[fn::Inline] C[fn:z]\n* Footnotes\n[fn:z] Named');
  expect(html.replace(/<[^>]+>/g, '').replace(/\s+/g, ' ')).toBe('A1 B2 C1 Named ↩ Inline ↩');
});

test('marks images for Astro, and highlights with Shiki', async () => {
  const host = await one(
    '#+ATTR_HTML: :alt A cat :width 30\n[[file:my cat.png]]\n\n#+begin_src elisp\n(setq a 1)\n#+end_src',
    { sourceHighlighter: undefined },
    { 'notes/my cat.png': png(1) },
  );
  expect(host.html('a').replaceAll('&#x22;', "'")).toContain(
    `{'index':0,'alt':'A cat','width':30,'src':'./my cat.png'}`,
  );
  expect(host.html('a')).toMatch(/<pre class="shiki.*--shiki-dark:#\w+;.*setq/);
});

test('shows as written what it cannot render, and warns by line', async () => {
  const host = await one('#+TOC: headlines\n\n{{{gone}}}\n\n[cite:see @key p. 3]\n\na[fn:1]');
  expect(host.html('a')).toBe('<p>{{{gone}}}</p>\n<p>[cite:see @key p. 3]</p>\n<p>a[fn:1]</p>');
  expect(host.warnings.map((warning) => warning.slice(19)).sort()).toEqual([
    '1: #+TOC is not supported',
    '3: the macro "gone" is not defined; define it with #+MACRO',
    '5: a citation is not supported',
    '7: the footnote "1" has no definition',
  ]);
});

test('live: gives what a build gives', async () => {
  const host = await one(header);
  const entry = await liveOrgLoader({
    base: 'notes',
    route: '/[...id]/',
    sourceHighlighter: false,
    root: host.root,
  }).loadEntry({ filter: { id: 'a' } });
  expect([entry.data, entry.rendered.html]).toEqual([host.data('a'), host.html('a')]);
});

test.each([
  ['#+DRAFT: t\n#+DRAFT: t', true],
  ['#+DRAFT: nil\n* H\n#+draft: t', true],
  ['#+DRAFT: nil\n#+DRAFT: nil', false],
  ['* H\n#+begin_src org\n#+DRAFT: t\n#+end_src', undefined],
])('the draft of %j is %s', async (text, draft) => {
  expect((await one(text)).data('a').draft).toBe(draft);
});

test.each([
  `${source(':exports results')}\n\n#+RESULTS:\n\nText`,
  `${source(':exports results')}\n\n#+RESULTS[ab]:\n: 1`,
  `${source(':exports results', '#+NAME: n\n')}\nText\n\n#+RESULTS: n\n: 1`,
  source(':exports results :results output silent'),
  '---\ntitle: T\n---\n#+TITLE: {{{time(%Y)}}}',
])('%j leaves no gap', async (text) => {
  expect((await one(text)).warnings).toEqual([]);
});

test('writes out the macros of a title, and follows their setup file', async () => {
  const host = await one('#+SETUPFILE: s.txt\n#+TITLE: Release {{{v}}}', {}, { 'notes/s.txt': '#+MACRO: v 1' });
  expect(host.data('a').title).toBe('Release 1');
  host.write({ 'notes/s.txt': '#+MACRO: v 2' });
  expect((await host.load(loader())).data('a').title).toBe('Release 2');
});

test('shows prose that looks like a call as written', async () => {
  const options = { onBrokenLink: 'warn', computed: { text: (entry) => entry.text } };
  const host = await one('the function call_user_func(array) in PHP', options);
  expect(host.data('a').text).toBe('the function call_user_func(array) in PHP');
  expect(host.warnings).toEqual([expect.stringContaining('between tildes, which show it as code')]);
});

test('as in Emacs, a heading above a selected subtree keeps its own text', async () => {
  expect(await htmlOf('* A\nIntro\n** B :export:\n** C')).toBe('<h2 id="a">A</h2>\n<p>Intro</p>\n<h3 id="b">B</h3>');
});
