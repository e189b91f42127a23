// Calls each query helper with all of its options. The test supplies `astro:content`, with the posts `a` and `b`.
import assert from 'node:assert/strict';
import * as query from 'loadstar/query';
import { typeOf } from '../type-of.ts';

const scope = { drafts: true, locale: undefined };
const selection = { ...scope, filter: () => true };
const titles = (list: { title: string }[]) => list.map(({ title }) => title).join();
const ids = (list: { id: string }[]) => list.map(({ id }) => id).join();

const first = await query.getPage('posts', 'a', '', scope);
assert(first);
typeOf(first.data.tags).is<string[]>(true);

const results: [actual: string | undefined, expected: string][] = [
  [titles(await query.getCollectionDataList('posts', ({ id }) => id === 'a')), 'A'],
  [titles(await query.getCollectionDataList.filterNonDrafts('posts')), 'A,B'],
  [titles(await query.getCollectionDataList.filterDrafts('posts')), ''],
  [titles(await query.getDataListFromEntries([{ collection: 'posts', id: 'b' }])), 'B'],
  [(await query.getEntryData('posts', 'a'))?.slug, 'a'],
  [(await query.getEntryData.bySlug('posts', 'b', { locale: undefined }))?.title, 'B'],
  [ids(await query.getCollections(['posts'], () => true)), 'a,b'],
  [ids(await query.getPages('posts', '', selection)), 'a,b'],
  [ids(await query.getRelated(first, { by: 'tags', limit: 1, drafts: true })), 'b'],
  [(await query.getNeighbors(first, { sort: ['title'], drafts: true })).next?.id, 'b'],
  [(await query.getCollectionPaths('posts', 'slug', selection))[0]?.params.slug, 'a'],
  [(await query.getTaxonomy('posts', 'tags', selection))[0]?.slug, query.termSlug('News')],
];
for (const [actual, expected] of results) assert.equal(actual, expected);
