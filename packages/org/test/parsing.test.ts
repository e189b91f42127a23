import { createRequire } from 'node:module';
import { orgLoader } from '@loadstar/org';
import { expect, test } from 'vitest';
import { createHost, failureOf, loadOnce } from '../../../tests/support/host.ts';
import { requireUniorg } from '../src/parser/uniorg.ts';

const loader = (options = {}) => orgLoader({ base: 'notes', route: '/[...id]/', sourceHighlighter: false, ...options });
const one = (text, more = {}) => loadOnce(loader(), { 'notes/a.org': text, ...more });
const repeat = (count, piece) => Array.from({ length: count }, (_, index) => piece(index)).join('');
const bare = (address) => `<a href="${address}">${address}</a>`;

// Emacs exports the same text, links and images for each of these.
test.each([
  ['~$r = call_user_func($f)~', '<p><code>$r = call_user_func($f)</code></p>'],
  ['=a src_sh{ls} b=', '<p><code>a src_sh{ls} b</code></p>'],
  [': x = call_me(1)', '<pre class="example">x = call_me(1)</pre>'],
  ['[[https://example.com/call_me(1)][a]]', '<p><a href="https://example.com/call_me(1)">a</a></p>'],
  ['@@html:<i>call_me(1)</i>@@', '<p><i>call_me(1)</i></p>'],
  ['\\(a + call_f(x)\\)', '<p><span class="math">\\(a + call_f(x)\\)</span></p>'],
  [
    '[[https://example.com][https://example.com/my_cat.png]]',
    '<p><a href="https://example.com"><img src="https://example.com/my_cat.png" alt=""></a></p>',
  ],
  [
    '#+ATTR_HTML: :alt Cat\n[[https://example.com][file:/a.png]]',
    '<p><a href="https://example.com"><img src="/a.png" alt="Cat"></a></p>',
  ],
  ['[[https://example.com][see file:i.png]]', '<p><a href="https://example.com">see file:i.png</a></p>'],
  ['[[https://example.com][i.png]]', '<p><a href="https://example.com">i.png</a></p>'],
  ['#+begin_example\n,* x\n,,* y\n ,#+z\n, w\n#+end_example', '<pre class="example">* x\n,* y\n #+z\n, w</pre>'],
  ['#+begin_src c\n/*\n ,* x\n ,*/\n#+end_src', '<pre><code class="language-c">/*\n * x\n */</code></pre>'],
  ['https://example.test/call_me(1)', `<p>${bare('https://example.test/call_me(1)')}</p>`],
  ['(https://example.test/A_(b)).', `<p>(${bare('https://example.test/A_(b)')}).</p>`],
  ['https://example.test/a(b(c))d, e', `<p>${bare('https://example.test/a(b(c))d')}, e</p>`],
  ['(see https://example.test/a)', `<p>(see ${bare('https://example.test/a')})</p>`],
  ['https://example.test/a(b c)', `<p>${bare('https://example.test/a')}(b c)</p>`],
  ['[[* Set up]]\n* Set up', '<p><a href="#set-up">Set up</a></p>\n<h2 id="set-up">Set up</h2>'],
  ['a \\\\\n\\\\\nb', '<p>a <br>\n<br>\nb</p>'],
  ['a\n#+begin_c++\nb\n#+end_c++', '<p>a</p>\n<div class="c++"><p>b</p></div>'],
  ['#+MACRO: m /$1/ and $2\n{{{m(a\\, b,c)}}}', '<p><em>a, b</em> and c</p>'],
  ['#+MACRO: a_b x$1\n#+MACRO: c {{{a_b($1)}}}\n#+MACRO: c second\n{{{C(*y*)}}}', '<p>x*y*</p>'],
  ['#+TITLE: T\n{{{title}}} {{{keyword(TITLE)}}} ={{{title}}}=', '<p>T T <code>{{{title}}}</code></p>'],
  ['{{{n}}} {{{n}}} {{{n(x,5)}}} {{{n(x,-)}}} {{{n}}}', '<p>1 2 5 5 3</p>'],
  ['a src_sh{echo 1} {{{results(=1=)}}} src_sh[:exports code]{ls}', '<p>a  <code>1</code> <code>ls</code></p>'],
  ['#+CALL: f()\n\n#+RESULTS:\n: out', '<pre class="example">out</pre>'],
  ['* TODOs', '<h2 id="todos">TODOs</h2>'],
  ['#+OPTIONS: ^:nil\n| call_me(1) |', '<table><tbody><tr><td>call_me(1)</td></tr></tbody></table>'],
  ['#+TODO: C++ | OK?\n* OK? A', '<h2 id="a"><span class="done">OK?</span> A</h2>'],
  [
    '#+CAPTION[s]: a\n#+CAPTION: /b/\n| 1 |',
    '<table><caption>a <em>b</em></caption><tbody><tr><td>1</td></tr></tbody></table>',
  ],
  ['#+NAME: n\n- a', '<span id="n"></span><ul><li>a</li></ul>'],
  ['- a @@html:<p>b</p>@@', '<ul><li>a <p>b</p></li></ul>'],
  ['- a\n  - b\n\n    c', '<ul><li>a\n<ul><li><p>b</p>\n<p>c</p></li></ul></li></ul>'],
])('renders %j', async (text, html) => {
  const host = await one(text);
  expect([host.html('a'), host.warnings]).toEqual([html, []]);
});

test.each([
  ['[first] a[fn:1]\n\n[fn:1] b', '[first] a1 b ↩'],
  ['a[fn::see [[https://example.test][b]] and [c] d] e', 'a1 e see b and [c] d ↩'],
  ['a[fn:: b', 'a[fn:: b'],
])('finds where the footnote of %j starts and ends', async (text, shown) => {
  const html = (await one(text)).html('a');
  expect(html.replace(/<[^>]+>/g, '').replace(/\s+/g, ' ')).toBe(shown);
});

test.each([
  ['* Set up', 'set-up'],
  ['*set  UP', 'set-up'],
  ['* The my_func call', 'the-myfunc-call'],
  ['*Own', 'own-id'],
])('[[file:b.org::%s]] leads to its heading', async (search, id) => {
  const b = '* TODO Set up [1/2]\n* The my_func call\n* Own\n:PROPERTIES:\n:CUSTOM_ID: own-id\n:END:';
  const host = await one(`[[file:b.org::${search}][x]]`, { 'notes/b.org': b });
  expect([host.html('a'), host.warnings]).toEqual([`<p><a href="/b/#${id}">x</a></p>`, []]);
});

test('a title that only starts like COMMENT keeps all its letters', async () => {
  expect((await one('* COMMENTARY')).html('a')).toBe('<h2 id="commentary">COMMENTARY</h2>');
});

test.each([
  ['what is for no page', 'Shown @@latex:SECRET@@ src_sh[:exports none]{echo SECRET}'],
  ['inline code with markup in it', 'Shown src_sh{a =b} src_sh{SECRET c= d} call_f(x="*SECRET*")'],
  ['inline code that hides more, many times', `Shown ${'src_a{ =b} src_a{SECRET ~c} src_a{d= SECRET~ } '.repeat(9)}`],
  [
    'inline code in other places',
    '* Shown src_a{SECRET}\n#+CAPTION: src_a{SECRET}\n| src_a{SECRET} |\n- src_a{SECRET} :: *b src_a{SECRET} c*',
  ],
  ['inline code after a keyword', 'Shown\n#+NAME: n\n- a\n- src_a{SECRET} :: b\n- src_a{SECRET} :: c'],
  [
    'a subtree after a block that was left open',
    '* Shown\n#+begin_src a\n** B :noexport:\nSECRET\n#+begin_src a\n#+end_src',
  ],
  ['a heading in a comment block', 'Shown\n#+begin_comment\n* SECRET\n#+end_comment'],
  ['a subtree with no title', 'Shown\n* :noexport:\nSECRET'],
  ['a subtree with a hyphen in a tag', 'Shown\n* A :my-tag:noexport:\nSECRET'],
  ['a file tagged with no space', '#+FILETAGS::noexport:\nShown\n* SECRET'],
  ['a tag that is excluded in a quote', '#+begin_quote\n#+EXCLUDE_TAGS: x\nShown\n#+end_quote\n* SECRET :x:'],
  ['cached results right after text', '#+NAME: n\n#+begin_src a\n#+end_src\nShown\n#+RESULTS[ab]: n\n: SECRET'],
  ['what follows a footnote in a hidden subtree', 'A[fn:1]\n* H :noexport:\nSECRET\n[fn:1] A list:\n- Shown\n\nSECRET'],
])('never publishes %s', async (_, text) => {
  const html = (await loadOnce(loader({ onBrokenLink: 'ignore' }), { 'notes/a.org': text })).html('a');
  expect(html).toContain('Shown');
  expect(html).not.toContain('SECRET');
});

test.each([
  ['#+tags[]: a b\n#+aliases[]: /x "y z"\n#+tags[]: c', { tags: ['a', 'b', 'c'], aliases: ['/x', 'y z'] }],
  ['#+categories[]: one', { categories: ['one'] }],
  ['#+source: Book\n#+url:https://example.com\nText', { source: 'Book', url: 'https://example.com' }],
  ['#+begin_quote\n#+author: No\n#+end_quote\n#+title: T', { title: 'T' }],
  ['#+begin_src\n#+title: T', { title: 'T' }],
])('reads the keywords of %j', async (text, data) => {
  expect((await one(text)).data('a')).toEqual({ ...data, permalink: '/a/' });
});

test('follows a bare name into another file, and follows that file', async () => {
  const names = ['Set up', 'set  UP', 'my spot', 'table', 'Own', 'Private'];
  const b =
    '* TODO Set up [1/2]\n<<my spot>>\n#+NAME: table\n| 1 |\n* Own\n:PROPERTIES:\n:CUSTOM_ID: own-id\n:END:\n* Private :noexport:';
  const host = await one(names.map((name) => `[[file:b.org::${name}][x]]`).join('\n'), { 'notes/b.org': b });
  const fragments = () => [...host.html('a').matchAll(/href="\/b\/#(.*?)"/g)].map(([, id]) => id);
  expect(fragments()).toEqual(['set-up', 'set-up', 'my-spot', 'table', 'own-id', 'Private']);
  for (const id of fragments().slice(0, -1)) expect(host.html('b')).toContain(`id="${id}"`);
  expect(host.warnings).toEqual(['posts: notes/a.org:6: the link "b.org::Private" leads to no heading or target']);

  host.write({ 'notes/b.org': b.replace('own-id', 'new-id') });
  await host.load(loader());
  expect(fragments()[4]).toBe('new-id');
});

test('a warm build knows the ids of files that did not change, and none that is private or in a block', async () => {
  const drawer = (id) => `:PROPERTIES:\n:ID: ${id}\n:END:`;
  const host = createHost({
    'notes/b.org': `#+title: B\n${drawer('top')}\n* A\nSCHEDULED: <2020-01-01 Wed>\n${drawer('a')}\n#+begin_example\n${drawer('b')}\n#+end_example\n* C :noexport:\n${drawer('c')}`,
  });
  await host.load(loader());
  host.write({ 'notes/a.org': '[[id:a][1]] [[id:b][2]] [[id:c][3]] [[id:top]]' });
  expect((await host.load(loader())).html('a')).toBe('<p><a href="/b/#ID-a">1</a> 2 3 <a href="/b/">B</a></p>');
});

test.each([
  ['blocks', `${repeat(5000, (n) => `#+begin_b${n}\n`)}${repeat(5000, (n) => `#+end_b${4999 - n}\n`)}`],
  ['headings', repeat(1100, (n) => `${'*'.repeat(n + 1)} a\n`)],
  ['footnotes', `a${'[fn::'.repeat(50_000)}${']'.repeat(50_000)}`],
  ['emphasis', `${'*'.repeat(5000)}a${'*'.repeat(5000)}`],
])('refuses %s that are nested too deep', async (_, text) => {
  const error = await failureOf(loader(), { 'notes/a.org': text });
  expect([error.code, error.message]).toEqual([
    'LIMIT_EXCEEDED',
    expect.stringContaining('nested more than 1024 deep'),
  ]);
});

test('renders what is nested nearly as deep as the limit', async () => {
  const text = `${repeat(1000, (n) => `#+begin_b${n}\n`)}Text\n${repeat(1000, (n) => `#+end_b${999 - n}\n`)}`;
  expect((await one(text)).html('a')).toContain('<div class="b999"><p>Text</p></div>');
});

test("the linear reader gives uniorg's own tree, for long texts of random lines", () => {
  const { parse } = createRequire(import.meta.url)('uniorg-parse/lib/parser.js');
  const ours = requireUniorg(new URL(import.meta.url));
  const items = ['- a [[b]]', '- t :: *d*', '  - in', '  more $x', '1. n', '', '  #+begin_src\n- x\n  #+end_src'];
  const others = [
    '* H',
    '** I',
    'text https://a.b/c',
    '\n',
    ':D:',
    '#+begin_quote',
    '#+end_quote',
    '| a |',
    '[fn:1] a',
    '#+name: n',
  ];
  let seed = 1;
  const random = (count) => {
    seed = (seed * 48271) % 2147483647;
    return seed % count;
  };
  for (let round = 0; round < 4; round++) {
    const line = () => (random(round % 2 ? 4 : 400) ? items[random(items.length)] : others[random(others.length)]);
    const text = repeat(500, () => `${line()}\n`).replace(/\n\n+/g, round % 2 ? '$&' : '\n\n');
    expect(JSON.stringify(ours(text)), `round ${round}`).toBe(JSON.stringify(parse(text, { trackPosition: true })));
  }
});

test.each([
  ['at the margin', repeat(500, (n) => `- a ${n}\n  - b\n\n  c\n`)],
  ['that is indented', `* H\n${repeat(500, (n) => `  ${n}. a\n`)}Text`],
  ['whose first item is indented more', `  - a\n- b\n${repeat(500, () => '  - c\n')}\n  d`],
])('a long list %s, which is read in pieces, is whole again', (_, text) => {
  const { parse } = createRequire(import.meta.url)('uniorg-parse/lib/parser.js');
  const tree = requireUniorg(new URL(import.meta.url))(text);
  expect(JSON.stringify(tree)).toBe(JSON.stringify(parse(text, { trackPosition: true })));
});
