import { existsSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { FSWatcher } from 'chokidar';
import { OUTPUT } from '../config/project.ts';
import { printWarning } from '../terminal.ts';

const IGNORED = [OUTPUT, 'node_modules', '.git'];

/**
 * A watcher that reports every change from the moment of `add()`. Chokidar first scans a path, which takes long while
 * a build is running, and says nothing of what changes meanwhile. It also tells only once that a scan has ended. So
 * each path has a chokidar of its own, and what its scan finds to be newer than the `add()` is reported afterwards.
 */
export class Watcher extends FSWatcher {
  readonly #root: string;
  readonly #watchers: FSWatcher[] = [];
  readonly #scans = new Map<string, Promise<void>>();

  constructor(root: string) {
    super();
    this.#root = root;
    this.setMaxListeners(0);
  }

  override add(paths: string | string[]): this {
    for (const path of [paths].flat().map((path) => resolve(path)))
      if (!this.#scans.has(path)) this.#scans.set(path, this.#watch(path));
    return this;
  }

  override async close(): Promise<void> {
    await Promise.all([super.close(), ...this.#watchers.map((watcher) => watcher.close())]);
  }

  /** Resolves when the paths that were added so far are being watched. */
  async scanned(): Promise<void> {
    await Promise.all(this.#scans.values());
  }

  #watch(watched: string): Promise<void> {
    const addedAt = Date.now();
    const ignored = (path: string): boolean =>
      !(isWithin(path, watched) || isWithin(watched, path)) ||
      relative(this.#root, path)
        .split(sep)
        .some((name) => IGNORED.includes(name));
    // Chokidar does not notice a path that appears together with its folder, so it starts from one that exists.
    const watcher = new FSWatcher({ ignored, alwaysStat: true }).add(nearestExisting(watched));
    this.#watchers.push(watcher);
    watcher.on('error', (error) => printWarning(`Some changes may be missed: ${error}`));
    const scan = new Promise<void>((done) => watcher.once('ready', done));
    let isScanning = true;
    watcher.once('ready', () => {
      isScanning = false;
    });

    watcher.on('all', (event, path, stats) => {
      if (!isScanning) return this.emitWithAll(event, [path]);
      // A time in the future comes from another machine's clock, and would count as a change on every start.
      const isOld = stats && (stats.ctimeMs < addedAt || stats.ctimeMs > Date.now() + 1);
      if (!isOld) void scan.then(() => this.emitWithAll(event === 'add' ? 'change' : event, [path]));
    });
    return scan;
  }
}

function isWithin(path: string, folder: string): boolean {
  return relative(folder, path).split(sep)[0] !== '..';
}

function nearestExisting(path: string): string {
  return existsSync(path) || dirname(path) === path ? path : nearestExisting(dirname(path));
}
