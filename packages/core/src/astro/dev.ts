import type { LoaderContext } from 'astro/loaders';

/** What a loader needs of Vite's watcher. */
export interface Watcher {
  on(event: string, listener: (path: string) => void): void;
  add(path: string): void;
  emit(event: string, detail: unknown): void;
}

/**
 * Puts this call of `load()` in charge of its collection. `isCurrent` tests whether it still is, and the listeners
 * of the returned `watcher` last only that long.
 *
 * Astro has no hook for that. It removes a loader's listeners before it loads everything again, and closing the server
 * removes them all. But `refreshContent({ loaders })` removes none, so each call also dismisses the one before it.
 * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/content/content-layer.ts
 */
export function claimCollection(
  shared: NonNullable<LoaderContext['watcher']>,
  collection: string,
): { isCurrent(): boolean; watcher: Watcher } {
  const emitter: NodeJS.EventEmitter = shared;
  const dismissal = `loadstar:dismiss:${collection}`;
  const listeners: Parameters<Watcher['on']>[] = [];
  const watcher: Watcher = {
    on(event, listener) {
      listeners.push([event, listener]);
      emitter.on(event, listener);
    },
    add: (path) => shared.add(path),
    emit: (event, detail) => emitter.emit(event, detail),
  };
  const leave = (): void => {
    for (const [event, listener] of listeners) emitter.off(event, listener);
  };
  emitter.emit(dismissal);
  watcher.on(dismissal, leave);
  return { isCurrent: () => emitter.listeners(dismissal).includes(leave), watcher };
}
