import { basename, dirname, extname, join, relative } from 'node:path';
import type { SourceModule } from '../contract/entry.ts';
import { digestOf } from '../store/digest.ts';
import { toPosix } from '../store/paths.ts';

/** One version of a file, as Vite is to compile it. */
export interface ServedModule {
  /** The real file. */
  file: string;
  /** The path that the MDX processor is told. */
  appearsAt: string;
  /** What is compiled in place of the file's own text. */
  text?: string | undefined;
  /** For each partial that it imports: the real file, and the id of the version to use. */
  partials: Record<string, string>;
}

/** The modules of one collection. It is plain JSON. Paths have forward slashes, as in Vite. */
export interface CollectionModules {
  /** For each `filePath` in Astro's store, the id of its module. */
  ids: Record<string, string>;
  /** By id. */
  modules: Record<string, ServedModule>;
}

/** An entry that Astro compiles. `filePath` is what it would like to have, and `appearsAt` is that path as an absolute one. */
export interface ModuleEntry {
  source: SourceModule;
  filePath: string;
  appearsAt: string;
  /** Whether it may have the `filePath` of another entry whose module is the same. */
  mayShare: boolean;
}

interface Holder extends CollectionModules {
  isCurrent(): boolean;
}

/**
 * What the loaders of one site want compiled. They write it, and the integration's Vite plugin reads it.
 *
 * One file may be several entries whose links differ, but Vite has one module for each id, and Astro one for each
 * `filePath`. So a second version of `blog/a.mdx` has the id `blog/a.loadstar-1.mdx`, from which relative imports work
 * as before, and the `filePath` `./blog/a.mdx`, which still names the real file.
 * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/content/mutable-data-store.ts
 */
export class ServedModules {
  readonly #holders = new Map<string, Holder>();

  module(id: string): ServedModule | undefined {
    return this.#find('modules', id);
  }

  idOf(filePath: string): string | undefined {
    return this.#find('ids', filePath);
  }

  of(collection: string): CollectionModules | undefined {
    const holder = this.#holders.get(collection);
    return holder && { ids: holder.ids, modules: holder.modules };
  }

  /** Replaces the modules of a collection. They count for as long as `isCurrent` says. */
  set(collection: string, modules: CollectionModules, isCurrent: () => boolean): void {
    this.#holders.set(collection, { ...modules, isCurrent });
  }

  /** Adds an entry to `next`, which is to replace the modules of `collection`. Gives the `filePath` to store. */
  place({ source, filePath, appearsAt, mayShare }: ModuleEntry, collection: string, next: CollectionModules): string {
    const id = this.#placeModule(source, appearsAt, collection, next);
    for (let path = filePath; ; path = `./${path}`) {
      const taken = next.ids[path] ?? this.#find('ids', path, collection);
      if (taken !== undefined && !(mayShare && taken === id)) continue;
      next.ids[path] = id;
      return path;
    }
  }

  #placeModule(source: SourceModule, appearsAt: string, collection: string, next: CollectionModules): string {
    const partials = (source.partials ?? []).map((partial) => {
      // It appears where the importer's own path to it leads.
      const path = join(dirname(appearsAt), relative(dirname(source.file), partial.file));
      return [toPosix(partial.file), this.#placeModule(partial, path, collection, next)];
    });
    const file = toPosix(source.file);
    // Astro reads any other kind of module from the disk, so it has one version.
    if (!/\.mdx$/i.test(file)) {
      next.modules[file] = { file, appearsAt: file, partials: {} };
      return file;
    }
    const module = { file, appearsAt: toPosix(appearsAt), text: source.text, partials: Object.fromEntries(partials) };
    for (let version = isUsableAsId(file) ? 0 : 1; ; version++) {
      const id = version === 0 ? file : versionId(file, version);
      const taken = next.modules[id] ?? this.#find('modules', id, collection);
      if (taken && !isSameModule(taken, module)) continue;
      next.modules[id] = module;
      return id;
    }
  }

  #find<Kind extends keyof CollectionModules>(kind: Kind, key: string, except?: string) {
    for (const [collection, holder] of this.#holders) {
      if (collection !== except && Object.hasOwn(holder[kind], key) && holder.isCurrent())
        return holder[kind][key] as CollectionModules[Kind][string];
    }
    return undefined;
  }
}

export function isSameModule(a: ServedModule, b: ServedModule): boolean {
  return (
    a.text === b.text &&
    a.file === b.file &&
    a.appearsAt === b.appearsAt &&
    digestOf(a.partials) === digestOf(b.partials)
  );
}

// Vite reads an id as a URL, and Astro compiles `.mdx` but not `.MDX`.
function isUsableAsId(file: string): boolean {
  return !/[?#%]/.test(basename(file)) && file.endsWith('.mdx');
}

function versionId(file: string, version: number): string {
  const stem = basename(file, extname(file)).replace(/[?#%]/g, '_');
  return `${dirname(file)}/${stem}.loadstar-${version}.mdx`;
}
