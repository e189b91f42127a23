import type { SiteSettings } from '../site-settings.ts';

/** A path, with its locale's folder taken off. The root locale is `''`. */
export interface Localized {
  locale: string;
  rest: string;
}

export function joinPath(...parts: string[]): string {
  return parts.filter(Boolean).join('/');
}

/**
 * Splits an id as Starlight does: its first segment must be a locale's key, case and all.
 * @see https://github.com/withastro/starlight/blob/@astrojs/starlight@0.43.1/packages/starlight/src/integrations/shared/slugToLocale.ts
 */
export function splitId(id: string, { languages, defaultLocale }: SiteSettings): Localized {
  const [first = '', ...rest] = id.split('/');
  if (first && languages.has(first)) return { locale: first, rest: rest.join('/') };
  return { locale: languages.has('') ? '' : defaultLocale, rest: id };
}

/**
 * Splits a path of a mount, if it starts with a locale's folder. Other people name those, so `zh-CN` and `zh_cn` both
 * mean the locale whose key or language is `zh-cn`.
 */
export function splitFolder(path: string, { languages }: SiteSettings): Localized | undefined {
  if (languages.size === 1 && languages.has('')) return undefined;
  const [first = '', ...rest] = path.split('/');
  const isNamed = (name: string): boolean => name !== '' && plain(name) === plain(first);
  const all = [...languages];
  const [locale] = all.find(([key]) => isNamed(key)) ?? all.find(([, language]) => isNamed(language)) ?? [];
  return locale === undefined ? undefined : { locale, rest: rest.join('/') };
}

function plain(name: string): string {
  return name.toLowerCase().replaceAll('_', '-');
}
