// For Loadstar's own packages. Any release may change it. All of it needs Node.

export { watchContentConfig } from './astro/config-errors.ts';
export { isForced } from './astro/forced.ts';
export { type Delivery, type DirectDelivery, PLUGIN_NAME, type PluginApi } from './astro/integration.ts';
export { importListsOf, RELOAD_ONLY } from './astro/modules.ts';
export { ServedModules } from './astro/served-modules.ts';
export { tuneShikiOf, tuneSiteShiki } from './astro/shiki/site.ts';
export { unexportedModule, unexportedText } from './astro/unexported.ts';
export type { OtherHost } from './build/other-host.ts';
export { restoreModules } from './build/saved-modules.ts';
export type { SourceModule } from './contract/entry.ts';
export { type CollectionStatus, type Failure, REFRESH_EVENT, STATUS_EVENT } from './dev/status.ts';
export { SETTLE_MS } from './dev/watch.ts';
export { measurableImage, sizeOf } from './images/measurable-image.ts';
export { type ImageResolver, resolveMarkers } from './images/resolve-markers.ts';
export { safeBytes, safeImage } from './images/safe-image.ts';
export { builtPagesOf, offerToLivePages } from './live/site/built-pages.ts';
export {
  childrenOf,
  headingsOf,
  type MdxHeading,
  type MdxNode,
  mdxParser,
  nodesOf,
  proseHtml,
} from './markdown/mdx.ts';
export { quotesIn } from './markdown/render.ts';
export { isFile } from './store/code-files.ts';
export { digest, digestOf } from './store/digest.ts';
export { type Chunks, listableFiles, writeAllWhole } from './store/file-storage.ts';
export { posixRelative, toPosix } from './store/paths.ts';
export { RecordStore } from './store/record-store.ts';
export { rendersFolder } from './store/render-store.ts';
export { commandOption, setupKey } from './store/setup-key.ts';
export { fileVersion } from './store/versions.ts';
export { type NewRecord, writeSegment } from './store/write-segment.ts';
export { toJoinedLoader } from './to-loader.ts';
