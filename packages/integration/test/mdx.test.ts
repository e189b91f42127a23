import { EventEmitter, once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { REFRESH_EVENT, STATUS_EVENT } from '@loadstar/core/internal/node';
import { documentsLoader } from '@loadstar/documents';
import { i18nFolderLoader } from '@loadstar/i18n';
import loadstar from '@loadstar/integration';
import { expect, onTestFinished, test } from 'vitest';
import { createHost } from '../../../tests/support/host.ts';
import { png } from '../../../tests/support/images.ts';

const documents = (options = {}) =>
  documentsLoader({ base: 'docs', route: '/[id]/', pattern: '[^_]*.{md,mdx}', ...options });

/** Starts the integration as Astro does. `compiled` gives the text that Vite would compile for a `filePath`. */
function startIntegration(host) {
  const config = {
    root: pathToFileURL(`${host.root}/`),
    cacheDir: pathToFileURL(`${host.cacheDir}/`),
    integrations: [],
  };
  const { hooks } = loadstar({ thinEntries: false });
  const plugins = [];
  const updateConfig = ({ vite }) => plugins.push(...(vite?.plugins ?? []));
  hooks['astro:config:setup']({ config, updateConfig, addDevToolbarApp() {} });
  hooks['astro:config:done']({ config });
  const [{ resolveId, load }] = plugins;
  const vite = { resolve: async (id) => ({ id }), addWatchFile() {} };
  const textOf = async (id) => (await load.handler.call(vite, id)) ?? readFileSync(id, 'utf8');
  const idOf = async (fileName) => {
    const source = `astro:content-layer-deferred-module?${new URLSearchParams({ fileName })}`;
    const { id } = await resolveId.handler.call(vite, source);
    return fileURLToPath(new URL(new URLSearchParams(id.split('?')[1]).get('fileName'), config.root));
  };
  const compiled = async (entry, ...imports) => {
    let id = await idOf(host.entries.get(entry).filePath);
    for (const path of imports) {
      const found = await resolveId.handler.call(vite, join(host.root, path), id);
      id = found.id ?? found;
    }
    return (await textOf(id)).trimEnd();
  };
  return { plugins, compiled };
}

async function load(files, loader = documents(), more = {}) {
  const host = createHost({ 'docs/b.md': '', ...files });
  const { plugins, compiled } = startIntegration(host);
  await host.load({
    load: (context) => loader.load({ ...context, config: { ...context.config, vite: { plugins } }, ...more }),
  });
  return { host, compiled };
}

test.each([
  ['YAML', '---\n# Why\ntitle: T\n---\n\n[b](b.md)', '---\n# Why\ntitle: T\n---\n\n[b](</b/>)'],
  ['CRLF and a BOM', '\ufeff---\r\ntitle: T\r\n---\r\n[b](b.md)\r\n', '---\ntitle: T\n---\n[b](</b/>)'],
  ['UTF-16', Buffer.from('\ufeff---\ntitle: T\n---\n\nÄ', 'utf16le'), '---\n{ "title": "T" }\n---\n\nÄ'],
  ['JSON', '---json\n{\n"title": "T"\n}\n---\n[b](b.md)', '---\n{ "title": "T" }\n---\n\n\n[b](</b/>)'],
  ['blank lines', '\n\n[b](b.md)\n\n\n', '\n\n[b](</b/>)'],
])('a file with %s keeps its path, and each line of its body its number', async (_, text, expected) => {
  const { host, compiled } = await load({ 'docs/a.mdx': text });
  expect([host.entries.get('a').filePath, await compiled('a'), host.warnings]).toEqual(['docs/a.mdx', expected, []]);
});

test('nothing in a script is changed, or gives a warning', async () => {
  const scripts = "export const all = import.meta.glob('./*.png');\n\n{import(name)} {import.meta.url}";
  const { host, compiled } = await load({ 'docs/a.mdx': `${scripts}\n\n[b](b.md)` });
  expect([await compiled('a'), host.warnings]).toEqual([`${scripts}\n\n[b](</b/>)`, []]);
});

test("a partial's links start from its own folder, and a broken one is reported at its line", async () => {
  const { host, compiled } = await load({
    'docs/a.mdx': "import P from '../my parts/p.mdx';",
    'my parts/p.mdx': "---\nn: 1\n---\nexport { default as Q } from './q.mdx';\n\n[b](../docs/b.md#x) [no](b.md)",
    'my parts/q.mdx': "import P from './p.mdx';\n\n<a href='../docs/a.mdx' /> [out](/b.md) [web](https://a.test/b.md)",
  });
  expect(await compiled('a', 'my parts/p.mdx')).toMatch(/^---\nn: 1\n---\n.*\[b]\(<\/b\/#x>\) \[no]\(b\.md\)$/s);
  expect(await compiled('a', 'my parts/p.mdx', 'my parts/q.mdx')).toContain(
    '<a href="/a/" /> [out](/b.md) [web](https://a.test/b.md)',
  );
  expect(host.warnings).toContain('posts: my parts/p.mdx:6: the link "b.md" leads to no entry');
});

test("a partial's images are found beside it, from the root, or by an alias", async () => {
  const { host, compiled } = await load(
    {
      'tsconfig.json': '{ "compilerOptions": { "paths": { "pics/*": ["./art/*"] } } }',
      'docs/a.mdx': "import P from '../parts/p.mdx';",
      'parts/p.mdx': '![](own.png) ![](art/a.png) ![](pics/a.png) ![](gone.png)',
      'parts/own.png': png(1),
      'art/a.png': png(1),
      'docs/gone.png': png(1),
    },
    documents({ onBrokenLink: 'warn' }),
  );
  expect([await compiled('a', 'parts/p.mdx'), host.warnings]).toEqual([
    '![](own.png) ![](<../art/a.png>) ![](<../art/a.png>) ![](</gone.png>)',
    ['posts: parts/p.mdx:1: the image "gone.png" does not exist, or is outside the tree'],
  ]);
});

test('a page that stands in for a translation links to pages of that locale, in its partials too', async () => {
  const locales = { locales: ['en', 'de'], defaultLocale: 'en', fallback: true };
  const { host, compiled } = await load(
    { 'l/en/a.mdx': "import P from './_p.mdx';\n\n[b](b.md)", 'l/en/_p.mdx': '[b](b.md)', 'l/en/b.md': '' },
    i18nFolderLoader({ base: 'l', pattern: '**/[^_]*', route: '/[locale]/[slug]/', ...locales }),
  );
  for (const locale of ['en', 'de']) {
    expect(await compiled(`${locale}/a`)).toContain(`[b](</${locale}/b/>)`);
    expect(await compiled(`${locale}/a`, 'l/en/_p.mdx')).toBe(`[b](</${locale}/b/>)`);
  }
  expect(['en/a', 'de/a'].map((id) => host.entries.get(id).filePath)).toEqual(['l/en/a.mdx', './l/en/a.mdx']);
});

test('a process that runs no loader, as Vitest does, gets the text of the last load', async () => {
  const { host } = await load({ 'docs/a.mdx': '[b](b.md)' });
  expect(await startIntegration(host).compiled('a')).toBe('[b](</b/>)');
});

test('under astro dev, a broken file keeps its last text, and a deleted one goes', async () => {
  const watcher = Object.assign(new EventEmitter(), { add() {} });
  onTestFinished(() => void watcher.removeAllListeners());
  const logger = { warn() {}, info() {}, error() {} };
  const { host, compiled } = await load({ 'docs/a.mdx': '[b](b.md)' }, documents(), {
    watcher,
    logger,
    meta: new Map(),
  });
  const reload = async () => {
    watcher.emit(REFRESH_EVENT, 'posts');
    return (await once(watcher, STATUS_EVENT))[0];
  };
  host.write({ 'docs/a.mdx': '---\ntitle: [\n---\nBroken' });
  expect([(await reload()).failure.place.line, await compiled('a')]).toEqual([2, '[b](</b/>)']);
  rmSync(join(host.root, 'docs/a.mdx'));
  expect((await reload()).ids).toEqual(['b']);
});

test.each([
  [['@astrojs/mdx'], 'renamed', 1],
  [['@astrojs/mdx'], '@mdx-js/rollup', 0],
  [[], 'other', 0],
])('with the integrations %j and the Vite plugin %s, it warns %i times', (names, name, times) => {
  const { hooks } = loadstar();
  const root = new URL('file:///site/');
  const config = { root, cacheDir: root, integrations: names.map((name) => ({ name })) };
  const [plugins, warnings] = [[], []];
  const updateConfig = ({ vite }) => plugins.push(...(vite?.plugins ?? []));
  const logger = { warn: (line) => warnings.push(line) };
  hooks['astro:config:setup']({ config, updateConfig, logger, addDevToolbarApp() {} });
  hooks['astro:config:done']({ config });
  for (const _ of [1, 2]) plugins[0].configResolved({ plugins: [{ name, transform() {} }] });
  expect(warnings).toEqual(Array(times).fill(expect.stringContaining('@astrojs/mdx is unknown')));
});
