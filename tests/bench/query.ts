import assert from 'node:assert/strict';
import { createSite } from '../support/site.ts';
import { ratio, row, sampleOf, seconds, sideBySide } from './measure.ts';

// One to five of 200 tags, a few of them on most posts, as on a real blog. With COMMON, one more is on every post.
const config = `import { defineCollection } from 'astro:content';
let seed = 1;
const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
const post = (_, n) => {
  const tags = Array.from({ length: 1 + Math.floor(random() * 5) }, () => 'tag-' + Math.floor(201 ** random()));
  if (process.env.COMMON) tags.push('blog');
  return { id: 'year-' + (n % 1000) + '/post-' + n, date: new Date(random() * 1e12), tags: [...new Set(tags)] };
};
export const collections = {
  posts: defineCollection({ loader: () => Array.from({ length: Number(process.env.POSTS) }, post) }),
};`;

const page = `import { getCollection } from 'astro:content';
import { getEntryData, getNeighbors, getPage, getRelated } from 'loadstar/query';

const works = {
  related: (post) => getRelated(post, { by: 'tags', limit: 5 }),
  // The code that users write today, at its best: the collection is read once, and not on every page.
  nested: (post, posts) =>
    posts
      .filter((other) => other.id !== post.id && !other.data.draft)
      .map((other) => ({ other, score: other.data.tags.filter((tag) => post.data.tags.includes(tag)).length }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score)
      .slice(0, 5)
      .map(({ other }) => other),
  others: async (post) => [
    (await getNeighbors(post, { sort: '-date' })).next,
    await getPage('posts', post.id, post.id.split('/')[0]),
    await getEntryData.bySlug('posts', post.id),
  ],
};

function retained() {
  gc();
  gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}

export async function GET() {
  const posts = await getCollection('posts');
  const before = retained();
  const started = performance.now();
  let found = 0;
  for (const post of posts) found += (await works[process.env.WORK](post, posts)).length;
  const seconds = (performance.now() - started) / 1000;
  console.log('SAMPLE', JSON.stringify({ seconds, megabytes: retained() - before, found, posts: posts.length }));
  return new Response('');
}`;

export default async function () {
  const site = createSite({ 'src/content.config.ts': config, 'src/pages/work.txt.js': page });
  const each =
    (WORK, posts, env = {}) =>
    async () => {
      const sample = await sampleOf(site.astro('build', { WORK, POSTS: posts, NODE_OPTIONS: '--expose-gc', ...env }));
      assert.deepEqual([sample.posts, sample.found], [posts, posts * (WORK === 'others' ? 3 : 5)]);
      return sample;
    };

  try {
    const { nested, related, common, large, others, largeOthers } = await sideBySide({
      nested: each('nested', 10_000),
      related: each('related', 10_000),
      common: each('related', 10_000, { COMMON: '1' }),
      large: each('related', 40_000),
      others: each('others', 10_000),
      largeOthers: each('others', 40_000),
    });
    const growth = (work, a, b, atMost) => row(work, ratio(a, b), { atMost }, seconds(a, b));
    const speed = ratio(nested, related);
    row(
      'getRelated for 10,000 posts: times as fast as a nested loop',
      speed,
      { atLeast: 20 },
      seconds(related, nested),
    );
    const memory = `${large.megabytes.toFixed(1)} MB and ${related.megabytes.toFixed(1)} MB`;
    row('getRelated: memory kept for 4 times the posts', ratio(large, related, 'megabytes'), { atMost: 4.5 }, memory);
    // Linear is 4, and quadratic 16.
    growth('getRelated: time for 4 times the posts', large, related, 8);
    growth('getRelated: time when every post has one more, common tag', common, related, 2);
    growth('getNeighbors, getPage and bySlug: time for 4 times the posts', largeOthers, others, 8);
  } finally {
    await site.remove();
  }
}
