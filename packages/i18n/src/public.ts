export { type I18nFields, i18nFieldsSchema, i18nRouteFieldsSchema, type RouteFields } from './fields.ts';
export { directionOf, type LocaleOption } from './locales.ts';
export type { I18nOptions, LiveLocaleOptions, LocaleOptions } from './options.ts';
export { type I18nPathsOptions, type I18nProps, type IncrementalI18nPathsOptions, i18nPaths } from './paths.ts';
export { type LocaleReport, type ReportOptions, translationReport } from './report.ts';
