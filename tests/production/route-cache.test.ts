import { expect, test } from 'vitest';
import { liveConfig } from '../support/live-site.ts';
import { servePosts } from '../support/serve.ts';
import { astroConfig, nodeAdapter } from '../support/site.ts';
import { testSite } from '../support/test-site.ts';

test("Astro's route cache drops just the pages that have an invalidated tag", async () => {
  const ids = ['a', 'é, b'];
  const { api, server: upstream, url } = await servePosts([], 600);
  const edit = (title) => {
    api.items = [...ids, ...Array(598).keys()].map((id) => ({ id, title }));
  };
  const site = testSite({
    'astro.config.mjs': astroConfig(
      `${nodeAdapter[0]}, cache: { provider: memoryCache() }`,
      `${nodeAdapter[1]} import { memoryCache } from 'astro/config';`,
    ),
    ...liveConfig(
      { posts: `liveJsonLoader({ url: '${url}', entryUrl: '${url}/{id}' })` },
      "import { liveJsonLoader } from 'loadstar/json/live';",
    ),
    'src/pages/index.astro': `---
import { getLiveCollection } from 'astro:content';
export const prerender = false;
const { entries, cacheHint } = await getLiveCollection('posts', { limit: 2 });
Astro.cache.set({ ...cacheHint, maxAge: 3600 });
---
<h1>{entries[0].data.title}</h1>`,
    'src/pages/long.astro': `---
import { getLiveCollection } from 'astro:content';
export const prerender = false;
const { entries, cacheHint } = await getLiveCollection('posts');
Astro.cache.set({ ...cacheHint, maxAge: 3600 });
---
<h1>{cacheHint.tags.join(' ')} {entries[0].data.title}</h1>`,
    'src/pages/post.astro': `---
import { getLiveEntry } from 'astro:content';
export const prerender = false;
const { entry } = await getLiveEntry('posts', Astro.url.searchParams.get('id'));
Astro.cache.set(entry);
Astro.cache.set({ maxAge: 3600 });
---
<h1>{entry.data.title}</h1>`,
    'src/pages/changed.js': `export const prerender = false;
      export async function POST({ cache, request }) {
        const { id } = await request.json();
        await cache.invalidate({ tags: id ? ['posts:' + encodeURIComponent(id), 'posts::any'] : ['posts'] });
        return new Response(null, { status: 204 });
      }`,
  });
  await site.build();
  const server = await site.serve();
  const paths = ['/', ...ids.map((id) => `/post?id=${encodeURIComponent(id)}`)];
  const titles = () => Promise.all(paths.map(async (path) => /<h1>(.*)<\/h1>/.exec(await server.text(path))?.[1]));
  const changed = (body) =>
    fetch(`${server.url}/changed`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });

  edit('Old');
  expect(await titles()).toEqual(['Old', 'Old', 'Old']);
  expect(await server.text('/long')).toContain('<h1>posts posts::any Old');
  edit('New');
  upstream.take();
  expect([await titles(), upstream.take()]).toEqual([['Old', 'Old', 'Old'], []]);
  await changed({ id: 'é, b' });
  expect(await titles()).toEqual(['New', 'Old', 'New']);
  expect(await server.text('/long')).toContain('<h1>posts posts::any New');
  edit('Newest');
  await changed({});
  expect(await titles()).toEqual(['Newest', 'Newest', 'Newest']);
});

test('with the integration, a preview is kept out of every cache, and other pages are not', async () => {
  const site = testSite({
    'astro.config.mjs': astroConfig(
      `${nodeAdapter[0]}, cache: { provider: memoryCache() }, integrations: [loadstar()]`,
      `${nodeAdapter[1]} import { memoryCache } from 'astro/config'; import loadstar from 'loadstar';`,
    ),
    ...liveConfig(
      { posts: "liveDocumentsLoader({ base: 'posts', drafts: 'preview' })" },
      "import { liveDocumentsLoader } from 'loadstar/documents/live';",
    ),
    'posts/open.md': 'Text',
    'posts/secret.md': '---\ndraft: true\n---\nText',
    'src/pages/index.astro': `---
import { getLiveCollection } from 'astro:content';
export const prerender = false;
const { entries } = await getLiveCollection('posts', { preview: Astro.request.headers.has('x-editor') });
Astro.cache.set({ maxAge: 3600 });
Astro.response.headers.set('cache-control', 'public, max-age=60');
---
<h1>{entries.map(({ id }) => id).join()}</h1>`,
  });
  await site.build();
  const server = await site.serve();
  async function ask(headers = {}, path = '/') {
    const response = await fetch(server.url + path, { headers });
    const [, ids] = /<h1>(.*)<\/h1>/.exec(await response.text());
    return [ids, response.headers.get('cache-control'), response.headers.get('x-astro-cache')];
  }

  expect(await ask({ 'x-editor': '1' })).toMatchObject({ 0: 'open,secret', 1: 'private, no-store' });
  expect(await ask()).toEqual(['open', 'public, max-age=60', 'MISS']);
  expect(await ask()).toEqual(['open', 'public, max-age=60', 'HIT']);
  const [, atTheSameTime] = await Promise.all([ask({ 'x-editor': '1' }, '/?a'), ask({}, '/?b')]);
  expect(atTheSameTime).toEqual(['open', 'public, max-age=60', 'MISS']);
});
