import { appendFileSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn, scratchFolder, writeFiles } from '../support/files.ts';
import { start } from '../support/process.ts';
import { checkout } from '../support/site.ts';
import { fillWith } from './content.ts';
import { megabytes, ratio, row, type Sample, sampleOf, seconds, sideBySide } from './measure.ts';

// Both give the same fields, the body and its HTML. Velite has no highlighting unless it is given a plugin.
const FILES = {
  'package.json': '{ "type": "module" }',
  'loadstar.config.ts': `import { z } from 'astro/zod';
    import { defineConfig } from 'loadstar/cli';
    import { documentsLoader } from 'loadstar/documents';
    const schema = z.object({ title: z.string().nullish(), description: z.string().nullish(), weight: z.number().optional() });
    export default defineConfig({
      markdown: { syntaxHighlight: false },
      collections: { docs: documentsLoader({ base: 'content', onBrokenLink: 'warn', pattern: '**/*.md', schema }) },
    });`,
  // The corpus has none of the files that it links to, and Velite would drop a page for that.
  'velite.config.ts': `import { defineConfig, s } from 'velite';
    const schema = s.object({
      title: s.string().nullish(), description: s.string().nullish(), weight: s.number().optional(),
      id: s.path(), raw: s.raw(), html: s.markdown({ copyLinkedFiles: false }),
    });
    export default defineConfig({ root: 'content', collections: { docs: { name: 'Doc', pattern: '**/*.md', schema } } });`,
  'sample.mjs': `process.on('exit', () =>
    console.log('SAMPLE', JSON.stringify({ seconds: process.uptime(), megabytes: process.resourceUsage().maxRSS / 1024 })));`,
};

const COMMANDS = {
  loadstar: join(checkout, 'dist/cli/bin.js'),
  velite: join(checkout, 'tests/node_modules/velite/bin/velite.js'),
};

export default async function (corpora?: string) {
  const { root, remove } = scratchFolder(join(checkout, 'tests', '.sites'));
  const build = (name: keyof typeof COMMANDS, prepare: () => void) => (): Promise<Sample> => {
    prepare();
    // Velite writes drafts too.
    const command = [COMMANDS[name], 'build', ...(name === 'loadstar' ? ['--drafts'] : [])];
    return sampleOf(start(process.execPath, ['--import', './sample.mjs', ...command], root));
  };
  const both = (prepare: (name: string) => void) =>
    sideBySide({
      velite: build('velite', () => prepare('velite')),
      ours: build('loadstar', () => prepare('loadstar')),
    });
  const report = (state: string, { ours, velite }: Record<string, Sample>, atLeast: number): void => {
    row(`${state}: times as fast as Velite`, ratio(velite, ours), { atLeast }, seconds(ours, velite));
    row(
      `${state}: times Velite's peak memory`,
      ratio(ours, velite, 'megabytes'),
      { atMost: 1 },
      megabytes(ours, velite),
    );
  };

  try {
    writeFiles(root, FILES);
    fillWith('opentelemetry', corpora, join(root, 'content'));
    // Velite passes over every file whose name starts with an underscore, such as Hugo's `_index.md`.
    for (const path of filesIn(join(root, 'content'))) renameSync(path, path.replace(/(?<=[/\\])_(?=[^/\\]*$)/, '-'));
    const pages = filesIn(join(root, 'content')).filter((path) => path.endsWith('.md'));

    const cold = await both((name) => {
      for (const path of [`.${name}`, 'node_modules']) rmSync(join(root, path), { recursive: true, force: true });
      // With this folder, the cache of the compiled config is in the project, and so is cold too.
      writeFiles(root, { 'node_modules/.keep': '' });
    });
    for (const name of Object.keys(COMMANDS)) {
      const { length } = JSON.parse(readFileSync(join(root, `.${name}/docs.json`), 'utf8'));
      if (length !== pages.length) throw new Error(`${name} wrote ${length} of ${pages.length} documents`);
    }
    report('Cold build', cold, 2);
    report('Warm build, one file edited', await both(() => appendFileSync(pages[0], '\nMore.\n')), 5);
  } finally {
    remove();
  }
}
