import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { listen } from '../servers/listen.ts';
import { filesIn } from '../support/files.ts';
import { png } from '../support/images.ts';
import { comparable, imageUrlsIn, livePagesSite, SHOUTING } from '../support/live-pages-site.ts';
import { liveConfig, liveRoutes } from '../support/live-site.ts';
import { astroConfig, createSite, nodeAdapter } from '../support/site.ts';
import { testSite } from '../support/test-site.ts';

const IMPORTS = `${nodeAdapter[1]} import loadstar from 'loadstar'; import { unified } from '@astrojs/markdown-remark';`;
const config = (settings: string, code = '', options = '') =>
  astroConfig(`${nodeAdapter[0]}, integrations: [loadstar(${options})], ${settings}`, `${IMPORTS}\n${code}`);
// Astro's own data store has the JSON of the whole config, with or without Loadstar.
const shipped = (site) =>
  filesIn(join(site.root, 'dist'))
    .filter((path) => !path.includes('_astro_data-layer-content'))
    .map((path) => readFileSync(path, 'latin1'))
    .join('\n');

async function imageAt(url: string) {
  const { format, width, height } = await sharp(await (await fetch(url)).bytes()).metadata();
  return `${format} ${width}x${height}`;
}

describe('a site with the integration', () => {
  const requests: string[] = [];
  let [site, server, cms, log] = [];

  beforeAll(async () => {
    cms = await listen(({ url }, response) => {
      requests.push(url);
      if (url === '/a.png') return response.end(png(40, 10));
      if (url !== '/posts') return response.writeHead(404).end();
      const body = `![A](/a.png) ![Gone](/gone.png) ![Far](https://example.invalid/b.png) SHOUT
        <script>alert(1)</script><img __ASTRO_IMAGE_='{"src":"../content/logo.svg"}' onerror="alert(1)">\n
\`\`\`js\nlet b = "<script>";\n\`\`\``;
      const post = (id, cover) => ({ id, cover, body: body.replaceAll('(/', `(${cms.url}/`) });
      response.end(JSON.stringify([post('one', '/a.png'), post('two', `${cms.url}/gone.png`)]));
    });
    const markup = (loader) => `${loader}({ base: 'content/markup' })`;
    const files = livePagesSite(
      {
        cms: `liveJsonLoader({ url: '${cms.url}/posts', content: { markdown: 'body' },
          schema: ({ image }) => z.object({ cover: image(), body: z.string() }) })`,
        adoc: markup('liveAsciidocLoader'),
        org: markup('liveOrgLoader'),
        words: "liveI18nFolderLoader({ base: 'content/words', route: '/[...locale]/[slug]' })",
        rows: `liveTableLoader({ file: 'content/rows.csv', root: 'content/..',
          schema: ({ image }) => z.object({ cover: image() }) })`,
        tree: 'liveDocumentsLoader({ from: outsiders })',
      },
      `import { readFileSync } from 'node:fs';
      import { liveAsciidocLoader } from 'loadstar/asciidoc/live';
      import { liveI18nFolderLoader } from 'loadstar/i18n/live';
      import { liveJsonLoader } from 'loadstar/json/live';
      import { liveOrgLoader } from 'loadstar/org/live';
      import { liveTableLoader } from 'loadstar/table/live';
      const names = ['a.md', 'b.svg', 'c.png'];
      const outsiders = { name: 'outsiders', open: async () => ({
        list: async () => names,
        version: async (path) => (names.includes(path) ? '1' : undefined),
        read: async (path) => readFileSync('content/tree/' + path),
        describe: (path) => path,
      }) };`,
    );
    site = createSite({
      ...files,
      'src/content.config.ts': `import { asciidocLoader } from 'loadstar/asciidoc'; import { orgLoader } from 'loadstar/org';
        ${files['src/content.config.ts']}
        collections.builtAdoc = defineCollection({ loader: ${markup('asciidocLoader')} });
        collections.builtOrg = defineCollection({ loader: ${markup('orgLoader')} });`,
      'content/markup/a.adoc': '= A\n\nimage::p.png[P,6]\n\n[source,js]\n----\nlet a = 1;\n----',
      'content/markup/a.org': '#+title: A\n\n[[./p.png]]\n\n#+begin_src js\nlet a = 1;\n#+end_src',
      'content/markup/p.png': png(12, 6),
      'content/words/de/hallo.md': 'Hallo',
      'content/rows.csv': 'id,cover\n1,markup/p.png',
      'content/tree/a.md': '![B](b.svg) ![C](c.png)',
      'content/tree/b.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="3"><script>x()</script></svg>',
      'content/tree/c.png': png(9, 3),
      'astro.config.mjs': config(
        `base: '/blog', trailingSlash: 'always', i18n: { locales: ['en', 'de'], defaultLocale: 'en' },
        image: { domains: ['127.0.0.1'] }, server: { headers: { 'x-key': 'secret-of-the-server' } },
        markdown: { shikiConfig: { theme: 'nord' }, processor: unified({ remarkPlugins: [[shout, { word, token: process.env.EMBED_TOKEN }]] }) }`,
        `const word = 'LOUD';\nconst unused = 'secret-of-a-constant';\n${SHOUTING.remark}`,
      ),
    });
    log = await site.build({ EMBED_TOKEN: 'secret-of-the-environment' });
    server = await site.serve();
  });
  afterAll(async () => {
    await site?.remove();
    await cms?.close();
  });
  const pageAt = (path: string, from = server) => from.text(`/blog/${path}/`);
  const imagesOf = (html: string, from = server) =>
    Promise.all(imageUrlsIn(html).map((src) => imageAt(from.url + src)));
  // A build cannot know whether the site shows its drafts, and a live loader knows that it does not.
  const built = async (from = server) =>
    comparable(await pageAt('built/builtPosts/hello', from)).replace('/blog/docs/unannounced/', '../docs/secret.md');

  test('a live post is the built one: plugins, code, images and links', async () => {
    const live = await pageAt('live/posts/hello');
    expect(comparable(live)).toBe(await built());
    for (const part of ['LOUD', '/blog/posts/hello/ noted', 'astro-code nord', 'href="/blog/docs/guide/#setup"'])
      expect(live).toContain(part);
    expect(await imagesOf(live)).toEqual(['webp 4x2', 'webp 30x20', 'svg 5x7']);
    expect(log).not.toContain('cannot be carried');
  });

  test.for([
    ['adoc', 'builtAdoc', 'webp 6x3'],
    ['org', 'builtOrg', 'webp 12x6'],
  ])('so is a page of %s', async ([name, builtName, image]) => {
    const live = await pageAt(`live/${name}/a`);
    expect(comparable(live)).toBe(comparable(await pageAt(`built/${builtName}/a`)));
    expect(live).toContain('<span style="color:');
    expect(await imagesOf(live)).toEqual([image]);
  });

  test('a prerendered page has the images of a live entry as files', async () => {
    const html = site.read('dist/client/prerendered/index.html');
    expect(html).not.toContain('_image?');
    expect(await imagesOf(html)).toEqual(['webp 4x2', 'webp 30x20', 'svg 5x7']);
  });

  test('locales come from the config', async () => {
    expect(await pageAt('live/words/de/hallo')).toContain('/blog/de/hallo/');
  });

  test('the server has nothing else of the config, and no URL of a draft in its table of links', () => {
    expect(shipped(site).match(/secret-of-[\w-]+/g)).toBeNull();
    expect(shipped(site)).toMatch(/content\/docs\/secret\.md\\":\{\\"\\":\\"draft/);
  });

  test('an image that is added while the server runs is optimised, and a changed one gets a new URL', async () => {
    site.write({ 'content/posts/late.md': '---\ntitle: Late\n---\n![](late.png)', 'content/posts/late.png': png(8) });
    const first = await pageAt('live/posts/late');
    expect(await imagesOf(first)).toEqual(['webp 8x2']);
    site.write({ 'content/posts/late.png': png(11, 3) });
    expect(await imagesOf(await pageAt('live/posts/late'))).toEqual(['webp 11x3']);
    expect((await fetch(server.url + imageUrlsIn(first)[0])).status).toBe(404);
  });

  test('a server that has rendered no page gives the images of files, tables and remote trees', async () => {
    const pages = [await pageAt('live/rows/1'), await pageAt('live/tree/a'), await pageAt('live/posts/hello')];
    const fresh = await site.serve();
    expect(await imagesOf(pages.join(''), fresh)).toEqual([
      ...['webp 4x2', 'svg 2x3', 'webp 9x3'],
      ...['webp 4x2', 'webp 30x20', 'svg 5x7'],
    ]);
    expect(await fresh.text(imageUrlsIn(pages[1])[0])).not.toContain('script');
    await fresh.stop();
  });

  test('the route of images gives a file only under the address that a page has', async () => {
    const href = new URL(imageUrlsIn(await pageAt('live/posts/hello'))[1], server.url).searchParams.get('href');
    expect(await imageAt(server.url + href)).toBe('png 30x20');
    const [, , , , digest, path] = href.split('/');
    const encoded = (name: string) => Buffer.from(name).toString('base64url');
    const wrong = [
      href.replace(digest, '0'.repeat(24)),
      href.replace(path, encoded('content/posts/cover.png')),
      href.replace(path, encoded('astro.config.mjs')),
      href.replace(path, encoded('content/\0.png')),
      href.replace('.png', '.svg'),
    ];
    for (const one of wrong) expect([one, (await fetch(server.url + one)).status]).toEqual([one, 404]);
  });

  test('remote Markdown is highlighted and sanitised, and each of its images is measured once', async () => {
    const [one, two] = [await pageAt('live/cms/one'), await pageAt('live/cms/two'), await pageAt('live/cms/one')];
    expect(one).toMatch(/LOUD.*class="astro-code nord".*&#x3C;script>/s);
    expect(one).not.toMatch(/<script|onerror|__ASTRO_IMAGE_|_loadstar/i);
    expect(one).toContain(`<img src="${cms.url}/gone.png" alt="Gone">`);
    expect(one).toContain('<img src="https://example.invalid/b.png" alt="Far">');
    expect(one).toMatch(/<img alt="A"[^>]* width="40" height="10"/);
    expect(two).toContain('alt="Cover"');
    // The marker that the author typed is a relative image like any other.
    expect(requests.filter((url) => url !== '/posts').sort()).toEqual(['/a.png', '/content/logo.svg', '/gone.png']);
    const [cover, first] = imageUrlsIn(one);
    expect([await imageAt(server.url + cover), await imageAt(server.url + first)]).toEqual(['webp 4x1', 'webp 40x10']);
  });

  test('under astro dev it is the same, and a link follows its built target', async () => {
    const dev = await site.dev();
    const live = await pageAt('live/posts/hello', dev);
    expect(comparable(live)).toBe(await built(dev));
    expect(await imagesOf(live, dev)).toEqual(['webp 4x2', 'webp 30x20', 'svg 5x7']);
    site.write({ 'content/docs/guide.md': '---\nslug: moved\n---\n## Setup' });
    await expect.poll(() => pageAt('live/posts/hello', dev), { timeout: 20_000 }).toContain('/blog/docs/moved/#setup');
    await dev.stop();
  });
});

describe('plugins that cannot be carried', () => {
  const files = {
    'content/a.md': 'SHOUT\n\n```js\nlet a;\n```',
    ...liveConfig(
      { posts: "liveDocumentsLoader({ base: 'content' })" },
      "import { liveDocumentsLoader } from 'loadstar/documents/live';",
    ),
    ...liveRoutes,
  };
  const htmlOf = async (site) => (await (await site.serve()).json('/live/posts/a')).rendered.html;

  test('the build names one with a secret and one of an integration, and ships neither', async () => {
    const site = testSite({
      ...files,
      'astro.config.mjs': '',
      'plugins.mjs': "export function fromModule() { globalThis.client = { password: 'hunter-two' }; }",
      'astro.config.ts': config(
        "markdown: { processor: unified({ remarkPlugins: [[embed, { apiKey: 'hunter-two' }], fromModule, [shout, { word }]] }) }",
        `import { fromModule } from './plugins.mjs';
        import expressiveCode from 'astro-expressive-code';
        const word: string = 'LOUD';\nfunction embed() {}\n${SHOUTING.remark}`,
      ).replace('[loadstar(', '[expressiveCode(), loadstar('),
    });
    rmSync(join(site.root, 'astro.config.mjs'));
    const log = await site.build();
    expect(log).toMatch(/without embed, fromModule, rehypePlugins\[0\].*astro-expressive-code/);
    expect(log).toContain("loadstar({ liveMarkdown: './markdown.config.mjs' })");
    expect(shipped(site)).not.toContain('hunter-two');
    expect(await htmlOf(site)).toMatch(/LOUD.*astro-code/s);
  });

  test("text that looks like a directive stays, although Starlight's plugins do not come along", async () => {
    const site = testSite({
      ...files,
      'package.json': '{ "type": "module", "dependencies": { "astro": "*", "@astrojs/starlight": "*" } }',
      'content/a.md': 'See a:b\n\n:::note\nMind the gap\n:::',
      'astro.config.mjs': config('', "import starlight from '@astrojs/starlight';").replace(
        '[loadstar(',
        "[starlight({ title: 'Docs', pagefind: false, expressiveCode: false, disable404Route: true }), loadstar(",
      ),
    });
    expect(await site.build()).toContain('cannot be carried');
    expect(await htmlOf(site)).toMatch(/See a:b.*Mind the gap/s);
  });

  test('that line shares them', async () => {
    const site = testSite({
      ...files,
      'markdown.config.mjs': `${SHOUTING.remark} export default { remarkPlugins: [[shout, { word: 'SHARED' }]] };`,
      'astro.config.mjs': config('markdown: { processor: unified() }', '', "{ liveMarkdown: './markdown.config.mjs' }"),
    });
    expect(await site.build()).not.toContain('cannot be carried');
    expect(await htmlOf(site)).toMatch(/SHARED.*astro-code/s);
  });
});

test("Astro's default Markdown needs no settings", async () => {
  const site = testSite({ ...livePagesSite(), 'astro.config.mjs': config('') });
  await site.build();
  const server = await site.serve();
  const built = comparable(await server.text('/built/builtPosts/hello'));
  expect(built).toContain('astro-code github-dark');
  expect(comparable(await server.text('/live/posts/hello'))).toBe(
    built.replace('/docs/unannounced/', '../docs/secret.md'),
  );
});
