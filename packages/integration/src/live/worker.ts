import { LoaderError } from '@loadstar/core/live';
import type { AstroConfig, AstroIntegrationLogger } from 'astro';
import type { IntegrationOptions } from '../options.ts';
import { hasAstroDependency } from './astro-packages.ts';
import { type MarkdownSettings, resolvedPlugins } from './plugin-lists.ts';

const told = new WeakSet<AstroConfig>();

/**
 * The languages that a worker highlights: names of Shiki's, and grammars. Astro's engines do not run there, or are
 * many times too large, so the log says once what its live pages lack.
 */
export function workerLanguages(
  config: AstroConfig,
  { liveLanguages }: IntegrationOptions,
  logger: AstroIntegrationLogger,
): unknown[] {
  const { syntaxHighlight, shikiConfig } = config.markdown;
  const hasShiki = (Object(syntaxHighlight).type ?? syntaxHighlight) === 'shiki';
  // A site whose build has another highlighter may still name languages for this one.
  const languages: unknown[] = [...(liveLanguages ?? []), ...(hasShiki ? shikiConfig.langs : [])];
  const isInShiki = (name: string): boolean => hasAstroDependency(`shiki/langs/${name}.mjs`, config.root);
  const unknown = languages.find((language) => typeof language === 'string' && !isInShiki(language));
  if (unknown) {
    throw new LoaderError('INVALID_OPTIONS', `loadstar(): Shiki has no language "${unknown}" for live pages`, {
      hint: 'Take the names from https://shiki.style/languages.',
    });
  }

  if (!told.has(config)) {
    const plugins = resolvedPlugins(config.markdown as MarkdownSettings).map(({ label }) => label);
    if (plugins.length > 0) logger.warn(`In a worker, live pages are rendered without ${plugins.join(', ')}.`);
    if (syntaxHighlight && languages.length === 0)
      logger.info("To highlight the code of live pages, name its languages: loadstar({ liveLanguages: ['js'] })");
  }
  told.add(config);
  return languages;
}
