import { readFileSync } from 'node:fs';
import { defineSource, toLoader } from '@loadstar/core';
import { toLiveLoader } from '@loadstar/core/live';
import { z } from 'astro/zod';
import { describe, expect, test } from 'vitest';
import { keptFiles, SCRIPTED_SVG, serveImages, shown } from '../../../tests/support/downloads.ts';
import { createHost, failureOf, loadOnce } from '../../../tests/support/host.ts';
import { png } from '../../../tests/support/images.ts';
import { originMatcher } from '../src/text/origins.ts';

const own = (width: number, alt = '') => `<img alt="${alt}" src="own" width="${width}" height="2">`;
const images = () => serveImages({ '/a.png': png(10), '/b.png': png(20), '/c.png': png(30) });

function loaderOf(url, entry, options = {}) {
  const load = () => [{ id: 'a', data: {}, ...entry }];
  return toLoader(defineSource({ name: 'cms', url, load }), { downloadImages: true, retries: 0, ...options });
}

async function htmlOf(url: string, html: string, options = {}, config = {}) {
  const host = await loadOnce(loaderOf(url, { content: { html, baseUrl: url } }, options), {}, config);
  return (await shown(host)).html;
}

describe("the site's image settings", () => {
  const off = { downloadImages: undefined };

  test('image.domains covers Markdown and HTML, and no header goes with the request', async () => {
    const { url, requests } = await images();
    const config = { image: { domains: ['127.0.0.1'], remotePatterns: [] } };
    const options = { ...off, headers: { 'X-Api-Key': 'key-0123456789' } };
    const host = await loadOnce(loaderOf(url, { content: { markdown: `![A](${url}/a.png)` } }, options), {}, config);
    expect((await shown(host)).html.trim()).toBe(`<p>${own(10, 'A')}</p>`);
    expect(await htmlOf(url, '<img src="b.png">', options, config)).toBe(own(20));
    expect(requests.map(({ headers }) => headers['x-api-key'])).toEqual([undefined, undefined]);
  });

  test('image.remotePatterns covers what it matches, and nothing else', async () => {
    const { url, log } = await images();
    const config = { image: { domains: [], remotePatterns: [{ hostname: '127.0.0.1', pathname: '/a.png' }] } };
    const html = await htmlOf(url, '<img src="a.png"><img src="b.png">', off, config);
    expect(html).toBe(`${own(10)}<img src="${url}/b.png">`);
    expect(log()).toEqual(['200 /a.png']);
  });

  test('without them or the option, an image stays hot-linked', async () => {
    const { url, log } = await images();
    expect(await htmlOf(url, '<img src="a.png">', off)).toBe(`<img src="${url}/a.png">`);
    expect(log()).toEqual([]);
  });
});

test.each([
  ['width="50%"', '<img width="50%" height="auto" {}>'],
  ['width="100%" height=""', '<img width="100%" height="auto" {}>'],
  ['width="50%" height="7"', '<img width="50%" {"height":7}>'],
  ['width="300px" height="auto"', '<img {"width":300}>'],
  ['width=" 30.4" height="20PX"', '<img {"width":30,"height":20}>'],
  ['width="auto" height="1000000px"', '<img {}>'],
])('%s is read as a browser reads it, so that the picture keeps its proportions', async (size, expected) => {
  const { url } = await images();
  const host = await loadOnce(loaderOf(url, { content: { html: `<img src="a.png" ${size}>`, baseUrl: url } }));
  const tag = host.html('a').replace(/__ASTRO_IMAGE_="(.*?)"/, (_all, marker) => {
    const { width, height } = JSON.parse(marker.replace(/&#x22;|&quot;/g, '"'));
    return JSON.stringify({ width, height });
  });
  expect(tag).toBe(expected);
});

describe('the origins of downloadImages', () => {
  test("true allows the source's own, and a list adds others", async () => {
    const [cms, cdn] = [await images(), await images()];
    const html = `<img src="a.png"><img src="${cdn.url}/b.png">`;
    const host = createHost();
    await host.load(loaderOf(cms.url, { content: { html, baseUrl: cms.url } }));
    expect((await shown(host)).html).toBe(`${own(10)}<img src="${cdn.url}/b.png">`);
    expect([cdn.log(), host.warnings]).toEqual([[], []]);
    await host.load(loaderOf(cms.url, { content: { html, baseUrl: cms.url } }, { downloadImages: [cdn.url] }));
    expect((await shown(host)).html).toBe(own(10) + own(20));
    await host.load(loaderOf(cms.url, { content: { html, baseUrl: cms.url } }, { downloadImages: false }));
    expect(host.html('a')).toBe(`<img src="${cms.url}/a.png"><img src="${cdn.url}/b.png">`);
    expect(keptFiles(host)).toEqual([]);
  });

  test.each([
    ['https://*.example.com', 'https://a.example.com', true],
    ['https://*.example.com', 'https://a.b.EXAMPLE.com:443', true],
    ['https://*.example.com', 'https://example.com', false],
    ['https://*.example.com', 'https://aexample.com', false],
    ['https://*.example.com', 'https://a.example.com.test', false],
    ['https://*.example.com', 'http://a.example.com', false],
    ['https://*.example.com', 'https://a.example.com:8443', false],
    ['https://example.com/', 'https://a.example.com', false],
    ['*.example.com', 'http://a.example.com:81', true],
    ['example.com:81', 'http://example.com:82', false],
    ['https://bücher.example', 'https://xn--bcher-kva.example', true],
  ])('%s allows %s: %s', (pattern, url, expected) => {
    expect(originMatcher([pattern])(new URL(url))).toBe(expected);
  });

  test.each(['*', 'https://*', 'https://a.*.com', 'https://example.com/images', 'file:///a', '', 5])(
    '%j is refused by name',
    (origin) => {
      const make = () => loaderOf('http://127.0.0.1', {}, { downloadImages: [origin] });
      expect(make).toThrow(/downloadImages.*a list of origins/s);
    },
  );
});

describe('a body', () => {
  test('keeps the other attributes of an image', async () => {
    const { url } = await images();
    const html = await htmlOf(url, '<img src="a.png" alt="1 &quot;<2" title="T" class="c" width="5" height="9999999">');
    expect(html).toBe('<img title="T" class="c" alt="1 &#x22;&lt;2" width="5" src="own">');
  });

  test.each([true, false])('has no srcset or lazy source left, with sanitize: %s', async (sanitize) => {
    const { url, log } = await images();
    const html = [
      '<img src="a.png" srcset="b.png 2x, c.png 3x" sizes="9em">',
      '<img src="data:image/gif;base64,R0lG" data-src="b.png" data-srcset="c.png 2x">',
      '<img src="spinner.gif" data-lazy-src="b.png">',
      '<img src="a.png" data-src="a_{width}.png" data-lazy="true">',
      '<img srcset="a.png 10w, c.png 30w, b.png 20w">',
      '<img data-srcset="b.png 2x, a.png">',
    ].join('');
    expect(await htmlOf(url, html, { sanitize })).toBe([10, 20, 20, 10, 30, 10].map((width) => own(width)).join(''));
    expect(log()).toEqual(['200 /a.png', '200 /b.png', '200 /c.png']);
  });

  test('has one file for each source of a picture, and none of the old host for a missing one', async () => {
    const { url } = await images();
    const html = await htmlOf(
      url,
      '<picture><source media="print" type="image/avif" srcset="b.png 20w, c.png 30w"><source srcset="gone.png"><img src="a.png"></picture>',
    );
    expect(html).toBe(
      `<picture><source media="print" alt="" src="own" srcset="own" width="30" height="2"><source>${own(10)}</picture>`,
    );
  });

  test('of MDX imports the files', async () => {
    const { url } = await images();
    const mdx = `![A \\{1\\}](${url}/a.png "T") ![B][b] \`![](${url}/c.png)\`\n\n<img src="a.png" srcSet="b.png 2x" id={'x'} />\n\n[b]: b.png`;
    const host = await loadOnce(loaderOf(url, { content: { mdx, baseUrl: url } }, { allowMdx: true }));
    const text = readFileSync(`${host.root}/${host.entries.get('a').filePath}`, 'utf8');
    expect(text.replace(/-[\da-f]{16}|(?<=Image)\d+/g, '')).toBe(
      `---\n---\n![A &#123;1&#125;](<./a.png> "T") ![B](<./b.png>) \`![](${url}/c.png)\`\n\n<img src={loadstarImage.src} id={'x'} />\n\n[b]: b.png\n\nimport loadstarImage from "./a.png";\n`,
    );
  });
});

describe('the bytes', () => {
  test('tell the kind, whatever the name says', async () => {
    const { url } = await serveImages({
      '/a.jpg': png(10),
      '/asset': png(20),
      '/b.png': SCRIPTED_SVG,
      '/c.svg': png(5),
    });
    const html = '<img src="a.jpg"><img src="asset?id=1"><img src="b.png"><img src="c.svg">';
    const { files } = await shown(await loadOnce(loaderOf(url, { content: { html, baseUrl: url } })));
    expect(files.map((file) => /\/([a-z]+)-[-\w]+(\.\w+)$/.exec(file).slice(1).join('')).sort()).toEqual([
      'a.png',
      'asset.png',
      'b.svg',
      'c.png',
    ]);
    const svg = readFileSync(
      files.find((file) => file.endsWith('.svg')),
      'utf8',
    );
    expect(svg).toContain('<rect width="30" height="20" fill="teal">');
    expect(svg).not.toContain('ran()');
  });

  const bitmap = Buffer.concat([Buffer.from('BM'), Buffer.alloc(60, 1)]);
  test.each([
    ['missing', undefined, 'answered 404'],
    ['empty', '', 'is not an image'],
    ['a page with an icon', '<!doctype html><svg width="1" height="1"></svg>', 'is not an image'],
    ['text with an icon', 'Error <svg width="1" height="1" onload="ran()"></svg>', 'is not an image'],
    ['cut short', png(10).subarray(0, 14), 'is not an image'],
    ['a bitmap', bitmap, 'is an image of a kind that Astro cannot read (bmp)'],
    ['too large', Buffer.concat([png(10), Buffer.alloc(500)]), 'is larger than maxBytes (500 bytes)'],
  ])('of an image that is %s give a warning on each load, and the tag stays', async (_, file, reason) => {
    const { url } = await serveImages({ '/a.png': file });
    const html = `<img src="${url}/a.png" srcset="${url}/b.png 2x" alt="A">`;
    const host = createHost();
    for (const writes of [1, 0]) {
      await host.load(loaderOf(url, { content: { html } }, { maxBytes: 500 }));
      expect(host.warnings).toEqual([`posts: An image is not downloaded (cms, item 1): ${url}/a.png ${reason}.`]);
      expect([host.html('a'), host.writes, keptFiles(host)]).toEqual([html, writes, []]);
    }
  });
});

describe('an image() field', () => {
  const schema = ({ image }) => z.object({ cover: image() });
  const metadata = (width: number) => ({ src: 'own', width, height: 2, format: 'png' });

  test('takes a URL, a path from the source, or an object with a src, at any depth', async () => {
    const { url, log } = await images();
    const data = { cover: `${url}/a.png`, more: [{ image: '/b.png' }, { image: { src: `${url}/a.png`, alt: 'A' } }] };
    const nested = ({ image }) => z.object({ cover: image(), more: z.array(z.object({ image: image() })) });
    const host = await loadOnce(loaderOf(url, { data }, { schema: nested }));
    expect((await shown(host)).data).toEqual({
      cover: metadata(10),
      more: [{ image: metadata(20) }, { image: metadata(10) }],
    });
    expect(log()).toEqual(['200 /a.png', '200 /b.png']);
  });

  test.each([
    ['/gone.png', /cover +http:.*\/gone\.png answered 404/],
    ['/page.png', /cover +http:.*\/page\.png is not an image/],
    [
      'http://127.0.0.1:1/a.png',
      /its origin is not allowed. If you trust it, add 'http:\/\/127.0.0.1:1' to downloadImages/,
    ],
    ['file:///a.png', /expected the URL or the path of an image/],
    ['', /expected the URL or the path of an image/],
  ])('makes the entry invalid with "%s"', async (cover, message) => {
    const { url } = await serveImages({ '/page.png': '<p>Sign in</p>' });
    const error = await failureOf(loaderOf(url, { data: { cover } }, { schema }));
    expect(error.message).toMatch(/1 of 1 entry in posts is invalid/);
    expect(error.message).toMatch(message);
    const host = await loadOnce(loaderOf(url, { data: { cover } }, { schema, onInvalid: 'skip' }));
    expect(host.ids()).toEqual([]);
  });

  test('leaves a URL to .or(z.string()) unless downloadImages allows it', async () => {
    const { url, log } = await images();
    const either = ({ image }) => z.object({ cover: image().or(z.string()) });
    const entry = { data: { cover: `${url}/a.png` } };
    const config = { image: { domains: ['127.0.0.1'] } };
    const plain = await loadOnce(loaderOf(url, entry, { schema: either, downloadImages: false }), {}, config);
    const foreign = await loadOnce(loaderOf('http://127.0.0.1:1', entry, { schema: either }));
    expect([plain.data('a'), foreign.data('a'), log()]).toEqual([entry.data, entry.data, []]);
  });
});

test('a live loader takes the option, and leaves URLs alone', async () => {
  const { url, log } = await images();
  const html = `<img src="${url}/a.png" srcset="${url}/b.png 2x">`;
  const source = defineSource({ name: 'cms', url, load: () => [{ id: 'a', data: {}, content: { html } }] });
  const entry = await toLiveLoader(source, { downloadImages: true }).loadEntry({ filter: { id: 'a' } });
  expect([entry.rendered.html, log()]).toEqual([html, []]);
});
