import { expect, test } from 'vitest';
import { failureOf, loadOnce } from '../../../tests/support/host.ts';
import { remoteTree } from '../../../tests/support/remote-tree.ts';
import { loader } from './support.ts';

const filesOf = (text) => ({ 'docs/a.adoc': text, 'docs/_b.adoc': 'B' });

test.each([
  ['include::_gone.adoc[]', 'the include "_gone.adoc" does not exist'],
  ['= T\ninclude::_gone.adoc[]', 'the include "_gone.adoc" does not exist'],
  ['include::_b.adoc[tag=gone]', 'the include "_b.adoc" has no tag "gone"'],
  ['include::https://example.test/b.adoc[]', 'is a URL, which is never read'],
  ['include::_b.adoc[encoding=nonesuch]', 'names the unknown encoding "nonesuch"'],
  ['include::{empty}[]', 'include dropped because resolved target is blank'],
  ['[cols=2]\n|===\n|a|b\n|c\n|===', 'dropping cells from incomplete row'],
  ['[cols=2]\n|===\n|a 2+|b\n|===', 'dropping cell because it exceeds'],
  [',===\na,"b\n,===', 'unclosed quote in CSV data'],
  ['[partintro]\n--\nText\n--', 'Excluding block content'],
  ['A\n\n////\nB', 'unterminated comment block'],
  ['A\n\nifdef::gone[]\nB', 'unterminated preprocessor conditional'],
  ['ifeval::[secret]\nB\nendif::[]', 'malformed preprocessor directive'],
])('%j loses text, which fails an own file and is a warning for a remote one', async (text, message) => {
  const files = filesOf(text);
  const warning = expect.stringContaining(message);
  expect((await failureOf(loader(), files)).message).toContain(message);
  expect((await loadOnce(loader({ onBrokenLink: 'warn' }), files)).warnings).toContainEqual(warning);
  expect((await loadOnce(loader({ from: remoteTree(files) }))).warnings).toContainEqual(warning);
  expect((await failureOf(loader({ from: remoteTree(files), onBrokenLink: 'fail' }))).message).toContain(message);
});

test.each([
  ['A\n\n= Shown', 'level 0 sections can only be used'],
  ['----\nShown', 'unterminated listing block'],
  ['Shown\n\nendif::[]', 'unmatched preprocessor directive'],
  ['A\n\nifndef::gone[]\nShown', 'unterminated preprocessor conditional'],
])('%j loses nothing, and is a warning', async (text, message) => {
  const host = await loadOnce(loader(), filesOf(text));
  expect([host.html('a'), host.warnings]).toEqual([
    expect.stringContaining('Shown'),
    [expect.stringContaining(message)],
  ]);
});

test('an optional include may be missing', async () => {
  expect((await loadOnce(loader(), filesOf('include::_gone.adoc[opts=optional]'))).warnings).toEqual([]);
});
