import { expect, test } from 'vitest';
import { cliProject } from '../support/cli-project.ts';
import { serve, serveJson } from '../support/serve.ts';
import { dump } from '../support/site.ts';
import { testSite } from '../support/test-site.ts';

const [TOKEN, KEY] = ['token-4f9a1c77e2', 'key+8b3d/90aa41'];

const ITEMS = Array.from({ length: 45 }, (_, index) => ({
  slug: `post-${index}`,
  status: 'published',
  published_at: '2024-01-02T03:04:05Z',
  tags: index ? ['a'] : [],
  author: { name: 'A', born: index === 30 ? null : '1990-05-06' },
  "it's `${odd}`\n": index % 2 ? 1 : 'one',
  votes: { [index]: true },
  ...(index === 44 && { cover: 'a.png' }),
}));

const FILES = {
  '/stock':
    'SKU;In stock;Price;Since;Zip;Size;Note\nA1;yes;1.234,50 €;03.04.2026;01234;F;\nB2;no;1 200;13.04.2026;98765;F;Two\n',
  '/people.yaml': '- { name: Ada, age: 36, joined: 2024-01-02 }\n- { name: Bo, joined: 2024-02-03 }\n',
  '/news.xml':
    '<rss version="2.0"><channel><title>News</title><item><guid>1</guid><title>One</title></item></channel></rss>',
};

function serveAll() {
  return serve((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
    if (FILES[pathname]) return response.setHeader('content-type', 'text/plain; charset=utf-8').end(FILES[pathname]);
    if (request.headers.authorization !== `Bearer ${TOKEN}` || searchParams.get('api_key') !== KEY) {
      return response.writeHead(401).end(`Wrong: ${request.headers.authorization} ${searchParams.get('api_key')}`);
    }
    const start = Number(searchParams.get('offset'));
    response.end(JSON.stringify({ result: { posts: ITEMS.slice(start, start + 20), total: 45 } }));
  });
}

const probe = (...args) => cliProject({}).loadstar('probe', ...args);
const postsAt = ({ url }) => `${url}/v2/posts?api_key=${encodeURIComponent(KEY)}&lang=en`;

test('what it prints for JSON, tables and a feed builds and type-checks in a site', async () => {
  const server = await serveAll();
  const printed = {
    posts: (await probe(postsAt(server), '-H', `Authorization: Bearer ${TOKEN}`, '-H', 'Api-Version: 2')).log,
    stock: (await probe(`${server.url}/stock`)).log,
    people: (await probe(`${server.url}/people.yaml`)).log,
    news: (await probe(`${server.url}/news.xml`)).log,
  };
  const note = "Set API_TOKEN, API_KEY in the site's .env file.\n";
  expect(printed.posts).toContain(note);
  printed.posts = printed.posts.replace(note, '');
  expect(printed.posts.replace(server.url, 'URL')).toMatchInlineSnapshot(`
    "import { defineCollection } from 'astro:content';
    import { z } from 'astro/zod';
    import { date } from 'loadstar/core';
    import { jsonLoader } from 'loadstar/json';

    export const collections = {
      posts: defineCollection({
        loader: jsonLoader({
          url: \`URL/v2/posts?api_key=\${encodeURIComponent(import.meta.env.API_KEY)}&lang=en\`,
          headers: {
            Authorization: \`Bearer \${import.meta.env.API_TOKEN}\`,
            'Api-Version': '2',
          },
          items: 'result.posts',
          id: 'slug',
          paginate: { type: 'offset', param: 'offset' },
          schema: z.object({
            slug: z.string(),
            status: z.string(),
            published_at: date(),
            tags: z.array(z.string()),
            author: z.object({
              name: z.string(),
              born: date().nullable(),
            }),
            'it\\'s \`\${odd}\`\\u{a}': z.union([z.string(), z.number()]),
            votes: z.record(z.string(), z.boolean()),
            cover: z.string().optional(),
          }),
        }),
      }),
    };
    "
  `);
  expect(printed.stock.replace(server.url, 'URL')).toMatchInlineSnapshot(`
    "import { defineCollection } from 'astro:content';
    import { z } from 'astro/zod';
    import { date } from 'loadstar/core';
    import { tableLoader } from 'loadstar/table';

    export const collections = {
      stock: defineCollection({
        loader: tableLoader({
          url: 'URL/stock',
          format: 'csv',
          id: 'SKU',
          schema: z.object({
            sku: z.string(),
            inStock: z.boolean(),
            price: z.number(),
            since: date(),
            zip: z.string(),
            size: z.string(),
            note: z.string().optional(),
          }),
        }),
      }),
    };
    "
  `);

  const names = Object.keys(printed);
  const site = testSite({
    ...Object.fromEntries(names.map((name) => [`src/${name}.ts`, printed[name]])),
    ...Object.assign({}, ...names.map(dump)),
    '.env': `API_TOKEN=${TOKEN}\nAPI_KEY=${KEY}`,
    'src/content.config.ts': `${names.map((name) => `import { collections as ${name} } from './${name}';`).join('\n')}
      export const collections = { ${names.map((name) => `...${name}`)} };`,
    'src/check.ts': `import { getCollection } from 'astro:content';
      const [post] = await getCollection('posts');
      export const when: Date = post.data.published_at;
      // @ts-expect-error One author has none.
      export const born: Date = post.data.author.born;
      export const price: number = (await getCollection('stock'))[0].data.price;
      export const title: string = (await getCollection('news'))[0].data.title;`,
  });
  expect(await site.build()).not.toContain('[WARN]');
  expect(names.map((name) => Object.keys(site.json(name)).length)).toEqual([45, 2, 2, 1]);
  expect(site.json('stock').A1).toMatchObject({
    inStock: true,
    price: 1234.5,
    zip: '01234',
    since: '2026-04-03T00:00:00.000Z',
  });
  expect(await site.typecheck()).toBe('');
});

test.each([
  ['a refusal that quotes them', (server) => [postsAt(server), '-H', `Authorization: Token ${TOKEN}`], '401'],
  ['a header with no name', (server) => [postsAt(server), '-H', `Bearer ${TOKEN}`], '"Name: value"'],
  ['a header with no quotes', (server) => [postsAt(server), '-H', 'Authorization:', 'Bearer', TOKEN], 'in quotes'],
  ['a URL with no scheme', () => [`posts?api_key=${KEY}`], 'must start with'],
  ['a password in the URL', ({ url }) => [url.replace('//', `//me:${TOKEN}@`)], 'Authorization header'],
])('prints no credential for %s', async (_, args, message) => {
  const { code, log } = await probe(...args(await serveAll()));
  expect([code > 0, log]).toEqual([true, expect.stringContaining(message)]);
  expect(log).not.toMatch(/4f9a1c77e2|90aa41/);
});

test('stops at its bound, chooses an id, and takes the list that --items names', async () => {
  const server = await serveJson((url) => {
    const page = Number(url.searchParams.get('page') ?? 1);
    return { goods: [{ name: `N${page}`, sku: page }], tags: [{ id: 1 }], next: `?page=${page + 1}` };
  });
  expect((await probe(server.url)).log).toContain("items: 'goods' or items: 'tags'");
  server.take();
  const { log } = await probe(server.url, '--items', 'goods');
  expect([log, server.requests.length]).toEqual([expect.stringContaining("id: 'sku'"), 51]);
  expect(log).toContain('the first 50 items');
});
