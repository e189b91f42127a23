import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { sharedWithSite } from '@loadstar/core/internal';
import { builtPagesOf, toPosix } from '@loadstar/core/internal/node';
import { LoaderError } from '@loadstar/core/live';
import type { AstroConfig, AstroIntegration, AstroIntegrationLogger, HookParameters } from 'astro';
import type { IntegrationOptions } from '../options.ts';
import { astroMajor, hasAstroDependency } from './astro-packages.ts';
import { type Carried, carryMarkdown, ENGINES } from './carry.ts';
import {
  assetsModule,
  HOST_MATCHER,
  highlighterModule,
  IMAGE_ENDPOINT_FILE,
  IMAGE_ROUTE_FILE,
  imageEndpointModule,
  pipelineModule,
  siteModule,
} from './modules.ts';
import { liveConfigPaths, type Needs, needsOf } from './needs.ts';
import { engineOf, type MarkdownSettings } from './plugin-lists.ts';
import { livePlugin } from './vite-plugin.ts';
import { workerLanguages } from './worker.ts';

type Setup = HookParameters<'astro:config:setup'>;

const IMAGE_FOLDER = '_loadstar';
const IMAGE_FORMATS = ['avif', 'gif', 'jpg', 'png', 'svg', 'tiff', 'webp'];

/**
 * Carries the site's Markdown, images, URLs and built pages into the server, for its live loaders. It is an integration of
 * its own, so that it is set up after all that the site lists, one of which may bring the adapter.
 */
export function livePages(options: IntegrationOptions): AstroIntegration {
  let pages: LivePages;
  return {
    name: 'loadstar:live',
    hooks: {
      'astro:config:setup': (setup) => {
        pages = new LivePages(options, setup);
      },
      'astro:config:done': ({ config }) => pages.configure(config),
      'astro:build:done': () => {
        sharedWithSite().keepImage = undefined;
      },
    },
  };
}

class LivePages {
  readonly #options: IntegrationOptions;
  readonly #logger: AstroIntegrationLogger;
  readonly #isDev: boolean;
  readonly #isWorker: boolean;
  readonly #needs: Needs;
  readonly #servesImages: boolean;
  readonly #imageEndpoint: string;
  readonly #told = new Set<string>();
  #config: AstroConfig;
  #carrying: Promise<Carried> | undefined;
  #carried: Carried | undefined;

  constructor(options: IntegrationOptions, setup: Setup) {
    const { config, command, logger, updateConfig } = setup;
    this.#options = options;
    this.#logger = logger;
    this.#config = config;
    this.#isDev = command === 'dev';
    this.#isWorker = config.adapter?.name === '@astrojs/cloudflare';
    const needs = needsOf(config.srcDir);
    // Under `astro dev` the live config may change, and nothing is shipped.
    const needsAll = needs !== undefined && this.#isDev && !this.#isWorker;
    this.#needs = { markdown: needsAll || Boolean(needs?.markdown), files: needsAll || Boolean(needs?.files) };
    this.#imageEndpoint = config.image.endpoint.entrypoint ?? 'astro/assets/endpoint/generic';
    this.#servesImages = this.#needs.files && !this.#isWorker && this.#addImageRoutes(setup);

    const liveConfigs = liveConfigPaths(config.srcDir);
    const plugin = livePlugin({
      root: config.root,
      liveConfigs,
      modules: {
        site: () => this.#siteModule(),
        assets: assetsModule,
        markdown: () => this.#markdownModule(),
        'live-config': () => liveConfigs.filter(existsSync).map((path) => `import ${JSON.stringify(path)};`)[0] ?? '',
        'image-endpoint': () => imageEndpointModule(this.#inProject(this.#imageEndpoint), astroMajor(config.root)),
      },
      extracted: () => this.#carried?.module,
      onPrerenderFolder: (folder) => this.#keepImagesIn(folder),
    });
    updateConfig({ vite: { plugins: [plugin] } });
  }

  /** Takes the config as all integrations have left it. */
  configure(config: AstroConfig): void {
    this.#config = config;
    const { liveMarkdown } = this.#options;
    if (liveMarkdown === undefined || existsSync(new URL(liveMarkdown, config.root))) return;
    throw new LoaderError(
      'INVALID_OPTIONS',
      `loadstar(): "${liveMarkdown}", in option "liveMarkdown", does not exist`,
      {
        hint: 'Name a module, from the root of the project, whose default export is what you would write under `markdown`.',
      },
    );
  }

  #addImageRoutes({ config, injectRoute, updateConfig, logger }: Setup): boolean {
    if (!config.adapter) return false;
    // With this setting, only a route that ends in an extension matches a path with no final slash. Before Astro 7,
    // not even that one does if it has a parameter.
    const needsExtension = config.trailingSlash === 'always';
    if (needsExtension && astroMajor(config.root) < 7) {
      logger.warn(
        "With trailingSlash: 'always' before Astro 7, live images are inlined, and a live schema has no image().",
      );
      return false;
    }
    for (const ending of needsExtension ? IMAGE_FORMATS.map((format) => `.${format}`) : [''])
      injectRoute({ pattern: `/${IMAGE_FOLDER}/[...image]${ending}`, entrypoint: IMAGE_ROUTE_FILE, prerender: false });
    // The dev server's own endpoint asks that route.
    if (!this.#isDev)
      updateConfig({ image: { endpoint: { ...config.image.endpoint, entrypoint: IMAGE_ENDPOINT_FILE } } });
    return true;
  }

  #inProject(specifier: string): string {
    const path = resolve(fileURLToPath(this.#config.root), specifier);
    return existsSync(path) ? toPosix(path) : specifier;
  }

  #siteModule(): string {
    const config = this.#config;
    const { domains, remotePatterns } = config.image;
    return siteModule(config, {
      hasMarkdown: this.#needs.markdown && this.#canRenderMarkdown(),
      hasHosts: domains.length + remotePatterns.length > 0 && this.#has([HOST_MATCHER], 'hot-linked images'),
      imageRoute: this.#servesImages ? posix.join('/', config.base, IMAGE_FOLDER) : undefined,
      builtPages: this.#needs.files && !this.#isWorker ? this.#builtPagesCode() : undefined,
    });
  }

  #canRenderMarkdown(): boolean {
    const config = this.#config;
    if (this.#isWorker)
      return this.#has(['shiki/core'], 'plain code') && workerLanguages(config, this.#options, this.#logger).length > 0;
    const engine = ENGINES[engineOf(config.markdown as MarkdownSettings)];
    return this.#has(engine ? [engine, 'shiki'] : ['shiki'], 'plain Markdown');
  }

  /** Whether Astro still builds on these packages. If not, the log says once what live pages have `instead`. */
  #has(packages: string[], instead: string): boolean {
    const missing = packages.find((name) => !hasAstroDependency(name, this.#config.root));
    if (missing && !this.#told.has(missing))
      this.#logger.warn(`Live pages have ${instead}, since this Astro has no ${missing}.`);
    if (missing) this.#told.add(missing);
    return !missing;
  }

  // A dev server runs in this process, and sees each load.
  #builtPagesCode(): string {
    const { root } = this.#config;
    if (!this.#isDev) return `once(() => JSON.parse(${JSON.stringify(JSON.stringify(builtPagesOf(root)))}))`;
    const key = `loadstar.builtPages:${root}`;
    Object.assign(globalThis, { [Symbol.for(key)]: () => builtPagesOf(root) });
    return `globalThis[Symbol.for(${JSON.stringify(key)})]`;
  }

  async #markdownModule(): Promise<string> {
    const config = this.#config;
    const { liveMarkdown } = this.#options;
    if (this.#isWorker) return highlighterModule(config, workerLanguages(config, this.#options, this.#logger));
    if (liveMarkdown !== undefined) return pipelineModule(config, this.#inProject(liveMarkdown));
    this.#carrying ??= carryMarkdown(config).then((carried) => {
      if (carried.missing.length > 0) this.#logger.warn(describeMissing(carried, config));
      const surroundings = carried.surroundings.join(', ');
      if (surroundings)
        this.#logger.info(`Live Markdown uses ${surroundings} on the server, which needs what this build has.`);
      this.#carried = carried;
      return carried;
    });
    return pipelineModule(config, await this.#carrying);
  }

  /**
   * A prerendered page may show a live entry. Astro then optimises its images at once, and reads them from the folder of
   * the bundle that prerenders.
   * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/assets/build/generate.ts
   */
  #keepImagesIn(bundleFolder: string): void {
    const folders = [bundleFolder, fileURLToPath(this.#config.build.client)];
    sharedWithSite().keepImage = async (address, bytes) => {
      for (const file of folders.map((folder) => join(folder, IMAGE_FOLDER, address))) {
        mkdirSync(dirname(file), { recursive: true });
        writeFileSync(file, bytes);
      }
    };
  }
}

function describeMissing({ missing, reasons }: Carried, { integrations, adapter }: AstroConfig): string {
  const others = integrations
    .map(({ name }) => name)
    .filter((name) => !name.startsWith('loadstar') && name !== adapter?.name);
  // Astro does not say who has added a plugin, and some have no name.
  const ofOthers = others.length > 0 ? `, or it is added by ${others.join(' or ')}` : '';
  const why = (reasons.join('; ') || 'the config computes it') + ofOthers;
  return [
    `Live pages are rendered without ${missing.join(', ')}, which cannot be carried into the server: ${why}.`,
    'To share it, export the settings from a module, as you would write them under `markdown`, and add this line:',
    "  loadstar({ liveMarkdown: './markdown.config.mjs' })",
  ].join('\n');
}
