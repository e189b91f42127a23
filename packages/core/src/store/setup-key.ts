import { readFileSync, statSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import type { AstroConfig } from 'astro';
import { importLazily } from '../astro/lazy-import.ts';
import { codeFiles, foldersUpFrom, isFile, namesIn, type ResolveAlias } from './code-files.ts';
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
// A script may take them out of an object with any name, so each word in capitals may be one.
const ENV_VARIABLE = /(?<=\benv(?:\.|\[['"]))\w+|\b[A-Z][A-Z\d_]+\b/g;
const USES_ENV = /\b(env|loadEnv|dotenv)\b/;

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
  const names = namesIn(root).filter((name) => ROOT_CONFIG.test(name));
  const scripts = [...names, commandOption('config') ?? ''].map((name) => resolve(root, name));
  const lockfiles = foldersUpFrom(root).flatMap((folder) => LOCKFILES.map((name) => join(folder, name)));
  const code = await keyOfCode([...scripts, ...starlightTranslations(config)], lockfiles.filter(isFile), root);
  return digestOf(CODE_VERSION, settingsOf(config), code);
}

/**
 * Starlight's Markdown plugins read the titles of asides, and other labels, from these files.
 * @see https://github.com/withastro/starlight/blob/@astrojs/starlight@0.43.1/packages/starlight/src/utils/translations-fs.ts
 */
function starlightTranslations({ srcDir, integrations }: Config): string[] {
  if (!srcDir || !integrations?.some(({ name }) => name === '@astrojs/starlight')) return [];
  const folder = fileURLToPath(new URL('content/i18n', srcDir));
  return namesIn(folder).map((name) => join(folder, name));
}

/** The value of an option of Astro's command, such as `--config`. */
export function commandOption(name: string): string | undefined {
  const value = parseArgs({ options: { [name]: { type: 'string' } }, strict: false }).values[name];
  return typeof value === 'string' ? value : undefined;
}

async function keyOfCode(scripts: string[], lockfiles: string[], root: string): Promise<string> {
  const texts = await codeFiles(scripts, root, aliasesIn(root));
  const usersOfEnv = [...texts.values()].filter((text) => USES_ENV.test(text));
  const names = new Set(usersOfEnv.flatMap((text) => text.match(ENV_VARIABLE) ?? []));
  const values = [commandOption('mode'), ...[...names].map((name) => process.env[name])];
  const envFiles = names.size > 0 ? namesIn(root).filter((name) => name.startsWith('.env')) : [];
  for (const path of envFiles.map((name) => join(root, name)).filter(isFile))
    texts.set(path, readFileSync(path, 'utf8'));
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
