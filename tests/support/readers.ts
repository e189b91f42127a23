import { pathToFileURL } from 'node:url';
import { liveAsciidocLoader } from 'loadstar/asciidoc/live';
import { toLoader } from 'loadstar/core';
import { toLiveLoader } from 'loadstar/core/live';
import { liveDocumentsLoader } from 'loadstar/documents/live';
import { liveHtmlLoader } from 'loadstar/html/live';
import { liveOrgLoader } from 'loadstar/org/live';
import { liveTableLoader } from 'loadstar/table/live';
import { markdownToHtml } from 'satteri';
import * as z from 'zod';
import { svgWithoutScripts } from '../../packages/core/src/images/svg.ts';
import { listen } from '../servers/listen.ts';
import { scratchFolder } from './files.ts';
import { remoteTree } from './remote-tree.ts';
import { SYNTAXES } from './repetition.ts';

interface Loaded {
  id: string;
  data: Record<string, unknown>;
  rendered?: { html: string };
}

export async function live(loader): Promise<Loaded[]> {
  const { entries, error } = await loader.loadCollection({});
  if (error) throw error;
  return entries;
}

/** Loads as a build does, with Astro's Markdown engine and no highlighting. It needs no test runner. */
async function built(loader): Promise<Loaded[]> {
  const { root, remove } = scratchFolder();
  const store = new Map();
  try {
    await loader.load({
      collection: 'posts',
      config: { root: pathToFileURL(`${root}/`), cacheDir: pathToFileURL(`${root}/cache/`), base: '/' },
      logger: { info() {}, warn() {} },
      parseData: async ({ data }) => data,
      renderMarkdown: async (text) =>
        markdownToHtml(text, { features: { frontmatter: false, smartPunctuation: true } }),
      store: {
        keys: () => [...store.keys()],
        get: (id) => store.get(id),
        set: (entry) => store.set(entry.id, entry),
        addModuleImport() {},
        addAssetImports() {},
      },
    });
    return [...store.values()];
  } finally {
    remove();
  }
}

/** Scrapes a server that has `page` at every path. */
export async function scraped(page: string, options = {}): Promise<Loaded[]> {
  const server = await listen((_request, response) =>
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(page),
  );
  try {
    return await live(liveHtmlLoader({ url: `${server.url}/a`, robots: false, fields: {}, ...options }));
  } finally {
    await server.close();
  }
}

const sourceOf = (content) => ({ name: 'remote', load: () => [{ id: 'a', data: {}, content }] });
const file = (name: string, text: string) => ({ from: remoteTree({ [name]: text }), route: '/[id]/' });

const ROW = z.looseObject({ list: z.array(z.string()).optional(), number: z.number().optional() });
const PAGE = { fields: { text: { select: 'body', optional: true }, links: ['a@href'] }, content: 'html' };

/** Each way in which an outsider's text is read, with the syntax of that text. */
export const READERS = {
  html: { syntax: SYNTAXES.html, read: (html) => live(toLiveLoader(sourceOf({ html, baseUrl: 'https://a.test/' }))) },
  scraper: { syntax: SYNTAXES.html, read: (page) => scraped(page, PAGE) },
  'markdown-live': { syntax: SYNTAXES.markdown, read: (text) => live(liveDocumentsLoader(file('a.md', text))) },
  'markdown-built': { syntax: SYNTAXES.markdown, read: (markdown) => built(toLoader(sourceOf({ markdown }))) },
  mdx: { syntax: SYNTAXES.mdx, read: (mdx) => built(toLoader(sourceOf({ mdx }), { allowMdx: true })) },
  svg: {
    syntax: SYNTAXES.svg,
    read: async (text) => [{ id: 'a', data: { svg: svgWithoutScripts(Buffer.from(text)) } }],
  },
  asciidoc: {
    syntax: SYNTAXES.asciidoc,
    read: (text) => live(liveAsciidocLoader({ ...file('a.adoc', text), sourceHighlighter: false })),
  },
  org: {
    syntax: SYNTAXES.org,
    read: (text) => live(liveOrgLoader({ ...file('a.org', text), sourceHighlighter: false })),
  },
  yaml: { syntax: SYNTAXES.yaml, read: (text) => live(liveDocumentsLoader(file('a.yaml', text))) },
  toml: { syntax: SYNTAXES.toml, read: (text) => live(liveDocumentsLoader(file('a.toml', text))) },
  csv: {
    syntax: SYNTAXES.csv,
    read: (text) => live(liveTableLoader({ from: remoteTree({ 'a.csv': text }), file: 'a.csv', schema: ROW })),
  },
} satisfies Record<string, { syntax: unknown; read(text: string): Promise<Loaded[]> }>;

/** The characters that a text becomes, or else the error that refuses it. */
export function outcomeOf(loading: Promise<Loaded[]>): Promise<{ size: number; error?: Error & { code?: string } }> {
  return loading.then(
    (entries) => ({ size: JSON.stringify(entries.map(({ data, rendered }) => [data, rendered])).length }),
    (error) => ({ size: 0, error }),
  );
}
