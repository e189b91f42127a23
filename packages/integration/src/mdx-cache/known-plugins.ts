import type { Processor, RendererSettings } from './processor.ts';

const KNOWN_PROCESSORS = ['satteri', 'unified'];
const KNOWN_NAMES = [
  'rehypeHeadingIds',
  'heading-ids',
  'remarkDirective',
  'remarkDirectivesRestoration',
  'starlight-directives-restoration',
];

/**
 * Starlight and Expressive Code add functions with no name of their own, which can only be told by what they call.
 * @see https://github.com/withastro/starlight/tree/@astrojs/starlight@0.43.1/packages/starlight/src/integrations
 * @see https://github.com/expressive-code/expressive-code/blob/astro-expressive-code@0.44.4/packages/astro-expressive-code/src/index.ts
 */
const KNOWN_CALLS = [
  'satteriAsidesPlugin(',
  'satteriRtlCodeSupportPlugin(',
  'remarkAsidesTransformer(',
  'rehypeRtlCodeSupportTransformer(',
  '(rehypeExpressiveCodeOptions)',
];

/** The names of the site's Markdown plugins that may read more than the file, or do more than change it. */
export function unknownPlugins({ name, options = {} }: Processor, settings: RendererSettings): string[] {
  if (!KNOWN_PROCESSORS.includes(name)) return [name];
  const lists = Object.entries(options).filter(([option]) => option.endsWith('Plugins'));
  // A plugin of unified's may come in a list with its options.
  const plugins = lists.flatMap(([, list]) => list).map((one) => (name === 'unified' ? [one].flat()[0] : one));
  const names = plugins
    .flat(Infinity)
    .filter((plugin) => plugin && !isKnown(plugin))
    .map(nameOf);
  if (Object(options.remarkRehype).handlers) names.push('remarkRehype.handlers');
  if (settings.syntaxHighlight) names.push(...unknownTransformers(settings.shikiConfig?.transformers));
  return names;
}

export function unknownTransformers(transformers: { name?: string }[] = []): string[] {
  return transformers.map(nameOf).filter((name) => !name.startsWith('@shikijs/transformers:'));
}

export function nameOf(plugin: unknown): string {
  return Object(plugin).name || 'one with no name';
}

function isKnown(plugin: unknown): boolean {
  if (KNOWN_NAMES.includes(nameOf(plugin))) return true;
  return typeof plugin === 'function' && KNOWN_CALLS.some((call) => String(plugin).includes(call));
}
