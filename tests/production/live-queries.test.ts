import { expect, test } from 'vitest';
import { products, shopApi } from '../servers/shop-api.ts';
import { liveConfig } from '../support/live-site.ts';
import { serve } from '../support/serve.ts';
import { astroConfig, nodeAdapter } from '../support/site.ts';
import { testSite } from '../support/test-site.ts';

const types = `import { getLiveCollection, getLiveEntry } from 'astro:content';
import { queryLive } from 'loadstar/query';

const { entries, total, error, cacheHint } = await queryLive('products', {
  where: { price: { gte: 10, lt: 50 }, 'category.slug': { in: ['tea', 'cups'] }, tags: 'sale', or: [{ id: '1' }] },
  search: 'green tea',
  sort: ['-rating', 'category.slug'],
  limit: 20,
  offset: 40,
});
export const read: [number | undefined, number | undefined, Error | undefined, string[] | undefined] = [
  entries?.[0]?.data.price, total, error, cacheHint?.tags,
];
await getLiveCollection('products', { where: { name: { startsWith: 'a' } }, search: null });
await queryLive('untyped', { where: { 'any.path': { gt: 1 }, or: [{ a: 1 }] }, sort: '-any' });
await getLiveEntry('posts', { id: 'a', preview: true });
${[
  "queryLive('prodcts')",
  "queryLive('products', { where: { prise: 1 } })",
  "queryLive('products', { where: { price: { gte: '1' } } })",
  "queryLive('products', { where: { 'category.slug': 5 } })",
  "getLiveCollection('products', { sort: ['name', 'tags'] })",
  'entries?.[0]?.data.prise',
]
  .map((line) => `// @ts-expect-error\n${line};`)
  .join('\n')}`;

test('queryLive gives entries, a total and previews in a built server, and has exact types', async () => {
  const upstream = await serve(shopApi(products(200)).handler);
  const url = `${upstream.url}/products`;
  const site = testSite({
    'astro.config.mjs': astroConfig(...nodeAdapter),
    ...liveConfig(
      {
        products: `liveJsonLoader({ url: '${url}', params: { search: 'q', limit: 'per_page', offset: 'skip' },
          schema: z.object({ name: z.string(), price: z.number(), rating: z.number(), tags: z.array(z.string()),
            category: z.object({ slug: z.string() }) }) })`,
        untyped: `liveJsonLoader({ url: '${url}' })`,
        posts: "liveDocumentsLoader({ base: 'posts', route: '/[id]/', drafts: 'preview' })",
      },
      `import { z } from 'astro/zod';
      import { liveDocumentsLoader } from 'loadstar/documents/live';
      import { liveJsonLoader } from 'loadstar/json/live';`,
    ),
    'posts/1.md': '---\ntitle: Brewing\n---\nSee [the next](./10.md).',
    'posts/10.md': '---\ntitle: Secret\ndraft: true\n---\nOn brewing.',
    'posts/2.md': '---\ntitle: Cups\n---\nFor after the brewing.',
    'src/types.ts': types,
    'src/pages/ask.js': `import { queryLive } from 'loadstar/query';
      export const prerender = false;
      export async function GET({ url }) {
        const { entries, total, error, cacheHint } = await queryLive(...JSON.parse(url.searchParams.get('call')));
        return Response.json(error?.code ?? [entries.map(({ id }) => id).join(' '), total, cacheHint?.tags.length ?? 0]);
      }`,
  });
  await site.build();
  const server = await site.serve();
  const ask = async (...call) => JSON.parse(await server.text(`/ask?call=${encodeURIComponent(JSON.stringify(call))}`));

  expect(await ask('products', { search: 'green', limit: 2, offset: 2 })).toEqual(['23 34', 19, 3]);
  expect(upstream.requests).toHaveLength(1);
  expect(await ask('products', { where: { price: '9' } })).toBe('INVALID_FILTER');
  expect(await ask('posts', { sort: 'slug', preview: true })).toEqual(['1 2 10', 3, 0]);
  expect(await ask('posts', { search: 'brew' })).toEqual(['1 2', 2, 3]);
  expect(await site.typecheck()).toBe('');
});
