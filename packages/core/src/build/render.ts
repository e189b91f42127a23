import { dirname, join, resolve } from 'node:path';
import type { LoaderContext } from 'astro/loaders';
import { hasMdx, siteMarkdown } from '../astro/entry-types.ts';
import type { Data } from '../contract/entry.ts';
import type { Content, RenderTools, TextContent } from '../contract/source-entry.ts';
import { LoaderError } from '../errors/loader-error.ts';
import { type PublishSettings, publishHtml } from '../html/publish.ts';
import { cleanHtml } from '../html/rewrite.ts';
import type { Sanitizing } from '../html/sanitize.ts';
import type { Downloads } from '../images/downloads/downloads.ts';
import { EntryImages } from '../images/downloads/entry-images.ts';
import { markedImage, markImage } from '../images/markers.ts';
import type { ImportImage } from '../images/resolve-images.ts';
import { renderPlainMarkdown } from '../markdown/render.ts';
import { markdownRenderer } from '../markdown/site-pipeline.ts';
import type { Settings } from '../options/settings.ts';
import { bodyOf, type KeptRender, type PendingEntry, usersData } from '../pipeline/pending-entry.ts';
import { renderText } from '../pipeline/render-text.ts';
import { findUnstorable } from '../pipeline/storable.ts';
import { digest, digestOf } from '../store/digest.ts';
import { anchorFile, importPath } from '../store/paths.ts';
import { CODE_VERSION } from '../store/versions.ts';
import { storedRender } from './astro-store.ts';
import { renderMdxText } from './mdx-text.ts';

/**
 * Renders through the site's own pipeline. The store is the cache of renders, since Astro empties it when the
 * site's Markdown settings change.
 */
export function buildRenderer(
  context: LoaderContext,
  { sanitize, allowMdx, computed }: Settings,
): (
  content: Content,
  pending: PendingEntry,
  keptFolder: string,
  downloads: Downloads | undefined,
) => Promise<KeptRender> {
  const renderMarkdown = markdownRenderer(siteMarkdown(context), Boolean(sanitize), digestOf);

  return async (content, pending, keptFolder, downloads) => {
    const storable = (fields: Data): Data => (findUnstorable(fields, 'any') ? {} : fields);
    const data = storable(usersData(pending));
    // As with glob(), plugins read a file's front matter as it was written, and the validated fields of any other entry.
    const frontMatter = 'render' in content && pending.origin ? storable(pending.origin.data as Data) : data;
    const anchor = anchorFile(pending, keptFolder);
    // The loader's own fields are left out, or a new first entry would render all again.
    const fields = 'html' in content ? {} : [data, frontMatter];
    const { file = '', appearsAt = '' } = pending.origin ?? {};
    const key = digestOf(CODE_VERSION, sanitize, file, appearsAt, fields, downloads?.policy.key ?? '');
    const stored = storedRender(context.store, pending.id);
    const images = new Set<string>();
    const importImage: ImportImage = (file, written) => {
      // Astro looks for a bare name beside the importer only if that is a .md file.
      const isAsWritten = written && anchor.endsWith('.md') && resolve(dirname(anchor), written) === file;
      const src = isAsWritten ? written : importPath(anchor, file);
      images.add(src);
      return src;
    };

    const warnings = new Set<string>();
    const sanitizing: Sanitizing = { sanitize, warn: (message) => warnings.add(message) };
    const remoteImages = downloads && new EntryImages(downloads, pending);
    const settings: PublishSettings = { ...sanitizing, importImage, remoteImages, needsText: computed !== undefined };
    const tools: RenderTools = {
      data,
      previous: stored?.key === key ? stored : undefined,
      markdown: (body) => renderMarkdown(body, pending, frontMatter),
      plainMarkdown: renderPlainMarkdown,
      publish: (html, options = {}) => publishHtml(html, options, settings),
      clean: (html) => cleanHtml(html, sanitizing),
      checkMdx: () => checkMdx(context, allowMdx),
      build: {
        markedImage,
        markImage: (file, attributes) => markImage({ ...attributes, src: importImage(file) }),
        importPath: (file) => importPath(join(keptFolder, 'entry'), file),
        withDownloads: async (mdx) => remoteImages?.inMdx(mdx, keptFolder) ?? mdx,
      },
    };

    const render = (given: RenderTools): Promise<KeptRender> =>
      'render' in content ? content.render(given) : renderChanged(content, given, settings);
    let rendered = await render(tools);
    // Only now is it known that the stored URLs are the current ones, with signatures that still hold.
    if (rendered.downloads && !(await remoteImages?.confirm(rendered)))
      rendered = await render({ ...tools, previous: undefined });
    if (rendered === stored) return stored;
    if (remoteImages && rendered.mdx && 'text' in rendered.mdx)
      rendered = { ...rendered, mdx: { text: await remoteImages.inMdx(rendered.mdx.text, keptFolder) } };
    const { html, headings, frontmatter, memo, mdx } = rendered;
    return {
      ...rendered,
      key,
      images: [...images],
      downloads: remoteImages?.noted,
      // The HTML of MDX only serves to give its text. The page keeps its frames.
      ...(warnings.size > 0 && !mdx && { sanitizerWarnings: [...warnings] }),
      digest: digestOf(key, digest(html), headings, frontmatter ?? {}, memo ?? '', mdx ?? ''),
    };
  };
}

async function renderChanged(content: TextContent, tools: RenderTools, settings: PublishSettings): Promise<KeptRender> {
  if ('mdx' in content) {
    tools.checkMdx();
    return renderMdxText(content.mdx);
  }
  const memo = digestOf(content.baseUrl ? new URL('.', content.baseUrl).href : '', 'html' in content, bodyOf(content));
  if (tools.previous?.memo === memo) return tools.previous;
  return { ...(await renderText(content, tools.markdown, settings)), memo };
}

function checkMdx(context: LoaderContext, allowMdx: boolean): void {
  if (!allowMdx) {
    throw new LoaderError(
      'DISALLOWED',
      `${context.collection} has remote MDX, which would run as code on this machine`,
      {
        hint: 'If you trust everyone who can edit it, set `allowMdx: true`. Otherwise load it as Markdown.',
      },
    );
  }
  if (!hasMdx(context)) {
    throw new LoaderError('INVALID_OPTIONS', `${context.collection} has MDX, but the site has no MDX integration`, {
      hint: 'Run `npx astro add mdx`.',
    });
  }
}
