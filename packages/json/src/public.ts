export * from './contentful/fields.ts';
export type {
  ContentfulOptions,
  ContentfulSourceOptions,
  RichTextNode,
  RichTextOptions,
} from './contentful/options.ts';
export { type JsonFields, jsonFieldsSchema } from './fields.ts';
export type { JsonDetailOptions, JsonOptions, JsonSourceOptions, NextPage, PageInfo, Paginate } from './options.ts';
export type { JsonParams, ParamValues } from './params/options.ts';
