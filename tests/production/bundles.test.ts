import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { transformSync } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { filesIn } from '../support/files.ts';
import { liveConfig, liveRoutes } from '../support/live-site.ts';
import { workerdSite } from '../support/workerd.ts';

/** The KiB of a built worker's code, minified, and then gzipped as Cloudflare counts it. */
async function workerSize(loader: string, imports = '', files = {}) {
  const site = workerdSite({ ...liveConfig({ posts: loader }, imports), ...liveRoutes, ...files });
  try {
    await site.build();
    const code = filesIn(join(site.root, 'dist/server'))
      .filter((path) => /\.m?js$/.test(path))
      .map((path) => transformSync(readFileSync(path, 'utf8'), { minify: true, format: 'esm' }).code)
      .join('\n');
    return { minified: Buffer.byteLength(code) >> 10, gzipped: gzipSync(code).length >> 10 };
  } finally {
    await site.remove();
  }
}

const BARE_LOADER = "{ name: 'bare', loadCollection: async () => ({ entries: [] }), loadEntry: async () => {} }";

let bare: Awaited<ReturnType<typeof workerSize>>;
beforeAll(async () => {
  bare = await workerSize(BARE_LOADER);
});

// docs/live-and-caching.md states these budgets.
test.for([
  ['liveJsonLoader', 220, 'json', "{ url: 'http://127.0.0.1/' }"],
  ['liveHtmlLoader', 305, 'html', "{ url: 'http://127.0.0.1/', fields: { title: 'h1' } }"],
  ['liveFeedLoader', 260, 'feed', "{ url: 'http://127.0.0.1/' }"],
  ['liveGithubReleasesLoader', 210, 'github', '{}'],
])('%s adds at most %i KiB to a worker, gzipped', async ([loader, budget, name, options]) => {
  const size = await workerSize(`${loader}(${options})`, `import { ${loader} } from 'loadstar/${name}/live';`);
  const [minified, gzipped] = [size.minified - bare.minified, size.gzipped - bare.gzipped];
  console.log(`${loader} adds ${minified} KiB minified, and ${gzipped} KiB gzipped to Astro's ${bare.gzipped} KiB`);
  expect(gzipped).toBeGreaterThan(0);
  expect(gzipped).toBeLessThanOrEqual(budget);
});

test('a worker that only lists entries has none of the code of renderToHtml', async () => {
  const size = await workerSize(BARE_LOADER, '', {
    'src/pages/list.js': `import { listEntries } from 'loadstar/query';
      export const prerender = false;
      export const GET = async () => Response.json(await listEntries('posts'));`,
  });
  console.log(`listEntries adds ${size.gzipped - bare.gzipped} KiB gzipped`);
  // Half of it is the search library. The HTML parser alone is over 40 KiB.
  expect(size.gzipped - bare.gzipped).toBeLessThanOrEqual(15);
});
