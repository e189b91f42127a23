import type { Rendered } from '../contract/entry.ts';
import type { RenderTools, TextContent } from '../contract/source-entry.ts';
import { type PublishSettings, publishHtml } from '../html/publish.ts';

/** Renders the Markdown or HTML that a source has handed over. */
export async function renderText(
  content: Exclude<TextContent, { mdx: string }>,
  markdown: RenderTools['markdown'],
  settings: PublishSettings,
): Promise<Rendered> {
  const { html, frontmatter, highlighted }: Awaited<ReturnType<typeof markdown>> =
    'html' in content ? { html: content.html } : await markdown(content.markdown);
  const published = await publishHtml(html, { baseUrl: content.baseUrl, highlighted }, { ...settings, rewrite: true });
  return { ...published, ...(frontmatter && { frontmatter }) };
}
