import { pathToFileURL } from 'node:url';
import type { LoaderContext } from 'astro/loaders';
import type { Data, Heading } from '../contract/entry.ts';
import type { EntryType } from '../contract/site.ts';
import { tuneSiteShiki } from './shiki/site.ts';

interface Entry {
  id: string;
  data: Data;
  body: string;
  filePath: string | undefined;
}

interface RenderedEntry {
  html: string;
  metadata?: { headings?: Heading[]; frontmatter?: Data };
}

type Render = (entry: Entry, options: { collection: unknown }) => Promise<RenderedEntry>;

interface Registered {
  getEntryInfo(file: { contents: string; fileUrl: URL }): Promise<{ data: Data; body?: string }>;
  getRenderFunction?(config: LoaderContext['config']): Promise<Render>;
}

interface Internals {
  entryTypes?: Map<string, Registered>;
  collectionMetadata?: unknown;
}

/**
 * The renderer of one extension, as `glob()` reaches it. It is made on first use, since that loads Shiki.
 * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/content/loaders/glob.ts
 */
function rendererOf(extension: string, context: LoaderContext): ((entry: Entry) => Promise<RenderedEntry>) | undefined {
  const { entryTypes, collectionMetadata: collection } = context as Internals;
  const type = entryTypes?.get(extension);
  if (!type?.getRenderFunction) return undefined;
  let renderer: Promise<Render> | undefined;
  return async (entry) => {
    renderer ??= tuneSiteShiki(context.config, context.logger).then(
      () => type.getRenderFunction?.(context.config) as Promise<Render>,
    );
    return (await renderer)(entry, { collection });
  };
}

/**
 * The site's own Markdown pipeline. The public `renderMarkdown` gives plugins no data.
 * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/content/content-layer.ts
 */
export function siteMarkdown(context: LoaderContext): (entry: Entry) => Promise<RenderedEntry> {
  const render = rendererOf('.md', context);
  return render ?? (({ body }) => context.renderMarkdown(body));
}

/** What Astro tells the site's plugins about the collection. */
export function collectionMetadataOf(context: LoaderContext): unknown {
  return (context as Internals).collectionMetadata;
}

export function hasMdx(context: LoaderContext): boolean {
  return (context as Internals).entryTypes?.has('.mdx') ?? true;
}

/** Every kind of file that Astro and the site's integrations have registered. */
export function siteEntryTypes(context: LoaderContext): EntryType[] {
  return [...((context as Internals).entryTypes ?? [])].map(([extension, type]) => {
    const render = rendererOf(extension, context);
    return {
      extension,
      isModule: !render && 'contentModuleTypes' in type,
      read: async (contents, file) => type.getEntryInfo({ contents, fileUrl: pathToFileURL(file) }),
      render:
        render &&
        (async ({ file, ...entry }) => {
          const { html, metadata } = await render({ ...entry, filePath: file });
          return { html, headings: metadata?.headings, frontmatter: metadata?.frontmatter };
        }),
    };
  });
}
