import { expect } from 'vitest';
import { png } from './images.ts';
import { astroConfig, nodeAdapter } from './site.ts';

const EMBED = `<div><youtube-embed id="abc" onclick="x()"></youtube-embed></div>
<p><a href="/a" title='"&gt;&lt;i&gt;'>{1 + 1} &lt;Link /&gt; &lt;b&gt;</a> <Callout>plain</Callout></p>`;

// Not sanitised, so these reach <Prose>.
const DIRECTIVES = `<A HREF='https://example.com/?a&b" onclick="x()' set:html="<i>html</i>" set:text=text client:load server:defer class:list=c>link</A>
<Fragment set:html="<i>html</i>"></Fragment><constructor>c</constructor><P CLASS=odd>&copy<br/><details open><summary>s</summary></details>`;

const BODY = `const { Content } = await render(entry);
const mdxComponents = { Badge };
---
<Layout>
  <section id="content"><Content components={mdxComponents} /></section>
  <section id="unmatched"><Prose entry={entry} components={{ 'no-such': Link }} mdxComponents={mdxComponents} /></section>
  <section id="replaced"><Article entry={entry} /></section>
</Layout>`;

/** A site that shows each kind of entry with `<Content />`, and with `<Prose>`. `from` is the package of `<Prose>`. */
export function proseSite(settings = '', from = 'loadstar/components') {
  const imports = `import { getCollection, getEntry, getLiveEntry, render } from 'astro:content';
import { Prose } from '${from}';
${['Article', 'Badge', 'Layout', 'Link'].map((name) => `import ${name} from '/src/${name}.astro';`).join('\n')}`;
  const remote = `{ name: 'cms', load: () => [{ id: 'cms', data: {}, content: { html: ${JSON.stringify(EMBED)} } }] },
    { sanitize: { tags: { 'youtube-embed': ['id'] } } }`;
  return {
    'astro.config.mjs': astroConfig(
      `integrations: [mdx()], devToolbar: { enabled: false }, ${nodeAdapter[0]}, ${settings}`,
      `import mdx from '@astrojs/mdx'; ${nodeAdapter[1]}`,
    ),
    'posts/p.png': png(40),
    'posts/md.md': '[![A chart](p.png)](/a)\n\n![Plain](p.png)\n\n```html\n<a href="/code">code</a>\n```',
    'posts/adoc.adoc': '= Title\n\nNOTE: See link:/a[this].\n\nimage::p.png[Chart]',
    'posts/org.org': '#+title: Title\n\nSee [[https://example.com/a][this]].',
    'posts/mdx.mdx': "import Box from '../src/Box.astro';\n\n<Box>[this](/a)</Box>\n\n<Badge />\n\n![Chart](./p.png)",
    'src/Box.astro': `<article><slot /></article><style is:global>article { --from-box: 1 }</style><script>console.log('box')</script>`,
    'src/Badge.astro': '<mark>New</mark>',
    'src/Link.astro': '<a data-link {...Astro.props}><slot /></a>',
    'src/Callout.astro': '<aside data-kind={Astro.props.class}><slot /></aside>',
    'src/Details.astro': '<details data-own {...Astro.props}><slot /></details>',
    'src/Figure.astro': '<figure><img {...Astro.props} /></figure>',
    'src/YouTube.astro': `---\nawait new Promise((resolve) => setTimeout(resolve, 1));\n---
<button data-video={Astro.props.id}><slot>Play</slot></button><style is:global>button { --from-youtube: 1 }</style><script>console.log('youtube')</script>`,
    'src/Layout.astro': '<html><head><title>Prose</title></head><body><slot /></body></html>',
    'src/Article.astro': `---
import { Prose } from '${from}';
${['Badge', 'Callout', 'Details', 'Figure', 'Link', 'YouTube'].map((name) => `import ${name} from './${name}.astro';`).join('\n')}
const components = { a: Link, 'div.admonitionblock': Callout, 'youtube-embed': YouTube, 'a > img': Figure, details: Details };
---
<Prose entry={Astro.props.entry} components={components} mdxComponents={{ Badge }} />`,
    'src/content.config.ts': `import { defineCollection } from 'astro:content';
      import { asciidoc } from 'loadstar/asciidoc';
      import { toLoader } from 'loadstar/core';
      import { documentsLoader } from 'loadstar/documents';
      import { org } from 'loadstar/org';
      const load = async ({ store }) => {
        store.set({ id: 'directives', data: {}, rendered: { html: ${JSON.stringify(DIRECTIVES)} } });
        store.set({ id: 'empty', data: {} });
      };
      export const collections = {
        posts: defineCollection({ loader: documentsLoader({ base: 'posts', formats: [asciidoc(), org()] }) }),
        cms: defineCollection({ loader: toLoader(${remote}) }),
        plain: defineCollection({ loader: { name: 'plain', load } }),
      };`,
    'src/live.config.ts': `import { defineLiveCollection } from 'astro:content';
      import { toLiveLoader } from 'loadstar/core/live';
      export const collections = { live: defineLiveCollection({ loader: toLiveLoader(${remote}) }) };`,
    'src/pages/[id].astro': `---\n${imports}
export const getStaticPaths = async () =>
  (await Promise.all(['posts', 'cms', 'plain'].map((name) => getCollection(name)))).flat().map((entry) => ({ params: { id: entry.id }, props: { entry } }));
const { entry } = Astro.props;
${BODY}`,
    'src/pages/live.astro': `---\n${imports}
export const prerender = false;
const { entry } = await getLiveEntry('live', 'cms');
${BODY}`,
    // No <Content /> here, which would bring the styles of the MDX by itself.
    ...Object.fromEntries(
      Object.entries({ built: true, served: false }).map(([name, prerender]) => [
        `src/pages/${name}-alone.astro`,
        `---\nimport { getEntry } from 'astro:content';
import Article from '../Article.astro';
import Layout from '../Layout.astro';
export const prerender = ${prerender};
const entry = await getEntry('posts', 'mdx');
---\n<Layout><Article entry={entry} /></Layout>`,
      ]),
    ),
    'src/pages/wrong/[prop].astro': `---\nimport { Prose } from '${from}';
export const prerender = false;
const entry = { id: 'a', data: {} };
const props = { entry: {}, component: { entry, components: { a: undefined } }, list: { entry, components: [] } };
---\n<Prose {...props[Astro.params.prop]} />`,
  };
}

/** Checks the pages of a `proseSite`, on a running server. */
export async function checkProsePages(server, isDev = true): Promise<void> {
  const replaced: Record<string, string> = {};
  for (const id of ['md', 'adoc', 'org', 'mdx', 'cms', 'live', 'directives', 'empty']) {
    const page = await server.text(`/${id}/`);
    const [content, unmatched, own] = [...page.matchAll(/<section id="\w+"[^>]*>(.*?)<\/section>/gs)].map(([, html]) =>
      // Astro writes a script once in a page. In dev it adds styles, and notes the source of each tag.
      html.replace(/<(script|style).*?<\/\1>| data-astro-source-\w+="[^"]*"/gs, '').trim(),
    );
    expect([id, unmatched], server.log()).toEqual([id, content ?? 'a page']);
    replaced[id] = own.replace(/>\s+</g, '><');
    if (id === 'cms') expect(page).toMatch(/--from-youtube.*<\/head>.*<\/button>\s*<script type="module"/s);
  }

  const optimised = '<img[^>]* src="/(_astro/p\\.[^"]*webp|_image[^"]*)"[^>]*>';
  expect(replaced.md).toMatch(
    RegExp(`^<p><a data-link href="/a"><figure>${optimised}</figure></a></p><p>${optimised}`),
  );
  expect(replaced.md).toMatch(/<figure><img[^>]* alt="A chart"[^>]* width="40"/);
  expect(replaced.md.match(/data-link/g)).toHaveLength(1);
  expect(replaced.adoc).toMatch(/^<aside data-kind="admonitionblock note"><table>.*<a data-link href="\/a">this<\/a>/s);
  expect(replaced.adoc).toMatch(RegExp(optimised));
  expect(replaced.org).toContain('See <a data-link href="https://example.com/a">this</a>.');
  expect(replaced.mdx).toMatch(RegExp(`<a data-link href="/a">this</a></article><mark>New</mark><p>${optimised}`));
  for (const id of ['cms', 'live']) {
    expect(replaced[id].replaceAll('&#34;', '&quot;')).toBe(
      '<div><button data-video="abc">Play</button></div><p><a data-link href="/a" title="&quot;><i>">{1 + 1} &#x3C;Link /> &#x3C;b></a> plain</p>',
    );
  }
  expect(replaced.directives).toMatch(/^<a data-link href="https:\/\/example.com\/\?a&[^"]*onclick[^"]*">link<\/a></);
  expect(replaced.directives).toContain(
    '<Fragment set:html="<i>html</i>"></Fragment><constructor>c</constructor><P CLASS=odd>&copy<br/><details data-own open><summary>',
  );
  expect(replaced.empty).toBe('');

  for (const name of ['built', 'served']) {
    const page = await server.text(`/${name}-alone/`);
    expect(page).toContain('--from-box');
    // The dev servers of Astro 5 and 6 may get the styles in the body.
    if (!isDev)
      expect(page.split('</head>')[1].match(/<script|<style|<link|data-link/g)).toEqual(['data-link', '<script']);
  }
  expect(server.log()).not.toMatch(/\[(WARN|ERROR)\]|directive cannot|hydration directive/);
}

/** Builds and serves a `proseSite`, and checks its pages and its errors. */
export async function checkProseSite(site): Promise<void> {
  expect(await site.build()).not.toMatch(/\[ERROR\]|directive cannot|hydration directive/);
  const server = await site.serve();
  await checkProsePages(server, false);
  for (const [prop, message] of [
    ['entry', '<Prose>: entry is undefined'],
    ['component', "<Prose>: components['a'] is undefined"],
    ['list', '<Prose>: components is []'],
  ]) {
    await server.text(`/wrong/${prop}/`).catch(() => {});
    await expect.poll(server.log).toContain(message);
  }
  await server.stop();
}
