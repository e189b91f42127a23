import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { imageHost } from '../servers/image-host.ts';
import { listen } from '../servers/listen.ts';
import { launchChromium } from '../support/chromium.ts';
import { cliConfig, cliProject } from '../support/cli-project.ts';
import { SCRIPTED_SVG, serveImages } from '../support/downloads.ts';
import { allText, filesIn } from '../support/files.ts';
import { png } from '../support/images.ts';
import { serve } from '../support/serve.ts';
import { astroConfig, createSite, pages } from '../support/site.ts';

const signed = (run: number) => `X-Amz-Date=${run}&X-Amz-Signature=signature-${run}`;
// Vite makes one asset of equal files, under either name.
const svg = (name: string) => SCRIPTED_SVG.replace('<rect', `<rect id="${name}"`);

describe('a site with remote images', () => {
  const files = {
    '/allowed/a.png': png(10),
    '/allowed/logo.svg': svg('allowed'),
    '/allowed/other.svg': svg('other'),
    '/allowed/cut.png': png(50).subarray(0, 40),
    '/allowed/flat.png': png(0, 0),
    '/allowed/sprite.svg': '<svg width="0" height="0"><symbol id="a"/></svg>',
    '/allowed/sizeless.svg': '<svg><g/></svg>',
    '/b.png': png(20),
    '/c.png': png(30),
    '/asset': png(40),
    '/logo': svg('field'),
  };
  let host: Awaited<ReturnType<typeof listen>>;
  let site: ReturnType<typeof createSite>;
  let log: string;

  const publish = (run: number) =>
    Object.assign(files, {
      '/posts': JSON.stringify([
        {
          id: 'a',
          cover: `${host.url}/asset?${signed(run)}`,
          logo: '/logo',
          body: `<img src="b.png?${signed(run)}" srcset="c.png 2x" alt="Signed"><img src="data:," data-src="c.png">
            <picture><source srcset="c.png"><img src="b.png"></picture><img src="logo">`,
          mdx: `![A \\{1\\} &amp; *b*](${host.url}/b.png "T")\n\n<img src="c.png" alt="In &quot;JSX&quot;" />`,
        },
      ]),
    });
  const main = (path: string) => /<main>(.*)<\/main>/s.exec(site.read(`dist/${path}/index.html`))[1].trim();
  const assets = () => readdirSync(join(site.root, 'dist/_astro')).sort();

  beforeAll(async () => {
    host = await listen(imageHost(files));
    publish(1);
    const markdown = `![A](${host.url}/allowed/a.png "T")`;
    files['/plain'] = JSON.stringify([
      { id: 'a', body: markdown },
      { id: 'others', body: '![](allowed/logo.svg) ![](allowed/gone.png) ![](b.png)' },
      {
        id: 'odd',
        body: `![](allowed/cut.png) ![](allowed/flat.png) ![](allowed/sprite.svg) ![](allowed/sizeless.svg)
          <img src="allowed/a.png" width="0"> <img src="allowed/a.png" width="1"> <img src="allowed/a.png" width="50%">`,
      },
    ]);
    const tree = { 'a.md': `![](${host.url}/allowed/other.svg) ![](named.png)`, 'named.png': svg('named') };
    site = createSite({
      'astro.config.mjs': astroConfig(
        "integrations: [mdx()], image: { remotePatterns: [{ hostname: '127.0.0.1', pathname: '/allowed/**' }] }",
        "import mdx from '@astrojs/mdx';",
      ),
      'src/local/a.md': markdown,
      'src/content.config.ts': `import { defineCollection } from 'astro:content';
        import { glob } from 'astro/loaders';
        import { z } from 'astro/zod';
        import { documentsLoader } from 'loadstar/documents';
        import { jsonLoader } from 'loadstar/json';
        import { remoteTree } from '../../../support/remote-tree.ts';
        const posts = { url: '${host.url}/posts', downloadImages: true, retries: 0 };
        const schema = ({ image }) => z.object({ cover: image(), logo: image() });
        export const collections = {
          ...(!process.env.IS_DOWN && { local: defineCollection({ loader: glob({ base: 'src/local', pattern: '*.md' }) }) }),
          plain: defineCollection({ loader: jsonLoader({ url: '${host.url}/plain', content: { markdown: 'body' }, retries: 0 }) }),
          posts: defineCollection({ loader: jsonLoader({ ...posts, content: { html: 'body' }, schema }) }),
          outer: defineCollection({ loader: jsonLoader(posts), schema }),
          mdx: defineCollection({ loader: jsonLoader({ ...posts, content: { mdx: 'mdx' }, allowMdx: true }) }),
          tree: defineCollection({ loader: documentsLoader({ from: remoteTree(${JSON.stringify(tree)}, { sanitize: false, retries: 0 }) }) }),
        };`,
      ...Object.assign({}, ...['local', 'plain', 'posts', 'mdx', 'tree'].map((name) => pages(name))),
      'src/pages/fields.astro': `---
import { Image } from 'astro:assets';
import { getEntry } from 'astro:content';
const { cover, logo: Logo } = (await getEntry('posts', 'a')).data;
const outer = (await getEntry('outer', 'a')).data;
---
<main><Image src={cover} alt="" /><Image src={outer.cover} alt="" /><img src={Logo.src} /><Logo /></main>`,
    });
    log = await site.build();
  });
  afterAll(() => Promise.all([site?.remove(), host?.close()]));

  test("shows an image that Astro's settings allow as a local file does", () => {
    const attributes = (path) =>
      main(path)
        .replace(/a[-._][\w.-]+\.webp/, 'a.webp')
        .match(/[\w-]+="[^"]*"/g)
        .sort();
    expect(attributes('plain/a')).toEqual(attributes('local/a'));
    expect(attributes('plain/a')).toEqual(expect.arrayContaining(['src="/_astro/a.webp"', 'width="10"']));
  });

  test('leaves a missing image, with a warning, and one that is not allowed', () => {
    expect(main('plain/others')).toContain(
      `<img src="${host.url}/allowed/gone.png" alt=""> <img src="${host.url}/b.png"`,
    );
    expect(log.match(/An image is not downloaded.*/g)).toEqual([expect.stringContaining('gone.png answered 404')]);
  });

  test('is not stopped by an image that is damaged, or has an odd size', () => {
    expect(main('plain/odd').match(/ src="\/_astro\//g)).toHaveLength(7);
  });

  test('publishes no script of an SVG', () => {
    expect(assets().filter((name) => name.endsWith('.svg')).length).toBeGreaterThanOrEqual(3);
    expect(allText(join(site.root, 'dist'))).not.toContain('ran()');
  });

  test('works in a browser, which asks the old host for nothing', async (context) => {
    const dist = filesIn(join(site.root, 'dist'));
    const { url } = await serve((request, response) => {
      const file = dist.find((path) => [request.url, `${request.url}index.html`].some((end) => path.endsWith(end)));
      if (file?.endsWith('.svg')) response.setHeader('content-type', 'image/svg+xml');
      response.end(file && readFileSync(file));
    });
    const browser = await launchChromium(context);
    try {
      const page = await browser.newPage({ deviceScaleFactor: 2 });
      let scripts = 0;
      await page.exposeFunction('ran', () => scripts++);
      const imagesOf = async (path: string) => {
        await page.goto(url + path);
        return page.$$eval('img:not(svg img)', (all) =>
          Promise.all(all.map((img) => img.decode().then(() => `${img.naturalWidth} ${img.alt}`.trim()))),
        );
      };
      host.take();
      expect(await imagesOf('/posts/a/')).toEqual(['20 Signed', '30', '30', '30']);
      expect(await imagesOf('/mdx/a/')).toEqual(['20 A {1} & b', '30 In "JSX"']);
      expect(await imagesOf('/tree/a/')).toEqual(['30', '30']);
      await page.goto(`${url}/plain/odd/`);
      const half = page.locator('img[width="50%"]');
      await half.evaluate((img: HTMLImageElement) => img.decode());
      const { width, height } = await half.boundingBox();
      expect(width / height).toBeCloseTo(10 / 2, 1);
      expect(await imagesOf('/fields/')).toEqual(['40', '40', '30']);
      await page.click('svg rect');
      for (const file of dist.filter((path) => path.endsWith('.svg') && readFileSync(path).includes('teal'))) {
        await page.goto(`${url}/_astro/${basename(file)}`);
        await page.click('rect');
      }
      expect([scripts, host.take()]).toEqual([0, []]);
      // The original does run, so the count above could have told.
      files['/original'] = (_request, response) =>
        response.setHeader('content-type', 'image/svg+xml').end(SCRIPTED_SVG);
      await page.goto(`${host.url}/original`);
      await expect.poll(() => scripts).toBeGreaterThan(2);
    } finally {
      await browser.close();
    }
  });

  test('builds the same files from new signatures, with no image sent again', async () => {
    const before = [assets(), main('posts/a'), main('fields'), main('mdx/a')];
    publish(2);
    host.take();
    await site.build();
    expect([assets(), main('posts/a'), main('fields'), main('mdx/a')]).toEqual(before);
    const sent = host.take().filter(({ status }) => status === 200);
    // Astro itself measures the image of the local file.
    expect(sent.filter(({ headers, url }) => headers['user-agent'] === 'Loadstar' && url !== '/posts')).toEqual([]);
  });

  test('serves them under astro dev', async () => {
    const dev = await site.dev();
    const [, src] = /<img[^>]* src="([^"]+)"/.exec(await dev.text('/posts/a/'));
    const image = await fetch(dev.url + src.replaceAll(/&(amp|#38);/g, '&'));
    expect([image.status, image.headers.get('content-type')]).toEqual([200, 'image/webp']);
    await dev.stop();
  });

  test('builds the same pages once the host is gone', async () => {
    const paths = ['posts/a', 'plain/a', 'fields', 'mdx/a', 'tree/a'];
    const before = paths.map(main);
    await host.close();
    site.write({ 'src/pages/local/[...id].astro': '---\nexport const getStaticPaths = () => [];\n---' });
    expect(await site.build({ IS_DOWN: '1' })).toContain('Using the last good copy of the image');
    expect(paths.map(main)).toEqual(before);
  });
});

test('the command copies them, and a build that is killed leaves nothing for good', async () => {
  const post = (body: string) => JSON.stringify([{ id: 'a', cover: '/b.png', body }]);
  const { url, files, requests } = await serveImages({
    '/posts': post('![](old.png) ![](never.png)'),
    '/old.png': png(5),
    '/never.png': () => {},
    '/a.png': png(10),
    '/b.png': png(20),
    '/logo.svg': SCRIPTED_SVG,
  });
  const project = cliProject(
    cliConfig(
      `posts: jsonLoader({ url: '${url}/posts', content: { markdown: 'body' }, downloadImages: true,
        schema: ({ image }) => z.object({ cover: image() }) })`,
      '',
      "import { jsonLoader } from 'loadstar/json';",
    ),
  );
  const hasOld = () => filesIn(join(project.root, 'cache')).some((file) => basename(file).startsWith('old-'));
  const killed = project.launch('build');
  await expect.poll(() => hasOld() && requests.some((request) => request.url === '/never.png')).toBe(true);
  await killed.stop('SIGKILL');

  files['/posts'] = post('![A](a.png) ![](logo.svg)');
  await project.build();
  const [{ html, cover }] = project.documents('posts');
  const [, a, logo] = /<img alt="A" src="\.\/(.*?)" width="10" height="2"> <img alt="" src="\.\/(.*?)"/.exec(html);
  const output = project.output();
  expect(cover).toMatchObject({ width: 20, height: 2, format: 'png' });
  expect([output[a], output[cover.src.slice(2)]]).toEqual([png(10), png(20)].map((file) => file.toString('latin1')));
  expect([output[logo].includes('teal'), output[logo].includes('ran()'), hasOld()]).toEqual([true, false, false]);
});
