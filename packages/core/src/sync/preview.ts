import type { DataStore } from 'astro/loaders';
import { type Load, loadEdited } from '../pipeline/load.ts';
import type { PendingEntry } from '../pipeline/pending-entry.ts';
import { writeEntry } from './store.ts';

/**
 * Under `astro dev`, writes the entry of a file that was just saved before the other entries are checked. Astro waits
 * half a second after a write before pages see it, and the rest of a large collection's load fits into that wait.
 */
export class Preview {
  /** The ids of the entries that it has changed. */
  readonly changed = new Set<string>();
  readonly #store: DataStore;
  readonly #saved: ReadonlySet<string>;
  readonly #isCurrent: () => boolean;

  constructor(store: DataStore, saved: ReadonlySet<string>, isCurrent: () => boolean) {
    this.#store = store;
    this.#saved = saved;
    this.#isCurrent = isCurrent;
  }

  readonly includes = ({ origin }: PendingEntry): boolean => origin?.file !== undefined && this.#saved.has(origin.file);

  show(pending: PendingEntry): void {
    const stored = this.#store.get(pending.id);
    // A new id may yet clash with another, and an MDX entry changes together with its module.
    const isSameEntry = stored !== undefined && stored.filePath === pending.filePath && !stored.deferredRender;
    if (isSameEntry && !pending.rendered?.mdx && this.#isCurrent() && writeEntry(this.#store, pending))
      this.changed.add(pending.id);
  }

  /** Shows what it can with no new load, by the settings of the last. The next load reports any problem. */
  async showFrom(loads: Load[]): Promise<void> {
    for (const { host, ...load } of loads) {
      const { name, site, render, finish } = host;
      const silent = { name, site, render, finish, preview: this, warn() {} };
      await loadEdited({ ...load, host: silent }, this.#saved).catch(() => {});
    }
  }
}
