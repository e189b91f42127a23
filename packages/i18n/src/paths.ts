import { checkIncremental, type Incremental, isDraft, pageKeys } from '@loadstar/core/internal';
import { LoaderError } from '@loadstar/core/live';
import type { I18nFields, RouteFields } from './fields.ts';

type RoutedEntry = { id: string; data: I18nFields & RouteFields<unknown> };

export interface I18nProps<Entry> {
  entry: Entry;
  /** For a language switcher: this page in each locale that has it, this one and fallbacks included. */
  languages: { locale: string; url: string; dir: 'ltr' | 'rtl'; isFallback: boolean }[];
  /** For `<link rel="alternate">`: the real translations, and `x-default`. Absolute if the site has a `site`. */
  alternates: { hreflang: string; href: string }[];
  /** For a fallback page, the page whose content it shows. Absolute if the site has a `site`. */
  canonical: string;
}

export interface I18nPathsOptions {
  /**
   * Builds entries that have `draft: true` too.
   * @default false
   */
  drafts?: boolean | undefined;
}

export interface IncrementalI18nPathsOptions<Entry> extends I18nPathsOptions {
  /**
   * Gives each page a `cacheKey`, for Astro's incremental builds. It covers the entry and its translations. A function
   * adds whatever else the page reads, as in `(post) => getNeighbors(post)`. The result is then a promise.
   */
  incremental: Incremental<Entry>;
}

type I18nPath<Entry extends RoutedEntry> = { params: Entry['data']['routing']['params']; props: I18nProps<Entry> };

/**
 * A complete `getStaticPaths` for the entries of an i18n loader that has a `route`. URLs come from these entries
 * alone, so each is a page that gets built.
 * @example
 * export const getStaticPaths = async () => i18nPaths(await getCollection('pages'));
 */
export function i18nPaths<Entry extends RoutedEntry>(
  entries: readonly Entry[],
  options: IncrementalI18nPathsOptions<Entry>,
): Promise<(I18nPath<Entry> & { cacheKey?: string })[]>;
export function i18nPaths<Entry extends RoutedEntry>(
  entries: readonly Entry[],
  options?: I18nPathsOptions,
): I18nPath<Entry>[];
export function i18nPaths<Entry extends RoutedEntry>(
  entries: readonly Entry[],
  { drafts = false, incremental }: Partial<IncrementalI18nPathsOptions<Entry>> = {},
): I18nPath<Entry>[] | Promise<I18nPath<Entry>[]> {
  checkIncremental('i18nPaths', incremental);
  const paths = pathsOf(entries, drafts);
  return incremental === undefined ? paths : withKeys(paths, entries, incremental);
}

async function withKeys<Entry extends RoutedEntry>(
  paths: I18nPath<Entry>[],
  entries: readonly Entry[],
  incremental: Incremental<Entry>,
): Promise<I18nPath<Entry>[]> {
  if (!incremental) return paths;
  // Under `astro dev` Node runs this file, and knows no such module. Only a build has a use for the keys.
  // https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/content/vite-plugin-content-virtual-mod.ts
  const images = await import('astro:asset-imports').catch(() => undefined);
  if (!images) return paths;
  const keyOf = pageKeys(entries, incremental, images.default);
  return Promise.all(paths.map(async (path) => ({ ...path, cacheKey: await keyOf(path.props.entry, path.props) })));
}

function pathsOf<Entry extends RoutedEntry>(entries: readonly Entry[], drafts: boolean): I18nPath<Entry>[] {
  const built = entries.filter(({ data }) => drafts || !isDraft(data));
  const owners = new Map<string, Entry>();
  const groups = new Map<string, Entry[]>();
  for (const entry of built) {
    check(entry, owners);
    const key = `${entry.data.routing.route}\n${entry.data.translationId}`;
    const group = groups.get(key) ?? [];
    group.push(entry);
    groups.set(key, group);
  }

  const props = new Map<Entry, I18nProps<Entry>>();
  for (const group of groups.values()) {
    group.sort((a, b) => Number(b.data.routing.isDefaultLocale) - Number(a.data.routing.isDefaultLocale));
    const translations = group.filter(({ data }) => !data.isFallback);
    const languages = group.map(({ data: { locale, permalink, dir, isFallback } }) => ({
      locale,
      url: permalink,
      dir,
      isFallback,
    }));
    const alternates = translations.map((one) => ({
      hreflang: one.data.locale.replaceAll('_', '-'),
      href: absolute(one),
    }));
    if (alternates[0]) alternates.push({ hreflang: 'x-default', href: alternates[0].href });
    for (const entry of group) {
      const source = entry.data.isFallback && translations.find(({ data }) => data.locale === entry.data.contentLocale);
      props.set(entry, { entry, languages, alternates, canonical: absolute(source || entry) });
    }
  }
  return built.map((entry) => ({ params: entry.data.routing.params, props: props.get(entry) as I18nProps<Entry> }));
}

function check<Entry extends RoutedEntry>(entry: Entry, owners: Map<string, Entry>): void {
  const { routing, permalink } = entry.data;
  if (!routing || typeof permalink !== 'string') {
    throw new LoaderError('INVALID_OPTIONS', `i18nPaths: the entry "${entry.id}" has no route`, {
      hint: "Give its i18n loader a `route`. A collection's own `schema` must extend `i18nRouteFieldsSchema`.",
    });
  }
  const url = permalink.endsWith('/') ? permalink : `${permalink}/`;
  const owner = owners.get(url);
  if (owner) {
    throw new LoaderError('DUPLICATE_ID', `i18nPaths: "${owner.id}" and "${entry.id}" both have the URL ${permalink}`, {
      hint: 'Give one of them another `slug`.',
    });
  }
  owners.set(url, entry);
}

function absolute({ data: { permalink, routing } }: RoutedEntry): string {
  return routing.site ? routing.site.replace(/(?<=\/\/[^/]+)\/.*/, '') + permalink : permalink;
}
