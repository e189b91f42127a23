import type { StorageInspector } from '@loadstar/core/internal';
import { LoaderError, type SourceContext } from '@loadstar/core/live';
import type { Commit, Push } from './pushes.ts';

export interface KnownPush extends Push {
  commits: Commit[];
  /** GitHub refused some or all of its commits, so it is asked for again while it is listed. */
  isIncomplete?: boolean | undefined;
  /** Some collection takes it for a release, so no other may drop it. */
  isKept?: boolean | undefined;
}

interface Stored {
  pushes: KnownPush[];
  /** The storage has been searched for the histories that 0.1 and 0.2 kept for each collection. */
  isMigrated?: boolean | undefined;
}

/** GitHub cannot give old pushes again, so a later format must read this one, and never drop it. */
const FORMAT = 2;

// A build loads its collections side by side, and each must read what the one before it has written.
let lastSaveOfBuild: Promise<unknown> = Promise.resolve();

export function keyOf({ repo, ref, before, head }: Push): string {
  return `${repo} ${ref} ${before} ${head}`;
}

/**
 * Every known push of one user, with its commits. A range of commits never changes, so each is read once. All
 * collections with the same storage share it, so it holds only what is public, and no option of theirs takes from it.
 */
export class History {
  readonly pushes = new Map<string, KnownPush>();
  isMigrated = false;
  readonly #context: SourceContext;
  readonly #name: string;

  constructor(context: SourceContext, api: string, username: string) {
    this.#context = context;
    this.#name = `github pushes ${new URL(api).origin} ${username.toLowerCase()}`;
  }

  /** With `storage`, a history that is out of reach is an outage, and is not taken for an empty one. */
  async read(storage: StorageInspector | undefined): Promise<void> {
    const text = await this.#context.sharedCache.read(this.#name);
    const found = text === undefined && storage ? await storage.lookUpShared(this.#name) : { text };
    if (!found) {
      throw new LoaderError('UNAVAILABLE', 'The cache cannot be read, and only it has the older pushes', {
        hint: 'Try again when the cache is up. To show only the pushes that GitHub still lists, set clearStore: true.',
      });
    }
    this.#addStored(found.text);
  }

  /** Of two records of one push, the fuller one stays. */
  add(push: KnownPush): void {
    const known = this.pushes.get(keyOf(push)) ?? push;
    const isFuller = known.isIncomplete && (!push.isIncomplete || push.commits.length > known.commits.length);
    this.pushes.set(keyOf(push), { ...(isFuller ? push : known), isKept: known.isKept || push.isKept });
  }

  /** Adds what others have stored in the meantime, and stores all pushes but the expired ones that no collection keeps. */
  save(isExpired: (push: KnownPush) => boolean = () => false): Promise<void> {
    const save = () => this.#save(isExpired);
    // A request must not wait for another, which its host may cancel. What it overwrites is added again by a later load.
    if (!this.#context.site) return save();
    const saved = lastSaveOfBuild.then(save, save);
    lastSaveOfBuild = saved;
    return saved;
  }

  async #save(isExpired: (push: KnownPush) => boolean): Promise<void> {
    const { sharedCache } = this.#context;
    const stored = await sharedCache.read(this.#name);
    this.#addStored(stored);
    const keys = [...this.pushes.keys()].sort();
    const pushes = keys.flatMap((key) => this.pushes.get(key) ?? []).filter((push) => push.isKept || !isExpired(push));
    const text = JSON.stringify({ format: FORMAT, isMigrated: this.isMigrated, pushes });
    if (text !== stored) await sharedCache.write(this.#name, text);
  }

  #addStored(text: string | undefined): void {
    if (text === undefined) return;
    const { pushes, isMigrated = false }: Stored = JSON.parse(text);
    this.isMigrated ||= isMigrated;
    for (const push of pushes) this.add(push);
  }
}
