import { expect, test } from 'vitest';
import { atom, failureOf, feedSite, itemsIn, jsonFeed, rss } from './feeds.ts';

const titled = (title) => rss([`<guid>a</guid><title>${title}</title>`]);
const doctype = (subset) => `<?xml version="1.0"?>\n<!-- by hand --><!DOCTYPE rss [\n${subset}\n]>\n`;
const titleIn = async (feed) => (await itemsIn(feed))[0].title;

test('an entity that stands for text is expanded, but not in CDATA', async () => {
  const subset = `<!ENTITY sea "North &amp; Baltic > all"><!ENTITY % unused SYSTEM "a.ent">%unused;<!ENTITY file SYSTEM "a.txt">`;
  expect(await titleIn(doctype(subset) + titled('&sea; <![CDATA[&sea;]]>'))).toBe('North & Baltic > all &sea;');
});

test.each([
  ['<!ENTITY x SYSTEM "secret.txt">', '&x;', /^PARSE_ERROR .*uses the entity &x;, which stands for a file/],
  ['<!ENTITY a "ha"><!ENTITY x "&a;&a;">', '&x;', /^PARSE_ERROR .*uses the entity &x;/],
  ['<!ENTITY x "&x;">', '&x;', /^PARSE_ERROR .*uses the entity &x;/],
  [`<!ENTITY x "${'a'.repeat(2000)}">`, '&x;'.repeat(2000), /^LIMIT_EXCEEDED .*more than 1 MiB of text in entities/],
])('other entities are refused (%#)', async (subset, title, expected) => {
  expect(await failureOf(doctype(subset) + titled(title))).toMatch(expected);
});

const declared = (encoding, title) => `<?xml version="1.0" encoding="${encoding}"?>${titled(title)}`;
test.each([
  ['a declaration', Buffer.from(declared('ISO-8859-1', 'Marée \x80'), 'latin1'), 'text/xml', 'Marée €'],
  [
    'a declaration, in Cyrillic',
    Buffer.from(declared('windows-1251', '\xcc\xee\xf0\xe5'), 'latin1'),
    'text/html',
    'Море',
  ],
  ['the header', Buffer.from(titled('Marée'), 'latin1'), 'text/xml; charset=iso-8859-1', 'Marée'],
  ['a byte-order mark', Buffer.from(`\ufeff${declared('UTF-16', 'Marée')}`, 'utf16le'), 'text/xml', 'Marée'],
  [
    'no <meta> in a post',
    Buffer.from(
      declared('UTF-8', 'Marée</title><description><![CDATA[<p><meta charset="gbk">]]></description><title>'),
    ),
    'application/rss+xml',
    'Marée',
  ],
])('the encoding comes from %s', async (_, body, type, title) => {
  expect(await titleIn({ body, headers: { 'content-type': type } })).toBe(title);
});

test('a feed that stops halfway is not published short', async () => {
  const feed = rss(['<title>a</title>', '<title>b</title>']);
  expect(await failureOf(feed.slice(0, feed.lastIndexOf('<item>')))).toMatch(/^UNAVAILABLE .*ends before its <\/rss>/);
});

test.each([
  '<title>a</title><br>',
  '<title>a</title><item>',
  '<title>a<title>',
  '<description><![CDATA[a</description>',
])('items that %s would hide are not lost in silence', async (first) => {
  expect(await failureOf(rss([first, '<title>b</title>', '<title>c</title>']))).toMatch(/^PARSE_ERROR /);
});

test('empty items, text after the feed, and posts about feeds do no harm', async () => {
  const about = '<id>a</id><content type="html"><![CDATA[ <rss version="2.0"><item><entry> ]]></content>';
  expect(
    await itemsIn(`\n ${atom([about, '', '<title/>'], '<entry/>')}<!-- cached --><script>x</script>`),
  ).toMatchObject([{ id: 'a' }]);
  expect(await itemsIn(rss([]))).toEqual([]);
});

test("RDF's table of contents hides no item", async () => {
  const feed = `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://purl.org/rss/1.0/">
    <channel><title>T</title><items><rdf:Seq><rdf:li rdf:resource="b"/></rdf:Seq></items></channel>
    <item rdf:about="a"><title>A</title></item><item rdf:about="b"><title>B</title></item></rdf:RDF>`;
  expect(await itemsIn(feed)).toMatchObject([{ id: 'a' }, { id: 'b' }]);
});

test.each([
  rss(['<guid>a</guid><length>4000000000</length>']),
  jsonFeed([{ id: 'a', authors: { length: 4e9 }, tags: { length: 4e9 } }]),
])('a `length` makes no list (%#)', async (feed) => {
  expect(await itemsIn(feed)).toMatchObject([{ id: 'a' }]);
});

test('what each item repeats of its feed is bounded', async () => {
  const feed = rss(Array(1000).fill('<guid>a</guid>'), `<description>${'a'.repeat(100_000)}</description>`);
  expect(await failureOf(feed)).toMatch(/^LIMIT_EXCEEDED .*would grow to more than 50 times its size/);
});

test('markup that is nested too deep makes one item invalid', async () => {
  const site = await feedSite({
    '/feed': rss([`<guid>a</guid><description><![CDATA[${'<b>'.repeat(2000)}]]></description>`, '<guid>b</guid>']),
  });
  expect(await site.failure()).toMatch(/item 1 .*nested more than 1024 deep/);
  expect((await site.load({ onInvalid: 'skip' })).ids()).toEqual(['b']);
});
