import { LRUCache } from 'lru-cache';
import { isRefusal, LoaderError } from '../errors/loader-error.ts';
import { MOST_KEYS } from './cache.ts';
import { idsIn, type Result } from './results.ts';
import { isSelective, isUnfiltered, type ListTarget, type Target } from './target.ts';

const CALLERS_KEPT = 100;

/**
 * A list and each of its entries have last results of their own. This remembers what one of them has found withdrawn,
 * so that an outage does not bring it back through another.
 */
export class Withdrawals {
  /** When the source withdrew an entry, or the whole list. */
  readonly #times = new LRUCache<string, number>({ max: MOST_KEYS });
  readonly #lastLists = new LRUCache<string, ReadonlySet<string>>({ max: CALLERS_KEPT });

  /** Learns from a load, and gives its result without what has been withdrawn since that was stored. */
  async check(caller: string, target: Target, loading: Promise<Result>): Promise<Result> {
    const result = await loading.catch((error) => {
      if (isRefusal(error) && 'id' in target) this.#note(caller, target.id);
      if (isRefusal(error) && isOfWholeList(target)) this.#note(caller);
      throw error;
    });
    if (result.isStale) return this.#withoutWithdrawn(caller, result);

    if ('id' in target && result.entries.length === 0) this.#note(caller, target.id);
    if (isOfWholeList(target) && !target.query?.offset && !result.extent.isCut) {
      // Within one millisecond, the times do not tell that this reading came after a refusal.
      const key = JSON.stringify([caller, undefined]);
      if (this.#times.get(key) === result.checkedAt) this.#times.set(key, result.checkedAt - 1);
      const ids = idsIn(result);
      for (const id of this.#lastLists.get(caller) ?? []) if (!ids.has(id)) this.#note(caller, id);
      this.#lastLists.set(caller, ids);
    }
    return result;
  }

  #note(caller: string, id?: string): void {
    this.#times.set(JSON.stringify([caller, id]), Date.now());
  }

  #withoutWithdrawn(caller: string, result: Result): Result {
    const isWithdrawn = (id?: string): boolean =>
      (this.#times.get(JSON.stringify([caller, id])) ?? 0) >= result.checkedAt;
    if (isWithdrawn()) {
      throw new LoaderError('UNAVAILABLE', 'The source is down, and has refused its list since the last result', {
        hint: 'Try again later.',
      });
    }
    const entries = result.entries.filter(({ id }) => !isWithdrawn(id));
    return { ...result, entries, byId: new Map(entries.map((entry) => [entry.id, entry])) };
  }
}

/** Whether it is the whole list or a stretch of it, in any order. */
function isOfWholeList(target: Target): target is ListTarget {
  return isUnfiltered(target) && !(target.query && isSelective(target.query));
}
