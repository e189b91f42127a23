import { readFileSync, renameSync } from 'node:fs';
import { join, relative } from 'node:path';
import { onTestFinished } from 'vitest';
import { filesIn } from './files.ts';
import { png } from './images.ts';
import { astroConfig } from './site.ts';

export const DRAFT_TEXT = 'Unpublished thoughts';

export const contentConfig = (loader = 'posts') => `import { defineCollection } from 'astro:content';
  import { glob } from 'astro/loaders';
  import { documentsLoader } from 'loadstar/documents';
  const posts = documentsLoader({ base: 'content', route: '/posts/[id]/' });
  export const collections = {
    posts: defineCollection({ loader: ${loader} }),
    bare: defineCollection({ loader: documentsLoader({ base: 'bare', retainBody: false }) }),
    notes: defineCollection({ loader: glob({ base: 'notes', pattern: '*.md' }) }),
  };`;

/** Has every kind of entry, and pages that read all that an entry offers. */
export const thinSite = {
  'content/a.md': '---\ntitle: A\ndate: 2024-05-06\n---\n## Über\n\n[b](b.md) ![P](p.png)\n\n```js\nlet a\n```',
  'content/b.md': 'Text of b 🙂',
  'content/empty.md': '---\ntitle: Empty\n---\n',
  'content/data.yaml': 'title: Data',
  'content/draft.md': `---\ndraft: true\n---\n${DRAFT_TEXT}`,
  'content/p.png': png(4),
  'bare/c.md': 'Text of c',
  'notes/n.md': 'Text of n',
  'src/content.config.ts': contentConfig(),
  'src/pages/posts/[id].astro': `---
import { getCollection, render } from 'astro:content';
export const getStaticPaths = async () =>
  (await getCollection('posts', ({ data }) => !data.draft)).map((entry) => ({ params: { id: entry.id }, props: { entry } }));
const { Content, headings, remarkPluginFrontmatter } = await render(Astro.props.entry);
---
<nav>{JSON.stringify([headings, remarkPluginFrontmatter, remarkPluginFrontmatter.date instanceof Date])}</nav><main><Content /></main>`,
  'src/pages/all.json.js': `import { getCollection, getEntry } from 'astro:content';
    export async function GET() {
      const posts = await getCollection('posts', ({ data }) => !data.draft);
      const [bare, note] = [await getEntry('bare', 'c'), await getEntry('notes', 'n')];
      return Response.json({ posts, bare, note, cloned: structuredClone(posts[0].rendered) });
    }`,
};

export const onDemandPage = {
  'src/pages/now.js': `import { getEntry } from 'astro:content';
    export const prerender = false;
    export async function GET() {
      const [b, draft] = [await getEntry('posts', 'b'), await getEntry('posts', 'draft')];
      return new Response([b.body, b.rendered.html.trim(), draft.body].join('|'));
    }`,
};
export const ON_DEMAND_ANSWER = `Text of b 🙂|<p>Text of b 🙂</p>|${DRAFT_TEXT}`;

/** Makes Astro's store look like that of an unknown version, to the integration. */
export const UNKNOWN_ASTRO = `const { ImmutableDataStore } = await import(new URL('dist/content/data-store.js', import.meta.resolve('astro/package.json')));
  ImmutableDataStore.fromModule = ImmutableDataStore.fromModule.bind(ImmutableDataStore);`;

export function thinConfig({ options = '', settings = '', imports = '', integrations = '' } = {}) {
  const all = `integrations: [loadstar(${options}), ${integrations}], ${settings}`;
  return { 'astro.config.mjs': astroConfig(all, `import loadstar from 'loadstar'; ${imports}`) };
}

export function isThin(site, store = 'cache/data-store.json'): boolean {
  return !site.read(store).includes('Text of b');
}

export function builtFiles(site, folder = 'dist'): Record<string, string> {
  const root = join(site.root, folder);
  return Object.fromEntries(filesIn(root).map((path) => [relative(root, path), readFileSync(path, 'latin1')]));
}

/** On a busy machine, a plain write may reach the watcher as two changes. */
export function saveAtOnce(site, path: string, text: string): void {
  site.write({ 'cache/saved': text });
  renameSync(join(site.root, 'cache/saved'), join(site.root, path));
}

/** Listens to a dev server as a browser does. `pages` has what `path` showed at each reload. */
export async function watchReloads(dev, path: string) {
  const socket = new WebSocket(dev.url.replace('http', 'ws'), 'vite-hmr');
  onTestFinished(() => socket.close());
  const pages: string[] = [];
  socket.onmessage = async ({ data }) => {
    if (JSON.parse(data).type === 'full-reload') pages.push(await dev.text(path).catch(() => ''));
  };
  await new Promise((resolve, reject) => Object.assign(socket, { onopen: resolve, onerror: reject }));
  return pages;
}
