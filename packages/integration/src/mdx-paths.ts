import { dirname, isAbsolute, posix } from 'node:path';
import type { ServedModules } from '@loadstar/core/internal/node';

interface Context {
  resolve(source: string, importer: string): Promise<{ id: string } | null>;
}

interface Compiled {
  code: string;
  meta?: { astro?: Partial<Record<(typeof ISLANDS)[number], { resolvedPath: string }[]>> };
}

type Transform = (this: Context, code: string, id: string, ...rest: unknown[]) => Promise<Compiled | undefined>;

export const ISLANDS = ['hydratedComponents', 'clientOnlyComponents', 'serverComponents'] as const;

interface Plugin {
  name: string;
  transform?: unknown;
}

// Vite resolves its config several times in one build, with the same plugins.
const wrapped = new WeakSet<Plugin>();

/**
 * The plugin of `mdx()` gives the id of a module to the site's remark, rehype and Sätteri plugins, as the file's path.
 * This makes it give the path at which the module appears, while its errors name the real file. It tells whether it has
 * found that plugin.
 * @see https://github.com/withastro/astro/blob/@astrojs/mdx@8.1.6/packages/integrations/mdx/src/vite-plugin-mdx.ts
 */
export function showPathsToMdx(plugins: readonly Plugin[], modules: ServedModules): boolean {
  const plugin = plugins.find(({ name }) => name.startsWith('@mdx-js/'));
  if (!plugin?.transform) return false;
  if (wrapped.has(plugin)) return true;
  wrapped.add(plugin);
  const hook = (typeof plugin.transform === 'function' ? { handler: plugin.transform } : plugin.transform) as {
    handler: Transform;
  };

  // Not an async function, which would be in the stack of each mistake in the site's MDX.
  function handler(this: Context, code: string, id: string, ...rest: unknown[]): ReturnType<Transform> {
    const module = modules.module(id);
    // The plugin passes over any other extension.
    const path = module && id.endsWith('.mdx') ? module.appearsAt.replace(/(\.mdx)?$/i, '.mdx') : id;
    return Promise.resolve(hook.handler.call(this, code, path, ...rest)).then(
      async (compiled) => {
        if (compiled && dirname(path) !== dirname(id)) await relocateIslands(compiled, path, id, this);
        return compiled;
      },
      (error) => {
        const { loc } = Object(error) as { loc?: { file?: string } };
        if (module && loc?.file === path) loc.file = module.file;
        throw error;
      },
    );
  }
  plugin.transform = { ...hook, handler };
  return true;
}

/** The compiler looks for a component with `client:load` or `server:defer` beside the path that it was told. */
async function relocateIslands(compiled: Compiled, told: string, id: string, context: Context): Promise<void> {
  for (const island of ISLANDS.flatMap((kind) => compiled.meta?.astro?.[kind] ?? [])) {
    const { resolvedPath } = island;
    if (!isAbsolute(resolvedPath)) continue;
    const found = await context.resolve(`./${posix.relative(posix.dirname(told), resolvedPath)}`, id);
    if (!found) continue;
    island.resolvedPath = found.id;
    compiled.code = compiled.code.replaceAll(JSON.stringify(resolvedPath), () => JSON.stringify(found.id));
  }
}
