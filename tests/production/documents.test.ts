import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { png } from '../support/images.ts';
import { PATIENCE_MS } from '../support/process.ts';
import { astroConfig, dump, pages } from '../support/site.ts';
import { testSite } from '../support/test-site.ts';

const imports = `import { defineCollection } from 'astro:content';
  import { glob } from 'astro/loaders';
  import { z } from 'astro/zod';
  import { readingTime } from 'loadstar/core';
  import { documentsLoader } from 'loadstar/documents';`;

test('builds Markdown and MDX with images, references, links and exact types, cold and warm', async () => {
  const mdx =
    "---\ntitle: Mix\n---\nimport Box from '../../Box.astro';\n\n## Use -- it\n\n<Box>[Setup](../setup.md#install)</Box>\n\n<Note>{frontmatter.title}</Note>\n\n![M](../pic.png) ![N](gone.png)";
  const site = testSite({
    'astro.config.mjs': astroConfig(
      "base: '/site', trailingSlash: 'always', integrations: [mdx()], vite: { resolve: { alias: { '@pics': new URL('./src/pics', import.meta.url).pathname } } }, markdown: { shikiConfig: { theme: 'nord' } }",
      "import mdx from '@astrojs/mdx';",
    ).replace("cacheDir: './cache',", ''),
    'node_modules/.keep': '',
    'src/Box.astro': '<section><slot /></section>',
    'src/Note.astro': '<aside><slot /></aside>',
    'src/pics/aliased.png': png(9),
    'src/blog/pic.png': png(7),
    'src/blog/my pic.png': png(8),
    'src/blog/setup.md':
      '---\ntitle: Setup\nhero: pic.png\nnext: guides/mix\n---\n## Install\n\n![A & "b"](<my pic.png>) ![C](@pics/aliased.png) ![D](gone.png) <img src="pic.png" alt="Raw">\n\n```js\nlet a;\n```',
    'src/blog/guides/mix.mdx': mdx,
    'src/blog/guides/Wide.MDX': Buffer.from(
      '\ufeff{ "title": "Wide", "hero": "../pic.png" }\n\n<Note>Größe</Note>',
      'utf16le',
    ),
    'src/blog/long.markdown': '---\ntitle: Long\n---\n![Bare](pic.png)',
    'src/ids/Post.pt-BR.md': '',
    'src/ids/A b/index.md': '',
    'src/ids/index.md': '',
    'src/ids/é (1).json': '{}',
    'src/ids/x.md': '---\nslug: Custom/Slug\n---',
    'src/plain/kept.mdx': 'Kept',
    ...pages('blog', "import Note from '../../Note.astro';", 'components={{ Note }}'),
    ...Object.assign({}, ...['blog', 'ours', 'theirs'].map(dump)),
    'src/pages/path.js':
      "import { getEntry } from 'astro:content'; export const GET = async () => new Response((await getEntry('plain', 'kept')).filePath);",
    'src/content.config.ts': `${imports}
      export const collections = {
        blog: defineCollection({
          loader: documentsLoader({
            onBrokenLink: 'warn',
            base: 'src/blog',
            route: '/blog/[...id]',
            headingLinks: true,
            schema: ({ image, reference }) => z.object({ title: z.string(), hero: image().optional(), next: reference('blog').optional() }),
            computed: { minutes: readingTime(), upper: (entry) => entry.data.title.toUpperCase(), cover: (entry) => entry.data.hero, text: (entry) => entry.text },
          }),
        }),
        ours: defineCollection({ loader: documentsLoader({ base: 'src/ids' }) }),
        theirs: defineCollection({ loader: glob({ base: 'src/ids', pattern: '**/*' }) }),
        plain: defineCollection({ loader: documentsLoader({ base: 'src/plain', route: (entry) => '/' + entry.id }) }),
      };`,
    'src/types.ts': `import type { CollectionEntry } from 'astro:content';
      import type { ImageMetadata } from 'astro';
      type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? false : true) : false;
      type Blog = CollectionEntry<'blog'>['data'];
      export const checks: [
        Same<Blog['hero' | 'cover'], ImageMetadata | undefined>,
        Same<Blog['permalink' | 'upper'], string>,
        Same<Blog['minutes'], number>,
        Same<CollectionEntry<'plain'>['data']['permalink'], string>,
        Same<CollectionEntry<'ours'>['data']['permalink'], unknown>,
      ] = [true, true, true, true, true];`,
  });

  const check = (setupPath) => {
    const setup = site.read(`dist/blog/${setupPath}/index.html`);
    expect([...setup.matchAll(/<img [^>]*width="(\d+)"/g)].map(([, width]) => width)).toEqual(['8', '9', '7']);
    expect(setup).toMatch(/alt="A &amp; “b”"[^>]* src="\/site\/_astro\/my.*\.webp"/);
    expect(setup).toContain('<pre class="astro-code nord"');
    expect(setup).toContain(
      '<nav>install</nav><main><h2 id="install"><a class="heading-link" href="#install">Install</a></h2>',
    );
    const mix = site.read('dist/blog/guides/mix/index.html');
    expect(mix).toContain('<h2 id="use--it"><a class="heading-link" href="#use--it">Use – it</a></h2>');
    expect(mix).toContain(`<section><a href="/site/blog/${setupPath}/#install">Setup</a></section>`);
    expect(mix).toMatch(/<aside>Mix<\/aside>.*<img [^>]*width="7"/s);
    expect(site.read('dist/blog/guides/wide/index.html')).toContain('<aside>Größe</aside>');
    expect(site.read('dist/blog/long/index.html')).toMatch(/<img [^>]*width="7"/);
    expect(site.json('blog')).toMatchObject({
      [setupPath]: {
        upper: 'SETUP',
        minutes: 1,
        hero: { width: 7 },
        cover: { width: 7 },
        next: { collection: 'blog', id: 'guides/mix' },
      },
      'guides/wide': { hero: { width: 7 }, permalink: '/site/blog/guides/wide/' },
      'guides/mix': { text: 'Use – it\nSetup' },
    });
  };

  const log = await site.build();
  expect(log).toContain('src/blog/setup.md:8: the image "gone.png" does not exist');
  expect(log).toContain('src/blog/guides/mix.mdx:12: the image "gone.png" does not exist');
  check('setup');
  expect(Object.keys(site.json('ours')).sort()).toEqual(['Custom/Slug', 'a-b', 'index', 'postpt-br', 'é-1']);
  expect(site.json('ours')).toEqual(site.json('theirs'));
  expect(site.read('dist/path')).toBe('src/plain/kept.mdx');
  await site.typecheck();

  site.write({ 'src/blog/setup.md': site.read('src/blog/setup.md').replace('title:', 'slug: moved\ntitle:') });
  expect(await site.build()).toContain('blog: 4 entries (1 new, 1 changed, 1 removed)');
  check('moved');
});

test('a dev server follows files and folders, and recovers from a broken edit', async () => {
  const site = testSite({
    'content/a.md': '[b](b.md)',
    'content/b.md': 'B',
    'content/c.md': 'C',
    'src/pages/all.js': `import { getCollection } from 'astro:content';
      export const GET = async () => Response.json((await getCollection('docs')).map(({ id, rendered }) => id + ' ' + rendered.html.trim()));`,
    'src/content.config.ts': `${imports}
      export const collections = { docs: defineCollection({ loader: documentsLoader({ base: 'content', route: '/[...id]/' }) }) };`,
  });
  const dev = await site.dev();
  const path = (name) => join(site.root, 'content', name);
  const shows = (expected) =>
    expect.poll(() => dev.json('/all'), { timeout: PATIENCE_MS, interval: 200 }).toEqual(expected);
  const a = (href) => `a <p><a href="${href}">b</a></p>`;
  await shows([a('/b/'), 'b <p>B</p>', 'c <p>C</p>']);

  site.write({ 'content/b.md': '---\nslug: bee\n---\nB' });
  await shows([a('/bee/'), 'bee <p>B</p>', 'c <p>C</p>']);
  expect(dev.log()).toContain('3 entries (1 new, 1 changed, 1 removed)');

  site.write({ 'content/c.md': '---\ntitle: [\n---' });
  await dev.printed(/content\/c\.md:2 +is not valid YAML/);
  site.write({ 'content/c.md': 'Mended', 'content/new/d.md': 'D' });
  await shows([a('/bee/'), 'bee <p>B</p>', 'c <p>Mended</p>', 'new/d <p>D</p>']);

  renameSync(path('new'), path('old'));
  renameSync(path('c.md'), path('e.md'));
  await shows([a('/bee/'), 'bee <p>B</p>', 'e <p>Mended</p>', 'old/d <p>D</p>']);

  rmSync(path('old'), { recursive: true });
  rmSync(path('b.md'));
  await shows([a('b.md'), 'e <p>Mended</p>']);
});

test('a dev server follows includes, the AsciiDoc config, and a translation that comes and goes', async () => {
  const site = testSite({
    'content/a.adoc': '{word}\n\ninclude::../shared/later.adoc[]',
    'src/pages/all.js': `import { getCollection } from 'astro:content';
      const line = ({ id, data, rendered }) => [id, data.translations.length, rendered.html.replace(/<[^>]+>/g, '').trim().split(/\\s+/, 2)].join(' ');
      export const GET = async () => Response.json((await getCollection('docs')).map(line));`,
    'astro.config.mjs': astroConfig("i18n: { locales: ['en', 'de'], defaultLocale: 'en' }"),
    'src/content.config.ts': `import { defineCollection } from 'astro:content';
      import { asciidoc } from 'loadstar/asciidoc';
      import { i18nFilesLoader } from 'loadstar/i18n';
      const loader = i18nFilesLoader({ base: 'content', formats: [asciidoc({ sourceHighlighter: false })], fallback: true, onBrokenLink: 'warn' });
      export const collections = { docs: defineCollection({ loader }) };`,
  });
  const dev = await site.dev();
  const shows = (...expected) =>
    expect.poll(() => dev.json('/all'), { timeout: PATIENCE_MS, interval: 200 }).toEqual(expected);
  await shows('de/a 1 {word},Unresolved', 'en/a 1 {word},Unresolved');

  site.write({ 'shared/later.adoc': 'Created' });
  await shows('de/a 1 {word},Created', 'en/a 1 {word},Created');
  site.write({ 'asciidoc.config.mjs': "export default { attributes: { word: 'Set' } };", 'content/a.de.md': 'Hallo' });
  await shows('de/a 2 Hallo', 'en/a 2 Set,Created');
  site.write({ 'shared/later.adoc': 'Edited' });
  rmSync(join(site.root, 'content/a.de.md'));
  await shows('de/a 1 Set,Edited', 'en/a 1 Set,Edited');
});
