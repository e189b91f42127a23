import { rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { checkFeedSite, feedSite } from '../support/feed-site.ts';
import { scratchFolder } from '../support/files.ts';
import { npmInstall, pack } from '../support/packed.ts';
import { checkProsePages, checkProseSite, proseSite } from '../support/prose-site.ts';
import { pages } from '../support/site.ts';
import { testSite } from '../support/test-site.ts';

const manifest = { 'package.json': '{ "type": "module", "private": true }' };

const scratch = scratchFolder();
afterAll(scratch.remove);
const tarballs = await pack(scratch.root);

test.each([
  ['5.18', '9', '4', 'experimental: { liveContentCollections: true },'],
  ['6', '10', '6', ''],
  ['7', '11', '8', ''],
])('<Prose> and renderToHtml work from a tarball, on Astro %s', async (astro, adapter, mdx, settings) => {
  const site = testSite({ ...manifest, ...proseSite(settings) }, tmpdir());
  const packages = [`astro@${astro}`, `@astrojs/node@${adapter}`, `@astrojs/mdx@${mdx}`, 'uniorg-parse@3.2.2'];
  await npmInstall(site.root, ...packages, tarballs.loadstar);
  await checkProseSite(site);
  const dev = await site.dev();
  await checkProsePages(dev);
  await dev.stop();

  for (const folder of ['src', 'posts', 'cache', '.astro']) rmSync(join(site.root, folder), { recursive: true });
  site.write(feedSite(settings));
  await checkFeedSite(site);
});

test("@loadstar/components works by itself, on an entry of Astro's own loader", async () => {
  const [[path, page]] = Object.entries(
    pages('posts', "import { Prose } from '@loadstar/components'; import Link from '/src/Link.astro';"),
  );
  const site = testSite(
    {
      ...manifest,
      [path]: page.replace('<Content', '<Prose entry={Astro.props.entry} components={{ a: Link }}'),
      'src/Link.astro': '<u>{Astro.props.href}</u>',
      'posts/a.md': 'See [this](/b).',
      'src/content.config.ts': `import { glob } from 'astro/loaders';
        import { defineCollection } from 'astro:content';
        export const collections = { posts: defineCollection({ loader: glob({ base: 'posts', pattern: '*.md' }) }) };`,
    },
    tmpdir(),
  );
  await npmInstall(site.root, 'astro@7', tarballs['@loadstar/core'], tarballs['@loadstar/components']);
  await site.build();
  expect(site.read('dist/posts/a/index.html')).toContain('<p>See <u>/b</u>.</p>');
});
