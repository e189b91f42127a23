import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { releases, TOKEN } from '../servers/github/model.ts';
import { githubApi } from '../servers/github/server.ts';
import { listen } from '../servers/listen.ts';
import { posts, postsApi } from '../servers/posts-api.ts';
import { htmlPage, webSite } from '../servers/web-site.ts';
import { answerOf, liveConfig, liveRoutes } from '../support/live-site.ts';
import { workerdSite } from '../support/workerd.ts';

const api = postsApi([], 25);
const course = (name) => htmlPage(`<h1>${name}</h1><main><p>About ${name}</p><script>x()</script></main>`);
const pages = {
  '/robots.txt': 'User-agent: *\nDisallow: /courses/private/',
  '/': htmlPage('<li><a href="/courses/a/">A</a><li><a href="/courses/b/">B</a>'),
  '/courses/a/': course('Algebra'),
  '/courses/b/': course('Botany'),
  '/courses/private/': course('Private'),
};
// A login that sets a cookie and redirects, in raw UTF-8, to a list that soon asks for an hour's wait.
function guarded({ url, headers }, response) {
  const location = Buffer.from('/café').toString('latin1');
  if (url === '/') return response.writeHead(302, { location, 'set-cookie': ['a=1', 'b=2'] }).end();
  if (strict.requests.length > 2) return response.writeHead(429, { 'retry-after': 3600 }).end();
  response.end(JSON.stringify([{ id: 1, url, cookie: headers.cookie }]));
}
let [json, web, github, strict, site, origin, gate] = [];
const gated = (handler) => async (request, response) => {
  await gate;
  await handler(request, response);
};
const get = (path) => answerOf(origin + path);

beforeAll(async () => {
  json = await listen(gated(api.handler));
  web = await listen(gated(webSite(pages, 200)));
  strict = await listen(guarded);
  github = await listen(githubApi([{ name: 'acme/tool', releases: releases(3) }]).handler);
  const list = `url: '${json.url}/posts', entryUrl: '${json.url}/posts/{id}', retries: 0`;
  const courses = `liveHtmlLoader({ url: '${web.url}/', entryUrl: '${web.url}/courses/{id}/', items: 'li',
    fields: { link: 'a@href' }, detail: { url: 'a@href', fields: { title: 'h1' }, content: 'main' } })`;
  const repos = `baseUrl: '${github.url}/api/v3', repos: ['acme/tool'], entryReturnType: 'byRelease'`;
  site = workerdSite({
    ...liveConfig(
      {
        posts: `liveJsonLoader({ ${list}, content: { markdown: (post) => '## ' + post.title } })`,
        stale: `liveJsonLoader({ ${list}, staleWhileRevalidate: 600 })`,
        single: `liveJsonLoader({ ${list}, concurrency: 1 })`,
        hasty: `liveJsonLoader({ ${list}, timeout: 300 })`,
        strict: `liveJsonLoader({ url: '${strict.url}/' })`,
        courses: courses.replace('items:', 'unlisted: true, items:'),
        unvisited: courses,
        rest: `liveGithubReleasesLoader({ ${repos} })`,
        graphql: `liveGithubReleasesLoader({ ${repos}, githubToken: '${TOKEN}' })`,
      },
      `import { liveGithubReleasesLoader } from 'loadstar/github/live';
      import { liveHtmlLoader } from 'loadstar/html/live';
      import { liveJsonLoader } from 'loadstar/json/live';`,
    ),
    ...liveRoutes,
    'src/pages/search.js': `import { queryLive } from 'loadstar/query';
      export const prerender = false;
      export async function GET({ url }) {
        const { entries, total } = await queryLive('posts', { search: url.searchParams.get('q'), limit: 1, sort: '-id' });
        return Response.json([entries[0].rendered.html, total]);
      }`,
    'src/pages/runtime.js':
      'export const prerender = false; export const GET = () => Response.json(navigator.userAgent);',
    'src/pages/impatient/[name]/[...id].js': `import { getLiveEntry } from 'astro:content';
      export const prerender = false;
      export const GET = async ({ params }) => Response.json(await Promise.race([
        getLiveEntry(params.name, params.id),
        new Promise((resolve) => setTimeout(resolve, 50, 'gave up')),
      ]));`,
  });
  await site.build();
  origin = await site.serve();
});

afterAll(() => Promise.all([site?.remove(), ...[json, web, github, strict].map((server) => server?.close())]));

beforeEach(() => {
  Object.assign(api, { items: posts(40), latency: 0, fault: () => undefined });
  json.take();
});

test('the JSON loader pages, renders Markdown, and tells a missing entry from an outage', async () => {
  expect(await get('/runtime')).toBe('Cloudflare-Workers');
  expect(await get('/live/posts')).toHaveLength(40);
  expect((await get('/live/posts/2')).rendered.html).toBe('<h2 id="post-2">Post 2</h2>');
  expect(await get('/live/posts/99')).toBe(404);
  api.fault = () => 'reset';
  expect([(await get('/live/posts/2')).data.title, await get('/live/posts/3')]).toEqual(['Post 2', 503]);
  api.fault = () => 'hang';
  expect(await get('/live/hasty/3')).toBe(503);
});

test('the HTML loader follows links, sanitises, and obeys robots.txt, for visitors who come at once', async () => {
  const [all, one, forbidden] = await Promise.all(
    ['', '/courses/b', '/courses/private'].map((id) => get(`/live/courses${id}`)),
  );
  expect(all.map(({ data }) => data.title)).toEqual(['Algebra', 'Botany']);
  expect([one.rendered.html, forbidden]).toEqual(['<p>About Botany</p>', 503]);
  expect(
    web
      .take()
      .filter(({ url }) => /robots|private/.test(url))
      .map(({ url }) => url),
  ).toEqual(['/robots.txt']);
});

test.each(['rest', 'graphql'])('the GitHub loader reads releases over %s', async (name) => {
  const entries = await get(`/live/${name}`);
  expect(entries.map(({ data }) => data.tagName)).toEqual(['v1.2.0', 'v1.1.0', 'v1.0.0']);
  expect(github.take().some(({ url }) => url.endsWith('/graphql'))).toBe(name === 'graphql');
  expect((await get(`/live/${name}/acme/tool/v1.1.0`)).rendered.html).toBe('<p>Notes 1</p>');
});

test('cookies and raw UTF-8 are followed, and a host that says wait is left alone by later visitors', async () => {
  for (const _ of posts(5))
    expect((await get('/live/strict/1')).data).toMatchObject({ url: '/caf%C3%A9', cookie: 'a=1; b=2' });
  expect(strict.requests.map(({ status }) => status)).toEqual([302, 200, 302, 429]);
});

test('visitors who ask for one entry at once share one request', async () => {
  api.latency = 2000;
  const answers = await Promise.all(posts(10).map(() => get('/live/posts/7')));
  expect(answers.map((entry) => entry.id ?? entry)).toEqual(Array(10).fill('7'));
  expect(json.requests).toHaveLength(1);
});

test('more visitors than `concurrency` each get their own entry', async () => {
  api.latency = 100;
  const answers = await Promise.all(posts(40).map(({ id }) => get(`/live/posts/${id}`)));
  expect(answers.map((entry) => entry.data ?? entry)).toEqual(posts(40));
});

test('a refresh in the background outlives the response, each time', async () => {
  api.latency = 200;
  for (const title of ['First', 'Second', 'Third']) {
    api.items = [{ id: 1, title }];
    await expect.poll(async () => (await get('/live/stale/1')).data?.title, { timeout: 100_000 }).toBe(title);
  }
});

test.each([
  ['single', '1', '2'],
  ['unvisited', 'courses/a', 'courses/b'],
])('a page that stops waiting for %s holds up no later visitor', async (name, id, other) => {
  const { promise, resolve } = Promise.withResolvers();
  gate = promise;
  expect(await get(`/impatient/${name}/${id}`).finally(resolve)).toBe('gave up');
  expect([(await get(`/live/${name}/${id}`)).id, (await get(`/live/${name}/${other}`)).id]).toEqual([id, other]);
});

test('searches, and renders what it finds for several requests at once', async () => {
  api.items = posts(30);
  const answers = await Promise.all([1, 2, 3].map(() => get('/search?q=POST+2')));
  expect(answers).toEqual(Array(3).fill(['<h2 id="post-29">Post 29</h2>', 11]));
});
