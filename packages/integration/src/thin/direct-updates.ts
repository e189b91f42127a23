import { setImmediate, setTimeout } from 'node:timers/promises';
import { type DirectDelivery, RELOAD_ONLY } from '@loadstar/core/internal/node';
import type { AstroStore } from './astro-store.ts';
import { devStores } from './astro-store.ts';
import { postponeScansOfLargeFolders } from './large-folders.ts';
import { PagesView } from './pages-view.ts';
import { type DevServer, type Reload, Reloads } from './reloads.ts';

/** Astro's module that gives pages their entries, and the one from which it reads them. */
export const STORE_MODULE = /\/astro\/dist\/content\/data-store\.js(\?|$)/;
export const STORE_DATA = '\0astro:data-layer-content';

const JUST_NOW_MS = 250;
/** Vite needs up to this long to send its reloads for a module that has changed. */
const HOT_UPDATE_MS = 50;

/**
 * Under `astro dev`, pages see a change only half a second later, when Astro has written its store and parsed it again.
 * With this they read the store in memory, and see a change of ours at once.
 * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/content/vite-plugin-content-virtual-mod.ts
 */
export class DirectUpdates implements DirectDelivery {
  readonly #server: DevServer;
  readonly #folder: string;
  readonly #reloads: Reloads;
  #view: PagesView | undefined;
  #requests = 0;

  constructor(server: DevServer, folder: string) {
    this.#server = server;
    this.#folder = folder;
    server.httpServer?.on('request', (_request, response) => {
      this.#requests++;
      response.once('close', () => this.#requests--);
    });
    this.#reloads = new Reloads(server.ws, (reload) => this.#isNeeded(reload));
    postponeScansOfLargeFolders(server.watcher);
    server.watcher.on('change', (file) => {
      if (file.endsWith('.mdx')) this.#reloads.holdUntil(setTimeout(HOT_UPDATE_MS));
    });
  }

  isServing(): boolean {
    return this.#requests > 0;
  }

  reloadOnceAfter(work: Promise<unknown>): void {
    this.#reloads.holdUntil(work);
  }

  serve(store: AstroStore): void {
    if (this.#view?.store === store) return;
    const view = new PagesView(store);
    this.#view = view;
    devStores().set(this.#folder, () => view.collections());
  }

  /** After the present turn, in which a load also saves its backlinks, and other collections may follow. */
  showSoon(): void {
    const show = (): void => {
      // Pages can import a new image or module only once Astro has written its lists. Its own reload follows that.
      if (!this.#view?.hasNewImports() && this.#update()) this.#server.ws.send({ type: 'full-reload' });
    };
    this.#reloads.holdUntil(setImmediate().then(show));
  }

  /** Lets pages see the store as it is now, and tells whether that can change one. */
  #update(): boolean {
    const change = this.#view?.update();
    if (change !== undefined) this.#invalidatePages();
    return change === 'seen';
  }

  #invalidatePages(): void {
    for (const environment of this.#pageEnvironments()) {
      const { moduleGraph, hot } = environment;
      for (const module of moduleGraph.getModuleById(STORE_DATA)?.importers ?? []) {
        moduleGraph.invalidateModule(module, undefined, Date.now(), true);
        const evaluated = (environment as RunningEnvironment)._runner?.evaluatedModules;
        const running = evaluated?.getModuleById(module.id ?? '');
        if (running) evaluated?.invalidateModule(running);
      }
      // It clears what `getStaticPaths` has given.
      hot.send('astro:content-changed', {});
    }
    // Astro 5, which has no environment of that name, clears it on a change of any file.
    const { environments, watcher } = this.#server;
    if (!environments.astro) (watcher as NodeJS.EventEmitter).emit('change', this.#folder, RELOAD_ONLY);
  }

  /** When Astro has written its store, it reloads the browser, which may have seen all of that already. */
  #isNeeded({ path, triggeredBy }: Reload): boolean {
    const isForStore = path === '*' && !triggeredBy && this.#isStoreInvalidated();
    return !isForStore || !this.#view || this.#update();
  }

  /** Astro invalidates its store's module just before that reload. */
  #isStoreInvalidated(): boolean {
    return this.#pageEnvironments().some(({ moduleGraph }) => {
      const { lastHMRTimestamp = 0, lastInvalidationTimestamp = 0 } = moduleGraph.getModuleById(STORE_DATA) ?? {};
      return Date.now() - Math.max(lastHMRTimestamp, lastInvalidationTimestamp) < JUST_NOW_MS;
    });
  }

  #pageEnvironments(): DevServer['environments'][string][] {
    return ['ssr', 'prerender'].flatMap((name) => this.#server.environments[name] ?? []);
  }
}

/** Reading `runner` would start one, which Astro 5 has no use for. */
interface RunningEnvironment {
  _runner?: { evaluatedModules: { getModuleById(id: string): unknown; invalidateModule(module: unknown): void } };
}
