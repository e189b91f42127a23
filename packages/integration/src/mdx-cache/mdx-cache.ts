import { fileURLToPath } from 'node:url';
import { messageOf } from '@loadstar/core/internal';
import { digestOf, isForced, RecordStore, setupKey, tuneSiteShiki } from '@loadstar/core/internal/node';
import type { AstroConfig, AstroIntegrationLogger } from 'astro';
import type { VitePlugin } from '../modules-plugin.ts';
import { inspectExpressiveCode } from './expressive-code.ts';
import { KeptPages, oneAtATime } from './kept-pages.ts';
import { unknownPlugins } from './known-plugins.ts';
import { wrapMdxRenderers } from './processor.ts';

/** With fewer files, there is too little to gain for a line in the log. */
const FILES_WORTH_A_HINT = 20;

export interface MdxCache {
  plugin: VitePlugin;
  onConfigDone(config: AstroConfig): void;
  onBuildDone(): void;
}

/** Keeps compiled MDX from one build to the next. `cacheMdx` is the integration's option. */
export function mdxCache(cacheMdx: boolean | undefined, isBuild: boolean, logger: AstroIntegrationLogger): MdxCache {
  const isWanted = isBuild && cacheMdx !== false;
  const files = new Set<string>();
  let config: AstroConfig;
  let pages: KeptPages | undefined;
  let unknown: string[] = [];
  let shiki: Promise<void> | undefined;

  function onConfigDone(done: AstroConfig): void {
    config = done;
    const startsEmpty = isWanted && isForced(config, false);
    // For every command alike, since the processor is part of the key of the site's setup.
    wrapMdxRenderers(config, async (renderer, processor, given) => {
      if (!isWanted) return renderer;
      const expressiveCode = await inspectExpressiveCode(config);
      unknown = [...new Set([...unknownPlugins(processor, given[0]), ...expressiveCode.unknown])];
      if (unknown.length > 0 && !cacheMdx) return renderer;
      const folder = fileURLToPath(new URL('loadstar/compiled-mdx/', config.cacheDir));
      pages ??= new KeptPages(new RecordStore(folder, { startsEmpty }));
      const setup = digestOf(await setupKey(config), given, expressiveCode.settings);
      const keeping = pages.keeping(renderer, setup);
      return unknown.length > 0 ? keeping : oneAtATime(keeping);
    });
  }

  function save(isWholeBuild: boolean): void {
    try {
      pages?.save(isWholeBuild);
    } catch (error) {
      if (isWholeBuild) logger.warn(`Compiled MDX could not be kept: ${messageOf(error)}`);
    }
  }

  function onBuildDone(): void {
    save(true);
    if (pages || !isWanted) return;
    if (unknown.length > 0 && files.size >= FILES_WORTH_A_HINT) {
      logger.info(
        `${files.size} MDX files are compiled in every build, because of these plugins: ${unknown.join(', ')}. ` +
          'If they depend on nothing but the file, set `loadstar({ cacheMdx: true })`. `false` hides this line.',
      );
    } else if (cacheMdx && files.size > 0) {
      logger.info('`cacheMdx` has no effect. It needs Astro 7, and an mdx() that uses `markdown.processor` as it is.');
    }
  }

  const plugin: VitePlugin = {
    name: 'loadstar:mdx',
    enforce: 'pre',
    transform: {
      order: 'pre',
      filter: { id: /\.mdx$/ },
      async handler(_code, id) {
        if (!id.endsWith('.mdx')) return;
        files.add(id);
        shiki ??= tuneSiteShiki(config, logger);
        await shiki;
      },
    },
    // What is compiled by now outlives a build that fails later.
    buildEnd: () => save(false),
  };
  return { plugin, onConfigDone, onBuildDone };
}
