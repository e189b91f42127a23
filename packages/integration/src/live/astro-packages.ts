import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** The part of Vite that versions 6 to 8 have in common, and the two names of its TypeScript stripper. */
interface Vite {
  runnerImport(id: string, config: object): Promise<{ module: { default?: unknown }; dependencies: string[] }>;
  transformWithOxc?(code: string, file: string): Promise<{ code: string }>;
  transformWithEsbuild(code: string, file: string): Promise<{ code: string }>;
}

function requireAt(root: URL): NodeJS.Require {
  return createRequire(new URL('package.json', root));
}

function astroRequire(root: URL): NodeJS.Require {
  return createRequire(requireAt(root).resolve('astro/package.json'));
}

export function astroMajor(root: URL): number {
  return Number.parseInt(requireAt(root)('astro/package.json').version, 10);
}

/** The file of a package as the site's Astro has it. With pnpm, the site itself cannot name such a package. */
export function astroDependency(name: string, root: URL): string {
  return astroRequire(root).resolve(name);
}

export function hasAstroDependency(name: string, root: URL): boolean {
  try {
    return existsSync(astroDependency(name, root));
  } catch {
    return false;
  }
}

/** Whether an import of `name` from the site gives that same file. */
export function isSiteDependency(name: string, root: URL): boolean {
  try {
    return requireAt(root).resolve(name) === astroDependency(name, root);
  } catch {
    return false;
  }
}

/** Not `import()`: Vite may have loaded this file with the site's config, and cannot import once that is done. */
export function siteVite(root: URL): Vite {
  return astroRequire(root)(join(dirname(astroDependency('vite/package.json', root)), 'dist/node/index.js'));
}
