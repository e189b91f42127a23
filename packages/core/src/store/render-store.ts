import { existsSync, readdirSync, rmSync, statSync, utimesSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse, stringify } from 'devalue';
import type { Data } from '../contract/entry.ts';
import type { KeptRender } from '../pipeline/pending-entry.ts';
import { digestOf, storageKey } from './digest.ts';
import { RecordStore } from './record-store.ts';
import { PART } from './render-record.ts';
import type { NewRecord } from './write-segment.ts';

const ABANDONED_MS = 30 * 24 * 3600 * 1000;

/** Has a folder for each collection. Astro keeps the stores of dev and builds apart too, since plugins may tell them apart. */
export function rendersFolder(cacheDir: URL, isDev: boolean): string {
  return join(fileURLToPath(cacheDir), 'loadstar', 'renders', isDev ? 'dev' : 'build');
}

/** As Astro has it in `entry.rendered.metadata`. */
export function metadataOf({ headings, frontmatter = {}, images = [] }: KeptRender): Data {
  return { headings, frontmatter, imagePaths: images };
}

/** The renders of one collection, under `cacheDir`. They outlive Astro's store, which any edit of a config empties. */
export class RenderStore {
  readonly #records: RecordStore;
  /** The renders that `find` has given, each with its record and its computed values as they were. */
  readonly #found = new WeakMap<KeptRender, { id: string; derived: string }>();

  constructor(parent: string, collection: string, startsEmpty: boolean) {
    this.#records = new RecordStore(join(parent, storageKey(collection)), { startsEmpty });
  }

  get folder(): string {
    return this.#records.folder;
  }

  /** Its HTML is read only if something asks for it, which in most warm loads nothing does. */
  find(key: string): KeptRender | undefined {
    const records = this.#records;
    const id = records.find(key);
    if (id === undefined) return undefined;
    const notes = records.read(id, PART.notes);
    const [first = '', derived = ''] = notes.split('\n', 2);
    const rendered: KeptRender = {
      ...JSON.parse(first),
      key,
      derived: JSON.parse(derived),
      memo: notes.slice(first.length + derived.length + 2) || undefined,
      get html() {
        return records.read(id, PART.html);
      },
      get frontmatter() {
        return parse(records.read(id, PART.metadata)).frontmatter;
      },
    };
    this.#found.set(rendered, { id, derived });
    return rendered;
  }

  has(id: string): boolean {
    return this.#records.has(id);
  }

  /** Gives the id of its record. Call it once the computed fields have run, whose values are kept too. */
  keep(rendered: KeptRender, body: string): string {
    const derived = JSON.stringify(rendered.derived ?? {});
    const found = this.#found.get(rendered);
    if (found?.derived === derived) return found.id;

    const { key = '', digest, memo = '', headings, images, mdx, sanitizerWarnings, downloads } = rendered;
    const id = digestOf(key, digest, memo);
    // The memo comes last and as it is. It is JSON, which inside JSON would double in size.
    const notes = `${JSON.stringify({ digest, headings, images, mdx, sanitizerWarnings, downloads })}\n${derived}\n${memo}`;
    if (this.#records.find(key) !== id || this.#records.read(id, PART.notes) !== notes)
      this.#records.add({ key, id, texts: [body, rendered.html, stringify(metadataOf(rendered)), notes] });
    return id;
  }

  /** What pages read of these records. */
  *contentOf(ids: Iterable<string>): Iterable<NewRecord> {
    const parts = [PART.body, PART.html, PART.metadata];
    for (const id of ids) yield { key: '', id, texts: parts.map((part) => this.#records.read(id, part)) };
  }

  /** Throws if the folder cannot be written. With `idsInUse`, other records may go. */
  save(idsInUse?: ReadonlySet<string>): void {
    this.#records.save(idsInUse);
    if (idsInUse && existsSync(this.folder)) this.#removeAbandoned();
  }

  close(): void {
    this.#records.close();
  }

  /** The folders of collections that have been renamed or removed. */
  #removeAbandoned(): void {
    const { folder } = this;
    const now = new Date();
    utimesSync(folder, now, now);
    for (const name of readdirSync(dirname(folder))) {
      const other = join(dirname(folder), name);
      if (now.getTime() - statSync(other).mtimeMs > ABANDONED_MS) rmSync(other, { recursive: true, force: true });
    }
  }
}
