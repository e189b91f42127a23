import { EventEmitter } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import { readBacklinks } from '../../packages/core/src/astro/backlinks.ts';
import { createHost } from './host.ts';

/** Several collections of one site, each in a host of its own. With `dev`, they get a watcher. */
export function createSiteHost(files, { dev = false, ...settings } = {}) {
  const { root, write } = createHost(files);
  const watcher = dev ? Object.assign(new EventEmitter(), { add() {} }) : undefined;
  onTestFinished(() => void watcher?.removeAllListeners());
  const hosts = {};
  const metas = {};
  const errors: string[] = [];
  let config: object | undefined;

  function load(name: string, loader) {
    hosts[name] ??= createHost();
    metas[name] ??= new Map();
    return hosts[name].load({
      load(context) {
        const at = (path: string) => new URL(`file://${join(root, path)}/`);
        config ??= { ...context.config, root: at(''), cacheDir: at('cache'), ...settings };
        const logger = { ...context.logger, error: (line) => errors.push(line) };
        return loader.load({ ...context, collection: name, config, logger, meta: metas[name], watcher });
      },
    });
  }

  return {
    root,
    hosts,
    errors,
    write,
    /** One sync, as of a new process. `late` names a collection that starts well after the others. */
    async sync(loaders, late?: string) {
      config = undefined;
      const outcomes = await Promise.allSettled(
        Object.entries(loaders).map(async ([name, loader]) => {
          if (name === late) await sleep(150);
          await load(name, loader);
        }),
      );
      for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
    },
    /** Under `dev`: writes files, and tells the watcher. */
    edit(changed) {
      write(changed);
      for (const path of Object.keys(changed)) watcher.emit('change', join(root, path));
    },
    hrefs: (name: string, id: string) => [...hosts[name].html(id).matchAll(/href="([^"]*)"/g)].map(([, href]) => href),
    warnings: () => Object.values(hosts).flatMap((host) => host.warnings),
    backlinks: (name: string, id: string) =>
      (readBacklinks([...metas[name].values()]).get(id) ?? []).map((entry) => entry.join('/')),
  };
}
