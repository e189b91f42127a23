import { expect, test } from 'vitest';
import { atom, itemsIn, rss } from './feeds.ts';

// The habits of well-known publishers, with made-up content.

const PHOTO = '<description><![CDATA[<img src="https://sea.test/photo.jpg">]]></description>';
const sized = (width) => `<media:content width="${width}" url="https://sea.test/${width}.jpg"/>`;

test.each([
  [
    "WordPress.com's avatar",
    `${PHOTO}<media:content url="https://1.gravatar.com/avatar/a?s=96" medium="image"/>`,
    'photo',
  ],
  ["Blogger's thumbnail", `${PHOTO}<media:thumbnail url="https://sea.test/s72.jpg" width="72" height="72"/>`, 'photo'],
  ["GitHub's avatar", '<media:thumbnail url="https://sea.test/u/1" width="30" height="30"/>', undefined],
  ["a newspaper's smaller sizes", sized(140) + sized(700) + sized(460), '700'],
])('`image` is not %s', async (_, item, name) => {
  const [{ image }] = await itemsIn(rss([`<guid>a</guid>${item}`]));
  expect(image).toBe(name && `https://sea.test/${name}.jpg`);
});

test("a post on Mastodon keeps all its pictures, and YouTube's player is no file", async () => {
  const picture = (name) =>
    `<media:content url="https://sea.test/${name}" type="image/png" fileSize="9" medium="image"/>`;
  const [post] = await itemsIn(rss([`<guid>a</guid>${picture(1)}${picture(2)}`]));
  expect(post.enclosures.map(({ url }) => url)).toEqual(['https://sea.test/1', 'https://sea.test/2']);
  const player = '<media:content url="https://sea.test/v/a" type="application/x-shockwave-flash"/>';
  const [video] = await itemsIn(atom([`<id>a</id><media:group>${player}</media:group>`]));
  expect(video.enclosures).toEqual([]);
});

test.each([
  ['Why x<y matters', 'Why x<y matters'],
  ['The <dialog> element &#38; you', 'The <dialog> element & you'],
  ['When a<b and c=d', 'When a<b and c=d'],
  ['One<br>two', 'One two'],
  ['<img src=a.png>One', 'One'],
])('the description %j loses no words', async (description, summary) => {
  expect(await itemsIn(rss([`<description><![CDATA[${description}]]></description>`]))).toMatchObject([{ summary }]);
});

test("Atom's summary counts in RSS", async () => {
  expect(await itemsIn(rss(['<guid>a</guid><atom:summary>Ebb</atom:summary>']))).toMatchObject([{ summary: 'Ebb' }]);
});

test('an episode that links to the home page keeps its id when the next one comes', async () => {
  const home = '<link>https://sea.test/</link>';
  const episode = (title) => `<title>${title}</title>${home}<enclosure url="https://sea.test/${title}.mp3"/>`;
  const [first] = await itemsIn(rss([episode('one')], home));
  expect(await itemsIn(rss([episode('two'), episode('one')], home))).toMatchObject([
    { title: 'two' },
    { id: first.id },
  ]);
});

test("one post is one entry, whatever Medium's feeds add to its link", async () => {
  const post = (source) => `<guid>urn:a</guid><title>A</title><link>https://sea.test/a?source=${source}</link>`;
  expect(await itemsIn(rss([post('author'), post('publication')]))).toMatchObject([{ id: 'urn:a' }]);
});

test('notices that differ only in their text all stay', async () => {
  const notice = (text) => `<title>Status</title><description>${text}</description>`;
  expect(await itemsIn(rss([notice('Down'), notice('Up'), notice('Up')]))).toMatchObject([
    { html: 'Down' },
    { html: 'Up' },
  ]);
});
