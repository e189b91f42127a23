import { attributeOf, type HtmlElement, headingIds, parseHtml, startTag, textIn, walk } from '@loadstar/core/internal';
import type { FormatOutput } from '@loadstar/documents';

// A heading in one of these belongs to it, and not to the page.
const SET_APART = new Set(['blockquote', 'aside', 'li', 'details', 'table', 'section', 'template']);

function firstHeading(html: string): HtmlElement | undefined {
  let found: HtmlElement | undefined;
  walk(parseHtml(html, { positions: true }), {
    enter(element) {
      if (/^h[1-6]$/.test(element.tagName)) found ??= element;
      return !found && !SET_APART.has(element.tagName);
    },
  });
  return found;
}

/** The images in a heading, such as a logo or badges, each with the link around it. */
function imagesIn(heading: HtmlElement): HtmlElement[] {
  const images: HtmlElement[] = [];
  walk(heading, {
    enter(element) {
      const isImage =
        ['img', 'picture'].includes(element.tagName) ||
        (element.tagName === 'a' && textIn(element).trim() === '' && imagesIn(element).length > 0);
      if (isImage) images.push(element);
      return !isImage;
    },
  });
  return images;
}

/** The words of a page's first heading. For a heading that is only a logo, they are its `alt` text. */
export function firstHeadingText(html: string): string | undefined {
  const heading = firstHeading(html);
  if (!heading) return undefined;
  let alt: string | undefined;
  let text = '';
  walk(heading, {
    enter(element) {
      alt ||= attributeOf(element, 'alt');
      if (element.tagName === 'br') text += ' ';
      return element.tagName !== 'script' && element.tagName !== 'style';
    },
    text(value) {
      text += value;
    },
  });
  return (text.trim() || alt)?.replace(/\s+/g, ' ').trim() || undefined;
}

/** The same for a format's output, whose list of headings has the words without a section's number or tags. */
export function titleHeadingText({ html, headings }: FormatOutput): string | undefined {
  const heading = firstHeading(html);
  const id = heading && attributeOf(heading, 'id');
  return headings?.find(({ slug }) => slug === id)?.text.trim() || firstHeadingText(html);
}

/**
 * Takes the first heading out of a page, and leaves its anchor and its images. That is done after rendering, so that a
 * later heading with the same words has the id that GitHub gives it.
 */
export function withoutFirstHeading(output: FormatOutput): FormatOutput {
  const { html, headings } = output;
  const heading = firstHeading(html);
  if (!heading) return output;
  const parent = heading.parentNode as HtmlElement;
  const isWrapped = 'attrs' in parent && attributeOf(parent, 'class')?.includes('sl-heading-wrapper');
  const { startOffset = 0, endOffset = 0 } = (isWrapped ? parent : heading).sourceCodeLocation ?? {};

  const id = attributeOf(heading, 'id');
  const ids = new Set([id || headingIds()(textIn(heading).trim())]);
  walk(heading, {
    enter(element) {
      ids.add(attributeOf(element, 'id') ?? attributeOf(element, 'name') ?? '');
      return true;
    },
  });
  const anchors = [...ids].filter(Boolean).map((one) => `${startTag('span', { id: one })}</span>`);
  const images = imagesIn(heading).map(({ sourceCodeLocation: at }) => html.slice(at?.startOffset, at?.endOffset));
  // Starlight leaves no space after a <span>, so the blocks around a bare one would touch.
  const isFirst = html.slice(0, startOffset).trim() === '';
  const rest =
    (isFirst ? anchors.join('') : `<div>${anchors.join('')}</div>`) +
    (images.length > 0 ? `<p>${images.join(' ')}</p>` : '');
  return {
    ...output,
    html: html.slice(0, startOffset) + rest + html.slice(endOffset),
    headings: headings?.filter(({ slug }) => slug !== id),
  };
}
