import { join } from 'node:path';
import { createSite } from '../support/site.ts';
import { fillWith } from './content.ts';
import { mediansOf, megabytes, ROUNDS, ratio, row, sampleOf, seconds, sideBySide, whole } from './measure.ts';

const config = (imports, collection) => `import { defineCollection } from 'astro:content';
  import { z } from 'astro/zod';
  ${imports}
  const schema = z.object({ title: z.string().nullish() });
  export const collections = { docs: defineCollection(${collection}) };`;

// In a content config, because the peer can be imported only through Vite.
const paths = `import { i18nPropsAndParams } from 'astro-loader-i18n';
  import { i18nPaths } from 'loadstar/i18n';
  const locales = ['en', 'de', 'fr', 'ja'];
  const route = '/[...locale]/[...slug]';
  const entries = (count) => Array.from({ length: count }, (_, index) => {
    const [locale, slug] = [locales[index % 4], 'page-' + (index >> 2)];
    const routing = { route, params: { locale, slug }, isDefaultLocale: locale === 'en' };
    return { id: locale + '/' + slug, data: { locale, slug, translationId: slug, contentLocale: locale, isFallback: false, contentPath: '', basePath: '/', permalink: '/' + locale + '/' + slug, routing } };
  });
  const time = (work, list) => {
    const started = performance.now();
    if (work(list).length !== list.length) throw new Error('Entries were lost');
    return { seconds: (performance.now() - started) / 1000, megabytes: 0 };
  };
  const peer = (list) => i18nPropsAndParams(list, { defaultLocale: 'en', routePattern: route, segmentTranslations: Object.fromEntries(locales.map((locale) => [locale, {}])), generateSegments: (entry) => ({ slug: entry.data.slug }) });
  const [small, large] = [entries(20_000), entries(200_000)];
  const rounds = Array.from({ length: ${ROUNDS} }, () => ({ ours: time(i18nPaths, small), peer: time(peer, small), tenfold: time(i18nPaths, large) }));
  console.log('SAMPLE', JSON.stringify(rounds));
  export const collections = {};`;

export default async function (corpora?: string) {
  const ours = createSite({
    'src/content.config.ts': config(
      "import { i18nFolderLoader } from 'loadstar/i18n';",
      "{ loader: i18nFolderLoader({ base: 'content', onBrokenLink: 'warn', schema, locales: ['en', 'es', 'ja'], defaultLocale: 'en', route: '/[...locale]/[...slug]/' }) }",
    ),
  });
  const theirs = createSite({
    'astro.config.mjs':
      "export default { cacheDir: './cache', i18n: { locales: ['en', 'es', 'ja'], defaultLocale: 'en' } };",
    'src/content.config.ts': config(
      "import { extendI18nLoaderSchema, i18nLoader } from 'astro-loader-i18n';",
      "{ loader: i18nLoader({ base: './content', pattern: '**/*.md' }), schema: extendI18nLoaderSchema(schema) }",
    ),
  });
  const helper = createSite({ 'src/content.config.ts': paths });

  try {
    for (const site of [ours, theirs]) fillWith('opentelemetry', corpora, join(site.root, 'content'));
    const both = (state, rounds?) =>
      sideBySide({ ours: whole(ours, 'sync', state), peer: whole(theirs, 'sync', state) }, rounds);
    const cold = await both('cold');
    row(
      "Cold sync: times the peer's time",
      ratio(cold.ours, cold.peer),
      { atMost: 1.05 },
      seconds(cold.ours, cold.peer),
    );
    row(
      "Cold sync: times the peer's peak memory",
      ratio(cold.ours, cold.peer, 'megabytes'),
      { atMost: 1.2 },
      megabytes(cold.ours, cold.peer),
    );
    const warm = await both('warm', ROUNDS + 4);
    row("Warm sync: times the peer's time", ratio(warm.ours, warm.peer), { atMost: 1 }, seconds(warm.ours, warm.peer));

    const rounds = await sampleOf(helper.astro('sync'));
    const [ours20k, peer, tenfold] = ['ours', 'peer', 'tenfold'].map((name) =>
      mediansOf(rounds.map((round) => round[name])),
    );
    row(
      'i18nPaths on 20,000 entries: times as fast as the peer',
      ratio(peer, ours20k),
      { atLeast: 20 },
      seconds(ours20k, peer),
    );
    row(
      'i18nPaths on ten times the entries: times the time',
      ratio(tenfold, ours20k),
      { atMost: 20 },
      seconds(tenfold, ours20k),
    );
  } finally {
    await Promise.all([ours, theirs, helper].map((site) => site.remove()));
  }
}
