import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder, writeFiles } from '../../../tests/support/files.ts';
import { contentConfigKey, setupKey } from '../src/store/setup-key.ts';

function project(files) {
  const { root, remove } = scratchFolder();
  onTestFinished(remove);
  writeFiles(root, files);
  const url = pathToFileURL(`${root}/`);
  const config = () => ({ root: url, srcDir: new URL('src/', url), integrations: [{ name: '@astrojs/starlight' }] });
  /** Whether the key is another once the file is edited. */
  return async (path, keyOf = setupKey) => {
    const before = await keyOf(config());
    if (typeof path === 'function') path();
    else writeFiles(root, { [path]: '"edited"' });
    return before !== (await keyOf(config()));
  };
}

test.each([
  ["import './a.js'", 'a.ts'],
  ["import './plugins'", 'plugins/index.mjs'],
  ["require('./a')", 'a.cjs'],
  ['await import(`./plugins/$' + '{name}.mjs`)', 'plugins/one.mjs'],
  ["await import('./plugins/remark-' + name + '.js')", 'plugins/remark-one.js'],
  ["new URL('./src/grammar.json', import.meta.url)", 'src/grammar.json'],
  ["JSON.parse(readFileSync('src/theme.json'))", 'src/theme.json'],
  ["await fs.readFile('words.txt', 'utf8')", 'words.txt'],
  ["const { CDN } = loadEnv('production', '.', '')", '.env.production'],
  ['', 'src/content/i18n/en.json'],
  ['', 'pnpm-lock.yaml'],
])('with the config %j, the key follows %s', async (config, path) => {
  expect(await project({ 'astro.config.mjs': config, [path]: '' })(path)).toBe(true);
});

test.each([
  ["customCss: ['./src/site.css']", 'src/site.css'],
  ["alias: { '@': new URL('./src/', import.meta.url) }", 'src/content.config.ts'],
  ["output: 'public/search.json'", 'public/search.json'],
  ['', '.env'],
])('with the config %j, the key outlasts an edit of %s', async (config, path) => {
  expect(await project({ 'astro.config.mjs': config, [path]: '' })(path)).toBe(false);
});

test.each([
  ['process.env.CDN', true],
  ["process.env['CDN']", true],
  ['const { CDN: host } = process.env', true],
  ['process.env.OTHER', false],
])('with the config %j, the variable CDN counts: %s', async (config, counts) => {
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(await project({ 'astro.config.mjs': config })(() => vi.stubEnv('CDN', 'new'))).toBe(counts);
});

test('the key of the content config follows an alias of tsconfig.json', async () => {
  const follows = project({
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    'src/content.config.ts': "import '@/lib/format'",
    'src/lib/format.ts': '',
  });
  expect(await follows('src/lib/format.ts', contentConfigKey)).toBe(true);
});
