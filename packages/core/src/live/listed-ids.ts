import { LRUCache } from 'lru-cache';
import { isOutage } from '../errors/loader-error.ts';
import type { Settings } from '../options/settings.ts';
import type { AnySource } from '../pipeline/find.ts';
import { MOST_KEYS } from './cache.ts';
import { idsIn, type Produce, type Result, Results } from './results.ts';

/** For how long an id counts as listed, after the list has shown it. */
const KNOWN_SECONDS = 60;
/** How often ids that are not known can have the list read again. */
const UNKNOWN_SECONDS = 10;

/** The ids in a source's list, so that a request for one entry cannot reach what the list hides. */
export class ListedIds {
  readonly #lists: Results;
  readonly #maxAge: number;
  readonly #hasCustomFetch: boolean;
  /** The last reading, if it failed or was from the cache. It stands for a while, as one that succeeds does. */
  readonly #setbacks = new LRUCache<string, { at: number; reading: Promise<Result> }>({ max: 100 });
  readonly #learnt = new WeakSet<Result>();
  /** When a part of the list has shown an id, by caller and id. */
  readonly #shown = new LRUCache<string, number>({ max: MOST_KEYS });

  constructor({ maxAge, staleWhileRevalidate, fetch }: Settings, onBackgroundError: (error: unknown) => void) {
    this.#maxAge = maxAge;
    this.#hasCustomFetch = fetch !== undefined;
    this.#lists = new Results({ maxAge: KNOWN_SECONDS, staleWhileRevalidate, fetch }, onBackgroundError);
  }

  /** `caller` is the key of those who see the same list. `read` loads the source of `idsOf`. */
  async has(caller: string, id: string, read: Produce): Promise<boolean> {
    const knownFor = Math.max(this.#maxAge, KNOWN_SECONDS);
    const shownAt = this.#shown.get(caller + id);
    if (shownAt !== undefined && Date.now() - shownAt < knownFor * 1000) return true;
    const readIds: Produce = (maxAge) => this.#read(caller, () => read(maxAge));
    const asked = Date.now();
    const known = await this.#lists.get(caller, readIds, knownFor);
    if (known.byId.has(id) || known.checkedAt >= asked) return known.byId.has(id);
    return (await this.#lists.get(caller, readIds, Math.max(this.#maxAge, UNKNOWN_SECONDS))).byId.has(id);
  }

  async #read(caller: string, read: () => Promise<Result>): Promise<Result> {
    const last = this.#setbacks.get(caller);
    if (last && Date.now() - last.at < UNKNOWN_SECONDS * 1000) return last.reading;
    this.#shown.clear();
    const reading = read();
    // An outage with no result is not kept, so that entries are served as soon as it ends.
    const isSetback = await reading.then(
      ({ isStale, isShareable }) => isStale && isShareable,
      (error) => !isOutage(error) && !this.#hasCustomFetch,
    );
    if (isSetback) this.#setbacks.set(caller, { at: Date.now(), reading });
    return reading;
  }

  /** Takes the ids from a whole list, so that each entry that a page has just shown is found, with no second reading. */
  learn(caller: string, list: Result): void {
    if (this.#learnt.has(list)) return;
    this.#learnt.add(list);
    const byId = new Map([...idsIn(list)].map((id) => [id, undefined]));
    this.#setbacks.delete(caller);
    this.#shown.clear();
    const size = [...byId.keys()].join().length;
    this.#lists.keep(caller, { ...list, entries: [], filtered: [], finish: async () => {}, byId, size });
  }

  /** The same for the answer to a query, which says nothing of the ids that it lacks. The next whole list overrules it. */
  learnSome(caller: string, part: Result): void {
    if (this.#learnt.has(part)) return;
    this.#learnt.add(part);
    for (const id of idsIn(part)) this.#shown.set(caller + id, part.checkedAt);
  }
}

/** A source whose entries are only the listed ids of another. It is cached like that one, and so outlasts an outage. */
export function idsOf(source: AnySource): AnySource {
  return {
    ...source,
    stages: undefined,
    async load(context) {
      const ids = new Set(Array.from((await source.listIds?.(context)) ?? [], String));
      return [...ids].map((id) => ({ id, data: {} }));
    },
  };
}
