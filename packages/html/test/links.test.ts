import { expect, test } from 'vitest';
import { redirect } from '../../../tests/servers/web-site.ts';
import { withoutSession } from '../src/page/sessions.ts';
import { scrape, scrapeFailure, scraping } from './site.ts';

const TOKEN = '0123456789abcdef0123456789abcdef';

test.each([
  ['/a?PHPSESSID=x1', '/a'],
  ['/a?id=7&phpsessid=x1&q=a+b%20c#top', '/a?id=7&q=a+b%20c#top'],
  ['/index.php?PHPSESSID=x1;topic=1.0', '/index.php?topic=1.0'],
  ['/a.do;jsessionid=1A2B.node1?id=7', '/a.do?id=7'],
  ['/a;v=2;JSESSIONID=1A2B/b', '/a;v=2/b'],
  ['/(S(lit3py55t21z5v55vlm25s55))/a.aspx', '/a.aspx'],
  ['/a.cfm?CFID=12&CFTOKEN=34&id=7', '/a.cfm?id=7'],
  [`/viewtopic.php?t=7&sid=${TOKEN}`, '/viewtopic.php?t=7'],
  ['/a?osCsid=x1&ASPSESSIONIDQQGG=x2', '/a'],
])('%s is %s without its session', (address, expected) => {
  expect(withoutSession(address)).toBe(expected);
});

test.each([
  '/story?sid=12',
  '/talk?session_id=3f2504e0-4f89-11d3-9a0c-0305e82c3301',
  '/talk?session=spring',
  '/field?cfid=3',
  '/search?q=PHPSESSID',
  '/wiki/(A)_(film)?',
  `/file?hash=${TOKEN}&&`,
])('%s has no session', (address) => {
  expect(withoutSession(address)).toBe(address);
});

test('a session id is sent back to its site, and is in no id, field or content', async () => {
  let session = 'first1';
  const site = await scraping((path) => {
    const query = `PHPSESSID=${session}`;
    return (
      {
        '/': `<li><a href="/show?id=7&${query}">A</a></li><a rel=next href="/?page=2&${query}"></a>`,
        [`/?page=2&${query}`]: `<li><a href="/b;jsessionid=${session}">B</a><li><a href="/c?${query}">C</a>`,
        [`/c?${query}`]: redirect(`/?${query}`),
        [`/?${query}`]: '<main>Home</main>',
        '/robots.txt': 404,
      }[path] ??
      `<meta property="og:url" content="?${query}"><script type="application/ld+json">{"url":"/x?${query}"}</script>
      <main><a href="/x?${query}">x</a><img src="/i?${query}" srcset="/i?w=2&${query} 2x"></main>`
    );
  });
  const fields = {
    html: { select: 'main', as: 'html' },
    json: { select: 'script', as: 'json' },
    own: (_, page) => [page.url.href, page.openGraph.url, page.jsonLd()[0].url],
  };
  const options = {
    items: 'li',
    next: '[rel=next]',
    fields: { link: 'a@href' },
    detail: { url: 'a', fields, content: 'main' },
  };
  const host = await site.load(options);
  expect([host.ids(), host.data('show-id-7').link]).toEqual([['b', 'show-id-7'], `${site.url}/show?id=7`]);
  expect(site.plain(host.html('b'))).toBe('<a href="SITE/x">x</a><img src="SITE/i" srcset="SITE/i?w=2 2x">');
  expect(JSON.stringify([...host.entries])).not.toContain('first1');
  expect(site.paths()).toContain('/b;jsessionid=first1');
  session = 'second2';
  expect((await site.load(options)).writes).toBe(0);
});

test.each([
  ['<a href="javascript:alert(1)">', 'a@href'],
  ['<a href=" &#1;JaVa&#9;Script: alert(1)">', 'a@href'],
  ['<a href="vbscript:x">', 'a@href'],
  ['<a href="data:text/html,<script>x()</script>">', 'a@href'],
  ['<iframe src="data:image/svg+xml,<svg onload=x()>"></iframe>', 'iframe@src'],
  ['<form action="JavaScript: x()"></form>', 'form@action'],
  ['<svg><a xlink:href="javascript:x()"/></svg>', 'a@xlink:href'],
  ['<p data-link="JavaScript: x()">', 'p@data-link'],
  ['<option value="javascript:x()">', 'option@value'],
  ['<img srcset="a.png 1x, javascript:x() 2x">', 'img@srcset'],
  ['<meta property="og:url" content="javascript: x()">', 'meta@content'],
])('the script in %s does not reach the data', async (page, select) => {
  expect(await scrapeFailure(page, { fields: { link: select } })).toContain(
    'which would run a script. To leave it out, set optional: true',
  );
  expect(await scrape(page, { link: { select, optional: true }, links: [select] })).toEqual({ links: [] });
});

test('nor does it through a function, a match or a field of HTML, unless sanitize is off', async () => {
  const page = `<meta property="og:image" content="javascript:a()"><p data-html="<b onclick=c()>c</b>">
    <a href="JavaScript:b()">b</a><script>d()</script>`;
  const fields = {
    own: (root, { resolve, openGraph }) => {
      const href = root.querySelector('a').getAttribute('href');
      return { href, resolved: resolve(href), image: openGraph.image };
    },
    matched: { select: 'a@href', match: /.*/, optional: true },
    nested: {
      select: 'body',
      fields: { all: { select: 'p', all: true, as: 'html' }, one: { select: 'p@data-html', as: 'html' } },
    },
  };
  expect(await scrape(page, fields)).toEqual({ own: {}, nested: { all: ['<a>b</a>'], one: '<b>c</b>' } });
  expect(await scrape(page, { link: 'a@href' }, { sanitize: false })).toEqual({ link: 'javascript:b()' });
});

test('what only looks like a script stays', async () => {
  const title = 'JavaScript: The Good Parts';
  const page = `<meta property="og:title" content="${title}"><a href="javascript:show(12)" title="${title}">${title}</a>
    <img src="data:image/svg+xml,%3Csvg/%3E"><p><a href="data:text/calendar,BEGIN"></a><a href="zoommtg://join"></a>`;
  const fields = {
    titles: (_, { openGraph }) => openGraph.title,
    title: 'a@title',
    number: { select: 'a@href', match: /show\((\d+)/ },
    image: 'img@src',
    links: ['p a@href'],
  };
  expect(await scrape(page, fields)).toEqual({
    titles: title,
    title,
    number: '12',
    image: 'data:image/svg+xml,%3Csvg/%3E',
    links: ['data:text/calendar,BEGIN', 'zoommtg://join'],
  });
});
