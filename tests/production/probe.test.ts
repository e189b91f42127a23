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
  ...(index === 44 && { cover: 'a.png', constructor: 'Lotus' }),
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
            constructor: z.preprocess((value) => (typeof value === 'function' ? undefined : value), z.string().optional()),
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

const DRAWN = 'Zq8vK2mXw91LpT4rB7nYc3Hd';

test.each([
  [`/v1/${DRAWN}/posts`, `/v1/\${import.meta.env.API_PATH}/posts\``],
  [`/bot12:${DRAWN}.json?a=1`, `/\${import.meta.env.API_PATH}.json?a=1\``],
  [`/posts?${DRAWN}`, `/posts?\${import.meta.env.API_QUERY}\``],
  [`/posts?src=%2F%3Ftoken%3D${DRAWN}`, `?src=\${encodeURIComponent(import.meta.env.API_SRC)}\``],
  ['/posts?pw=open', `?pw=\${encodeURIComponent(import.meta.env.API_PW)}\``],
  ['/annual-report-2024-final-version/posts', "/annual-report-2024-final-version/posts'"],
  [`/gone/${DRAWN}`, '/gone/*** answered 404'],
])('prints %s with no credential', async (path, printed) => {
  const { url } = await serveJson(({ pathname }, _, response) =>
    pathname.startsWith('/gone') ? response.writeHead(404).end(pathname) : [{ id: 1 }],
  );
  const { log } = await probe(url + path);
  expect(log).toContain(printed);
  expect(log).not.toContain(DRAWN);
});

test.each([
  ['/posts', JSON.stringify([{ id: 1, [DRAWN]: 1, readers: { [DRAWN]: true } }])],
  ['/posts.csv', `${DRAWN},name\n1,A\n`],
])('leaves a field that is named after a credential out of the schema of %s', async (path, body) => {
  const { url } = await serve((_, response) => response.end(body));
  const { code, log } = await probe(url + path, '-H', `X-Shop: ${DRAWN}`);
  expect(code).toBe(0);
  expect(log).not.toMatch(/\*\*\*|91LpT4/i);
});

test('takes a feed whose ids repeat the random part of its URL', async () => {
  const { url } = await serve((_, response) => response.end(FILES['/news.xml'].replace('>1<', `>${DRAWN}-1<`)));
  const { code, log } = await probe(`${url}/feeds/${DRAWN}`);
  expect([code, log]).toEqual([0, expect.stringContaining('feedLoader({')]);
  expect(log).not.toContain(DRAWN);
});

test('passes over an `id` that several items share, and says nothing of a bound that has cut nothing', async () => {
  const { url } = await serveJson(Array.from({ length: 5001 }, (_, sku) => ({ id: 1, sku })));
  const { log } = await probe(url);
  expect(log).toContain("id: 'sku'");
  expect(log).not.toContain('the first');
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
