import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { AstroConfig } from 'astro';
import { importLazily } from '../lazy-import.ts';
import { tuneShiki } from './tune.ts';

// The packages through which a site comes to have a Shiki. Each is looked for from the last that was found.
const OF_SATTERI = ['astro', '@astrojs/markdown-satteri', '@astrojs/internal-helpers'];
const OF_UNIFIED = ['astro', '@astrojs/markdown-remark', '@astrojs/internal-helpers'];
const OF_EXPRESSIVE_CODE = [
  '@astrojs/starlight',
  'astro-expressive-code',
  'rehype-expressive-code',
  'expressive-code',
  '@expressive-code/plugin-shiki',
];

const warnedOf = new WeakSet<AstroConfig>();

/** Tunes the Shiki that highlights the site's Markdown and MDX, if one does. Call it before the first render. */
export async function tuneSiteShiki(config: AstroConfig, logger: { info(message: string): void }): Promise<void> {
  const packages = highlightingPackages(config);
  if (!packages) return;
  const languages: unknown[] = config.markdown?.shikiConfig?.langs ?? [];
  const configured = languages.filter((language) => typeof language === 'string');
  const isTuned = await tuneShikiOf(packages, config.root, configured);
  if (isTuned || warnedOf.has(config)) return;
  warnedOf.add(config);
  logger.info('This version of Shiki is unknown, so code is highlighted at its usual speed.');
}

/** Tunes the Shiki of the last of `packages` that depends on one. The first is looked for from `folder`. */
export function tuneShikiOf(packages: string[], folder: URL, configuredLanguages?: string[]): Promise<boolean> {
  return importShiki(packages, folder).then(
    (shiki) => tuneShiki(shiki, configuredLanguages),
    () => false,
  );
}

function highlightingPackages({ markdown, integrations }: AstroConfig): string[] | undefined {
  if (integrations?.some(({ name }) => name === 'astro-expressive-code')) return OF_EXPRESSIVE_CODE;
  const setting = markdown?.syntaxHighlight;
  if ((typeof setting === 'object' ? setting.type : setting) !== 'shiki') return undefined;
  return markdown.processor?.name === 'satteri' ? OF_SATTERI : OF_UNIFIED;
}

async function importShiki(packages: string[], folder: URL): Promise<object> {
  let manifest = fileURLToPath(new URL('package.json', folder));
  let dependent = manifest;
  for (const name of packages) {
    const found = findManifest(name, manifest);
    if (!found) continue;
    manifest = found;
    if (JSON.parse(readFileSync(found, 'utf8')).dependencies?.shiki) dependent = found;
  }
  const file = createRequire(dependent).resolve('shiki');
  return importLazily(() => import(/* @vite-ignore */ pathToFileURL(file).href), file, import.meta.url);
}

// Not `require.resolve()`, to which some of these export nothing.
function findManifest(name: string, from: string): string | undefined {
  const folders = createRequire(from).resolve.paths(name) ?? [];
  const file = folders.map((folder) => join(folder, name, 'package.json')).find((one) => existsSync(one));
  return file && realpathSync(file);
}
