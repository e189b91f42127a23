import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { importLazily, type Site } from '@loadstar/core/live';

type Matcher = (name: string) => string[];

/**
 * Returns a function that gives the files which a name such as `pics/a.png` may mean to Vite: by an alias in Astro's
 * config or in tsconfig.json, or as a file of a package.
 * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/vite-plugin-config-alias/index.ts
 */
export function aliasResolver(root: string, site: Site | undefined): (name: string) => Promise<string[]> {
  let tsconfig: Promise<Matcher> | undefined;
  return async (name) => {
    tsconfig ??= tsconfigPaths(root, site);
    return [...viteAliases(name, root, site), ...(await tsconfig)(name), join(root, 'node_modules', name)];
  };
}

function viteAliases(name: string, root: string, site: Site | undefined): string[] {
  const option = site?.config.vite?.resolve?.alias ?? [];
  const aliases: { find: string | RegExp; replacement: string }[] = Array.isArray(option)
    ? option
    : Object.entries(option).map(([find, replacement]) => ({ find, replacement }));
  return (
    aliases
      .filter(({ find }) =>
        typeof find === 'string' ? `${name}/`.startsWith(find.replace(/\/?$/, '/')) : find.test(name),
      )
      .map(({ find, replacement }) => name.replace(find, replacement))
      // To Vite, a path that starts with a slash may also start from the root.
      .flatMap((path) => [resolve(root, path), join(root, path)])
  );
}

async function tsconfigPaths(root: string, site: Site | undefined): Promise<Matcher> {
  const path = ['tsconfig.json', 'jsconfig.json'].map((name) => join(root, name)).find(existsSync);
  if (!path) return () => [];
  site?.watch(path);
  const { createPathsMatcher, parseTsconfig } = await importLazily(
    () => import('get-tsconfig'),
    'get-tsconfig',
    import.meta.url,
  );
  try {
    return createPathsMatcher({ path, config: parseTsconfig(path) }) ?? (() => []);
  } catch {
    // Astro reports a tsconfig.json that cannot be read.
    return () => [];
  }
}
