import { createHash } from 'node:crypto';
import { readFileSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn } from '../support/files.ts';
import { png } from '../support/images.ts';
import { astroConfig } from '../support/site.ts';
import { testSite } from '../support/test-site.ts';

const post = (title, day, body = '', more = '') => `---\ntitle: ${title}\ndate: 2024-01-${day}\n${more}---\n${body}`;

const FILES = {
  'astro.config.mjs': astroConfig(
    'integrations: [mdx()], experimental: { incrementalBuild: !process.env.FULL }',
    "import mdx from '@astrojs/mdx';",
  ),
  'src/content.config.ts': `import { defineCollection } from 'astro:content';
    import { z } from 'astro/zod';
    import { documentsLoader } from 'loadstar/documents';
    import { i18nFilesLoader } from 'loadstar/i18n';
    const posts = documentsLoader({ base: 'src/posts', route: '/posts/[...id]/',
      schema: ({ image }) => z.object({ title: z.string(), date: z.date(), cover: image().optional() }) });
    const guides = i18nFilesLoader({ base: 'src/guides', locales: ['en', 'de'], defaultLocale: 'en', fallback: true,
      route: '/[locale]/[...slug]/' });
    export const collections = { posts: defineCollection({ loader: posts }), guides: defineCollection({ loader: guides }) };`,
  'src/pages/posts/[...id].astro': `---
import { Image } from 'astro:assets';
import { render } from 'astro:content';
import { getCollectionPaths, getNeighbors } from 'loadstar/query';
export const getStaticPaths = () =>
  getCollectionPaths('posts', 'id', { incremental: async (post) => (await getNeighbors(post, { sort: 'date' })).next?.data.title });
const { Content } = await render(Astro.props);
const { next } = await getNeighbors(Astro.props, { sort: 'date' });
const { title, cover } = Astro.props.data;
---
<h1>{title}</h1>{cover && <Image src={cover} alt="" />}<Content />{next?.data.title}`,
  'src/pages/[locale]/[...slug].astro': `---
import { getCollection, getEntry, render } from 'astro:content';
import { i18nPaths } from 'loadstar/i18n';
export const getStaticPaths = async () => i18nPaths(await getCollection('guides'), { incremental: true });
const { entry, languages } = Astro.props;
const { Content } = await render(entry);
const others = await Promise.all(entry.data.translations.map(({ id }) => getEntry('guides', id)));
---
<Content />{languages.map(({ url, isFallback }) => url + isFallback)}{others.map(({ data }) => data.title)}`,
  'src/posts/body-image.md': post('Body image', 10, '![](./body.png)'),
  'src/posts/cover.md': post('Cover', 11, '', 'cover: ./cover.png\n'),
  'src/posts/same.md': post('Same', 12, '![](./same.png)', 'cover: ./same.png\n'),
  'src/posts/text.md': post('Text', 13, 'Old'),
  'src/posts/link.mdx': post('Link', 14, '[Guide](./moved.md)'),
  'src/posts/before-renamed.md': post('Before', 15),
  'src/posts/renamed.md': post('Old name', 16),
  'src/posts/moved.md': post('Moved', 17),
  'src/posts/last.md': post('Last', 18),
  'src/posts/body.png': png(3),
  'src/posts/cover.png': png(4),
  'src/posts/same.png': png(5),
  'src/guides/retitled.md': post('Retitled', 10),
  'src/guides/retitled.de.md': post('Alt', 10),
  'src/guides/translated.md': post('Translated', 10),
  'src/guides/same.md': post('Same', 10),
};

test('after edits, an incremental build equals a full one, and restores the pages that no edit touches', async () => {
  const site = testSite(FILES);
  const dist = join(site.root, 'dist');
  const built = () =>
    Object.fromEntries(
      filesIn(dist).map((file) => [relative(dist, file), createHash('sha1').update(readFileSync(file)).digest('hex')]),
    );
  await site.build();

  site.write({
    'src/posts/body.png': png(30),
    'src/posts/cover.png': png(40),
    'src/posts/text.md': post('Text', 13, 'New'),
    'src/posts/renamed.md': post('New name', 16),
    'src/posts/moved.md': post('Moved', 17, '', 'slug: elsewhere\n'),
    'src/guides/retitled.de.md': post('Neu', 10),
    'src/guides/translated.de.md': post('Übersetzt', 10),
  });
  const log = await site.build();
  const incremental = built();
  expect([...log.matchAll(/(\S+)\/index\.html.*\(restored\)/g)].map(([, page]) => page).sort()).toEqual([
    '/de/same',
    '/en/same',
    '/posts/last',
    '/posts/same',
  ]);

  rmSync(join(site.root, 'cache'), { recursive: true });
  expect(await site.build({ FULL: '1' })).not.toContain('(restored)');
  expect(incremental).toEqual(built());
});

test('with the integration, a fallback page in MDX follows its components too', async () => {
  const site = testSite({
    ...FILES,
    'astro.config.mjs': astroConfig(
      'integrations: [mdx(), loadstar()], experimental: { incrementalBuild: true }',
      "import mdx from '@astrojs/mdx'; import loadstar from 'loadstar';",
    ),
    'src/guides/parts.mdx': post('Parts', 10, "import Note from '../Note.astro';\n\n[Same](same.md) <Note />"),
    'src/Note.astro': 'Old note',
  });
  await site.build();
  site.write({ 'src/Note.astro': 'New note' });
  expect(await site.build()).toMatch(/posts\/same\/index.html.*\(restored\)/);
  for (const locale of ['en', 'de']) expect(site.read(`dist/${locale}/parts/index.html`)).toContain('New note');
});
