import { existsSync } from 'node:fs';
import { dirname, isAbsolute } from 'node:path';
import { unfinishedLines } from '@loadstar/core/internal';
import { digestOf, posixRelative, type RecordStore } from '@loadstar/core/internal/node';
import { ISLANDS } from '../mdx-paths.ts';
import type { Compiled, Renderer } from './processor.ts';

/** The compiled MDX files of one build, and of those before it. */
export class KeptPages {
  readonly #store: RecordStore;
  readonly #keysInUse = new Set<string>();

  constructor(store: RecordStore) {
    this.#store = store;
  }

  /** `setup` covers all that `renderer` depends on, apart from the file. */
  keeping(renderer: Renderer, setup: string): Renderer {
    return {
      process: async (content, path, ...more) => {
        const key = digestOf(setup, content, path, more);
        this.#keysInUse.add(key);
        const kept = this.#read(key);
        if (kept && hasSameIslands(kept, content, path)) return kept;
        const unfinishedBefore = unfinishedLines();
        const compiled = await renderer.process(content, path, ...more);
        if (unfinishedLines() === unfinishedBefore)
          this.#store.add({ key, id: key, texts: [JSON.stringify(compiled)] });
        return compiled;
      },
    };
  }

  /** Only a whole build knows which pages are no longer in use. */
  save(isWholeBuild: boolean): void {
    try {
      this.#store.save(isWholeBuild ? this.#keysInUse : undefined);
    } finally {
      this.#store.close();
    }
  }

  #read(key: string): Compiled | undefined {
    const id = this.#store.find(key);
    return id === undefined ? undefined : JSON.parse(this.#store.read(id, 0));
  }
}

/** The compiler looks on disk for a component with `client:load`. Its finding holds only for a path that is written in full. */
function hasSameIslands({ astroMetadata }: Compiled, content: string, path: string): boolean {
  const islands = ISLANDS.flatMap((kind) => Object(astroMetadata)[kind] ?? []) as { resolvedPath: string }[];
  const files = islands.map(({ resolvedPath }) => resolvedPath).filter((file) => isAbsolute(file));
  return files.every((file) => content.includes(posixRelative(dirname(path), file)) && existsSync(file));
}

/**
 * Vite starts on all files at once, and then a line that Shiki gives up on would keep every one of them from being stored.
 * It costs no time where the plugins wait for nothing.
 */
export function oneAtATime(renderer: Renderer): Renderer {
  let last: Promise<unknown> = Promise.resolve();
  return {
    process(...given) {
      const compiled = last.then(() => renderer.process(...given));
      last = compiled.catch(() => {});
      return compiled;
    },
  };
}
