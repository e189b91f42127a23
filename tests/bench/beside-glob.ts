import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn } from '../support/files.ts';
import { astroConfig, createSite, pages } from '../support/site.ts';
import { addMissingImages, fillWith } from './content.ts';
import { whole } from './measure.ts';

export const configWithIntegration = (settings = '', imports = '') =>
  astroConfig(`integrations: [loadstar()], ${settings}`, `import loadstar from 'loadstar'; ${imports}`);

const contentConfig = (imports, collection) => `import { defineCollection } from 'astro:content';
  import { z } from 'astro/zod';
  ${imports}
  const schema = z.object({ title: z.string().nullish(), description: z.string().nullish(), weight: z.number().optional() });
  export const collections = { docs: defineCollection(${collection}) };`;

/** Two sites with a page for each Markdown file. Ours has the integration and a `route`, and checks its links. */
export function sitesBesideGlob(files = {}) {
  const ours = createSite({
    ...pages('docs'),
    ...files,
    'astro.config.mjs': configWithIntegration(),
    'src/content.config.ts': contentConfig(
      "import { documentsLoader } from 'loadstar/documents';",
      "{ loader: documentsLoader({ base: 'content', schema, onBrokenLink: 'warn', route: '/docs/[...id]/' }) }",
    ),
  });
  const glob = createSite({
    ...pages('docs'),
    ...files,
    'src/content.config.ts': contentConfig(
      "import { glob } from 'astro/loaders';",
      "{ loader: glob({ base: 'content', pattern: '**/*.md' }), schema }",
    ),
  });
  return {
    ours,
    glob,
    /** For `sideBySide`: what `measure` gives for each site. */
    each: (measure) => ({ ours: measure(ours), glob: measure(glob) }),
    addCopy(corpora: string | undefined, copy: number) {
      for (const { root } of [ours, glob]) {
        const folder = join(root, 'content', `copy-${copy}`);
        fillWith('opentelemetry', corpora, folder);
        addMissingImages(folder);
        // Astro stores equal texts once, and no real site has each page ten times.
        const files = copy === 0 ? [] : filesIn(folder).filter((path) => path.endsWith('.md'));
        for (const path of files) appendFileSync(path, `\n\nCopy ${copy}\n`);
      }
    },
    remove: () => Promise.all([ours.remove(), glob.remove()]),
  };
}

export function syncAfterConfigEdit(site) {
  return () => {
    appendFileSync(join(site.root, 'src/content.config.ts'), '\n// Edited');
    return whole(site, 'sync', 'warm')();
  };
}
