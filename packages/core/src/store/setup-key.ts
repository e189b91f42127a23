import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroConfig } from 'astro';
import { importLazily } from '../astro/lazy-import.ts';
import { codeFiles, foldersUpFrom, isFile, type ResolveAlias } from './code-files.ts';
import { digestOf } from './digest.ts';
import { CODE_VERSION } from './versions.ts';

type Config = Pick<AstroConfig, 'root'> & Partial<AstroConfig>;

// Those in `node_modules` say what is installed, which may lag behind what is asked for.
const LOCKFILES = [
  'package-lock.json',
  'npm-shrinkwrap.json',
  'pnpm-lock.yaml',
  'yarn.lock',
  'bun.lock',
  'bun.lockb',
  'deno.lock',
  'node_modules/.package-lock.json',
  'node_modules/.pnpm/lock.yaml',
  'node_modules/.yarn-state.yml',
  'node_modules/.yarn-integrity',
];
// Astro's, and those that integrations read, such as `ec.config.mjs`.
const ROOT_CONFIG = /^(?!loadstar\.|content\.).+\.config\.[cm]?[jt]s$/;
const CONTENT_CONFIGS = ['content.config', 'content/config'];
const EXTENSIONS = ['.ts', '.mts', '.js', '.mjs'];
const ENV_VARIABLE = /\benv(?:\.|\[['"])(\w+)/g;

const setupKeys = new WeakMap<Config, Promise<string>>();

/**
 * Changes whenever the site's Markdown pipeline may give another result: with Loadstar, an installed package, a
 * setting, or the code of the config files and of the plugins that they import.
 */
export function setupKey(config: Config): Promise<string> {
  const key = setupKeys.get(config) ?? keyOfSetup(config);
  setupKeys.set(config, key);
  return key;
}

/** Changes with the content config and the code that it imports, such as a source or a format of the user's. The command names its `file`. */
export function contentConfigKey({ root, srcDir = new URL('src/', root) }: Config, file?: string): Promise<string> {
  const paths = CONTENT_CONFIGS.map((name) => join(fileURLToPath(srcDir), name));
  const scripts = paths.flatMap((path) => EXTENSIONS.map((extension) => path + extension));
  return keyOfCode(file ? [file] : scripts, [], fileURLToPath(root));
}

async function keyOfSetup(config: Config): Promise<string> {
  const root = resolve(fileURLToPath(config.root));
  const names = readdirSync(root).filter((name) => ROOT_CONFIG.test(name));
  const scripts = [...names.sort(), ...configsInArguments()].map((name) => resolve(root, name));
  const lockfiles = foldersUpFrom(root).flatMap((folder) => LOCKFILES.map((name) => join(folder, name)));
  return digestOf(CODE_VERSION, settingsOf(config), await keyOfCode(scripts, lockfiles.filter(isFile), root));
}

function configsInArguments(): string[] {
  const words = process.argv.flatMap((argument) => argument.split('='));
  return words.filter((_word, index) => words[index - 1] === '--config');
}

async function keyOfCode(scripts: string[], lockfiles: string[], root: string): Promise<string> {
  const texts = await codeFiles(scripts, aliasesIn(root));
  const variables = [...texts.values()].flatMap((text) => [...text.matchAll(ENV_VARIABLE)]);
  const values = variables.map(([, name = '']) => process.env[name]);
  for (const path of lockfiles) texts.set(path, readFileSync(path, 'latin1'));
  // Node imports a module once. If one has changed since, what runs is not what is on disk, and no later process may use it.
  const isUnsure = [...texts.keys()].some((path) => statSync(path).ctimeMs > performance.timeOrigin);
  return digestOf(texts, values, isUnsure && performance.timeOrigin);
}

function aliasesIn(root: string): ResolveAlias {
  let matcher: Promise<((name: string) => string[]) | null> | undefined;
  return async (name, importer) => {
    if (name.includes(':') || isBuiltin(name)) return [];
    try {
      if (name.startsWith('#')) return [createRequire(importer).resolve(name)];
      matcher ??= importLazily(() => import('get-tsconfig'), 'get-tsconfig', import.meta.url).then((library) => {
        const tsconfig = library.getTsconfig(root) ?? library.getTsconfig(root, 'jsconfig.json');
        return tsconfig && library.createPathsMatcher(tsconfig);
      });
      return (await matcher)?.(name) ?? [];
    } catch {
      // Astro reports an import that leads nowhere.
      return [];
    }
  };
}

/** Those that plugins can see. They may come from anywhere, such as the command line, and hold functions and cycles. */
function settingsOf(config: Config): string {
  const { root, srcDir, publicDir, site, base, trailingSlash, i18n, image, markdown, build, integrations } = config;
  const seen = new WeakSet<object>();
  const settings = [root, srcDir, publicDir, site, base, trailingSlash, i18n, image, markdown];
  const names = integrations?.map(({ name }) => name);
  return JSON.stringify([settings, build?.format, build?.assets, build?.assetsPrefix, names], (_name, value) => {
    if (['function', 'bigint'].includes(typeof value) || value instanceof RegExp) return String(value);
    if (typeof value !== 'object' || value === null) return value;
    if (seen.has(value)) return 'seen';
    seen.add(value);
    return value instanceof Map || value instanceof Set ? [...value] : value;
  });
}
