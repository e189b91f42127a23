import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { asciidoc } from '@loadstar/asciidoc';
import { documentsLoader } from '@loadstar/documents';
import { liveDocumentsLoader } from '@loadstar/documents/live';
import { z } from 'astro/zod';
import { globSync } from 'tinyglobby';
import { describe, expect, test } from 'vitest';
import { failureOf, loadOnce } from '../../../tests/support/host.ts';
import { png } from '../../../tests/support/images.ts';
import { remoteTree } from '../../../tests/support/remote-tree.ts';

const loader = (options = {}) => documentsLoader({ base: 'docs', route: '/[id]/', ...options });
const inDocs = (...names) => Object.fromEntries(names.map((name) => [`docs/${name}`, '']));

describe('which files are entries', () => {
  test('those that only look like copies from a merge, and every Markdown extension', async () => {
    const names = ['KNOWLEDGE_BASE_2024.md', 'A_LOCAL_1.md', 'B_REMOTE_1.md', 'c.mdown', 'd.mkdn', 'e.mkd', 'f.mdwn'];
    const host = await loadOnce(loader(), inDocs(...names));
    expect([host.ids(), host.warnings]).toEqual([
      ['a_local_1', 'b_remote_1', 'c', 'd', 'e', 'f', 'knowledge_base_2024'],
      [],
    ]);
  });

  test("each that is left out is named with its reason, but for an editor's own", async () => {
    const files = inDocs('a.md', 'a_LOCAL_7.md', 'a_REMOTE_7.md', 'b.rst', 'c.txt', '_part.adoc', 'a.md~', '~$a.md');
    const host = await loadOnce(loader({ pattern: '**/*', formats: [asciidoc()] }), files);
    expect([host.ids(), host.warnings, host.infos[0]]).toEqual([
      ['a'],
      [
        'posts: No format reads 2 files in docs: b.rst, c.txt. Narrow `pattern`, or add to `formats`.',
        'posts: Left out as copies from an unfinished merge, 2 files in docs: a_LOCAL_7.md, a_REMOTE_7.md. Delete them.',
      ],
      'posts: Left out as partials, 1 file in docs: _part.adoc',
    ]);
  });

  test('a partial, or a file of a package, where the pattern names it', async () => {
    const files = inDocs('a/_index.adoc', 'a/_part.adoc', 'node_modules/b/b.md');
    const pattern = ['**/*.adoc', '**/_index.adoc', 'node_modules/b/*.md'];
    const formats = [asciidoc({ sourceHighlighter: false })];
    expect((await loadOnce(loader({ pattern, formats }), files)).ids()).toEqual(['a/_index', 'node_modules/b/b']);
  });

  test('with a pattern, `base` is the root by default', async () => {
    expect((await loadOnce(documentsLoader({ pattern: 'docs/*.md' }), inDocs('a.md'))).ids()).toEqual(['docs/a']);
  });
});

describe('images', () => {
  const imagesOf = (host) => [host.entries.get('a').assetImports, host.warnings];

  test.each([
    [
      'a tsconfig alias',
      'pics/a.png',
      { 'tsconfig.json': '{ /* c */ "compilerOptions": { "paths": { "pics/*": ["./art/*"] } } }' },
    ],
    [
      'an inherited alias',
      'pics/a.png',
      {
        'tsconfig.json': '{"extends":"./art/b.json"}',
        'art/b.json': '{"compilerOptions":{"paths":{"pics/*":["./*"]}}}',
      },
    ],
    ['baseUrl', 'a.png', { 'jsconfig.json': '{ "compilerOptions": { "baseUrl": "art" } }' }],
    ["Vite's alias", 'pics/a.png', {}, { vite: { resolve: { alias: { pics: '/art' } } } }],
    [
      "Vite's alias as a pattern",
      'x-a.png',
      {},
      { vite: { resolve: { alias: [{ find: /^x-/, replacement: 'art/' }] } } },
    ],
  ])('finds one through %s', async (_, src, files, config) => {
    const host = await loadOnce(loader(), { 'docs/a.md': `![](${src})`, 'art/a.png': png(1), ...files }, config);
    expect(imagesOf(host)).toEqual([['../art/a.png'], []]);
  });

  test.each(['.gitbook/assets/a.png', '../.github/a.png', 'logos/a.png'])('finds %s', async (src) => {
    const images = ['docs/.gitbook/assets/a.png', '.github/a.png', 'node_modules/logos/a.png'];
    const host = await loadOnce(loader(), {
      'docs/a.md': `![](${src})`,
      ...Object.fromEntries(images.map((path) => [path, png(1)])),
    });
    expect(imagesOf(host)).toEqual([[expect.stringContaining(src)], []]);
  });

  test('a dot folder gives up its images alone, from a remote tree too', async () => {
    const files = {
      'docs/a.adoc': 'image::.b/a.png[]\n\nimage::.b/key[]\n\ninclude::.b/a.png[]',
      'docs/.b/a.png': png(1),
      'docs/.b/key': 'x',
    };
    const host = await loadOnce(loader({ from: remoteTree(files), formats: [asciidoc({ sourceHighlighter: false })] }));
    expect(imagesOf(host)).toEqual([
      [expect.stringMatching(/^\.\/a-\w+\.png$/)],
      [
        expect.stringContaining('the include ".b/a.png" does not exist'),
        expect.stringContaining('the image ".b/key" does not exist'),
      ],
    ]);
  });

  const long = 'x'.repeat(2000);
  test.each([
    [`<?xml version="1.0"?>\n<svg xmlns="http://www.w3.org/2000/svg" content="${long}" width="7px" height="5px"/>`, 7],
    [`<!-- ${long} --><svg viewBox="0,0,7,5" width="100%"></svg>`, 7],
    ['<svg><circle r="1"/></svg>', 300],
  ])('an SVG that Astro cannot measure is shown from a copy that it can', async (svg, width) => {
    const { imageMetadata } = await import('astro/assets/utils');
    const host = await loadOnce(loader(), { 'docs/a.md': '![](a.svg)', 'docs/a.svg': svg });
    await host.load(loader());
    const copy = readFileSync(join(host.root, 'docs', host.entries.get('a').assetImports[0]));
    expect([(await imageMetadata(copy)).width, String(copy).replace(/<!-- <svg.*? -->/, ''), host.renders]).toEqual([
      width,
      svg,
      0,
    ]);
  });

  test.each([
    ['a.png', ''],
    ['a.jpg', 'version https://git-lfs.example/spec/v1'],
    ['a.svg', '<html>Not found</html>'],
  ])('a damaged %s follows onBrokenLink, until it is mended', async (name, content) => {
    const files = { 'docs/a.md': `![](${name})`, [`docs/${name}`]: content };
    const problem = `the image "${name}" is damaged, or is not an image`;
    const host = await loadOnce(loader({ onBrokenLink: 'warn' }), files);
    expect(imagesOf(host)).toEqual([[], [`posts: docs/a.md:1: ${problem}`]]);
    expect((await host.failure(loader())).message).toContain(problem);
    host.write({ [`docs/${name}`]: png(1) });
    expect(imagesOf(await host.load(loader()))).toEqual([[`./${name}`], []]);
  });

  test.each(['https://example.com/a.png', '', 'tabler:home', 'none'])('in a union, %j is no image()', async (hero) => {
    const schema = ({ image }) => z.object({ hero: image().or(z.string()) });
    expect((await loadOnce(loader({ schema }), { 'docs/a.json': JSON.stringify({ hero }) })).data('a').hero).toBe(hero);
  });
});

test('a link to a file of data is a download, unless the pattern matches that', async () => {
  const files = { 'docs/a.md': '[a](data.json) [b](../config.yml) [c](gone.toml)', 'docs/data.json': '{}' };
  const host = await loadOnce(loader({ pattern: '*.md' }), files);
  expect([host.html('a').match(/href="[^"]*"/g), host.warnings]).toEqual([
    ['href="data.json"', 'href="../config.yml"', 'href="gone.toml"'],
    [],
  ]);
  await host.load(loader());
  expect([host.html('a').includes('href="/data/"'), host.warnings]).toEqual([
    true,
    [expect.stringContaining('"gone.toml" leads to no entry')],
  ]);
});

test.each([
  ['yes', true],
  ['On', true],
  ['"true"', true],
  ['no', false],
  ['maybe', 'maybe'],
])('with no schema, `draft: %s` is %j', async (written, draft) => {
  const host = await loadOnce(loader(), { 'docs/a.md': `---\ndraft: ${written}\n---` });
  const live = await liveDocumentsLoader({ base: 'docs', root: host.root, drafts: true }).loadEntry({
    filter: { id: 'a' },
  });
  const typed = await loadOnce(loader({ schema: z.object({ draft: z.string() }) }), {
    'docs/a.yml': `draft: ${written}`,
  });
  expect([host.data('a').draft, live.data.draft, typeof typed.data('a').draft]).toEqual([draft, draft, 'string']);
});

test('nor is `draft: 1` published', async () => {
  expect((await loadOnce(loader(), { 'docs/a.yml': 'draft: 1' })).data('a').draft).toBe(true);
});

test('a computed field reads those above it, and the original of one that they replace', async () => {
  const computed = {
    title: ({ data }) => data.title.length,
    early: ({ data }) => data.double,
    double: async ({ data }) => data.title.repeat(2),
    loud: ({ data }) => data.double.toUpperCase(),
  };
  const host = await loadOnce(documentsLoader({ base: 'docs', computed }), { 'docs/a.yml': 'title: ab' });
  expect(host.data('a')).toEqual({ title: 2, early: undefined, double: 'abab', loud: 'ABAB' });
});

test('deferRender leaves Markdown to the page, unless something in it has to change', async () => {
  const files = { 'docs/a.md': '---\nn: 1\n---\n# Two words', 'docs/b.md': '[a](a.md)', 'docs/c.md': '{"n":1}\nC' };
  const host = await loadOnce(loader({ deferRender: true, computed: { text: (entry) => entry.text } }), files);
  expect(host.entries.get('a')).toMatchObject({
    deferredRender: true,
    filePath: 'docs/a.md',
    data: { text: 'Two words' },
  });
  expect([host.html('a'), host.html('b'), host.html('c')]).toEqual([
    undefined,
    '<p><a href="/a/">a</a></p>',
    '<p>C</p>',
  ]);
});

test('deferRender does not leave to the page what Astro would misread or fail on, cold and warm', async () => {
  const host = await loadOnce(loader({ deferRender: true, onBrokenLink: 'warn' }), {
    'docs/fine.md': '![](a.png) ![](/public.png) ![](@/plugin.png)',
    'docs/missing.md': '\n![](gone.png)',
    'docs/drawn.md': '![](a.svg)',
    'docs/dots.md': '---\nn: 1\n...\nText',
    'docs/a.png': png(1),
    'docs/a.svg': '<svg><circle r="1"/></svg>',
  });
  const deferred = () => host.ids().filter((id) => host.entries.get(id).deferredRender);
  expect([deferred(), host.warnings]).toEqual([
    ['fine'],
    [expect.stringContaining('missing.md:2: the image "gone.png"')],
  ]);
  host.write({ 'docs/a.png': '', 'docs/gone.png': png(1) });
  await host.load(loader({ deferRender: true, onBrokenLink: 'warn' }));
  expect(deferred()).toEqual(['missing']);
});

const withContext = (more) => ({ load: (context) => loader().load({ ...context, ...more }) });

test('refuses front matter that an integration leaves in the body', async () => {
  const getEntryInfo = ({ contents }) => ({ data: {}, body: contents });
  const entryTypes = new Map([['.mdoc', { getEntryInfo, contentModuleTypes: '' }]]);
  const { message } = await failureOf(withContext({ entryTypes }), {
    'docs/a.mdoc': '{ "draft": true }\nText',
    'docs/b.mdoc': '<!-- c -->\n---\ndraft: true\n---\nText',
    'docs/c.mdoc': '{% tag %}Text{% /tag %}',
  });
  expect(message.match(/\w+\.mdoc(?=:1 +has front matter that would be shown as text)/g)).toEqual(['a.mdoc', 'b.mdoc']);
});

test("a complaint of the collection's schema about the whole entry is given in plain words", async () => {
  const message =
    '**posts → a** data does not match collection schema.\n\n  ****: Unrecognized key: "q"\n  **n**: Required\n';
  const error = await failureOf(withContext({ parseData: () => Promise.reject(new Error(message)) }), inDocs('a.md'));
  expect(error.message).toMatch(/docs\/a\.md:1 +Unrecognized key: "q"\n.* n +is required/);
});

// `glob()` lists its files with tinyglobby.
test.each([
  [['**/[!_]*.md']],
  [['**/[^_]*.md']],
  [['[!_]*/*.md']],
  [['**/*.md', '!**/[!a]*.md']],
  [['**/*.md', '![!s]*/**']],
  [['**/[!a-b_]*.{md,markdown}']],
  [['**/[[:digit:]]*.md']],
  [['**/!(_*|b).md']],
  [['**/+(a|b).md', 'sub/?.md']],
  [['{sub,_old}/**/*.md']],
])('the pattern %j gives the files that glob() has', async (pattern) => {
  const names = ['a.md', 'b.md', '_c.md', '!d.md', '1e.md', 'sub/a.md', 'sub/_f.md', 'sub/g.markdown', '_old/h.md'];
  const host = await loadOnce(loader({ pattern, generateId: ({ entry }) => entry }), inDocs(...names));
  const expected = globSync(pattern, { cwd: `${host.root}/docs`, expandDirectories: false }).sort();
  expect(expected).not.toEqual([]);
  expect(host.ids().sort()).toEqual(expected);
});
