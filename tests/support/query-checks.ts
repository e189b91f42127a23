// What the site in query-site.ts has to give, on every version of Astro.

/** A module that compiles only if the helpers have exactly these types. */
export const types = `import type { CollectionEntry } from 'astro:content';
import type { GetStaticPaths } from 'astro';
import * as q from 'SPECIFIER';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): { is<Wanted>(...fault: Same<Actual, Wanted> extends true ? [] : [never]): void };
type Post = CollectionEntry<'posts'>;
type Doc = CollectionEntry<'docs'>;
type Author = CollectionEntry<'authors'>;
declare const post: Post;
declare const doc: Doc;
declare const author: Author;
type AuthorData = { slug: string; name: string; related?: { collection: 'posts'; id: string }[] | undefined };

typeOf(await q.getCollectionDataList('authors', (entry) => entry.data.name)).is<AuthorData[]>();
typeOf((await q.getCollectionDataList.filterDrafts('posts'))[0]!.slug).is<string>();
typeOf((await q.getCollectionDataList.filterNonDrafts('posts'))[0]!.date).is<Date>();
typeOf(await q.getEntryData('authors', 'ada')).is<AuthorData | undefined>();
typeOf(await q.getEntryData.bySlug('authors', 'ada')).is<AuthorData | undefined>();
typeOf(await q.getDataListFromEntries(post.data.authors)).is<AuthorData[]>();
typeOf(await q.getCollections(['posts', 'docs'])).is<(Post | Doc)[]>();
typeOf((await q.getCollectionPaths('posts', ['slug', 'part']))[0]!.params).is<{ slug: string; part: string }>();
typeOf((await q.getCollectionPaths('posts', 'id', (entry) => entry.data.title))[0]!.props).is<Post>();
typeOf(await q.getPages('posts', 'writing', { filter: (entry) => entry.data.title })).is<Post[]>();
typeOf(await q.getPage('docs', 'intro')).is<Doc | undefined>();
typeOf(await q.getRelated(post)).is<Post[]>();
typeOf(await q.getRelated(doc, { by: 'topics' })).is<Doc[]>();
typeOf(await q.getRelated(author, { by: 'name' })).is<(Author | Post)[]>();
typeOf((await q.getNeighbors(post, { sort: ['-date', 'title'] })).next).is<Post | undefined>();
typeOf((await q.getTaxonomy('posts', 'authors'))[0]!.entries).is<Post[]>();
typeOf(await q.listEntries('posts', { sort: '-date', where: { tags: 'Astro', authors: 'ada' }, limit: 2 })).is<Post[]>();
typeOf(await q.listEntries('posts', { where: { part: { gte: 1, ne: null }, 'authors.id': { in: ['ada'] }, or: [{ id: 'a' }, { date: { lt: new Date() }, tags: { contains: 'x' } }] }, search: 'a', offset: 1 })).is<Post[]>();
typeOf(await q.listEntries('docs', { where: (entry) => entry.data.topics.length, locale: 'de' })).is<Doc[]>();
typeOf(await q.renderToHtml(post, { site: new URL('https://example.com') })).is<string>();
export const getStaticPaths = (() => q.getCollectionPaths('posts', 'slug')) satisfies GetStaticPaths;
${[
  'typeOf(post.data.title).is<number>()',
  "q.getCollectionDataList('psots')",
  "q.getCollectionDataList('posts', (entry) => entry.data.name)",
  "q.getEntryData.bySlug('psots', 'a')",
  "q.getCollections(['posts', 'psots'])",
  "q.getCollectionPaths('posts', 'date')",
  "q.getCollectionPaths('posts', ['slug', 'titel'])",
  "q.getPages('psots')",
  "q.getRelated(post, { by: 'topics' })",
  'q.getRelated(doc)',
  "q.getNeighbors(post, { sort: '-tags' })",
  "q.getTaxonomy('posts', 'date')",
  "q.listEntries('posts', { sort: 'titel' })",
  "q.listEntries('posts', { where: { part: '1' } })",
  "q.listEntries('posts', { where: { topics: 'x' } })",
  "q.listEntries('posts', { where: { part: { startsWith: '1' } } })",
  "q.listEntries('posts', { where: { or: [{ date: { gt: '2024' } }] } })",
  "q.listEntries('posts', { where: { 'authors.name': 'Ada' } })",
  "q.listEntries('posts', { sort: 'tags' })",
  'q.renderToHtml(post, {})',
]
  .map((line) => `// @ts-expect-error\n${line};`)
  .join('\n')}`;

/** Each call with its result. An entry shows as its id, and an error as its message. */
export const calls: [string, unknown][] = [
  ["getCollectionDataList('authors', (e) => e.id === 'ada')", [{ slug: 'ada', name: 'Ada' }]],
  ["getCollectionDataList('posts').then((list) => list.length)", 6],
  ["getCollectionDataList.filterDrafts('posts').then(slugs)", ['writing/draft']],
  ["getCollectionDataList.filterNonDrafts('posts', (e) => e.data.part).then(slugs)", ['writing/a', 'bee']],
  ["getEntryData('posts', 'writing/deep/b').then((data) => data.slug)", 'bee'],
  ["getEntryData('posts', 'none')", null],
  ["getEntryData.bySlug('posts', 'bee').then((data) => data.title)", 'WRITING/DEEP/B'],
  ["getEntryData.bySlug('docs', 'guide/step-2', { locale: 'en' }).then((data) => data.locale)", 'en'],
  [
    "getEntryData.bySlug('docs', 'guide/step-2')",
    '"de/guide/step-2" and "en/guide/step-2" in "docs" share the slug "guide/step-2"',
  ],
  ['getDataListFromEntries(a.data.authors).then(slugs)', ['bo', 'ada']],
  [
    "getDataListFromEntries([...a.data.authors, { collection: 'authors', id: 'cy' }])",
    'getDataListFromEntries: item 3 refers to "cy" in "authors", which does not exist',
  ],
  ["getDataListFromEntries(['ada'])", 'getDataListFromEntries: "references" is ["ada"]'],
  ["getCollections(['posts', 'authors'], (e) => e.id.length < 3)", ['d', 'e', 'bo']],
  [
    "getCollectionPaths('posts', ['slug', 'part'], (e) => e.data.part)",
    [
      { params: { slug: 'writing/a', part: '1' }, props: 'writing/a' },
      { params: { slug: 'bee', part: '2' }, props: 'writing/deep/b' },
    ],
  ],
  ["getCollectionPaths('posts', 'id').then((paths) => paths.length)", 5],
  ["getCollectionPaths('posts', 'id', { drafts: true }).then((paths) => paths.length)", 6],
  ["getCollectionPaths('posts', 'part', (e) => e.id === 'd')", 'The field "part" of "d" in "posts" is missing'],
  ["getCollectionPaths('docs', ['locale', 'slug']).then((paths) => paths.length)", 6],
  [
    "getCollectionPaths('docs', 'slug', (e) => e.id.endsWith('2'))",
    '"de/guide/step-2" and "en/guide/step-2" in "docs" have the same path, {"slug":"guide/step-2"}',
  ],
  ["getPages('posts', 'writing').then((list) => list.reverse())", ['writing/deep/b', 'writing/a']],
  ["getPages('posts', '/writing/')", ['writing/a', 'writing/deep/b']],
  ["getPages('posts', 'writing', { drafts: true, filter: (e) => !e.data.part })", ['writing/draft']],
  ["getPages('docs', 'guide', { locale: 'en', filter: (e) => e.id.endsWith('2') })", ['en/guide/step-2']],
  ["getPages('docs', 'de').then((list) => list.length)", 3],
  ["getPages('posts', '', { draft: true })", 'getPages: unknown option "draft"'],
  ["getPage('posts', 'deep/b', 'writing')", 'writing/deep/b'],
  ["getPage('posts', 'bee', 'writing')", 'writing/deep/b'],
  ["getPage('posts', 'd', 'writing')", null],
  ["getPage('posts', 'writing/draft')", null],
  ["getPage('posts', 'writing/draft', '', { drafts: true })", 'writing/draft'],
  ["getPage('docs', 'step-2', 'guide', { locale: 'de' })", 'de/guide/step-2'],
  ['getRelated(a)', ['d', 'writing-old/c', 'writing/deep/b']],
  ["getRelated(a, { by: ['tags', 'category'], limit: 1 })", ['writing/deep/b']],
  ['getRelated(a, { drafts: true, limit: 2 })', ['writing/draft', 'd']],
  ['getRelated(c, { limit: 2 })', ['e', 'writing/a']],
  ["getRelated(de, { by: 'topics' })", ['de/intro', 'de/guide/step-10']],
  [
    "getRelated({ ...de, id: 'en/new', data: { locale: 'en', related: ['intro', 'guide/step-2'] } })",
    ['en/guide/step-2'],
  ],
  ["getRelated(bo, { by: 'name' })", ['d']],
  [
    "getRelated({ ...a, data: { related: ['gone'] } })",
    'The field "related" of "writing/a" in "posts" refers to "gone" in "posts", which does not exist',
  ],
  ['getRelated(a, { limit: -1 })', 'getRelated: "limit" is -1'],
  ['getRelated(undefined)', 'getRelated: "entry" is undefined'],
  ["getNeighbors(c, { sort: 'date' })", { previous: 'writing/deep/b', next: 'd' }],
  ["getNeighbors(c, { sort: '-date', drafts: true })", { previous: 'e', next: 'writing/draft' }],
  ["getNeighbors(draft, { sort: 'date' })", { previous: 'writing/deep/b', next: 'writing-old/c' }],
  ["getNeighbors(a, { sort: '-part' })", { previous: 'writing/deep/b', next: 'd' }],
  ['getNeighbors(de)', { next: 'de/guide/step-10' }],
  ["listEntries('posts').then((list) => list.splice(0))", ['d', 'e', 'writing-old/c', 'writing/deep/b', 'writing/a']],
  ["listEntries('posts', { limit: 3 })", ['d', 'e', 'writing-old/c']],
  ["listEntries('posts', { limit: 0 })", []],
  ["listEntries('posts', { sort: ['-part', '-title'], limit: 3 })", ['writing/deep/b', 'writing/a', 'writing-old/c']],
  ["listEntries('posts', { where: { tags: 'C++', part: undefined }, drafts: true })", ['writing/draft', 'writing/a']],
  ["listEntries('posts', { where: { tags: 'Astro' }, sort: 'date', limit: 2 })", ['writing/a', 'writing-old/c']],
  ["listEntries('posts', { where: { authors: 'ada' } })", ['writing/a']],
  ["listEntries('posts', { where: { date: new Date('2024-04-01'), category: null } })", ['d', 'e']],
  ["listEntries('posts', { where: (e) => e.data.part })", ['writing/deep/b', 'writing/a']],
  ["listEntries('docs', { locale: 'de' })", ['de/guide/step-2', 'de/guide/step-10', 'de/intro']],
  ["listEntries('posts', { where: { tags: ['Astro'] } })", 'listEntries: "where.tags" is ["Astro"]'],
  [
    "listEntries('posts', { where: { part: '1' } })",
    'listEntries: "part" is a number, and cannot be compared with "1"',
  ],
  ["listEntries('posts', { limit: 2, offset: 2 })", ['writing-old/c', 'writing/deep/b']],
  ["listEntries('posts', { where: { or: [{ part: { gt: 1 } }, { id: { in: ['e'] } }] } })", ['e', 'writing/deep/b']],
  ["listEntries('posts', { where: { 'authors.id': { startsWith: 'ad' } } })", ['writing/a']],
  [
    "listEntries('posts', { search: 'ÁSTRO writ', where: { part: { exists: true } }, sort: 'part' })",
    ['writing/a', 'writing/deep/b'],
  ],
  ["listEntries('posts', { search: 'deep' })", ['writing/deep/b']],
  ["listEntries('posts', { search: 'secret' })", []],
  ["listEntries('posts', { limit: '2' })", 'listEntries: "limit" is "2"'],
  ["listEntries('posts', { filter: () => true })", 'listEntries: unknown option "filter"'],
  ["renderToHtml(a, { site: 'https://example.com' })", ''],
  ['renderToHtml(a, { site: undefined })', 'renderToHtml: "site" is undefined'],
  ["renderToHtml(a, { site: 'example.com' })", 'renderToHtml: "site" is "example.com"'],
  ["renderToHtml(a, { site: 'https://example.com', url: 7 })", 'renderToHtml: "url" is 7'],
  ["renderToHtml(undefined, { site: 'https://example.com' })", 'renderToHtml: "entry" is undefined'],
  ["getTaxonomy('posts', 'tags').then(([term]) => term.entries.splice(0).length)", 3],
  [
    "getTaxonomy('posts', 'tags').then((terms) => terms.map((t) => [t.name, t.slug, t.count, t.entries.length]))",
    [
      ['Astro', 'astro', 3, 3],
      ['C++', 'c-plus-plus', 2, 2],
      ['C#', 'c-sharp', 1, 1],
    ],
  ],
  ["getTaxonomy('posts', 'tags', { drafts: true }).then(slugs)", ['astro', 'c-plus-plus', 'c-sharp', 'secret']],
  ["getTaxonomy('posts', 'authors', (e) => e.id !== 'd').then(slugs)", ['ada', 'bo']],
  [
    "getTaxonomy('posts', 'date', (e) => e.id === 'd')",
    'The field "date" of "d" in "posts" is "2024-04-01T00:00:00.000Z"',
  ],
];
