import { orgLoader } from '@loadstar/org';
import { expect, test } from 'vitest';
import { failureOf, loadOnce } from '../../../tests/support/host.ts';
import { remoteTree } from '../../../tests/support/remote-tree.ts';

const loader = (options = {}) => orgLoader({ base: 'notes', route: '/[...id]/', sourceHighlighter: false, ...options });
const remote = (text) => loader({ from: remoteTree({ 'notes/a.org': text }) });
const htmlOf = async (text) => (await loadOnce(loader(), { 'notes/a.org': text })).html('a');
const repeat = (count, piece) => Array.from({ length: count }, (_, index) => piece(index)).join('');
const LONG = 'x'.repeat(10_000);
const doubling = repeat(60, (n) => `#+MACRO: m${n + 1} {{{m${n}}}}{{{m${n}}}}\n`);

test.each([
  ['macros that double', `#+MACRO: m0 x\n${doubling}{{{m60}}}`],
  ['empty macros that double', `#+MACRO: m0\n${doubling}{{{m60}}}`],
  ['an argument that is used many times', `#+MACRO: m ${'$1'.repeat(1000)}\n{{{m(${LONG})}}}`],
  ['a long title, quoted many times', `#+TITLE: ${LONG}\n${'{{{title}}} '.repeat(1000)}`],
  ['a long abbreviation', `#+LINK: a https://a.test/${LONG}\n${'[[a:b]] '.repeat(1000)}`],
  ['links to a long heading', `* ${LONG}\n:PROPERTIES:\n:CUSTOM_ID: a\n:END:\n${'[[#a]] '.repeat(1000)}`],
])("refuses %s, in the site's own files too", async (_, text) => {
  const error = await failureOf(loader(), { 'notes/a.org': text });
  expect([error.code, error.message]).toEqual([
    'LIMIT_EXCEEDED',
    expect.stringContaining('more than 50 times its size'),
  ]);
});

test('refuses a macro that calls itself', async () => {
  const error = await failureOf(loader(), { 'notes/a.org': '#+MACRO: m {{{m}}}\n{{{m}}}' });
  expect(error.message).toContain('nested more than 1024 deep');
});

test('writes a footnote once, and noweb references as they are', async () => {
  expect((await htmlOf(`${'a[fn:1] '.repeat(500)}\n\n[fn:1] Note[fn:1]`)).match(/Note/g)).toHaveLength(1);
  expect(await htmlOf('#+NAME: n\n#+begin_src sh :noweb yes\n<<n>><<n>>\n#+end_src')).toContain(
    '&lt;&lt;n&gt;&gt;&lt;&lt;n&gt;&gt;</code>',
  );
});

// Unmended, uniorg would never finish these.
test.each([
  ['footnotes that are never closed', '[fn::'.repeat(50_000)],
  ['citations that are never closed', '[cite:@a '.repeat(30_000)],
  ['backslashes in a link that is never closed', `[[${'\\1'.repeat(60)}`],
  ['trailing spaces in a drawer that is never closed', `* H\n:PROPERTIES:\n${':a: b   \n'.repeat(60)}`],
  ['a block whose name is a pattern', `a\n#+begin_(a*)*b\n#+end_${'a'.repeat(60)}`],
  ['names that belong to nothing', `${'#+NAME: a\n'.repeat(30_000)}\n`],
])('reads %s as text', async (_, text) => {
  expect(await htmlOf(`${text}\nThe end`)).toContain('The end');
});

test.each([
  ['[fn::'.repeat(2000), 'marks in one paragraph'],
  ['*a '.repeat(2000), 'marks in one paragraph'],
  ['[[a]['.repeat(2000), 'marks in one paragraph'],
  ['src_a{'.repeat(2000), 'marks in one paragraph'],
  [repeat(2000, (n) => `\\begin{a${n}}\n`), 'marks in one paragraph or section'],
  [`* a${' '.repeat(1001)}b`, 'spaces or backslashes in a row'],
  [`#+a${'['.repeat(1001)}`, 'brackets, colons and quotes'],
])('refuses a slow shape in a remote file alone (%#)', async (text, shape) => {
  const error = await failureOf(remote(text));
  expect([error.code, error.message]).toEqual(['LIMIT_EXCEEDED', expect.stringContaining(`more than 1,000 ${shape}`)]);
  expect((await loadOnce(loader({ onBrokenLink: 'ignore' }), { 'notes/a.org': text })).ids()).toEqual(['a']);
});

test('a long remote paragraph of closed marks and of paths is no slow shape', async () => {
  const host = await loadOnce(remote('*a* usr/lib/x=1 '.repeat(2000)));
  expect(host.html('a').match(/<strong>/g)).toHaveLength(2000);
});
