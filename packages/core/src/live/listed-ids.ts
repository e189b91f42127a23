import type { Settings } from '../options/settings.ts';
import type { AnySource } from '../pipeline/find.ts';
import { type Produce, type Result, Results } from './results.ts';

/** For how long an id counts as listed, after the list has shown it. */
const KNOWN_SECONDS = 60;
/** How often ids that are not known can have the list read again. */
const UNKNOWN_SECONDS = 10;

/** The ids in a source's list, so that a request for one entry cannot reach what the list hides. */
export class ListedIds {
  readonly #lists: Results;
  readonly #maxAge: number;
  readonly #learnt = new WeakSet<Result>();

  constructor({ maxAge, staleWhileRevalidate, fetch }: Settings, onBackgroundError: (error: unknown) => void) {
    this.#maxAge = maxAge;
    this.#lists = new Results({ maxAge: KNOWN_SECONDS, staleWhileRevalidate, fetch }, onBackgroundError);
  }

  /** `caller` is the key of those who see the same list. `readIds` loads the source of `idsOf`. */
  async has(caller: string, id: string, readIds: Produce): Promise<boolean> {
    const asked = Date.now();
    const known = await this.#lists.get(caller, readIds, Math.max(this.#maxAge, KNOWN_SECONDS));
    if (known.byId.has(id) || known.checkedAt >= asked) return known.byId.has(id);
    return (await this.#lists.get(caller, readIds, Math.max(this.#maxAge, UNKNOWN_SECONDS))).byId.has(id);
  }

  /** Takes the ids from a whole list, so that each entry that a page has just shown is found, with no second reading. */
  learn(caller: string, list: Result): void {
    if (this.#learnt.has(list)) return;
    this.#learnt.add(list);
    const byId = new Map<string, undefined>();
    for (const { id } of [...list.entries, ...list.filtered.map(({ entry }) => entry)]) byId.set(id, undefined);
    const size = [...byId.keys()].join().length;
    this.#lists.keep(caller, { ...list, entries: [], filtered: [], byId, size });
  }
}

/** A source whose entries are only the listed ids of another. It has the same cache and the same bridge in an outage. */
export function idsOf(source: AnySource): AnySource {
  return {
    ...source,
    async load(context) {
      const ids = new Set(Array.from((await source.listIds?.(context)) ?? [], String));
      return [...ids].map((id) => ({ id, data: {} }));
    },
  };
}
