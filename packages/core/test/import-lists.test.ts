import { relative } from 'node:path';
import { expect, test } from 'vitest';
import { createHost } from '../../../tests/support/host.ts';
import { delay, onVirtualClock } from '../../../tests/support/virtual-time.ts';
import { ImportLists } from '../src/astro/import-lists.ts';

const mdx = { filePath: 'src/a "b".mdx', deferredRender: true };
const withImage = { filePath: 'src/ä b.md', assetImports: ['./p.png', 'https://example.com/q.png'] };
const lists = (modules = '', assets = '') => ({
  '.astro/content-modules.mjs': `export default new Map([${modules}]);`,
  '.astro/content-assets.mjs': `export default new Map([${assets}]);`,
});
const full = lists(
  '["src/a \\"b\\".mdx", () => import("astro:content-layer-deferred-module")]',
  '["./p.png?astroContentImageFlag=&importer=src%2F%C3%A4+b.md", image]',
);

/** What Astro is asked for in the minute after a change. With `rewritten`, it answers by writing those lists. */
async function requestsAfter({ before = {}, after = {}, files = {}, rewritten = {}, isCurrent = true }) {
  const host = createHost(files);
  const requests: string[] = [];
  const note = (request: string) => {
    requests.push(request);
    host.write(rewritten);
  };
  Object.assign(host.context.store, {
    addModuleImport: (path) => note(`module ${path}`),
    addAssetImports: (images, path) => note(`image ${images} of ${path}`),
    delete: (id) => note(`delete "${id}"`),
  });
  const fill = (entries: object) => {
    host.entries.clear();
    for (const [id, entry] of Object.entries(entries)) host.entries.set(id, entry);
  };
  fill(before);
  const importLists = new ImportLists(host.context, () => isCurrent);
  fill(after);
  await onVirtualClock(async () => {
    importLists.checkLater();
    await delay(60_000);
  });
  return requests;
}

test('asks again for the modules and images that Astro has left out of its lists', async () => {
  expect(await requestsAfter({ after: { mdx, withImage }, files: lists(), rewritten: full })).toEqual([
    'module src/a "b".mdx',
    'image ./p.png of src/ä b.md',
  ]);
});

test('reads the lists under the names that the Astro of the site gives them', async () => {
  const astro = {
    'node_modules/astro/package.json': '{ "name": "astro", "type": "module" }',
    'node_modules/astro/dist/content/consts.js':
      "export const DEV_MODULES_IMPORTS_FILE = 'dev-modules.mjs', DEV_ASSET_IMPORTS_FILE = 'dev-assets.mjs';",
  };
  const files = { ...astro, ...full, '.astro/dev-modules.mjs': '', '.astro/dev-assets.mjs': '' };
  expect(await requestsAfter({ after: { mdx }, files })).toContain('module src/a "b".mdx');
});

test('asks three times at most for a list without a removed module', async () => {
  const removal = { before: { mdx }, files: full };
  expect(await requestsAfter({ ...removal, rewritten: lists() })).toEqual(['delete ""']);
  expect(await requestsAfter(removal)).toEqual(['delete ""', 'delete ""', 'delete ""']);
});

test.each([
  ['the lists have what was added', { after: { mdx, withImage }, files: full }],
  ['the lists lack what was removed', { before: { mdx, withImage }, files: lists() }],
  ['there are no lists yet', { after: { mdx } }],
  ['a newer load has taken over', { after: { mdx }, files: lists(), isCurrent: false }],
])('asks for nothing when %s', async (_, change) => {
  expect(await requestsAfter(change)).toEqual([]);
});

test('has Astro read its store again, once the list holds a module that came after the first load', async () => {
  const host = createHost(lists());
  const changes = [];
  const watcher = { emit: (_, path) => changes.push(relative(host.root, path)) };
  const importLists = new ImportLists({ ...host.context, watcher }, () => true);
  const changesAfter = async (entries, files = {}) => {
    for (const [id, entry] of Object.entries(entries)) host.entries.set(id, entry);
    host.write(files);
    await onVirtualClock(async () => {
      importLists.checkLater();
      await delay(60_000);
    });
    return changes.splice(0);
  };
  const module = (filePath) => ({ filePath, deferredRender: true });
  expect(await changesAfter({ a: module('a.mdx') }, lists('["a.mdx"]'))).toEqual([]);
  expect(await changesAfter({ b: module('b.mdx') }, lists('["a.mdx"], ["b.mdx"]'))).toEqual([
    '.astro/collections-metadata.json',
  ]);
  expect(await changesAfter({})).toEqual([]);
});
