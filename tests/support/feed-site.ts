import { expect } from 'vitest';
import { png } from './images.ts';
import { astroConfig, nodeAdapter } from './site.ts';

const SITE = 'https://example.com';

const LINKS = `<a href="../other/">up</a> <a href="#end">down</a> <a href="?q=1&amp;r=2">query</a> <a href="/root">root</a>
<a href="//cdn.example/x">cdn</a> <a href="mailto:a@example.com">mail</a> <a href=bare>bare</a>
<video src="/v.mp4" poster='p.jpg'></video><img srcset="/a.png 1x, /b,c.png 2x" alt="href=x">
<svg><image href="/i.png"/><use href="#dot"/></svg><q cite="/q" style="background:url(/bg.png)">src="/text"</q>`;

const ABSOLUTE_LINKS = `<a href="${SITE}/base/blog/other/">up</a> <a href="${SITE}/base/blog/links/#end">down</a> <a href="${SITE}/base/blog/links/?q=1&amp;r=2">query</a> <a href="${SITE}/root">root</a>
<a href="https://cdn.example/x">cdn</a> <a href="mailto:a@example.com">mail</a> <a href="${SITE}/base/blog/links/bare">bare</a>
<video src="${SITE}/v.mp4" poster="${SITE}/base/blog/links/p.jpg"></video><img srcset="${SITE}/a.png 1x, ${SITE}/b,c.png 2x" alt="href=x">
<svg><image href="${SITE}/i.png"/><use href="#dot"/></svg><q cite="${SITE}/q" style="background:url(${SITE}/bg.png)">src="/text"</q>`;

const endpoint = (prerender: boolean) => `import { getCollection, getLiveEntry } from 'astro:content';
  import { listEntries, renderToHtml } from 'loadstar/query';
  import Badge from '../Badge.astro';
  export const prerender = ${prerender};
  export async function GET({ site }) {
    const html = {};
    for (const entry of await listEntries('posts')) html[entry.id] = await renderToHtml(entry, { site, components: { Badge } });
    const [links, unknown] = await getCollection('plain');
    html.links = await renderToHtml(links, { site, url: '/base/blog/links/' });
    html.unknown = await renderToHtml(unknown, { site }).catch((error) => error.message);
    html.fromRoot = await renderToHtml(unknown, { site, url: '/' });
    const [mdx] = await listEntries('posts', { where: ({ id }) => id === 'mdx' });
    html.failure = await renderToHtml(mdx, { site }).catch((error) => error.message);
    if (!${prerender}) html.live = await renderToHtml((await getLiveEntry('live', 'md')).entry, { site });
    return Response.json(html);
  }`;

/** A site whose `/built.json` and `/served.json` have `renderToHtml` of each kind of entry. */
export function feedSite(settings = '') {
  const options = "{ base: 'posts', route: '/blog/[id]/' }";
  return {
    'astro.config.mjs': astroConfig(
      `site: '${SITE}', base: '/base', integrations: [mdx()], ${nodeAdapter[0]}, ${settings}`,
      `import mdx from '@astrojs/mdx'; ${nodeAdapter[1]}`,
    ),
    'posts/p.png': png(40),
    'posts/md.md': '![A "chart"](p.png)\n\n[Next](./adoc.adoc) and [down](#end).\n\n## End',
    'posts/adoc.adoc': '= Title\n\nimage::p.png[Chart]\n\nText.footnote:[Note]',
    'posts/mdx.mdx': `import Box from '../src/Box.astro';\n\nexport const Twice = ({ children }) => <b>{children}{children}</b>;

![Chart](./p.png)\n\n<Box>[down](#end) {1 + 1} {'<'}</Box>\n\n<Badge /><Twice>x</Twice>`,
    'src/Box.astro': `<aside><a href="/about">{Astro.url.pathname}</a><slot /></aside><script>console.log('box')</script>`,
    'src/Badge.astro': '<mark>New</mark>',
    'src/content.config.ts': `import { defineCollection } from 'astro:content';
      import { asciidoc } from 'loadstar/asciidoc';
      import { documentsLoader } from 'loadstar/documents';
      const load = async ({ store }) => {
        store.set({ id: 'links', data: {}, rendered: { html: ${JSON.stringify(LINKS)} } });
        store.set({ id: 'unknown', data: {}, rendered: { html: '<a href="#top">T\\x18o&#xFFFE;p</a>' } });
      };
      export const collections = {
        posts: defineCollection({ loader: documentsLoader({ ...${options}, formats: [asciidoc()] }) }),
        plain: defineCollection({ loader: { name: 'plain', load } }),
      };`,
    'src/live.config.ts': `import { defineLiveCollection } from 'astro:content';
      import { liveDocumentsLoader } from 'loadstar/documents/live';
      const loader = liveDocumentsLoader({ base: 'live', route: '/live/[id]/', imageUrl: (path) => '/files/' + path });
      export const collections = { live: defineLiveCollection({ loader }) };`,
    'live/md.md': '![Chart](p.png) [down](#end)',
    'live/p.png': png(40),
    'src/pages/built.json.js': endpoint(true),
    'src/pages/served.json.js': endpoint(false),
  };
}

/** Builds and serves a `feedSite`, and checks what its endpoints give. */
export async function checkFeedSite(site): Promise<void> {
  await site.build();
  const built = JSON.parse(site.read('dist/client/built.json'));
  const server = await site.serve();
  const served = await server.json('/base/served.json');

  for (const html of [built, served]) {
    expect(html.links).toBe(ABSOLUTE_LINKS);
    expect(html.unknown).toBe('renderToHtml: "unknown" has the relative URL "#top", but its page is not known');
    expect(html.fromRoot).toBe(`<a href="${SITE}/#top">Top</a>`);
    expect(html.md).toContain(`<a href="${SITE}/base/blog/adoc/">Next</a> and <a href="${SITE}/base/blog/md/#end">`);
    expect(html.adoc).toContain(`href="${SITE}/base/blog/adoc/#_footnotedef_1"`);
    expect(html.mdx).toContain(
      `<a href="${SITE}/about">/base/blog/mdx/</a><a href="${SITE}/base/blog/mdx/#end">down</a> 2 &lt;`,
    );
    expect(html.mdx).toMatch(/<mark>New<\/mark>\s*<b>xx<\/b>/);
    expect(html.mdx).not.toMatch(/<script|Box\.astro|DOCTYPE/);
    expect(html.failure).toMatch(/^renderToHtml: "mdx" failed to render: Expected component `Badge`/);
    for (const id of ['md', 'adoc', 'mdx']) {
      const [, path = ''] = /<img[^>]* src="https:\/\/example\.com(\/base\/[^"]+)"/.exec(html[id]) ?? [];
      expect(path, html[id]).toMatch(html === built ? /^\/base\/_astro\// : /^\/base\/_image/);
      const image = await fetch(server.url + path.replace(/&(amp|#38);/g, '&'));
      expect(image.headers.get('content-type')).toBe('image/webp');
    }
  }
  expect(served.live).toMatch(/src="https:\/\/example\.com\/files\/live\/p\.png".*\/live\/md\/#end"/);
  await server.stop();
}
