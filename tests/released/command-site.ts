import { hash } from 'node:crypto';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import astro from 'astro/package.json' with { type: 'json' };
import { png } from '../support/images.ts';

// Like a loader with a sync token, `notes` is told of each entry once. So its store is the only copy.
const config = `import { defineConfig } from 'loadstar/cli';
import { documentsLoader } from 'loadstar/documents';

const notes = {
  name: 'notes',
  async load({ store, meta }) {
    const run = Number(meta.get('runs') ?? 0) + 1;
    meta.set('runs', String(run));
    store.set({ id: 'run-' + run, data: { at: new Date(run), link: new URL('http://localhost/' + run) } });
  },
};

export default defineConfig({
  cacheDir: 'cache',
  markdown: { syntaxHighlight: false },
  collections: { notes, posts: documentsLoader({ base: 'posts' }) },
});
`;

/** A project of the `loadstar` command. */
export const commandSite = {
  'package.json': '{ "type": "module" }',
  'loadstar.config.mjs': config,
  'posts/first.md': '---\ndate: 2024-01-02\n---\n# First\n\n![A square](square.png)',
  'posts/second.yaml': 'title: Second',
  'posts/square.png': png(2),
};

/** The first line that both releases give the store of a project in `root`. */
export function storeHeader(root: string): string {
  const [rootUrl, cacheDir] = [`${root}/`, join(root, 'cache/')].map((folder) => pathToFileURL(folder));
  const settings = { root: rootUrl, cacheDir, base: '/', trailingSlash: 'ignore' };
  const stamp = hash('sha1', JSON.stringify(['0.1.0', astro.version, config, settings, { syntaxHighlight: false }]));
  return `loadstar-store 1 ${stamp}\n`;
}

/**
 * The stamp of a store covers the project's path and Astro's version. This gives a stored file the stamp and the
 * checksum that a release would have written in `root`, and leaves its items as they are.
 */
export function movedTo(root: string, file: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(storeHeader(root)), file.subarray(file.indexOf('\n') + 1, -40)]);
  return Buffer.concat([body, Buffer.from(hash('sha1', body))]);
}
