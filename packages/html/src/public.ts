export type { HTMLElement } from 'node-html-parser';
export {
  type ContentField,
  type DataOf,
  type Field,
  type FieldFunction,
  type FieldOptions,
  type Fields,
  type HtmlFields,
  htmlFieldsSchema,
} from './options/fields.ts';
export type { DetailOptions, HtmlOptions, HtmlSourceOptions, Link, SitemapOptions } from './options/options.ts';
export type { Page } from './page/page.ts';
