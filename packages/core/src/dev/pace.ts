import { setImmediate, setTimeout } from 'node:timers/promises';

const ENTRIES_IN_A_PORTION = 100;
const POLL_MS = 10;
/** A page that never stops asking must not hold up a load for good. */
const LONGEST_WAIT_MS = 1000;

/** How a whole load shares the process with the dev server. One that follows a save lets pages and further saves go first. */
export class Pace {
  isStopped = false;
  readonly #isServing: (() => boolean) | undefined;
  #waitsLeft = LONGEST_WAIT_MS / POLL_MS;

  /** `isServing` tells whether a page is being made. Without it, the load has the process to itself. */
  constructor(isServing?: () => boolean) {
    this.#isServing = isServing;
  }

  /** A load that gives way throws the next time that it does. */
  stop(): void {
    this.isStopped = this.#isServing !== undefined;
  }

  *portionsOf<Item>(items: Item[]): Iterable<Item[]> {
    const size = this.#isServing ? ENTRIES_IN_A_PORTION : items.length;
    for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
  }

  async giveWay(): Promise<void> {
    if (!this.#isServing) return;
    await setImmediate();
    while (!this.isStopped && this.#isServing() && this.#waitsLeft-- > 0) await setTimeout(POLL_MS);
    if (this.isStopped) throw new Error('A newer save has stopped this load');
  }
}
