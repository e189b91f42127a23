import { realpathSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { filesIn, scratchFolder, writeFiles } from './files.ts';
import { png } from './images.ts';
import { PATIENCE_MS } from './process.ts';
import { remoteTree } from './remote-tree.ts';
import type { createSite } from './site.ts';

type Site = ReturnType<typeof createSite>;

/** The source of a remark plugin that tells the page which path it saw. */
export const notePath = '() => (_, file) => { file.data.astro.frontmatter.seen = file.path; }';

/** The source of an integration for components that run in the browser. */
export const tinyFramework = `{ name: 'tiny', hooks: { 'astro:config:setup': ({ addRenderer }) => addRenderer({
  name: 'tiny',
  serverEntrypoint: new URL('./tiny/server.js', import.meta.url).pathname,
  clientEntrypoint: new URL('./tiny/client.js', import.meta.url).pathname,
}) } }`;

const PAGE = 'src/pages/[collection]/[id].astro';

/** The slug of each file whose name Vite cannot use as it is, or might not. */
const ODD_NAMES = {
  'ä b.mdx': 'space',
  'c#.mdx': 'hash',
  'why?.mdx': 'query',
  '100%.mdx': 'percent',
  'LOUD.MDX': 'loud',
};

const post = `---
title: A
hero: ./p.png
---
import Box from '../Box.astro';
import Part from './parts/_part.mdx';
export const keys = Object.keys(import.meta.glob(['./*.png', '../*.astro']));

<Box>[own](b.md) ![P](./p.png)</Box>

<Part />

<samp>{keys.join(' ')}</samp>`;

const shared = (word: string) => ({
  'x.mdx': `---\nhero: ./q.png\n---\nimport Note from './Note.astro';\nimport Part from './_part.mdx';
import Island from './island.js';\nimport { z } from 'astro/zod';\n\n<Island client:load />\n\n<Note>{z.string().parse('${word}')} [y](y.md) ![Q](q.png)</Note>\n\n<Part />`,
  '_part.mdx': '[part](./y.md) ![Q](./q.png)',
  'Note.astro': `---\nimport { z } from 'astro/zod';\n---\n<aside title={z.string().parse('note')}><slot /></aside>`,
  'island.js': `export default function island() { return '${word} island'; }\nisland.isTiny = true;`,
  'y.md': '![Q](q.png)',
});

const contentConfig = (outside: string) => `import { fileURLToPath } from 'node:url';
  import { readFileSync } from 'node:fs';
  import { defineCollection } from 'astro:content';
  import { glob } from 'astro/loaders';
  import { z } from 'astro/zod';
  import { toLoader } from 'loadstar/core';
  import { documentsLoader, documentsSource, plainLayout } from 'loadstar/documents';
  const pattern = '[^_]*.{md,mdx}';
  const schema = ({ image }) => z.object({ hero: image().optional() });
  ${remoteTree}
  const from = remoteTree({ ...${JSON.stringify(shared('Remote'))}, 'q.png': readFileSync('src/posts/p.png') }, { allowMdx: true });
  if (process.env.REFUSE) from.open = () => Promise.reject(new Error('Refused'));
  // Its entries appear in src/virtual/<name>, which does not exist.
  function mounted(name, place) {
    const plain = plainLayout(name, '/' + name + '/[id]/');
    const open = (context) => {
      const opened = plain.open(context);
      const appearsAt = ({ document }) => fileURLToPath(new URL('src/virtual/' + name + '/' + document.name, context.site.config.root));
      return { ...opened, place: (documents) => opened.place(documents).map((one) => ({ ...one, appearsAt: appearsAt(one) })) };
    };
    const options = { ...place, pattern, schema };
    return defineCollection({ loader: toLoader(documentsSource(options, { ...plain, open }, 'build'), options) });
  }
  const posts = (route) => documentsLoader({ base: 'src/posts', pattern, route, schema });
  const odd = defineCollection({ loader: documentsLoader({ base: 'src/odd' }) });
  export const collections = process.env.GLOB
    ? { posts: defineCollection({ loader: glob({ base: 'src/posts', pattern }), schema }), odd }
    : {
        posts: defineCollection({ loader: posts('/posts/[id]/') }),
        again: defineCollection({ loader: posts('/again/[id]/') }),
        odd,
        outside: mounted('outside', { base: ${JSON.stringify(outside)} }),
        remote: mounted('remote', { from }),
      };`;

/** Fills a site whose config has `loadstar()`, `mdx()`, `tinyFramework` and `notePath`. Gives a folder of content outside the project. */
export function writeMdxSite(site: Site): string {
  const outside = scratchFolder();
  onTestFinished(outside.remove);
  writeFiles(outside.root, { ...shared('Outside'), 'q.png': png(6) });
  rmSync(join(site.root, 'src'), { recursive: true, force: true });
  site.write({
    'tsconfig.json': '{ "compilerOptions": { "baseUrl": ".", "paths": { "@/*": ["./src/*"] } } }',
    'src/content.config.ts': contentConfig(outside.root),
    'tiny/server.js':
      "export default { name: 'tiny', check: (one) => one?.isTiny, renderToStaticMarkup: (one) => ({ html: one() }) };",
    'tiny/client.js': 'export default () => () => {};',
    'src/Box.astro': '<section><slot /></section><style>section { color: red }</style>',
    'src/posts/a.mdx': post,
    'src/posts/b.md': 'B',
    ...Object.fromEntries(
      Object.keys(ODD_NAMES).map((name) => [
        `src/odd/${name}`,
        `\ufeff---\r\nslug: ${ODD_NAMES[name]}\r\n---\r\n[b](../posts/b.md) ![P](../posts/p.png)`,
      ]),
    ),
    'src/posts/p.png': png(4),
    'src/posts/parts/_part.mdx': "import Deep from '@/snippets/deep.mdx';\n\n[part](../b.md)\n\n<Deep />",
    'src/snippets/deep.mdx': '[deep](../posts/b.md)',
    [PAGE]: `---
import { getCollection, render } from 'astro:content';
export async function getStaticPaths() {
  const names = process.env.GLOB ? ['posts'] : ['posts', 'again', 'odd', 'outside', 'remote'];
  const entries = (await Promise.all(names.map((name) => getCollection(name)))).flat();
  return entries.map((entry) => ({ params: { collection: entry.collection, id: entry.id }, props: { entry } }));
}
const { entry } = Astro.props;
const { Content, remarkPluginFrontmatter } = await render(entry);
---
<html><head><meta charset="utf-8" /></head><body><var>{entry.filePath}</var><cite>{remarkPluginFrontmatter.seen}</cite><data>{entry.data.hero?.width}</data><Content /></body></html>`,
  });
  return outside.root;
}

/** What a page shows, with paths that start from the site's root. */
function factsOf(html: string, site: Site) {
  const inside = (tag: string) => new RegExp(`<${tag}\\b[^>]*>([^<]*)`).exec(html)?.[1];
  const all = (pattern: RegExp) => [...html.matchAll(pattern)].map((match) => match[1]);
  return {
    // Of two entries of one file, whichever is loaded later has a `./`.
    filePath: inside('var')?.replace(/^\.\//, ''),
    seen: inside('cite')?.replace(`${realpathSync(site.root)}/`, ''),
    keys: inside('samp'),
    hero: inside('data'),
    note: inside('aside')?.trim(),
    island: all(/<astro-island [^>]*component-url="([^"]*)"/g)[0],
    isStyled: /color: ?red/.test(html),
    links: all(/<a href="([^"]*)"/g),
    widths: all(/<img [^>]*width="(\d+)"/g),
  };
}

const ownFacts = (link: string) => ({
  filePath: 'src/posts/a.mdx',
  seen: 'src/posts/a.mdx',
  keys: '../Box.astro ./p.png',
  hero: '4',
  isStyled: true,
  links: [link, link, link],
  widths: ['4'],
});

async function expectAllPages(read: (path: string) => Promise<object>): Promise<void> {
  expect(await read('posts/a')).toEqual(ownFacts('/posts/b/'));
  // The same file in a second collection has that collection's links.
  expect(await read('again/a')).toEqual(ownFacts('/again/b/'));
  for (const [name, slug] of Object.entries(ODD_NAMES))
    expect(await read(`odd/${slug}`)).toMatchObject({ filePath: `src/odd/${name}`, widths: ['4'] });
  for (const [name, note, width] of [
    ['outside', 'Outside', '6'],
    ['remote', 'Remote', '4'],
  ]) {
    const at = (file: string) => ({ filePath: `src/virtual/${name}/${file}`, seen: `src/virtual/${name}/${file}` });
    const links = [`/${name}/y/`, `/${name}/y/`];
    expect(await read(`${name}/x`)).toMatchObject({ ...at('x.mdx'), note, links, hero: width, widths: [width, width] });
    expect(await read(`${name}/y`)).toMatchObject({ ...at('y.md'), widths: [width] });
  }
}

export async function checkMdxBuilds(site: Site): Promise<void> {
  const read = async (path: string) => factsOf(site.read(`dist/${path}/index.html`), site);
  expect(await site.build()).not.toMatch(/WARN.*loadstar/);
  await expectAllPages(read);
  expect(site.read(`dist${(await read('outside/x')).island}`)).toContain('Outside island');
  expect(site.read(`dist${(await read('remote/x')).island}`)).toContain('Remote island');
  const copies = () =>
    ['cache', 'node_modules/.astro']
      .flatMap((folder) => filesIn(join(site.root, folder)))
      .filter((path) => /\/a-\w+\.mdx$/.test(path));
  expect(copies()).toEqual([]);

  site.write({ 'src/posts/b.md': '---\nslug: moved\n---\nB' });
  await site.build();
  expect(await read('posts/a')).toEqual(ownFacts('/posts/moved/'));
  expect(site.read('src/posts/a.mdx')).toBe(post);

  // The entries of the other collections stay in Astro's store.
  await site.build({ GLOB: '1' });
  expect(await read('posts/a')).toEqual({ ...ownFacts(''), links: ['b.md', '../b.md', '../posts/b.md'] });

  // Without the integration, the copy comes back.
  site.write({ 'astro.config.mjs': site.read('astro.config.mjs').replace(/loadstar\(\),?/, '') });
  site.write({ 'src/content.config.ts': site.read('src/content.config.ts').replace(/outside: .*/, '') });
  site.write({ [PAGE]: site.read(PAGE).replace("'outside', ", '') });
  await site.build();
  expect(await read('posts/a')).toMatchObject({
    filePath: expect.stringMatching(/\/loadstar\/files\//),
    links: ['/posts/moved/', '../b.md', '../posts/b.md'],
  });
  expect(copies()).toHaveLength(2);
}

export async function checkMdxInDev(site: Site, outside: string): Promise<void> {
  const dev = await site.dev();
  onTestFinished(async () => void (await dev.stop('SIGKILL')));
  const read = async (path: string) => factsOf(await dev.text(`/${path}/`), site);
  const linksOf = (path: string) => expect.poll(async () => (await read(path)).links, { timeout: PATIENCE_MS });
  await linksOf('posts/a').toHaveLength(3);
  await expectAllPages(read);
  expect(await dev.text((await read('remote/x')).island)).toContain('Remote island');

  // Nothing else changes, so only Astro's list of modules can tell Vite of it.
  site.write({ 'src/odd/late.mdx': '[late](/late/)' });
  await linksOf('odd/late').toEqual(['/late/']);

  site.write({ 'src/posts/b.md': '---\nslug: moved\n---\nB' });
  await linksOf('posts/a').toEqual(Array(3).fill('/posts/moved/'));
  await linksOf('again/a').toEqual(Array(3).fill('/again/moved/'));

  site.write({ 'src/snippets/deep.mdx': '[deep](../posts/a.mdx)' });
  await linksOf('posts/a').toEqual(['/posts/moved/', '/posts/moved/', '/posts/a/']);
  await linksOf('again/a').toEqual(['/again/moved/', '/again/moved/', '/again/a/']);

  site.write({ 'src/posts/a.mdx': '[edited](new.mdx)', 'src/posts/new.mdx': '[back](a.mdx)' });
  await linksOf('posts/a').toEqual(['/posts/new/']);
  await linksOf('again/new').toEqual(['/again/a/']);

  // With no link left, both collections have the file as it is.
  site.write({ 'src/posts/a.mdx': '[plain](/plain/)' });
  for (const path of ['posts/a', 'again/a']) await linksOf(path).toEqual(['/plain/']);

  writeFiles(outside, { 'y.md': '---\nslug: z\n---' });
  await linksOf('outside/x').toEqual(['/outside/z/', '/outside/z/']);
  renameSync(join(outside, 'x.mdx'), join(outside, 'w.mdx'));
  await linksOf('outside/w').toEqual(['/outside/z/', '/outside/z/']);

  // A change of the config restarts the server, with new integrations and the old store.
  site.write({ 'src/posts/a.mdx': '[last](b.md)' });
  await linksOf('again/a').toEqual(['/again/moved/']);
  await dev.restart();
  await linksOf('again/a').toEqual(['/again/moved/']);
  site.write({ 'src/posts/b.md': 'B' });
  await linksOf('posts/a').toEqual(['/posts/b/']);
  site.write({ 'src/posts/a.mdx': '[plain](/plain/)' });
  for (const path of ['posts/a', 'again/a']) await linksOf(path).toEqual(['/plain/']);
}

/** The first server leaves a store. The second cannot load the remote collection at all. */
export async function checkMdxAfterFailedStart(site: Site): Promise<void> {
  await (await site.dev()).stop('SIGKILL');
  const dev = await site.dev({ REFUSE: '1' });
  onTestFinished(async () => void (await dev.stop('SIGKILL')));
  expect(dev.log()).toMatch(/ERROR.*remote: .*Refused/);
  await expectAllPages(async (path) => factsOf(await dev.text(`/${path}/`), site));
}
