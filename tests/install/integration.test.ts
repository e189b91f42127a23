import { readdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../support/chromium.ts';
import { filesIn, scratchFolder } from '../support/files.ts';
import { deployFunction } from '../support/functions.ts';
import { png } from '../support/images.ts';
import { npmInstall } from '../support/packed.ts';
import { PATIENCE_MS, run } from '../support/process.ts';
import { astroConfig, checkout, createSite } from '../support/site.ts';

const scratch = scratchFolder();
afterAll(scratch.remove);
await run('pnpm', ['pack', '--ignore-scripts', '--pack-destination', scratch.root], checkout);
const tarball = join(scratch.root, readdirSync(scratch.root)[0]);

const files = {
  'package.json': '{ "type": "module", "private": true }',
  'content/[blog]/a.adoc': '= T\n\ninclude::parts/_inner.adoc[]\n\ninclude::../../shared/outer.txt[]\n\nimage:p.png[]',
  'content/[blog]/parts/_inner.adoc': 'Inner',
  'content/[blog]/p.png': png(4),
  'content/[blog]/data.json': '{ "word": "Imported" }',
  'content/[blog]/.env': 'SECRET=1',
  'content/notes/n.md': 'Note',
  'shared/outer.txt': 'Outer',
  'shared/other.txt': 'Other',
  'src/content.config.ts': `import { defineCollection } from 'astro:content';
    import { documentsLoader } from 'loadstar/documents';
    export const collections = { notes: defineCollection({ loader: documentsLoader({ base: 'content/notes' }) }) };`,
  'src/live.config.ts': `import { defineLiveCollection } from 'astro:content';
    import { liveAsciidocLoader } from 'loadstar/asciidoc/live';
    const loader = liveAsciidocLoader({ base: 'content/[blog]', sourceHighlighter: false });
    export const collections = { blog: defineLiveCollection({ loader }) };`,
  'src/pages/index.astro': '<html><head></head><body>Home</body></html>',
};

const livePage = `import { getLiveEntry } from 'astro:content';
  import data from '../../content/[blog]/data.json';
  export const prerender = false;
  export async function GET() {
    const { entry, error } = await getLiveEntry('blog', 'a');
    return new Response(error ? error.message + ' ' + error.hint : data.word + entry.rendered.html);
  }`;

describe.each([
  ['7', '11', '8', ''],
  ['5.18', '9', '6', 'experimental: { liveContentCollections: true },'],
  ['6', '10', '7', ''],
])('on Astro %s', (astro, vercel, netlify, settings) => {
  let site: ReturnType<typeof createSite>;
  beforeAll(async () => {
    site = createSite(files, tmpdir());
    await npmInstall(site.root, `astro@${astro}`, `@astrojs/vercel@${vercel}`, `@astrojs/netlify@${netlify}`, tarball);
    return () => site.remove();
  });
  const configWith = (options: string, adapter?: string) =>
    astroConfig(
      `${settings} integrations: [loadstar(${options})], ${adapter ? 'adapter: adapter()' : ''}`,
      `import loadstar from 'loadstar'; ${adapter ? `import adapter from '@astrojs/${adapter}';` : ''}`,
    );
  const configure = (options: string, adapter?: string) =>
    site.write({ 'astro.config.mjs': configWith(options, adapter) });

  test('the overlay and the toolbar app work', async (context) => {
    const browser = await launchChromium(context);
    onTestFinished(() => browser.close());
    configure('');
    site.write({ 'content/notes/broken.md': '---\ntitle: [\n---' });
    const dev = await site.dev();
    onTestFinished(async () => {
      await dev.stop('SIGKILL');
      site.write({ 'content/notes/broken.md': 'Mended', 'src/content.config.ts': files['src/content.config.ts'] });
    });
    const page = await browser.newPage();
    await page.goto(dev.url, { timeout: PATIENCE_MS });
    const shows = (selector: string) =>
      expect.poll(
        () =>
          page
            .locator(selector)
            .allTextContents()
            .catch(() => []),
        { timeout: PATIENCE_MS },
      );
    await shows('.error-line').toEqual(['title: [']);
    await shows('[data-app-id="loadstar"] .entries li').toEqual(['n']);
    site.write({ 'content/notes/broken.md': 'Mended' });
    await shows('[data-app-id="loadstar"] .entries li').toEqual(['broken', 'n']);
    await shows('vite-error-overlay').toEqual([]);

    // Loadstar learns of a wrong option from a module that Astro does not export. A restart must not lose it.
    // Astro 6 runs no loader after one.
    if (astro !== '6') {
      await dev.restart(configWith('{ include: [] }'));
      await dev.printed(/Restarting.*Synced content/s);
      // A page that was reloading when the server stopped has no Vite client, and would never connect again.
      await expect.poll(() => page.goto(dev.url).then(Boolean, () => false), { timeout: PATIENCE_MS }).toBe(true);
    }
    site.write({ 'content/notes/broken.md': '---\ntitle: [\n---' });
    await shows('.error-line').toEqual(['title: [']);
    site.write({ 'src/content.config.ts': files['src/content.config.ts'].replace('base:', 'bas:') });
    await shows('#message-content').toEqual([expect.stringContaining('unknown option "bas"')]);
  });

  /** Builds, and runs the function from a copy outside the project. */
  async function deploy(adapter: string, options: string) {
    configure(options, adapter);
    site.write({ 'src/pages/live.js': livePage });
    await site.build();
    const copy = deployFunction(site.root, adapter);
    const paths = filesIn(copy.root).map((path) => relative(copy.root, path));
    return {
      shipped: paths.filter((path) => /^(content|shared|src)\//.test(path)).sort(),
      answer: await copy.request('/live'),
    };
  }

  test.each(['vercel', 'netlify'])('`include` ships its files to %s, and no others', async (adapter) => {
    const { shipped, answer } = await deploy(adapter, "{ include: ['content/[blog]', './shared/outer.txt'] }");
    expect(answer).toMatch(/Imported.*Inner.*Outer.*<img [^>]*src="[^"]*_loadstar[^>]*/s);
    expect(shipped).toEqual([
      'content/[blog]/a.adoc',
      'content/[blog]/data.json',
      'content/[blog]/p.png',
      'content/[blog]/parts/_inner.adoc',
      'shared/outer.txt',
    ]);
  });

  test.runIf(astro === '7')('without `include` the files are missing, and a wrong one fails the build', async () => {
    const { shipped, answer } = await deploy('vercel', '');
    expect([shipped, answer]).toEqual([
      [],
      expect.stringContaining('does not exist The files may not have been deployed'),
    ]);
    configure("{ include: ['content/blgo'] }", 'vercel');
    expect(await site.tryBuild()).toMatchObject({
      ok: false,
      log: expect.stringContaining('"content/blgo", in option "include", does not exist'),
    });
  });
});
