import { toLiveLoader } from '@loadstar/core/live';
import { byFolder, bySuffix, inFile, type Scheme } from './layout/schemes.ts';
import type { LiveI18nLoader } from './loader-types.ts';
import { i18nSource } from './source.ts';

function loaderFor(scheme: Scheme): LiveI18nLoader {
  return (options) => toLiveLoader(i18nSource(scheme, options, 'live'), options as never) as never;
}

/**
 * `i18nFolderLoader`, at request time.
 * @example
 * const pages = defineLiveCollection({
 *   loader: liveI18nFolderLoader({ base: 'content/pages', locales: ['en', 'de'], defaultLocale: 'en' }),
 * });
 */
export const liveI18nFolderLoader: LiveI18nLoader = loaderFor(byFolder);

/**
 * `i18nFilesLoader`, at request time.
 * @example
 * const pages = defineLiveCollection({
 *   loader: liveI18nFilesLoader({ base: 'content/pages', locales: ['en', 'de'], defaultLocale: 'en' }),
 * });
 */
export const liveI18nFilesLoader: LiveI18nLoader = loaderFor(bySuffix);

/**
 * `i18nInFileLoader`, at request time.
 * @example
 * const pages = defineLiveCollection({
 *   loader: liveI18nInFileLoader({ base: 'content/pages', locales: ['en', 'de'], defaultLocale: 'en' }),
 * });
 */
export const liveI18nInFileLoader: LiveI18nLoader = loaderFor(inFile);
