import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isCredentialName } from '@loadstar/core/internal';
import { commandOption, posixRelative, toPosix } from '@loadstar/core/internal/node';
import type { AnyNode } from 'acorn';
import type { AstroConfig } from 'astro';
import { siteVite } from './astro-packages.ts';
import { constantsIn, valuesCode, withValues } from './constants.ts';
import { type Extract, extractMarkdown } from './extract.ts';
import {
  comparePlugins,
  engineOf,
  type MarkdownSettings,
  type NamedPlugin,
  resolvedPlugins,
  writtenPlugins,
} from './plugin-lists.ts';
import { refusalOf } from './refusals.ts';
import { isSelfContained, surroundingsOf } from './surroundings.ts';
import { parseScript } from './syntax.ts';

/** What of the config's Markdown settings is code, and so cannot be passed to the server as JSON. */
export interface Carried {
  /** The module that has it. Its id lies beside the config, so that its imports mean what they did. */
  module: { id: string; code: string } | undefined;
  written: MarkdownSettings;
  /** The names of what live pages have to do without. */
  missing: string[];
  reasons: string[];
  /** What the module reads from the server, which may not be what the build had. */
  surroundings: string[];
}

/** The processors that Astro has a package for. */
export const ENGINES: Record<string, string> = {
  satteri: '@astrojs/markdown-satteri',
  unified: '@astrojs/markdown-remark',
};

const CONFIG_NAMES = ['astro.config.mjs', 'astro.config.js', 'astro.config.ts', 'astro.config.mts'];

/**
 * Takes the plugins out of the config's text. The result is run once, and compared with what Astro has resolved, so
 * that whatever it lacks is known by name.
 */
export async function carryMarkdown(config: AstroConfig): Promise<Carried> {
  const settings = config.markdown as MarkdownSettings;
  const engine = engineOf(settings);
  const resolved = resolvedPlugins(settings);
  const labels = (plugins: NamedPlugin[]): string[] => plugins.map(({ label }) => label);
  const lacking = (written: MarkdownSettings): string[] => [
    ...(engine in ENGINES || written.processor?.name === engine ? [] : [`the processor "${engine}"`]),
    ...(hasHandlers(settings) && !hasHandlers(written) ? ['the functions in remarkRehype'] : []),
  ];
  const nothing = (reasons: string[]): Carried => {
    return {
      module: undefined,
      written: {},
      missing: [...lacking({}), ...labels(resolved)],
      reasons,
      surroundings: [],
    };
  };
  if (nothing([]).missing.length === 0) return nothing([]);

  const file = configFile(config.root);
  if (!file) return nothing(['the config is not in a file']);
  try {
    const id = `${toPosix(file)}.loadstar-markdown.mjs`;
    const { code, reasons, surroundings } = await extractSafely(file, id, config.root);
    const module = { id, code };
    const written: MarkdownSettings = Object((await run(module, config.root)).module.default);
    const { missing, extra } = comparePlugins(resolved, writtenPlugins(written, engine));
    if (extra.length > 0) return nothing([`the build does not run ${labels(extra).join(', ')}, which the config has`]);
    return { module, written, missing: [...lacking(written), ...labels(missing)], reasons, surroundings };
  } catch (error) {
    // The message could quote the config.
    return nothing([`the settings do not run apart from the rest of the config (${Object(error).name})`]);
  }
}

/** A config may be split into modules, so the site's own that the plugins import are held to the same rules. */
async function extractSafely(file: string, id: string, root: URL): Promise<Extract & { surroundings: string[] }> {
  const text = await javaScriptOf(file, root);
  const refusedImports = new Map<string, string>();
  const rules = { secrets: secretsInEnvironment(), refusedImports };
  const draft = (): Extract => extractMarkdown(text, { ...rules, staysInBuild: true });

  const programsOf = new Map<string, AnyNode[]>();
  const dataNames = new Set<string>();
  for (const [specifier, names] of draft().ownImports) {
    const modules = await ownModules(specifier, id, root);
    for (const [path, program] of modules) {
      const reason = refusalOf(program, rules.secrets);
      if (reason) refusedImports.set(specifier, `${reason}, in ${posixRelative(fileURLToPath(root), path)}`);
    }
    programsOf.set(specifier, [...modules.values()]);
    if ([...modules.values()].every(isSelfContained)) for (const name of names) dataNames.add(name);
  }

  const { code, nodes } = draft();
  const constants = nodes.flatMap((node) => constantsIn(node, dataNames));
  const withList = `${code}\nexport const loadstarValues = ${valuesCode(text, constants)};`;
  const values = constants.length > 0 ? Object((await run({ id, code: withList }, root)).module).loadstarValues : [];
  const extract = extractMarkdown(withValues(text, constants, values), rules);

  const imported = [...extract.ownImports.keys()].flatMap((specifier) => programsOf.get(specifier) ?? []);
  const surroundings = [parseScript(extract.code).program, ...imported].flatMap(surroundingsOf);
  return { ...extract, surroundings: [...new Set(surroundings)] };
}

/** The site's own modules that an import loads, by their paths. */
async function ownModules(specifier: string, id: string, root: URL): Promise<Map<string, AnyNode>> {
  const { dependencies } = await run({ id, code: `import ${JSON.stringify(specifier)};` }, root);
  const modules = new Map<string, AnyNode>();
  for (const path of dependencies.filter((one) => /\.(m?[jt]s|json)$/.test(one) && existsSync(one)))
    modules.set(path, parseScript(await javaScriptOf(path, root)).program);
  return modules;
}

function hasHandlers({ processor, remarkRehype }: MarkdownSettings): boolean {
  const hasFunction = (value: unknown): boolean =>
    typeof value === 'function' || (typeof value === 'object' && Object.values(value ?? {}).some(hasFunction));
  return hasFunction([processor?.options.remarkRehype, remarkRehype]);
}

/**
 * Astro does not tell an integration which file the config came from.
 * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/core/config/config.ts
 */
function configFile(root: URL): string | undefined {
  const given = commandOption('config');
  const names = given === undefined ? CONFIG_NAMES : [given];
  return names.map((name) => resolve(fileURLToPath(root), name)).find(existsSync);
}

async function javaScriptOf(file: string, root: URL): Promise<string> {
  const text = readFileSync(file, 'utf8');
  if (file.endsWith('.json')) return `export default ${text};`;
  if (!file.endsWith('ts')) return text;
  const vite = siteVite(root);
  return (await (vite.transformWithOxc ?? vite.transformWithEsbuild)(text, file)).code;
}

function secretsInEnvironment(): string[] {
  // `PWD` is the working directory, and a short value stands in any text by chance.
  const isSecret = (name: string, value: string): boolean =>
    isCredentialName(name) && !name.endsWith('PWD') && value.length >= 12;
  return Object.entries(process.env).flatMap(([name, value = '']) => (isSecret(name, value) ? value : []));
}

// Vite runs the site's own modules anew, as the server will. Those that Node has cached, integrations have added to.
function run({ id, code }: { id: string; code: string }, root: URL) {
  const plugin = {
    name: 'loadstar:markdown',
    resolveId: { order: 'pre', handler: (source: string) => (source === id ? id : null) },
    load: (wanted: string) => (wanted === id ? code : null),
  };
  const inline = { root: fileURLToPath(root), logLevel: 'silent', plugins: [plugin] };
  return siteVite(root).runnerImport(id, inline);
}
