export { type BacklinkOptions, getBacklinks } from './backlinks.ts';
export {
  type EntryDataWithSlug,
  getCollectionDataList,
  getCollections,
  getDataListFromEntries,
  getEntryData,
} from './data.ts';
export type { Filter, Scope, Selection } from './entries/selection.ts';
export { type RenderToHtmlOptions, renderToHtml } from './html/render-to-html.ts';
export { type ListOptions, listEntries, type Where } from './list.ts';
export { getNeighbors, type NeighborOptions, type Neighbors } from './neighbors.ts';
export { getPage, getPages } from './pages.ts';
export { type CollectionPath, getCollectionPaths, type PathOptions } from './paths.ts';
export { type LiveResult, queryLive } from './query-live.ts';
export { getRelated, type RelatedOptions } from './tags/related.ts';
export { getTaxonomy, type Term } from './tags/taxonomy.ts';
export { termSlug } from './tags/terms.ts';
