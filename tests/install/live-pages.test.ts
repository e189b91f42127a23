import { readdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { scratchFolder } from '../support/files.ts';
import { deployFunction } from '../support/functions.ts';
import { png } from '../support/images.ts';
import { comparable, imageUrlsIn, livePagesSite, SHOUTING } from '../support/live-pages-site.ts';
import { liveConfig } from '../support/live-site.ts';
import { npmInstall } from '../support/packed.ts';
import { run } from '../support/process.ts';
import { checkout, createSite } from '../support/site.ts';

const scratch = scratchFolder();
afterAll(scratch.remove);
await run('pnpm', ['pack', '--ignore-scripts', '--pack-destination', scratch.root], checkout);
const tarball = join(scratch.root, readdirSync(scratch.root)[0]);

const REMARK = { code: SHOUTING.remark, settings: "markdown: { remarkPlugins: [[shout, { word: 'LOUD' }]] }" };
const SATTERI = {
  code: `import { satteri } from '@astrojs/markdown-satteri';\n${SHOUTING.satteri}`,
  settings: "markdown: { processor: satteri({ mdastPlugins: [shout({ word: 'LOUD' })] }) }",
};
const LIVE_ON_5 = 'experimental: { liveContentCollections: true }';

// With pnpm, the site cannot import the engine that its Astro has.
describe.each([
  { astro: '7', installer: 'npm', adapters: { node: 11, vercel: 11, netlify: 8 }, ...SATTERI },
  { astro: '7', installer: 'pnpm', adapters: { node: 11, vercel: 11 }, code: '', settings: '' },
  { astro: '6', installer: 'npm', adapters: { node: 10, netlify: 7 }, ...REMARK },
  { astro: '5.18', installer: 'npm', adapters: { node: 9, vercel: 9 }, ...REMARK, more: LIVE_ON_5 },
])('on Astro $astro, from $installer', ({ astro, installer, adapters, code, settings, more }) => {
  let site: ReturnType<typeof createSite>;
  beforeAll(async () => {
    site = createSite({ ...livePagesSite(), 'package.json': '{ "type": "module", "private": true }' }, tmpdir());
    const packages = Object.entries(adapters).map(([name, version]) => `@astrojs/${name}@${version}`);
    const specs = [`astro@${astro}`, ...packages, 'sharp', tarball];
    if (installer === 'npm') await npmInstall(site.root, ...specs);
    else await run('pnpm', ['add', '--prefer-offline', '--ignore-scripts', ...specs], site.root);
    return () => site.remove();
  });

  function configure(adapter: string, own = '') {
    const options = { node: "{ mode: 'standalone' }", vercel: '', netlify: '{ imageCDN: false }' }[adapter];
    site.write({
      'astro.config.mjs': `import loadstar from 'loadstar'; import adapter from '@astrojs/${adapter}';\n${code}
        export default { adapter: adapter(${options}), integrations: [loadstar({ include: ['content'] })],
          ${[settings, more, own].filter(Boolean)} };`,
    });
  }

  async function expectSamePage(text: (path: string) => Promise<string>) {
    const [built, live] = [await text('/built/builtPosts/hello'), await text('/live/posts/hello')];
    // Astro 5 escapes the apostrophe of a built image twice, and ends its tag with a space.
    const mended = comparable(built).replace('&amp;#x27;', '&#39;').replaceAll('" >', '">');
    // A live loader knows that the site does not show the draft.
    expect(comparable(live)).toBe(mended.replace('/docs/unannounced/', '../docs/secret.md'));
    expect(live).toMatch(new RegExp(`href="/docs/guide/#setup".*${code ? 'LOUD' : 'SHOUT'}.*astro-code`, 's'));
    expect(await text(imageUrlsIn(live)[1])).toContain('WEBP');
  }

  test('a live page is the built one under astro dev', async () => {
    configure('node');
    const dev = await site.dev();
    await expectSamePage(dev.text);
    await dev.stop();
  });

  test.each(Object.keys(adapters))('and on %s', async (adapter) => {
    configure(adapter);
    expect(await site.build()).not.toContain('loadstar:live');
    await expectSamePage(adapter === 'node' ? (await site.serve()).text : deployFunction(site.root, adapter).request);
  });

  test("with trailingSlash: 'always', images are optimised from Astro 7 on, and inlined before", async () => {
    configure('node', "trailingSlash: 'always'");
    site.write(
      liveConfig(
        { posts: "liveDocumentsLoader({ base: 'content/posts' })" },
        "import { liveDocumentsLoader } from 'loadstar/documents/live';",
      ),
    );
    site.write({ 'src/pages/prerendered.astro': '' });
    const log = await site.build();
    site.write({
      'content/posts/late.md': '---\ntitle: Late\n---\n![Late](late.png)',
      'content/posts/late.png': png(3, 2),
    });
    const server = await site.serve();
    const [src] = imageUrlsIn(await server.text('/live/posts/late/'));
    const original = new URL(src, server.url).searchParams.get('href');
    const reply = await fetch(new URL(original ?? src, server.url));
    expect(reply.headers.get('content-type')).toBe('image/png');
    expect([src.startsWith('data:'), log.includes('are inlined')]).toEqual(Array(2).fill(astro !== '7'));
  });
});
