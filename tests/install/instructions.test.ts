// Follows the README, the tutorial and "Installing" line by line, in folders outside the checkout.
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { parseRssFeed } from 'feedsmith';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { releases } from '../servers/github/model.ts';
import { posts } from '../servers/posts-api.ts';
import { examplesIn } from '../support/docs.ts';
import { filesIn, scratchFolder, writeFiles } from '../support/files.ts';
import { serveGithub } from '../support/github.ts';
import { npmInstall, pack } from '../support/packed.ts';
import { run } from '../support/process.ts';
import { servePosts } from '../support/serve.ts';
import { checkout, dump } from '../support/site.ts';
import { testSite } from '../support/test-site.ts';

const scratch = scratchFolder();
afterAll(scratch.remove);
const tarballs = await pack(scratch.root);

// A repository of the working tree, so that uncommitted changes are tested too.
const clone = join(scratch.root, 'clone');
const paths = await run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], checkout);
for (const path of paths.split('\0'))
  if (path && existsSync(join(checkout, path))) cpSync(join(checkout, path), join(clone, path));
const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Test']]) await run('git', args, clone);
for (const tarball of Object.values(tarballs)) cpSync(dirname(tarball), join(clone, 'tarballs'), { recursive: true });

const QUIET = { npm_config_audit: 'false', npm_config_fund: 'false', npm_config_prefer_offline: 'true' };

/** Saves each block that names a file, and runs each block of commands. Gives what they printed. */
async function follow(root, blocks, { adapt = (code) => code, env = {} } = {}) {
  let log = '';
  for (const { language, file, code } of blocks) {
    const text = adapt(code).replaceAll('/path/to/loadstar', clone);
    if (file) writeFiles(root, { [file]: text });
    else if (language === 'sh') log += await run('sh', ['-ec', text], root, { ...QUIET, ...env });
  }
  return log;
}

/** The blocks under a heading, without those for the other package manager, or for a clone. */
function blocksFor(manager, page, heading) {
  const unwanted = manager.startsWith('npm') ? /^(# )?pnpm|^npm (start|run)/ : /^npm /m;
  return examplesIn(page).filter((block) => block.heading === heading && !unwanted.test(block.code));
}

const siteWithAstro = (files) =>
  testSite(
    {
      'package.json': '{ "type": "module", "dependencies": { "astro": "7" } }',
      'astro.config.mjs': 'export default {};',
      ...files,
    },
    tmpdir(),
  );

/** Puts npm 12 first in `PATH`. It refuses git URLs by default, which the npm that comes with Node 24 does not. */
async function withNpm12() {
  const folder = join(scratch.root, 'npm-12');
  writeFiles(folder, { 'package.json': '{}' });
  await npmInstall(folder, 'npm@12');
  return { PATH: join(folder, 'node_modules/.bin') + delimiter + process.env.PATH };
}

test.each(['npm', 'pnpm'])('with %s, "Installing" has the same lines as the README', (manager) => {
  const linesOf = (blocks) => blocks.map(({ code }) => code.replace(/ +# .*/g, ''));
  const installing = blocksFor(manager, 'README.md', 'Install').filter(({ file }) => !file?.startsWith('src/'));
  expect(installing).not.toEqual([]);
  expect(linesOf(blocksFor(manager, 'docs/installing.md', `With ${manager}`))).toEqual(linesOf(installing));
});

test.each(['npm', 'npm 12', 'pnpm'])(
  "with %s, the README's lines install it, and its example builds",
  async (manager) => {
    const site = siteWithAstro({
      ...dump('posts'),
      'src/live.config.ts': `import { liveDocumentsLoader } from 'loadstar/documents/live';
      console.log('transformed:', String(liveDocumentsLoader).includes('__vite_ssr'));
      export const collections = {};`,
    });
    const env = manager === 'npm 12' ? await withNpm12() : {};
    const log = await follow(site.root, blocksFor(manager, 'README.md', 'Install'), { env });
    expect(log).not.toMatch(/workerd|wrangler|vitest/);
    expect(await site.build()).toContain('transformed: false');
    expect(site.json('posts')).toEqual({
      hello: { title: 'Hello', date: '2025-03-08T00:00:00.000Z', permalink: '/blog/hello/', minutes: 1 },
    });

    site.write({
      'src/content/blog/launch.md': '---\ntitle: Launch\ndate: 31.02.2025\n---',
      'src/content/blog/notes.md': '---\ndate: 2025-01-01\n---',
    });
    const [report] = examplesIn('README.md').filter(({ heading }) => heading === 'When something is wrong');
    await expect(run('npx', ['astro', 'build'], site.root)).rejects.toThrow(report.code.trim());

    const installed = join(site.root, 'node_modules/loadstar');
    const pages = [
      join(installed, 'README.md'),
      ...filesIn(join(installed, 'docs')).filter((one) => /\.md$/.test(one)),
    ];
    const targets = pages.flatMap((page) => {
      const prose = readFileSync(page, 'utf8').replace(/^```[\s\S]*?^```|`[^`\n]*`/gm, '');
      return [...prose.matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, path]) => join(dirname(page), path));
    });
    expect(targets.length).toBeGreaterThan(100);
    expect(targets.filter((target) => !existsSync(target))).toEqual([]);
  },
);

test.each(['npm', 'pnpm'])('with %s, the JSON loader installs alone', async (manager) => {
  const { url } = await servePosts(posts(3));
  const site = siteWithAstro({
    ...dump('posts'),
    'src/content.config.ts': `import { defineCollection } from 'astro:content';
      import { jsonLoader } from '@loadstar/json';
      export const collections = { posts: defineCollection({ loader: jsonLoader({ url: '${url}' }) }) };`,
  });
  await follow(site.root, blocksFor(manager, 'docs/installing.md', 'One loader alone'));
  await site.build();
  expect(site.json('posts')[3]).toEqual({ id: 3, title: 'Post 3', sourceIndex: 2 });
  expect(readdirSync(join(site.root, 'node_modules'))).not.toContain('@asciidoctor');
});

test('the tutorial builds the blog that it describes', async () => {
  const { server, REST } = await serveGithub([{ name: 'withastro/prettier-plugin-astro', releases: releases(7) }]);
  const { root, remove } = scratchFolder();
  onTestFinished(remove);
  const read = (path) => readFileSync(join(root, 'dist', path), 'utf8');
  // The test above has the git URL. Here the same package comes from its tarball, and GitHub is the stand-in.
  const adapt = (code) =>
    code
      .replace('git+file:///path/to/loadstar', tarballs.loadstar)
      .replace('repos:', `baseUrl: '${REST.baseUrl}', repos:`);
  const steps = (pattern) => examplesIn('docs/tutorial.md').filter(({ heading }) => pattern.test(heading));

  expect(await follow(root, steps(/^[12]\./), { adapt })).not.toContain('[WARN]');
  expect(read('blog/hello/index.html')).toContain('<a href="/blog/bread/#the-dough">bread</a>');
  expect(read('index.html')).toMatch(/Bread.*Hello/);

  expect(await follow(root, steps(/^[3-6]\./), { adapt })).not.toContain('[WARN]');
  expect(read('tags/astro/index.html').match(/<li>/g)).toHaveLength(2);
  expect(read('tags/baking/index.html')).toContain('<a href="/blog/bread/">Bread</a>');
  expect(read('de/blog/hello/index.html')).toContain('<a href="/de/blog/bread/#the-dough">Brot</a>');
  expect(read('de/blog/bread/index.html')).toContain('Flour, water and salt.');
  const { items } = parseRssFeed(read('feed.xml'));
  expect(items.map(({ title }) => title)).toEqual(['Bread', 'Hello']);
  expect(items[1].content.encoded).toContain('href="https://example.com/blog/bread/#the-dough"');
  const page = read('releases/index.html');
  expect(page.match(/Notes \d/g)).toHaveLength(5);

  await server.close();
  expect(await run('npx', ['astro', 'build'], root)).toContain('Using the last complete result');
  expect(read('releases/index.html')).toBe(page);

  await npmInstall(root, '@astrojs/check', 'typescript@6');
  writeFiles(root, {
    'tsconfig.json': '{ "extends": "astro/tsconfigs/strict", "include": [".astro/types.d.ts", "src"] }',
  });
  expect(await run('npx', ['astro', 'check'], root)).toContain('- 0 errors');
});
