import { readFileSync } from 'node:fs';
import { asciidoc } from '@loadstar/asciidoc';
import { documentsLoader } from '@loadstar/documents';
import { githubReleasesLoader, githubTree } from '@loadstar/github';
import { htmlLoader } from '@loadstar/html';
import { contentfulImageSchema, contentfulLoader, jsonLoader } from '@loadstar/json';
import { tableLoader } from '@loadstar/table';
import { z } from 'astro/zod';
import { describe, expect, test } from 'vitest';
import { asset, entry, link, node } from './servers/contentful-api.ts';
import { serveContentful } from './support/contentful.ts';
import { keptFiles, SCRIPTED_SVG, serveImages, shown } from './support/downloads.ts';
import { serveGithub } from './support/github.ts';
import { loadOnce } from './support/host.ts';
import { png } from './support/images.ts';
import { remoteTree } from './support/remote-tree.ts';

const schema = ({ image }) => z.object({ cover: image() });
const cover = { src: 'own', width: 20, height: 2, format: 'png' };
const pictures = { '/a.png': png(10), '/b.png': png(20) };

/** Loads, and expects `/a.png` as the one image of the body. Gives the entry's data. */
async function withOwnImage(loader) {
  const host = await loadOnce(loader);
  const { html, data } = await shown(host, host.ids()[0]);
  expect(html.match(/<img[^>]*>/g)).toEqual([expect.stringMatching(/ src="own".* width="10"|width="10".* src="own"/)]);
  expect([html.includes('http'), host.warnings]).toEqual([false, []]);
  return data;
}

/** Answers for one host with `/a.png` and `/b.png`, and refuses all else but loopback. */
function standingInFor(origin: string, seen: Headers[] = []) {
  return async (url: string, init: RequestInit) => {
    if (url.startsWith('http://127.0.0.1:')) return fetch(url, init);
    expect(new URL(url).origin).toBe(origin);
    seen.push(new Headers(init.headers));
    return new Response(pictures[new URL(url).pathname]);
  };
}

describe('downloadImages works for', () => {
  test('JSON', async () => {
    const posts = JSON.stringify([{ id: 'a', cover: '/b.png', body: '![](../a.png)' }]);
    const { url } = await serveImages({ ...pictures, '/api/posts': posts });
    const loader = jsonLoader({ url: `${url}/api/posts`, content: { markdown: 'body' }, downloadImages: true, schema });
    expect((await withOwnImage(loader)).cover).toEqual(cover);
  });

  test('HTML, with its origins', async () => {
    const cdn = await serveImages(pictures);
    const page = `<h1>a</h1><img id="cover" src="${cdn.url}/b.png">
      <main><img src="spacer.gif" data-src="${cdn.url}/a.png" data-srcset="${cdn.url}/b.png 2x"></main>`;
    const { url } = await serveImages({ '/': page });
    const fields = { title: 'h1', cover: '#cover@src' };
    const loader = htmlLoader({ url, origins: [cdn.url], fields, content: 'main', downloadImages: true, schema });
    expect((await withOwnImage(loader)).cover).toEqual(cover);
  });

  test('a table', async () => {
    const { url } = await serveImages({ ...pictures, '/t.csv': 'id,cover,text\na,b.png,![](a.png)' });
    const loader = tableLoader({ url: `${url}/t.csv`, content: { markdown: 'text' }, downloadImages: true, schema });
    expect((await withOwnImage(loader)).cover).toEqual(cover);
  });

  test("Contentful, whose assets' host gets no token", async () => {
    const body = node('document', [node('embedded-asset-block', [], { target: link('a', 'Asset') })]);
    const { options } = await serveContentful([
      entry('post', { body, cover: link('b', 'Asset'), photo: link('b', 'Asset') }),
      asset('a', { url: '//images.ctfassets.net/a.png', details: { image: { width: 10, height: 2 } } }),
      asset('b', { url: '//images.ctfassets.net/b.png' }),
    ]);
    const seen = [];
    const data = await withOwnImage(
      contentfulLoader({
        ...options,
        fetch: standingInFor('https://images.ctfassets.net', seen),
        content: 'body',
        downloadImages: true,
        schema: ({ image }) => z.object({ cover: image(), photo: contentfulImageSchema.extend({ src: image() }) }),
      }),
    );
    expect(data).toMatchObject({ cover, photo: { src: cover, alt: 'b' } });
    expect(seen.map((headers) => headers.get('authorization'))).toEqual([null, null]);
  });

  test("GitHub's releases", async () => {
    const cdn = await serveImages(pictures);
    const release = { tag: 'v1', body: 'x', html: `<img src="${cdn.url}/a.png">`, publishedAt: '2024-01-01T00:00:00Z' };
    const { GraphQL } = await serveGithub([{ name: 'acme/tool', releases: [release] }]);
    const options = { ...GraphQL, repos: ['acme/tool'], downloadImages: [cdn.url] };
    await withOwnImage(githubReleasesLoader({ ...options, entryReturnType: 'byRelease' }));
    expect(cdn.requests[0].headers.authorization).toBeUndefined();
  });

  test.each([true, false])('documents and tables in a tree, with sanitize: %s', async (sanitize) => {
    const { url } = await serveImages(pictures);
    const files = {
      'md/a.md': `---\ncover: ${url}/b.png\n---\n![](${url}/a.png)`,
      'adoc/a.adoc': `= A\n:cover: b.png\n\nimage::${url}/a.png[]`,
      'adoc/b.png': png(20),
      't.csv': `id,cover,text\na,${url}/b.png,![](${url}/a.png)`,
    };
    const { REST } = await serveGithub([{ name: 'acme/site', files }]);
    const from = githubTree({ ...REST, repo: 'acme/site', downloadImages: [url], sanitize });
    for (const loader of [
      documentsLoader({ from, base: 'md', schema }),
      documentsLoader({ from, base: 'adoc', formats: [asciidoc()], schema }),
      tableLoader({ from, file: 't.csv', content: { markdown: 'text' }, schema }),
    ])
      expect((await withOwnImage(loader)).cover).toEqual(cover);
  });
});

test("a document follows its image's change, though its own text has none", async () => {
  const { url, files } = await serveImages({ ...pictures });
  const loader = documentsLoader({ from: remoteTree({ 'a.md': `![](${url}/a.png)` }, { downloadImages: [url] }) });
  const host = await (await loadOnce(loader)).load(loader);
  expect([host.renders, host.writes, keptFiles(host).length]).toEqual([0, 0, 1]);
  files['/a.png'] = png(11);
  expect((await shown(await host.load(loader))).html).toContain('width="11"');
  expect(keptFiles(host)).toHaveLength(1);
});

test('remote MDX and its partials import downloaded images', async () => {
  const { url } = await serveImages(pictures);
  const tree = {
    'a.mdx': `---\ntitle: "![](${url}/no.png)"\n---\nimport Part from './_part.mdx';\n\n![](${url}/a.png)\n\n<Part />`,
    '_part.mdx': `![](${url}/b.png)`,
  };
  const from = remoteTree(tree, { allowMdx: true, downloadImages: [url] });
  const host = await loadOnce(documentsLoader({ from, pattern: 'a.mdx' }));
  const modules = keptFiles(host).flatMap((file) => (file.endsWith('.mdx') ? readFileSync(file, 'utf8') : []));
  const images = modules.join().match(/!\[\]\(.*?\)/g);
  expect(images.map((image) => image.replace(/-[\da-f]{16}/, '')).sort()).toEqual([
    '![](<./a.png>)',
    '![](<./b.png>)',
    `![](${url}/no.png)`,
  ]);
});

describe('an SVG', () => {
  const files = {
    'a.md': '---\ncover: field.svg\n---\n![](body.svg) ![](named.png)',
    'field.svg': SCRIPTED_SVG,
    'body.svg': SCRIPTED_SVG,
    'named.png': SCRIPTED_SVG,
  };
  const scripts = async (host) => (await shown(host)).files.map((file) => /ran\(\)/.test(readFileSync(file, 'utf8')));

  test.each([true, false])(
    'of a remote tree loses its scripts, whatever its name, with sanitize: %s',
    async (sanitize) => {
      const host = await loadOnce(documentsLoader({ from: remoteTree(files, { sanitize }), schema }));
      expect(await scripts(host)).toEqual([false, false, false]);
    },
  );

  test('that remote MDX imports loses them too', async () => {
    const tree = { 'a.mdx': "import Logo from './body.svg';\n\n<Logo />", 'body.svg': SCRIPTED_SVG };
    const host = await loadOnce(documentsLoader({ from: remoteTree(tree, { allowMdx: true }) }));
    const module = new URL(`file://${host.root}/${host.entries.get('a').filePath}`);
    const svg = readFileSync(new URL(/from '(.*)'/.exec(readFileSync(module, 'utf8'))[1], module), 'utf8');
    expect([svg.includes('teal'), svg.includes('ran()')]).toEqual([true, false]);
  });

  test("of the site's own stays as it is", async () => {
    expect(await scripts(await loadOnce(documentsLoader({ base: '.', schema }), files))).toEqual([true, true, true]);
  });
});
