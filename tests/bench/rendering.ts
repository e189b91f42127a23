import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { asciidoc } from 'loadstar/asciidoc';
import { documentsLoader } from 'loadstar/documents';
import { liveDocumentsLoader } from 'loadstar/documents/live';
import { org } from 'loadstar/org';
import { markdownToHtml } from 'satteri';
import { scratchFolder, writeFiles } from '../support/files.ts';
import { remoteTree } from '../support/remote-tree.ts';
import { createSite } from '../support/site.ts';
import { fillWith } from './content.ts';
import { documentsConfig } from './documents.ts';
import { ROUNDS, ratio, row, type Sample, seconds, sideBySide, whole } from './measure.ts';

const SYNTAX = {
  md: { heading: '##', link: (target) => `[a](${target}.md)` },
  mdx: { heading: '##', link: (target) => `[a](${target}.md)` },
  adoc: { heading: '==', link: (target) => `xref:${target}.md[a]` },
  org: { heading: '*', link: (target) => `[[file:${target}.md][a]]` },
};

/** One piece of each kind of document. */
const PIECES = {
  sections: ({ heading }, index) => `${heading} Part ${index}\n\nSome text.\n\n- one\n- two\n\n`,
  'sound links': ({ link }) => `${link('b')}\n\n`,
  'broken links': ({ link }, index) => `${link(index % 2 ? 'gone' : `gone-${index}`)}\n\n`,
};

/** The least of Astro that `load()` needs, with Sätteri as its Markdown. */
function contextAt(root: string) {
  const [nothing, store] = [() => {}, new Map()];
  return {
    collection: 'docs',
    config: { root: pathToFileURL(`${root}/`), cacheDir: pathToFileURL(`${root}/cache/`), base: '/' },
    logger: { warn: nothing, info: nothing },
    parseData: async ({ data }) => data,
    renderMarkdown: async (text) => markdownToHtml(text),
    store: { keys: () => [], get: nothing, set: (entry) => store.set(entry.id, entry), addModuleImport: nothing },
  };
}

/** The time of a first load of one document. A short one is loaded ten times, to leave as much garbage as a long one. */
function firstLoad(way: string, name: string, text: string, repeats: number): () => Promise<Sample> {
  return async () => {
    const { root, remove } = scratchFolder();
    const files = { [`docs/${name}`]: text, 'docs/b.md': '' };
    writeFiles(root, files);
    const options = {
      base: 'docs',
      route: '/[id]/',
      headingLinks: true,
      onBrokenLink: 'ignore',
      formats: [asciidoc({ sourceHighlighter: false }), org({ sourceHighlighter: false })],
      ...(way === 'remote' && { from: remoteTree(files, { allowMdx: true }) }),
    };
    let elapsed = 0;
    for (let round = 0; round < repeats; round++) {
      rmSync(join(root, 'cache'), { recursive: true, force: true });
      const started = performance.now();
      if (way !== 'live') await documentsLoader(options).load(contextAt(root));
      else {
        const { error } = await liveDocumentsLoader({ ...options, root }).loadCollection({});
        if (error) throw error;
      }
      elapsed += performance.now() - started;
    }
    remove();
    return { seconds: elapsed / repeats / 1000, megabytes: 0 };
  };
}

async function growth() {
  for (const [extension, syntax] of Object.entries(SYNTAX)) {
    for (const way of extension === 'mdx' ? ['local', 'remote'] : ['local', 'remote', 'live']) {
      for (const [kind, piece] of Object.entries(PIECES)) {
        const textOf = (length) => Array.from({ length }, (_, index) => piece(syntax, index)).join('');
        const name = `a.${extension}`;
        const [short, long] = [firstLoad(way, name, textOf(500), 10), firstLoad(way, name, textOf(5000), 1)];
        await short();
        const times = await sideBySide({ short, long });
        const work = `.${extension}, ${way}: 5,000 ${kind}, against 500`;
        row(work, ratio(times.long, times.short), { atMost: 12 }, seconds(times.long, times.short));
      }
    }
  }
}

async function besideRelease(release: string, corpora: string | undefined) {
  const [ours, theirs] = [join(import.meta.dirname, '../..'), release].map((checkout) => {
    const site = createSite({ 'src/content.config.ts': documentsConfig });
    mkdirSync(join(site.root, 'node_modules'));
    for (const [name, target] of [
      ['loadstar', ''],
      ['astro', 'node_modules/astro'],
    ])
      symlinkSync(resolve(checkout, target), join(site.root, 'node_modules', name));
    fillWith('opentelemetry', corpora, join(site.root, 'content'));
    return site;
  });
  try {
    for (const [state, rounds] of [
      ['cold', ROUNDS],
      ['warm', ROUNDS * 2 + 1],
    ] as const) {
      const times = await sideBySide(
        { ours: whole(ours, 'sync', state), theirs: whole(theirs, 'sync', state) },
        rounds,
      );
      const work = `A ${state} sync: times the time of the release`;
      row(work, ratio(times.ours, times.theirs), { atMost: 1 }, seconds(times.ours, times.theirs));
    }
  } finally {
    await Promise.all([ours.remove(), theirs.remove()]);
  }
}

/** With RELEASE set to a built checkout of an earlier release, this compares a sync with that one's instead. */
export default async function (corpora?: string) {
  await (process.env.RELEASE ? besideRelease(process.env.RELEASE, corpora) : growth());
}
