import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { documentsLoader } from '@loadstar/documents';
import { liveDocumentsLoader } from '@loadstar/documents/live';
import { org } from '@loadstar/org';
import { z } from 'astro/zod';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createHost, failureOf, loadOnce } from '../../../tests/support/host.ts';
import { png } from '../../../tests/support/images.ts';

const hrefs = (html) => [...html.matchAll(/href="([^"]*)"/g)].map(([, href]) => href);
const loader = (options = {}) => documentsLoader({ base: 'docs', route: '/blog/[id]/', ...options });

test.each([
  [{}, '/blog/[id]/', '/blog/caf%C3%A9-1/'],
  [{ base: '/site/', trailingSlash: 'never' }, '/blog/[...id]/', '/site/blog/caf%C3%A9-1'],
  [{ base: '/site', trailingSlash: 'always' }, '/[year]/[slug]', '/site/2024/caf%C3%A9-1/'],
  [{}, ({ data }) => `/y${data.year}`, '/y2024'],
])('with %j, publishes %s', async (config, route, permalink) => {
  const front = '---\nyear: 2024\n---\n';
  const host = await loadOnce(
    loader({ route }),
    { 'docs/Cafe\u0301 1.md': front, 'docs/a/b.md': `${front}[x](<../Café 1.md#top>) [y](../Caf%C3%A9%201.md?q)` },
    config,
  );
  expect([host.data('café-1').permalink, ...hrefs(host.html('a/b'))]).toEqual([
    permalink,
    `${permalink}#top`,
    `${permalink}?q`,
  ]);
});

test('leaves other links, and code, alone', async () => {
  const links = ['https://example.com/a.md', '/a.md', '#a', '../page/', 'file.pdf'];
  const host = await loadOnce(loader(), {
    'docs/a.md': `${links.map((link) => `[x](${link})`).join(' ')} \`[x](a.md)\` <a id=a href='a.md'>raw</a>`,
  });
  expect([hrefs(host.html('a')), host.warnings]).toEqual([[...links, '/blog/a/'], []]);
  expect(host.html('a')).toContain('<code>[x](a.md)</code>');
});

test("follows a target's slug, and renders only the files that this changes", async () => {
  const host = await loadOnce(loader(), { 'docs/a.md': '[b](b.md)', 'docs/b.md': 'B', 'docs/c.md': '[a](a.md)' });
  host.write({ 'docs/b.md': 'B, edited' });
  expect((await host.load(loader())).renders).toBe(1);
  host.write({ 'docs/b.md': '---\nslug: moved\n---\nB' });
  await host.load(loader());
  expect([host.renders, hrefs(host.html('a')), host.ids()]).toEqual([2, ['/blog/moved/'], ['a', 'c', 'moved']]);
});

const broken = {
  'docs/a.md': '---\nn: 1\n---\n\n[x](gone.md)\n\n![y](gone.png) [z](draft.md)\n\n[again](gone.md)',
  'docs/draft.md': '---\ndraft: true\n---',
};
const filter = ({ data }) => !data.draft;

test('warns of broken links and missing images with their lines, in a warm load too, until they are mended', async () => {
  const host = await loadOnce(loader({ filter, onBrokenLink: 'warn' }), broken);
  const expected = [
    'posts: docs/a.md:5: the link "gone.md" leads to no entry',
    'posts: docs/a.md:7: the image "gone.png" does not exist, or is outside the tree',
    'posts: docs/a.md:7: the link "draft.md" leads to no entry',
    'posts: docs/a.md:9: the link "gone.md" leads to no entry',
  ];
  expect(host.warnings).toEqual(expected);
  await host.load(loader({ filter, onBrokenLink: 'warn' }));
  expect([host.warnings, host.renders]).toEqual([expected, 0]);
  expect((await host.load(loader({ filter, onBrokenLink: 'ignore' }))).warnings).toEqual([]);
  expect((await host.failure(loader({ filter, onBrokenLink: 'fail' }))).message).toContain(
    'docs/a.md:7   the image "gone.png"',
  );
  host.write({ 'docs/gone.md': '', 'docs/gone.png': png(1), 'docs/draft.md': '' });
  expect((await host.load(loader())).warnings).toEqual([]);
});

test('links each heading without changing its words, and never nests links', async () => {
  const host = await loadOnce(loader({ headingLinks: true }), { 'docs/a.md': '## One *two*\n\n## See [this](#x)' });
  expect(host.html('a')).toBe(
    '<h2 id="one-two"><a class="heading-link" href="#one-two">One <em>two</em></a></h2>\n' +
      '<h2 id="see-this">See <a href="#x">this</a></h2><a class="heading-link" href="#see-this" aria-labelledby="see-this">#</a>',
  );
});

test('an image() that is missing, or damaged, makes its entry invalid', async () => {
  const files = {
    'docs/a.md': '---\n\nhero: gone.png\n---',
    'docs/b.md': '---\nhero: ../.private/a.png\n---',
    '.private/a.png': 'No image',
  };
  const { message } = await failureOf(loader({ schema: ({ image }) => z.object({ hero: image() }) }), files);
  expect(message).toContain('docs/a.md:3   hero   the image "gone.png" does not exist');
  expect(message).toContain('docs/b.md:2   hero   the image "../.private/a.png" is damaged');
});

test('live: follows the folder, gives what a build gives, and makes no path of an id', async () => {
  const options = { base: 'docs', route: '/blog/[id]/', headingLinks: true, computed: { text: (entry) => entry.text } };
  const host = createHost(
    {
      'docs/a.md': '---\nn: 1\n---\n## Hi\n\n[b](b.md)',
      'docs/b.md': '![B](b.png)',
      'docs/b.png': png(1),
      'private.md': 'x',
    },
    { base: '/site' },
  );
  await host.load(documentsLoader(options));
  const live = liveDocumentsLoader({ ...options, root: host.root, siteBase: '/site' });
  const one = (id) => live.loadEntry({ filter: { id } });

  expect(await one('a')).toMatchObject({ data: host.data('a'), rendered: { html: host.html('a') } });
  expect((await one('b')).rendered.html).toContain(`src="data:image/png;base64,${png(1).toString('base64')}"`);
  expect([await one('../private'), await one('a.md')]).toEqual([undefined, undefined]);

  host.write({ 'docs/a.md': '---\nn: 2\n---\n## Hi\n\n[b](c.md)', 'docs/c.md': '', 'docs/bad.md': '---\n' });
  rmSync(join(host.root, 'docs/b.md'));
  expect([(await one('a')).data.n, await one('b'), (await one('bad')).error.code]).toEqual([
    2,
    undefined,
    'PARSE_ERROR',
  ]);
  rmSync(join(host.root, 'docs/bad.md'));
  expect((await live.loadCollection({})).entries.map(({ id }) => id)).toEqual(['a', 'c']);
});

test('warns of a link to a draft, from an entry that is none', async () => {
  const host = await loadOnce(loader(), { 'docs/a.md': '[b](b.md)', 'docs/b.md': '---\ndraft: true\n---\n[b](b.md)' });
  expect([hrefs(host.html('a')), host.warnings]).toEqual([
    ['/blog/b/'],
    ['posts: docs/a.md:1: the link "b.md" leads to a draft'],
  ]);
});

test("live: a link gives away neither a draft's URL nor its file, unless drafts are served", async () => {
  const host = createHost({
    'docs/a.org': '[[file:b.org]] [[id:plan][plan]]',
    'docs/b.org': '---\ndraft: yes\nslug: merger\ntitle: Merger\n---\n* Plan\n:PROPERTIES:\n:ID: plan\n:END:',
  });
  const formats = [org({ sourceHighlighter: false })];
  const options = { root: host.root, base: 'docs', route: '/[id]/', formats, onBrokenLink: 'ignore' };
  const html = async (more) =>
    (await liveDocumentsLoader({ ...options, ...more }).loadEntry({ filter: { id: 'a' } })).rendered.html;
  expect(hrefs(await html({}))).toEqual(['b.org']);
  expect(await html({})).not.toMatch(/merger/i);
  expect(hrefs(await html({ drafts: true, onBrokenLink: 'fail' }))).toEqual(['/merger/', '/merger/#ID-plan']);

  const loader = liveDocumentsLoader({ ...options, drafts: 'preview' });
  const linksFor = async (preview) => hrefs((await loader.loadEntry({ filter: { id: 'a', preview } })).rendered.html);
  expect([await linksFor(true), await linksFor(false), await linksFor(true)].map(([first]) => first)).toEqual([
    '/merger/',
    'b.org',
    '/merger/',
  ]);
});

test.each([
  '[spec](/x "The <pre> tag")\n\n```\ncode\n```',
  '<!-- <pre> -->\n\n[spec](/x)\n\n```\ncode\n```',
  '<script>"<pre>"</script>\n\n[spec](/x)\n\n<PRE title="</pre>">code</PRE>',
  '[spec](/x)<textarea hidden></textarea>\n\n<pre><pre>code</pre>code</pre>',
])('what only looks like a tag hides no link and no text: %j', async (text) => {
  const computed = { text: (entry) => entry.text };
  const host = await loadOnce(loader({ computed }), { 'docs/a.md': `${text}\n\n[b](a.md)` });
  expect([hrefs(host.html('a')), host.data('a').text]).toEqual([['/x', '/blog/a/'], 'spec\nb']);
});

test("changes nothing but the link in the site's own HTML", async () => {
  const html = (link) => `<DIV a='1' hidden>&nbsp;😀<br/>${link}b<p>open\r\n${'<div>'.repeat(5000)}`;
  const host = await loadOnce(loader(), { 'docs/a.md': html('<a href=a.md>') });
  expect(host.html('a')).toBe(html('<a href="/blog/a/">').replace('\r', ''));
});

test("refuses the site's own HTML only if its open tags would make millions of elements", async () => {
  const text = Array.from({ length: 3000 }, (_, id) => `<p><b id="${id}">a`).join('');
  expect((await failureOf(loader(), { 'docs/a.md': text })).message).toContain(
    'would grow to more than 50 times its size',
  );
});

test('gives each of many broken links its own line', async () => {
  vi.stubEnv('LOADSTAR_WARNINGS', 'all');
  onTestFinished(() => vi.unstubAllEnvs());
  const lines = Array.from({ length: 2000 }, (_, index) => `[x](${index % 2 ? 'gone' : `${index}/gone`}.md)`);
  const { warnings } = await loadOnce(loader(), { 'docs/a.md': lines.join('\n') });
  expect([warnings.length, ...warnings.slice(-2)]).toEqual([
    2000,
    'posts: docs/a.md:1999: the link "1998/gone.md" leads to no entry',
    'posts: docs/a.md:2000: the link "gone.md" leads to no entry',
  ]);
});

test("a draft's title is known only to other drafts", async () => {
  const titles = {
    name: 'titles',
    extensions: ['.txt'],
    open: () => ({
      key: '1',
      parse: ({ text }) => ({
        data: JSON.parse(text),
        render: async ({ titleOf }) => ({ html: String(titleOf('b.md')) }),
      }),
    }),
  };
  const files = {
    'docs/a.txt': '{}',
    'docs/c.txt': '{"draft":true}',
    'docs/b.md': '---\ntitle: Secret\ndraft: true\n---',
  };
  const host = await loadOnce(loader({ formats: [titles] }), files);
  expect([host.html('a'), host.html('c')]).toEqual(['undefined', 'Secret']);
  host.write({ 'docs/b.md': '---\ntitle: Secret\n---' });
  expect((await host.load(loader({ formats: [titles] }))).html('a')).toBe('Secret');
});

test.each([
  ['computed', { computed: { last: ({ data }) => data.versions.reverse()[0] } }],
  ['filter', { filter: ({ data }) => data.versions.pop() > 0 }],
  ['a date', { computed: { next: ({ data }) => data.day.setUTCFullYear(data.day.getUTCFullYear() + 1) } }],
  ['headings', { computed: { first: ({ headings }) => headings.shift() } }],
  ['route', { route: ({ data }) => `/${data.versions.shift()}` }],
  ['generateId', { generateId: ({ data }) => data.versions.shift() }],
  ['schema', { schema: z.object({ versions: z.any().transform((list) => list.reverse()) }) }],
])('live: what one request changes through %s does not reach the next', async (_, options) => {
  const { root } = createHost({ 'docs/a.md': '---\nversions: [1, 2, 3]\nday: 2024-01-15\n---\n# A\n# B' });
  const live = liveDocumentsLoader({ base: 'docs', root, ...options });
  const read = async () =>
    (await live.loadCollection({})).entries.map(({ id, data, rendered }) => [id, data, rendered]);
  const first = await read();
  expect([first.length, await read()]).toEqual([1, first]);
});

test('the space around an address is no part of it, as in a browser', async () => {
  const text = '<div><a href="\n  b.md ">b</a><img src=" p.png\n"></div>';
  const host = await loadOnce(loader(), { 'docs/a.md': text, 'docs/b.md': '', 'docs/p.png': png(1) });
  expect([hrefs(host.html('a')), host.entries.get('a').rendered.metadata.imagePaths.length, host.warnings]).toEqual([
    ['/blog/b/'],
    1,
    [],
  ]);
});

test('live, each image of a srcset is resolved, and one that is missing is reported', async () => {
  const picture = '<picture><source srcset="d.png, gone.png 2x"><img src="p.png" srcset="d.png 2x"></picture>';
  const host = await loadOnce(loader({ onBrokenLink: 'warn' }), {
    'docs/a.md': picture,
    'docs/p.png': png(1),
    'docs/d.png': png(2),
  });
  expect(host.warnings).toEqual([expect.stringContaining('a.md:1: the image "gone.png" does not exist')]);
  const options = { root: host.root, base: 'docs', onBrokenLink: 'ignore', imageUrl: (path) => `/${path}` };
  const { rendered } = await liveDocumentsLoader(options).loadEntry({ filter: { id: 'a' } });
  expect(rendered.html).toBe(
    '<p><picture><source srcset="/docs/d.png, gone.png 2x"><img src="/docs/p.png" srcset="/docs/d.png 2x"></picture></p>',
  );
});
