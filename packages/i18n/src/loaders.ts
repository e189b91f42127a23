import { LoaderError, toLoader } from '@loadstar/core';
import type { LoaderContext } from 'astro/loaders';
import { byFolder, bySuffix, inFile, type Scheme } from './layout/schemes.ts';
import type { I18nLoader } from './loader-types.ts';
import { i18nSource } from './source.ts';

function loaderFor(scheme: Scheme): I18nLoader {
  return (options) => {
    const loader = toLoader(i18nSource(scheme, options, 'build'), options as never);
    async function load(this: unknown, context: LoaderContext): Promise<void> {
      checkStarlight(context);
      return loader.load.call(this, context);
    }
    return { ...loader, load } as never;
  };
}

// Starlight makes its URLs of ids, and its own fallback pages, while our ids always start with a locale.
function checkStarlight({ collection, config, logger }: LoaderContext): void {
  if (collection !== 'docs' || !config.integrations?.some(({ name }) => name === '@astrojs/starlight')) return;
  const hint = 'Use starlightLoader() from loadstar/starlight, which takes the locales from Starlight.';
  const { routing } = config.i18n ?? {};
  const hasRootLocale = typeof routing !== 'object' || !routing.prefixDefaultLocale;
  if (hasRootLocale)
    throw new LoaderError('INVALID_OPTIONS', "An i18n loader would give Starlight's pages wrong URLs", { hint });
  logger.warn(`docs: Starlight takes its URLs from ids, and not from the options of an i18n loader. ${hint}`);
}

/**
 * Loads translations from a folder for each locale: `de-CH/about.mdx`. The default locale may have none.
 * @example
 * const pages = defineCollection({ loader: i18nFolderLoader({ base: 'src/content/pages', fallback: true }) });
 */
export const i18nFolderLoader: I18nLoader = loaderFor(byFolder);

/**
 * Loads translations from files with a suffix: `about.de-CH.mdx`. The default locale may have none.
 * @example
 * const pages = defineCollection({ loader: i18nFilesLoader({ base: 'src/content/pages', fallback: true }) });
 */
export const i18nFilesLoader: I18nLoader = loaderFor(bySuffix);

/**
 * Loads YAML, JSON or TOML files whose top-level keys, or the keys of any field, are locales.
 * @example
 * const pages = defineCollection({ loader: i18nInFileLoader({ base: 'src/content/pages', fallback: true }) });
 */
export const i18nInFileLoader: I18nLoader = loaderFor(inFile);
