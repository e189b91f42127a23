import { fileURLToPath } from 'node:url';
import { LoaderError } from '@loadstar/core';
import type { AstroConfig } from 'astro';

/** What the loader needs to know of the site. */
export interface SiteSettings {
  /** The project's root, as an absolute path. */
  root: string;
  /** `src/content/docs`, as an absolute path. */
  docsFolder: string;
  /** The language of each locale, by its key. The root locale has the key `''`. */
  languages: Map<string, string>;
  defaultLocale: string;
  /** Starlight's `editLink.baseUrl`. */
  editBaseUrl: string | undefined;
  showsLastUpdated: boolean;
  /** Whether a page is `guide.html`, and not `guide/index.html`. */
  hasHtmlUrls: boolean;
  hasMarkdoc: boolean;
}

interface StarlightConfig {
  locales?: Record<string, { lang?: string } | undefined>;
  defaultLocale?: { locale?: string; lang?: string };
  editLink?: { baseUrl?: string };
  lastUpdated?: boolean;
}

type Load = (id: string) => unknown;
type VitePlugin = { name?: string; load?: Load | { handler: Load } } | undefined;

export function siteSettings(config: AstroConfig): SiteSettings {
  const { locales, defaultLocale, editLink, lastUpdated = false } = starlightConfig(config);
  const keyOf = (locale = 'root'): string => (locale === 'root' ? '' : locale);
  const all = Object.entries(locales ?? { root: defaultLocale });
  return {
    root: fileURLToPath(config.root),
    docsFolder: fileURLToPath(new URL('content/docs', config.srcDir)),
    languages: new Map(all.map(([locale, settings]) => [keyOf(locale), settings?.lang ?? locale])),
    defaultLocale: keyOf(defaultLocale?.locale),
    editBaseUrl: editLink?.baseUrl,
    showsLastUpdated: lastUpdated,
    hasHtmlUrls: config.build.format === 'file',
    hasMarkdoc: config.integrations.some(({ name }) => name === '@astrojs/markdoc'),
  };
}

// Starlight gives its settings, as its plugins have left them, only to pages: as a module whose text is JSON.
// https://github.com/withastro/starlight/blob/@astrojs/starlight@0.43.1/packages/starlight/src/integrations/vite-virtual-modules.ts
function starlightConfig({ vite }: AstroConfig): StarlightConfig {
  const plugins = (vite.plugins ?? []) as VitePlugin[];
  const { load } = plugins.find((plugin) => plugin?.name === 'vite-plugin-starlight-user-config') ?? {};
  const module = (typeof load === 'object' ? load.handler : load)?.('\0virtual:starlight/user-config');
  const prefix = 'export default ';
  if (typeof module === 'string' && module.startsWith(`${prefix}{`)) return JSON.parse(module.slice(prefix.length));
  throw new LoaderError('INVALID_OPTIONS', "The starlight loader cannot find Starlight's settings", {
    hint: 'Add starlight() to `integrations` in the Astro config. If it is there, update Loadstar.',
  });
}
