import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn } from '../support/files.ts';
import { png } from '../support/images.ts';
import { astroConfig, pages } from '../support/site.ts';
import { starlightFiles } from '../support/starlight-site.ts';
import { testSite } from '../support/test-site.ts';

/** Both highlighters warn of a language that they lack, so the log tells which pages were compiled. */
const page = (name: string, text = '') => `---\ntitle: ${name}\n---\n\n${text}\n\n\`\`\`lang-of-${name}\nx\n\`\`\`\n`;
const compiledIn = (log: string) => [...new Set([...log.matchAll(/lang-of-(\w+)/g)].map(([, name]) => name))].sort();

const built = ({ root }) => filesIn(join(root, 'dist')).map((path) => [path, readFileSync(path, 'latin1')]);

function plainConfig({ options = '', markdown = '', mdx = '', imports = '', astro = '' } = {}) {
  return astroConfig(
    `integrations: [mdx(${mdx}), loadstar(${options})], markdown: { ${markdown} }, ${astro}`,
    `import mdx from '@astrojs/mdx'; import loadstar from 'loadstar'; ${imports}`,
  );
}

const plainSite = (config: Parameters<typeof plainConfig>[0], files) =>
  testSite({
    'astro.config.mjs': plainConfig(config),
    'src/content.config.ts': `import { defineCollection } from 'astro:content';
      import { documentsLoader } from 'loadstar/documents';
      export const collections = { docs: defineCollection({ loader: documentsLoader({ base: 'docs', route: '/docs/[id]/' }) }) };`,
    ...pages('docs'),
    ...files,
  });

test.each([
  ['Sätteri', ''],
  ['unified', "markdown: { processor: (await import('@astrojs/markdown-remark')).unified() }"],
])('a Starlight site on %s keeps its pages until they or their labels change', async (_, astro) => {
  const site = testSite(
    starlightFiles({
      astro,
      files: {
        'src/content/docs/a.mdx': page('a', ':::note\n![P](./p.png)\n:::\n\n## Code\n\n```js\nlet a;\n```'),
        'src/content/docs/b.mdx': page('b'),
        'src/content/docs/p.png': png(5),
      },
    }),
  );
  expect(compiledIn(await site.build())).toEqual(['a', 'b']);
  const cold = built(site);
  await site.astro('sync').done;
  expect(compiledIn(await site.build())).toEqual([]);
  expect(built(site)).toEqual(cold);

  site.write({ 'src/content/i18n/en.json': '{ "aside.note": "Mind this" }' });
  await site.build();
  expect(site.read('dist/a/index.html')).toContain('Mind this');
});

test.each([
  ['the Starlight config', { starlight: "expressiveCode: { plugins: [{ name: 'mine' }] }" }, {}],
  ['ec.config.mjs', {}, { 'ec.config.mjs': "export default { plugins: [{ name: 'mine' }] };" }],
])('a plugin of Expressive Code in %s is not known', async (_, settings, more) => {
  const many = Array.from({ length: 20 }, (_, index) => [`src/content/docs/${index}.mdx`, page(`p${index}`)]);
  const site = testSite(starlightFiles({ ...settings, files: { ...Object.fromEntries(many), ...more } }));
  expect(await site.build()).toContain('20 MDX files are compiled in every build, because of these plugins: mine.');
  expect(filesIn(join(site.root, 'cache/loadstar/compiled-mdx'))).toEqual([]);
});

test('a page is compiled again after an edit, a moved link target, damage and --force', async () => {
  const site = plainSite(
    {},
    {
      'docs/a.mdx': page('a', '[To](target.md)'),
      'docs/b.mdx': page('b'),
      'docs/c.mdx': page('c'),
      'docs/target.md': '',
    },
  );
  await site.build();
  site.write({ 'docs/target.md': '---\nslug: moved\n---', 'docs/b.mdx': page('b').replace('title: b', 'title: B') });
  expect(compiledIn(await site.build())).toEqual(['a', 'b']);
  expect(site.read('dist/docs/a/index.html')).toContain('href="/docs/moved/"');
  const right = built(site);

  for (const path of filesIn(join(site.root, 'cache/loadstar/compiled-mdx')))
    writeFileSync(path, readFileSync(path, 'latin1').replaceAll('/docs/moved/', '/docs/wrong/'), 'latin1');
  expect(compiledIn(await site.build())).toEqual(['a']);
  expect(built(site)).toEqual(right);

  const { log } = await site.astro('build', {}, { force: true }).done;
  expect(compiledIn(log)).toEqual(['a', 'b', 'c']);
});

test("a plugin of the site's runs in every build until it is vouched for, and then when its code changes", async () => {
  const plugin = (word: string) =>
    `const word = '${word}'; export default { name: 'mine', text: (node) => ({ ...node, value: word }) };`;
  const config = {
    markdown: 'processor: satteri({ mdastPlugins: [mine] })',
    imports: "import mine from './mine.mjs'; import { satteri } from '@astrojs/markdown-satteri';",
  };
  const site = plainSite(config, { 'docs/a.mdx': page('a', 'Text'), 'mine.mjs': plugin('First') });
  await site.build();
  expect(compiledIn(await site.build())).toEqual(['a']);

  site.write({ 'astro.config.mjs': plainConfig({ ...config, options: '{ cacheMdx: true }' }) });
  await site.build();
  expect(compiledIn(await site.build())).toEqual([]);
  site.write({ 'mine.mjs': plugin('Second') });
  await site.build();
  expect(site.read('dist/docs/a/index.html')).toContain('<p>Second</p>');
});

test('an island follows its component to another file', async () => {
  const text = "import Late from './Late.astro';\nimport Found from './Found';\n\n<Found server:defer />";
  const site = plainSite(
    { astro: "adapter: node({ mode: 'standalone' })", imports: "import node from '@astrojs/node';" },
    {
      'docs/a.mdx': page('a', text),
      'docs/b.mdx': page('b', "import Late from './Late.astro';\n\n<Late server:defer />"),
      'docs/Late.astro': '<p>Late</p>',
      'docs/Found.js': "export { default } from './Late.astro';",
    },
  );
  await site.build();
  renameSync(join(site.root, 'docs/Found.js'), join(site.root, 'docs/Found.ts'));
  expect(compiledIn(await site.build())).toEqual(['a']);
  const server = await site.serve();
  const [address] = /\/_server-islands\/[^'"]+/.exec(await server.text('/docs/b/')) ?? [];
  expect(await server.text(address.replaceAll('&amp;', '&'))).toContain('<p>Late</p>');
});

test.each([
  ['`cacheMdx: false`', { options: '{ cacheMdx: false }' }, false],
  ['an mdx() with its own processor', { options: '{ cacheMdx: true }', mdx: '{ extendMarkdownConfig: false }' }, true],
])('with %s nothing is kept', async (_, config, isTold) => {
  const site = plainSite(config, { 'docs/a.mdx': page('a') });
  expect((await site.build()).includes('`cacheMdx` has no effect')).toBe(isTold);
  expect(filesIn(join(site.root, 'cache/loadstar/compiled-mdx'))).toEqual([]);
});

test('a page with a line that Shiki gave up on is not kept, as Markdown or as MDX', async () => {
  // No line is done within a limit below zero.
  const preprocess =
    "(code, options) => { if (code === 'let slow;' && existsSync('hurry')) options.tokenizeTimeLimit = -1; }";
  const slow = '```js\nlet slow;\n```';
  const site = plainSite(
    {
      options: '{ cacheMdx: true }',
      markdown: `shikiConfig: { transformers: [{ preprocess: ${preprocess} }] }`,
      imports: "import { existsSync } from 'node:fs';",
    },
    { 'docs/a.md': page('a', slow), 'docs/b.mdx': page('b', slow), hurry: '' },
  );
  const haveColours = () => ['a', 'b'].map((id) => site.read(`dist/docs/${id}/index.html`).includes('>let<'));
  await site.build();
  expect(haveColours()).toEqual([false, false]);
  rmSync(join(site.root, 'hurry'));
  await site.build();
  expect(haveColours()).toEqual([true, true]);
  expect(compiledIn(await site.build())).toEqual([]);
});
