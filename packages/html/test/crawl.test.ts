import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { redirect } from '../../../tests/servers/web-site.ts';
import { versionOf } from '../src/crawl/sitemap.ts';
import { scraping } from './site.ts';

const list = (links, next?) =>
  `${links.map((link) => `<li><a href="${link}">Link</a></li>`).join('')}<p>${next ? `<a rel=next href="${next}">More</a>` : ''}`;
const courses = { items: 'li', next: 'p a[rel=next]', detail: { url: 'a@href', fields: { title: 'h1' } } };
const names = { items: 'li', next: 'a[rel=next]', id: 'link', fields: { link: 'a@href' } };

test('follows paging and detail pages, and then gets only 304s and writes nothing', async () => {
  const site = await scraping(
    {
      '/robots.txt': 'User-agent: *\nDisallow: /admin',
      '/': list(['/c/b/', '/c/été#top'], '?page=2'),
      '/?page=2': list(['/c/b/', '/show.php?id=7&Lang=fr']),
      '/c/b/': '<h1>B</h1>',
      '/c/%C3%A9t%C3%A9': '<h1>Été</h1>',
      '/show.php?id=7&Lang=fr': '<h1>7</h1>',
    },
    courses,
  );
  const host = await site.load();
  expect([...host.entries].map(([id, { data }]) => [id, data])).toEqual([
    ['c/b', { title: 'B', sourceIndex: 0 }],
    ['c/été', { title: 'Été', sourceIndex: 1 }],
    ['show.php-id-7-lang-fr', { title: '7', sourceIndex: 2 }],
  ]);
  expect(site.take().map(({ headers }) => headers['user-agent'])).toEqual(
    Array(6).fill('Loadstar (Astro content loader)'),
  );
  await site.load();
  expect([site.take().map(({ status }) => status), host.writes]).toEqual([Array(6).fill(304), 0]);
});

test('two entries can share one detail page, which is fetched once', async () => {
  const site = await scraping({ '/': '<li><a href="/a#1">x</a><li><a href="/a#2">y</a>', '/a': '<h1>A</h1>' }, courses);
  const fields = { name: 'a' };
  expect((await site.load({ fields, id: ({ name, title }) => name + title })).ids()).toEqual(['xA', 'yA']);
  expect(site.paths()).toEqual(['/robots.txt', '/', '/a']);
  expect(await site.failure({ fields })).toContain('DUPLICATE_ID');
});

test('a credential in the start URL stays out of the id', async () => {
  const site = await scraping({ '/a?token=AbCdEf123456&v=2': '<h1>A</h1>' });
  expect((await site.load({ url: `${site.url}/a?token=AbCdEf123456&v=2`, content: 'h1' })).ids()).toEqual(['a-v-2']);
});

test.each([
  ['links back to the first page', { '/2': list(['b'], '/') }],
  ['links to itself', { '/2': list(['b'], '#') }],
  ['redirects to the first page', { '/2': list(['b'], '/3'), '/3': redirect('/') }],
  ['repeats under new addresses', { '/2': list(['b'], '/3'), '/3': list(['b'], '/4') }],
  ['has an idle link', { '/2': list(['b'], 'javascript:void(0)') }],
])('paging ends where the last page %s', async (_, pages) => {
  const host = await (await scraping({ '/': list(['a'], '/2'), ...pages })).load(names);
  expect([host.ids(), host.warnings]).toEqual([['a', 'b'], []]);
});

const a = (href) => `<a href="${href}">x</a>`;

test.each([
  ['the link back', 'nav a', [a('/2'), a('/') + a('/3'), a('/2')]],
  ['a link back under another address', 'nav a', [a('/2'), a('/1') + a('/3'), a('/2')]],
  ['every number', 'nav a', Array(3).fill(a('/1') + a('/2') + a('/3'))],
  ['the last page before the next', 'nav a', [a('/3') + a('/2'), a('/3'), 'The end']],
  ['idle links', 'nav a', [a('javascript:;') + a('/2'), a('#') + a('/3'), a('#')]],
  ['an element around the link', 'nav', [a('/2'), a('/') + a('/3'), 'The end']],
  ['an element in the link', 'nav button', ['<a href=2><button>', '<a href=3><button>', '<button disabled>']],
  ['a button with an address', 'button@data-url', ['<button data-url=2>', '<button data-url=3>', '<button>']],
])('paging reads all pages where `next` matches %s', async (_, next, navs) => {
  const [one, two, three] = navs.map((nav, index) => `${list([`p${index + 1}`])}<nav>${nav}</nav>`);
  const site = await scraping({ '/': one, '/1': one, '/2': two, '/3': three });
  const host = await site.load({ ...names, next });
  expect([host.ids(), host.warnings]).toEqual([['p1', 'p2', 'p3'], []]);
});

test.each([
  ['<button class=more>More</button>', '<button>'],
  ['<button class="more disabled:opacity-50">More</button>', '<button>'],
  ['<form class=more><input type=submit></form>', '<input>'],
  ['<a class=more onclick="go(2)">More</a>', '<a>'],
  ['<div class=more data-page=2>More</div>', '<div>'],
  ['<button class=more disabled>More</button>', undefined],
  ['<div class=disabled><a class=more role=button>More</a></div>', undefined],
  ['<span class=more>More</span>', undefined],
  ['<button class=more style="display: none">More</button>', undefined],
])('where `next` matches %s, the error names %s', async (control, tag) => {
  const site = await scraping({ '/': list(['a']) + control }, names);
  const error = expect.stringMatching(`is a ${tag} with no href.*next: 'button@data-url'.*next: false`);
  expect(await site.outcome({ next: '.more' })).toEqual(tag ? error : ['a']);
});

test.each([
  ['<a href="#page=2">Next</a>', 'only a script can follow'],
  ['<a href="#" data-page=2>Next</a>', 'only a script can follow'],
  ['<a href="javascript:void(0)" onclick="go(2)">Next</a>', 'only a script can follow'],
  ['<a href="javascript:go(2)" class=isDisabled>Next</a>', undefined],
  ['<a href="mailto:a@b.c">Write</a>', undefined],
  ['<a href="/2">Next</a>', '/2 has the same items as the first page'],
  ['<a href="#">Next</a>', undefined],
  ['<a href="#" data-page=1>1</a><a href="#" data-page=2 class=disabled>Next</a>', undefined],
  ['<a href="/1">1</a>', undefined],
])('where paging gets no further than the first page by %s, the error is: %s', async (nav, error) => {
  const page = `${list(['a'])}<nav>${nav}</nav>`;
  const site = await scraping({ '/': page, '/1': page, '/2': page }, names);
  expect(await site.outcome({ next: 'nav a' })).toEqual(error ? expect.stringContaining(error) : ['a']);
});

test("fails where the page's own next link is not followed, and each way out works", async () => {
  const site = await scraping({ '/': list(['a'], '/2'), '/2': list(['b']) }, names);
  const error =
    'The list at SITE/ goes on: its link with rel=next, to SITE/2, was not followed ' +
    "To read all pages, set next: '[rel~=next]'. To read no further pages, set next: false.";
  expect(await site.outcome({ next: undefined })).toEqual(['a', 'b']);
  expect(await site.outcome({ next: '.misspelt' })).toBe(error);
  expect(await site.outcome({ next: '[rel~=next]' })).toEqual(['a', 'b']);
  expect(await site.outcome({ next: false })).toEqual(['a']);
  expect(await site.outcome({ next: () => undefined })).toEqual(['a']);
  expect(await site.outcome({ next: undefined, url: [`${site.url}/`, `${site.url}/2`] })).toEqual(['a', 'b']);
});

test.each([
  ['/news/', '?page=2'],
  ['/news/page/1', '2'],
  ['/news.html', 'news-2.html'],
  ['/news/index.html', 'page/2/'],
  ['/news/index.html', 'index2.html'],
  ['/news?after=a', '?after=b'],
  ['/blog/', '/page/2/'],
  ['/news/', 'page/2/index.html'],
  ['/?p=123', '/?p=124'],
])('on %s, a rel=next to %s is part of the list only if it leads to new items', async (path, next) => {
  const pages = { [path]: `<a rel=next href="#top"></a>${list(['/a', '/b'], next)}` };
  const site = await scraping(pages, { ...names, next: undefined });
  const { pathname, search } = new URL(next, site.url + path);
  const outcomeWith = (target) => {
    pages[pathname + search] = target;
    return site.outcome({ url: site.url + path });
  };
  expect(await outcomeWith(list(['/b', '/c']))).toEqual(['a', 'b', 'c']);
  expect(await outcomeWith('<h1>Another page</h1>')).toEqual(['a', 'b']);
  expect(await outcomeWith(`<h1>Another page</h1>${list(['/a'])}`)).toEqual(['a', 'b']);
  expect(await outcomeWith(404)).toEqual(['a', 'b']);
});

test.each([
  ['/news/', 'older'],
  ['/2027/01/post/', '/2027/02/other/'],
  ['/post', '/other'],
  ['/post', '/post-script'],
  ['/manual/index.html', 'install.html'],
  ['/docs/', '/docs/install/'],
  ['/', '/about.html'],
])('on %s, a rel=next to %s may be the next chapter, so its items need `next`', async (path, next) => {
  const pages = { [path]: list(['/a'], next) };
  const site = await scraping(pages, { ...names, next: undefined });
  const url = site.url + path;
  const { pathname } = new URL(next, url);
  pages[pathname] = '<h1>Another page</h1>';
  expect(await site.outcome({ url })).toEqual(['a']);
  pages[pathname] = list(['/b']);
  expect(await site.outcome({ url })).toContain("set next: '[rel~=next]'. To read no further pages, set next: false");
  expect(await site.outcome({ url, next: '[rel~=next]' })).toEqual(['a', 'b']);
});

test.each(['#carousel', '?PHPSESSID=abc', 'another site'])('a rel=next to %s is not requested', async (next) => {
  const other = await scraping({ '/': list(['/b']) });
  const site = await scraping({ '/': list(['/a'], next === 'another site' ? other.url : next) }, names);
  expect(await site.outcome({ next: undefined })).toEqual(['a']);
  expect([site.paths(), other.paths()]).toEqual([['/robots.txt', '/'], []]);
});

test('each rel=next of a page is checked, up to ten', async () => {
  const pages = { '/': `<link rel=next href=/about>${list(['/a'], '/2')}`, '/about': 'About', '/2': list(['/b']) };
  const site = await scraping(pages, { ...names, next: undefined });
  expect(await site.outcome()).toEqual(['a', 'b']);
  pages['/'] = list(['/a']) + Array.from({ length: 11 }, (_, index) => `<link rel=next href=/x${index}>`).join('');
  expect(await site.outcome()).toContain('cannot be checked: it has more than 10 such links');
});

test.each([
  [{ '/robots.txt': 'User-agent: *\nDisallow: /2' }, 'SITE/2 is forbidden'],
  [{ '/2': 403 }, 'SITE/2 answered 403'],
  [{ '/2': '{"items":[]}' }, 'SITE/2 is JSON'],
])('fails where a rel=next cannot be checked: %j', async (pages, reason) => {
  const site = await scraping({ '/': list(['a'], '/2'), ...pages }, names);
  expect(await site.outcome({ next: undefined })).toMatch(
    new RegExp(`^The list at SITE/ may go on, .* cannot be checked: ${reason}.* set next: false`),
  );
  expect(await site.outcome({ next: false })).toEqual(['a']);
});

test('while the page behind a rel=next is down, the last result is used', async () => {
  const pages = { '/': list(['a'], '/about'), '/about': 'About' };
  const site = await scraping(pages, { ...names, next: undefined });
  await site.load();
  pages['/about'] = 503;
  const host = await site.load();
  expect([host.ids(), host.warnings.map(site.plain)]).toEqual([['a'], [expect.stringContaining('about answered 503')]]);
});

test.each([
  '</blog/page/2/>; rel="next"',
  '<page/2/>; rel=NEXT',
  '</a.css>; rel=preload, </blog/page/2/>; rel="last next"',
  'malformed, </blog/page/2/>; rel="next"',
])('the header Link: %s counts as a <link>', async (link) => {
  const first = { body: `<base href=/elsewhere/>${list(['/a'])}`, headers: { link } };
  const site = await scraping({ '/blog/': first, '/blog/page/2/': list(['/b']) }, names);
  const outcomeWith = (next) => site.outcome({ url: `${site.url}/blog/`, next });
  expect(await outcomeWith(undefined)).toEqual(['a', 'b']);
  expect(await outcomeWith('a[rel=next]')).toContain('to SITE/blog/page/2/, was not followed');
  expect(await outcomeWith('[rel~=next]')).toEqual(['a', 'b']);
  expect(await outcomeWith('link[rel=next]@href')).toEqual(['a', 'b']);
  expect(await outcomeWith(false)).toEqual(['a']);
});

test('follows a Link header that has changed while its page has not', async () => {
  const page = (name, link) => ({ body: list([name]), headers: { link } });
  const pages = { '/': page('a', '</2>; rel=next'), '/2': page('b', '</>; rel=prev'), '/3': list(['c']) };
  const site = await scraping(pages, { ...names, next: '[rel~=next]' });
  expect(await site.outcome()).toEqual(['a', 'b']);
  pages['/2'] = page('b', '</>; rel=prev, </3>; rel=next');
  expect(await site.outcome()).toEqual(['a', 'b', 'c']);
  pages['/'] = list(['a']);
  expect(await site.outcome()).toEqual(['a']);
});

test("each of several lists, and each of a sitemap's, must be whole", async () => {
  const lists = { '/x': list(['a']), '/y': list(['b'], '/y/2'), '/y/2': list(['/c']) };
  const pages = { ...lists, '/map.xml': urlset(['/x'], ['/y']) };
  const site = await scraping(pages, { ...names, next: undefined });
  const sitemap = { url: undefined, sitemap: `${site.url}/map.xml` };
  expect(await site.outcome({ url: [`${site.url}/x`, `${site.url}/y`] })).toEqual(['a', 'b', 'c']);
  expect(await site.outcome(sitemap)).toEqual(['a', 'b', 'c']);
  pages['/map.xml'] = urlset(['/x'], ['/y'], ['/y/2']);
  expect(await site.outcome(sitemap)).toEqual(['a', 'b', 'c']);
});

test.each([
  ['new items', list(['c']), expect.stringContaining('The list at SITE/2 goes on')],
  ['a 404', 404, ['a', 'b']],
  ['no items', '<p>None', ['a', 'b']],
  ['the same items', list(['b'], '/4'), ['a', 'b']],
])('where `next` ends on a page whose rel=next leads to %s', async (_, third, outcome) => {
  const site = await scraping({ '/': `${list(['a'])}<nav>${a('/2')}`, '/2': list(['b'], '/3'), '/3': third }, names);
  expect(await site.outcome({ next: 'nav a' })).toEqual(outcome);
});

test('fails where a further match of `next` leads to no items', async () => {
  const site = await scraping({ '/': `${list(['a'])}<nav>${a('#')}${a('/2')}`, '/2': '<p>Another layout' }, names);
  expect(await site.outcome({ next: 'nav a' })).toContain('SITE/2, where `items` matches nothing');
});

test('paging that has no end, breaks or cannot be followed is never silent', async () => {
  const endless = await scraping((path) => (path === '/robots.txt' ? 404 : list([`${path}a`], `${path}x`)), names);
  expect(await endless.failure({ maxPages: 3 })).toBe('LIMIT_EXCEEDED SITE/xxx is past maxPages (3 pages)');
  const pages = { '/': list(['a'], '/2') };
  const site = await scraping(pages, names);
  expect(await site.failure()).toBe('NOT_FOUND SITE/2 answered 404');
  pages['/2'] = list([], '/3');
  expect(await site.failure()).toBe('PARSE_ERROR SITE/2: items "li" matches nothing');
  expect((await site.load({ allowEmpty: true })).ids()).toEqual(['a']);
  pages['/2'] = list(['b'], 'javascript:go(3)');
  expect(await site.failure()).toBe(
    'INVALID_OPTIONS The next link of SITE/2 is "javascript:go(3)", which only a script can follow',
  );
});

test('an emptied list fails and keeps the store, unless allowEmpty is set', async () => {
  const pages = { '/': list(['a']) };
  const site = await scraping(pages, names);
  await site.load();
  pages['/'] = '<p>None';
  expect([await site.failure(), site.host.ids()]).toEqual(['PARSE_ERROR SITE/: items "li" matches nothing', ['a']]);
  expect((await site.load({ allowEmpty: true })).ids()).toEqual([]);
});

test('a detail page that is down keeps its copy, and one that is gone follows onMissing', async () => {
  const pages = { '/': list(['a', 'b', 'c']), '/a': '<h1>A</h1>', '/b': '<h1>B</h1>', '/c': '<h1>C</h1>' };
  const site = await scraping(pages, courses);
  await site.load();
  Object.assign(pages, { '/a': 503, '/b': 410, '/c': '<h1>New</h1>' });
  const host = await site.load();
  expect([host.ids(), host.data('a').title, host.data('c').title]).toEqual([['a', 'c'], 'A', 'New']);
  expect(site.plain(host.warnings.join('\n'))).toMatch(
    /SITE\/a answered 503. Using the last.*\n.*SITE\/b answered 410. It is left out/,
  );
  expect(await site.failure({ onMissing: 'fail' })).toBe('NOT_FOUND SITE/b answered 410');
  pages['/c'] = '<h2>Moved</h2>';
  expect(await site.failure()).toContain('SITE/c "c" title "h1" matches nothing');
});

test.each([
  ['/c/', 'the list'],
  ['/c', 'the list'],
  ['/c/?page=2', 'the list'],
  ['/c/index.php?notfound', 'the list'],
  ['/', 'the home page'],
])('a detail page that redirects to %s is gone', async (target, what) => {
  const first = `<h1>All</h1>${list(['/c/a', '/c/b'], '?page=2')}`;
  const pages = { [target]: first, '/c/': first, '/c/?page=2': list(['/c/moved']), '/c/?id=7': '<h1>7</h1>' };
  const site = await scraping({
    ...pages,
    '/c/a': '<h1>A</h1>',
    '/c/b': redirect(target),
    '/c/moved': redirect('/c/?id=7'),
  });
  const options = { ...courses, url: `${site.url}/c/` };
  const fault = `SITE/c/b (redirected to SITE${target}) is gone, since it leads to ${what}`;
  const host = await site.load(options);
  expect([host.ids(), host.warnings.map(site.plain)]).toEqual([['c/a', 'c/moved'], [expect.stringContaining(fault)]]);
  expect(await site.failure({ ...options, onMissing: 'fail' })).toBe(`NOT_FOUND ${fault}`);
});

test('while the list is down, the last result is used and no detail page is tried', async () => {
  const pages = { '/': list(['a']), '/a': '<h1>A</h1>' };
  const site = await scraping(pages, courses);
  await site.load();
  site.take();
  pages['/'] = 500;
  const host = await site.load();
  expect([host.ids(), host.warnings.length, site.paths()]).toEqual([['a'], 1, ['/robots.txt', '/']]);
});

test('of several start URLs, each stands alone', async () => {
  const pages = { '/a': '<h1>A</h1>', '/b': '<h1>B</h1>' };
  const site = await scraping(pages, { fields: { title: 'h1' } });
  const url = ['/a', '/b', '/a#again'].map((path) => site.url + path);
  await site.load({ url });
  Object.assign(pages, { '/a': 502, '/b': '<h1>New</h1>' });
  const host = await site.load({ url });
  expect([host.ids(), host.data('a').title, host.data('b').title, host.warnings.length]).toEqual([
    ['a', 'b'],
    'A',
    'New',
    1,
  ]);
});

test.each([
  [404, 'SITE/b answered 404'],
  [redirect('/'), 'SITE/b (redirected to SITE/) is gone'],
])('a named page that answers %j is an error, unless onMissing allows it', async (missing, message) => {
  const site = await scraping({ '/': '<h1>Home</h1>', '/a': '<h1>A</h1>', '/b': missing }, { fields: { title: 'h1' } });
  const url = [`${site.url}/a`, `${site.url}/b`];
  expect(await site.failure({ url })).toContain(`NOT_FOUND ${message}`);
  expect(await site.outcome({ url, onMissing: 'warn' })).toEqual(['a']);
});

test.each([
  ['details', () => courses],
  ["a sitemap's pages", (origin) => ({ url: undefined, sitemap: `${origin}/map.xml`, fields: { title: 'h1' } })],
])('a few missing %s are a warning, and most are an error', async (_, optionsAt) => {
  const lists = { '/': list(['a', 'b', 'c']), '/map.xml': urlset(['/a'], ['/b'], ['/c']) };
  const pages = { ...lists, '/a': '<h1>A</h1>', '/b': '<h1>B</h1>' };
  const site = await scraping(pages);
  const options = optionsAt(site.url);
  expect([await site.outcome(options), site.host.warnings.length]).toEqual([['a', 'b'], 1]);
  pages['/b'] = 404;
  expect(await site.failure(options)).toBe('NOT_FOUND SITE/b answered 404 SITE/c answered 404');
  expect(await site.outcome({ ...options, onMissing: 'warn' })).toEqual(['a']);
});

test.each([
  ['no bytes', ''],
  ['a 204', 204],
  ['white space', '\r\n'],
  ['an empty body', '<html><head><title>List</title></head><body></body></html>'],
  ['a shell for scripts', '<div id=root></div><script src=app.js></script>'],
])('a page of %s does not empty a list, even with allowEmpty', async (_, empty) => {
  const pages = { '/': list(['a']) };
  const site = await scraping(pages, { ...names, allowEmpty: true });
  await site.load();
  pages['/'] = empty;
  expect([await site.failure(), site.host.ids()]).toEqual(['PARSE_ERROR SITE/ is an empty page', ['a']]);
  pages['/'] = '<ul></ul>';
  expect(await site.outcome()).toEqual([]);
});

test('an empty detail page is invalid, though all its fields are optional', async () => {
  const site = await scraping({ '/': list(['a']), '/a': '' }, courses);
  const detail = { url: 'a', fields: { title: { select: 'h1', optional: true } } };
  expect(await site.failure({ detail })).toMatch(/^INVALID_ENTRY .* SITE\/a .*is an empty page$/);
});

test.each([
  ['/', '<p>One moment', () => names],
  ['/2', '<p>One moment', () => names],
  ['/a', '<h1>One moment</h1>', () => courses],
  ['/map.xml', '<urlset/>', (origin) => ({ url: undefined, sitemap: `${origin}/map.xml`, content: 'h1' })],
])('a 202 for %s is an outage', async (path, body, optionsAt) => {
  const lists = { '/': list(['a'], '/2'), '/2': list(['b']), '/map.xml': urlset(['/a'], ['/b']) };
  const pages = { ...lists, '/a': '<h1>A</h1>', '/b': '<h1>B</h1>' };
  const site = await scraping(pages, { allowEmpty: true });
  const options = optionsAt(site.url);
  await site.load(options);
  pages[path] = { status: 202, body };
  expect([await site.outcome(options), site.host.writes]).toEqual([['a', 'b'], 0]);
  expect(await site.failure({ ...options, onError: 'fail' })).toBe(
    `UNAVAILABLE SITE${path} answered 202, and not with the whole page`,
  );
});

const urlset = (...pages) =>
  `<?xml version="1.0"?><urlset xmlns:image="i">${pages
    .map(
      ([path, lastmod]) =>
        `<url><image:image><image:loc>/i.png</image:loc></image:image><loc> ${path} </loc>${lastmod ? `<lastmod>${lastmod}</lastmod>` : ''}</url>`,
    )
    .join('')}</urlset>`;

test('a sitemap supplies the pages, and an unchanged lastmod saves the request', async () => {
  const today = new Date().toISOString().slice(0, 10);
  const rest = [['/c/b?x=1&amp;y=2'], ['/c/today', today], ['/about', '2020-01-01']];
  const pages = {
    '/map.xml':
      '<sitemapindex><sitemap><loc><![CDATA[/1.xml.gz]]></loc></sitemap><sitemap><loc>/map.xml</loc></sitemap></sitemapindex>',
    '/1.xml.gz': gzipSync(urlset(['/c/a', '2020-01-01'], ...rest)),
    '/c/a': '<h1>A</h1>',
    '/c/b?x=1&y=2': '<h1>B</h1>',
    '/c/today': '<h1>T</h1>',
  };
  const site = await scraping(pages);
  const load = () =>
    site.load({ url: undefined, sitemap: { url: `${site.url}/map.xml`, include: '/c/' }, fields: { title: 'h1' } });
  expect((await load()).ids()).toEqual(['c/a', 'c/b-x-1-y-2', 'c/today']);
  site.take();
  pages['/c/a'] = '<h1>New</h1>';
  expect((await load()).data('c/a').title).toBe('A');
  expect(site.paths().sort()).toEqual(['/1.xml.gz', '/c/b?x=1&y=2', '/c/today', '/map.xml', '/robots.txt']);
  pages['/1.xml.gz'] = gzipSync(urlset(['/c/a', '2020-01-02'], ...rest));
  expect((await load()).data('c/a').title).toBe('New');
});

test.each([
  ['2026', false],
  ['2026-12', false],
  ['Dec 2026', false],
  ['2026-12-20', false],
  ['2026-12-21T00:00:00+00:00', false],
  ['2026-12-21T10:00Z', false],
  ['2026-12-21T03:00:00', false],
  ['2027-03-01', false],
  ['soon', false],
  ['2025', true],
  ['2026-11', true],
  ['2026-12-19', true],
  ['2026-12-21T10:59:00+01:00', true],
])('on 21 December 2026 at 10:00, the lastmod %s saves a request: %s', (lastmod, saves) => {
  vi.useFakeTimers({ now: new Date('2026-12-21T10:00:30Z') });
  onTestFinished(() => vi.useRealTimers());
  expect(versionOf({ lastmod })).toBe(saves ? lastmod : undefined);
});

test("a sitemap's page that redirects to the home page or to the included folder is gone", async () => {
  const gone = { '/c/b': redirect('/'), '/c/c': redirect('/c/'), '/': '<h1>Home</h1>', '/c/': '<h1>All</h1>' };
  const site = await scraping({ '/map.xml': urlset(['/c/a'], ['/c/b'], ['/c/c']), '/c/a': '<h1>A</h1>', ...gone });
  const host = await site.load({
    url: undefined,
    sitemap: { url: `${site.url}/map.xml`, include: '/c/' },
    content: 'h1',
    onMissing: 'warn',
  });
  expect([host.ids(), host.warnings]).toEqual([['c/a'], Array(2).fill(expect.stringContaining('is gone'))]);
});

test('reads a sitemap in plain text', async () => {
  const site = await scraping({ '/map.txt': ({ headers }) => `http://${headers.host}/a\r\n\r\n`, '/a': '<h1>A</h1>' });
  expect((await site.load({ url: undefined, sitemap: `${site.url}/map.txt`, content: 'h1' })).ids()).toEqual(['a']);
});

test.each([
  ['<!doctype html><html><p>Log in', 'is not a sitemap'],
  [urlset(['/a'], ['/b']).slice(0, -20), 'ends before its </urlset>'],
  [urlset(['/a']).slice(0, 80), 'ends before its </urlset>'],
  ['<urlset><url><loc>/a</loc></url><url><loc/>', 'ends before its </urlset>'],
  ['<urlset><url><loc>/a</loc></url><url><loc>/b</loc></urlset>', 'has an entry that is not closed'],
  [urlset(), 'lists no page'],
  ['<urlset/>', 'lists no page'],
  [urlset(['']), 'lists "", which is not a URL'],
])('refuses the sitemap %s', async (text, message) => {
  const site = await scraping({ '/map.xml': text });
  expect(await site.failure({ url: undefined, sitemap: `${site.url}/map.xml`, content: 'h1' })).toContain(
    `PARSE_ERROR SITE/map.xml ${message}`,
  );
});
