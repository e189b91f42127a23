import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { astroConfig, nodeAdapter } from '../support/site.ts';
import { configWithIntegration, sitesBesideGlob, syncAfterConfigEdit } from './beside-glob.ts';
import { megabytes, ROUNDS, ratio, row, sampleOf, seconds, sideBySide, timed, timeToPage, whole } from './measure.ts';

export const documentsConfig = `import { defineCollection } from 'astro:content';
  import { z } from 'astro/zod';
  import { excerpt, readingTime, wordCount } from 'loadstar/core';
  import { documentsLoader } from 'loadstar/documents';
  ${timed}
  const measured = process.env.EXIT ? timed : (loader) => loader;
  const schema = z.object({ title: z.string().nullish(), description: z.string().nullish(), weight: z.number().optional() });
  const computed = { minutes: readingTime(), words: wordCount(), summary: excerpt() };
  const loader = documentsLoader({ base: process.env.BASE ?? 'content', schema, onBrokenLink: 'warn', route: '/[...id]/', computed });
  export const collections = { docs: defineCollection({ loader: measured(loader) }) };`;

const ON_DEMAND_PAGE = `---
import { getCollection, render } from 'astro:content';
export const prerender = false;
const [entry] = await getCollection('docs');
const { Content } = await render(entry);
---
<main><Content /></main>`;

export default async function (corpora?: string) {
  const sites = sitesBesideGlob();
  async function compare(work: string, atLeast: number, measure, rounds = ROUNDS) {
    const { ours, glob } = await sideBySide(sites.each(measure), rounds);
    row(`${work}: times as fast as glob()`, ratio(glob, ours), { atLeast }, seconds(ours, glob));
    return { ours, glob };
  }
  const once = (command) =>
    sideBySide(
      sites.each((site) => whole(site, command, 'warm')),
      1,
    );

  try {
    sites.addCopy(corpora, 0);
    await compare('Cold build', 1.4, (site) => whole(site, 'build', 'cold'));
    await compare('Warm build', 1.7, (site) => whole(site, 'build', 'warm'));
    await compare('Sync after an edit of the content config', 4, syncAfterConfigEdit);

    sites.ours.write({ 'astro.config.mjs': astroConfig() });
    await once('sync');
    await compare('The same, without the integration', 3, syncAfterConfigEdit);

    const files = { 'src/pages/now.astro': ON_DEMAND_PAGE };
    sites.ours.write({ ...files, 'astro.config.mjs': configWithIntegration(...nodeAdapter) });
    sites.glob.write({ ...files, 'astro.config.mjs': astroConfig(...nodeAdapter) });
    await once('build');
    const serve = (site) => () => timeToPage(site, ['dist/server/entry.mjs'], '/now');
    await compare("A Node server's start to its first page", 3, serve, ROUNDS + 4);

    for (let copy = 1; copy < 10; copy++) sites.addCopy(corpora, copy);
    for (const { root } of [sites.ours, sites.glob]) rmSync(join(root, 'dist'), { recursive: true });
    await once('sync');
    const { ours, glob } = await compare('Warm sync of ten copies', 4, (site) => whole(site, 'sync', 'warm'));
    row(
      "The same: times glob()'s peak memory",
      ratio(ours, glob, 'megabytes'),
      { atMost: 0.33 },
      megabytes(ours, glob),
    );
    await compareSizes(sites.ours);
  } finally {
    await sites.remove();
  }
}

/** Without highlighting, whose start would hide the growth as much as Astro's own would. */
async function compareSizes(site) {
  const config = astroConfig('markdown: { syntaxHighlight: false }');
  site.write({ 'astro.config.mjs': config, 'src/content.config.ts': documentsConfig });
  const load = (BASE) => () => {
    rmSync(join(site.root, 'cache'), { recursive: true, force: true });
    return sampleOf(site.astro('sync', { BASE, EXIT: '1' }, { logLevel: 'error' }));
  };
  const { small, large } = await sideBySide({ small: load('content/copy-0'), large: load('content') });
  row('load() of ten times the files: times the time', ratio(large, small), { atMost: 12 }, seconds(large, small));
}
