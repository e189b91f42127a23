// Gives each remote loader all of its options.
import assert from 'node:assert/strict';
import { githubReleasesLoader, githubTree } from 'loadstar/github';
import { liveGithubReleasesLoader } from 'loadstar/github/live';
import { htmlLoader } from 'loadstar/html';
import { liveHtmlLoader } from 'loadstar/html/live';
import { contentfulLoader, jsonLoader, type Paginate } from 'loadstar/json';
import { liveContentfulLoader, liveJsonLoader } from 'loadstar/json/live';
import { type DataOf, typeOf } from '../type-of.ts';
import { common, remote, url } from './common.ts';

const shared = { ...common, ...remote };

const json = {
  url,
  items: 'items',
  id: 'id',
  map: (item: { title: string }) => ({ title: item.title }),
  content: { markdown: 'text' },
  paginate: false,
  method: 'POST',
  body: { query: 'all' },
  format: 'json',
  entryUrl: `${url}/{id}`,
  entryItem: 'items.0',
} as const;
const items = jsonLoader({ ...shared, ...json });
typeOf({} as DataOf<typeof items>).is<{ title: string; sourceIndex: number; readonly length: number }>(true);

const filter = { where: { title: 'A' }, sort: '-title', limit: 1, offset: 0 } as const;
const found = await liveJsonLoader({ ...shared, ...json }).loadCollection({ filter, collection: 'items' });
if ('error' in found) throw found.error;
assert.deepEqual(
  found.entries.map(({ id, data }) => [id, data.title, data.sourceIndex, data.length]),
  [['a', 'A', 0, 4]],
);

const paging: Paginate[] = [
  { type: 'next', path: 'next' },
  { type: 'page', param: 'page', in: 'query', start: 0, total: 'total' },
  { type: 'offset', param: 'skip', in: 'body', start: 0, total: (reply) => reply.total },
  { type: 'cursor', param: 'after', in: 'query', path: (reply) => reply.cursor },
  ({ page, url }) => page < 2 && { url, body: { page } },
];
for (const paginate of paging) jsonLoader({ ...json, paginate });
jsonLoader({ url: [new URL(url)], format: 'lines', content: { html: (item) => item.html }, headers: async () => ({}) });
jsonLoader({ url, content: { mdx: 'text' }, id: (item) => item.id, onError: 'stale', onMissing: 'warn' });

const contentful = {
  space: 'space',
  accessToken: async () => 'token',
  contentType: 'post',
  environment: 'staging',
  locale: 'de',
  preview: true,
  baseUrl: url,
  id: 'slug',
  content: 'body',
  richText: {
    renderNode: { hr: () => '<hr>' },
    renderMark: { bold: (html: string) => html },
    preserveWhitespace: true,
    stripEmptyTrailingParagraph: true,
  },
  depth: 1,
  pageSize: 10,
};
const pages = contentfulLoader({ ...shared, ...contentful });
typeOf({} as DataOf<typeof pages>['sys']['updatedAt']).is<Date>(true);
liveContentfulLoader({ ...shared, ...contentful });

const html = {
  url,
  sitemap: undefined,
  items: 'li',
  allowEmpty: true,
  next: 'a.next@href',
  fields: {
    title: 'h2',
    tags: ['.tag'],
    price: { select: '.price', as: 'number', optional: true, match: /\d+/, remove: 'small', locale: 'de' },
    day: { select: 'time', as: 'date', year: 'next' },
    notes: { select: '.notes', as: 'html' },
    extra: { select: 'script', as: 'json' },
    hosts: { select: '.host', all: true, fields: { name: 'b' } },
    size: (element: { childNodes: unknown[] }) => element.childNodes.length,
  },
  content: { select: 'p', all: true, optional: true, remove: 'small' },
  detail: { url: 'a@href', fields: { place: '.place' } },
  id: 'title',
  locale: 'en-GB',
  timeZone: 'Europe/Paris',
  robots: false,
  userAgent: 'Sample/1.0',
  delay: 0,
  origins: ['https://example.com'],
  entryUrl: `${url}/{id}`,
} as const;
const events = htmlLoader({ ...remote, ...html });
type Event = DataOf<typeof events>;
typeOf({} as Pick<Event, 'tags' | 'price' | 'day' | 'hosts' | 'size' | 'place'>).is<{
  tags: string[];
  price?: number | undefined;
  day: Date;
  hosts: { name: string }[];
  size: number;
  place: string;
}>(true);
liveHtmlLoader({ ...shared, ...html });
htmlLoader({ ...shared, sitemap: { url, include: '/events/' }, fields: { title: 'h1' }, content: 'main' });

const connection = { githubToken: () => 'token', baseUrl: url };
const eitherMode = { ...connection, generateId: ({ id }: { id: string }) => id, clearStore: true };
const repoList = {
  ...eitherMode,
  mode: 'repoList',
  repos: ['acme/tool'],
  sinceDate: '2024-01-01',
  monthsBack: 2,
  entryReturnType: 'byRelease',
  prereleases: false,
  tagPattern: /^v/,
  limit: 5,
  assets: true,
} as const;
const userCommit = {
  ...eitherMode,
  mode: 'userCommit',
  username: 'sample-user',
  keyword: 'publish',
  tagNameRegex: 'v(\\d+)',
  branches: ['main'],
} as const;
const releases = githubReleasesLoader({ ...shared, ...repoList });
typeOf({} as DataOf<typeof releases>['isLatest']).is<boolean>(true);
const commits = githubReleasesLoader({ ...shared, ...userCommit });
typeOf({} as DataOf<typeof commits>['commitSha']).is<string>(true);
liveGithubReleasesLoader({ ...shared, ...repoList });
liveGithubReleasesLoader({ ...shared, ...userCommit });
liveGithubReleasesLoader();

const { charset: _, ...ofTrees } = remote;
githubTree({
  ...ofTrees,
  ...connection,
  repo: 'acme/tool',
  ref: 'main',
  path: 'docs',
});
