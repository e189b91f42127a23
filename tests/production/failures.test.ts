import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { posts } from '../servers/posts-api.ts';
import { allText, filesIn } from '../support/files.ts';
import { PATIENCE_MS } from '../support/process.ts';
import { serveJson, servePosts } from '../support/serve.ts';
import { dump } from '../support/site.ts';
import { testSite } from '../support/test-site.ts';

// The options come from the environment, because Astro empties its store when this file changes.
const files = {
  ...dump('posts'),
  'src/content.config.ts': `import { defineCollection } from 'astro:content';
    import { z } from 'astro/zod';
    import { jsonLoader } from 'loadstar/json';
    const schema = z.object({ title: z.string() });
    export const collections = { posts: defineCollection({ loader: jsonLoader({ schema, retries: 1, ...JSON.parse(process.env.OPTIONS) }) }) };`,
};

const env = (options) => ({ OPTIONS: JSON.stringify(options) });
const titles = (site) => Object.values(site.json('posts')).map(({ title }) => title);
const failed = (text) => ({ ok: false, code: 1, log: expect.stringContaining(text) });

test('an outage fails a cold build, and gives a warm one the last complete list', async () => {
  const { api, server, url } = await servePosts(posts(3));
  const site = testSite(files);
  const options = { url: `${url}?api_key=Zq9-query-secret`, headers: { authorization: 'Bearer Zq9-header-secret' } };
  api.fault = () => 503;
  const cold = await site.tryBuild(env(options));
  expect(cold).toEqual(failed('/posts?api_key=*** answered 503'));

  api.fault = () => undefined;
  expect(await site.build(env(options))).toMatch(/posts: 3 entries \(3 new, 0 changed, 0 removed\) in \d/);
  server.take();
  expect(await site.build(env(options))).toContain('(0 new, 0 changed, 0 removed)');
  expect(server.take().map(({ status }) => status)).toEqual([304, 304]);

  api.items = [{ id: 0, title: 'New' }, ...api.items];
  api.fault = (address) => address.searchParams.has('page') && 'cut';
  const log = await site.build(env(options));
  expect(log).toMatch(/Using the last complete result, which is \d+ (second|minute)s? old/);
  expect(titles(site)).toEqual(['Post 1', 'Post 2', 'Post 3']);
  expect(cold.log + log + allText(site.root)).not.toMatch(/(query|header)-secret/);
  expect(await site.tryBuild(env({ ...options, onError: 'fail' }))).toEqual(failed('could not be read'));
});

test('a refusal, a login page, a wrong option and invalid entries each fail a warm build', async () => {
  const { api, url } = await servePosts(posts(3));
  const site = testSite(files);
  await site.build(env({ url }));
  expect(await site.tryBuild(env({ url, itmes: 'data' }))).toEqual(
    failed('unknown option "itmes" (did you mean "items"?)'),
  );
  api.fault = () => 401;
  expect(await site.tryBuild(env({ url }))).toEqual(failed('Check the credentials'));
  api.fault = () => 'html';
  expect(await site.tryBuild(env({ url }))).toEqual(failed('is HTML or XML, not JSON, titled "Sign in"'));

  api.fault = () => undefined;
  api.items = [{ id: 1, title: 'One' }, { id: 2 }, { id: 1, title: 'Again' }];
  const { ok, log } = await site.tryBuild(env({ url }));
  expect(ok).toBe(false);
  expect(log).toMatch(
    /2 of 3 entries in posts are invalid[\s\S]*item 2 "2" +title +is required[\s\S]*page=2\s+item 1 "1" +id +is already the id of/,
  );
});

test('one URL of several may be down or gone, and a corrupt cache or an emptied source loses nothing', async () => {
  const first = await servePosts([{ id: 1, title: 'A' }]);
  const second = await servePosts([{ id: 2, title: 'B' }]);
  const options = env({ url: [first.url, second.url], onMissing: 'warn' });
  const site = testSite(files);
  await site.build(options);

  first.api.items = [{ id: 1, title: 'A, edited' }];
  second.api.fault = () => 500;
  expect(await site.build(options)).toContain(`${second.url} answered 500`);
  expect(titles(site)).toEqual(['A, edited', 'B']);

  second.api.fault = () => 410;
  for (const path of filesIn(join(site.root, 'cache/loadstar'))) writeFileSync(path, '{"half');
  expect(await site.build(options)).toContain('It is left out');
  expect(titles(site)).toEqual(['A, edited']);

  first.api.items = [];
  expect(await site.build(options)).toContain('The collection has become empty');
  expect(titles(site)).toEqual([]);
});

test('the dev server outlives invalid entries, and `poll` picks up the repair', async () => {
  let items = [{ id: 1 }];
  const api = await serveJson(() => items);
  const site = testSite(files);
  const dev = await site.dev(env({ url: api.url, poll: 0.2 }));
  expect(dev.log()).toContain('1 of 1 entry in posts is invalid');
  items = posts(1);
  await expect
    .poll(() => dev.json('/posts.json'), { timeout: PATIENCE_MS })
    .toEqual({ 1: { title: 'Post 1', sourceIndex: 0 } });

  // The loader of the old config must stop polling, or it would write its entries back.
  const other = await serveJson([{ id: 2, title: 'Other' }]);
  site.write({
    'src/content.config.ts': files['src/content.config.ts'].replace('OPTIONS) }', `OPTIONS), url: '${other.url}' }`),
  });
  await expect.poll(() => other.requests.length, { timeout: PATIENCE_MS }).toBeGreaterThan(2);
  const [before, target] = [api.requests.length, other.requests.length + 3];
  await expect.poll(() => other.requests.length, { timeout: PATIENCE_MS }).toBeGreaterThan(target);
  expect(api.requests).toHaveLength(before);
});
