import { readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { fillWith } from '../bench/content.ts';
import { corpus } from '../support/corpora.ts';
import { filesIn } from '../support/files.ts';
import { png } from '../support/images.ts';
import { comparable, pagePair, SHOUTING } from '../support/live-pages-site.ts';
import { liveConfig } from '../support/live-site.ts';
import { astroConfig, dump, nodeAdapter } from '../support/site.ts';
import { testSite } from '../support/test-site.ts';

// A live loader withholds a draft's page and its URL, where a build has both.
const OPTIONS = `{ base: 'content', pattern: '**/*.md', route: '/[...id]/', drafts: true, onBrokenLink: 'ignore',
  onBrokenAnchor: 'ignore', generateId: ({ entry }) => entry.replace(/\\.md$/, '') }`;
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="5" height="7"></svg>';

/** The corpus lacks its images. */
function standInImages(root: string) {
  const images = {};
  for (const file of filesIn(join(root, 'content'))) {
    for (const [, src] of readFileSync(file, 'utf8').matchAll(/\]\(([^/:\s)][^:\s)]*\.(?:png|svg|jpe?g|gif|webp))/g)) {
      const path = relative(root, join(dirname(file), src));
      if (path.startsWith('content/')) images[path] = src.endsWith('.svg') ? SVG : png(10 + src.length, 9);
    }
  }
  return images;
}

test('the 877 pages of opentelemetry are the same, built and live', async () => {
  const site = testSite({
    'astro.config.mjs': astroConfig(
      `${nodeAdapter[0]}, integrations: [loadstar()], base: '/otel',
      markdown: { processor: satteri({ mdastPlugins: [shout({ word: 'LOUD' })] }) }`,
      `${nodeAdapter[1]} import loadstar from 'loadstar'; import { satteri } from '@astrojs/markdown-satteri';
      ${SHOUTING.satteri}`,
    ),
    'src/content.config.ts': `import { defineCollection } from 'astro:content';
      import { documentsLoader } from 'loadstar/documents';
      export const collections = { built: defineCollection({ loader: documentsLoader(${OPTIONS}) }) };`,
    ...liveConfig(
      { pages: `liveDocumentsLoader(${OPTIONS})` },
      "import { liveDocumentsLoader } from 'loadstar/documents/live';",
    ),
    ...pagePair,
    ...dump('built'),
  });
  fillWith('opentelemetry', dirname(corpus('opentelemetry')), join(site.root, 'content'));
  site.write(standInImages(site.root));
  await site.build();
  const server = await site.serve();
  // Backwards, since no page may depend on those before it.
  const ids = Object.keys(await server.json('/otel/built.json')).toReversed();

  const different = [];
  let [withCode, withImages] = [0, 0];
  for (const id of ids) {
    const [built, live] = await Promise.all(
      [`built/built`, 'live/pages'].map(async (route) => comparable(await server.text(`/otel/${route}/${id}`))),
    );
    if (live !== built || !live.startsWith('<main>')) different.push({ id, built, live });
    if (live.includes('class="astro-code')) withCode++;
    if (live.includes('/_image?')) withImages++;
  }
  console.log(
    `${ids.length - different.length} of ${ids.length} are equal; ${withCode} have code, ${withImages} images`,
  );
  expect(different[0]?.live.split('\n'), different[0]?.id).toEqual(different[0]?.built.split('\n'));
  expect([ids.length, different.length]).toEqual([877, 0]);
  expect(Math.min(withCode, withImages)).toBeGreaterThan(20);
}, 600_000);
