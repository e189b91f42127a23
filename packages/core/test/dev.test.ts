import { EventEmitter } from 'node:events';
import { defineSource, toLoader } from '@loadstar/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createHost } from '../../../tests/support/host.ts';
import { watchPaths } from '../src/dev/watch.ts';

const fakeWatcher = () => Object.assign(new EventEmitter(), { add() {} });

test('reads a changed file only once chokidar has stopped dropping its events', () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const [watcher, onChange] = [fakeWatcher(), vi.fn()];
  watchPaths(watcher, onChange)('/content');
  watcher.emit('change', '/content/a.md');
  vi.advanceTimersByTime(50);
  expect(onChange).not.toHaveBeenCalled();
  vi.runAllTimers();
  expect(onChange).toHaveBeenCalledOnce();
});

test.each([{}, { watcher: fakeWatcher() }])('tells its host of each sync that succeeds (%#)', async (more) => {
  const results = [];
  let entries = [{ id: 'a', data: {} }];
  const { load } = toLoader(defineSource({ name: 'list', load: () => entries }));
  const own = { ...more, loadstar: { onSync: (changes) => results.push(changes) } };
  const loader = { load: (context) => load({ ...context, ...own, logger: { ...context.logger, error() {} } }) };
  const host = createHost();
  await host.load(loader);
  await host.load(loader);
  entries = [...entries, ...entries];
  await host.load(loader).catch(() => {});
  expect(results).toMatchObject([
    { added: 1, changed: 0, removed: 0 },
    { added: 0, changed: 0, removed: 0 },
  ]);
});
