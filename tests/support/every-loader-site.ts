import { utils, write } from '@e965/xlsx';
import { contentfulApi, entry, SPACE, TOKEN } from '../servers/contentful-api.ts';
import { TOKEN as GITHUB_TOKEN, releases } from '../servers/github/model.ts';
import { githubApi } from '../servers/github/server.ts';
import { listen } from '../servers/listen.ts';
import { posts, postsApi } from '../servers/posts-api.ts';
import { webSite } from '../servers/web-site.ts';

/** The optional peers that the site needs. */
export const PEERS = { '@contentful/rich-text-html-renderer': '17', '@e965/xlsx': '0.20', 'uniorg-parse': '3.2.2' };

const text = { nodeType: 'text', value: 'Rich', marks: [], data: {} };
const richText = { nodeType: 'document', data: {}, content: [{ nodeType: 'paragraph', data: {}, content: [text] }] };

const content = {
  'content/a.md': '---\ntitle: Yaml\n---\n*Marked* [link](https://example.test/)',
  'content/a.toml': 'title = { en = "Toml", de = "Toml" }',
  'content/a.adoc': '= Adoc\n\n[source,rust]\nlet a = 1;',
  'content/a.org': '#+title: Org\n#+begin_src rust\nlet a = 1;\n#+end_src',
  'content/a.csv': Buffer.from('id,title\na,\x93\xfa\x96\x7b', 'latin1'),
  'content/a.xlsx': write(utils.book_new(utils.json_to_sheet([{ id: 'a', title: 'Sheet' }])), { type: 'buffer' }),
};

/** What the page must show of each collection: the title, the HTML from <Prose>, and that from `renderToHtml`. */
export const EXPECTED = {
  json: /^Post 1\|<p><mark>Post 1<\/mark><\/p>\|<p><em>Post 1<\/em><\/p>$/,
  contentful: /^Managed\|<p>Rich<\/p>\|<p>Rich<\/p>$/,
  html: /^Page\|<p><mark>Scraped &#x26; safe<\/mark><\/p>\|<p><em>Scraped &#x26; safe<\/em><\/p>$/,
  feed: /^Tide\|<p><mark>Fed<\/mark><\/p>\|<p><em>Fed<\/em><\/p>$/,
  releases: /\|<p>Notes 0<\/p>\|<p>Notes 0<\/p>$/,
  documents: /^Yaml\|<p><mark>Marked<\/mark>.*\|<p><em>Marked<\/em>/s,
  folders: /^Yaml\|<p><mark>Marked<\/mark>/,
  suffixes: /^Yaml\|<p><mark>Marked<\/mark>/,
  inFile: /^Toml\|\|$/,
  shiki: /^Adoc\|.*--shiki-dim:#F47067">let</s,
  prism: /^Adoc\|.*<span class="token keyword">let</s,
  org: /^Org\|.*--shiki-dim:#F47067">let</s,
  csv: /^日本\|\|$/,
  xlsx: /^Sheet\|\|$/,
};

/** The text of each collection's section of the page. */
export function sectionsOf(page: string): Record<string, string> {
  const sections = page.matchAll(/<section id="(\w+)">(.*?)<\/section>/gs);
  return Object.fromEntries([...sections].map(([, name, inside]) => [name, inside.replace(/\s*\|\s*/g, '|').trim()]));
}

/** Starts the sources of a site with every loader. `/built/` is prerendered, and `/live/` shows the live loaders. */
export async function everyLoaderSite() {
  const servers = await Promise.all([
    listen(postsApi(posts(1)).handler),
    listen(contentfulApi([entry('a', { title: 'Managed', body: richText })]).handler),
    listen(
      webSite({
        '/a': '<h1>Page</h1><article><p><em>Scraped &amp; safe</em></p><script>x()</script></article>',
        '/feed':
          '<rss><channel><item><title>Tide</title><description>&lt;p>&lt;em>Fed</description></item></channel></rss>',
      }),
    ),
    listen(githubApi([{ name: 'acme/tool', releases: releases(1) }]).handler),
  ]);
  const [json, contentful, web, github] = servers.map(({ url }) => url);
  const locales = "locales: ['en', 'de'], defaultLocale: 'en'";
  // For each collection: its package, its loader, and the loader's options.
  const loaders = Object.entries({
    json: ['json', 'jsonLoader', `url: '${json}/posts', content: { markdown: (post) => '*' + post.title + '*' }`],
    contentful: [
      'json',
      'contentfulLoader',
      `baseUrl: '${contentful}', space: '${SPACE}', accessToken: '${TOKEN}', contentType: 'post', content: 'body'`,
    ],
    html: ['html', 'htmlLoader', `url: '${web}/a', fields: { title: 'h1:nth-child(1)' }, content: 'article'`],
    feed: ['feed', 'feedLoader', `url: '${web}/feed'`],
    releases: [
      'github',
      'githubReleasesLoader',
      `baseUrl: '${github}/api/v3', githubToken: '${GITHUB_TOKEN}', repos: ['acme/tool'], entryReturnType: 'byRelease'`,
    ],
    documents: ['documents', 'documentsLoader', "base: 'content', pattern: '*.md'"],
    folders: ['i18n', 'i18nFolderLoader', `base: 'content', pattern: '*.md', ${locales}`],
    suffixes: ['i18n', 'i18nFilesLoader', `base: 'content', pattern: '*.md', ${locales}`],
    inFile: ['i18n', 'i18nInFileLoader', `base: 'content', pattern: '*.toml', ${locales}`],
    shiki: ['asciidoc', 'asciidocLoader', "base: 'content'"],
    prism: ['asciidoc', 'asciidocLoader', "base: 'content', sourceHighlighter: 'prism'"],
    org: ['org', 'orgLoader', "base: 'content'"],
    csv: ['table', 'tableLoader', "file: 'content/a.csv', charset: 'shift_jis'"],
    xlsx: ['table', 'tableLoader', "file: 'content/a.xlsx'"],
  });

  /** `scope` is `loadstar` or `@loadstar`. */
  function files(scope: string, without: string[] = []) {
    const chosen = loaders.filter(([name]) => !without.includes(name));
    const config = (define: string, entryPoint: string, nameOf: (loader: string) => string, prefix: string) => {
      const imports = chosen.map(
        ([, [from, loader]]) => `import { ${nameOf(loader)} } from '${scope}/${from}${entryPoint}';`,
      );
      const collections = chosen.map(
        ([name, [, loader, options]]) => `${prefix}${name}: ${define}({ loader: ${nameOf(loader)}({ ${options} }) })`,
      );
      return `import { ${define} } from 'astro:content';
        ${[...new Set(imports)].join('\n')}
        export const collections = { ${collections.join(',\n')} };`;
    };
    const page = (prerender: boolean, load: string) => `---
import { getCollection, getLiveCollection } from 'astro:content';
import { Prose } from '${scope}/components';
import { renderToHtml } from '${scope}/query';
import Mark from '../Mark.astro';
export const prerender = ${prerender};
const sections = [];
for (const name of ${JSON.stringify(chosen.map(([name]) => name))}) {
  const { entries: [entry] = [], error } = ${load};
  sections.push({ name, entry, error, html: entry && (await renderToHtml(entry, { site: 'https://example.test' })) });
}
---
{sections.map(({ name, entry, error, html }) => <section id={name}>{error
  ? error.message
  : <>{entry.data.title}|<Prose entry={entry} components={{ 'p > em': Mark }} />|<Fragment set:html={html} /></>}</section>)}`;
    const liveName = (loader: string) => `live${loader[0].toUpperCase()}${loader.slice(1)}`;
    return {
      ...content,
      'src/content.config.ts': config('defineCollection', '', String, ''),
      'src/live.config.ts': config('defineLiveCollection', '/live', liveName, 'live_'),
      'src/Mark.astro': '<mark><slot /></mark>',
      'src/pages/built.astro': page(true, '{ entries: await getCollection(name) }'),
      'src/pages/live.astro': page(false, "await getLiveCollection('live_' + name)"),
    };
  }
  return { files, close: () => Promise.all(servers.map((server) => server.close())) };
}
