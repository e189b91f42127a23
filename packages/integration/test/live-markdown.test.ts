import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder, writeFiles } from '../../../tests/support/files.ts';
import { checkout } from '../../../tests/support/site.ts';
import { carryMarkdown } from '../src/live/carry.ts';
import { extractMarkdown } from '../src/live/extract.ts';
import { needsOf } from '../src/live/needs.ts';

const extract = (config: string) =>
  extractMarkdown(config, { secrets: ['from-the-environment'], refusedImports: new Map() });
const settingsOf = async (config: string) =>
  (await import(`data:text/javascript,${encodeURIComponent(extract(config).code)}`)).default;
const pluginNames = async (config: string) =>
  (await settingsOf(config)).remarkPlugins.map((plugin) => [plugin].flat()[0].name);

test.for([
  'export default { markdown: { remarkPlugins: [a, [b, { n: 1 }]] } };',
  'export default defineConfig({ site, markdown: { remarkPlugins: [a, b] } });',
  'const markdown = { remarkPlugins: [a, b] }; const config = defineConfig({ markdown }); export { config as default };',
  'const first = [a]; export const list = [...first, b]; export default { markdown: { remarkPlugins: list } };',
  'const common = { markdown: { remarkPlugins: [a, b] } }; export default { ...common, site };',
  'const on = true; export default { markdown: { remarkPlugins: [a, on && b].filter(Boolean) } };',
])('finds the plugins of %s', async (config) => {
  expect(await pluginNames(`function a() {} const b = () => {};\n${config}`)).toEqual(['a', 'b']);
});

test('takes what the settings reach, and no other declaration, import or comment', () => {
  const { code } = extract(`import { used, unused } from './mine.mjs';
    import node from '@astrojs/node';
    const base = '/docs', dsn = 'LEAK', tree = 'LEAK', word = 'LEAK';
    function prefix() { /* LEAK */ return (tree) => { const word = used({ dsn: tree.dsn }); return base + word; }; }
    export default { base, adapter: node({ dsn, tree, word, unused }), markdown: { remarkPlugins: [prefix] } };`);
  expect(code).toContain("import { used } from './mine.mjs';");
  expect(code).toContain("base = '/docs'");
  expect(code).not.toMatch(/LEAK|unused|node/);
});

test.for([
  ['', "[embed, { token: 'LEAK' }]"],
  ['', "[embed, { headers: { 'X-Api-Key': `LEAK` } }]"],
  ["const value = 'LEAK';", '[embed, { apiKey: value }]'],
  ["const PASSWORD = 'LEAK';", '[embed, PASSWORD]'],
  ['', "[embed, { token: process.env.TOKEN ?? 'LEAK' }]"],
  ['', "[embed, 'https://user:LEAK@example.com/']"],
  ['', "[embed, 'https://example.com/?access_token=LEAK']"],
  ['', "[embed, ['Bearer LEAK']]"],
  ['', "[embed, 'sk_LEAK4eC39HqLyjWDarjtT1']"],
  ['', "[embed, 'LEAK from-the-environment']"],
  ['', '[embed, import.meta.env.LEAK]'],
  ["function own({ secret = 'LEAK' }) {}", 'own'],
  ["function own() { client.token = 'LEAK'; }", 'own'],
  ["import { loadEnv } from 'vite'; const { LEAK } = loadEnv('', '.', '');", '[embed, LEAK]'],
  ["const settings = { theme: 'dark', dsn: 'LEAK' };", '[embed, settings.theme]'],
  ["const options = { name: 'LEAK' }; options.name = 'other';", '[embed, options]'],
  ["const options = { name: 'LEAK' }; function set() { options.name = 'other'; } set();", '[embed, options]'],
  ["const { theme, settings } = { theme: 'dark', settings: { dsn: 'LEAK' } };", '[embed, theme]'],
  ["import settings from './LEAK.json';", '() => embed(settings.theme)'],
  ["import { settings } from './LEAK.mjs'; const { theme } = settings;", '[embed, theme]'],
])('leaves out only the plugin that may leak: %s %s', async ([code, plugin]) => {
  const config = `${code} function embed() {} function kept() {}
    export default { vite: { define: settings.dsn }, markdown: { remarkPlugins: [${plugin}, kept] } };`;
  expect(extract(config).code).not.toContain('LEAK');
  expect(extract(config).reasons).toHaveLength(1);
  expect(await pluginNames(config)).toEqual(['kept']);
});

test('carries a plugin that reads its secret on the server, or only speaks of tokens', async () => {
  const config = `function embed({ token }) { return { code(node) {}, headers: { token }, withToken: true }; }
    export default { markdown: { remarkPlugins: [[embed, { token: process.env.TOKEN }]] } };`;
  expect(await pluginNames(config)).toEqual(['embed']);
});

/** What is carried of a config whose list of plugins is `plugins`, and comes to `embed` alone in the build. */
async function carried(code: string, plugins: string, files = {}) {
  const { root, remove } = scratchFolder(join(checkout, 'tests', '.sites'));
  onTestFinished(remove);
  const config = `${code}\nfunction embed() {}\nexport default { site: typeof site, markdown: { remarkPlugins: ${plugins} } };`;
  writeFiles(root, { 'astro.config.ts': config, ...files });
  return carryMarkdown({ root: pathToFileURL(`${root}/`), markdown: { remarkPlugins: [function embed() {}] } });
}

test.for([
  ['', "process.env.STAGE === 'LEAK' ? [[embed, 1]] : []", 1],
  ['const { STAGE } = process.env;', '[STAGE && [embed, 1]].filter(Boolean)', 1],
  ['const isLive = !!process.env.STAGE;', '[[embed, { isLive }]]', { isLive: true }],
  ['', "[[embed, process.env.NOT_IN_BUILD && 'set']]", undefined],
  ['', "[[embed, process.argv.includes('on-the-server')]]", false],
  ["enum Theme { Dark = 'dark' }", '[[embed, Theme.Dark]]', 'dark'],
])('the server has the plugins and options of the build: %s %s', async ([code, plugins, options]) => {
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv('STAGE', 'LEAK');
  const { module, missing, surroundings } = await carried(code, plugins);
  expect([missing, surroundings]).toEqual([[], []]);
  expect(module.code).not.toContain('LEAK');
  const server = "const process = { env: { NOT_IN_BUILD: '1' }, argv: ['on-the-server'] };";
  const onServer = await import(`data:text/javascript,${encodeURIComponent(server + module.code)}`);
  expect(onServer.default.remarkPlugins).toEqual([[expect.any(Function), options]]);
});

test.for([
  ['site.json', '{ "links": { "rel": ["me"] }, "dsn": "LEAK" }'],
  ['site.ts', "export default { links: { rel: ['me'] }, dsn: 'LEAK' } as const;"],
])('one field of %s is carried without the others', async ([name, text]) => {
  const { module, written } = await carried(`import site from './${name}';`, '[[embed, site.links.rel.join()]]', {
    [name]: text,
  });
  expect(written.remarkPlugins[0][1]).toBe('me');
  expect(module.code).not.toMatch(/import|LEAK/);
});

test('what a module reads from its machine is named, and is not copied', async () => {
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv('STAGE', 'LEAK');
  const files = { 'own.mjs': "import 'node:fs'; export default { stage: process.env.STAGE };" };
  const { module, surroundings } = await carried("import own from './own.mjs';", '[[embed, own.stage]]', files);
  expect(module.code).not.toContain('LEAK');
  expect(surroundings).toEqual(['process.env.STAGE', 'node:fs']);
});

test('imports a plugin that is given by its name', async () => {
  const { remarkPlugins } = await settingsOf("export default { markdown: { remarkPlugins: [['node:events', 1]] } };");
  expect(remarkPlugins).toEqual([[(await import('node:events')).default, 1]]);
});

test.for([
  ["import 'loadstar/json/live'; import { z } from 'astro/zod';", false, false],
  ["import { posts } from './posts.js';", true, false],
  ["import { liveOrgLoader } from '@loadstar/org/live';", false, true],
  ["import { loader } from 'loadstar/documents/live';", true, true],
  ["import { loader } from '@/loaders';", true, true],
])('what %s needs', ([config, markdown, files]) => {
  const { root, remove } = scratchFolder();
  onTestFinished(remove);
  writeFiles(root, { 'live.config.ts': config, 'posts.ts': "export const posts = { content: { markdown: 'body' } };" });
  expect(needsOf(pathToFileURL(`${root}/`))).toEqual({ markdown, files });
});
