import { expect, test } from 'vitest';
import { serveJson, servePosts } from '../support/serve.ts';
import { astroConfig, dump, nodeAdapter, pages } from '../support/site.ts';
import { testSite } from '../support/test-site.ts';

test('renders remote Markdown and MDX, and follows edits and deletions in a warm build', async () => {
  const markdown =
    '---\nFirst section\n\n---\n\n## Setup\n\n![A "cat"](<img/a cat.png>)\n\n```js\nlet a;\n```\n\n<script>x()</script>';
  let items = [
    { slug: 'a', markdown, mdx: '---\n\nAbove\n\n---\n\n## Hi\n\n<Note>{1 + 1}</Note>' },
    { slug: 'b', markdown: 'B', mdx: 'B' },
  ];
  const api = await serveJson(() => items);
  const site = testSite({
    'astro.config.mjs': astroConfig('integrations: [mdx()]', "import mdx from '@astrojs/mdx';"),
    'src/Note.astro': '<aside><slot /></aside>',
    ...pages('notes'),
    ...pages('guides', "import Note from '../../Note.astro';", 'components={{ Note }}'),
    ...dump('notes'),
    ...dump('strict'),
    'src/content.config.ts': `import { defineCollection } from 'astro:content';
      import { z } from 'astro/zod';
      import { jsonLoader } from 'loadstar/json';
      const common = { url: '${api.url}', id: 'slug', schema: z.object({ slug: z.string().transform((slug) => slug + '!') }) };
      export const collections = {
        notes: defineCollection({ loader: jsonLoader({ ...common, content: { markdown: 'markdown' } }) }),
        guides: defineCollection({ loader: jsonLoader({ ...common, content: { mdx: 'mdx' }, allowMdx: true }) }),
        strict: defineCollection({
          loader: jsonLoader({ ...common, computed: { size: (entry) => entry.data.slug.length } }),
          schema: z.object({ slug: z.string().max(3), size: z.number() }),
        }),
      };`,
  });

  expect(await site.build()).toContain("strict: The collection's schema strips sourceIndex.");
  expect([site.json('notes').a, site.json('strict').a]).toEqual([
    { slug: 'a!', sourceIndex: 0 },
    { slug: 'a!', size: 2 },
  ]);
  const note = site.read('dist/notes/a/index.html');
  expect(note).toContain('<nav>setup</nav>');
  expect(note).toContain('First section');
  expect(note).toContain(`src="${api.url}/img/a%20cat.png"`);
  expect(note).toMatch(/<pre class="astro-code[^>]*background-color:#.*<span style="color:#\w+">let/);
  expect(note).not.toContain('x()');
  expect(site.read('dist/guides/a/index.html')).toMatch(/Above[\s\S]*<h2 id="hi">Hi<\/h2>\s*<aside>2<\/aside>/);

  items = [items[0], { slug: 'c', markdown: 'C', mdx: '<Note>C</Note>' }];
  expect(await site.build()).toContain('guides: 2 entries (1 new, 0 changed, 1 removed)');
  expect(site.read('dist/notes/a/index.html')).toBe(note);
  expect(site.read('dist/guides/a/index.html')).toContain('<aside>2</aside>');
  expect(site.read('dist/guides/c/index.html')).toContain('<aside>C</aside>');

  items = ['long', 'longer'].map((slug) => ({ slug, markdown: 'L', mdx: 'L' }));
  expect((await site.tryBuild()).log).toMatch(
    /2 of 2 entries in strict are invalid[\s\S]*item 2 "longer" +slug +Too big/,
  );
});

test('a built Node server gives live entries that equal the built ones, with exact types', async () => {
  const {
    api,
    server: upstream,
    url,
  } = await servePosts([
    { id: 1, title: 'One', tags: ['a'], day: '2024-01-02', body: '## "Hi" -- there' },
    { id: 2, title: 'Two', tags: ['a', 'b'], day: '2024-03-04', body: 'Text' },
    { id: 3, title: 'Three', tags: [], day: '2024-05-06', body: 'Text' },
  ]);
  const options = `url: '${url}', content: { markdown: 'body' }, retries: 0,
    schema: z.object({ title: z.string(), tags: z.array(z.string()), day: z.coerce.date() }),
    computed: { text: async (entry) => entry.text, year: (entry) => entry.data.day.getUTCFullYear() }`;
  const ids = await serveJson([2, 1]);
  const detailed = `url: '${ids.url}', origins: ['${upstream.url}'], detail: { url: (item: { id: number }) => '${url}/' + item.id },
    map: (post: { title: string }) => ({ title: post.title }), content: { markdown: async (post) => post.title }`;
  const site = testSite({
    'astro.config.mjs': astroConfig(...nodeAdapter),
    ...dump('posts'),
    ...dump('detailed'),
    'src/content.config.ts': `import { defineCollection } from 'astro:content';
      import { z } from 'astro/zod';
      import { jsonLoader } from 'loadstar/json';
      export const collections = {
        posts: defineCollection({ loader: jsonLoader({ ${options} }) }),
        plain: defineCollection({ loader: jsonLoader({ url: '${url}' }) }),
        mapped: defineCollection({ loader: jsonLoader({ url: '${url}', map: (item: { title: string }) => ({ size: item.title.length }) }) }),
        detailed: defineCollection({ loader: jsonLoader({ ${detailed} }) }),
        linked: defineCollection({ loader: jsonLoader({ url: '${url}', schema: ({ reference }) => z.object({ id: reference('posts') }) }) }),
      };`,
    'src/live.config.ts': `import { defineLiveCollection } from 'astro:content';
      import { getSecret } from 'astro:env/server';
      import { z } from 'astro/zod';
      import { liveJsonLoader } from 'loadstar/json/live';
      const headers = () => ({ authorization: getSecret('API_TOKEN') });
      export const collections = {
        live: defineLiveCollection({ loader: liveJsonLoader({ ${options}, headers, entryUrl: '${url}/{id}' }) }),
        liveDetailed: defineLiveCollection({ loader: liveJsonLoader({ ${detailed} }) }),
      };`,
    'src/pages/one.js': `import { getLiveEntry } from 'astro:content';
      export const prerender = false;
      export const GET = async () => Response.json((await getLiveEntry('liveDetailed', '1')).entry.data);`,
    'src/pages/live.js': `import { getLiveCollection } from 'astro:content';
      export const prerender = false;
      export const GET = async ({ url }) => Response.json(await getLiveCollection('live', JSON.parse(url.searchParams.get('filter'))));`,
    'src/pages/live/[id].astro': `---
import { getLiveEntry, render } from 'astro:content';
import { isNotFound } from 'loadstar/core/live';
export const prerender = false;
const { entry, error } = await getLiveEntry('live', Astro.params.id);
if (!entry) return new Response(null, { status: isNotFound(error) ? 404 : 503 });
const { Content, headings } = await render(entry);
---
<nav>{headings.map((heading) => heading.depth)}</nav><Content />`,
    'src/types.ts': `import { type CollectionEntry, getEntry, getLiveCollection, getLiveEntry } from 'astro:content';
      type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
      type Post = { title: string; tags: string[]; day: Date; text: string; year: number };
      const live = (await getLiveEntry('live', '1')).entry!.data;
      const one = (await getLiveEntry('liveDetailed', '1')).entry!.data;
      export const checks: [
        Same<CollectionEntry<'detailed'>['data'], { title: string; sourceIndex: number }>,
        Same<typeof one.sourceIndex, number>,
        Same<CollectionEntry<'posts'>['data'], { [K in keyof (Post & { sourceIndex: number })]: (Post & { sourceIndex: number })[K] }>,
        Same<CollectionEntry<'plain'>['data']['anything'], unknown>,
        Same<CollectionEntry<'plain'>['data']['sourceIndex'], number>,
        Same<CollectionEntry<'mapped'>['data'], { size: number; sourceIndex: number }>,
        Same<typeof live.year, number>,
        Same<typeof live.sourceIndex, number | undefined>,
      ] = [true, true, true, true, true, true, true, true];
      export const title = async (entry: CollectionEntry<'linked'>): Promise<string> => (await getEntry(entry.data.id)).data.title;
      await getLiveCollection('live', { where: { tags: 'a', year: 2024 }, sort: '-day' });
      // @ts-expect-error
      await getLiveCollection('live', { where: { year: '2024' } });
      // @ts-expect-error
      await getLiveCollection('live', { sort: 'nothing' });`,
  });
  await site.build();
  await site.typecheck();
  const server = await site.serve({ API_TOKEN: 'set-only-on-the-server' });
  const status = async (path) => (await fetch(server.url + path)).status;

  const { entries, cacheHint } = await server.json('/live');
  expect(Object.fromEntries(entries.map(({ id, data }) => [id, data]))).toEqual(await server.json('/posts.json'));
  expect([entries[0].data.text, cacheHint.tags]).toEqual(['“Hi” – there', ['live', 'live:1', 'live:2', 'live:3']]);
  expect((await server.json('/live?filter={"where":{"tags":"a"},"sort":"-day"}')).entries.map(({ id }) => id)).toEqual([
    '2',
    '1',
  ]);

  const one = { title: 'One', sourceIndex: 1 };
  expect([(await server.json('/detailed.json'))[1], await server.json('/one')]).toEqual([one, one]);

  upstream.take();
  expect(await server.text('/live/1')).toContain('<nav>2</nav><h2 id="hi--there">');
  expect(upstream.take().map((request) => [request.url, request.headers.authorization])).toEqual([
    ['/posts/1', 'set-only-on-the-server'],
  ]);
  expect(await status('/live/9')).toBe(404);
  api.fault = () => 503;
  expect([await status('/live/1'), await status('/live/2')]).toEqual([200, 503]);
});
