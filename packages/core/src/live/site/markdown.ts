import { type LiveSite, liveSite } from '../../astro/live-site.ts';
import { LoaderError, messageOf } from '../../errors/loader-error.ts';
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

async function renderPlainly(body: string): ReturnType<MarkdownRenderer> {
  return { html: await renderPlainMarkdown(body) };
}

/** A plugin may need what only a build has, such as git or the path of a file. That must not take the page down. */
export function renderAfterFailure(error: unknown, body: string, place: string): ReturnType<MarkdownRenderer> {
  if (LoaderError.is(error)) throw error;
  warn(`${place} has plain Markdown, since the site's own pipeline failed: ${messageOf(error)}`, {
    subject: 'pipeline',
  });
  return renderPlainly(body);
}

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
