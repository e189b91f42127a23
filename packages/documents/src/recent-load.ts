import type { DocumentEntry, PublishedEntry } from './layout/layout.ts';
import type { RenderScope } from './render/scope.ts';

// With the time of the next load, an edit still shows within a second.
const USABLE_MS = 750;

/**
 * Live: what the latest look at all files found. For a moment it says which file has an id, and where links lead, so
 * that a request for one entry costs the same in a folder of any size.
 */
export class RecentLoad<Fields> {
  readonly scope: RenderScope<Fields>;
  readonly #startedAt: number;
  readonly #placed: readonly DocumentEntry<Fields>[];
  #byId: Map<string, PublishedEntry<Fields>> | undefined;

  constructor(startedAt: number, placed: readonly DocumentEntry<Fields>[], scope: RenderScope<Fields>) {
    this.#startedAt = startedAt;
    this.#placed = placed;
    this.scope = scope;
  }

  /** The entry with this id, if the load is still recent, and no other file had a claim to the id. */
  find(id: string): PublishedEntry<Fields> | undefined {
    const age = Date.now() - this.#startedAt;
    if (age < 0 || age >= USABLE_MS) return undefined;
    this.#byId ??= this.#undisputed();
    return this.#byId.get(id);
  }

  #undisputed(): Map<string, PublishedEntry<Fields>> {
    const { entries } = this.scope.publication;
    const byId = new Map(entries.map((entry) => [entry.id, entry]));
    for (const entry of entries) if (entry.problems?.length || byId.get(entry.id) !== entry) byId.delete(entry.id);
    for (const one of this.#placed) if (byId.get(one.id)?.source.placed !== one) byId.delete(one.id);
    return byId;
  }
}
