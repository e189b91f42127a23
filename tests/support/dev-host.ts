import { EventEmitter } from 'node:events';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { REFRESH_EVENT, STATUS_EVENT } from '../../packages/core/src/dev/status.ts';
import { createHost } from './host.ts';

/** Runs a loader as `astro dev` does. `next` gives the status after the next load. */
export async function dev(loader, host = createHost()) {
  const watcher = Object.assign(new EventEmitter(), { add() {} });
  onTestFinished(() => void watcher.removeAllListeners());
  const errors = [];
  const next = () => new Promise((resolve) => watcher.once(STATUS_EVENT, resolve));
  const first = next();
  const entryTypes = new Map([['.mdx', {}]]);
  await host.load({
    load: (context) =>
      loader.load({
        ...context,
        watcher,
        entryTypes,
        logger: { ...context.logger, error: (line) => errors.push(line) },
      }),
  });
  const edit = (files = {}) => {
    host.write(files);
    watcher.emit(REFRESH_EVENT, 'posts');
    return next();
  };
  const save = (path, text) => {
    host.write({ [path]: text });
    watcher.emit('change', join(host.root, path));
    return next();
  };
  return { host, errors, next, edit, save, first: await first };
}
