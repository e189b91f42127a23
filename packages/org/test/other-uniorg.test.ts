import { cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { orgLoader } from '@loadstar/org';
import { expect, test } from 'vitest';
import { createHost } from '../../../tests/support/host.ts';
import { remoteTree } from '../../../tests/support/remote-tree.ts';

const loader = (options = {}) => orgLoader({ base: 'notes', route: '/[...id]/', sourceHighlighter: false, ...options });
const installed = dirname(realpathSync(createRequire(import.meta.url).resolve('uniorg-parse/package.json')));

const TEXT = '#+TITLE: T\n#+TODO: NEXT | DONE\n* NEXT A\n- *b* c[fn:1]\n* B :noexport:\nSECRET\n* C\n[fn:1] Note';

/** A site with its own copy of uniorg-parse, in whose files `edit` has been made. */
function siteWith(edit: (source: string) => string) {
  const host = createHost({ 'notes/a.org': TEXT });
  const copy = join(host.root, 'node_modules/uniorg-parse');
  mkdirSync(copy, { recursive: true });
  for (const name of ['lib', 'package.json']) cpSync(join(installed, name), join(copy, name), { recursive: true });
  symlinkSync(dirname(installed), join(copy, 'node_modules'), 'junction');
  for (const path of [join(copy, 'lib/reader.js'), join(copy, 'lib/parser.js')])
    writeFileSync(path, edit(readFileSync(path, 'utf8')));
  return host;
}

// Our reader calls `rest()`, so it would fail on this one.
const renameMethod = (source) => source.replaceAll('rest()', 'remainder()');

test('a uniorg with another reader is used as it is, with a warning', async () => {
  const known = await siteWith((source) => source).load(loader());
  const other = await siteWith(renameMethod).load(loader());

  expect(known.warnings).toEqual([]);
  expect(other.warnings).toEqual([expect.stringContaining('npm install uniorg-parse@3.2.2')]);
  expect(other.html('a')).toContain('<span class="todo">NEXT</span> A</h2>');
  expect([other.html('a'), other.data('a')]).toEqual([known.html('a'), known.data('a')]);
  expect(other.html('a') + other.entries.get('a').body).not.toContain('SECRET');
});

test('a remote file is not given to a reader that has no limits', async () => {
  const error = await siteWith(renameMethod).failure(loader({ from: remoteTree({ 'notes/a.org': TEXT }) }));
  expect([error.code, error.message]).toEqual(['INVALID_OPTIONS', expect.stringContaining('uniorg-parse@3.2.2')]);
});
