import type { I18nFields } from './fields.ts';

export interface LocaleReport {
  locale: string;
  /** Each of these lists holds `translationId`s, sorted. A fallback counts as missing. */
  translated: string[];
  missing: string[];
  /** Those of `translated` that have `isOutdated`. */
  outdated: string[];
}

export interface ReportOptions {
  /**
   * Needed only to report on a locale that has no entry at all, or to set the order.
   * @default the locales of the entries
   */
  locales?: readonly string[] | undefined;
}

/**
 * For translators: what each locale has, and what it lacks of all that exists in any.
 * @example
 * const report = translationReport(await getCollection('pages'));
 */
export function translationReport(
  entries: readonly { data: I18nFields }[],
  { locales = [] }: ReportOptions = {},
): LocaleReport[] {
  const pages = [...new Set(entries.map(({ data }) => data.translationId))].sort();
  return [...new Set([...locales, ...entries.map(({ data }) => data.locale)])].map((locale) => {
    const own = new Map(
      entries
        .filter(({ data }) => data.locale === locale && !data.isFallback)
        .map(({ data }) => [data.translationId, data]),
    );
    return {
      locale,
      translated: pages.filter((page) => own.has(page)),
      missing: pages.filter((page) => !own.has(page)),
      outdated: pages.filter((page) => own.get(page)?.isOutdated),
    };
  });
}
