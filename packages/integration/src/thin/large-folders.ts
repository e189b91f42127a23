import type { DevServer } from './reloads.ts';

const MANY_FILES = 500;
/** Enough for the saved page to reload. A new file in such a folder is noticed this much later. */
const POSTPONED_MS = 300;

interface Chokidar {
  closed?: boolean;
  _watched?: Map<string, { items?: Set<string> }>;
  _nodeFsHandler?: { _handleRead?(folder: string, isInitial: boolean, ...rest: unknown[]): unknown };
}

/**
 * On each save, Vite's watcher looks at every file of that folder for new ones, which in a large folder takes several
 * times as long as showing the page. This lets the page go first. Another watcher is left as it is.
 * @see https://github.com/paulmillr/chokidar/blob/3.6.0/lib/nodefs-handler.js
 */
export function postponeScansOfLargeFolders(watcher: DevServer['watcher']): void {
  const chokidar = watcher as Chokidar;
  const handler = chokidar._nodeFsHandler;
  const scan = handler?._handleRead?.bind(handler);
  if (!handler || !scan) return;
  const waiting = new Set<string>();

  handler._handleRead = (folder, isInitial, ...rest) => {
    const size = chokidar._watched?.get(folder)?.items?.size ?? 0;
    // With a target, it watches for that one file.
    const [, target] = rest;
    if (isInitial || target || size < MANY_FILES) return scan(folder, isInitial, ...rest);
    if (waiting.has(folder)) return undefined;
    waiting.add(folder);
    setTimeout(() => {
      waiting.delete(folder);
      if (!chokidar.closed) scan(folder, isInitial, ...rest);
    }, POSTPONED_MS).unref();
    return undefined;
  };
}
