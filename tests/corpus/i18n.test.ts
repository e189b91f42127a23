import { expect, test } from 'vitest';
import { corpus } from '../support/corpora.ts';
import { testSite } from '../support/test-site.ts';

test.each([
  ['hugo-coder', 'i18nFilesLoader', { en: 13, 'pt-BR': 16 }],
  ['opentelemetry', 'i18nFolderLoader', { en: 459, es: 121, ja: 297 }],
])('%s: %s gives a page for every file', async (name, loader, counts) => {
  // The corpora have no images.
  const site = testSite({
    'src/content.config.ts': `import { defineCollection } from 'astro:content';
      import { ${loader} } from 'loadstar/i18n';
      const options = ${JSON.stringify({ base: corpus(name), locales: Object.keys(counts), defaultLocale: 'en', route: '/[...locale]/[...slug]/', onBrokenLink: 'warn' })};
      export const collections = { docs: defineCollection({ loader: ${loader}(options) }) };`,
    'src/pages/urls.json.js': `import { getCollection } from 'astro:content';
      import { i18nPaths } from 'loadstar/i18n';
      export const GET = async () => Response.json(i18nPaths(await getCollection('docs'), { drafts: true }).map(({ props }) => [props.entry.data.locale, props.canonical]));`,
  });
  await site.build();
  const urls = site.json('urls');
  expect(
    Object.fromEntries(Object.keys(counts).map((locale) => [locale, urls.filter(([own]) => own === locale).length])),
  ).toEqual(counts);
  expect(new Set(urls.map(([, url]) => url)).size).toBe(urls.length);
});
