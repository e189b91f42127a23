import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { importLazily } from '@loadstar/core/live';
import type { AstroConfig } from 'astro';
import { nameOf, unknownTransformers } from './known-plugins.ts';

interface Options {
  plugins?: unknown[];
  shiki?: { transformers?: { name?: string }[] };
}

const OWN_PLUGINS = ['Collapsible sections', 'Line numbers'];
/** The other options that hold code which runs for each block. */
const HOOKS = ['customCreateAstroRenderer', 'customCreateBlock', 'customCreateRenderer', 'getBlockLocale'];
const OPTIONS_LINE = 'export const ecIntegrationOptions = ';

/** Expressive Code has settings and plugins of its own. A theme may come from any file, so the settings go into the key. */
export async function inspectExpressiveCode(config: AstroConfig): Promise<{ settings: string; unknown: string[] }> {
  if (!config.integrations.some(({ name }) => name === 'astro-expressive-code')) return { settings: '', unknown: [] };
  try {
    const all = [optionsOfIntegration(config), await optionsOfFile(config.root)];
    return { settings: JSON.stringify(all), unknown: all.flatMap(unknownIn) };
  } catch {
    return { settings: '', unknown: ['astro-expressive-code'] };
  }
}

function unknownIn(options: Options): string[] {
  return [
    ...(options.plugins ?? [])
      .flat()
      .map(nameOf)
      .filter((name) => !OWN_PLUGINS.includes(name)),
    ...unknownTransformers(options.shiki?.transformers),
    ...HOOKS.filter((hook) => Reflect.get(options, hook)),
  ];
}

/**
 * They are in the module that its `<Code>` component reads. This throws if they are not.
 * @see https://github.com/expressive-code/expressive-code/blob/astro-expressive-code@0.44.4/packages/astro-expressive-code/src/vite-plugin.ts
 */
function optionsOfIntegration({ vite }: AstroConfig): Options {
  const plugins = (vite.plugins as unknown[]).flat() as ({ name?: string; load(id: string): string } | undefined)[];
  const plugin = plugins.find((one) => one?.name === 'vite-plugin-astro-expressive-code');
  const lines = plugin?.load('\0virtual:astro-expressive-code/config').split('\n');
  return JSON.parse(lines?.find((line) => line.startsWith(OPTIONS_LINE))?.slice(OPTIONS_LINE.length) ?? '');
}

async function optionsOfFile(root: URL): Promise<Options> {
  const file = new URL('ec.config.mjs', root);
  if (!existsSync(file)) return {};
  const module = await importLazily(() => import(/* @vite-ignore */ file.href), fileURLToPath(file), import.meta.url);
  return module.default;
}
