// For Loadstar's own packages. Any release may change it. Nothing here imports a Node module.

export { type Backlinks, metaCollection, readBacklinks, saveBacklinks } from './astro/backlinks.ts';
export { imageType } from './astro/images.ts';
export { checkIncremental, type Incremental, pageKeys } from './astro/page-keys.ts';
export { InvalidFields, problemsOf } from './astro/schema.ts';
export { routeOf } from './astro/starlight-route.ts';
export type { ListableStorage } from './cache/cache.ts';
export { inspectStorage, type StorageInspector } from './cache/inspect.ts';
export { CODE_VERSION } from './content/code-version.ts';
export { isRefusedAsDate, writtenDates } from './content/date-schema.ts';
export { decodeFile, decodeLeniently } from './content/decode.ts';
export { isDraft, readDraft } from './content/draft.ts';
export { escapeHtml } from './content/escape.ts';
export { Copies, ELEMENT_SIZE, grewTooFar, growthLimit, MAX_GROWTH } from './content/growth.ts';
export { startTag } from './content/html/changes.ts';
export { headingIds, headingLink } from './content/html/headings.ts';
export {
  attributeOf,
  attributesOf,
  type HtmlElement,
  parseDocument,
  parseHtml,
  sourceOf,
  textIn,
  walk,
} from './content/html/parse.ts';
export { type Sanitizing, sanitizeWith } from './content/html/sanitize.ts';
export { parseWithoutTokens, type SetAside } from './content/html/tokens.ts';
export { parseJsonLines } from './content/json-lines.ts';
export { isPlaceholder, isTemplate, lazyValues } from './content/lazy-images.ts';
export { splitList } from './content/list.ts';
export { checkMarkdownDepth, fencesIn } from './content/markdown.ts';
export { copyOf, isTooDeep, MAX_DEPTH, MAX_MARKUP_DEPTH, mapLeaves, nestedTooDeep } from './content/nesting.ts';
export { isPath, pick, valueAt } from './content/paths.ts';
export { mapSrcset, srcsetCandidates } from './content/srcset.ts';
export * from './content/values.ts';
export type { RowLocation } from './contract/source-entry.ts';
export { type SourceOrder, sourceOrderSchema } from './contract/source-order.ts';
export { failsWholeLoad, isMachineFault } from './errors/fatal.ts';
export { tooManyBytes, tooManyPages } from './errors/limits.ts';
export { closest } from './errors/suggest.ts';
export { notDeployedHint } from './errors/wording.ts';
export { linksInHeader } from './http/link-header.ts';
export { originGuard, recordRefusal } from './http/origins.ts';
export { replyText } from './http/reply-text.ts';
export { isKnownCredential } from './http/secret-names.ts';
export { secondsToWait } from './http/status.ts';
export { originOption } from './options/origins.ts';
export { eachInTurn } from './pipeline/each.ts';
export { resolveSchema } from './pipeline/schema.ts';
export { byFields, hasValue, type SortValue, sortValueOf } from './query/compare.ts';
export { decodePath, hasScheme } from './text/addresses.ts';
