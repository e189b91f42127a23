import { copyOf } from '@loadstar/core/internal';
import type { AstroStore, Collections } from './astro-store.ts';

interface Imports {
  filePath?: string;
  deferredRender?: boolean;
  assetImports?: string[];
}

/** Astro's store in memory, as the pages of a dev server get it. It knows what has changed since they last did. */
export class PagesView {
  readonly store: AstroStore;
  /** The stored entries at the last `update`. Astro replaces an entry that changes. */
  #shown: Collections = new Map();
  /** A page may change what it is given, and that must not reach Astro's file. */
  readonly #copies = new WeakMap<object, unknown>();
  readonly #read = new Set<string>();
  /** Astro 6 and 7 sort entries by id as they save them. */
  readonly #isSorted: boolean;

  constructor(store: AstroStore) {
    this.store = store;
    this.#isSorted = sortsEntries(store);
  }

  collections(): Collections {
    if (this.#shown.size === 0) this.update();
    const collections: Collections = new Map();
    for (const [name, stored] of this.store.collections()) {
      const entries = [...stored];
      if (this.#isSorted) entries.sort(([a], [b]) => a.localeCompare(b));
      collections.set(name, new Map(entries.map(([id, entry]) => [id, this.#copyOf(entry)])));
    }
    collections.get = (name) => {
      this.#read.add(name);
      return Map.prototype.get.call(collections, name);
    };
    return collections;
  }

  /** Whether an entry needs an image or a module that it did not at the last `update`. */
  hasNewImports(): boolean {
    for (const [name, entries] of this.store.collections()) {
      const shown = this.#shown.get(name);
      for (const [id, entry] of entries) {
        const old = shown?.get(id);
        if (old !== entry && !isSubset(importsOf(entry), importsOf(old))) return true;
      }
    }
    return false;
  }

  /** Tells whether anything has changed. A change of notes that no page has read, such as backlinks, is `unseen`. */
  update(): 'seen' | 'unseen' | undefined {
    const [before, now] = [this.#shown, this.store.collections()];
    const names = new Set([...before.keys(), ...now.keys()]);
    const changed = [...names].filter((name) => !isSame(before.get(name), now.get(name)));
    if (changed.length === 0) return undefined;
    this.#shown = new Map([...now].map(([name, entries]) => [name, new Map(entries)]));
    return changed.some((name) => !name.startsWith('meta:') || this.#read.has(name)) ? 'seen' : 'unseen';
  }

  #copyOf(entry: unknown): unknown {
    if (typeof entry !== 'object' || entry === null) return entry;
    const copy = this.#copies.get(entry) ?? copyOf(entry);
    this.#copies.set(entry, copy);
    return copy;
  }
}

/** @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/content/data-store-writer.ts */
function sortsEntries(store: AstroStore): boolean {
  const probe = new Map([['probe', new Map(Object.entries({ second: 1, first: 1 }))]]);
  const saved = store.toString.call({ _collections: probe });
  return saved.indexOf('first') < saved.indexOf('second');
}

function importsOf(entry: unknown): string[] {
  const { filePath, deferredRender, assetImports = [] }: Imports = Object(entry);
  return [...(deferredRender ? [''] : []), ...assetImports].map((image) => `${filePath}\0${image}`);
}

function isSubset(some: string[], all: string[]): boolean {
  return some.every((one) => all.includes(one));
}

function isSame(a: Map<string, unknown> = new Map(), b: Map<string, unknown> = new Map()): boolean {
  if (a.size !== b.size) return false;
  for (const [id, entry] of a) if (b.get(id) !== entry) return false;
  return true;
}
