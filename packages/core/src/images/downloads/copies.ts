import { existsSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { posix } from 'node:path';
import type { Cache } from '../../contract/cache.ts';
import type { Validators } from '../../remote/requests/download.ts';
import { digest } from '../../store/digest.ts';
import type { KeptFiles } from '../../store/kept-files.ts';

/** What is known of one downloaded image. It holds no URL, since one may be secret. */
export interface Copy {
  /** Its name among the kept files, which starts with the digest of its bytes. */
  name: string;
  validators: Validators;
  checkedAt: number;
  /** A hash of the credentials that were sent for it. */
  caller: string;
}

/** An image that the server has just sent or confirmed. */
export interface Fetched {
  file: string;
  copy: Copy;
}

const INDEX = 'loadstar images 1';
const bodyKey = (name: string): string => `${INDEX} ${name}`;

/**
 * The images that earlier loads of one source have downloaded. Their bytes are kept files, and their index is in the
 * cache. A storage of the user's may outlive this disk, so `isShared` puts the bytes there too.
 */
export class Copies {
  readonly #cache: Cache;
  readonly #kept: KeptFiles;
  readonly #isShared: boolean;
  readonly #used = new Map<string, Copy>();
  readonly #withdrawn = new Set<string>();
  /** The paths of the files that this load has downloaded, by name. */
  readonly #added = new Map<string, string>();
  #stored: Promise<Map<string, Copy>> | undefined;

  constructor(cache: Cache, kept: KeptFiles, isShared: boolean) {
    this.#cache = cache;
    this.#kept = kept;
    this.#isShared = isShared;
  }

  async get(key: string): Promise<Copy | undefined> {
    return (await this.#read()).get(key);
  }

  /** The path of a copy, unless it is lost or damaged. */
  async fileOf({ name }: Copy): Promise<string | undefined> {
    const file = await this.#kept.find(name);
    const shared = !file && this.#isShared && (await this.#cache.read(bodyKey(name)));
    return shared ? this.#kept.keep(name, async () => Buffer.from(shared, 'base64')) : file;
  }

  use(key: string, copy: Copy): void {
    this.#used.set(key, copy);
  }

  /** Its server no longer gives this image, so no outage may bring the copy back, even if this load fails. */
  withdraw(key: string): void {
    this.#withdrawn.add(key);
  }

  async add(key: string, bytes: Uint8Array, fileName: string, details: Omit<Copy, 'name'>): Promise<Fetched> {
    const name = `${digest(bytes)}/${fileName}`;
    const file = await this.#kept.keep(name, async () => bytes);
    this.#added.set(name, file);
    const copy = { name, ...details };
    this.use(key, copy);
    return { file, copy };
  }

  /** Takes over what another load has got, unless its file is gone. Each collection keeps and sweeps its own files. */
  async adopt(key: string, other: Fetched, caller: string): Promise<Fetched | undefined> {
    const copy = { ...other.copy, caller };
    const { name, ...details } = copy;
    const file = (await this.get(key))?.name === name && (await this.fileOf(copy));
    if (file) {
      this.use(key, copy);
      return { file, copy };
    }
    const bytes = await readFile(other.file).catch(() => undefined);
    return bytes && this.add(key, bytes, posix.basename(name), details);
  }

  /** Only a load that is complete knows which images are no longer used. Another just adds what it has got. */
  async save(isComplete: boolean): Promise<void> {
    const stored = await this.#read();
    const earlier = isComplete ? [] : [...stored].filter(([key]) => !this.#withdrawn.has(key));
    const copies = new Map([...earlier, ...this.#used]);
    const [before, after] = [stored, copies].map((one) => JSON.stringify([...one])) as [string, string];
    const names = new Set([...copies.values()].map(({ name }) => name));
    // In this order, a build that is killed leaves no bytes that the index does not name.
    for (const { name } of this.#isShared ? stored.values() : []) {
      if (!names.has(name)) await this.#cache.remove(bodyKey(name));
    }
    if (after !== before) await (copies.size > 0 ? this.#cache.write(INDEX, after) : this.#cache.remove(INDEX));
    for (const [name, file] of this.#isShared ? this.#added : []) {
      if (existsSync(file)) await this.#cache.write(bodyKey(name), readFileSync(file, 'base64'));
    }
  }

  #read(): Promise<Map<string, Copy>> {
    this.#stored ??= this.#cache.read(INDEX).then((text) => new Map(JSON.parse(text ?? '[]')));
    return this.#stored;
  }
}
