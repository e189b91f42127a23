import { contentfulFieldsSchema, contentfulFileSchema, contentfulImageSchema, contentfulLoader } from '@loadstar/json';
import { liveContentfulLoader } from '@loadstar/json/live';
import { z } from 'astro/zod';
import { expect, test } from 'vitest';
import { asset, entry, link, node } from '../../../tests/servers/contentful-api.ts';
import { serveContentful } from '../../../tests/support/contentful.ts';
import { failureOf, loadOnce } from '../../../tests/support/host.ts';

const loaderOf = async (resources, more = {}) =>
  contentfulLoader({ ...(await serveContentful(resources)).options, ...more });
const load = async (resources, more?) => loadOnce(await loaderOf(resources, more));
const fail = async (resources, more?) => failureOf(await loaderOf(resources, more));

const pdf = { url: '//files.example.com/a.pdf', fileName: 'a.pdf', contentType: 'application/pdf', details: {} };

test('data is the fields and sys, also for a draft without fields', async () => {
  const tagged = { ...entry('a', { title: 'A' }), metadata: { tags: [link('news', 'Tag')] } };
  const host = await load([tagged, entry('empty')]);
  expect(host.data('a')).toEqual({
    title: 'A',
    sys: {
      id: 'a',
      contentType: 'post',
      createdAt: new Date('2024-01-02T03:04:05Z'),
      updatedAt: new Date('2024-06-07T08:09:10Z'),
      locale: 'en-US',
      tags: ['news'],
    },
  });
  expect(Object.keys(host.data('empty'))).toEqual(['sys']);
});

test.each(['2024-01-02 03:04:05Z', '2024-01-02T04:04:05.000+0100'])('reads the timestamp %s', async (text) => {
  expect((await load([entry('a', {}, 'post', text)])).data('a').sys.createdAt).toEqual(
    new Date('2024-01-02T03:04:05Z'),
  );
});

test('links resolve to `depth`, and stay references past it or in a cycle', async () => {
  const resources = [
    entry('a', { to: link('b'), self: link('a'), twice: [link('b'), link('b')] }),
    entry('b', { name: 'B', to: link('c'), back: link('a') }, 'other'),
    entry('c', { name: 'C', to: link('d') }, 'other'),
    entry('d', { name: 'D' }, 'other'),
  ];
  const data = (await load(resources)).data('a');
  expect(data.to).toMatchObject({ name: 'B', sys: { id: 'b', contentType: 'other' }, to: { name: 'C' } });
  expect([data.self, data.to.back, data.to.to.to]).toEqual([link('a'), link('a'), link('d')]);
  expect(data.twice.map(({ name }) => name)).toEqual(['B', 'B']);
  expect((await load(resources, { depth: 3 })).data('a').to.to.to.name).toBe('D');
  expect((await load(resources, { depth: 0 })).data('a').to).toEqual(link('b'));
});

test('an unpublished target is dropped with a warning, and a JSON field is left alone', async () => {
  const json = { example: link('none') };
  const host = await load([
    entry('a', { author: link('gone'), photos: [link('new', 'Asset'), link('a', 'Asset')], json }),
    asset('a'),
    asset('new', { url: undefined }),
  ]);
  expect(host.data('a')).toEqual({ photos: [expect.objectContaining({ alt: 'a' })], json, sys: expect.anything() });
  expect(host.warnings).toEqual([
    'posts: The field "author" of the entry "a" links to the entry "gone", which is unpublished or deleted. The link is left out.',
    'posts: The field "photos" of the entry "a" links to the asset "new", which has no file. The link is left out.',
  ]);
});

test('links that multiply are refused quickly', async () => {
  const ids = [...'abcdefghijkl'];
  const error = await fail(
    ids.map((id) => entry(id, { all: ids.map((other) => link(other)) })),
    { depth: 10 },
  );
  expect(error).toMatchObject({ code: 'LIMIT_EXCEEDED', hint: 'Lower `depth`.' });
});

test('images, files and linked entries pass the exported schemas', async () => {
  const schema = z.object({
    cover: contentfulImageSchema,
    paper: contentfulFileSchema,
    by: contentfulFieldsSchema.extend({ name: z.string() }),
  });
  const host = await load(
    [
      entry('a', { cover: link('sea', 'Asset'), paper: link('paper', 'Asset'), by: link('ada') }),
      entry('ada', { name: 'Ada' }, 'person'),
      asset('sea', {}, { description: 'The sea' }),
      asset('paper', pdf),
    ],
    { schema },
  );
  const { cover, paper, by, sys } = host.data('a');
  expect([cover, paper, by.name, sys.id]).toEqual([
    { src: 'https://images.example.com/sea.jpg', width: 640, height: 480, alt: 'The sea', format: 'jpg' },
    { src: `https:${pdf.url}`, title: 'paper', description: '', fileName: 'a.pdf', contentType: 'application/pdf' },
    'Ada',
    'a',
  ]);
});

test('an asset whose address is not on the web is an error', async () => {
  const error = await fail([entry('a', { cover: link('x', 'Asset') }), asset('x', { url: '/logo.png' })]);
  expect(error.message).toMatch(/The asset "x" in .* has a wrong file.url \(expected a web address\)/);
});

test('the id is a field or a function, and one report names each bad entry', async () => {
  const resources = [entry('a', { slug: 'x', body: 5 }), entry('b', {}), entry('c', { slug: 'y', body: '# Y' })];
  const { message } = await fail([...resources, entry('d', { slug: 'y' })], { id: 'slug', content: 'body' });
  expect(message).toMatch(/entry a.*body +is 5, not Markdown or rich text/s);
  expect(message).toMatch(/entry b.*slug +is required, as the id of the entry/s);
  expect(message).toMatch(/entry d.*is already the id of Contentful entry c/s);

  const host = await load(resources, { id: 'slug', content: 'body', onInvalid: 'skip' });
  expect([host.ids(), host.html('y'), host.warnings.length]).toEqual([['y'], '<h1 id="y">Y</h1>', 2]);
  expect((await load(resources, { id: ({ sys }) => `${sys.locale}/${sys.id}` })).ids()[0]).toBe('en-US/a');
});

test('fails for a content field that the type lacks, but not for one that no entry has filled in', async () => {
  const resources = [entry('a', { title: 'A', body: undefined })];
  expect(await fail(resources, { content: 'text' })).toMatchObject({
    message: 'No entry of "post" has a field "text"',
    hint: 'Set `content` to one of ["title","body"], or leave it out.',
  });
  const host = await load(resources, { content: 'body' });
  expect([host.ids(), host.warnings]).toEqual([['a'], []]);
});

const target = (id, type?) => ({ target: link(id, type) });
const withRichText = (...content) => [
  entry('a', { body: node('document', content) }),
  entry('ada', { name: 'Ada' }, 'person'),
  asset('sea', {}, { description: 'A "wide" sea' }),
  asset('paper', pdf),
];

test('rich text renders with its assets, sanitised, the same at build time and live', async () => {
  const { options } = await serveContentful(
    withRichText(
      node('heading-2', ['1 < 2']),
      node('embedded-asset-block', [], target('sea', 'Asset')),
      node('embedded-asset-block', [], target('paper', 'Asset')),
      node('embedded-asset-block', [], target('gone', 'Asset')),
      node('paragraph', [
        node('asset-hyperlink', ['Get'], target('paper', 'Asset')),
        node('entry-hyperlink', [' lost '], target('gone')),
        node('hyperlink', ['run'], { uri: 'javascript:alert(1)' }),
      ]),
    ),
  );
  const html = [
    '<h2 id="1--2">1 &#x3C; 2</h2>',
    '<img src="https://images.example.com/sea.jpg" alt="A &#x22;wide&#x22; sea" width="640" height="480" loading="lazy">',
    '<p><a href="https://files.example.com/a.pdf">paper</a></p>',
    '<p><a href="https://files.example.com/a.pdf">Get</a> lost <a>run</a></p>',
  ].join('');
  const host = await loadOnce(contentfulLoader({ ...options, content: 'body' }));
  expect([host.html('a'), host.warnings.length]).toEqual([html, 2]);
  const { entries } = await liveContentfulLoader({ ...options, content: 'body' }).loadCollection({});
  expect(entries[0].rendered.html).toBe(html);
});

test('an asset in rich text that `depth` does not reach makes the entry invalid', async () => {
  const resources = withRichText(node('embedded-asset-block', [], target('sea', 'Asset')));
  expect((await fail(resources, { content: 'body', depth: 0 })).message).toContain('would be lost. Raise `depth`');
});

test('entries in rich text go to `renderNode`, and make the entry invalid without it', async () => {
  const resources = withRichText(node('paragraph', [node('entry-hyperlink', ['her'], target('ada'))]));
  expect((await fail(resources, { content: 'body' })).message).toMatch(
    /entry a.*body +has a node of the type entry-hyperlink.*Set `richText.renderNode\['entry-hyperlink'\]`/s,
  );

  const using = (render) => ({ content: 'body', richText: { renderNode: { 'entry-hyperlink': render } } });
  const own = await load(
    resources,
    using((one, next) => `<a href="/${one.data.target.name}">${next(one.content)}</a>`),
  );
  expect([own.html('a'), own.warnings]).toEqual(['<p><a href="/Ada">her</a></p>', []]);
  const error = await fail(
    resources,
    using((one) => one.data.target.fields.name),
  );
  expect(error.message).toMatch(/entry a.*body +failed: Cannot read/s);
});
