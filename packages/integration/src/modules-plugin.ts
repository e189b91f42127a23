import { readFile } from 'node:fs/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { PLUGIN_NAME, type PluginApi } from '@loadstar/core/internal/node';
import type { HookParameters } from 'astro';
import { showPathsToMdx } from './mdx-paths.ts';

export type VitePlugin = HookParameters<'astro:server:setup'>['server']['config']['plugins'][number];

/**
 * How Astro imports an entry. The parameter `fileName` is its `filePath`.
 * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/content/vite-plugin-content-virtual-mod.ts
 */
const ENTRY_IMPORT = 'astro:content-layer-deferred-module?';
/** With this, Astro asks for a module's styles and scripts. It ignores the text. */
const ASSETS_QUERY = '?astroPropagatedAssets';
/** Starts the id of a module that throws. A `filePath` follows, in hex. */
const GONE = '\0loadstar:gone:';

interface PluginEvents {
  beforeEntryImport(): void;
  /** No plugin of Vite's is known to be that of `mdx()`. */
  onNoMdxPlugin(): void;
}

/** Has Vite compile what the loaders have put in `api.modules`, in place of the files. */
export function modulesPlugin(
  api: PluginApi,
  root: URL,
  { beforeEntryImport, onNoMdxPlugin }: PluginEvents,
): VitePlugin {
  const { modules } = api;
  const rootPath = fileURLToPath(root).replaceAll('\\', '/');
  /** Components and scripts outside the project that the modules import, directly or not. */
  const outsideFiles = new Set<string>();

  return {
    name: PLUGIN_NAME,
    api,
    enforce: 'pre',
    configResolved({ plugins }) {
      if (!showPathsToMdx(plugins, modules)) onNoMdxPlugin();
    },

    resolveId: {
      // Before Astro's own plugins, and those of `mdx()` wherever it stands in the config.
      order: 'pre',
      handler(source, importer, options) {
        const resolve = (name: string, from = importer) => this.resolve(name, from, { ...options, skipSelf: true });
        if (source.startsWith(ENTRY_IMPORT)) {
          beforeEntryImport();
          const parameters = new URLSearchParams(source.slice(ENTRY_IMPORT.length));
          const filePath = parameters.get('fileName') ?? '';
          const id = modules.idOf(filePath);
          if (id === undefined) {
            // Astro keeps the entries of a collection that has left the config. Their modules must not fail the build.
            const gone = GONE + Buffer.from(filePath).toString('hex');
            return resolve(source).then((found) => found ?? gone);
          }
          parameters.set('fileName', pathToFileURL(id).href);
          return resolve(ENTRY_IMPORT + parameters);
        }

        // A second version of a file is not on disk. The dev server names it from the root, or after `/@fs`.
        const [path = '', query] = source.split('?');
        if (path.includes('.loadstar-') && (query === undefined || source.endsWith(ASSETS_QUERY))) {
          const id = [path, path.replace(/^\/@fs(\/(?=\w:))?/, ''), rootPath + path.slice(1)]
            .map((one) => one.replaceAll('\\', '/'))
            .find((one) => modules.module(one));
          if (id) return id + source.slice(path.length);
        }

        const from = modules.module(importer ?? '');
        if (!from && !outsideFiles.has(importer ?? '')) return null;
        return resolve(source).then(async (found) => {
          // A file outside the project cannot reach the site's packages by itself.
          const resolved = found ?? (/^[./]/.test(source) ? null : await resolve(source, `${rootPath}package.json`));
          const id = resolved?.id ?? '';
          if (resolved && source.startsWith('.') && !id.startsWith(rootPath)) outsideFiles.add(id);
          return from?.partials[id] ?? resolved;
        });
      },
    },

    load: {
      order: 'pre',
      filter: { id: /\.mdx(\?|$)|loadstar:gone:/ },
      handler(id) {
        if (id.startsWith(GONE)) return codeOfGone(Buffer.from(id.slice(GONE.length), 'hex').toString());
        const isForAssets = id.endsWith(ASSETS_QUERY);
        const module = modules.module(isForAssets ? id.slice(0, -ASSETS_QUERY.length) : id);
        if (!module) return null;
        if (isForAssets) return '';
        if (module.text !== undefined || module.file === id) return module.text ?? null;
        this.addWatchFile(module.file);
        return readFile(module.file, 'utf8');
      },
    },
  };
}

function codeOfGone(filePath: string): string {
  const message = `Astro cannot import ${filePath}. If that entry no longer exists, run \`astro sync --force\`.`;
  return `throw new Error(${JSON.stringify(message)});`;
}
