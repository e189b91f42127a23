import { expect, test } from 'vitest';
import { rss } from '../../packages/feed/test/feeds.ts';
import { webSite } from '../servers/web-site.ts';
import { serveGithub } from '../support/github.ts';
import { serve } from '../support/serve.ts';
import { testSite } from '../support/test-site.ts';

test('a page lists the newest items of a feed and the newest releases, with exact types', async () => {
  const post = (id, day) =>
    `<guid>${id}</guid><link>https://sea.test/${id}/</link><pubDate>${day} Mar 2027 10:00 GMT</pubDate>
    <description><![CDATA[<a href="more" onclick="x()">${id}</a>]]></description>`;
  const web = await serve(webSite({ '/feed': rss([post('a', 1), post('b', 3), post('c', 2)]) }));
  const releases = ['v2.1.0-beta.1', 'v2.1.0', 'v10.0.0', 'v1.9.9'].map((tag, index) => ({
    tag,
    publishedAt: `2027-01-0${index + 1}T00:00:00Z`,
    body: '### Patch Changes',
    html: '<h3>Patch Changes</h3>',
  }));
  const { GraphQL } = await serveGithub([{ name: 'acme/tool', releases }]);
  const site = testSite({
    'src/content.config.ts': `import { defineCollection } from 'astro:content';
      import { feedLoader } from 'loadstar/feed';
      import { githubReleasesLoader } from 'loadstar/github';
      export const collections = {
        news: defineCollection({ loader: feedLoader({ url: '${web.url}/feed', computed: { size: ({ data }) => data.url?.length } }) }),
        releases: defineCollection({
          loader: githubReleasesLoader({ ...${JSON.stringify(GraphQL)}, repos: ['acme/tool'], entryReturnType: 'byRelease' }),
        }),
      };`,
    'src/types.ts': `import type { CollectionEntry } from 'astro:content';
      type Is<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
      type Item = CollectionEntry<'news'>['data'];
      export const checks: [Is<Item['title'], string>, Is<Item['date'], Date | undefined>, Is<Item['sourceIndex'], number>] = [true, true, true];`,
    'src/pages/index.astro': `---
import { render } from 'astro:content';
import { listEntries } from 'loadstar/query';
const entries = [...(await listEntries('news', { limit: 2 })), ...(await listEntries('releases', { limit: 2 }))];
const rendered = await Promise.all(entries.map((entry) => render(entry)));
const versions = await listEntries('releases', { sort: '-versionNum' });
---
{rendered.map(({ Content }) => <Content />)}<p>{versions.map(({ data }) => data.versionNum).join(' ')}</p>`,
  });
  await site.build();
  expect(site.read('dist/index.html').replace(/>\s+</g, '><')).toContain(
    '<a href="https://sea.test/b/more">b</a><a href="https://sea.test/c/more">c</a>' +
      '<h3 id="acme-tool-v1-9-9-patch-changes">Patch Changes</h3><h3 id="acme-tool-v10-0-0-patch-changes">Patch Changes</h3>' +
      '<p>10.0.0 2.1.0 2.1.0-beta.1 1.9.9</p>',
  );
  expect(await site.typecheck()).toBe('');
});
