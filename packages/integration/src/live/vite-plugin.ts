import { dirname, join } from 'node:path';
import { posixRelative, toPosix } from '@loadstar/core/internal/node';
import type { VitePlugin } from '../modules-plugin.ts';
import { astroDependency, isSiteDependency } from './astro-packages.ts';
import { ENGINES } from './carry.ts';
import { FROM_ASTRO, VIRTUAL } from './modules.ts';

interface Serving {
  root: URL;
  /** Where the live config may be. */
  liveConfigs: string[];
  /** The text of each module, by its name after `virtual:loadstar/`. */
  modules: Record<string, () => string | Promise<string>>;
  /** The module that was taken from the Astro config, once there is one. */
  extracted(): { id: string; code: string } | undefined;
  /** Is told the folder of the bundle that prerenders pages. */
  onPrerenderFolder(folder: string): void;
}

/** Stands for an engine's path in a chunk, until it is known where the chunk lies. */
const BY_PATH = 'loadstar-by-path:';

/** Has the live config import the site first, and serves the modules that make it up. None is given to a browser. */
export function livePlugin({ root, liveConfigs, modules, extracted, onPrerenderFolder }: Serving): VitePlugin {
  const configIds = new Set(liveConfigs.map(toPosix));
  // An engine has native code, or imports by computed names, so it cannot be bundled. Its Shiki must be the one we tune.
  const engines = [...Object.values(ENGINES), 'shiki'];
  let isBuild = false;

  return {
    name: 'loadstar:live',
    enforce: 'pre',
    configResolved({ command }) {
      isBuild = command === 'build';
    },

    resolveId: {
      filter: { id: /virtual:loadstar\/|\.loadstar-markdown\.mjs$/ },
      handler(source) {
        if (source === extracted()?.id) return source;
        if (!source.startsWith(FROM_ASTRO)) return source.startsWith(VIRTUAL) ? `\0${source}` : null;
        const name = source.slice(FROM_ASTRO.length);
        if (!isBuild || !engines.includes(name)) return toPosix(astroDependency(name, root));
        return { id: isSiteDependency(name, root) ? name : BY_PATH + name, external: true };
      },
    },

    load: {
      filter: { id: /virtual:loadstar\/|\.loadstar-markdown\.mjs$/ },
      handler(id) {
        if (this.environment.config.consumer !== 'server') return null;
        if (id === extracted()?.id) return extracted()?.code;
        return id.startsWith(`\0${VIRTUAL}`) ? modules[id.slice(VIRTUAL.length + 1)]?.() : null;
      },
    },

    transform: {
      filter: { id: /live\.config\./ },
      handler(code, id) {
        if (!configIds.has(id) || this.environment.config.consumer !== 'server') return null;
        // On the first line, so that all lines keep their numbers.
        return { code: `import '${VIRTUAL}site';${code}`, map: null };
      },
    },

    renderChunk(code, chunk, { dir = '' }) {
      if (!code.includes(BY_PATH)) return null;
      const folder = dirname(join(dir, chunk.fileName));
      const pathOf = (name: string): string => posixRelative(folder, astroDependency(name, root));
      const used = engines.filter((name) => code.includes(BY_PATH + name));
      return { code: used.reduce((text, name) => text.replaceAll(BY_PATH + name, pathOf(name)), code), map: null };
    },

    writeBundle({ dir }) {
      // Astro 5 has one bundle for both. The later ones build the one that prerenders apart.
      const { name, config } = this.environment;
      const prerendering = 'prerender' in config.environments ? 'prerender' : 'ssr';
      if (dir && name === prerendering) onPrerenderFolder(dir);
    },
  };
}
