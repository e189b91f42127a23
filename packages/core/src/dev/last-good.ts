import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { DataStore } from 'astro/loaders';
import type { Collection } from '../build/collection.ts';
import type { PendingEntry } from '../pipeline/pending-entry.ts';
import type { StandIns } from '../pipeline/relate.ts';
import { hasScheme } from '../text/addresses.ts';

/** Under `astro dev`: finds what the store still has of an entry that is now broken. */
export class LastGood {
  readonly #store: DataStore;
  readonly #root: string;
  readonly #collection: Collection;
  /** A broken file may have lost the `slug` that gave it its id. So a file's ids are noted while it is valid. */
  #idsByPlace = new Map<string, string[]>();
  #idsByFile: Map<string, string[]> | undefined;

  constructor(collection: Collection) {
    this.#collection = collection;
    this.#store = collection.context.store;
    this.#root = fileURLToPath(collection.context.config.root);
  }

  /** The last good version of each broken entry, so that links to it keep working. */
  standInsFor(entries: PendingEntry[]): StandIns {
    const pairs = entries.flatMap((entry) => {
      if (!entry.problems) return [];
      const ids = this.#idsOf(entry);
      const stored = this.#store.get(ids.includes(entry.id) ? entry.id : (ids[0] ?? ''));
      return stored ? [[entry, { id: stored.id, data: stored.data }] as const] : [];
    });
    return new Map(pairs);
  }

  /** Of two files with one id, the one that had it in the last load keeps it. */
  formerOwnersFirst(entries: PendingEntry[]): PendingEntry[] {
    const hadId = ({ id, location }: PendingEntry): boolean =>
      Boolean(this.#idsByPlace.get(location.place)?.includes(id));
    return [...entries.filter(hadId), ...entries.filter((entry) => !hadId(entry))];
  }

  /** The stored entries whose content, module and images still exist. */
  usableIds(): string[] {
    return this.#store.keys().filter((id) => this.#isUsable(id));
  }

  /** The ids of the stored entries that are to stay as they are. Call it once for each load, before the store changes. */
  idsToKeep(valid: PendingEntry[], rejected: PendingEntry[]): string[] {
    const taken = new Set(valid.map(({ id }) => id));
    const idsByPlace = new Map<string, string[]>();
    const note = ({ location }: PendingEntry, ids: string[]): void => {
      if (location.lineOf) add(idsByPlace, location.place, ids);
    };
    for (const pending of valid) note(pending, [pending.id]);

    const kept = new Set<string>();
    // An item of a list that has lost its id could be any of those that are missing.
    const isAnyUnknown = rejected.some(({ id, location }) => id === '' && !location.lineOf);
    for (const id of isAnyUnknown ? this.usableIds() : []) if (!taken.has(id)) kept.add(id);
    for (const pending of rejected) {
      const ids = this.#idsOf(pending).filter((id) => !taken.has(id));
      for (const id of ids) kept.add(id);
      note(pending, ids);
    }
    this.#idsByPlace = idsByPlace;
    this.#idsByFile = undefined;
    return [...kept];
  }

  // Only an entry that is a whole file has `lineOf`.
  #idsOf({ id, location, origin }: PendingEntry): string[] {
    const ofFile =
      location.lineOf &&
      (this.#idsByPlace.get(location.place) ?? this.#idsStoredFor(origin?.appearsAt ?? origin?.file));
    return (ofFile?.length ? ofFile : [id]).filter((one) => this.#isUsable(one));
  }

  // After a restart, only the store knows which entries a file gave.
  #idsStoredFor(file: string | undefined): string[] | undefined {
    if (!file || this.#idsByPlace.size > 0) return undefined;
    if (!this.#idsByFile) {
      this.#idsByFile = new Map();
      for (const id of this.#store.keys()) {
        const filePath = this.#store.get(id)?.filePath;
        if (filePath) add(this.#idsByFile, resolve(this.#root, filePath), [id]);
      }
    }
    return this.#idsByFile.get(file);
  }

  // Astro imports the images and modules of all entries together, so one that is gone would break every page.
  #isUsable(id: string): boolean {
    const stored = this.#store.get(id);
    if (!stored || !this.#collection.stored.hasContent(id)) return false;
    if (!stored.filePath) return true;
    const file = resolve(this.#root, stored.filePath);
    const images = (stored.assetImports ?? []).filter((src) => !hasScheme(src) && !/^[/@~#$]/.test(src));
    return (
      (!stored.deferredRender || this.#collection.entryFiles.canCompile(stored.filePath)) &&
      images.every((src) => existsSync(resolve(dirname(file), src)))
    );
  }
}

function add(idsByKey: Map<string, string[]>, key: string, ids: string[]): void {
  idsByKey.set(key, [...new Set([...(idsByKey.get(key) ?? []), ...ids])]);
}
