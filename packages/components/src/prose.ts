import type { SSRResult } from 'astro';
import {
  createComponent,
  createHeadAndContent,
  markHTMLString,
  renderComponent,
  renderTemplate,
} from 'astro/runtime/server/index.js';
import { renderContent } from './content.ts';
import { type Part, splitHtml } from './parts.ts';
import { checkProps, type ProseProps } from './prose-props.ts';

// This is written with the functions that Astro's compiler turns a .astro file into. Such a file could only get the
// content through `Astro.slots.render`, and would need a component of its own around each replaced element.
async function renderProse(result: SSRResult, props: ProseProps) {
  checkProps(props);
  const { entry, components = {}, mdxComponents } = props;
  const { head, html, instructions } = await renderContent(result, entry, mdxComponents);

  const renderParts = (parts: Part[]): ReturnType<typeof renderTemplate> =>
    renderTemplate`${parts.map((part) => {
      if (typeof part === 'string') return markHTMLString(part);
      const { selector, props, children } = part;
      // An empty element fills no slot, so that the slot's fallback shows.
      const slots = children.length > 0 ? { default: () => renderParts(children) } : {};
      return renderComponent(result, selector, components[selector], { ...props }, slots);
    })}`;

  // Astro moves `head` to <head> only if it knows that each component around this one leads to content. The dev servers
  // of Astro 5 and 6 miss some. This function is called once <head> is settled, and gives what did not get there.
  // See https://github.com/withastro/astro/blob/astro@7.5.1/packages/runtime/src/internal/server/render/head.ts
  const lateHead = () => (result._metadata.extraHead.includes(head) ? '' : head);
  const body = renderParts(splitHtml(html, Object.keys(components)));
  return createHeadAndContent(head, renderTemplate`${lateHead}${instructions}${body}`);
}

/**
 * Renders an entry as `<Content />` does, with your components in place of the elements that their selectors match.
 *
 * @example
 * ```astro
 * <Prose entry={post} components={{ a: Link, 'div.admonitionblock': Callout }} />
 * ```
 */
export const Prose = createComponent({
  factory: renderProse,
  // Astro then runs it before it writes <head>, which is where the styles of an MDX entry go.
  propagation: 'self',
}) as unknown as (props: ProseProps) => unknown;
