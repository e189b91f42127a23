import { rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { afterAll, expect, test } from 'vitest';
import { entry, SPACE, TOKEN } from '../servers/contentful-api.ts';
import { releases } from '../servers/github/model.ts';
import { webSite } from '../servers/web-site.ts';
import { serveContentful } from '../support/contentful.ts';
import { allText, scratchFolder } from '../support/files.ts';
import { serveGithub } from '../support/github.ts';
import { png } from '../support/images.ts';
import { npmInstall, pack } from '../support/packed.ts';
import { serve, serveJson } from '../support/serve.ts';
import { astroConfig } from '../support/site.ts';
import { testSite } from '../support/test-site.ts';

const scratch = scratchFolder();
afterAll(scratch.remove);
const { loadstar: _whole, ...tarballs } = await pack(scratch.root);

/** For each collection: its package, its loader, the loader's options, and what a page must show of its entry. */
async function loaders() {
  const json = await serveJson([
    { id: 'a', title: 'T', body: '---\nRule\n\n![P](p.png)\n\n```js\nlet a\n```', mdx: '<b>{1 + 1}</b>' },
  ]);
  const web = await serve(webSite({ '/a': '<h1>T</h1><article><p>Scraped</p></article>' }));
  const contentful = await serveContentful([entry('a', { title: 'T', body: '*Managed*' })]);
  const { GraphQL } = await serveGithub([
    { name: 'acme/tool', releases: releases(1), files: { 'a.md': '---\ntitle: T\n---\n![P](p.png)', 'p.png': png(5) } },
  ]);
  const github = `baseUrl: '${GraphQL.baseUrl}', githubToken: process.env.GH`;
  const titled = "schema: z.object({ title: z.string().transform((title) => title + '!') })";
  const locales = "locales: ['en', 'de'], defaultLocale: 'en', fallback: true";
  return {
    json: [
      'json',
      'jsonLoader',
      `url: '${json.url}', content: { markdown: 'body' }, ${titled}`,
      new RegExp(`Rule.*src="${json.url}/p.png"`, 's'),
    ],
    contentful: [
      'json',
      'contentfulLoader',
      `baseUrl: '${contentful.options.baseUrl}', space: '${SPACE}', accessToken: process.env.CF, contentType: 'post', content: 'body', ${titled}`,
      /<em>Managed/,
    ],
    html: ['html', 'htmlLoader', `url: '${web.url}/a', fields: { title: 'h1' }, content: 'article'`, /Scraped/],
    releases: [
      'github',
      'githubReleasesLoader',
      `${github}, repos: ['acme/tool'], entryReturnType: 'byRelease'`,
      /Notes 0/,
    ],
    tree: [
      'documents',
      'documentsLoader',
      `from: githubTree({ ${github}, repo: 'acme/tool' }), ${titled}`,
      /<img [^>]*src="(\/_astro\/p-|data:image)/,
    ],
    markdown: [
      'documents',
      'documentsLoader',
      `base: 'content', pattern: 'a.md', route: '/[id]/', ${titled}, computed: { words: wordCount() }`,
      /href="\/a\/".*<img [^>]*src="(\/_astro\/p\.|data:image)/s,
    ],
    asciidoc: [
      'asciidoc',
      'asciidocLoader',
      `base: 'content', ${titled}`,
      /Configured.*<img [^>]*src="(\/_astro\/p\.|data:image).*--shiki-dark/s,
    ],
    org: ['org', 'orgLoader', `base: 'content', ${titled}`, /<h2 id="heading">/],
    folders: [
      'i18n',
      'i18nFolderLoader',
      `base: 'content', pattern: 'a.md', ${locales}, route: '/[...locale]/[slug]/', ${titled}`,
      /href="(\/de)?\/a\/"/,
    ],
    suffixes: [
      'i18n',
      'i18nFilesLoader',
      `base: 'content', pattern: 'a.md', ${locales}, onBrokenLink: 'ignore', ${titled}`,
      /Self/,
    ],
    inFile: ['i18n', 'i18nInFileLoader', `base: 'content', ${locales}, ${titled}`, /^/],
    remoteMdx: [
      'json',
      'jsonLoader',
      `url: '${json.url}', content: { mdx: 'mdx' }, allowMdx: true`,
      /<b>2<\/b>/,
      'build only',
    ],
    mdx: [
      'documents',
      'documentsLoader',
      "base: 'content', pattern: '*.mdx', route: '/[id]/', schema: ({ image }) => z.object({ hero: image() })",
      /href="\/a\/".*<img [^>]*width="4"/s,
      'build only',
    ],
  };
}

function configOf(all, isLive: boolean): string {
  const chosen = Object.entries(all).filter(([, row]) => !isLive || !row[4]);
  const named = (loader) => (isLive ? `live${loader[0].toUpperCase()}${loader.slice(1)}` : loader);
  const imports = [
    ['core', 'wordCount'],
    ['github', 'githubTree'],
    ...chosen.map(([, [from, loader]]) => [from, named(loader)]),
  ];
  const define = (loader) =>
    isLive
      ? `defineLiveCollection({ loader: ${loader} })`
      : `((loader) => defineCollection({ loader, schema: loader.schema }))(${loader})`;
  const lines = chosen.map(
    ([name, [, loader, options]]) => `${isLive ? 'live_' : ''}${name}: ${define(`${named(loader)}({ ${options} })`)},`,
  );
  return `import { ${isLive ? 'defineLiveCollection' : 'defineCollection'} } from 'astro:content';
    import { z } from 'astro/zod';
    ${[...new Set(imports.map(([from, name]) => `import { ${name} } from '@loadstar/${from}${isLive ? '/live' : ''}';`))].join('\n')}
    export const collections = {
      ${lines.join('\n')}
    };`;
}

test.each([
  ['5.18', '9', '4', 'experimental: { liveContentCollections: true },'],
  ['6', '10', '6', ''],
  ['7', '11', '8', ''],
])(
  'on Astro %s, every loader builds cold and warm, serves live, and types its data',
  async (astro, adapter, mdx, settings) => {
    const all = await loaders();
    // Only Astro 5 needs to be given the loader's schema.
    const content =
      astro === '5.18' ? configOf(all, false) : configOf(all, false).replaceAll(', schema: loader.schema', '');
    const show = 'const { Content } = await render(entry);\n---\n<pre>{JSON.stringify(entry.data)}</pre><Content />';
    const site = testSite(
      {
        'package.json': '{ "type": "module", "private": true }',
        'astro.config.mjs': astroConfig(
          `${settings} adapter: node({ mode: 'standalone' }), integrations: [mdx()]`,
          "import mdx from '@astrojs/mdx'; import node from '@astrojs/node';",
        ),
        'asciidoc.config.mts': "const word: string = 'Configured'; export default { attributes: { word } };",
        'content/p.png': png(4),
        'content/a.md': '---\ntitle: T\n---\n[Self](a.md) ![P](p.png)',
        'content/a.mdx': '---\nhero: p.png\n---\n[Self](a.mdx) ![P](p.png)',
        'content/a.adoc': '= T\n\n{word} image:p.png[]\n\n[source,js]\nlet a',
        'content/a.org': '#+title: T\n* Heading',
        'content/a.yml': 'title: { en: T, de: T }',
        'src/content.config.ts': content,
        'src/live.config.ts': configOf(all, true),
        'src/pages/[name].astro': `---\nimport { getCollection, render } from 'astro:content';
        export function getStaticPaths() {
          return ${JSON.stringify(Object.keys(all))}.map((name) => ({ params: { name } }));
        }
        const entry = (await getCollection(Astro.params.name)).sort((a, b) => (a.id < b.id ? -1 : 1))[0];\n${show}`,
        'src/pages/live/[name].astro': `---\nimport { getLiveCollection, getLiveEntry, render } from 'astro:content';
        export const prerender = false;
        const { entries, error } = await getLiveCollection('live_' + Astro.params.name);
        if (error) return new Response(error.message);
        const { entry } = await getLiveEntry('live_' + Astro.params.name, entries.map(({ id }) => id).sort()[0]);\n${show}`,
        'src/pages/typed.ts': `import { type CollectionEntry, getLiveEntry } from 'astro:content';
        type Is<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false;
        type Data<Name extends 'json' | 'markdown' | 'html' | 'releases' | 'folders' | 'mdx'> = CollectionEntry<Name>['data'];
        const live = async () => (await getLiveEntry('live_markdown', 'a')).entry!.data;
        const checks: [
          Is<Data<'json'>['title'], string>,
          Is<Data<'json'>['sourceIndex'], number>,
          Is<Data<'markdown'>['words'], number>,
          Is<Data<'html'>['title'], string>,
          Is<Data<'releases'>['isLatest'], boolean>,
          Is<Data<'folders'>['routing']['params']['slug'], string>,
          Is<Data<'mdx'>['hero']['width'], number>,
          Is<Awaited<ReturnType<typeof live>>['permalink'], string>,
        ] = [true, true, true, true, true, true, true, true];
        export const GET = () => Response.json(checks);`,
      },
      tmpdir(),
    );
    await npmInstall(
      site.root,
      `astro@${astro}`,
      `@astrojs/node@${adapter}`,
      `@astrojs/mdx@${mdx}`,
      '@types/node@24',
      ...Object.values(tarballs),
    );
    const env = { GH: 'stand-in-github-token-0123456789', CF: TOKEN };
    const withoutOrgParser = await site.tryBuild(env);
    expect([withoutOrgParser.ok, withoutOrgParser.log]).toEqual([false, expect.stringContaining('uniorg-parse@3.2.2')]);
    await npmInstall(site.root, 'uniorg-parse@3.2.2');
    rmSync(`${site.root}/cache`, { recursive: true, force: true });

    const built = (name) => site.read(`dist/client/${name}/index.html`);
    const dataIn = (html) => /<pre>(.*?)<\/pre>/s.exec(html)?.[1] ?? html;
    for (const state of ['cold', 'warm']) {
      const log = await site.build(env);
      expect(log.match(/.*\[(WARN|ERROR)\].*(loadstar|content).*/g)).toBeNull();
      expect(log.match(/\(0 new, 0 changed, 0 removed\)/g)?.length ?? 0).toBe(
        state === 'warm' ? Object.keys(all).length : 0,
      );
      for (const [name, row] of Object.entries(all)) expect(`${name} ${built(name)}`).toMatch(row[3]);
      expect(dataIn(built('json'))).toContain('T!&quot;');
      expect(dataIn(built('mdx'))).toContain('&quot;width&quot;:4');
    }
    expect(await site.typecheck()).toBe('');
    for (const secret of Object.values(env))
      expect((allText(`${site.root}/dist`) + allText(`${site.root}/cache`)).includes(secret)).toBe(false);

    const server = await site.serve(env);
    for (const [name, row] of Object.entries(all).filter(([, own]) => !own[4])) {
      const page = await server.text(`/live/${name}`);
      expect([name, dataIn(page)]).toEqual([name, dataIn(built(name))]);
      expect(page).toMatch(row[3]);
    }
  },
);
