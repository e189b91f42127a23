import { render } from 'astro:content';
import type { SSRResult } from 'astro';
import { renderComponent, renderSlotToString, renderTemplate } from 'astro/runtime/server/index.js';
import type { ProseProps } from './prose-props.ts';

interface RenderedContent {
  /** The styles of an MDX entry, for <head>. */
  head: string;
  html: string;
  /** What Astro has yet to write for the content, such as the script that starts its islands. */
  instructions: unknown;
}

/** What `<Content />` would write for an entry. */
export async function renderContent(
  result: SSRResult,
  entry: ProseProps['entry'],
  components: ProseProps['mdxComponents'],
): Promise<RenderedContent> {
  const { Content } = await render(entry as never);
  const props = components ? { components } : {};
  // Such a component returns its part of <head> beside its content.
  // See `renderEntry` in https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/content/runtime.ts
  const { head, content } =
    Content.propagation === 'self'
      ? await Content(result, props, {})
      : { head: '', content: renderTemplate`${renderComponent(result, 'Content', Content, props)}` };
  const written = await renderSlotToString(result, content);
  return { head, html: String(written), instructions: Object(written).instructions };
}
