export { type BacklinkOptions, getBacklinks } from './backlinks.ts';
export {
  type EntryDataWithSlug,
  getCollectionDataList,
  getCollections,
  getDataListFromEntries,
  getEntryData,
} from './data.ts';
export { type ListOptions, listEntries, type Where } from './list.ts';
export { getNeighbors, type NeighborOptions, type Neighbors } from './neighbors.ts';
export { getPage, getPages } from './pages.ts';
export { type CollectionPath, getCollectionPaths, type PathOptions } from './paths.ts';
export { getRelated, type RelatedOptions } from './related.ts';
export { type RenderToHtmlOptions, renderToHtml } from './render-to-html.ts';
export type { Filter, Scope, Selection } from './selection.ts';
export { getTaxonomy, type Term } from './taxonomy.ts';
export { termSlug } from './terms.ts';
