import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { LoaderContext } from 'astro/loaders';
import { findIntegration } from '../astro/integration.ts';
import { reloadModules } from '../astro/modules.ts';
import {
  type CollectionModules,
  isSameModule,
  type ServedModule,
  type ServedModules,
} from '../astro/served-modules.ts';
import type { Downloads } from '../images/downloads/downloads.ts';
import { resolveImages } from '../images/image-fields.ts';
import type { PendingEntry } from '../pipeline/pending-entry.ts';
import type { KeptFiles } from '../store/kept-files.ts';
import { anchorFile, posixRelative } from '../store/paths.ts';
import { savedModules, saveModules } from './saved-modules.ts';

const MARK = 'loadstar:modules';

/** Gives the entries of one collection their `filePath`, from which Astro finds their images and their modules. */
export class EntryFiles {
  readonly #context: LoaderContext;
  readonly #root: string;
  /** Only with the integration. */
  readonly #served: ServedModules | undefined;

  constructor(context: LoaderContext) {
    const { config, collection, watcher } = context;
    this.#context = context;
    this.#root = fileURLToPath(config.root);
    this.#served = findIntegration(config)?.modules;
    const last = watcher && this.#served && (this.#served.of(collection) ?? savedModules(config.cacheDir, collection));
    if (last) this.#hold(last);
  }

  /** Resolves an entry's `image()` fields. */
  async attach(pending: PendingEntry, kept: KeptFiles, downloads: Downloads | undefined): Promise<void> {
    const { mdx, images = [] } = pending.rendered ?? {};
    const appearsAt = this.#served && pending.origin?.appearsAt;
    // Images need only the folder of a copy that is yet to be written.
    const module = mdx && (appearsAt ?? ('file' in mdx ? mdx.file : join(kept.folder, 'module')));
    const file = module ?? anchorFile(pending, kept.folder);
    await resolveImages(pending, file, downloads);
    if (module || pending.origin?.appearsAt || pending.origin?.file || pending.images || images.length > 0)
      pending.filePath = posixRelative(this.#root, file);
  }

  /** Call it only for valid entries, or a copy would replace that of the entry's last good version. */
  async writeCopies(entries: PendingEntry[], kept: KeptFiles): Promise<string[]> {
    for (const pending of entries) {
      const { rendered, id } = pending;
      if (!rendered?.mdx || 'file' in rendered.mdx) continue;
      const file = kept.module(id, rendered.mdx.text);
      pending.rendered = { ...rendered, mdx: { file } };
      pending.filePath = posixRelative(this.#root, file);
    }
    return kept.writeModules();
  }

  /**
   * Hands the modules of `entries` to the integration, and leaves those of the stored entries in `keptIds` as they are.
   * Call it just before the store is written, with no `await` between, since other collections share these files.
   */
  serve(entries: PendingEntry[], keptIds: string[] = []): void {
    const served = this.#served;
    if (!served) return;
    const { collection, config, store, watcher } = this.#context;
    const last = served.of(collection);
    const next = this.#modulesOf(keptIds, last);
    const wanted = entries.flatMap((pending) => {
      const mdx = pending.rendered?.mdx;
      if (!mdx || !('file' in mdx)) return [];
      const appearsAt = pending.origin?.appearsAt ?? mdx.file;
      const own = posixRelative(this.#root, appearsAt);
      // A dev server may not notice a new `filePath`. So there an entry keeps the one it has, and shares it with none.
      const stored = watcher && store.get(pending.id)?.filePath;
      const filePath = stored && posix.normalize(stored) === own ? stored : own;
      // Next to choose is a file's own entry, before those that fall back on it.
      const rank = filePath === stored ? 0 : pending.id === pending.origin?.id ? 1 : 2;
      return { pending, rank, source: mdx.edited ?? mdx, filePath, appearsAt, mayShare: !watcher };
    });
    for (const one of wanted.sort((a, b) => a.rank - b.rank)) {
      const filePath = served.place(one, collection, next);
      one.pending.filePath = filePath;
      if (!watcher && this.#escapesIncrementalBuild(filePath, next.ids[filePath] ?? ''))
        one.pending.salt = randomUUID();
    }
    this.#hold(next);
    saveModules(config.cacheDir, collection, next);
    this.#reload(last ?? { ids: {}, modules: {} }, next);
  }

  /** Whether Vite can still compile the stored entry that has this `filePath`. */
  canCompile(filePath: string): boolean {
    const module = this.#served?.module(this.#served.idOf(filePath) ?? '');
    return existsSync(module?.file ?? resolve(this.#root, filePath));
  }

  /**
   * An incremental build follows what an entry's module imports only if its `filePath` is the path of that module.
   * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/core/build/plugins/plugin-incremental.ts
   */
  #escapesIncrementalBuild(filePath: string, moduleId: string): boolean {
    const { incrementalBuild } = Object(this.#context.config.experimental);
    return Boolean(incrementalBuild) && filePath !== posixRelative(this.#root, moduleId);
  }

  #hold(modules: CollectionModules): void {
    const { collection, watcher, meta } = this.#context;
    // Under `astro dev` the collection may leave the config. Astro then empties `meta`, with the store.
    // Each write makes Astro put off saving the store.
    if (watcher && !meta.has(MARK)) meta.set(MARK, 'served');
    this.#served?.set(collection, modules, () => !watcher || meta.has(MARK));
  }

  #modulesOf(entryIds: string[], last: CollectionModules | undefined): CollectionModules {
    const kept: CollectionModules = { ids: {}, modules: {} };
    const keep = (id: string): void => {
      const module = last?.modules[id];
      if (module) kept.modules[id] = module;
      for (const partial of Object.values(module?.partials ?? {})) keep(partial);
    };
    for (const entryId of entryIds) {
      const { filePath = '' } = this.#context.store.get(entryId) ?? {};
      const id = last?.ids[filePath];
      if (id === undefined) continue;
      kept.ids[filePath] = id;
      keep(id);
    }
    return kept;
  }

  #reload(last: CollectionModules, next: CollectionModules): void {
    if (!this.#context.watcher) return;
    const changed = Object.keys({ ...last.modules, ...next.modules }).filter((id) => {
      const asOnDisk: ServedModule = { file: id, appearsAt: id, partials: {} };
      return !isSameModule(last.modules[id] ?? asOnDisk, next.modules[id] ?? asOnDisk);
    });
    const isListStale = Object.entries(next.ids).some(([filePath, id]) => last.ids[filePath] !== id);
    reloadModules(this.#context, changed, isListStale);
  }
}
