import { describe, expect, test } from 'vitest';
import { atom, feedSite, itemsIn, jsonFeed, rss } from './feeds.ts';

const BODY = '<p>High <a href="../tables">water</a> <img src="a.png" onerror="x()"></p><script>x()</script>';
const SAME_POST = {
  RSS: rss(
    [
      `<guid>post-1</guid><title>Spring &amp; neap</title><link>https://sea.test/2027/spring/</link>
      <pubDate>Mon, 01 Mar 2027 10:00:00 +0100</pubDate><atom:updated>2027-03-02T00:00:00Z</atom:updated>
      <dc:creator>Harbour office</dc:creator><category>moon</category><category>moon</category>
      <description>Twice a &lt;b&gt;month&lt;/b&gt;</description><content:encoded><![CDATA[${BODY}]]></content:encoded>`,
    ],
    '<link>https://sea.test/</link>',
  ),
  Atom: atom(
    [
      `<id>post-1</id><title type="html">Spring &amp;amp; &lt;i&gt;neap&lt;/i&gt;</title>
      <link rel="replies" href="https://sea.test/c"/><link href="https://sea.test/2027/spring/"/>
      <published>2027-03-01T10:00:00+01:00</published><updated>2027-03-02T00:00:00Z</updated><category term="moon"/>
      <summary>Twice a month</summary><content type="html">${BODY.replaceAll('<', '&lt;')}</content>`,
    ],
    '<link rel="self" href="/feed"/><link href="https://sea.test/"/><author><name>Harbour office</name></author>',
  ),
  RDF: `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://purl.org/rss/1.0/"
      xmlns:d="http://purl.org/dc/elements/1.1/" xmlns:t="http://purl.org/dc/terms/" xmlns:c="http://purl.org/rss/1.0/modules/content/">
    <channel><title>Tides</title><link>https://sea.test/</link></channel>
    <item rdf:about="post-1"><title>Spring &amp; neap</title><link>https://sea.test/2027/spring/</link>
      <d:date>2027-03-01T10:00+01:00</d:date><t:modified>2027-03-02</t:modified><d:creator>Harbour office</d:creator>
      <d:subject>moon</d:subject><description>Twice a month</description><c:encoded><![CDATA[${BODY}]]></c:encoded></item></rdf:RDF>`,
  'JSON Feed': jsonFeed(
    [
      {
        id: 'post-1',
        title: 'Spring & neap',
        url: 'https://sea.test/2027/spring/',
        date_published: '2027-03-01T09:00:00Z',
        date_modified: '2027-03-02T00:00:00Z',
        tags: ['moon'],
        summary: 'Twice a month',
        content_html: BODY,
      },
    ],
    { home_page_url: 'https://sea.test/', authors: [{ name: 'Harbour office' }] },
  ),
};

test.each(Object.entries(SAME_POST))('%s gives the same entry as the other formats', async (_, feed) => {
  expect(await itemsIn(feed)).toStrictEqual([
    {
      id: 'post-1',
      title: 'Spring & neap',
      url: 'https://sea.test/2027/spring/',
      date: new Date('2027-03-01T09:00:00Z'),
      updated: new Date('2027-03-02T00:00:00Z'),
      authors: [{ name: 'Harbour office' }],
      tags: ['moon'],
      summary: 'Twice a month',
      image: 'https://sea.test/2027/spring/a.png',
      enclosures: [],
      feed: { title: 'Tides', url: 'https://sea.test/' },
      sourceIndex: 0,
      html: '<p>High <a href="https://sea.test/2027/tables">water</a> <img src="https://sea.test/2027/spring/a.png"></p>',
    },
  ]);
});

test('an episode has its audio, duration, season and number', async () => {
  const episode = `<title>One</title><enclosure url="https://cdn.test/1.mp3" length="0" type="audio/mpeg"/>
    <media:content url="https://cdn.test/1.mp3" type="audio/mpeg"/><itunes:image href="https://cdn.test/1.jpg"/>
    <itunes:duration>1:02:03</itunes:duration><itunes:season>2</itunes:season><itunes:episode>7</itunes:episode>`;
  const [item] = await itemsIn(rss([episode], '<itunes:author>Radio</itunes:author>'));
  expect(item).toMatchObject({
    duration: 3723,
    season: 2,
    episode: 7,
    image: 'https://cdn.test/1.jpg',
    authors: [{ name: 'Radio' }],
  });
  expect(item.enclosures).toStrictEqual([{ url: 'https://cdn.test/1.mp3', type: 'audio/mpeg' }]);
});

test("a video's description and thumbnail come from its media group", async () => {
  const entry = `<id>v</id><media:group><media:thumbnail url="https://cdn.test/v.jpg"/>
    <media:description>1 &lt; 2\nand so\n\non</media:description></media:group>`;
  expect(await itemsIn(atom([entry]))).toMatchObject([
    { image: 'https://cdn.test/v.jpg', summary: '1 < 2 and so on', html: '<p>1 &#x3C; 2<br>and so</p>\n<p>on</p>' },
  ]);
});

test('titles are plain text, however they were escaped', async () => {
  const titles = {
    'Using &lt;dialog&gt;': 'Using <dialog>',
    '<![CDATA[It&#8217;s <T> now]]>': 'It’s <T> now',
    'Q&amp;amp;A': 'Q&A',
    'AT&T&nbsp;x': 'AT&T\u00a0x',
    '&lt;em&gt;New&lt;/em&gt;\n  tide': 'New tide',
    '007': '007',
    'Put &lt;script&gt;x&lt;/script&gt; last': 'Put <script>x</script> last',
    '&lt;code&gt;Vec&lt;T&gt;&lt;/code&gt; grows': 'Vec<T> grows',
    'Ebb&lt;br/&gt;flow': 'Ebb flow',
    'Low\u0008tide': 'Low tide',
  };
  const items = await itemsIn(rss(Object.keys(titles).map((title) => `<title>${title}</title>`)));
  expect(items.map(({ title }) => title)).toEqual(Object.values(titles));
});

test('a long description is the content, and its start the summary', async () => {
  const pixel = '<img src="https://t.test/p.gif" width="1" height="1">';
  const [item] = await itemsIn(rss([`<description><![CDATA[${pixel}<p>${'wave '.repeat(2000)}</p>]]></description>`]));
  expect(item.summary).toBe(`${'wave '.repeat(59)}wave…`);
  expect(item.html).toContain('wave '.repeat(2000));
  expect(item).not.toHaveProperty('image');
});

test('a description with no tags keeps its paragraphs', async () => {
  const [item] = await itemsIn(rss(['<description>Ebb &amp;amp; flow\r\n\r\n00:00 Start\r\n05:00 End</description>']));
  expect(item.html).toBe('<p>Ebb &#x26; flow</p>\n<p>00:00 Start<br>05:00 End</p>');
  expect(item.summary).toBe('Ebb & flow 00:00 Start 05:00 End');
});

test('text stays text, and XHTML keeps what follows an empty element', async () => {
  const xhtml = '<div xmlns="http://www.w3.org/1999/xhtml"><a id="n"/>a &lt; b<br/><script src="x.js"/>end</div>';
  const items = await itemsIn(
    atom(['<id>1</id><content>&lt;b&gt;x</content>', `<id>2</id><content type="xhtml">${xhtml}</content>`]),
  );
  expect(items.map(({ html }) => html)).toEqual(['<p>&#x3C;b>x</p>', '<a id="n"></a>a &#x3C; b<br>end']);
});

test('addresses follow xml:base, and a footnote stays within the content', async () => {
  const html = '<a href="#n">1</a><a href="#comments">c</a><a href="x">x</a><p id="n">n</p>'.replaceAll('<', '&lt;');
  const entry = `<entry xml:base="2027/"><id>1</id><link href="a/b"/><content type="html" xml:base="c/">${html}</content></entry>`;
  const [item] = await itemsIn(atom([], entry, 'xml:base="https://sea.test/blog/"'));
  expect(item.url).toBe('https://sea.test/blog/2027/a/b');
  expect([...item.html.matchAll(/href="(.*?)"/g)].map(([, href]) => href)).toEqual([
    '#n',
    'https://sea.test/blog/2027/c/#comments',
    'https://sea.test/blog/2027/c/x',
  ]);
});

test('no field holds an address that would run a script', async () => {
  const url = ' JavaScript:x()';
  const item = {
    id: 1,
    url,
    image: url,
    authors: [{ name: 'A', url }],
    attachments: [{ url }],
    content_html: `<a href="${url}">a</a>`,
  };
  const items = await itemsIn(jsonFeed([item], { home_page_url: url, icon: 'data:text/html,x' }));
  expect(items).toHaveLength(1);
  expect(JSON.stringify(items)).not.toMatch(/javascript|data:/i);
});

describe('dates', () => {
  const dated = (dates: string[], head = '') =>
    rss(
      dates.map((date, index) => `<guid>${index}</guid><pubDate>${date}</pubDate>`),
      head,
    );

  test.each([
    ['Tue, 02 Mar 2027 10:00:00 GMT', '10:00'],
    ['Fri, 2 Mar 2027 10:00 -0000', '10:00'],
    ['Tue, 02 Mar 27 10:00:00 UT', '10:00'],
    ['Tue, 02 Mar 2027 10:00:00 CST', '16:00'],
    ['Tue, 02 Mar 2027 10:00:00 PDT', '17:00'],
    ['Tue, 02 Mar 2027 10:00 -1100', '21:00'],
    ['Tuesday, 02-Mar-27 10:00:00 Z', '10:00'],
    ['Tue, 02 Mar 2027 10:00:00 +0100 (CET)', '09:00'],
    ['Tue Mar 02 2027 10:00:00 GMT+0100 (Central European Standard Time)', '09:00'],
    ['Tue Mar 2 10:00:00 UTC 2027', '10:00'],
    ['March 2, 2027 10:00 pm', '22:00'],
    ['2027-03-02 10:00:00', '10:00'],
    ['2027-03-02 10:00:00 +0100', '09:00'],
    ['2027-03-02 10:00:00 +0000 UTC', '10:00'],
    ['2027-03-02t10:00:00.0000000+05:30', '04:30'],
    ['1803981600', '10:00'],
  ])('%s is %s UTC', async (written, time) => {
    expect((await itemsIn(dated([written])))[0].date).toEqual(new Date(`2027-03-02T${time}Z`));
  });

  test("months may be in the feed's language", async () => {
    const items = await itemsIn(
      dated(['mar., 05 janv. 2027 10:00:00 +0100', 'Mon, 04 Jan 2027 10:00:00 GMT'], '<language>fr-FR</language>'),
    );
    expect(items.map(({ date }) => date.toISOString())).toEqual([
      '2027-01-05T09:00:00.000Z',
      '2027-01-04T10:00:00.000Z',
    ]);
  });

  test.each([
    ['CST', 'zh-CN', '02:00'],
    ['CST', 'zh', '02:00'],
    ['CST', 'en-us', '16:00'],
    ['IST', 'en_IN', '04:30'],
    ['BST', 'en', '09:00'],
    ['AEST', 'en', '00:00'],
  ])('10:00 %s in a feed in %s is %s UTC', async (zone, language, time) => {
    const [item] = await itemsIn(dated([`Tue, 02 Mar 2027 10:00:00 ${zone}`], `<language>${language}</language>`));
    expect(item.date).toEqual(new Date(`2027-03-02T${time}Z`));
  });

  test.each([
    'Mon, 01 Jan 0001 00:00:00 +0000',
    'Wed, 30 Nov -0001 00:00:00 +0000',
    '0001-01-01T00:00:00Z',
    'Thu, 01 Jan 1970 00:00:00 GMT',
    'Invalid Date',
  ])('%s says that there is none', async (written) => {
    expect((await itemsIn(dated([written])))[0]).not.toHaveProperty('date');
  });

  test.each(['31 Feb 2027 10:00 GMT', '03/04/2027', 'yesterday', 'mar., 05 janv. 2027', '2 Mar 2027 10:00 IST'])(
    '%s makes its item invalid',
    async (written) => {
      const site = await feedSite({ '/feed': dated([written], '<language>en</language>') });
      expect(await site.failure()).toMatch(
        /^INVALID_ENTRY .*item 1 .*date is ".*", which cannot be read.*fallbackDate/,
      );
    },
  );

  test('`fallbackDate` reads those, or leaves them out', async () => {
    const site = await feedSite({ '/feed': dated(['03/04/2027', 'yesterday', '2027-01-01']) });
    const host = await site.load({ fallbackDate: (text) => (text.includes('/') ? new Date('2027-04-03') : undefined) });
    expect(host.ids().map((id) => host.data(id).date)).toEqual([
      new Date('2027-04-03'),
      undefined,
      new Date('2027-01-01'),
    ]);
    expect(await site.failure({ fallbackDate: () => new Date(Number.NaN) })).toMatch(/^INVALID_ENTRY 2 of 3/);
  });
});
