/** Astro's `markdown` settings, in the parts that differ between its versions. */
export interface MarkdownSettings {
  processor?: { name: string; options: Record<string, unknown> };
  remarkPlugins?: unknown[];
  rehypePlugins?: unknown[];
  remarkRehype?: Record<string, unknown>;
  syntaxHighlight?: unknown;
  shikiConfig?: { transformers?: unknown[]; [name: string]: unknown };
  gfm?: unknown;
  smartypants?: unknown;
}

/** A plugin, with the list that it is in. */
export interface NamedPlugin {
  list: string;
  /** `''` if it has none of its own. */
  name: string;
  label: string;
}

/** The name of the processor. Before there was a choice, it was always unified. */
export function engineOf({ processor }: MarkdownSettings): string {
  return processor?.name ?? 'unified';
}

/** Every plugin of the settings that Astro has resolved. It has moved those of the older keys into the processor. */
export function resolvedPlugins(settings: MarkdownSettings): NamedPlugin[] {
  return pluginsIn([settings.processor?.options ?? settings, settings.shikiConfig]);
}

/** Every plugin of settings as they were written, for the processor `engine`. */
export function writtenPlugins(settings: MarkdownSettings, engine: string): NamedPlugin[] {
  const { processor, shikiConfig } = settings;
  return pluginsIn([processor?.name === engine && processor.options, engine === 'unified' && settings, shikiConfig]);
}

function pluginsIn(holders: (object | false | undefined)[]): NamedPlugin[] {
  const entries = holders.flatMap((holder) => Object.entries(holder || {}));
  return entries.flatMap(([list, plugins]) => {
    // Recma plugins work on MDX alone.
    const isList = list === 'transformers' || (list.endsWith('Plugins') && list !== 'recmaPlugins');
    return isList && Array.isArray(plugins) ? plugins.map((plugin, index) => named(plugin, list, index)) : [];
  });
}

function named(item: unknown, list: string, index: number): NamedPlugin {
  const [plugin] = [item].flat();
  if (typeof plugin === 'string') return { list, name: '', label: plugin };
  const own = String(Object(plugin).name ?? '');
  // Node and Vite each make up a name for a default export.
  const name = own === 'default' || own.startsWith('__vi') ? '' : own;
  return { list, name, label: name || `${list}[${index}]` };
}

/** The plugins of the build that were not carried, and the carried ones that the build does not run. */
export function comparePlugins(resolved: NamedPlugin[], carried: NamedPlugin[]) {
  const extra = [...carried];
  const take = (isMatch: (other: NamedPlugin) => boolean): boolean => {
    const index = extra.findIndex(isMatch);
    if (index >= 0) extra.splice(index, 1);
    return index >= 0;
  };
  const missing = resolved
    .filter(({ list, name }) => !take((other) => other.list === list && other.name === name))
    .filter(({ list, name }) => name !== '' || !take((other) => other.list === list));
  return { missing, extra };
}
