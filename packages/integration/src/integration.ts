import { restoreModules } from '@loadstar/core/internal/node';
import { LoaderError, optionsError } from '@loadstar/core/live';
import type { AstroConfig, AstroIntegration } from 'astro';
import { watchCollections } from './collections.ts';
import { watchConfigFailure } from './config-failure.ts';
import { configImportPlugin } from './config-import.ts';
import { createEmptyLists } from './empty-lists.ts';
import { includePatterns, shipWithFunction } from './include.ts';
import { livePages } from './live/live-pages.ts';
import { mayPreview } from './live/needs.ts';
import { type MdxCache, mdxCache } from './mdx-cache/mdx-cache.ts';
import { modulesPlugin } from './modules-plugin.ts';
import { type IntegrationOptions, integrationChecks } from './options.ts';
import { showInOverlay } from './overlay.ts';
import { modulesOfSite } from './site-modules.ts';
import { ThinEntries } from './thin/thin-entries.ts';
import { serveToolbar } from './toolbar-server.ts';

const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" aria-hidden="true"><path fill="currentColor" d="m12 0 3 9 9 3-9 3-3 9-3-9-9-3 9-3z"/></svg>';

/**
 * Adds what a loader cannot reach: thin entries, the MDX compiler, the error overlay, the dev toolbar, and the files of a deployed function.
 * @example
 * export default defineConfig({ integrations: [loadstar({ include: ['content/blog'] })] });
 */
export function loadstar(options: IntegrationOptions = {}): AstroIntegration {
  const error = optionsError('loadstar()', options, integrationChecks);
  if (error) throw error;
  let config: AstroConfig;
  let mdx: MdxCache;
  let thin: ThinEntries;
  let hasStarted = false;
  let patterns: string[] = [];
  const hasIntegration = (wanted: string): boolean => config.integrations.some(({ name }) => name === wanted);

  return {
    name: 'loadstar',
    hooks: {
      'astro:config:setup': ({
        addDevToolbarApp,
        addMiddleware,
        updateConfig,
        command,
        isRestart,
        logger,
        config: given,
      }) => {
        const { root } = given;
        if (command === 'dev') createEmptyLists(root);
        const modules = modulesOfSite(root, isRestart);
        // A restart does not run `astro:server:start` again.
        hasStarted ||= isRestart;
        let isRestored = false;
        // Under `getViteConfig()`, as in Vitest, no loader runs, and the store is one that another process has left.
        const beforeEntryImport = (): void => {
          if (!hasStarted && !isRestored) restoreModules(config.cacheDir, modules, () => !hasStarted);
          isRestored = true;
        };
        let hasWarned = false;
        const onNoMdxPlugin = (): void => {
          if (hasWarned || !hasIntegration('@astrojs/mdx')) return;
          hasWarned = true;
          logger.warn(
            'This version of @astrojs/mdx is unknown. Its plugins see the real path of each mounted MDX file.',
          );
        };
        const reader = new URL('./thin-content.js', import.meta.url);
        thin = new ThinEntries({ config: given, logger, reader, isWanted: options.thinEntries ?? true });
        const api = { modules, command, deliveryFor: thin.deliveryFor };
        const plugin = modulesPlugin(api, root, { beforeEntryImport, onNoMdxPlugin });
        mdx = mdxCache(options.cacheMdx, command === 'build', logger);
        updateConfig({ vite: { plugins: [plugin, thin.plugin(), mdx.plugin, configImportPlugin()] } });

        updateConfig({ integrations: [livePages(options)] });

        const entrypoint = new URL('./toolbar.js', import.meta.url);
        addDevToolbarApp({ id: 'loadstar', name: 'Loadstar', icon: ICON, entrypoint });
        if (options.localizeFallbackLinks)
          addMiddleware({ entrypoint: new URL('./middleware.js', import.meta.url), order: 'post' });
        if (given.adapter && mayPreview(given.srcDir))
          addMiddleware({ entrypoint: new URL('./preview-middleware.js', import.meta.url), order: 'pre' });
      },
      'astro:config:done': (done) => {
        config = done.config;
        if (options.localizeFallbackLinks && !hasIntegration('@astrojs/starlight')) {
          throw new LoaderError('INVALID_OPTIONS', 'loadstar() has `localizeFallbackLinks`, which needs Starlight', {
            hint: 'Add starlight() to `integrations`, or remove the option.',
          });
        }
        mdx.onConfigDone(config);
        thin.onConfigDone(config, done.buildOutput);
      },
      'astro:server:setup': ({ server, toolbar, logger }) => {
        // Astro 5 runs this hook for the server of a sync too, after the real one's on a restart. That one serves no page.
        if (!server.httpServer) return;
        thin.onDevServer(server);
        const collections = watchCollections(server.watcher);
        const configFailure = watchConfigFailure(config.root, logger, () => hasStarted);
        showInOverlay(collections, configFailure, server.ws);
        serveToolbar(collections, toolbar);
      },
      'astro:server:start': () => {
        hasStarted = true;
      },
      'astro:build:start': () => {
        hasStarted = true;
        patterns = includePatterns(options.include ?? [], config.root);
      },
      'astro:build:ssr': () =>
        shipWithFunction([...patterns, ...includePatterns(thin.serverFiles, config.root)], config),
      'astro:build:done': () => mdx.onBuildDone(),
    },
  };
}
