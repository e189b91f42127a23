import { liveSite } from '@loadstar/core/internal';
import type { EntrySchema, LoaderOptions } from '@loadstar/core/live';
import type { FileOptions, WithGitDates } from '@loadstar/documents/live';
import * as z from 'zod';
import type { FieldsOf, OwnFields } from './fields.ts';
import type { LocaleOption } from './locales.ts';

export interface LocaleOptions<Route = string | undefined> {
  /** @default Astro's `i18n.locales` */
  locales?: readonly LocaleOption[] | undefined;
  /** @default Astro's `i18n.defaultLocale` */
  defaultLocale?: string | undefined;
  /**
   * `true` fills a missing translation from the default locale. An object gives each locale its own chain.
   * @default false
   */
  fallback?: boolean | Record<string, string | readonly string[]> | undefined;
  /**
   * Fields that a translation takes from the default locale if it lacks them. `true` is all but `slug`. The translation
   * of a draft is then a draft too, unless it has `draft: false`.
   */
  inherit?: boolean | readonly string[] | undefined;
  /** Where entries are published, as the page's file spells it: `/[...locale]/[blog]/[...slug]`. */
  route?: Route;
  /** For each locale, its words for the parameters of `route` and for the names of folders. */
  segments?: Record<string, Record<string, string>> | undefined;
  /**
   * Whether `[...locale]` is filled for the default locale too. `[locale]` always is.
   * @default Astro's `i18n.routing.prefixDefaultLocale`, or false
   */
  prefixDefaultLocale?: boolean | undefined;
  /**
   * Sets `isOutdated`, from one call of git.
   * @default false
   */
  trackOutdated?: boolean | undefined;
}

export interface LiveLocaleOptions {
  /** Required, unless the site has the integration and `i18n` in its config. */
  locales?: readonly LocaleOption[] | undefined;
  /** The same. */
  defaultLocale?: string | undefined;
  /** Astro's `site`, which makes canonical and alternate URLs absolute. The integration knows it. */
  site?: string | undefined;
}

export type I18nOptions<Schema extends EntrySchema, Computed, Route, GitDates = boolean> = FileOptions &
  LocaleOptions<Route> &
  LoaderOptions<Schema, Computed, NoInfer<WithGitDates<FieldsOf<Route>, GitDates>>, WithGitDates<OwnFields, GitDates>>;

const name = z.string().regex(/^[^/\s]+$/, 'expected the name of a locale');
const locale = z.union(
  [name, z.object({ path: name, codes: z.array(name).min(1) })],
  'expected a locale, or { path, codes }',
);

export function i18nChecks(isLive: boolean) {
  const isRequired = isLive && !liveSite()?.config.i18n;
  return {
    locales: isRequired ? z.array(locale).min(1) : z.array(locale).min(1).optional(),
    defaultLocale: isRequired ? name : name.optional(),
    fallback: z
      .union(
        [z.boolean(), z.record(z.string(), z.union([name, z.array(name)]))],
        'expected a boolean, or locales by locale',
      )
      .optional(),
    inherit: z.union([z.boolean(), z.array(z.string())], 'expected a boolean, or a list of fields').optional(),
    route: z.string().startsWith('/').optional(),
    segments: z.record(z.string(), z.record(z.string(), z.string())).optional(),
    prefixDefaultLocale: z.boolean().optional(),
    trackOutdated: z.boolean().optional(),
    ...(isLive && { site: z.url().optional() }),
  };
}
