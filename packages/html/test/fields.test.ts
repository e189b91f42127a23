import { htmlLoader } from '@loadstar/html';
import { expect, test } from 'vitest';
import { htmlPage, redirect } from '../../../tests/servers/web-site.ts';
import { scrape, scrapeFailure, scraping } from './site.ts';

test('reads every form of field', async () => {
  const site = await scraping({
    '/': htmlPage(
      `<ul><li data-code="a1"><h2> Café\n <b>crème</b><script>x()</script><style>p{}</style></h2><a name=top></a>
      <a href="c/a?x=1&amp;y=2">Voir</a><i class=tag>un</i><i class=tag>deux</i><p class=price>1&nbsp;234,50 €</p>
      <div class=s><b>Lyon</b><time>15 février 2026</time></div><div class=s><b>Nice</b><time datetime=2026-03-01>demain</time></div>
      <p class=rich>A <a href=/b onclick="x()">b</a><s>!</s></p><p class=size>3 jours, 12 places</p><script type=application/json>{"a":"<b>&amp;"}</script>`,
      'fr',
    ),
  });
  const host = await site.load({
    items: 'li',
    id: 'code',
    fields: {
      code: '@data-code',
      title: 'h2',
      link: 'a@href',
      tags: ['.tag'],
      price: { select: '.price', as: 'number' },
      sessions: { select: '.s', all: true, fields: { city: 'b', day: { select: 'time', as: 'date' } } },
      rich: { select: '.rich', as: 'html', remove: 's' },
      seats: { select: '.size', match: /(\d+) places/g, as: 'number' },
      json: { select: 'script[type]', as: 'json' },
      note: { select: '.note', optional: true },
      own: (element, page) => [element.tagName, page.lang, page.url.pathname],
    },
  });
  expect(host.data('a1')).toStrictEqual({
    code: 'a1',
    title: 'Café crème',
    link: `${site.url}/c/a?x=1&y=2`,
    tags: ['un', 'deux'],
    price: 1234.5,
    sessions: [
      { city: 'Lyon', day: new Date('2026-02-15') },
      { city: 'Nice', day: new Date('2026-03-01') },
    ],
    rich: `A <a href="${site.url}/b">b</a>`,
    seats: 12,
    json: { a: '<b>&amp;' },
    own: ['LI', 'fr', '/'],
    sourceIndex: 0,
  });
});

test.each([
  ['an unclosed span', '<div class=a><span>x</div><p>y', 'body > .a + p', ['y']],
  [
    'an implied tbody',
    '<table><tr><td>1<td>2<tr><td>3<td>4</table>',
    'table > tbody > tr + tr > td:nth-child(2)',
    ['4'],
  ],
  ['misnested tags', '<b>1<p>2</b>3</p>', 'p > b', ['2']],
  ['capitals', '<P><A REL=Next>x</A>', 'P > a[REL=next]', ['x']],
  ['quirks mode', '<p class=Note>x', '.note', ['x']],
  ['a doctype', '<!doctype html><p class=Note>x', '.note', []],
  ['a template', '<template><p>x</p></template><p>y', 'p', ['y']],
  ['blocks', '<div><p>a</p><p>b<br>c</p><pre><b>d</b>e</pre></div>', 'div', ['a b c de']],
  ['escaped markup', '<p>&amp;lt; &lt;b&gt; &copy 1', 'p', ['&lt; <b> © 1']],
  ['an @ in the selector', '<a href="mailto:a@b.c">x</a>', 'a[href$="@b.c"]', ['x']],
  [
    'counting among some',
    '<p class=a>1<p>2<p class=a>3<p>4',
    'p:nth-child(2 of .a), p:nth-last-of-type(1)',
    ['3', '4'],
  ],
  ['very deep nesting', `${'<span>'.repeat(20_000)}<b>x</b>`, 'body', ['x']],
])('selects as a browser does, with %s', async (_, page, selector, texts) => {
  expect(await scrape(page, { texts: [selector] })).toEqual({ texts });
});

test('a selector may start from the item, and look beside it', async () => {
  const site = await scraping({ '/': '<dl><dt><b>A</b><i><b>no</b></i><dd>1<dt><i><b>no</b></i><b>B</b><dd>2</dl>' });
  const fields = { name: ':scope > b', value: '+ dd', within: 'dl i b', later: ['~ dd'] };
  const host = await site.load({ items: 'dt:has(> b)', id: 'name', fields });
  expect([host.data('A'), host.data('B')]).toMatchObject([
    { value: '1', within: 'no', later: ['1', '2'] },
    { value: '2', later: ['2'] },
  ]);
});

test('makes addresses absolute after redirects and <base>, and gives lazy images their source', async () => {
  const body = `<article><a href="a">a</a><a href="#n">note</a><a href="#far">far</a><p id=n>N</p>
<img src="data:image/gif;base64,R0" data-src="1.png"><noscript><img src="1.png"></noscript>
<img data-srcset="w_1,h_1/2.png 100w, 3.png 900w"><img src="blank.gif"><noscript><img src="4.png"></noscript>
<pre>\n\nx</pre><script>x()</script><nav>Share</nav></article>`;
  const site = await scraping({ '/': redirect('/new/page'), '/new/page': htmlPage(body, 'en', '<base href="v2/">') });
  const host = await site.load({
    fields: { link: 'a[href="a"]@href', images: ['img@src'], set: 'img@srcset' },
    content: { select: 'article', remove: 'nav' },
  });
  const short = (value) => JSON.stringify(value).replaceAll(`${site.url}/new/v2/`, '~/').replaceAll('\\"', "'");
  expect(short(host.data('index'))).toBe(
    '{"link":"~/a","images":["~/1.png","~/3.png","~/4.png"],"set":"~/w_1,h_1/2.png 100w, ~/3.png 900w","sourceIndex":0}',
  );
  expect(short(host.html('index')).replaceAll('\\n', '')).toBe(
    `"<a href='~/a'>a</a><a href='#n'>note</a><a href='~/#far'>far</a><p id='n'>N</p><img src='~/1.png'><img src='~/3.png' srcset='~/w_1,h_1/2.png 100w, ~/3.png 900w'><img src='~/4.png'><pre>x</pre>"`,
  );
});

test('joins all matches of content, and keeps a list a list', async () => {
  const site = await scraping({ '/': '<p class=c>a</p><ul class=c><li class=c>b</ul>' });
  expect((await site.load({ content: ['.c'] })).html('index')).toBe(
    '<p class="c">a</p>\n<ul class="c"><li class="c">b</li></ul>',
  );
});

test('sanitize: false keeps active content', async () => {
  const fields = { html: { select: 'p', as: 'html' } };
  expect(await scrape('<p><b onclick="x()">a</b>', fields, { sanitize: false })).toEqual({
    html: '<b onclick="x()">a</b>',
  });
});

test('gives JSON-LD by type, Open Graph tags, and microdata in its own notation', async () => {
  const head = `<meta property="og:title" content="Hi"><meta property="og:image" content="/1.png"><meta property="og:image" content="/2.png">
    <script type="application/ld+json">{broken</script>
    <script type="application/ld+json">//<![CDATA[\n{"@graph":[{"@type":"Person"},{"@type":["Course"],"name":"A\nB"}]}\n//]]></script>`;
  const page = htmlPage('<b itemprop=price content="1.234" data-n="4.5">un peu</b>', 'de', head);
  const fields = {
    name: (_, { jsonLd }) => jsonLd('Course')[0].name,
    og: (_, { openGraph }) => openGraph,
    image: 'meta[property="og:image"]@content',
    price: { select: 'b', as: 'number' },
    n: { select: 'b@data-n', as: 'number' },
  };
  expect(await scrape(page, fields)).toEqual({
    name: 'A B',
    og: { title: 'Hi', image: 'SITE/1.png' },
    image: 'SITE/1.png',
    price: 1.234,
    n: 4.5,
  });
  expect(await scrapeFailure(page, { fields: { event: (_, { jsonLd }) => jsonLd('Event') } })).toContain(
    "event failed: The page's JSON-LD is not valid JSON",
  );
});

test('refuses a broken JSON-LD block of the wanted type, beside a sound one', async () => {
  const blocks = ['{"@type":"Event","name":"A"}', '{"@type":["Event"],"name":"A "Person", B"}', '{"@type":"Person"}'];
  const site = await scraping({
    '/': blocks.map((json) => `<script type=application/ld+json>${json}</script>`).join(''),
  });
  const counting = (type) => ({ fields: { count: (_, { jsonLd }) => jsonLd(type).length } });
  expect((await site.load(counting('Person'))).data('index').count).toBe(1);
  expect(await site.failure(counting('Event'))).toMatch(/JSON-LD is not valid JSON.*in a block of the type Event/);
});

test.each([
  ['<img src="a_300x.jpg" data-src="a_{width}x.jpg">', 'a_300x.jpg'],
  ['<img src="a.jpg" data-src="a_%7Bsize%7D.jpg"><noscript><img src="b.jpg"></noscript>', 'a.jpg'],
  ['<img src="a.jpg" data-lazy=\'{"fade":true}\' data-original="{{ image.url }}">', 'a.jpg'],
  ['<img src="data:," data-src="a_{width}x.jpg"><noscript><img src="b.jpg"></noscript>', 'b.jpg'],
  ['<img data-src="a_{width}x.jpg" data-widths="[180, 1080, 360]">', 'a_1080x.jpg'],
  ['<img src="a.jpg" data-src="b.jpg?id={AB-12}">', 'b.jpg?id={AB-12}'],
])('the source of %s is %s', async (image, source) => {
  expect(await scrape(image, { images: ['img@src'] })).toEqual({ images: [`SITE/${source}`] });
});

test.each([
  ['$19<sup>99</sup>', {}, 19.99],
  ['<sup>$</sup><b>1,299</b><sup><i>05</i></sup>', {}, 1299.05],
  ['1.299<sup>99</sup> €', { locale: 'de' }, 1299.99],
  ['$19.<sup>99</sup>', {}, 19.99],
  ['<b>19</b><small>.99</small>', {}, 19.99],
  ['<del>20</del><ins>15</ins>', {}, 15],
  ['<s>$20</s> $15', {}, 15],
  ['<i hidden>20</i>15', {}, 15],
  ['<del>20</del>', {}, 20],
  ['85 m<sup>2</sup>', {}, 85],
  ['<i>1</i><i>2</i><i>3</i>', {}, 123],
  ['1<wbr>234', {}, 1234],
  ['Price<br>5 100', {}, 5100],
  ['$19.99¹', {}, 19.99],
  ['1<!-- -->9', {}, 19],
  ['$19<sup>99</sup>', { remove: 'sup' }, 19],
  ['2 for $19<sup>99</sup>', { match: /\$([\d.]+)/ }, 19.99],
  ['<del>20</del><ins>15</ins>', { match: /\d+/ }, 15],
  ['Was <del>$20</del> now $15', { match: /Was (\S+)/ }, 20],
])('reads %s with %o as %d', async (markup, more, price) => {
  const fields = { price: { select: 'p', as: 'number', ...more } };
  expect(await scrape(htmlPage(`<p>${markup}`), fields)).toEqual({ price });
});

test.each([
  '10<sup>12</sup>',
  '$19<sup>1</sup>',
  '$19.99<sup>12</sup>',
  '$<b>19</b><b>99</b>',
  '<b>4</b><i>5</i>',
  '5<br>100',
  '<b>5</b> <br> <b>100</b>',
  '$19⁹⁹',
  '10²',
  '<s>$20</s> 25% off',
  '<s>$20</s> Free',
])('refuses %s as a number', async (markup) => {
  const fields = { price: { select: 'p', as: 'number' } };
  expect(await scrapeFailure(htmlPage(`<p>${markup}`), { fields })).toMatch(
    /more than one number|is not a number|not written out/,
  );
});

test("the locale comes from the field, then the loader, then the page's lang or header", async () => {
  const fields = { n: { select: 'p', as: 'number' }, english: { select: 'p', as: 'number', locale: 'en' } };
  expect(await scrape(htmlPage('<p>1,234', 'fr_FR'), fields)).toEqual({ n: 1.234, english: 1234 });
  expect(await scrape(htmlPage('<p>1,234', 'en'), fields, { locale: 'fr' })).toEqual({ n: 1.234, english: 1234 });
  expect((await scrape({ body: '<p>1,234', headers: { 'content-language': 'de' } }, fields)).n).toBe(1.234);
});

const latin = (text) => Buffer.from(text, 'latin1');
const typed = (body, charset) => ({ body, headers: { 'content-type': `text/html; charset=${charset}` } });

test.each([
  ['a header', typed(latin('<p>caf\xe9 \x80'), 'iso-8859-1'), 'café €'],
  ['a <meta>', latin('<!-- <meta charset=koi8-r> --><meta charset=windows-1251><p>\xe4\xe0'), 'да'],
  [
    'a late http-equiv',
    latin(`<!--${'x'.repeat(3000)}--><meta http-equiv=Content-Type content="text/html; charset=Shift_JIS"><p>\x93\xfa`),
    '日',
  ],
  ['a header, over a <meta> that is out of date', typed('<meta charset=iso-8859-1><p>café', 'utf-8'), 'café'],
  ['UTF-8, where nothing is stated', Buffer.from('<p>café'), 'café'],
  ['Big5, with its Hong Kong characters', typed(latin('<p>\xa4\xa4\x9d\xef'), 'big5'), '中嘅'],
  ['an XML declaration', latin('<?xml version="1.0" encoding="iso-8859-2"?><p>\xb3'), 'ł'],
  ['a <meta> of seven bits', latin('<meta charset=iso-2022-jp><p>\x1b$BF|\x1b(B'), '日'],
  ['EUC-KR, as a browser extends it', typed(latin('<p>\x8c\x63\xb9\xe6\xa2\xe6'), 'euc-kr'), '똠방€'],
  ['GBK, as a browser extends it', typed(latin('<p>\x95\x32\x82\x36'), 'gb2312'), '𠀀'],
  ['a byte-order mark', typed(Buffer.from('\ufeff<p>café', 'utf16le'), 'iso-8859-1'), 'café'],
])('decodes by %s', async (_, page, text) => {
  const host = await (await scraping({ '/': page })).load({ fields: { text: 'p' } });
  expect([host.data('index').text, host.warnings]).toEqual([text, []]);
});

test.each([
  ['nothing', latin('<p>caf\xe9 noir'), 'UTF-8', 'windows-1252', 'café noir'],
  ['the wrong encoding', typed(latin('<meta charset=iso-8859-15><p>\xa4 5'), 'utf-8'), 'UTF-8', 'iso-8859-15', '€ 5'],
  ['one that a byte breaks', typed(latin('<p>\xb9\xe6\x80'), 'euc-kr'), 'EUC-KR', 'euc-kr', '방\ufffd'],
])('a page that states %s is an error, until `charset` settles it', async (_, page, tried, charset, text) => {
  const site = await scraping({ '/': page });
  await expect(site.load({ fields: { text: 'p' } })).rejects.toMatchObject({
    code: 'PARSE_ERROR',
    message: expect.stringContaining(`/ is not valid ${tried}`),
    hint: expect.stringContaining("set `charset` to its encoding, such as 'windows-1252'"),
  });
  expect((await site.load({ fields: { text: 'p' }, charset })).data('index').text).toBe(text);
});

test('reports every fault with its URL, field, selector and text', async () => {
  const page = htmlPage('<li id=a><h2>A</h2><a>x</a><p><time>31 février 2026</time><li id=b><a href=b></a><p>', 'fr');
  const fields = {
    id: '@id',
    title: 'h2',
    link: 'a@href',
    days: { select: 'p', all: true, fields: { day: { select: 'time', as: 'date' } } },
  };
  expect(await scrapeFailure(page, { items: 'li', id: 'id', fields })).toBe(
    'INVALID_ENTRY 2 of 2 entries in posts are invalid SITE/ ' +
      'item 1 "a" link "a@href" matches nothing: <a> has no href ' +
      'item 1 "a" days[0].day "time" is "31 février 2026", which is a day that does not exist ' +
      'item 2 "b" title "h2" matches nothing ' +
      'item 2 "b" days[0].day "time" matches nothing',
  );
});

test('says when a page looks rendered by JavaScript, and only then', async () => {
  const shell = htmlPage('<div id=root></div><script src=app.js></script>');
  const list = { items: 'li.course', id: 'title', fields: { title: 'h2' } };
  expect(await scrapeFailure(shell, list)).toBe(
    'PARSE_ERROR SITE/: items "li.course" matches nothing. The page looks rendered by JavaScript, which the loader does not run',
  );
  expect(await scrapeFailure(shell, { content: 'main' })).toContain(
    'content "main" matches nothing. The page looks rendered',
  );
  expect(await scrapeFailure(htmlPage('<p>All our courses have moved.</p><script src=a.js></script>'), list)).toBe(
    'PARSE_ERROR SITE/: items "li.course" matches nothing',
  );
});

test('an empty element is a match, except on a page that is a mere shell', async () => {
  expect(await scrape('<h1></h1><p>Text', { title: 'h1' })).toEqual({ title: '' });
  const failure = await scrapeFailure('<title></title><div id=app></div><script></script>', {
    fields: { title: 'title' },
    content: '#app',
  });
  expect(failure).toMatch(/title "title" is empty. The page looks rendered.* content "#app" is empty. The page looks/);
  expect(await scrapeFailure('<p>', { content: 'main' })).toContain(
    '"main" matches nothing. The page has no text at all',
  );
});

test('warns of a list field that is empty in every entry', async () => {
  const site = await scraping({ '/': '<p>a' });
  const host = await site.load({ fields: { tags: ['.tag'], quiet: { select: 'b', all: true, optional: true } } });
  expect(host.data('index')).toMatchObject({ tags: [], quiet: [] });
  expect(host.warnings).toEqual([expect.stringContaining('The field tags, ".tag", matches nothing in any entry')]);
});

test('refuses a reply that is no page', async () => {
  const options = { fields: { title: 'h1' } };
  expect(await scrapeFailure('{"a":1}', options)).toBe('PARSE_ERROR SITE/ is JSON, not HTML: "{"a":1}"');
  expect(await scrapeFailure({ body: '%PDF', headers: { 'content-type': 'application/pdf' } }, options)).toBe(
    'PARSE_ERROR SITE/ is application/pdf, not HTML',
  );
});

test.each([
  [{ url: undefined }, 'option "url" is required'],
  [{ fields: undefined }, 'option "fields" is required'],
  [{ item: 'li' }, 'unknown option "item" (did you mean "items"?)'],
  [{ items: 'li' }, 'without "detail" it needs "id"'],
  [{ id: 'slug' }, 'the name of a field (title)'],
  [{ sitemap: 'http://127.0.0.1/s.xml' }, 'it cannot go with "url"'],
  [{ fields: { a: 'h2[' } }, 'option "fields.a" is wrong: "h2[" is not a valid selector'],
  [{ fields: { a: 'li:nth-child(x)' } }, 'is not a valid selector'],
  [{ fields: { a: 'li >' } }, 'it ends too soon'],
  [{ fields: { a: ['a', 'b'] } }, 'expected one selector'],
  [{ fields: { a: 5 } }, 'option "fields.a" is wrong: expected a selector'],
  [{ fields: { a: { select: 'p', year: 'next' } } }, `option "fields.a.year" is wrong: it needs as: 'date'`],
  [
    { detail: { url: 'a', fields: { a: { fields: { b: { selector: 'p' } } } } } },
    'unknown option "detail.fields.a.fields.b.selector"',
  ],
  [{ detail: { fields: {} } }, 'option "detail.url" is required'],
  [{ content: 'a@href' }, 'not an attribute'],
  [{ locale: 'french' }, 'expected a language tag'],
  [{ timeZone: 'Paris' }, 'expected a time zone'],
  [{ origins: ['http://127.0.0.1/path'] }, 'expected an origin'],
  [{ entryUrl: 'http://127.0.0.1/a' }, 'with {id}'],
])('refuses the options %j', (options, message) => {
  expect(() => htmlLoader({ url: 'http://127.0.0.1/', fields: { title: 'h2' }, ...options })).toThrow(message);
});
