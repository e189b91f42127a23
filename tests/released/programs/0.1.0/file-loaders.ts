// Gives each loader of files all of its options.
import { z } from 'astro/zod';
import { type AsciidocOptions, asciidoc, asciidocLoader } from 'loadstar/asciidoc';
import { liveAsciidocLoader } from 'loadstar/asciidoc/live';
import { defineConfig, type MarkdownOptions } from 'loadstar/cli';
import { documentsLoader } from 'loadstar/documents';
import { liveDocumentsLoader } from 'loadstar/documents/live';
import { i18nFilesLoader, i18nFolderLoader, i18nInFileLoader, type LocaleOptions } from 'loadstar/i18n';
import { liveI18nFilesLoader, liveI18nFolderLoader, liveI18nInFileLoader } from 'loadstar/i18n/live';
import { type OrgOptions, org, orgLoader } from 'loadstar/org';
import { liveOrgLoader } from 'loadstar/org/live';
import { type DataOf, typeOf } from '../type-of.ts';
import { common, files, liveFiles } from './common.ts';

const asciidocOptions = {
  sourceHighlighter: 'prism',
  shikiTheme: { light: 'github-light', dark: 'github-dark', dim: 'github-dark-dimmed' },
  prismLanguages: ['rust'],
  attributes: { icons: 'font', sourceHighlighter: false },
  blocks: { shout: { context: 'sidebar', render: async (text: string) => text.toUpperCase() } },
  macros: {
    inline: { key: { context: 'quoted', render: (target: string) => target } },
    block: { note: { context: 'pass', render: (target: string) => target } },
  },
  extensions: [() => {}, { register() {} }],
} satisfies AsciidocOptions;
const orgOptions = { sourceHighlighter: 'shiki', shikiTheme: 'nord' } satisfies OrgOptions;
const locales = {
  locales: ['en', { path: 'de', codes: ['de-DE'] }],
  defaultLocale: 'en',
  fallback: { de: ['en'] },
  inherit: ['title'],
  route: '/[...locale]/[news]/[slug]',
  segments: { news: { en: 'news', de: 'neues' } },
  prefixDefaultLocale: false,
  trackOutdated: true,
} as const satisfies LocaleOptions;

const build = { ...common, ...files, route: '/[id]' };
const live = { ...build, ...liveFiles };

const posts = documentsLoader({ ...build, formats: [asciidoc(asciidocOptions), org(orgOptions)] });
typeOf({} as DataOf<typeof posts>).is<{ title: string; permalink: string; readonly length: number }>(true);
liveDocumentsLoader(live);
asciidocLoader({ ...build, ...asciidocOptions });
liveAsciidocLoader({ ...live, ...asciidocOptions });
orgLoader({ ...build, ...orgOptions });
liveOrgLoader({ ...live, ...orgOptions });
for (const create of [i18nFolderLoader, i18nFilesLoader, i18nInFileLoader]) {
  const loader = create({ ...build, ...locales });
  typeOf({} as DataOf<typeof loader>['routing']['params']['slug']).is<string>(true);
}
for (const create of [liveI18nFolderLoader, liveI18nFilesLoader, liveI18nInFileLoader])
  create({ ...live, ...locales, site: 'https://example.com' });

const covers = documentsLoader({
  base: new URL('content/', import.meta.url),
  pattern: '*.md',
  schema: ({ image, reference }) => z.object({ cover: image(), author: reference('authors') }),
  route: ({ id, data }) => `/${data.author.id}/${id}`,
  computed: { preview: ({ data }) => data.cover, outline: async ({ headings }) => headings.map(({ slug }) => slug) },
});
type Cover = DataOf<typeof covers>;
typeOf({} as [Cover['preview']['width'], Cover['outline'], Cover['permalink']]).is<[number, string[], string]>(true);

/** The command's config. */
export default defineConfig({
  collections: { notes: { name: 'notes', async load() {} } },
  outputFormat: 'cjs',
  generateTypes: false,
  markdown: {
    syntaxHighlight: 'shiki',
    shikiConfig: { theme: 'nord', themes: {}, langAlias: { cjs: 'javascript' }, wrap: true },
    gfm: false,
    smartypants: false,
  } satisfies MarkdownOptions,
  imageBase: '/media',
  cacheDir: 'cache',
  site: 'https://example.com',
  base: '/site',
  trailingSlash: 'never',
} as const);
