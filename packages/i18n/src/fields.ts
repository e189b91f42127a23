import { z } from 'astro/zod';

/** The fields that are known before `filter` runs. */
export type OwnFields = {
  /** Spelled as configured. */
  locale: string;
  /** The same in all translations of a page. */
  translationId: string;
  /** The page's path in URLs, without its locale. It is empty for the home page. */
  slug: string;
  /** The direction of `locale`. */
  dir: 'ltr' | 'rtl';
  /** Whether this entry shows another locale's content, for want of a translation. */
  isFallback: boolean;
  /** The locale that the content is written in. */
  contentLocale: string;
};

export type I18nFields = OwnFields & {
  /** Each real translation, this one included, in the order of the locales. Only a draft lists drafts. */
  translations: { locale: string; id: string }[];
  /** With `trackOutdated`: whether the default locale's file changed in git after this one did. */
  isOutdated?: boolean | undefined;
};

export type Params = Record<string, string | undefined>;

export type RouteFields<RouteParams = Params> = {
  permalink: string;
  /** What `i18nPaths` needs of the loader's options. */
  routing: { route: string; params: RouteParams; isDefaultLocale: boolean; site?: string | undefined };
};

/** All that a loader may add. */
export type Fields = I18nFields & RouteFields;

type ParamsOf<Route> = string extends Route
  ? Params
  : Route extends `${string}[${infer Name}]${infer Rest}`
    ? (Name extends `...${infer Bare}` ? Record<Bare, string | undefined> : Record<Name, string>) & ParamsOf<Rest>
    : unknown;

export type FieldsOf<Route> = Route extends string ? I18nFields & RouteFields<ParamsOf<Route>> : I18nFields;

/** The fields that the loaders add, for a collection's own `schema` to extend. */
export const i18nFieldsSchema = z.object({
  locale: z.string(),
  translationId: z.string(),
  slug: z.string(),
  dir: z.enum(['ltr', 'rtl']),
  isFallback: z.boolean(),
  contentLocale: z.string(),
  translations: z.array(z.object({ locale: z.string(), id: z.string() })),
  isOutdated: z.boolean().optional(),
});

/** The same, for a loader that has a `route`. */
export const i18nRouteFieldsSchema = i18nFieldsSchema.extend({
  permalink: z.string(),
  routing: z.object({
    route: z.string(),
    params: z.record(z.string(), z.string().optional()),
    isDefaultLocale: z.boolean(),
    site: z.string().optional(),
  }),
});
