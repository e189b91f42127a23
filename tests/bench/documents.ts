import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { astroConfig, createSite } from '../support/site.ts';
import { fillWith } from './content.ts';
import { megabytes, ROUNDS, ratio, row, sampleOf, seconds, sideBySide, timed, whole } from './measure.ts';

const config = (imports, collection) => `import { defineCollection } from 'astro:content';
  import { z } from 'astro/zod';
  ${imports}
  ${timed}
  const base = process.env.BASE ?? 'content';
  const measured = process.env.EXIT ? timed : (loader) => loader;
  const schema = z.object({ title: z.string().nullish(), description: z.string().nullish(), weight: z.number().optional() });
  export const collections = { docs: defineCollection(${collection}) };`;

export const documentsConfig = config(
  "import { excerpt, readingTime, wordCount } from 'loadstar/core'; import { documentsLoader } from 'loadstar/documents';",
  "{ loader: measured(documentsLoader({ base, schema, onBrokenLink: 'warn', route: '/[...id]/', computed: { minutes: readingTime(), words: wordCount(), summary: excerpt() } })) }",
);

export default async function (corpora?: string) {
  const ours = createSite({
    'src/content.config.ts': documentsConfig,
  });
  const theirs = createSite({
    'src/content.config.ts': config(
      "import { glob } from 'astro/loaders';",
      "{ loader: measured(glob({ base, pattern: '**/*.md' })), schema }",
    ),
  });
  const fill = (copy) =>
    [ours, theirs].map((site) => fillWith('opentelemetry', corpora, join(site.root, 'content', `copy-${copy}`)));
  const both = (state, rounds?) =>
    sideBySide({ ours: whole(ours, 'sync', state), glob: whole(theirs, 'sync', state) }, rounds);

  try {
    fill(0);
    const cold = await both('cold');
    row(
      'Cold sync: times as fast as glob()',
      ratio(cold.glob, cold.ours),
      { atLeast: 1.2 },
      seconds(cold.ours, cold.glob),
    );
    const warm = await both('warm', ROUNDS + 4);
    row(
      'Warm sync, three computed helpers: times the time of glob()',
      ratio(warm.ours, warm.glob),
      { atMost: 1 },
      seconds(warm.ours, warm.glob),
    );

    // Without highlighting, whose start would hide the growth as much as Astro's own would.
    for (let copy = 1; copy < 10; copy++) fill(copy);
    for (const site of [ours, theirs])
      site.write({ 'astro.config.mjs': astroConfig('markdown: { syntaxHighlight: false }') });
    const load = (site, BASE) => () => {
      rmSync(join(site.root, 'cache'), { recursive: true, force: true });
      return sampleOf(site.astro('sync', { BASE, EXIT: '1' }, { logLevel: 'error' }));
    };
    const { small, large, glob } = await sideBySide({
      small: load(ours, 'content/copy-0'),
      large: load(ours, 'content'),
      glob: load(theirs, 'content'),
    });
    row('load() of ten times the files: times the time', ratio(large, small), { atMost: 12 }, seconds(large, small));
    row(
      "The same: times glob()'s peak memory",
      ratio(large, glob, 'megabytes'),
      { atMost: 1.2 },
      megabytes(large, glob),
    );
  } finally {
    await Promise.all([ours.remove(), theirs.remove()]);
  }
}
