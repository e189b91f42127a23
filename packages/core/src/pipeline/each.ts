import pMap from 'p-map';

/** Runs `work` on every item, `width` at a time. After a failure, no further item is started. */
export async function each<Item>(
  items: readonly Item[],
  width: number,
  work: (item: Item, index: number) => Promise<void>,
): Promise<void> {
  await pMap(items, work, { concurrency: Math.max(1, Math.floor(width)) });
}

// A worker at the edge may have no `setImmediate`. In Node, a timer would take a millisecond.
const whenIdle = (callback: () => void): unknown => (globalThis.setImmediate ?? setTimeout)(callback);

/**
 * Runs `work` on one item after the other, and starts a further one only while all that have begun are waiting, say for
 * the network. At most `width` are under way. After a failure, no further item is started.
 *
 * `each` would interleave items that never wait. All their trees are then in memory together, which makes
 * Asciidoctor a third slower.
 */
export function eachInTurn<Item>(
  items: readonly Item[],
  width: number,
  work: (item: Item, index: number) => Promise<void>,
): Promise<void> {
  return new Promise((resolve, reject) => {
    let [next, running, newest] = [0, 0, 0];
    let isWatching = false;

    async function runLane(): Promise<void> {
      const lane = ++newest;
      running++;
      // The older lanes have had to wait. Were they to go on too, one slow import would interleave all later items.
      while (next < items.length && (lane === newest || running === 1)) {
        const index = next++;
        watch();
        await work(items[index] as Item, index);
      }
      if (--running === 0) resolve();
      else watch();
    }

    function start(): void {
      runLane().catch((error) => {
        next = items.length;
        reject(error);
      });
    }

    // The event loop gets its turn only when no item can go on.
    function watch(): void {
      if (isWatching || running >= width || next === items.length) return;
      isWatching = true;
      whenIdle(() => {
        isWatching = false;
        if (next < items.length) start();
      });
    }

    start();
  });
}
