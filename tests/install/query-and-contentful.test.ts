import { rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, describe, expect, test } from 'vitest';
import { TOKEN } from '../servers/contentful-api.ts';
import { serveContentful } from '../support/contentful.ts';
import { contentfulSite, resources } from '../support/contentful-site.ts';
import { scratchFolder } from '../support/files.ts';
import { linksIn, linksSite } from '../support/links-site.ts';
import { npmInstall, pack } from '../support/packed.ts';
import { calls } from '../support/query-checks.ts';
import { EDITED_PAGE, PAGE, pageAcrossEdits, querySite } from '../support/query-site.ts';
import { astroConfig, createSite } from '../support/site.ts';
import { testSite } from '../support/test-site.ts';

const RENDERER = '@contentful/rich-text-html-renderer';
const manifest = { 'package.json': '{ "type": "module", "private": true }' };

const scratch = scratchFolder();
afterAll(scratch.remove);
const tarballs = await pack(scratch.root);

describe.each([
  ['5.18', '9', 'experimental: { liveContentCollections: true },'],
  ['6', '10', ''],
  ['7', '11', ''],
])('from a tarball, on Astro %s', (astro, adapter, settings) => {
  const site = createSite(manifest, tmpdir());
  afterAll(site.remove);
  let installed: Promise<string>;
  /** Replaces the site's sources, and keeps what is installed. */
  async function use(files) {
    installed ??= npmInstall(
      site.root,
      `astro@${astro}`,
      `@astrojs/node@${adapter}`,
      '@types/node@24',
      tarballs.loadstar,
    );
    await installed;
    for (const folder of ['src', 'cache', '.astro']) rmSync(join(site.root, folder), { recursive: true, force: true });
    site.write(files);
  }

  test('the query helpers give their results, have exact types, and follow edits in dev', async () => {
    await use(querySite());
    expect(await site.build()).not.toContain('[ERROR]');
    expect(site.json('calls')).toEqual(calls);
    expect(await site.typecheck()).toBe('');
    expect(await pageAcrossEdits(site)).toEqual([PAGE, EDITED_PAGE, PAGE]);
  });

  // Backlinks are read from a collection's `meta`, which Astro does not document.
  test('collections link to each other, and have backlinks in a cold and a warm build', async () => {
    const { 'content/blog/demo.mdx': _mdx, ...files } = linksSite;
    await use({ ...files, 'astro.config.mjs': astroConfig() });
    site.write({ 'content/manual/intro.adoc': '= Intro\n\n== First steps\n\nxref:../blog/launch.md#why[]' });
    for (const _ of ['cold', 'warm']) {
      expect(await site.build()).not.toMatch(/\[WARN\] \[(loadstar|content)/);
      expect(linksIn(site.read('dist/manual/intro/index.html'))).toEqual({
        hrefs: ['/blog/launch/#why'],
        backlinks: 'blog/launch',
        fromBlogWithDrafts: 'blog/launch blog/soon',
      });
    }
  });

  test('only rich text needs the renderer of Contentful, in a build, a bundled server and a worker', async () => {
    const { options } = await serveContentful(resources);
    await use(contentfulSite(options, settings));
    const liveText = async (LIVE_FIELD) => (await site.serve({ TOKEN, LIVE_FIELD })).text('/sea');

    await site.build({ TOKEN, FIELD: 'notes' });
    expect(await liveText('notes')).toContain('<h2 id="notes">Notes</h2>');
    expect(await liveText('body')).toContain(`npm install ${RENDERER}`);
    expect((await site.tryBuild({ TOKEN })).log).toContain(`The field "body" is rich text, which needs ${RENDERER}`);
    const worker = await build({
      stdin: { contents: "export * from 'loadstar/json/live';", resolveDir: site.root },
      bundle: true,
      write: false,
      format: 'esm',
      conditions: ['workerd', 'worker'],
    });
    expect([worker.errors, worker.warnings]).toEqual([[], []]);

    await npmInstall(site.root, RENDERER);
    await site.build({ TOKEN });
    expect(site.read('dist/client/index.html')).toContain('<h2 id="waves">Waves</h2>');
    expect(await liveText('body')).toBe('<h2 id="waves">Waves</h2>');
  });
});

test('@loadstar/query works by itself', async () => {
  const site = testSite({ ...manifest, ...querySite('@loadstar/query') }, tmpdir());
  await npmInstall(site.root, 'astro@7', '@types/node@24', tarballs['@loadstar/core'], tarballs['@loadstar/query']);
  await site.build();
  expect(site.json('calls')).toEqual(calls);
  expect(await site.typecheck()).toBe('');
});
