export { importLazily } from './astro/lazy-import.ts';
export type { Cache, CacheStorage } from './contract/cache.ts';
export type { Data, Entry, FilterEntry, Heading, ImageMarker, Merge, Rendered, WithMarkers } from './contract/entry.ts';
export type { HttpClient, Reply, RequestOptions } from './contract/http.ts';
export type { Checks, EntryData, EntrySchema, LoaderOptions, SchemaContext } from './contract/options.ts';
export type { Location, Problem } from './contract/problem.ts';
export type { HeaderValues, RemoteOptions, SanitizeOptions } from './contract/remote-options.ts';
export type { EntryType, Site } from './contract/site.ts';
export {
  type CountedEntries,
  defineSource,
  type PartsOptions,
  type RelatedEntries,
  type Source,
  type SourceContext,
} from './contract/source.ts';
export type {
  BuildTools,
  Content,
  HighlightedCode,
  OwnContent,
  PublishOptions,
  Relate,
  Relation,
  RenderTools,
  SourceEntry,
  TextContent,
  ValidEntry,
} from './contract/source-entry.ts';
export type { SourceQuery } from './contract/source-query.ts';
export type { BuildLoad, CollectionLoad, LoadStages } from './contract/stages.ts';
export type { Tree, TreeFiles, TreeRepository } from './contract/tree.ts';
export type { Warn, WarningDetails } from './contract/warning.ts';
export { isNotFound, LoaderError, type LoaderErrorCode, type LoaderErrorDetails } from './errors/loader-error.ts';
export { preview } from './errors/wording.ts';
export { escapeHtml } from './html/escape.ts';
export { type ReadHtml, readHtml } from './html/read.ts';
export { sanitizeHtml } from './html/sanitize.ts';
export { renderPlainMarkdown } from './markdown/render.ts';
export { functionOption, optionsError } from './options/check.ts';
export { urlOption } from './options/remote.ts';
export type { Condition, Conditions, Operators, Query } from './query/language.ts';
export { displayUrl, fillUrl } from './remote/requests/addresses.ts';
export { type DateOptions, date } from './text/date-schema.ts';
export { readDate } from './text/dates.ts';
export { decode } from './text/decode.ts';
export { hash } from './text/hash.ts';
export { parseJson } from './text/json.ts';
export { isRecord } from './text/nesting.ts';
export { type ExcerptOptions, excerpt, type ReadingTimeOptions, readingTime, wordCount } from './text/reading.ts';
