import { expect, test } from 'vitest';
import { png } from '../support/images.ts';
import { checkMdxBuilds, checkMdxInDev, notePath, tinyFramework, writeMdxSite } from '../support/mdx-site.ts';
import { PATIENCE_MS } from '../support/process.ts';
import { astroConfig, pages } from '../support/site.ts';
import { testSite } from '../support/test-site.ts';

const siteWith = (integrations: string) =>
  testSite({
    'astro.config.mjs': astroConfig(
      `integrations: [${integrations}, ${tinyFramework}], markdown: { processor: unified({ remarkPlugins: [${notePath}] }) }`,
      "import mdx from '@astrojs/mdx'; import { unified } from '@astrojs/markdown-remark'; import loadstar from 'loadstar';",
    ),
  });

test('MDX is compiled where it is, as under glob(), and follows its links in a warm build', async () => {
  const site = siteWith('mdx(), loadstar()');
  writeMdxSite(site);
  await checkMdxBuilds(site);
});

test('under astro dev, MDX follows its link targets, its partials and its own edits', async () => {
  const site = siteWith('loadstar(), mdx()');
  await checkMdxInDev(site, writeMdxSite(site));
});

/** Astro starts each write of a list by reading it. While the file `gate` says so, the write stops there. */
const holdWrites = `import fs from 'node:fs';
  const { readFile } = fs.promises;
  const isClosed = () => fs.readFileSync('gate', 'utf8') === 'closed';
  fs.promises.readFile = async (path, ...rest) => {
    const list = path instanceof URL && /content-(modules|assets)/.exec(path.href)?.[1];
    if (list && isClosed()) console.log('holding', list);
    while (list && isClosed()) await new Promise((resolve) => setTimeout(resolve, 10));
    return readFile(path, ...rest);
  };`;

test('under astro dev, MDX and images show that are added while Astro writes its lists of them', async () => {
  const site = testSite({
    'astro.config.mjs': astroConfig(
      'integrations: [mdx(), loadstar()]',
      `import mdx from '@astrojs/mdx'; import loadstar from 'loadstar'; ${holdWrites}`,
    ),
    'src/content.config.ts': `import { documentsLoader } from 'loadstar/documents';
      import { defineCollection } from 'astro:content';
      export const collections = { posts: defineCollection({ loader: documentsLoader({ base: 'src/posts' }) }) };`,
    ...pages('posts'),
    gate: 'open',
    'src/posts/a.mdx': 'First',
    'src/posts/b.md': '![P](p.png)',
    'src/posts/p.png': png(4),
    'src/posts/q.png': png(6),
  });
  const dev = await site.dev();
  const page = (id: string) => expect.poll(() => dev.text(`/posts/${id}/`), { timeout: PATIENCE_MS });
  await page('a').toContain('First');

  site.write({ gate: 'closed', 'src/posts/a.mdx': 'Second' });
  await dev.printed(/holding modules/);
  await dev.printed(/holding assets/);
  site.write({ 'src/posts/c.mdx': 'Third', 'src/posts/d.md': '![Q](q.png)' });
  await dev.printed(/posts: 4 entries/);
  site.write({ gate: 'open' });

  await expect.poll(() => site.read('.astro/content-modules.mjs')).toContain('src/posts/c.mdx');
  await expect.poll(() => site.read('.astro/content-assets.mjs')).toContain('q.png');
  await page('c').toContain('<p>Third</p>');
  await page('d').toMatch(/<img [^>]*width="6"/);
});
