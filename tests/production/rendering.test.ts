import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { activeContentIn } from '../support/active-content.ts';
import { awkwardMarkup } from '../support/awkward-markup.ts';
import { png } from '../support/images.ts';
import { astroConfig, pages } from '../support/site.ts';
import { testSite } from '../support/test-site.ts';

/** The folder `content` three times over: through `glob()`, as the site's own files, and as an outsider's. */
function threeWays(files, config = astroConfig()) {
  return testSite({
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`content/${name}`, text])),
    'astro.config.mjs': config,
    'src/pages/html.json.js': `import { getCollection } from 'astro:content';
      const htmlOf = async (name) => Object.fromEntries((await getCollection(name)).map((entry) => [entry.id, entry.rendered.html]));
      export const GET = async () => Response.json({ glob: await htmlOf('glob'), own: await htmlOf('own'), remote: await htmlOf('remote') });`,
    'src/content.config.ts': `import { defineCollection } from 'astro:content';
      import { glob } from 'astro/loaders';
      import { documentsLoader } from 'loadstar/documents';
      import { remoteTree } from '../../../support/remote-tree.ts';
      const options = { pattern: '*.md', route: '/[id]/', onBrokenLink: 'ignore' };
      export const collections = {
        glob: defineCollection({ loader: glob({ base: 'content', pattern: '*.md' }) }),
        own: defineCollection({ loader: documentsLoader({ ...options, base: 'content' }) }),
        remote: defineCollection({ loader: documentsLoader({ ...options, from: remoteTree(${JSON.stringify(files)}) }) }),
      };`,
  });
}

// These languages have no grammar. Shiki stops reading one after half a second, which a busy machine can take to load it.
const CODE =
  '```ansi title="<a>.js"\n\x1b[31mlet a = "<b>";\n```\n\n- Item\n\n  ~~~text {1}\n  ls\n  ~~~\n\nText\n\n    ls';

test("generated Markdown gives glob()'s HTML from a local file, and no script from a remote one", async () => {
  const texts = await fc.sample(awkwardMarkup(['https://example.com/a.md', '/a.md', '#a']).markdown, {
    seed: 5,
    numRuns: 150,
  });
  const copyButton = `{ pre(node) { node.properties.style += ';--0:#ABCDEF'; },
    root(root) {
      const element = (tagName, properties, children) => ({ type: 'element', tagName, properties, children });
      const style = element('style', {}, [{ type: 'text', value: '.copy{top:0}' }]);
      root.children = [element('div', { className: ['frame'] }, [style, ...root.children, element('button', { dataCopy: this.source }, [])])];
    } }`;
  const site = threeWays(
    { ...Object.fromEntries(texts.map((text, index) => [`${index}.md`, text])), 'code.md': CODE },
    astroConfig(`markdown: { shikiConfig: { transformers: [${copyButton}] } }`),
  );
  await site.build();
  const { glob, own, remote } = site.json('html');
  expect([Object.keys(own).length, own]).toEqual([151, glob]);
  expect(remote.code).toMatch(/<style>\.copy.*--0:#ABCDEF.*<button data-copy/s);
  expect(remote.code).toBe(glob.code);
  const ownStyle = '<div class="frame"><style>.copy{top:0}</style>';
  expect(Object.values(remote).flatMap((html) => activeContentIn(html.replaceAll(ownStyle, '<div>')))).toEqual([]);
});

test("Expressive Code's output survives in a remote document, and an imitation of it does not", async () => {
  const imitation =
    '<div class="expressive-code"><script type="module" src="/_astro/ec.js"></script><pre>a</pre></div>';
  const site = threeWays(
    { 'code.md': CODE, 'imitation.md': `${imitation}\n\n${CODE}` },
    astroConfig('integrations: [expressiveCode()]', "import expressiveCode from 'astro-expressive-code';"),
  );
  await site.build();
  const { glob, remote } = site.json('html');
  expect(remote.code).toMatch(/<link rel="stylesheet".*<script type="module".*--0:#.*<button/s);
  expect(remote.code).toBe(glob.code);
  expect(remote.imitation).toBe(`<div class="expressive-code"><pre>a</pre></div>\n${glob.code}`);
});

test('a block that a plugin passes on as HTML is sanitised, and a highlighter may make random ids', async () => {
  const text =
    '```diagram\n<img src="/a.png" onerror="x()">\n```\n\n```text <img/src/onerror=x()>\na\n```\n\n```text\nb\n```';
  const plugin = `() => (tree) => {
    tree.children = tree.children.flatMap((node) => {
      if (node.lang === 'diagram') return { type: 'html', value: '<pre class="diagram">' + node.value + '</pre>' };
      return node.meta ? [{ type: 'html', value: '<div>' + node.meta + '</div>' }, node] : node;
    });
  }`;
  const site = threeWays(
    { 'a.md': text },
    astroConfig(
      `markdown: { processor: unified({ remarkPlugins: [${plugin}] }), shikiConfig: { transformers: [{ pre(node) { node.properties.dataId = Math.random(); } }] } }`,
      "import { unified } from '@astrojs/markdown-remark';",
    ),
  );
  await site.build();
  const { glob, remote } = site.json('html');
  expect([activeContentIn(glob.a), activeContentIn(remote.a)]).toEqual([['onerror=x()'], []]);
  expect(remote.a.match(/data-id="0\./g)).toHaveLength(1);
});

const mdxSite = (files) =>
  testSite({
    // As in a real site, the cache is in a folder that Vite does not watch.
    'astro.config.mjs': astroConfig('integrations: [mdx()]', "import mdx from '@astrojs/mdx';").replace(
      "cacheDir: './cache',",
      '',
    ),
    'node_modules/.keep': '',
    'src/docs/b.md': 'B',
    'src/content.config.ts': `import { defineCollection } from 'astro:content';
      import { documentsLoader } from 'loadstar/documents';
      export const collections = { docs: defineCollection({ loader: documentsLoader({ base: 'src/docs', route: '/docs/[id]/' }) }) };`,
    ...pages('docs'),
    ...files,
  });

test('the copy of an MDX file reaches all that the file did', async () => {
  const site = mdxSite({
    'src/docs/p1.png': png(7),
    'src/docs/near.bin': '\0',
    'src/far.bin': '\0',
    'src/docs/word.js': "export const word = 'Word';",
    'src/docs/a.mdx': [
      '---\nday: 2024-01-15\n---',
      "import { Image } from 'astro:assets';\nimport * as words from './word';\nexport const sample = `[b](b.md)`;",
      "export const all = import.meta.glob('./*.png', { eager: true, import: 'default' });",
      "Keys: {Object.keys(all).join(' ')} {Object.keys(import.meta.glob(['./*.bin', '../*.bin'])).sort().join(' ')}",
      '[b](b.md) {sample} {words.word} {new Date(frontmatter.day).getUTCFullYear()} {Object.values(all)[0].width}',
      '<Image src={import(\'./p1.png\')} alt="" />',
      // biome-ignore lint/suspicious/noTemplateCurlyInString: this is the text of a script
      '{[1].map((n) => <Image src={import(`./p${n}.png`)} alt="" />)}',
    ].join('\n\n'),
  });
  await site.build();
  const page = site.read('dist/docs/a/index.html');
  expect(page).toContain('<a href="/docs/b/">b</a> [b](b.md) Word 2024 7');
  expect(page).toContain('Keys: ./p1.png ../far.bin ./near.bin');
  expect(page.match(/<img [^>]*width="7"/g)).toHaveLength(2);
});

test("in a checkout's first dev server, an MDX page follows its edits, and gains and loses its link", async () => {
  const site = mdxSite({ 'src/docs/a.mdx': 'One [b](b.md)', 'src/docs/c.mdx': 'Plain' });
  const dev = await site.dev();
  const shows = (id, text) =>
    expect.poll(() => dev.text(`/docs/${id}/`), { timeout: 60_000, interval: 200 }).toContain(text);
  await shows('a', 'One <a href="/docs/b/">');
  site.write({ 'src/docs/a.mdx': 'Two [b](b.md)' });
  await shows('a', 'Two <a href="/docs/b/">');
  site.write({ 'src/docs/c.mdx': 'Linked [b](b.md)', 'src/docs/b.md': '---\nslug: bee\n---' });
  await shows('c', 'Linked <a href="/docs/bee/">');
  await shows('a', 'Two <a href="/docs/bee/">');
  site.write({ 'src/docs/a.mdx': 'Three' });
  await shows('a', '<p>Three</p>');
});

test("a <picture> shows its dark image, from the site's own files and from an outsider's", async () => {
  const text =
    '<picture><source media="(prefers-color-scheme: dark)" srcset="dark.png"><img src="light.png" width="4"></picture>';
  const site = mdxSite({
    'src/docs/a.md': `${text}\n\n<img src="light.png" srcset="dark.png 2x">`,
    'src/docs/light.png': png(8, 4),
    'src/docs/dark.png': png(8, 2),
    'src/content.config.ts': `import { readdirSync, readFileSync } from 'node:fs';
      import { defineCollection } from 'astro:content';
      import { documentsLoader } from 'loadstar/documents';
      import { remoteTree } from '../../../support/remote-tree.ts';
      const files = Object.fromEntries(readdirSync('src/docs').map((name) => [name, readFileSync('src/docs/' + name)]));
      export const collections = {
        docs: defineCollection({ loader: documentsLoader({ base: 'src/docs' }) }),
        remote: defineCollection({ loader: documentsLoader({ from: remoteTree(files), pattern: '*.md' }) }),
      };`,
    ...pages('remote'),
  });
  await site.build();
  for (const collection of ['docs', 'remote']) {
    const page = site.read(`dist/${collection}/a/index.html`);
    const [, dark] = /<source media="[^>]* width="4" height="1"[^>]* srcset="(\/_astro\/dark[^" ]*) 1x">/.exec(page);
    expect(site.read(`dist${dark}`)).toContain('WEBP');
    expect(page).not.toContain('dark.png');
  }
});
