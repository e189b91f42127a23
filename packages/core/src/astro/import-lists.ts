import { readFile } from 'node:fs/promises';
import type { LoaderContext } from 'astro/loaders';
import { isImagePath, type WithAssets } from '../images/markers.ts';
import { importListsOf, reloadStore } from './modules.ts';

/** Astro writes its lists half a second after the store has changed. */
const CHECK_AFTER_MS = 1000;
/** Astro 5 removes nothing from a list, and another collection may still need what this one has dropped. */
const MOST_REPAIRS = 3;

interface Import {
  filePath: string;
  /** An image of the entry. Without it, the import is the entry's own module. */
  image?: string;
}

/**
 * Under `astro dev`, keeps Astro's lists of modules and images in step with one collection.
 *
 * Astro marks a list as saved when a write of it ends, although the store may have changed during that write. It then
 * skips the next write, so a new MDX entry or image fails until the next edit. This reads the lists after each change of
 * the collection's imports, and has Astro write them again if they are behind.
 *
 * A new list of modules makes Vite reload, just as the store is being written. A request at that moment can leave the old
 * store in Vite's cache, with entries whose modules are gone. So the store is reloaded once a new module is in the list.
 * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/content/mutable-data-store.ts
 */
export class ImportLists {
  readonly #context: LoaderContext;
  readonly #isCurrent: () => boolean;
  /** By the string that stands for each in a list. */
  #imports: Map<string, Import>;
  /** The imports that were added or removed, until the lists are seen to agree. */
  readonly #unconfirmed = new Set<string>();
  /** The modules that were added while pages were being served, until the store has been reloaded. */
  readonly #unannounced = new Set<string>();
  #isServing = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(context: LoaderContext, isCurrent: () => boolean) {
    this.#context = context;
    this.#isCurrent = isCurrent;
    this.#imports = importsIn(context.store);
  }

  /** Call it after each load. */
  checkLater(): void {
    const [last, next] = [this.#imports, importsIn(this.#context.store)];
    for (const key of [...last.keys(), ...next.keys()]) if (last.has(key) !== next.has(key)) this.#unconfirmed.add(key);
    for (const [key, { image }] of next) if (this.#isServing && !image && !last.has(key)) this.#unannounced.add(key);
    this.#imports = next;
    this.#isServing = true;
    this.#schedule(MOST_REPAIRS);
  }

  #schedule(repairsLeft: number): void {
    clearTimeout(this.#timer);
    if (repairsLeft === 0) this.#unconfirmed.clear();
    if (this.#unconfirmed.size > 0) this.#timer = setTimeout(() => this.#check(repairsLeft), CHECK_AFTER_MS).unref();
  }

  async #check(repairsLeft: number): Promise<void> {
    const { config, store } = this.#context;
    const timer = this.#timer;
    const listed = await listedStrings(config.root);
    if (!listed || timer !== this.#timer || !this.#isCurrent()) return;
    for (const key of this.#unconfirmed) {
      const wanted = this.#imports.get(key);
      if (listed.has(key) === Boolean(wanted)) this.#unconfirmed.delete(key);
      // No entry has this id, but any deletion has Astro make its lists anew.
      else if (!wanted) store.delete('');
      else if (wanted.image) (store as WithAssets).addAssetImports([wanted.image], wanted.filePath);
      else store.addModuleImport(wanted.filePath);
    }
    const settled = [...this.#unannounced].filter((key) => !this.#unconfirmed.has(key));
    for (const key of settled) this.#unannounced.delete(key);
    if (settled.length > 0) reloadStore(this.#context);
    this.#schedule(repairsLeft - 1);
  }
}

function importsIn(store: LoaderContext['store']): Map<string, Import> {
  const imports = new Map<string, Import>();
  for (const id of store.keys()) {
    const { filePath, deferredRender, assetImports = [] } = store.get(id) ?? {};
    if (!filePath) continue;
    if (deferredRender) imports.set(JSON.stringify(filePath), { filePath });
    for (const image of assetImports.filter(isImagePath)) {
      const query = new URLSearchParams({ astroContentImageFlag: '', importer: filePath });
      imports.set(JSON.stringify(`${image}?${query}`), { filePath, image });
    }
  }
  return imports;
}

/** The JSON strings in both lists. There may be no lists until Astro's first sync ends, and that writes them in full. */
function listedStrings(root: URL): Promise<Set<string> | undefined> {
  return Promise.all(Object.values(importListsOf(root)).map((list) => readFile(list, 'utf8'))).then(
    (texts) => new Set(texts.join('\n').match(/"(?:[^"\\]|\\.)*"/g)),
    () => undefined,
  );
}
