// For Loadstar's own packages. Any release may change it. All of it needs Node.

export { watchContentConfig } from './astro/config-errors.ts';
export { PLUGIN_NAME, type PluginApi } from './astro/integration.ts';
export { measurableImage } from './astro/measurable-image.ts';
export { importListsOf } from './astro/modules.ts';
export { safeImage } from './astro/safe-image.ts';
export { ServedModules } from './astro/served-modules.ts';
export { digest, digestOf } from './content/digest.ts';
export { quotesIn } from './content/markdown.ts';
export { childrenOf, headingsOf, type MdxHeading, type MdxNode, mdxParser, nodesOf, proseHtml } from './content/mdx.ts';
export type { SourceModule } from './contract/entry.ts';
export { type CollectionStatus, type Failure, REFRESH_EVENT, STATUS_EVENT } from './dev/status.ts';
export { SETTLE_MS } from './dev/watch.ts';
export { posixRelative, toPosix } from './store/paths.ts';
export { type Chunks, listableFiles, writeAllWhole } from './sync/file-storage.ts';
export { fileVersion } from './sync/file-version.ts';
export type { SyncListener } from './sync/listener.ts';
export { restoreModules } from './sync/saved-modules.ts';
export { toJoinedLoader } from './to-loader.ts';
