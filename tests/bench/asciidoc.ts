import { join } from 'node:path';
import { astroConfig, createSite, pages } from '../support/site.ts';
import { fillWith } from './content.ts';
import { megabytes, ratio, row, seconds, sideBySide, whole } from './measure.ts';

const config = (imports, loader) => `import { defineCollection } from 'astro:content';
  ${imports}
  export const collections = { posts: defineCollection({ loader: ${loader} }) };`;

// Without the headings, which the peer gives as a promise.
const page = Object.fromEntries(
  Object.entries(pages('posts')).map(([path, text]) => [path, text.replace(/<nav>.*<\/nav>/, '')]),
);

export default async function (corpora?: string) {
  const ours = createSite({
    ...page,
    'astro.config.mjs': astroConfig('integrations: [loadstar()]', "import loadstar from 'loadstar';"),
    'src/content.config.ts': config(
      "import { asciidocLoader } from 'loadstar/asciidoc';",
      "asciidocLoader({ base: 'content', onBrokenLink: 'warn', route: '/posts/[...id]/', sourceHighlighter: process.env.HIGHLIGHT ? 'shiki' : false })",
    ),
  });
  const theirs = createSite({
    ...page,
    'astro.config.mjs': astroConfig('integrations: [asciidoc()]', "import asciidoc from 'astro-asciidoc';"),
    'src/content.config.ts': config(
      "import { glob } from 'astro/loaders';",
      "glob({ base: 'content', pattern: '**/*.adoc' })",
    ),
  });

  try {
    for (const site of [ours, theirs]) fillWith('hibernate-blog', corpora, join(site.root, 'content'));
    const { themed, cold, warm, peerCold, peerWarm } = await sideBySide({
      themed: whole(ours, 'build', 'cold', { HIGHLIGHT: '1' }),
      cold: whole(ours, 'build', 'cold'),
      warm: whole(ours, 'build', 'warm'),
      peerCold: whole(theirs, 'build', 'cold'),
      peerWarm: whole(theirs, 'build', 'warm'),
    });
    row(
      'Cold build, no highlighting: times as fast as the peer',
      ratio(peerCold, cold),
      { atLeast: 1.5 },
      seconds(cold, peerCold),
    );
    row('Warm build: times as fast', ratio(peerWarm, warm), { atLeast: 2.1 }, seconds(warm, peerWarm));
    row(
      'Cold build, three themes: times as fast as the peer with none',
      ratio(peerCold, themed),
      { atLeast: 1 },
      seconds(themed, peerCold),
    );
    row(
      "Cold build, no highlighting: times the peer's peak memory",
      ratio(cold, peerCold, 'megabytes'),
      { atMost: 1 },
      megabytes(cold, peerCold),
    );
  } finally {
    await Promise.all([ours.remove(), theirs.remove()]);
  }
}
