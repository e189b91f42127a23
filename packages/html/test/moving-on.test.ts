import { describe, expect, test } from 'vitest';
import { liveHtmlLoader } from '../src/live.ts';
import { scrape, scrapeFailure, scraping } from './site.ts';

const list = (names: string, pager = '') =>
  `${[...names].map((name) => `<article>${name}</article>`).join('')}<nav>${pager}</nav>`;
const names = { items: 'article', id: 'name', fields: { name: {} } };

describe('with no `next`', () => {
  test('a list follows rel=next to its end, and then gets only 304s', async () => {
    const pages = {
      '/': list('ab', '<a rel=next href=/2>On</a>'),
      '/2': { body: list('cd'), headers: { link: '</3>; rel=next' } },
      '/3': list('e', '<a rel=next href=/4>On</a>'),
    };
    const site = await scraping(pages, names);
    expect(await site.outcome()).toEqual([...'abcde']);
    expect(site.paths()).toEqual(['/robots.txt', '/', '/2', '/3', '/4']);
    expect((await site.load()).writes).toBe(0);
    expect(await site.failure({ maxPages: 2 })).toBe('LIMIT_EXCEEDED SITE/3 is past maxPages (2 pages)');
  });

  test.each([
    ['<a href="/?page=N">Next »</a>', 'a:contains("Next »")'],
    ['<a href="/?page=N">\n Older\n   posts <i></i></a>', 'a:contains("Older")'],
    ['<a href="/?page=N">Page suivante</a>', 'a:contains("Page suivante")'],
    ['<a href="/?page=N">下一页</a>', 'a:contains("下一页")'],
    ['<a href="/?page=N">›</a>', 'a:contains("›")'],
    ['<a href="/?page=N" class="next page-numbers"><svg></svg></a>', 'a.next'],
    ['<li class="pager__item--next"><a href="/?page=N">On</a>', '.pager__item--next > a'],
    ['<a href="/?page=N" aria-label="Go to next page"></a>', 'a[aria-label="Go to next page"]'],
    ['<a href="/">1</a><a href="/?page=2">2</a><a href="/?page=3">3</a>', 'a[href*="page="]'],
  ])('%j is an error, and the `next` that it prints reads the whole list', async (link, next) => {
    const pages = {
      '/': list('a', link.replace('=N', '=2')),
      '/?page=2': list('b', link.replace('=N', '=3')),
      '/?page=3': list('c'),
    };
    const site = await scraping(pages, names);
    expect(await site.outcome()).toBe(
      'The list at SITE/ goes on: its link to a next page, to SITE/?page=2, was not followed ' +
        `To read all pages, set next: '${next}'. To read no further pages, set next: false.`,
    );
    expect(await site.outcome({ next: '.misspelt' })).toContain(next);
    expect(await site.outcome({ next })).toEqual([...'abc']);
    expect(await site.outcome({ next: false })).toEqual(['a']);
  });

  test('a link that only looks like one is no error, and most cost no request', async () => {
    const pager = '<a href=/about>Next</a><a href=/js>Next.js tips</a><a href=#top>Next</a><a href=/x>Read more</a>';
    const site = await scraping(
      { '/': `<article>a<a href=/a class=next></a></article>${pager}`, '/about': 'About' },
      names,
    );
    expect(await site.outcome()).toEqual(['a']);
    expect(site.paths()).toEqual(['/robots.txt', '/', '/about']);
  });
});

describe('<meta http-equiv="refresh">', () => {
  const refresh = (content: string) => `<meta http-equiv="Refresh" content="${content}">`;
  const stub = (to: string) => `${refresh(`0; url=${to}`)}<h1>Redirecting</h1>`;
  const titled = { fields: { title: 'h1' } };

  test.each([
    [stub('/new'), 'New'],
    [`${refresh("3;URL='new'")}<h1>Moved</h1>`, 'New'],
    [`<base href=/new>${refresh('0, #top')}<h1>Moved</h1>`, 'New'],
    [`<noscript>${refresh('0;url=/new')}</noscript><h1>Moved</h1><a href=/new>Go</a>`, 'New'],
    [`<noscript>${refresh('0;url=/new')}</noscript><h1>Own</h1>`, 'Own'],
    [`${refresh('5;url=/new')}<h1>Own</h1>${'Text. '.repeat(100)}`, 'Own'],
    [`${refresh('900;url=/new')}<h1>Own</h1>`, 'Own'],
    [`${refresh('0;url=/old')}<h1>Own</h1>`, 'Own'],
    [`${refresh('30')}<h1>Own</h1>`, 'Own'],
    [`${refresh('0;url=javascript:x()')}<h1>Own</h1>`, 'Own'],
    [`<!-- ${refresh('0;url=/new')} --><h1>Own</h1>`, 'Own'],
  ])('is followed only where the page does nothing else (%#)', async (page, title) => {
    const site = await scraping({ '/old': page, '/new': '<h1>New</h1>' }, titled);
    expect((await site.load({ url: `${site.url}/old` })).data('old').title).toBe(title);
  });

  test('a detail page that leads to the list, or to a 404, is gone, when live too', async () => {
    const links = [...'abcde'].map((name) => `<li><a href=/${name}></a>`).join('');
    const pages = {
      '/': links,
      '/a': stub('/'),
      '/b': stub('/none'),
      '/c': stub('/d'),
      '/d': '<h1>D</h1>',
      '/e': '<h1>E</h1>',
    };
    const options = { items: 'li', detail: { url: 'a', ...titled } };
    const site = await scraping(pages, options);
    const host = await site.load();
    expect(host.ids().map((id) => `${id} ${host.data(id).title}`)).toEqual(['c D', 'd D', 'e E']);
    expect(host.warnings).toHaveLength(2);
    const live = liveHtmlLoader({ ...options, url: site.url, entryUrl: `${site.url}/{id}` });
    expect((await live.loadEntry({ filter: { id: 'c' } })).data.title).toBe('D');
    expect(await live.loadEntry({ filter: { id: 'b' } })).toEqual(await live.loadEntry({ filter: { id: 'unknown' } }));
  });

  test('keeps to the origins and to robots.txt, and ends a circle', async () => {
    const other = await scraping({ '/': '<h1>Other</h1>' });
    const pages = { '/robots.txt': 'User-agent: *\nDisallow: /x', '/': stub(other.url), '/b': stub('/') };
    const site = await scraping(pages, titled);
    expect(await site.failure()).toMatch(/^DISALLOWED SITE\/ redirects to .* outside the start URLs' origins/);
    expect(other.paths()).toEqual([]);
    pages['/'] = stub('/x');
    expect(await site.failure()).toMatch(/^DISALLOWED SITE\/x is forbidden/);
    pages['/'] = stub('/b');
    expect(await site.failure()).toBe('LIMIT_EXCEEDED SITE/ redirects more than 5 times by <meta>');
  });
});

test.each([
  '<?xml version="1.0"?><?xml-stylesheet href="a.xsl"?>\n<!-- a > b --><rss version="2.0"><channel><item><title>A</title></item></channel></rss>',
  '<feed xmlns="http://www.w3.org/2005/Atom"><title>A</title></feed>',
  '<rdf:RDF><item><title>A</title></item></rdf:RDF>',
  '{ "version": "https://jsonfeed.org/version/1.1", "items": [] }',
])('a feed is refused with the name of its loader (%#)', async (feed) => {
  const site = await scraping({ '/': feed }, { fields: { title: 'title' } });
  expect(await site.outcome()).toBe("SITE/ is a feed, not HTML Read it with feedLoader, from 'loadstar/feed'.");
});

describe('JSON-LD', () => {
  const block = (json) => `<script type="application/ld+json">${json}</script>`;
  const fields = { name: (_, page) => page.jsonLd('Event')[0].name };

  test.each([
    ['{"@type":"Event","name":"A"};', 'A'],
    ['<!-- {"@type":"Event","name":"A"} ; -->', 'A'],
    ['{"@type":"Event","tags":["a",],"name":"A",}', 'A'],
    ['{"@type":"Event" "name":"A"}', 'A'],
    ['{"@type":"Event", // the title\n"name":"A"}', 'A'],
    ['{"@type":"Event","price": ,"name":"It\\\'s"}', "It's"],
    ['{"@type":"Event","name":"A "live" set"}', 'A "live" set'],
    ['{"@type":"Person"},\n{"@type":"Event","name":"A"}', 'A'],
  ])('%j is mended', async (json, name) => {
    expect(await scrape(block(json), fields)).toEqual({ name });
  });

  test.each([
    '{"@type":"Event","name":"Cut sho',
    '[{"@type":"Event","name":"A"},{"@type":"Event"}',
    '{"@type":"Event","price":19,90,"name":"A"}',
    `{"@type":"Event","name":"${'a'.repeat(70_000)}",}`,
  ])('what cannot be mended for sure stays an error (%#)', async (json) => {
    expect(await scrapeFailure(block(json), { fields })).toMatch(
      /name failed: The page's JSON-LD (is not valid|ends at)/,
    );
  });
});
