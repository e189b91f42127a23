import { LRUCache } from 'lru-cache';
import { liveSite } from '../astro/live-site.ts';
import type { Data } from '../contract/entry.ts';
import type { RenderTools, TextContent } from '../contract/source-entry.ts';
import { LoaderError } from '../errors/loader-error.ts';
import { type PublishSettings, publishHtml } from '../html/publish.ts';
import { cleanHtml } from '../html/rewrite.ts';
import type { Sanitizing } from '../html/sanitize.ts';
import { renderPlainMarkdown } from '../markdown/render.ts';
import { bodyOf, type KeptRender, usersData } from '../pipeline/pending-entry.ts';
import type { Renderer } from '../pipeline/render.ts';
import { renderText } from '../pipeline/render-text.ts';
import { MOST_TEXT } from './cache.ts';
import { BodyImages } from './site/body-images.ts';
import { fingerprint, liveMarkdown, renderAfterFailure } from './site/markdown.ts';
import { RETRY_MS } from './site/remote-images.ts';

interface LiveRender extends KeptRender {
  /** When to render it again although nothing has changed, since an image had no size or a plugin failed. */
  retryAt?: number;
}

/** Content that has not changed since the last request is not rendered again. */
export function liveRenderer(sanitize: Sanitizing['sanitize']): Renderer {
  const renderMarkdown = liveMarkdown(Boolean(sanitize));
  const renders = new LRUCache<string, LiveRender>({
    maxSize: MOST_TEXT / 4,
    sizeCalculation: ({ html, memo = '', key = '' }, id) => id.length + html.length + memo.length + key.length,
  });

  return async (content, pending) => {
    const { place } = pending.location;
    const site = liveSite();
    const data = usersData(pending);
    // As in a build, plugins read a file's front matter as it was written, and the validated fields of any other entry.
    const frontMatter = 'render' in content && pending.origin ? (pending.origin.data as Data) : data;
    const key = site?.markdown && !('html' in content) ? fingerprint([pending.origin?.file, frontMatter]) : '';
    const kept = renders.get(pending.id);
    const previous = kept && kept.key === key && Date.now() < (kept.retryAt ?? Infinity) ? kept : undefined;

    const assets = await site?.assets?.();
    const images = assets && new BodyImages(assets, pending.origin?.file !== undefined);
    const warnings = new Set<string>();
    const sanitizing: Sanitizing = { sanitize, warn: (message) => warnings.add(message) };
    const settings: PublishSettings = { ...sanitizing, importImage: undefined, ...images?.settings };
    let hasFailed = false;
    const tools: RenderTools = {
      data,
      previous,
      markdown: (body) =>
        renderMarkdown(body, pending, frontMatter).catch((error) => {
          hasFailed = true;
          return renderAfterFailure(error, body, place);
        }),
      plainMarkdown: (body) => renderPlainMarkdown(body),
      publish: (html, options = {}) => publishHtml(html, options, settings),
      clean: (html) => cleanHtml(html, sanitizing),
      checkMdx: () => refuseMdx(place),
      build: undefined,
    };
    const made = await ('render' in content ? content.render(tools) : renderChanged(content, tools, settings, place));
    if (made === previous) return previous;

    const rendered: LiveRender = { ...made, key, html: (await images?.optimise(made.html)) ?? made.html };
    if (hasFailed || images?.isIncomplete) rendered.retryAt = Date.now() + RETRY_MS;
    if (warnings.size > 0) rendered.sanitizerWarnings = [...warnings];
    renders.set(pending.id, rendered);
    return rendered;
  };
}

async function renderChanged(
  content: TextContent,
  tools: RenderTools,
  settings: PublishSettings,
  place: string,
): Promise<KeptRender> {
  if ('mdx' in content) refuseMdx(place);
  const memo = `${'html' in content} ${content.baseUrl} ${bodyOf(content)}`;
  if (tools.previous?.memo === memo) return tools.previous;
  return { ...(await renderText(content, tools.markdown, settings)), memo };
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
