import { convert } from '@asciidoctor/core';
import { expect, test } from 'vitest';
import { failureOf, loadOnce } from '../../../tests/support/host.ts';
import { remoteTree } from '../../../tests/support/remote-tree.ts';
import { loader } from './support.ts';

const remote = (text) => loader({ from: remoteTree({ 'docs/a.adoc': text }) });
const repeat = (count, piece) => Array.from({ length: count }, (_, index) => piece(index)).join('');
const table = (cells) => `|===\n${cells}\n|===`;
const LONG = 'x '.repeat(5000).trim();

const PARTIALS = {
  'docs/_long.adoc': LONG,
  ...Object.fromEntries(
    Array.from({ length: 12 }, (_, n) => [
      `docs/_${n}.adoc`,
      `include::_${n < 11 ? n + 1 : 'long'}.adoc[]\n`.repeat(2),
    ]),
  ),
};

test.each([
  ['a repeated cell', table('300000*|a')],
  ['a repeated long cell', table(`900*|${LONG}`)],
  ['repeated cells in repeated cells', table('100*a|\n!===\n1000*!a\n!===')],
  ['a span of columns', table('999999999+|a')],
  ['a span of rows', table('.999999999+|a')],
  ['a number of columns', `[cols=999999999]\n${table('|a')}`],
  ['a number of columns in an attribute', `:n: 999999999\n\n[cols="1,{n}*"]\n${table('|a')}`],
  ['a long colour for each cell', table(`|{set:cellbgcolor:${LONG}}\n${'|a\n'.repeat(1000)}`)],
  ['many attributes for each cell', `${repeat(2000, (n) => `:a${n}: b\n`)}\n${table('a|b\n'.repeat(2000))}`],
  ['attributes that double in the header', `:a: x\n${':a: {a}{a}\n'.repeat(60)}`],
  ['attributes that double in the text', `Text\n\n:a: x\n${':a: {a}{a}\n'.repeat(60)}\n{a}`],
  ['a long attribute', `:a: ${LONG}\n\n${'{a} '.repeat(1000)}`],
  ['a long attribute that its paragraph sets', `{set:a:${LONG}}${'{a} '.repeat(1000)}`],
  ['a number of authors', '= T\nAnn Lee\n:authorcount: 999999999'],
  ['includes that double', 'include::_0.adoc[]'],
  ['a repeated include', 'include::_long.adoc[]\n'.repeat(1000)],
  ['an indent', '[indent=500000000]\n----\na\n----'],
  ['the indent of an include', 'include::_long.adoc[indent=500000000]'],
  ['a size of tabs', ':tabsize: 500000000\n\n----\n\ta\n----'],
  ['references to a long title', `[[a]]\n== ${LONG}\n\n${'<<a>>\n\n'.repeat(1000)}`],
  ['titles that double', `[[s0]]\n== x\n\n${repeat(60, (n) => `[[s${n + 1}]]\n== <<s${n}>> <<s${n}>>\n\n`)}`],
  ['tables of contents', `:toc: macro\n\n${'toc::[]\n\n'.repeat(500)}${'== a\n\n'.repeat(500)}`],
  ['a long label', `:note-caption: ${LONG}\n\n${'NOTE: a\n\n'.repeat(1000)}`],
  ['a passthrough that holds its own placeholder', '+++\u00960\u0097\u00960\u0097+++'],
])("refuses %s, in the site's own files too", async (_, text) => {
  const error = await failureOf(loader(), { ...PARTIALS, 'docs/a.adoc': text });
  expect([error.code, error.message]).toEqual(['LIMIT_EXCEEDED', expect.stringContaining('would grow')]);
});

test('padding buys no more than 4 MiB', async () => {
  const error = await failureOf(loader(), { 'docs/a.adoc': `${'// padding\n'.repeat(50_000)}${table('30000*|a')}` });
  expect(error.message).toContain('would grow by more than 4 MiB');
});

test.each([
  ['spans and repeats', `[cols="3*"]\n${table('3*|a\n2+|b .2+|c\n2*|d\n'.repeat(200))}`],
  ['a range of lines to highlight', '[source,js,highlight=1..999999999]\n----\na\n----'],
  ['an indent and tabs', ':tabsize: 4\n\n[indent=40]\n----\n\ta\n----'],
])('gives what Asciidoctor gives for %s', async (_, text) => {
  expect((await loadOnce(loader(), { 'docs/a.adoc': text })).html('a')).toBe(await convert(text));
});

test('keeps a long attribute whole', async () => {
  const host = await loadOnce(loader(), { 'docs/a.adoc': `:a: ${'x'.repeat(150_000)}\n\n{a}` });
  expect([host.data('a').a.length, /x+/.exec(host.html('a'))[0].length]).toEqual([150_000, 150_000]);
});

test('a short file may include a large one, and a macro may give any amount', async () => {
  const big = 'x '.repeat(1_000_000).trim();
  const macros = { block: { big: { context: 'pass', render: () => big } } };
  const files = { 'docs/a.adoc': 'include::_big.adoc[]', 'docs/_big.adoc': big, 'docs/b.adoc': 'big::a[]' };
  const host = await loadOnce(loader({ macros }), files);
  expect([host.html('a').includes(big), host.html('b').includes(big)]).toEqual([true, true]);
});

test.each([
  ['*a '.repeat(1001), '1,000 of "*" in one paragraph'],
  ['+a\n'.repeat(1001), '1,000 of "+" in one paragraph'],
  ['pass:[a '.repeat(1001), '1,000 of "pass:" in one paragraph'],
  ['<<a '.repeat(1001), '1,000 of "<<" in one paragraph'],
  [`:a: ((\n\n${'{a}b '.repeat(1001)}`, '1,000 of "((" in one paragraph'],
  ['xref:a['.repeat(600), 'of "xref:" in one long paragraph'],
  [`${'a'.repeat(1001)} @`, '1,000 letters in one word'],
  [`== a${' '.repeat(1001)}b`, '1,000 spaces in a row'],
  ['[[a,'.repeat(1001), '1,000 anchors in one line'],
  [`----\n${'<1>'.repeat(1001)}a\n----`, '1,000 callouts in one line'],
  [`= T\nAnn\n${'a'.repeat(10_001)}`, '10,000 characters in a line of its header'],
  [`,===\n"${','.repeat(1001)}"\n,===`, '1,000 commas and lines in one quoted cell'],
])('refuses a slow shape in a remote file alone (%#)', async (text, shape) => {
  const error = await failureOf(remote(text));
  expect([error.code, error.message]).toEqual(['LIMIT_EXCEEDED', expect.stringContaining(shape)]);
  expect((await loadOnce(loader({ onBrokenLink: 'ignore' }), { 'docs/a.adoc': text })).ids()).toEqual(['a']);
});

test('long remote prose, code and attributes are no slow shape', async () => {
  const text = `= T\n:logo: ${'A'.repeat(20_000)}\n\n${"It isn't snake_case. ".repeat(2000)}\n\n----\n${'*a[0] '.repeat(2000)}\n----`;
  expect((await loadOnce(remote(text))).html('a').match(/snake_case|\*a\[0\]/g)).toHaveLength(4000);
});
