import { liveHtmlLoader } from '@loadstar/html/live';
import { expect, test } from 'vitest';
import { redirect } from '../../../tests/servers/web-site.ts';
import { scraping } from './site.ts';

const pages = {
  '/': '<li><a href="/c/a/">First</a><li><a href="/c/x/é/">Second</a>',
  '/c/a/': '<h1>A</h1><main>Text</main>',
  '/c/x/%C3%A9/': '<h1>É</h1><main>Text</main>',
  '/show?id=7': '<h1>7</h1>',
  '/admin/': '<h1>Secret</h1><main>Text</main>',
};
const options = {
  items: 'li',
  fields: { label: 'a', link: 'a@href' },
  detail: { url: 'a@href', fields: { title: 'h1' }, content: 'main' },
};
const get = (loader, id) => loader.loadEntry({ filter: { id } });

test('gives the entries of the build', async () => {
  const site = await scraping(pages);
  const loader = liveHtmlLoader({ url: site.url, ...options });
  const { entries } = await loader.loadCollection({});
  const shape = ({ id, data, rendered }) => [id, data, rendered.html];
  expect(entries.map(shape)).toEqual([...(await site.load(options)).entries.values()].map(shape));
  expect((await get(loader, 'c/a')).data).toEqual({
    label: 'First',
    link: `${site.url}/c/a/`,
    title: 'A',
    sourceIndex: 0,
  });
});

test.each([
  ['/{id}/', undefined, 'c/x/é'],
  ['/c/{id}/', undefined, 'c/x/é'],
  ['/c/{id}/', 'link', 'c/x/é'],
  ['/c/x/{id}/', 'label', 'é'],
])(
  'with the entryUrl %s and the id %s, an unlisted entry costs one request once robots.txt is known',
  async (path, id, asked) => {
    const site = await scraping(pages);
    const loader = liveHtmlLoader({ url: site.url, ...options, id, entryUrl: site.url + path, unlisted: true });
    expect(await get(loader, 'c/none')).toBeUndefined();
    expect(site.paths()[0]).toBe('/robots.txt');
    const entry = await get(loader, asked);
    expect([entry.id, entry.data, site.paths()]).toEqual([
      asked,
      { title: 'É', link: `${site.url}/c/x/%C3%A9/` },
      ['/c/x/%C3%A9/'],
    ]);
  },
);

test('entryUrl serves only listed ids, and unknown ones do not each read the list', async () => {
  const site = await scraping(pages);
  const settings = { url: site.url, ...options, robots: false, entryUrl: `${site.url}/{id}/` };
  const loader = liveHtmlLoader(settings);
  for (const id of ['admin', 'other', 'admin']) expect(await get(loader, id)).toBeUndefined();
  expect(site.paths()).toEqual(['/']);
  expect([(await get(loader, 'c/a')).data.title, site.paths()]).toEqual(['A', ['/c/a/']]);
  expect((await get(liveHtmlLoader({ ...settings, unlisted: true }), 'admin')).data.title).toBe('Secret');
});

const lettered = {
  '/': '<li><a href="/a/">a</a><li><a href="/b/">b</a>',
  '/map.xml': '<urlset><url><loc>/a/</loc></url><url><loc>/b/</loc></url></urlset>',
  '/a/': '<h1>a</h1><main>Text</main>',
  '/b/': '<h1>b</h1><main>Text</main>',
  '/c/': '<h1>c</h1><main>Text</main>',
};

test.each([
  ['a field of the list', 'list', 'label', ['/']],
  ['a function of the list', 'list', (data) => data.label, ['/']],
  ['a field of the detail page', 'list', 'title', ['/', '/a/', '/b/']],
  ['a function of the detail page', 'list', (data) => data.title.toLowerCase(), ['/', '/a/', '/b/']],
  ['the path in a sitemap', 'sitemap', undefined, ['/map.xml']],
  ['a function of the URL in a sitemap', 'sitemap', (_, { url }) => url.pathname[1], ['/map.xml']],
  ["a field of a sitemap's page", 'sitemap', 'title', ['/a/', '/b/', '/map.xml']],
])('where the id is %s, only the pages that tell it are read', async (_, kind, id, paths) => {
  const site = await scraping(lettered);
  const source =
    kind === 'list' ? { url: site.url, ...options } : { sitemap: `${site.url}/map.xml`, fields: { title: 'h1' } };
  const loader = liveHtmlLoader({ ...source, id, robots: false, entryUrl: `${site.url}/{id}/` });
  expect([await get(loader, 'c'), site.paths().sort()]).toEqual([undefined, paths]);
  expect((await get(loader, 'b')).data.title).toBe('b');
});

test('a list that no longer tells its ids is an error, and not a missing entry', async () => {
  const site = await scraping({ ...pages, '/': '<li>First' });
  const { error } = await get(liveHtmlLoader({ url: site.url, ...options, entryUrl: `${site.url}/{id}/` }), 'c/a');
  expect(site.plain(error.message)).toBe('No item of SITE/ has an id: detail.url "a@href" matches nothing');
});

test('entryUrl can have the id in its query, and can be a page of items', async () => {
  const site = await scraping({ ...pages, '/?q=Second': pages['/'], '/?q=Third': '<p>None' });
  const entryUrl = `${site.url}/show?id={id}`;
  const single = liveHtmlLoader({ url: site.url, fields: { title: 'h1' }, entryUrl, unlisted: true });
  expect((await get(single, 'show-id-7')).data).toEqual({ title: '7' });
  const search = liveHtmlLoader({
    url: site.url,
    items: 'li',
    fields: { name: 'a' },
    id: 'name',
    entryUrl: `${site.url}/?q={id}`,
  });
  expect([(await get(search, 'Second')).data, await get(search, 'Third')]).toEqual([{ name: 'Second' }, undefined]);
});

test('an entry whose page redirects to the list is missing', async () => {
  const site = await scraping({ ...pages, '/c/': pages['/c/a/'], '/c/old/': redirect('/c/') });
  const loader = liveHtmlLoader({ url: `${site.url}/c/`, ...options, entryUrl: `${site.url}/c/{id}/`, unlisted: true });
  expect(await get(loader, 'c/old')).toBeUndefined();
});

test("a visitor's id stays within entryUrl", async () => {
  const site = await scraping(pages);
  const loader = liveHtmlLoader({
    url: site.url,
    ...options,
    robots: false,
    entryUrl: `${site.url}/c/{id}/`,
    unlisted: true,
  });
  for (const id of ['admin', 'c/../admin', 'c/..\\admin', 'c//admin', 'c/', 'c/%2e%2e/admin', 'c/a/?x=1', 'c/a#'])
    expect([id, await get(loader, id)]).toEqual([id, undefined]);
  expect(site.paths()).toEqual(['/c/%252e%252e/admin/', '/c/a/%3Fx%3D1/', '/c/a%23/']);
});

test('returns a change of layout as an error', async () => {
  const site = await scraping(pages);
  const { error } = await liveHtmlLoader({ url: site.url, ...options, items: '.gone' }).loadCollection({});
  expect([error.code, site.plain(error.message)]).toEqual(['PARSE_ERROR', 'SITE/: items ".gone" matches nothing']);
});
