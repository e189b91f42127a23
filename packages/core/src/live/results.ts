import { LRUCache } from 'lru-cache';
import type { FilterEntry } from '../contract/entry.ts';
import { isOutage, isRefusal } from '../errors/loader-error.ts';
import type { Settings } from '../options/settings.ts';
import type { PendingEntry } from '../pipeline/pending-entry.ts';
import { SharedWork } from '../remote/requests/shared-work.ts';
import { MOST_KEYS, MOST_TEXT } from './cache.ts';
import type { Loaded } from './load.ts';

export interface Result extends Loaded {
  byId: ReadonlyMap<string, PendingEntry | undefined>;
  /** What `filter` said of each entry, for the call that loaded this. */
  filtered: { entry: FilterEntry; isKept: boolean }[];
  /** Whether it may go to other calls that have the same key. */
  isShareable: boolean;
  /** When the oldest of its replies was last confirmed. */
  checkedAt: number;
  /** Whether it is from the cache only because the source is down. */
  isStale: boolean;
  lastModified: number;
  /** The characters of its replies and its HTML, which stand in for its size. */
  size: number;
}

/** The ids that the source has, whatever `filter` said of them. */
export function idsIn({ entries, filtered }: Result): Set<string> {
  return new Set([...entries, ...filtered.map(({ entry }) => entry)].map(({ id }) => id));
}

/** Loads a result, from replies that are at most `maxAge` seconds old if it has them. */
export type Produce = (maxAge: number) => Promise<Result>;

type Sharing = Pick<Settings, 'maxAge' | 'staleWhileRevalidate' | 'filter' | 'fetch'>;

/** Finished results in memory, so that a hit costs no parsing. Calls with one key share one load. */
export class Results {
  readonly #settings: Sharing;
  readonly #onBackgroundError: (error: unknown) => void;
  readonly #loads = new SharedWork<Result>();
  readonly #kept: LRUCache<string, Result>;
  /** The keys of those that have no entry. */
  readonly #empty = new Set<string>();

  /** `share` is its part of the usual bounds. */
  constructor(settings: Sharing, onBackgroundError: (error: unknown) => void, share = 1) {
    this.#kept = new LRUCache({
      max: MOST_KEYS * share,
      maxSize: MOST_TEXT * share,
      sizeCalculation: ({ size }, key) => size + key.length,
      onInsert: ({ entries }, key) => entries.length === 0 && this.#empty.add(key),
      dispose: (_result, key) => this.#empty.delete(key),
    });
    this.#settings = settings;
    this.#onBackgroundError = onBackgroundError;
  }

  async get(key: string, produce: Produce, maxAge = this.#settings.maxAge): Promise<Result> {
    const usable = maxAge + this.#settings.staleWhileRevalidate;
    const asked = Date.now();
    const result = await this.#find(key, produce, usable);
    const age = ageOf(result);
    if (result.checkedAt < asked && age >= maxAge && age < usable && !this.#loads.isRunning(key))
      this.#loads.run(key, () => this.#load(key, produce, maxAge)).catch(this.#onBackgroundError);
    return result;
  }

  /** For a list whose loads stop early: a result that has `count` entries, unless the list has fewer. */
  async getAtLeast(count: number | undefined, key: string, produce: Produce): Promise<Result> {
    const result = await this.get(key, produce);
    if (count === undefined || !result.extent.isCut || result.extent.count >= count) return result;
    const longer = await this.get(key + count, produce);
    this.#kept.delete(key + count);
    if (this.#kept.has(key)) this.keep(key, longer);
    return longer;
  }

  /** Forgets which entries were not found. */
  forgetEmpty(): void {
    for (const key of this.#empty) this.#kept.delete(key);
  }

  keep(key: string, result: Result): void {
    if (result.isShareable) this.#kept.set(key, result);
    else this.#kept.delete(key);
  }

  async #find(key: string, produce: Produce, usable: number): Promise<Result> {
    let isOwn = false;
    // With nothing in memory, a shared cache may still have replies that are young enough.
    const loadOwn = (): Promise<Result> => {
      isOwn = true;
      return this.#load(key, produce, usable);
    };
    const known = this.#kept.get(key);
    let result: Result;
    try {
      result = known && ageOf(known) < usable ? known : await this.#loads.run(key, loadOwn);
    } catch (error) {
      // A custom `fetch` may have sent the other call's credentials, and the error may be about those.
      if (isOwn || !this.#settings.fetch || isOutage(error)) throw error;
      return loadOwn();
    }
    return isOwn || (result.isShareable && (await this.#isFilteredAlike(result))) ? result : loadOwn();
  }

  async #load(key: string, produce: Produce, maxAge: number): Promise<Result> {
    const { maxAge: fresh, staleWhileRevalidate } = this.#settings;
    try {
      const result = await produce(maxAge);
      if (fresh + staleWhileRevalidate > 0) this.keep(key, result);
      return result;
    } catch (error) {
      if (isRefusal(error)) this.#kept.delete(key);
      throw error;
    }
  }

  /** `filter` may go by the visitor or the time, so another call's result serves only if it decides the same now. */
  async #isFilteredAlike({ filtered }: Result): Promise<boolean> {
    const { filter } = this.#settings;
    if (!filter) return true;
    try {
      const answers = await Promise.all(filtered.map(({ entry }) => filter(entry)));
      return filtered.every(({ isKept }, index) => isKept === Boolean(answers[index]));
    } catch {
      // A load of its own says which entry it failed on.
      return false;
    }
  }
}

function ageOf({ checkedAt }: Result): number {
  return (Date.now() - checkedAt) / 1000;
}
