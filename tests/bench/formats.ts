// Other kinds of content must gain from the store of renders as Markdown files do.
import { join } from 'node:path';
import { listen } from '../servers/listen.ts';
import { createSite, pages } from '../support/site.ts';
import { configWithIntegration, syncAfterConfigEdit } from './beside-glob.ts';
import { fillWith, shortPost } from './content.ts';
import { ratio, row, seconds, sideBySide, whole } from './measure.ts';
import { devSaver } from './saves.ts';

const FILES = "base: 'content', onBrokenLink: 'warn'";
const CODE = '\n```js\nconst span = tracer.startSpan("step");\n```\n';

const kindsWith = (url: string) => ({
  AsciiDoc: {
    corpus: 'hibernate-blog',
    loader: ['asciidoc', 'asciidocLoader', `${FILES}, route: '/docs/[...id]/'`],
    save: ['content/saved.adoc', '/docs/saved', (mark) => `= Saved\n\n${mark}`],
  },
  i18n: {
    corpus: 'opentelemetry',
    loader: [
      'i18n',
      'i18nFolderLoader',
      `${FILES}, locales: ['en', 'es', 'ja'], defaultLocale: 'en', route: '/docs/[locale]/[...slug]/'`,
    ],
    save: ['content/en/saved.md', '/docs/en/saved', (mark) => mark],
  },
  Org: {
    corpus: 'doomemacs',
    loader: ['org', 'orgLoader', `${FILES}, route: '/docs/[...id]/'`],
    save: ['content/saved.org', '/docs/saved', (mark) => `#+title: Saved\n\n${mark}`],
  },
  'Remote JSON': { loader: ['json', 'jsonLoader', `url: '${url}', paginate: false, content: { markdown: 'body' }`] },
});

export default async function (corpora?: string) {
  const posts = Array.from({ length: 1000 }, (_, id) => ({ id, body: (shortPost(id) + CODE).repeat(4) }));
  const api = await listen((_request, response) => response.end(JSON.stringify(posts)));
  for (const [kind, { corpus, loader, save }] of Object.entries(kindsWith(api.url))) {
    const [entry, name, options] = loader;
    const site = createSite({
      ...pages('docs'),
      'astro.config.mjs': configWithIntegration(),
      'src/content.config.ts': `import { defineCollection } from 'astro:content';
        import { ${name} } from 'loadstar/${entry}';
        export const collections = { docs: defineCollection({ loader: ${name}({ ${options} }) }) };`,
    });
    try {
      if (corpus) fillWith(corpus, corpora, join(site.root, 'content'));
      if (save) site.write({ [save[0]]: save[2]('First') });
      const { cold, edited, warm } = await sideBySide({
        cold: whole(site, 'sync', 'cold'),
        edited: syncAfterConfigEdit(site),
        warm: whole(site, 'sync', 'warm'),
      });
      const work = `${kind}, a sync after a config edit: times a warm one`;
      row(work, ratio(edited, warm), { atMost: 1.15 }, `${seconds(edited, warm)}; cold ${seconds(cold)}`);
      if (!save) continue;
      const saver = await devSaver(site);
      const { saved } = await sideBySide({ saved: saver.saveOf(...save) });
      row(`${kind}, a save: milliseconds`, Math.round(saved.seconds * 1000), { atMost: 150 }, seconds(saved));
      saver.close();
    } finally {
      await site.remove();
    }
  }
  await api.close();
}
