// The loaders and options that the manual of 0.2.0 added.
import assert from 'node:assert/strict';
import { z } from 'astro/zod';
import loadstar from 'loadstar';
import { asciidoc } from 'loadstar/asciidoc';
import { date } from 'loadstar/core';
import { documentsLoader } from 'loadstar/documents';
import { githubTree } from 'loadstar/github';
import { i18nPaths } from 'loadstar/i18n';
import { jsonLoader } from 'loadstar/json';
import { liveJsonLoader } from 'loadstar/json/live';
import { starlightLoader } from 'loadstar/starlight';
import { tableLoader } from 'loadstar/table';
import { liveTableLoader } from 'loadstar/table/live';
import { type DataOf, typeOf } from '../type-of.ts';

/** Nothing connects to it, since `fetch` answers. */
const origin = 'http://127.0.0.1:9';
const replies: Record<string, string> = {
  '/prices.csv': 'sku;Preis (EUR);since;notes\ntea;1.234,50;2.1.2024;*Green*\n',
  '/posts': '[{ "id": "a", "updated_at": 1 }]',
  '/posts/a': '{ "data": { "body": "<youtube-embed id=\\"x\\" onclick=\\"run()\\"></youtube-embed>" } }',
};
const fetch = async (url: string) => new Response(replies[new URL(url).pathname]);

const table = {
  id: 'sku',
  format: 'csv',
  delimiter: ';',
  headerRow: 1,
  charset: 'utf-8',
  locale: 'de',
  columns: { 'Preis (EUR)': 'price' },
  content: { markdown: 'notes' },
  schema: z.object({ price: z.number(), since: date() }),
} as const;
const products = tableLoader({ ...table, file: 'src/data/products.csv', descriptors: { kind: 'products' } });
typeOf({} as DataOf<typeof products>).is<{ price: number; since: Date; sourceIndex: number }>(true);
tableLoader({ file: 'events.xlsx', from: githubTree({ repo: 'acme/data' }), sheet: 2, id: ['year', 'event'] });
tableLoader({ file: 'people.json', items: 'people', id: (_record, index) => index });
tableLoader({ file: 'people.txt', parser: (text) => JSON.parse(text) });
liveTableLoader({ file: 'people.yaml', root: new URL('.', import.meta.url) });

const prices = liveTableLoader({ ...table, url: `${origin}/prices.csv`, fetch });
const tea = await prices.loadEntry({ collection: 'prices', filter: { id: 'tea' } });
assert(tea && 'data' in tea);
assert.deepEqual(tea.data, { price: 1234.5, since: new Date('2024-01-02'), sourceIndex: 0 });
assert.equal(tea.rendered?.html.trim(), '<p><em>Green</em></p>');

const posts = liveJsonLoader({
  url: `${origin}/posts`,
  fetch,
  detail: { url: '/posts/{id}', item: 'data', version: 'updated_at' },
  origins: ['https://cdn.example.com'],
  content: { html: async (item) => String(item.body) },
  sanitize: { tags: { 'youtube-embed': ['id'] }, frames: ['https://www.youtube.com'] },
});
const post = await posts.loadEntry({ collection: 'posts', filter: { id: 'a' } });
assert(post && 'data' in post);
assert.equal(post.rendered?.html, '<youtube-embed id="x"></youtube-embed>');

const covers = jsonLoader({
  url: `${origin}/posts`,
  downloadImages: ['https://*.cdn.example.com'],
  schema: ({ image }) => z.object({ cover: image() }),
});
typeOf({} as DataOf<typeof covers>['cover']['width']).is<number>(true);

const anchors = { onBrokenAnchor: 'fail', layoutAnchors: ['comments', /^tab-/] } as const;
documentsLoader({ base: 'src/content/blog', route: '/blog/[id]/', deferRender: true, gitDates: true, ...anchors });
assert.deepEqual(await i18nPaths([], { incremental: true }), []);

starlightLoader({
  ...anchors,
  formats: [asciidoc()],
  generateId: ({ entry }) => entry,
  mount: {
    sdk: { from: githubTree({ repo: 'acme/sdk', downloadImages: true }), base: 'docs', allowMdx: true },
    handbook: { base: '../handbook', pattern: ['**/*.md'], editUrl: false, charset: 'utf-8' },
  },
});
assert.equal(loadstar({ include: ['src/content'], localizeFallbackLinks: true }).name, 'loadstar');
