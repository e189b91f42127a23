import { asciidoc } from '@loadstar/asciidoc';
import { toLoader } from '@loadstar/core';
import { toLiveLoader } from '@loadstar/core/live';
import { documentsLoader } from '@loadstar/documents';
import { liveDocumentsLoader } from '@loadstar/documents/live';
import { githubReleasesLoader } from '@loadstar/github';
import { liveGithubReleasesLoader } from '@loadstar/github/live';
import { htmlLoader } from '@loadstar/html';
import { liveHtmlLoader } from '@loadstar/html/live';
import { jsonLoader } from '@loadstar/json';
import { liveJsonLoader } from '@loadstar/json/live';
import * as fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { activeContentIn } from './support/active-content.ts';
import { awkwardMarkup } from './support/awkward-markup.ts';
import { serveGithub } from './support/github.ts';
import { createHost, loadOnce } from './support/host.ts';
import { remoteTree } from './support/remote-tree.ts';
import { serveJson } from './support/serve.ts';

const sanitize = { tags: { 'youtube-embed': ['id'] }, frames: ['https://www.youtube.com'] };
const frame = (src) => `<iframe src="${src}"></iframe>`;
const KEPT = `<div><youtube-embed id="a"></youtube-embed>${frame('https://www.youtube.com/embed/a')}</div>`;
const WRITTEN = `<div><youtube-embed id="a" size="2" onclick="x()"></youtube-embed>${frame('https://www.youtube.com/embed/a')}${frame('https://vimeo.example/1')}${frame('https://vimeo.example/2')}<script>x()</script></div>`;
const WARNING = `The sanitiser removed a frame from https://vimeo.example. To keep it, set sanitize: { frames: ["https://vimeo.example"] }.`;

const sourceOf = (...texts: string[]) => ({
  name: 'test',
  load: () => texts.map((html, id) => ({ id, data: {}, content: { html } })),
});

describe.each([
  [
    'json',
    [jsonLoader, liveJsonLoader],
    async () => {
      const { url } = await serveJson([1, 2].map((id) => ({ id, body: WRITTEN })));
      return { url, content: { html: 'body' }, sanitize };
    },
  ],
  [
    'html',
    [htmlLoader, liveHtmlLoader],
    async () => {
      const { url } = await serveJson(`<main>${WRITTEN}</main>`, { 'content-type': 'text/html' });
      return { url, content: 'main', fields: { field: { select: 'main', as: 'html' } }, sanitize };
    },
    'field',
  ],
  [
    'GitHub releases',
    [githubReleasesLoader, liveGithubReleasesLoader],
    async () => {
      const { GraphQL } = await serveGithub([{ name: 'acme/tool', releases: [{ tag: 'v1', html: WRITTEN }] }]);
      return { ...GraphQL, repos: ['acme/tool'], entryReturnType: 'byRelease', sanitize };
    },
    'descriptionHTML',
  ],
  [
    'documents',
    [documentsLoader, liveDocumentsLoader],
    async () => ({
      from: remoteTree({ 'a.md': WRITTEN, 'b.adoc': `++++\n${WRITTEN}\n++++` }, { sanitize }),
      formats: [asciidoc()],
    }),
  ],
])('the %s loader keeps what is allowed, and warns once of the other frames', (_, [build, live], optionsOf, field?) => {
  const htmlOf = ({ rendered, data }) => [rendered.html.trim(), ...(field ? [data[field]] : [])];

  test('in a cold and a warm build', async () => {
    const [host, options] = [createHost(), await optionsOf()];
    for (const _ of ['cold', 'warm']) {
      await host.load(build(options));
      expect(new Set([...host.entries.values()].flatMap(htmlOf))).toEqual(new Set([KEPT]));
      expect(host.warnings).toEqual([expect.stringContaining(WARNING)]);
    }
    expect(host.writes).toBe(0);
  });

  test('live', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const loader = live(await optionsOf());
    for (const _ of ['first', 'second']) {
      const { entries } = await loader.loadCollection({});
      expect(new Set(entries.flatMap(htmlOf))).toEqual(new Set([KEPT]));
    }
    expect(warn.mock.calls).toEqual([[expect.stringContaining(WARNING)]]);
  });
});

test('a changed option renders stored content again, and the warning follows it', async () => {
  const host = createHost();
  const html = frame('https://vimeo.example/1');
  const resultWith = async (sanitize) => {
    await host.load(toLoader(sourceOf(html), { sanitize }));
    return [host.html('0'), host.warnings.length];
  };
  expect(await resultWith(undefined)).toEqual(['', 1]);
  expect(await resultWith({ frames: false })).toEqual(['', 0]);
  expect(await resultWith({ frames: [new URL('https://vimeo.example')] })).toEqual([html, 0]);
  expect(await resultWith({ frames: [new URL('https://other.example')] })).toEqual(['', 1]);
  expect(await resultWith(false)).toEqual([html, 0]);
});

test('a relative frame is judged by its full address', async () => {
  const content = { html: frame('/embed/1'), baseUrl: 'https://cms.example/posts/' };
  const source = { name: 'test', load: () => [{ id: 'a', data: {}, content }] };
  expect((await loadOnce(toLoader(source))).warnings[0]).toContain('a frame from https://cms.example.');
  const host = await loadOnce(toLoader(source, { sanitize: { frames: ['https://cms.example'] } }));
  expect(host.html('a')).toBe(frame('https://cms.example/embed/1'));
});

const generous = {
  tags: {
    'Map-View': ['data-zoom', 'centerPoint', 'type', 'value', 'href', 'tile-url'],
    div: ['data-id'],
    a: ['download'],
    button: [],
  },
  frames: ['https://www.youtube.com/', 'https://*.maps.example'],
};

test.each([
  [
    '<map-view data-zoom="3" centerPoint="1,2" type="a" value="b">c</map-view>',
    'centerpoint="1,2" type="a" value="b">c',
  ],
  ['<map-view data-zoom="3" class="wide" other="1">', '<map-view data-zoom="3" class="wide"></map-view>'],
  ['<map-view href="javascript:x()" tile-url=" JavaScript:x()">', '<map-view></map-view>'],
  ['<map-view tile-url="https://a.example/1">', '<map-view tile-url="https://a.example/1">'],
  ['<div data-id="1" data-zoom="2"><p data-id="3">', '<div data-id="1"><p></p></div>'],
  ['<a href="/a" download>a</a><button formaction="/b">b</button>', '<a href="/a" download>a</a><button>b</button>'],
  ['<p><other-tag id="a">text</other-tag>', '<p>text</p>'],
  [frame('//www.youtube.com/a'), frame('https://www.youtube.com/a')],
  [frame(' HTTPS://WWW.YouTube.com:443/a'), frame('https://www.youtube.com/a')],
  [frame('https://eu.maps.example/a'), frame('https://eu.maps.example/a')],
  [
    '<iframe src="https://www.youtube.com/a" srcdoc="b" name="c" onload="x()" style="position:fixed" width="560" title="d" allow="autoplay; camera *; encrypted-media" allowfullscreen><script>x()</script></iframe>',
    '<iframe src="https://www.youtube.com/a" width="560" title="d" allow="autoplay; encrypted-media" allowfullscreen></iframe>',
  ],
])('of %s, the allowed part stays', async (html, expected) => {
  const host = await loadOnce(toLoader(sourceOf(html), { sanitize: generous }));
  expect(host.html('0')).toContain(expected);
  expect(host.warnings).toEqual([]);
});

test.each([
  ['http://www.youtube.com/a', 'from http://www.youtube.com.'],
  ['https://www.youtube.com:8443/a', 'from https://www.youtube.com:8443.'],
  ['https://www.youtube.com.other.example/', 'from https://www.youtube.com.other.example.'],
  ['https://www.youtube.com@other.example/', 'from https://other.example.'],
  ['https://roadmaps.example/', 'from https://roadmaps.example.'],
  ['javascript:x()', 'whose src is no http or https URL'],
  ['blob:https://www.youtube.com/a', 'whose src is no http or https URL'],
  ['/embed', 'whose src is no http or https URL'],
  ['', 'whose src is no http or https URL'],
])('a frame at "%s" is removed', async (src, warning) => {
  const host = await loadOnce(toLoader(sourceOf(frame(src)), { sanitize: generous }));
  expect([host.html('0'), host.warnings]).toEqual(['', [expect.stringContaining(warning)]]);
});

test('awkward markup has no active content with these options either', async () => {
  const texts = await fc.sample(awkwardMarkup(['https://other.example/']).html, { seed: 18, numRuns: 200 });
  const options = { ...generous, tags: { center: ['href', 'src', 'close'], button: ['name'], option: ['title'] } };
  const host = await loadOnce(toLoader(sourceOf(...texts), { sanitize: options }));
  expect(texts.filter((_, index) => activeContentIn(host.html(String(index))).length > 0)).toEqual([]);
});

test.each([
  ...['script', 'SCRIPT', 'style', 'object', 'embed', 'base', 'meta', 'link', 'form', 'xmp', 'astro-island'].map(
    (tag) => [{ tags: { [tag]: [] } }, `"sanitize.tags.${tag}" is wrong: <${tag.toLowerCase()}> could run a script`],
  ),
  ...['onclick', 'OnLoad', 'srcdoc', 'formaction'].map((name) => [
    { tags: { div: ['id', name] } },
    `"sanitize.tags.div[1]" is wrong: "${name}" could run a script`,
  ]),
  [{ tags: { iframe: ['src'] } }, 'a frame is allowed by its origin, in `frames`'],
  [{ tags: { svg: ['href'] } }, 'what SVG and MathML may hold cannot be changed'],
  [{ tags: { div: ['style'] } }, 'which inline styles stay cannot be changed'],
  [{ tags: { '*': ['id'] } }, 'expected the name of an element'],
  [{ tags: { div: ['set:html'] } }, 'expected the name of an attribute'],
  [{ tags: ['youtube-embed'] }, '"sanitize.tags" is wrong'],
  [{ frames: ['www.youtube.com'] }, '"sanitize.frames[0]" is wrong: expected an origin'],
  [{ frames: ['https://www.youtube.com/embed'] }, 'expected an origin with no path'],
  [{ frames: ['https://*'] }, 'expected an origin'],
  [{ frames: true }, '"sanitize.frames" is wrong'],
  [{ frame: [] }, 'unknown option "sanitize.frame"'],
  ['yes', 'expected true, false, or { tags, frames }'],
])('sanitize: %j is refused', async (sanitize, message) => {
  const attempt = async (load) => expect((async () => load())()).rejects.toThrow(message);
  await attempt(() => loadOnce(toLoader(sourceOf(''), { sanitize })));
  await attempt(async () => Promise.reject((await toLiveLoader(sourceOf(''), { sanitize }).loadCollection({})).error));
});

test('a frame without a protocol is taken for https, also from a CMS on plain HTTP', async () => {
  const { url } = await serveJson([{ id: 1, body: frame('//www.youtube.com/embed/a') }]);
  const host = await loadOnce(jsonLoader({ url, content: { html: 'body' }, sanitize }));
  expect([host.html('1'), host.warnings]).toEqual([frame('https://www.youtube.com/embed/a'), []]);
});
