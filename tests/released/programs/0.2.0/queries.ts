// The helpers that the manual of 0.2.0 added. The test supplies `astro:content`, with the posts `a` and `b`.
import assert from 'node:assert/strict';
import type { Prose } from 'loadstar/components';
import { getBacklinks, getCollectionPaths, getNeighbors, listEntries, renderToHtml } from 'loadstar/query';
import { typeOf } from '../type-of.ts';

const [last, ...others] = await listEntries('posts', { sort: '-title', where: { tags: 'News' }, limit: 1 });
assert(last);
assert.deepEqual([last.id, others], ['b', []]);

/** This needs a site to run in, so it is only compiled. */
export async function page(entry: NonNullable<typeof last>): Promise<Parameters<typeof Prose>[0]> {
  typeOf(await renderToHtml(entry, { site: 'https://example.com', url: '/blog/b/', components: {} })).is<string>(true);
  typeOf((await getBacklinks(entry, { from: 'posts', drafts: false }))[0]?.data.title).is<string | undefined>(true);
  await getCollectionPaths('posts', 'slug', { incremental: (post) => getNeighbors(post, { sort: 'title' }) });
  return { entry, components: {}, mdxComponents: {} };
}
