import { createRequire } from 'node:module';
import { join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type EntrySchema, LoaderError } from '@loadstar/core';
import { isDraft, messageOf } from '@loadstar/core/internal';
import { digest, type OtherHost } from '@loadstar/core/internal/node';
import type { LoaderContext } from 'astro/loaders';
import type { Collections } from '../config/options.ts';
import type { Project } from '../config/project.ts';
import { printWarning } from '../terminal.ts';
import { openMarkdown } from './markdown.ts';
import { SavedMap } from './saved-map.ts';
import { dataStore, metaStore, type StoredEntry } from './store.ts';

/** What `--watch` adds. With a watcher, a loader logs its failures in place of throwing them, and loads again by itself. */
export interface Watching {
  watcher: NonNullable<LoaderContext['watcher']>;
  /** The collection has changed, or has recovered from a failure. */
  onChange(): void;
  onFailure(error: unknown): void;
}

// Changing this empties every store, and a loader may have kept there what it cannot fetch again. So it does not follow
// Loadstar's version. Our own loaders notice new code by themselves, and render again.
const STORE_VERSION = '0.1.0';

/** One collection: its loader, and the context that Astro would give it. */
export class Collection {
  readonly name: string;
  /** What the latest load has failed with. */
  failures: unknown[] = [];
  readonly #loader: Collections[string];
  readonly #entries: SavedMap<StoredEntry>;
  readonly #meta: SavedMap<string>;
  readonly #shared: Pick<LoaderContext, 'config' | 'renderMarkdown'>;
  readonly #run: Omit<OtherHost, 'onSync'>;

  /** With `force`, each starts from an empty store, as after Astro's `--force`. The cache of replies is another one. */
  static async openAll(project: Project, force: boolean): Promise<Collection[]> {
    const { root, cacheDir, configText } = project;
    const { collections, markdown, site, base = '/', trailingSlash = 'ignore' } = project.config;
    const config = { root: folderUrl(root), cacheDir: folderUrl(cacheDir), site, base, trailingSlash };
    const shared = {
      config: { ...config, markdown } as unknown as LoaderContext['config'],
      renderMarkdown: await openMarkdown(markdown),
    };
    // Loaders count on Astro to empty the store when one of these changes.
    // See https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/content/content-layer.ts
    const astro = createRequire(import.meta.url)('astro/package.json').version;
    const stamp = digestOfJson([STORE_VERSION, astro, configText, config, markdown]);
    const run = { isForced: force, configFile: project.configFile };
    return Object.entries(collections).map(
      ([name, loader]) => new Collection(name, loader, join(cacheDir, 'store', name), stamp, shared, run),
    );
  }

  private constructor(
    name: string,
    loader: Collections[string],
    path: string,
    stamp: string,
    shared: Pick<LoaderContext, 'config' | 'renderMarkdown'>,
    run: Omit<OtherHost, 'onSync'>,
  ) {
    this.name = name;
    this.#loader = loader;
    this.#shared = shared;
    this.#run = run;
    this.#entries = new SavedMap(`${path}.entries`, stamp);
    this.#meta = new SavedMap(`${path}.meta`, stamp);
    if (run.isForced) this.#entries.clear();
    // A note such as an ETag must not outlive the entries that it stands for.
    if (this.#entries.items.size === 0) this.#meta.clear();
  }

  /** By id, so that the output does not depend on the order of earlier builds. */
  get entries(): StoredEntry[] {
    return [...this.#entries.items.values()].sort((a, b) => (a.id < b.id ? -1 : 1));
  }

  /** Never throws: see `failures`. */
  async load(watching?: Watching): Promise<void> {
    let isLoaded = false;
    const fail = (error: unknown): void => {
      this.failures.push(error);
      watching?.onFailure(error);
    };
    const succeed = (): void => {
      if (!isLoaded) return;
      this.failures = [];
      watching?.onChange();
    };
    const logger = {
      label: this.name,
      fork: () => logger,
      debug() {},
      info: (message: string) => console.log(this.#named(message)),
      warn: (message: string) => printWarning(this.#named(message)),
      error: (message: string) => fail(new Error(this.#named(message))),
    };
    // A change of the store tells of itself. This is the only sign of a recovery that changes no entry.
    const loadstar: OtherHost = { ...this.#run, onSync: () => this.failures.length > 0 && succeed() };

    try {
      await this.#loader.load({
        ...this.#shared,
        ...{ loadstar },
        collection: this.name,
        store: dataStore(this.#entries, succeed),
        meta: metaStore(this.#meta),
        logger: logger as unknown as LoaderContext['logger'],
        parseData: (entry) => this.#parse(entry),
        generateDigest: digestOfJson,
        ...(watching && { watcher: watching.watcher }),
      });
    } catch (cause) {
      const isNamed = LoaderError.is(cause) && cause.collection === this.name;
      const error = new Error(isNamed ? cause.message : this.#named(messageOf(cause)), { cause });
      fail(Object.assign(error, { hint: Object(cause).hint }));
    }
    isLoaded = true;
  }

  save(): void {
    if (this.failures.length > 0) return;
    this.#entries.save();
    this.#meta.save();
  }

  #named(message: string): string {
    return message.startsWith(`${this.name}: `) ? message : `${this.name}: ${message}`;
  }

  async #parse<Data>({ id, data }: { id: string; data: Data }): Promise<Data> {
    const { schema } = this.#loader as { schema?: Partial<EntrySchema<Data>> };
    const result = await schema?.safeParseAsync?.(data);
    if (!result) return data;
    // A draft stays one, whatever the schema of another's loader strips.
    if (result.success) return isDraft(data) ? { ...result.data, draft: true } : result.data;
    const problems = result.error.issues.map(({ path, message }) => `\n  ${path.join('.')}: ${message}`);
    throw new Error(`The entry "${id}" does not match the loader's schema${problems.join('')}`);
  }
}

function folderUrl(path: string): URL {
  return pathToFileURL(path + sep);
}

// Stores have digests that were made this way, which `digestOf` would not match.
function digestOfJson(value: unknown): string {
  return digest(typeof value === 'string' ? value : JSON.stringify(value));
}
