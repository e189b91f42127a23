import type { DataStore } from 'astro/loaders';
import { type Load, loadEdited } from '../pipeline/load.ts';
import type { PendingEntry } from '../pipeline/pending-entry.ts';
import type { Host } from '../pipeline/refine.ts';
import { writeEntry } from './store.ts';

/**
 * Under `astro dev`, writes the entry of a file that was just saved before the other entries are checked. Astro waits
 * half a second after a write before pages see it, and the rest of a large collection's load fits into that wait.
 */
export class Preview {
  /** The ids of the entries that it has changed since the last load ended. */
  readonly changed = new Set<string>();
  readonly #store: DataStore;
  readonly #isCurrent: () => boolean;
  #shown = 0;

  constructor(store: DataStore, isCurrent: () => boolean) {
    this.#store = store;
    this.#isCurrent = isCurrent;
  }

  /** For the host of a load that follows a save of these files. */
  of(saved: ReadonlySet<string>): Host['preview'] {
    return {
      includes: ({ origin }) => origin?.file !== undefined && saved.has(origin.file),
      show: (pending) => this.#show(pending),
    };
  }

  /**
   * Shows what it can with no new load, by the settings of the last, and tells whether it could. The next load
   * reports any problem.
   */
  async showFrom(loads: Load[], saved: ReadonlySet<string>): Promise<boolean> {
    const shownBefore = this.#shown;
    for (const { host, ...load } of loads) {
      const { name, site, render, finish } = host;
      const silent = { name, site, render, finish, preview: this.of(saved), warn() {} };
      await loadEdited({ ...load, host: silent }, saved).catch(() => {});
    }
    return this.#shown > shownBefore;
  }

  #show(pending: PendingEntry): void {
    const stored = this.#store.get(pending.id);
    // A new id may yet clash with another, and an MDX entry changes together with its module.
    const isSameEntry = stored !== undefined && stored.filePath === pending.filePath && !stored.deferredRender;
    if (!isSameEntry || pending.rendered?.mdx || !this.#isCurrent()) return;
    if (writeEntry(this.#store, pending)) this.changed.add(pending.id);
    this.#shown++;
  }
}
