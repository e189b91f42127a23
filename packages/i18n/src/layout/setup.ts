import { liveSite } from '@loadstar/core/internal';
import type { Data, Site } from '@loadstar/core/live';
import { fillRoute, routeParameters } from '@loadstar/documents/internal';
import type { OwnFields, Params, RouteFields } from '../fields.ts';
import { directionOf, type Locale, Locales } from '../locales.ts';
import type { LocaleOptions } from '../options.ts';

/** The options of one load, with Astro's config filled in and every locale resolved. */
export interface Setup {
  locales: Locales;
  inherit: LocaleOptions['inherit'];
  chainOf(locale: Locale): Locale[];
  /** The fields of a translation, when it is shown in `locale`. */
  fieldsFor(
    translation: { path: string; locale: Locale; ownSlug?: string | undefined },
    locale: Locale,
  ): Omit<OwnFields, 'translationId'>;
  /** `undefined` with no `route`. Throws if the entry cannot fill it. */
  routeFor(id: string, locale: Locale, data: Data): { path: string; routing: RouteFields['routing'] } | undefined;
}

export function setUp(options: LocaleOptions & { site?: string | undefined }, site: Site | undefined): Setup {
  const { i18n, site: configured } = (site ?? liveSite())?.config ?? {};
  const origin = options.site ?? configured;
  const locales = new Locales(options.locales ?? i18n?.locales, options.defaultLocale ?? i18n?.defaultLocale);
  const {
    fallback = false,
    route,
    prefixDefaultLocale = typeof i18n?.routing === 'object' && i18n.routing.prefixDefaultLocale,
  } = options;

  const chains = new Map(
    Object.entries(typeof fallback === 'object' ? fallback : {}).map(([name, chain]) => [
      locales.named(name, 'fallback'),
      [chain].flat().map((link) => locales.named(link, 'fallback')),
    ]),
  );
  const segments = new Map(
    Object.entries(options.segments ?? {}).map(([name, words]) => [
      locales.named(name, 'segments'),
      new Map(Object.entries(words)),
    ]),
  );
  const wordFor = (word: string, locale: Locale): string =>
    segments.get(locale)?.get(word) ?? segments.get(locales.default)?.get(word) ?? word;
  const directions = new Map(locales.all.map((locale) => [locale, directionOf(locale.name)]));
  const parameters = routeParameters(route ?? '').map((parameter) => ({
    ...parameter,
    isWord: [...segments.values()].some((words) => words.has(parameter.name)),
  }));

  return {
    locales,
    inherit: options.inherit,
    chainOf: (locale) => (fallback === true ? [locales.default] : (chains.get(locale) ?? [])),

    fieldsFor({ path, ownSlug, locale: own }, locale) {
      // `_index` is Hugo's name for the page of a folder.
      const names = path.replace(/(^|\/)_?index$/, '').split('/');
      const slug = ownSlug ?? names.map((name) => wordFor(name, locale)).join('/');
      return {
        locale: locale.name,
        slug,
        dir: directions.get(locale) ?? 'ltr',
        isFallback: locale !== own,
        contentLocale: own.name,
      };
    },

    routeFor(id, locale, data) {
      if (route === undefined) return undefined;
      const isDefaultLocale = locale === locales.default;
      const params: Params = {};
      const valueFor = ({ name, isRest, isWord }: (typeof parameters)[number]): unknown => {
        if (name === 'locale') return isRest && isDefaultLocale && !prefixDefaultLocale ? '' : locale.path;
        if (name === 'id') return id;
        return isWord ? wordFor(name, locale) : data[name];
      };
      for (const parameter of parameters) {
        const { name, isRest } = parameter;
        const value = valueFor(parameter);
        const text = typeof value === 'number' ? String(value) : value;
        if (!isRest && (text === '' || String(text).includes('/')))
          throw new Error(`cannot put "${text}" into [${name}]; write [...${name}]`);
        params[name] = text === '' ? undefined : (text as string | undefined);
      }
      const path = fillRoute(route, (name) => params[name]);
      // An empty last parameter must not leave a slash that the route does not have.
      const routing = { route, params, isDefaultLocale, ...(origin && { site: origin }) };
      return { path: route.endsWith('/') ? path : path.replace(/(?<!\/)\/+$/, ''), routing };
    },
  };
}
