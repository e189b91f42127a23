import type { AstroConfig } from 'astro';
import type { SiteIntegration } from '../contract/site.ts';
import type { ServedModules } from './served-modules.ts';

/**
 * Astro strips what it does not know from an integration, so loaders reach ours through the `api` of this Vite plugin.
 * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/core/config/schemas/base.ts
 */
export const PLUGIN_NAME = 'loadstar:modules';

export interface PluginApi extends Omit<SiteIntegration, 'config'> {
  modules: ServedModules;
}

/** `undefined` unless `loadstar()` is in the config. */
export function findIntegration(config: AstroConfig): (SiteIntegration & PluginApi) | undefined {
  const plugins = (config.vite?.plugins ?? []) as ({ name?: string; api?: PluginApi } | undefined)[];
  const api = plugins.find((plugin) => plugin?.name === PLUGIN_NAME)?.api;
  return api && { ...api, config };
}
