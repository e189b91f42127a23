import { LRUCache } from 'lru-cache';
import type { RenderTools, TextContent } from '../contract/source-entry.ts';
import { LoaderError } from '../errors/loader-error.ts';
import { publishHtml } from '../html/publish.ts';
import { cleanHtml } from '../html/rewrite.ts';
import type { Sanitizing } from '../html/sanitize.ts';
import { renderPlainMarkdown } from '../markdown/render.ts';
import { bodyOf, type KeptRender, usersData } from '../pipeline/pending-entry.ts';
import type { Renderer } from '../pipeline/render.ts';
import { renderText } from '../pipeline/render-text.ts';
import { MOST_TEXT } from './cache.ts';

/** Renders without Astro. Content that has not changed since the last request is not rendered again. */
export function liveRenderer(sanitize: Sanitizing['sanitize']): Renderer {
  const renders = new LRUCache<string, KeptRender>({
    maxSize: MOST_TEXT / 4,
    sizeCalculation: ({ html, memo = '' }, id) => id.length + html.length + memo.length,
  });

  async function renderChanged(
    content: TextContent,
    tools: RenderTools,
    sanitizing: Sanitizing,
    place: string,
  ): Promise<KeptRender> {
    if ('mdx' in content) refuseMdx(place);
    const memo = `${'html' in content} ${content.baseUrl} ${bodyOf(content)}`;
    if (tools.previous?.memo === memo) return tools.previous;
    return { ...(await renderText(content, tools.markdown, { ...sanitizing, importImage: undefined })), memo };
  }

  return async (content, pending) => {
    const { place } = pending.location;
    const previous = renders.get(pending.id);
    const warnings = new Set<string>();
    const sanitizing: Sanitizing = { sanitize, warn: (message) => warnings.add(message) };
    const tools: RenderTools = {
      data: usersData(pending),
      previous,
      markdown: async (body) => ({ html: await renderPlainMarkdown(body) }),
      plainMarkdown: renderPlainMarkdown,
      publish: (html, options = {}) => publishHtml(html, options, { ...sanitizing, importImage: undefined }),
      clean: (html) => cleanHtml(html, sanitizing),
      checkMdx: () => refuseMdx(place),
      build: undefined,
    };
    const rendered: KeptRender = await ('render' in content
      ? content.render(tools)
      : renderChanged(content, tools, sanitizing, place));
    if (warnings.size > 0) rendered.sanitizerWarnings = [...warnings];
    if (rendered !== previous) renders.set(pending.id, rendered);
    return rendered;
  };
}

function refuseMdx(place: string): never {
  throw new LoaderError(
    'INVALID_OPTIONS',
    `${place}: a live loader cannot render MDX, which has to be compiled by a build`,
    {
      hint: 'Load this collection at build time, or load only its Markdown.',
    },
  );
}
