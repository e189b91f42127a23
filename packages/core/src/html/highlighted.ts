import type { HighlightedCode } from '../contract/source-entry.ts';
import type { Copies } from '../text/growth.ts';
import { textReader } from './inner-text.ts';
import { attributeOf, type HtmlElement, textIn } from './parse.ts';

function kindOf(element: HtmlElement): string {
  return `${element.tagName} ${attributeOf(element, 'class') ?? ''}`;
}

export function toHighlightedCode(element: HtmlElement, html: string): HighlightedCode {
  return { html, kind: kindOf(element), text: textIn(element) };
}

/**
 * Returns a function that gives the highlighter's own HTML for an element of a page, if the two have the same tag, class
 * and text. Their markup may differ, since a highlighter can make random ids. Nothing of the page's element is kept.
 */
export function highlightedCodeMatcher(
  all: readonly HighlightedCode[],
  copies: Copies,
): (element: HtmlElement) => string | undefined {
  const kinds = new Set(all.map(({ kind }) => kind));
  // Blocks may differ in their language or their marked lines alone. Those are taken in order, from the end of a list.
  const byContent = new Map<string, string[]>();
  for (const { html, kind, text } of all.toReversed()) {
    const same = byContent.get(`${kind}\0${text}`) ?? [];
    same.push(html);
    byContent.set(`${kind}\0${text}`, same);
  }
  const textOf = textReader(copies);
  const usedUp = new Set<string[]>();
  return (element) => {
    if (kinds.size === 0 || !kinds.has(kindOf(element))) return undefined;
    const same = byContent.get(`${kindOf(element)}\0${textOf(element)}`);
    if (!same || same.length > 1) return same?.pop();
    const [last = ''] = same;
    if (usedUp.has(same)) copies.add(last.length, 'Write its code blocks in Markdown, and not in HTML.');
    usedUp.add(same);
    return last;
  };
}
