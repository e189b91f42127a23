import { dirname, sep } from 'node:path';
import type { Watcher } from '../astro/dev.ts';
import { RELOAD_ONLY } from '../astro/modules.ts';

const EVENTS = ['add', 'change', 'unlink', 'addDir', 'unlinkDir'] as const;
/**
 * How long to wait after an event, before reading files. An editor's save, or a folder's move, is a burst of events.
 * Chokidar also drops the changes of a file that come within 50 ms of one it has reported, so this must be longer.
 */
export const SETTLE_MS = 60;

/**
 * Returns a function that adds a file or folder to those whose changes call `onChange`. The watcher is shared with Vite.
 * `onStart` gets the first file of a burst at once, when it may still be half written.
 */
export function watchPaths(
  watcher: Watcher,
  onChange: (changed: string[]) => void,
  onStart?: (changed: string) => void,
): (path: string) => void {
  const paths = new Set<string>();
  const burst: string[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;

  const isWatched = (changed: string): boolean => {
    for (let path = changed; path !== dirname(path); path = dirname(path)) {
      // Astro and git write in dot folders all the time.
      if (paths.has(path))
        return !changed
          .slice(path.length)
          .split(sep)
          .some((name) => name.startsWith('.') || name === 'node_modules');
    }
    return false;
  };
  for (const event of EVENTS) {
    watcher.on(event, (changed: string, detail?: unknown) => {
      if (detail === RELOAD_ONLY || !isWatched(changed)) return;
      clearTimeout(timer);
      if (burst.push(changed) === 1) onStart?.(changed);
      timer = setTimeout(() => onChange(burst.splice(0)), SETTLE_MS);
    });
  }

  return (path) => {
    if (!isWatched(path)) watcher.add(path);
    paths.add(path);
  };
}
