import { readFileSync } from 'node:fs';
import { readdir, readFile, rm } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { LoaderContext } from 'astro/loaders';
import { machineError } from '../errors/fatal.ts';
import { digest, storageKey } from './digest.ts';
import { isBeingWritten, writeWhole } from './file-storage.ts';

const CHECKSUM = '.checksum';

/** Remote MDX and images, which Astro can import only from files. One instance serves one load. */
export class KeptFiles {
  readonly folder: string;
  readonly #written = new Map<string, Promise<string>>();
  readonly #modules = new Map<string, string>();

  constructor({ config, collection }: LoaderContext) {
    this.folder = join(fileURLToPath(config.cacheDir), 'loadstar', 'files', hexName(collection));
  }

  /** `name` must change whenever the content does, so that a file in use is never rewritten. It ends in the file's own name. */
  keep(name: string, read: () => Promise<Uint8Array | string>): Promise<string> {
    const file = fileName(name);
    const written = this.#written.get(file) ?? this.#write(join(this.folder, file), read);
    this.#written.set(file, written);
    return written;
  }

  /** Keeps the file of this name, if an earlier load has written it and it is intact. */
  async find(name: string): Promise<string | undefined> {
    const file = fileName(name);
    const path = join(this.folder, file);
    if (!this.#written.has(file) && isIntact(path)) this.#written.set(file, Promise.resolve(path));
    return this.#written.get(file);
  }

  /**
   * The file for an entry's MDX. Its name stays the same from edit to edit, since a dev server may not notice a new
   * module. It is written by `writeModules`, so that a load that fails leaves the old text.
   */
  module(id: string, text: string): string {
    const file = fileName(`module/${id}.mdx`);
    this.#modules.set(file, text);
    return join(this.folder, file);
  }

  /** Gives the paths of those whose text has changed. */
  async writeModules(): Promise<string[]> {
    const changed: string[] = [];
    for (const [file, text] of this.#modules) {
      const path = join(this.folder, file);
      if ((await readFile(path, 'utf8').catch(() => undefined)) === text) continue;
      await this.#writeWhole(path, text);
      changed.push(path);
    }
    return changed;
  }

  async #write(path: string, read: () => Promise<Uint8Array | string>): Promise<string> {
    if (isIntact(path)) return path;
    const content = await read();
    await this.#writeWhole(path, content);
    await this.#writeWhole(path + CHECKSUM, digest(content));
    return path;
  }

  #writeWhole(path: string, content: Uint8Array | string): Promise<void> {
    return writeWhole(path, content).catch((error) => {
      throw machineError(`The folder ${this.folder} cannot be written`, error);
    });
  }

  /** Call it once the store no longer points at the old files. */
  async removeOthers(): Promise<void> {
    for (const file of await readdir(this.folder).catch(() => [])) {
      const owner = file.endsWith(CHECKSUM) ? file.slice(0, -CHECKSUM.length) : file;
      const path = join(this.folder, file);
      if (!this.#written.has(owner) && !this.#modules.has(file) && !isBeingWritten(path))
        await rm(path, { force: true });
    }
  }
}

// Synchronous, so that one file at a time is in memory.
function isIntact(path: string): boolean {
  try {
    return readFileSync(path + CHECKSUM, 'utf8') === digest(readFileSync(path));
  } catch {
    return false;
  }
}

function fileName(name: string): string {
  const extension = extname(name)
    .toLowerCase()
    .replace(/[^.\w]/g, '');
  const stem = (name.split(/[/\\]/).at(-1) ?? '')
    .replace(/\.[^.]*$/, '')
    .replace(/[^a-z\d]+/gi, '-')
    .slice(0, 40);
  return `${stem}-${hexName(name)}${extension}`;
}

function hexName(text: string): string {
  return storageKey(text).slice(0, 16);
}
