// ONLY=lists or ONLY=requests runs one half.
import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { liveJsonLoader } from 'loadstar/json/live';
import { listen } from '../servers/listen.ts';
import { posts, postsApi } from '../servers/posts-api.ts';
import { createSite } from '../support/site.ts';
import { manyRequests } from './json-requests.ts';
import { megabytes, ratio, row, sampleOf, seconds, sideBySide, timed } from './measure.ts';

const config = `import { defineCollection } from 'astro:content';
import { z } from 'astro/zod';
import { jsonLoader } from 'loadstar/json';
${timed}
const url = process.env.API;
const schema = z.object({ title: z.string(), tags: z.array(z.string()), date: z.coerce.date(), text: z.string() });

// What a careful user writes by hand: the first page, and then the others six at a time, as Loadstar does.
const loop = {
  name: 'loop',
  async load({ store, parseData }) {
    const read = async (page) => {
      const response = await fetch(url + '?page=' + page);
      const items = await response.json();
      for (const item of items) {
        const id = String(item.id);
        store.set({ id, data: await parseData({ id, data: item }) });
      }
      return Math.ceil(Number(response.headers.get('x-total-count')) / items.length);
    };
    const last = await read(1);
    let next = 2;
    await Promise.all(Array.from({ length: 6 }, async () => {
      while (next <= last) await read(next++);
    }));
  },
};

export const collections = {
  posts: process.env.BASELINE
    ? defineCollection({ loader: timed(loop), schema })
    : defineCollection({ loader: timed(jsonLoader({ url, schema, paginate: { type: 'page', param: 'page' } })) }),
};`;

export default async function () {
  const { ONLY } = process.env;
  assert.ok([undefined, 'lists', 'requests'].includes(ONLY), 'ONLY is "lists" or "requests"');
  if (ONLY !== 'requests') await longLists();
  if (ONLY !== 'lists') await manyRequests();
}

async function longLists() {
  const items = posts(100_000).map((post) => ({
    ...post,
    tags: ['astro', `tag-${post.id % 50}`],
    date: '2024-05-06T07:08:09Z',
    text: `Text of post ${post.id}. `.repeat(48),
  }));
  const api = postsApi([], 100);
  api.latency = 50;
  const server = await listen(api.handler);
  const API = `${server.url}/posts`;
  const site = createSite({ 'src/content.config.ts': config });

  const cold =
    (count, env = {}) =>
    async () => {
      api.items = items.slice(0, count);
      rmSync(join(site.root, 'cache'), { recursive: true, force: true });
      const sample = await sampleOf(site.astro('sync', { API, EXIT: '1', ...env }));
      assert.equal(sample.entries, count);
      return sample;
    };

  try {
    const small = await sideBySide({ ours: cold(10_000), baseline: cold(10_000, { BASELINE: '1' }) });
    row(
      '10,000 items in 100 pages: times as fast as the loop',
      ratio(small.baseline, small.ours),
      { atLeast: 0.9 },
      seconds(small.ours, small.baseline),
    );

    await cold(10_000, { EXIT: '' })();
    server.take();
    const { writes } = await sampleOf(site.astro('sync', { API }));
    const replies = server.take();
    row(
      'The same, unchanged: replies other than 304',
      replies.filter(({ status }) => status !== 304).length,
      { atMost: 0 },
      `of ${replies.length}`,
    );
    row('The same, unchanged: store writes', writes, { atMost: 0 });

    const large = await sideBySide({ ours: cold(100_000), baseline: cold(100_000, { BASELINE: '1' }) });
    row(
      '100,000 items: times the time of 10,000',
      ratio(large.ours, small.ours),
      { atMost: 12 },
      seconds(large.ours, small.ours),
    );
    row(
      "100,000 items: times the baseline's peak memory",
      ratio(large.ours, large.baseline, 'megabytes'),
      { atMost: 1.5 },
      megabytes(large.ours, large.baseline),
    );

    api.items = items.slice(0, 100);
    server.take();
    const live = liveJsonLoader({ url: API, paginate: { type: 'page', param: 'page' } });
    const results = await Promise.all(posts(500).map(() => live.loadCollection({})));
    assert.ok(results.every(({ entries }) => entries.length === 100));
    row('500 concurrent identical live calls: upstream requests', server.requests.length, { atMost: 1 });
  } finally {
    await Promise.all([site.remove(), server.close()]);
  }
}
