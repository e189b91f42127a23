const times = (count: number, write: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => write(index)).join('');

const titled = { fields: { title: 'h1' } };
const counted = { items: 'div', id: 'id' };
const linked = { items: 'li', id: 'link', fields: { link: 'a@href' } };
const mapped = { url: undefined, sitemap: 'http://127.0.0.1/map', allowEmpty: true, ...titled };
const nested = (n: number, inner: string) => times(400, (index) => `<div id=${index}>`) + inner.repeat(n);
const flat = (n: number) => times(n, (index) => `<div id=${index}></div>`);
const jsonLd = (json: string) => `<script type="application/ld+json">${json}</script>`;
const longBase = (n: number) => `<base href="/${'a'.repeat(10 * n)}/">`;
const one = (select: string, more = {}) => ({ fields: { value: { select, optional: true, ...more } } });
const each = (value) => ({ ...counted, fields: { id: '@id', value } });

/**
 * Sites that are small, and could be costly to scrape. Each is a function of its size, and gives the loader's options
 * and the pages by their paths. `*` stands for all others.
 */
export const scraperShapes = {
  'slashes in an id': (n) => [linked, { '/': `<li><a href="/a${'/'.repeat(20 * n)}b">` }],
  'one next link, many times': (n) => [
    { ...linked, next: '[rel=next]' },
    { '/': `<li><a href=a></a>${'<a rel=next href=2></a>'.repeat(n)}`, '/2': '<li><a href=b>' },
  ],
  'next links to the same items': (n) => [
    { ...linked, next: '[rel=next]' },
    { '*': `<li><a href=a></a>${times(n, (index) => `<a rel=next href="/p${index}"></a>`)}` },
  ],
  'next links on each of two pages': (n) => {
    const links = (page) => times(n, (index) => `<a rel=next href="/${page}?${index}"></a>`);
    return [
      { ...linked, next: '[rel=next]' },
      { '/': `<li><a href=a></a>${links(1)}`, '*': `<li><a href=b></a>${links(2)}` },
    ];
  },
  'tags that each block opens again': (n) => [
    titled,
    { '/': `<p>${times(500, (index) => `<i id=${index}>`)}${'<p>x'.repeat(n)}` },
  ],
  'the text of nested items': (n) => [each({}), { '/': nested(n, 'Some more words. ') }],
  'the HTML of nested items': (n) => [each({ as: 'html' }), { '/': nested(n, '<b>Words</b>') }],
  'the content of nested items': (n) => [{ ...each('@id'), content: '*' }, { '/': nested(n, '<b>Words</b>') }],
  'a search in nested items': (n) => [each({ select: 'h1 b', optional: true }), { '/': nested(n, '<b></b>') }],
  'later siblings of each item': (n) => [each({ select: '~ p', optional: true }), { '/': flat(n) }],
  'earlier siblings of each element': (n) => [one('h1 ~ div'), { '/': flat(n) }],
  'a look ahead from each element': (n) => [one('div:has(~ p)'), { '/': flat(n) }],
  'a look at the next element': (n) => [one('div:has(+ p)'), { '/': flat(n) }],
  'many kinds of sibling': (n) => [one(':nth-of-type(2)'), { '/': times(n, (index) => `<x${index}></x${index}>`) }],
  'a search for text': (n) => [one('div:contains(none)'), { '/': nested(n, '<b>Some words</b>') }],
  'a long class above many elements': (n) => [
    one('[class*=ab] b'),
    { '/': `<p class=${'a'.repeat(10 * n)}>${'<b></b>'.repeat(n)}` },
  ],
  'a long base': (n) => [one('a@href', { all: true }), { '/': longBase(n) + '<a href=x></a>'.repeat(n) }],
  'a long base for Open Graph': (n) => [
    { fields: { image: (_, page) => page.openGraph.image } },
    { '/': longBase(n) + '<meta property=og:image content=x>'.repeat(n) },
  ],
  'JSON-LD for each item': (n) => [
    each((_, page) => page.jsonLd()),
    { '/': jsonLd(`{"${'a'.repeat(10 * n)}":1}`) + flat(n) },
  ],
  'a search in JSON-LD for each item': (n) => [
    each((_, page) => page.jsonLd('B').length),
    { '/': jsonLd('{"@type":"A"}').repeat(n) + flat(n) },
  ],
  'one detail page for each item': (n) => [
    { ...each('@id'), detail: { url: () => '/a', content: 'p' } },
    { '/': flat(n), '/a': `<p>${'Some words. '.repeat(n)}` },
  ],
  'one detail page for one item, many times': (n) => [
    { items: 'div', detail: { url: () => '/a', content: 'p' } },
    { '/': flat(n), '/a': `<p>${'Some words. '.repeat(n)}` },
  ],
  'dots after a time': (n) => [one('p', { as: 'date' }), { '/': `<p>3 July 2026 19:30 x${'. '.repeat(5 * n)}x` }],
  'spaces in a sitemap': (n) => [mapped, { '/map': `http://127.0.0.1/#${' '.repeat(20 * n)}a`, '/': '<h1>A' }],
  'a long name in a sitemap': (n) => [mapped, { '/map': `<${'a'.repeat(20 * n)}:urlset/>` }],
  'many roots in a sitemap': (n) => [mapped, { '/map': `<urlset></urlset>${'<a/>'.repeat(5 * n)}` }],
  'a deep sitemap': (n) => [mapped, { '/map': `<urlset>${'<a>'.repeat(5 * n)}${'</b>'.repeat(5 * n)}` }],
  'spaces in robots.txt': (n) => [titled, { '/robots.txt': `Allow:${' '.repeat(20 * n)}a`, '/': '<h1>A' }],
  'many crawlers with many rules': (n) => [
    titled,
    {
      '/robots.txt': times(n, (index) => `User-agent: a${index}\nUser-agent: *\n`) + 'Allow: /a\n'.repeat(n),
      '/': '<h1>A',
    },
  ],
  'wildcards against a long link': (n) => [
    { items: 'a', detail: { url: '@href', ...titled } },
    { '/robots.txt': `User-agent: *\nAllow: /${'*a'.repeat(5 * n)}`, '*': `<h1><a href="/${'a'.repeat(10 * n)}">` },
  ],
};

/** The options of a loader that reads a shape from memory. */
export function optionsForShape(name: string, size: number) {
  const [options, pages] = scraperShapes[name](size);
  const fetch = async (url) => {
    const { pathname } = new URL(url);
    const body = pages[pathname] ?? (pathname === '/robots.txt' ? '' : pages['*']);
    return new Response(body, { headers: { 'content-type': 'text/html' } });
  };
  return { url: 'http://127.0.0.1/', fetch, ...options };
}
