import { expect, onTestFinished, test, vi } from 'vitest';
import { SharedWork } from '../../packages/core/src/remote/requests/shared-work.ts';

// A real workerd takes 30 seconds to cut work short. Here its timers are dropped, which is what workerd does then.
function asWorkerd() {
  vi.useFakeTimers();
  vi.stubGlobal('navigator', { userAgent: 'Cloudflare-Workers' });
  onTestFinished(() => {
    vi.useRealTimers();
    vi.unstubAllGlobals();
  });
}

test('one of the waiting requests takes over work that workerd has cut short', async () => {
  asWorkerd();
  const shared = new SharedWork<string>();
  void shared.run('key', () => new Promise(() => {}));
  vi.clearAllTimers();
  const work = vi.fn(() => new Promise<string>((resolve) => setTimeout(resolve, 100, 'done')));
  const waiting = Promise.all([shared.run('key', work), shared.run('key', work)]);
  await vi.advanceTimersByTimeAsync(4000);
  expect([await waiting, work.mock.calls.length, vi.getTimerCount()]).toEqual([['done', 'done'], 1, 0]);
});

test('work that is only slow stays shared', async () => {
  asWorkerd();
  const shared = new SharedWork<string>();
  void shared.run('key', () => new Promise((resolve) => setTimeout(resolve, 20_000, 'first')));
  const waiting = shared.run('key', async () => 'second');
  await vi.advanceTimersByTimeAsync(20_000);
  expect(await waiting).toBe('first');
});
