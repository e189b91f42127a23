import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { listen } from '../servers/listen.ts';
import { webSite } from '../servers/web-site.ts';
import { createSite } from '../support/site.ts';
import { ratio, row, sampleOf, seconds, sideBySide, timed, whole } from './measure.ts';

const PARAGRAPH =
  '<p>The tide turns twice a day, and <a href="/tables/">the tables</a> say when. A <em>spring</em> tide follows the new moon and the full moon, and a neap tide falls between them.</p>';

function feed(length: number, paragraphs: number): string {
  const items = Array.from({ length }, (_, index) => {
    const url = `https://example.com/posts/${index}/`;
    return `<item><title>Post ${index}</title><link>${url}</link><guid>${url}</guid><category>tides</category>
      <pubDate>${new Date(Date.UTC(2026, 0, 1) - index * 3_600_000).toUTCString()}</pubDate>
      <description><![CDATA[<h2>Post ${index}</h2>${PARAGRAPH.repeat(paragraphs)}]]></description>
      <enclosure url="${url}audio.mp3" length="1000" type="audio/mpeg"/></item>`;
  });
  return `<?xml version="1.0"?><rss version="2.0"><channel><title>Tides</title>${items.join('')}</channel></rss>`;
}

const WORKS = [
  { name: 'A blog of 50 long posts', length: 50, paragraphs: 40 },
  { name: 'A podcast of 2,000 episodes', length: 2000, paragraphs: 4 },
];

export default async function () {
  const works = [...WORKS, { name: '', length: 20_000, paragraphs: 4 }];
  const pages = works.map(({ length, paragraphs }) => [
    `/${length}`,
    { body: feed(length, paragraphs), headers: { 'content-type': 'application/rss+xml' } },
  ]);
  const server = await listen(webSite(Object.fromEntries(pages)));
  const siteOf = (from: string, length: number, wrap = '') =>
    createSite({
      'src/content.config.ts': `import { defineCollection } from 'astro:content';
        import { feedLoader } from '${from}';
        ${timed}
        export const collections = { posts: defineCollection({ loader: ${wrap}(feedLoader({ url: '${server.url}/${length}' })) }) };`,
    });
  const sites: ReturnType<typeof createSite>[] = [];
  const load = (length: number) => {
    const site = siteOf('loadstar/feed', length, 'timed');
    sites.push(site);
    return async () => {
      rmSync(join(site.root, 'cache'), { recursive: true, force: true });
      const sample = await sampleOf(site.astro('sync', { EXIT: '1' }));
      assert.equal(sample.entries, length);
      return sample;
    };
  };

  try {
    for (const { name, length } of WORKS) {
      const [ours, theirs] = [siteOf('loadstar/feed', length), siteOf('@ascorbic/feed-loader', length)];
      sites.push(ours, theirs);
      for (const state of ['cold', 'warm'] as const) {
        const { a, b } = await sideBySide({ a: whole(ours, 'sync', state), b: whole(theirs, 'sync', state) });
        // The other loader does not sanitise.
        row(
          `${name}, ${state} sync: times as fast as @ascorbic/feed-loader`,
          ratio(b, a),
          { atLeast: 1 },
          seconds(a, b),
        );
      }
    }
    const { small, large } = await sideBySide({ small: load(2000), large: load(20_000) });
    row('20,000 items: times the load() of 2,000', ratio(large, small), { atMost: 12 }, seconds(large, small));
  } finally {
    await Promise.all([server.close(), ...sites.map((site) => site.remove())]);
  }
}
