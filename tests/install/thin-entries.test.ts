import { readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { allText, scratchFolder } from '../support/files.ts';
import { deployFunction } from '../support/functions.ts';
import { npmInstall } from '../support/packed.ts';
import { run } from '../support/process.ts';
import { checkout, createSite } from '../support/site.ts';
import {
  builtFiles,
  DRAFT_TEXT,
  isThin,
  ON_DEMAND_ANSWER,
  onDemandPage,
  saveAtOnce,
  thinConfig,
  thinSite,
  UNKNOWN_ASTRO,
  watchReloads,
} from '../support/thin-site.ts';

const scratch = scratchFolder();
afterAll(scratch.remove);
await run('pnpm', ['pack', '--ignore-scripts', '--pack-destination', scratch.root], checkout);
const tarball = join(scratch.root, readdirSync(scratch.root)[0]);

describe.each([
  ['7', { node: 11, vercel: 11, netlify: 8 }, "middlewareMode: 'edge'"],
  ['5.18', { node: 9, vercel: 9, netlify: 6 }, 'edgeMiddleware: true'],
  ['6', { node: 10, vercel: 10, netlify: 7 }, "middlewareMode: 'edge'"],
])('on Astro %s', (astro, adapters, atTheEdge) => {
  let site: ReturnType<typeof createSite>;
  beforeAll(async () => {
    site = createSite({ ...thinSite, 'package.json': '{ "type": "module", "private": true }' }, tmpdir());
    const specs = Object.entries(adapters).map(([name, version]) => `@astrojs/${name}@${version}`);
    await npmInstall(site.root, `astro@${astro}`, ...specs, tarball);
    return () => site.remove();
  });

  test('dist is the same with thin entries, with full ones, and after a check has failed', async () => {
    site.write(thinConfig());
    await site.build();
    const thin = builtFiles(site);
    expect([isThin(site), thin['posts/b/index.html']]).toEqual([true, expect.stringContaining('<p>Text of b')]);
    expect(allText(join(site.root, 'dist'))).not.toContain(DRAFT_TEXT);

    site.write(thinConfig({ options: '{ thinEntries: false }' }));
    await site.build();
    expect([isThin(site), builtFiles(site)]).toEqual([false, thin]);

    site.write(thinConfig({ imports: UNKNOWN_ASTRO }));
    expect((await site.build()).match(/version of Astro is unknown/g)).toHaveLength(1);
    expect([isThin(site), builtFiles(site)]).toEqual([false, thin]);
  });

  test('in dev, a save reloads once, and the page has it', async () => {
    site.write(thinConfig());
    const dev = await site.dev();
    onTestFinished(async () => {
      await dev.stop('SIGKILL');
      site.write({ 'content/b.md': thinSite['content/b.md'] });
    });
    await expect.poll(() => dev.text('/posts/b/')).toContain('Text of b');
    expect(isThin(site, '.astro/data-store.json')).toBe(true);
    // Astro reloads by itself after its start.
    await sleep(2000);
    const pages = await watchReloads(dev, '/posts/b/');
    await sleep(500);
    pages.length = 0;
    saveAtOnce(site, 'content/b.md', '---\ntitle: Saved title\n---\nSaved text');
    await expect.poll(() => site.read('.astro/data-store.json')).toContain('Saved title');
    await sleep(1000);
    expect(pages).toEqual([expect.stringContaining('Saved text')]);
  });

  async function buildFor(adapter: string, options = '') {
    const imports = `import adapter from '@astrojs/${adapter}';`;
    site.write({ ...onDemandPage, ...thinConfig({ imports, settings: `adapter: adapter({ ${options} })` }) });
    for (const name of ['dist', '.vercel', '.netlify']) rmSync(join(site.root, name), { recursive: true, force: true });
    await site.build();
  }

  test('a Node server has the content without the cache, and its client has no draft', async () => {
    await buildFor('node', "mode: 'standalone'");
    expect(isThin(site)).toBe(true);
    rmSync(join(site.root, 'cache'), { recursive: true });
    const server = await site.serve();
    onTestFinished(() => server.stop('SIGKILL'));
    expect(await server.text('/now')).toBe(ON_DEMAND_ANSWER);
    expect(await server.text('/posts/b/')).toContain('<p>Text of b');
    expect(allText(join(site.root, 'dist/client'))).not.toContain(DRAFT_TEXT);
  });

  test.each([
    ['vercel', '.vercel/output/static'],
    ['netlify', 'dist'],
  ])('the function on %s has the content, and the public files have no draft', async (adapter, published) => {
    await buildFor(adapter);
    expect(isThin(site)).toBe(true);
    const copy = deployFunction(site.root, adapter);
    expect(Object.keys(builtFiles(copy, '.')).filter((path) => /^(cache|content|src)\//.test(path))).toEqual([]);
    expect(allText(join(site.root, published))).toContain('Text of b');
    expect(allText(join(site.root, published))).not.toContain(DRAFT_TEXT);
    for (const name of ['cache', 'dist', '.vercel', '.netlify'])
      rmSync(join(site.root, name), { recursive: true, force: true });
    expect(await copy.request('/now')).toContain(ON_DEMAND_ANSWER);
  });

  test('middleware at the edge, which has no files, means full entries', async () => {
    await buildFor('vercel', atTheEdge);
    expect(isThin(site)).toBe(false);
  });
});
