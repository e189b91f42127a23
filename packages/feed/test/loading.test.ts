import { z } from 'astro/zod';
import { expect, test } from 'vitest';
import { htmlPage } from '../../../tests/servers/web-site.ts';
import { feedLoader } from '../src/index.ts';
import { liveFeedLoader } from '../src/live.ts';
import { atom, feedSite, itemsIn, jsonFeed, rss } from './feeds.ts';

const post = (id, day = 1) => `<guid>${id}</guid><title>${id}</title><pubDate>${day} Mar 2027 10:00 GMT</pubDate>`;
const next = (href) => `<atom:link rel="next" href="${href}"/>`;

test('an item with no id keeps the one that it gets, as others come and it is edited', async () => {
  const linked = (title) => `<title>${title}</title><link>https://sea.test/a</link>`;
  const bare = (text) => `<title>Bare</title><description>${text}</description>`;
  const before = await itemsIn(rss([linked('A'), bare('x')]));
  const after = await itemsIn(rss(['<title>New</title>', linked('Edited'), bare('y')]));
  expect(before.map(({ id }) => id)).toEqual(['https://sea.test/a', expect.stringMatching(/^[\da-f]{16}$/)]);
  expect(after.slice(1).map(({ id }) => id)).toEqual(before.map(({ id }) => id));
});

test('a repeated item is one entry, and different items with one id all stay, in any order', async () => {
  const items = [post('a'), post('a'), post('b', 2), post('b', 3)];
  const ids = (await itemsIn(rss(items))).map(({ id }) => id);
  expect(ids).toEqual([expect.stringMatching(/^b-\w{16}$/), expect.stringMatching(/^b-\w{16}$/), 'a']);
  expect((await itemsIn(rss(items.reverse()))).map(({ id }) => id)).toEqual(ids);
});

test('several feeds merge with the newest first, and one that is down keeps its last copy', async () => {
  const pages: Record<string, unknown> = { '/feed': rss([post(1, 1), post('urn:a', 3)]) };
  const [one, two] = [await feedSite(pages), await feedSite({ '/feed': rss([post(1, 2)]) })];
  const options = { url: [`${one.url}/feed`, `${two.url}/feed`] };
  const order = async () => {
    const host = await one.load(options);
    return host.ids().sort((a, b) => host.data(a).sourceIndex - host.data(b).sourceIndex);
  };
  const expected = ['urn:a', `${new URL(two.url).host}/1`, `${new URL(one.url).host}/1`];
  expect(await order()).toEqual(expected);
  for (const outage of [503, rss([post(1), post(2)]).slice(0, -60)]) {
    pages['/feed'] = outage;
    expect(await order()).toEqual(expected);
    expect(one.host.warnings).toEqual([expect.stringContaining('last complete result')]);
  }
});

test('a page leads to the first feed that it announces', async () => {
  const head = `<base href="/blog/"><link rel="alternate" type="application/json" href="/api"><!-- <link rel="alternate" type="application/rss+xml" href="old"> -->
    <link rel="Alternate" type="application/atom+xml" href="posts?a=1&amp;b=2"><link rel="alternate" type="application/rss+xml" href="comments">`;
  const site = await feedSite({
    '/feed': htmlPage('<pre> <rss version="2.0"></pre>', 'en', head),
    '/blog/posts?a=1&b=2': atom(['<id>a</id>']),
  });
  expect((await site.load()).ids()).toEqual(['a']);
});

test('a feed on another origin needs `origins`, and gets no headers', async () => {
  const other = await feedSite({ '/feed': rss([post('a')]) });
  const site = await feedSite({
    '/feed': htmlPage('', 'en', `<link rel=alternate type=application/rss+xml href=${other.url}/feed>`),
  });
  expect(await site.failure()).toMatch(/^DISALLOWED .*has its feed on another origin.*add origins: /);
  expect(other.take()).toEqual([]);
  expect((await site.load({ origins: [other.url], headers: { 'x-api-key': 'k' } })).ids()).toEqual(['a']);
  expect(other.take().map(({ headers }) => headers['x-api-key'])).toEqual([undefined]);
});

test.each([htmlPage('Hello'), '', '{"items":[],"title":"API"}', '[]', '<urlset></urlset>'])(
  '%j is no feed',
  async (body) => {
    expect(await (await feedSite({ '/feed': body })).failure()).toMatch(
      /^PARSE_ERROR .*SITE\/feed is not a feed, and links to none/,
    );
  },
);

test('next pages are followed until they bring nothing new', async () => {
  const site = await feedSite({
    '/feed': rss([post('a'), post('b')], next('?p=2')),
    '/feed?p=2': jsonFeed([{ id: 'c', title: 'c' }], { next_url: '/3' }),
    '/3': rss([post('b'), post('d')], next('/feed')),
  });
  expect((await site.load()).ids()).toEqual(['a', 'b', 'c', 'd']);
  expect((await site.load({ paginate: false })).ids()).toEqual(['a', 'b']);
  expect(await site.failure({ maxPages: 2 })).toMatch(/^LIMIT_EXCEEDED .*more pages than the 2 of `maxPages`/);
});

test('an unchanged feed writes nothing, and an edit writes its entry', async () => {
  const feed = (text) => rss([post('a'), `${post('b')}<description>${text}</description>`]);
  const pages = { '/feed': feed('old') };
  const site = await feedSite(pages);
  await site.load();
  expect((await site.load()).writes).toBe(0);
  pages['/feed'] = feed('new');
  expect((await site.load()).writes).toBe(1);
  expect(site.host.html('b')).toBe('new');
});

test('`id`, `filter` and `schema` see the fields', async () => {
  const options = {
    id: ({ episode }) => `episode-${episode}`,
    filter: ({ data }) => data.episode !== undefined,
    schema: z.object({ episode: z.number().optional() }),
  };
  const feed = rss([`${post('a')}<itunes:episode>4</itunes:episode>`, post('trailer'), post('teaser')]);
  expect(await itemsIn(feed, options)).toEqual([{ id: 'episode-4', episode: 4, sourceIndex: 0, html: '' }]);
});

test('a live entry equals the built one', async () => {
  const html = '<![CDATA[<h2>A</h2><a href="/b" onclick="x()">b</a>]]>';
  const site = await feedSite({
    '/feed': rss([`<link>https://sea.test/a?p=1</link><description>${html}</description>`]),
  });
  const built = (await site.load()).entries.get('https://sea.test/a?p=1');
  const live = await liveFeedLoader({ url: `${site.url}/feed` }).loadEntry({ filter: { id: built.id } });
  expect(live).toMatchObject({
    data: built.data,
    rendered: { html: '<h2 id="a">A</h2><a href="https://sea.test/b">b</a>' },
  });
  expect(live.rendered.html).toBe(built.rendered.html);
});

test.each([undefined, {}, { url: [] }, { url: 'example.com/feed' }, { url: ['file:///feed.xml'] }])(
  'refuses the options %j',
  (options) => {
    expect(() => feedLoader(options)).toThrow(/^The feed loader: (expected an object|option "url")/);
  },
);
