import type { AstroConfig } from 'astro';
import type { LoaderContext } from 'astro/loaders';
import type { SiteIntegration } from '../contract/site.ts';
import type { NewRecord } from '../store/write-segment.ts';
import type { ServedModules } from './served-modules.ts';

/**
 * Astro strips what it does not know from an integration, so loaders reach ours through the `api` of this Vite plugin.
 * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/core/config/schemas/base.ts
 */
export const PLUGIN_NAME = 'loadstar:modules';

export interface PluginApi extends Omit<SiteIntegration, 'config'> {
  modules: ServedModules;
  /** `undefined` if this collection needs full entries. `caller` is the `this` of its loader's `load`. */
  deliveryFor(context: LoaderContext, caller: unknown): Delivery | undefined;
}

/** How the integration takes the content of one collection's thin entries to the pages. */
export interface Delivery {
  /** Only where the pages of a dev server see a write at once. */
  direct: DirectDelivery | undefined;
  /** Call it after each write of Astro's store. After a whole load, `content` gives what a server has to be sent. */
  onWrite(content?: () => Iterable<NewRecord>): void;
}

/** `undefined` unless `loadstar()` is in the config. */
export function findIntegration(config: AstroConfig): (SiteIntegration & PluginApi) | undefined {
  const plugins = (config.vite?.plugins ?? []) as ({ name?: string; api?: PluginApi } | undefined)[];
  const api = plugins.find((plugin) => plugin?.name === PLUGIN_NAME)?.api;
  return api && { ...api, config };
}

export interface DirectDelivery {
  /** Whether a page is in the making. */
  isServing(): boolean;
  /** Vite reloads the browser for a saved module, and so does each write. Until `work` is done, all these wait, and become one. */
  reloadOnceAfter(work: Promise<unknown>): void;
}
