// For Loadstar's own packages. Any release may change it. Nothing here imports a Node module.

export { type Backlinks, metaCollection, readBacklinks, saveBacklinks } from './astro/backlinks.ts';
export {
  type BuiltPage,
  type BuiltPages,
  type ImageFile,
  liveSite,
  SHARED_KEY,
  sharedWithSite,
} from './astro/live-site.ts';
export { checkIncremental, type Incremental, pageKeys } from './astro/page-keys.ts';
export { InvalidFields, problemsOf } from './astro/schema.ts';
export { unfinishedLines } from './astro/shiki/time-limit.ts';
export { tuneShiki } from './astro/shiki/tune.ts';
export { routeOf } from './astro/starlight-route.ts';
export type { ListableStorage } from './contract/cache.ts';
export type { RowLocation } from './contract/source-entry.ts';
export { type SourceOrder, sourceOrderSchema } from './contract/source-order.ts';
export { failsWholeLoad, isMachineFault } from './errors/fatal.ts';
export { tooManyBytes, tooManyPages, tooSlow } from './errors/limits.ts';
export { isOutage, messageOf } from './errors/loader-error.ts';
export { closest } from './errors/suggest.ts';
export { count, notDeployedHint } from './errors/wording.ts';
export { type Changes, startTag } from './html/changes.ts';
export { escapeHtml } from './html/escape.ts';
export { headingIds, headingLink } from './html/headings.ts';
export {
  attributeOf,
  attributesOf,
  type HtmlElement,
  parseDocument,
  parseHtml,
  sourceOf,
  textIn,
  walk,
} from './html/parse.ts';
export { type Sanitizing, sanitizeWith } from './html/sanitize.ts';
export { parseWithoutTokens, type SetAside } from './html/tokens.ts';
export { parseAsWritten } from './html/written.ts';
export { isPlaceholder, isTemplate, lazyValues } from './images/lazy-images.ts';
export { imageType } from './images/markers.ts';
export { mapSrcset, srcsetCandidates } from './images/srcset.ts';
export { checkMarkdownDepth, fencesIn, type Highlight } from './markdown/render.ts';
export type { SitePipeline } from './markdown/site-pipeline.ts';
export { originOption } from './options/origins.ts';
export { charsetOption, remoteChecks } from './options/remote.ts';
export { each, eachInTurn } from './pipeline/each.ts';
export { resolveSchema } from './pipeline/schema.ts';
export { checkValues, fieldsIn, kindsIn } from './query/check-fields.ts';
export { byFields, type SortValue, sortValueOf } from './query/compare.ts';
export { sortedField } from './query/fields.ts';
export { indexed } from './query/indexes.ts';
export { OPERATOR_NAMES, parseQuery, QUERY_KEYS } from './query/parse.ts';
export { endOf, matchesOf, sortBy } from './query/run.ts';
export { shapeAt } from './query/schema-fields.ts';
export { ON_TOTAL } from './query/total.ts';
export { inspectStorage, type StorageInspector } from './remote/cache/inspect.ts';
export { NotRecorded } from './remote/cache/recording.ts';
export { isCredentialName, isKnownCredential } from './remote/credentials/secret-names.ts';
export { linksInHeader } from './remote/requests/link-header.ts';
export { originGuard, recordRefusal } from './remote/requests/origins.ts';
export { replyText } from './remote/requests/reply-text.ts';
export { SharedWork } from './remote/requests/shared-work.ts';
export { secondsToWait } from './remote/requests/status.ts';
export { CODE_VERSION } from './store/versions.ts';
export { decodePath, hasScheme } from './text/addresses.ts';
export { fromBase64, toBase64 } from './text/base64.ts';
export { readBoolean } from './text/boolean.ts';
export { isRefusedAsDate, writtenDates } from './text/date-schema.ts';
export { findDate } from './text/dates.ts';
export { decodeFile, decodeLeniently } from './text/decode.ts';
export { isDraft, readDraft } from './text/draft.ts';
export { Copies, ELEMENT_SIZE, grewTooFar, growthLimit, MAX_GROWTH } from './text/growth.ts';
export { hash } from './text/hash.ts';
export { parseJsonLines } from './text/json.ts';
export { splitList } from './text/list.ts';
export { copyOf, isTooDeep, MAX_DEPTH, MAX_MARKUP_DEPTH, mapLeaves, nestedTooDeep } from './text/nesting.ts';
export { isPath, pick, valueAt } from './text/paths.ts';
export type { DateSettings, YearRule } from './text/values/date-settings.ts';
export { knownLocale } from './text/values/locale.ts';
export { readNumber } from './text/values/number.ts';
export { findDateRange } from './text/values/range.ts';
export { Unreadable } from './text/values/unreadable.ts';
export { isTimeZone } from './text/values/zones.ts';
