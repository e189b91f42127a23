import { dirname, join, resolve } from 'node:path';
import type { LoaderContext } from 'astro/loaders';
import { hasMdx, siteMarkdown } from '../astro/entry-types.ts';
import { unfinishedLines } from '../astro/shiki/time-limit.ts';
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
import { bodyOf, type KeptRender, type PendingEntry } from '../pipeline/pending-entry.ts';
import { renderText } from '../pipeline/render-text.ts';
import { digest, digestOf } from '../store/digest.ts';
import { anchorFile, importPath } from '../store/paths.ts';
import { renderMdxText } from './mdx-text.ts';
import { RenderFields, renderKeys } from './render-key.ts';
import type { StoredEntries } from './stored-entries.ts';

/** Renders through the site's own pipeline, unless `renders` has a result that still holds. */
export function buildRenderer(
  context: LoaderContext,
  { sanitize, allowMdx, computed }: Settings,
  { renders, mayBeThin }: StoredEntries,
): (
  content: Content,
  pending: PendingEntry,
  keptFolder: string,
  downloads: Downloads | undefined,
) => Promise<KeptRender> {
  const renderMarkdown = markdownRenderer(siteMarkdown(context), Boolean(sanitize), digestOf);
  const keyOf = renderKeys(context, { sanitize, mayBeThin });

  return async (content, pending, keptFolder, downloads) => {
    const fields = new RenderFields(content, pending);
    const anchor = anchorFile(pending, keptFolder);
    const key = await keyOf(content, pending, fields, downloads?.policy.key);
    const stored = renders.find(key);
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
      get data() {
        return fields.data;
      },
      previous: stored,
      markdown: (body) => renderMarkdown(body, pending, fields.frontMatter),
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
    const unfinishedBefore = unfinishedLines();
    let rendered = await render(tools);
    // Only now is it known that the stored URLs are the current ones, with signatures that still hold.
    if (rendered.downloads && !(await remoteImages?.confirm(rendered)))
      rendered = await render({ ...tools, previous: undefined });
    if (rendered === stored) return stored;
    if (remoteImages && rendered.mdx && 'text' in rendered.mdx)
      rendered = { ...rendered, mdx: { text: await remoteImages.inMdx(rendered.mdx.text, keptFolder) } };
    const { html, headings, frontmatter, mdx } = rendered;
    return {
      ...rendered,
      // Code that Shiki has given up on is shown as it is, and no later load finds it.
      key: unfinishedLines() === unfinishedBefore ? key : `unfinished-${key}`,
      images: [...images],
      downloads: remoteImages?.noted,
      // The HTML of MDX only serves to give its text. The page keeps its frames.
      ...(warnings.size > 0 && !mdx && { sanitizerWarnings: [...warnings] }),
      digest: digestOf(digest(html), digestOf(bodyOf(content)), headings, frontmatter ?? {}, mdx ?? ''),
    };
  };
}

async function renderChanged(content: TextContent, tools: RenderTools, settings: PublishSettings): Promise<KeptRender> {
  if ('mdx' in content) {
    tools.checkMdx();
    return renderMdxText(content.mdx);
  }
  return tools.previous ?? renderText(content, tools.markdown, settings);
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
