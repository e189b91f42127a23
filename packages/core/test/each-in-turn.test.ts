import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { eachInTurn } from '../src/pipeline/each.ts';

/** For each item, how many were under way when it began, itself included. */
async function overlaps(length, width, wait) {
  const seen = [];
  let running = 0;
  await eachInTurn(Array.from({ length }), width, async (_, index) => {
    seen[index] = ++running;
    await wait(index);
    running--;
  });
  expect(running).toBe(0);
  return seen;
}

/** A wait that ends for all, once that many are waiting. */
function barrier(amount) {
  const { promise, resolve } = Promise.withResolvers();
  let left = amount;
  return () => {
    if (--left === 0) resolve();
    return promise;
  };
}

test('finishes an item that never waits before it starts the next', async () => {
  expect(await overlaps(4, 3, () => Promise.resolve().then())).toEqual([1, 1, 1, 1]);
  expect(await overlaps(0, 3, () => {})).toEqual([]);
});

test('keeps as many waiting items under way as it may, and no more', async () => {
  const waits = [barrier(3), barrier(3), barrier(3)];
  const seen = await overlaps(9, 3, async (index) => {
    await waits[Math.floor(index / 3)]();
    await nextTurn();
  });
  expect([seen[2], seen[5], seen[8], Math.max(...seen)]).toEqual([3, 3, 3, 3]);
});

test('goes back to one at a time after a wait', async () => {
  const wait = barrier(3);
  const seen = await overlaps(10, 3, (index) => index < 3 && wait());
  expect([seen.slice(0, 3), seen.slice(5)]).toEqual([
    [1, 2, 3],
    [1, 1, 1, 1, 1],
  ]);
});

test('does not let one slow item hold back the others', async () => {
  const wait = barrier(2);
  expect(await overlaps(5, 3, (index) => (index === 0 || index === 4) && wait())).toEqual([1, 2, 2, 2, 2]);
});

test('starts no item after a failure', async () => {
  const started = [];
  const failing = eachInTurn([0, 1, 2, 3], 2, async (item) => {
    started.push(item);
    if (item === 1) throw new Error('Broken');
    await nextTurn().then(nextTurn);
  });
  await expect(failing).rejects.toThrow('Broken');
  for (let turn = 0; turn < 5; turn++) await nextTurn();
  expect(started).toEqual([0, 1]);
});

test('needs no setImmediate', async () => {
  vi.stubGlobal('setImmediate', undefined);
  onTestFinished(() => vi.unstubAllGlobals());
  expect(await overlaps(3, 3, barrier(3))).toEqual([1, 2, 3]);
});
