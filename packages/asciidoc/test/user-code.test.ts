import { Extensions } from '@asciidoctor/core';
import { liveAsciidocLoader } from '@loadstar/asciidoc/live';
import { expect, onTestFinished, test } from 'vitest';
import { createHost } from '../../../tests/support/host.ts';
import { loader } from './support.ts';

// As an environment variable or an import would be: the loader cannot see it.
let word = '';

const blockMacro = (registry) =>
  registry.blockMacro('word', function () {
    this.process((parent) => this.createBlock(parent, 'paragraph', word));
  });

const include = (registry) =>
  registry.includeProcessor(function () {
    this.handles((target) => target === 'word');
    this.process((_document, reader) => void reader.pushInclude([word]));
  });

const KINDS = [
  ['a block', '[word]\nx', { blocks: { word: { context: 'pass', render: () => word } } }],
  ['a block macro', 'word::x[]', { macros: { block: { word: { context: 'pass', render: () => word } } } }],
  ['an inline macro', 'word:x[]', { macros: { inline: { word: { context: 'quoted', render: () => word } } } }],
  ['a macro in a cell', '|===\na|word::x[]\n|===', { extensions: [blockMacro] }],
  ["an extension's macro", 'word::x[]', { extensions: [{ register: blockMacro }] }],
  ["an extension's include", 'include::word[]', { extensions: [include] }],
  ['antoraUrl', 'xref:other::a.adoc[]', { antora: true, antoraUrl: () => `https://example.test/${word}` }],
] as const;

const A = 'modules/m/pages/a';
const hostWith = (text) => createHost({ [`docs/${A}.adoc`]: text, 'docs/plain.adoc': '{counter:n}' });

test.each(KINDS)('a file that ran %s follows it, and the others stay as they are stored', async (_, text, options) => {
  const host = hostWith(text);
  word = 'first';
  await host.load(loader(options));
  const plain = host.entries.get('plain');
  plain.rendered.html = 'As stored';
  word = 'second';
  await host.load(loader(options));
  expect([host.html(A), host.html('plain')]).toEqual([expect.stringContaining('second'), 'As stored']);
});

test.each(KINDS)('with `version`, a file that ran %s is kept until that changes', async (_, text, options) => {
  const host = hostWith(text);
  word = 'first';
  await host.load(loader({ ...options, version: 1 }));
  word = 'second';
  expect((await host.load(loader({ ...options, version: 1 }))).html(A)).toContain('first');
  expect((await host.load(loader({ ...options, version: 2 }))).html(A)).toContain('second');
});

test('a loader that lives on, in dev or live, follows a function too', async () => {
  const host = hostWith('word::x[]');
  const options = { base: 'docs', route: '/[...id]/', extensions: [blockMacro] };
  const [dev, live] = [loader(options), liveAsciidocLoader({ ...options, root: host.root })];
  for (word of ['first', 'second']) {
    expect((await host.load(dev)).html(A)).toContain(word);
    expect((await live.loadEntry({ filter: { id: A } })).rendered.html).toContain(word);
  }
});

test('follows an extension that starts to register a macro', async () => {
  const host = hostWith('word::x[]');
  const extensions = [(registry) => word && blockMacro(registry)];
  word = '';
  expect((await host.load(loader({ extensions }))).html(A)).toContain('word::x[]');
  word = 'now';
  expect((await host.load(loader({ extensions }))).html(A)).toContain('<p>now</p>');
});

test("the header's data follows a processor that is registered with Asciidoctor itself", async () => {
  onTestFinished(() => Extensions.unregisterAll());
  Extensions.register(function () {
    this.preprocessor(function () {
      this.process((document) => void document.setAttribute('product', word));
    });
  });
  const host = hostWith('= T\n\n{product}');
  for (word of ['first', 'second']) {
    await host.load(loader());
    expect([host.data(A).product, host.html(A)]).toEqual([word, expect.stringContaining(word)]);
  }
});
