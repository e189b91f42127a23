import { type LiveSite, liveSite } from '../../astro/live-site.ts';
import { messageOf } from '../../errors/loader-error.ts';
import { renderPlainMarkdown } from '../../markdown/render.ts';
import { type MarkdownRenderer, markdownRenderer, type SitePipeline } from '../../markdown/site-pipeline.ts';
import { liveWarner } from '../log.ts';

const warn = liveWarner('loadstar');

/** Renders as the site does, as far as the integration has carried that into the server, and else plainly. */
export function liveMarkdown(sanitize: boolean): MarkdownRenderer {
  let known: { site: LiveSite | undefined; render: MarkdownRenderer } | undefined;
  return async (...args) => {
    const site = liveSite();
    if (!known || known.site !== site) {
      const pipeline = await pipelineOf(site);
      // Another entry may have come here during the wait.
      if (!known || known.site !== site)
        known = { site, render: pipeline ? markdownRenderer(pipeline, sanitize, fingerprint) : renderPlainly };
    }
    return known.render(...args);
  };
}

const renderPlainly: MarkdownRenderer = async (body) => ({ html: await renderPlainMarkdown(body) });

async function pipelineOf(site: LiveSite | undefined): Promise<SitePipeline | undefined> {
  try {
    const markdown = await site?.markdown?.();
    if (!markdown || 'pipeline' in markdown) return markdown?.pipeline;
    return async ({ body }) => ({ html: await renderPlainMarkdown(body, markdown.highlight) });
  } catch (error) {
    warn(`Live pages have plain Markdown, since the site's own pipeline did not load: ${messageOf(error)}`);
    return undefined;
  }
}

/** A text that is equal for equal data. */
export function fingerprint(value: unknown): string {
  return JSON.stringify([value], (_name, leaf) => {
    if (leaf instanceof Map || leaf instanceof Set) return [...leaf];
    return typeof leaf === 'bigint' ? String(leaf) : leaf;
  });
}
