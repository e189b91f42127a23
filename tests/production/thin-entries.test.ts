import { readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { filesIn } from '../support/files.ts';
import { png } from '../support/images.ts';
import { run } from '../support/process.ts';
import { astroConfig, checkout, nodeAdapter } from '../support/site.ts';
import { testSite } from '../support/test-site.ts';
import {
  builtFiles,
  contentConfig,
  isThin,
  onDemandPage,
  saveAtOnce,
  thinConfig,
  thinSite,
  watchReloads,
} from '../support/thin-site.ts';

const withMdx = {
  ...thinSite,
  'content/m.mdx': '## Sum\n\n{1 + 1} [b](b.md)',
  ...thinConfig({ integrations: 'mdx()', imports: "import mdx from '@astrojs/mdx';" }),
};

test.each([["collectionStorage: 'chunked'"], ['parallelPrerender: { workers: 1 }'], ['incrementalBuild: true']])(
  'with %s, dist is as without the integration',
  async (flag) => {
    const settings = `experimental: { ${flag} }`;
    const site = testSite({ ...thinSite, 'astro.config.mjs': astroConfig(settings) });
    // Workers cannot start under the `--input-type` of `site.build`.
    const build = () => run(process.execPath, ['-e', "import('astro').then((astro) => astro.build({}))"], site.root);
    await build();
    const plain = builtFiles(site);
    site.write(thinConfig({ settings }));
    for (const _run of ['cold', 'warm']) {
      await build();
      expect(builtFiles(site)).toEqual(plain);
    }
    const stores = filesIn(join(site.root, 'cache')).filter((path) => path.includes('data-store'));
    expect(stores.map((path) => readFileSync(path, 'utf8')).join()).toContain('needs the Loadstar integration');
  },
);

test("a loader of the user's that wraps ours finds whole entries in the store", async () => {
  const wrapper = `{ ...posts, async load(context) {
    await posts.load(context);
    const b = context.store.get('b');
    context.store.set({ ...b, digest: undefined, data: { length: b.body.length, html: b.rendered.html.trim() } });
  } }`;
  const site = testSite({ ...thinSite, ...thinConfig(), 'src/content.config.ts': contentConfig(wrapper) });
  await site.build();
  const { posts } = JSON.parse(site.read('dist/all.json'));
  expect(posts.find(({ id }) => id === 'b').data).toEqual({ length: 12, html: '<p>Text of b 🙂</p>' });
});

test('Cloudflare gets full entries', async () => {
  const imports = "import cloudflare from '@astrojs/cloudflare';";
  const site = testSite({ ...thinSite, ...thinConfig({ imports, settings: 'adapter: cloudflare()' }) });
  expect((await site.astro('sync').done).ok).toBe(true);
  expect(isThin(site)).toBe(false);
});

test('a collection with a storage driver gets full entries', async () => {
  const site = testSite({
    ...thinSite,
    ...thinConfig({ settings: 'experimental: { collectionStorageDrivers: true }' }),
    'src/content.config.ts': contentConfig("posts, storage: { entrypoint: './driver.js' }"),
  });
  expect((await site.astro('sync').done).ok).toBe(true);
  expect(isThin(site)).toBe(false);
});

test('a server without its content file says so, and shows no empty page', async () => {
  const [settings, imports] = nodeAdapter;
  const site = testSite({ ...thinSite, ...onDemandPage, ...thinConfig({ settings, imports }) });
  await site.build();
  rmSync(filesIn(join(site.root, 'dist/server')).find((path) => path.endsWith('loadstar-content.bin')));
  const server = await site.serve();
  expect((await fetch(`${server.url}/now`)).status).toBe(500);
  await server.printed(/Deploy that file with the server/);
});

test('a damaged, missing or unwritable store, and two builds at once, give the same site', async () => {
  const site = testSite(withMdx);
  await site.build();
  const expected = builtFiles(site);
  const renders = join(site.root, 'cache/loadstar/renders');
  const mishaps = {
    damaged() {
      for (const path of filesIn(renders))
        writeFileSync(path, readFileSync(path, 'latin1').replaceAll('Text of', 'Lies of'), 'latin1');
    },
    missing: () => rmSync(renders, { recursive: true }),
    unwritable() {
      rmSync(renders, { recursive: true });
      writeFileSync(renders, '');
    },
  };
  for (const [name, mishap] of Object.entries(mishaps)) {
    mishap();
    expect((await site.build()).includes('Renders cannot be kept')).toBe(name === 'unwritable');
    expect(builtFiles(site), name).toEqual(expected);
  }

  rmSync(renders);
  await Promise.all([site.astro('sync').done, site.astro('sync').done]);
  await site.build();
  expect(builtFiles(site)).toEqual(expected);
});

test('under Vitest, pages read the entries that a dev server has left', async () => {
  const site = testSite({
    ...thinSite,
    ...thinConfig(),
    'vitest.config.js': "import { getViteConfig } from 'astro/config'; export default getViteConfig({ test: {} });",
    'b.test.js': `import { getEntry } from 'astro:content'; import { expect, test } from 'vitest';
      test('b', async () => expect((await getEntry('posts', 'b')).body).toBe('Text of b 🙂'));`,
  });
  const dev = await site.dev();
  await expect.poll(() => dev.text('/posts/b/')).toContain('Text of b');
  await dev.stop('SIGKILL');
  expect(await run(process.execPath, [join(checkout, 'node_modules/vitest/vitest.mjs'), 'run'], site.root)).toMatch(
    /1 passed/,
  );
});

test('in dev, a save reloads once, and new, renamed and deleted files follow', async () => {
  const site = testSite({
    ...withMdx,
    'src/pages/index.astro': `---
import { getCollection, render } from 'astro:content';
const entries = [...(await getCollection('posts')), ...(await getCollection('notes'))];
const rendered = await Promise.all(entries.map((entry) => render(entry)));
---
<p>{entries.map(({ id, data }) => id + '=' + (data.title ?? '')).join(' ')}</p>{rendered.map(({ Content }) => <Content />)}`,
  });
  const dev = await site.dev();
  await expect.poll(() => dev.text('/')).toContain('Text of b');
  await sleep(2000);
  const pages = await watchReloads(dev, '/');
  const path = (name) => join(site.root, 'content', name);
  const changes = [
    ['content/b.md', 'New body, with [a link](a.md)', 'New body'],
    ['content/b.md', '---\ntitle: Bee\n---\nBody', 'b=Bee'],
    ['content/m.mdx', 'Three is {1 + 2}', 'Three is 3'],
    ['content/m.mdx', '---\ntitle: Em\n---\n[to a](a.md)', /m=Em.*href="\/posts\/a\/">to a/s],
    ['notes/n.md', 'Of another loader', 'Of another loader'],
  ];
  await sleep(500);
  for (const [file, text, expected] of changes) {
    pages.length = 0;
    saveAtOnce(site, file, text);
    await expect.poll(() => pages.length).toBeGreaterThan(0);
    // Past Astro's own write of its store.
    await sleep(1500);
    expect.soft(pages).toEqual([expect.stringMatching(expected)]);
  }

  site.write({ 'content/aa.md': 'Fresh' });
  await expect.poll(() => pages.at(-1)).toContain('a=A aa= b=Bee');
  renameSync(path('aa.md'), path('c.md'));
  await expect.poll(() => pages.at(-1)).toContain('a=A b=Bee c= data');
  rmSync(path('c.md'));
  await expect.poll(() => pages.at(-1)).toContain('b=Bee data');
  site.write({ 'content/q.png': png(6), 'content/b.md': '![Q](q.png)' });
  await expect.poll(() => pages.at(-1)).toMatch(/<img [^>]*width="6"/);
  expect(readdirSync(join(site.root, 'cache/loadstar/renders'))).toEqual(['dev']);
});

test('in dev, new and deleted files are noticed in a folder of many', async () => {
  const many = Object.fromEntries(Array.from({ length: 600 }, (_, n) => [`content/many/${n}.yaml`, 'title: T']));
  const site = testSite({ ...thinSite, ...many, ...thinConfig() });
  const dev = await site.dev();
  const ids = async () => (await dev.json('/all.json')).posts.map(({ id }) => id);
  await expect.poll(ids).toContain('many/7');
  // The watcher's own first look at the folder.
  await sleep(2000);
  site.write({ 'content/many/new.yaml': 'title: New' });
  await expect.poll(ids).toContain('many/new');
  rmSync(join(site.root, 'content/many/7.yaml'));
  await expect.poll(ids).not.toContain('many/7');
});
