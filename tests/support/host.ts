import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import { renderPlainMarkdown } from '../../packages/core/src/markdown/render.ts';
import { scratchFolder, writeFiles } from './files.ts';

/**
 * Calls `load()` with the documented part of Astro's context, in milliseconds. What rests on Astro itself is
 * tested by real builds, in tests/builds and tests/production.
 */
export function createHost(files = {}, config = {}) {
  const { root, remove } = scratchFolder();
  onTestFinished(remove);
  writeFiles(root, files);
  const entries = new Map();
  const host = {
    root,
    cacheDir: join(root, 'cache'),
    entries,
    writes: 0,
    renders: 0,
    warnings: [] as string[],
    infos: [] as string[],
    write: (more) => writeFiles(root, more),
    ids: () => [...entries.keys()].sort(),
    data: (id) => entries.get(id)?.data,
    html: (id) => entries.get(id)?.rendered?.html,
    /** Resets the counters and logs, and then loads. */
    async load(loader) {
      Object.assign(host, { writes: 0, renders: 0, warnings: [], infos: [] });
      await loader.load(context);
      return host;
    },
    /** The error that loading ends in. */
    failure: (loader) =>
      host.load(loader).then(
        () => Promise.reject(new Error('The load was expected to fail')),
        (error) => error,
      ),
  };
  const context = {
    collection: 'posts',
    config: {
      root: pathToFileURL(`${root}/`),
      cacheDir: pathToFileURL(`${host.cacheDir}/`),
      base: '/',
      trailingSlash: 'ignore',
      ...config,
    },
    logger: { warn: (line) => host.warnings.push(line), info: (line) => host.infos.push(line) },
    parseData: async ({ data }) => data,
    async renderMarkdown(text) {
      host.renders++;
      return { html: await renderPlainMarkdown(text) };
    },
    store: {
      keys: () => [...entries.keys()],
      get: (id) => entries.get(id),
      set(entry) {
        host.writes++;
        entries.set(entry.id, entry);
      },
      delete(id) {
        host.writes++;
        entries.delete(id);
      },
      addModuleImport() {},
      addAssetImports() {},
    },
  };
  return Object.assign(host, { context });
}

/** Loads once, into an empty store. */
export function loadOnce(loader, files?, config?) {
  return createHost(files, config).load(loader);
}

export function failureOf(loader, files?, config?) {
  return createHost(files, config).failure(loader);
}
