import { type Copies, ELEMENT_SIZE } from '../text/growth.ts';
import { type HtmlElement, textIn, type Visitor } from './parse.ts';

/**
 * Returns a `textIn` for elements that are read in the order of the page. What lies in several of them is read for
 * each, and so counts among the `copies`.
 */
export function textReader(copies: Copies): (element: HtmlElement, enter?: Visitor['enter']) => string {
  let outermost: HtmlElement | undefined;
  return (element, enter) => {
    if (!outermost || !isInside(element, outermost)) {
      outermost = element;
      return textIn(element, enter);
    }
    const hint = `Close each <${element.tagName}> before the next one starts.`;
    const text = textIn(element, (inner) => {
      copies.add(ELEMENT_SIZE, hint);
      return enter?.(inner) ?? true;
    });
    copies.add(text.length, hint);
    return text;
  };
}

function isInside(element: HtmlElement, ancestor: HtmlElement): boolean {
  let parent = element.parentNode;
  while (parent && parent !== ancestor) parent = 'parentNode' in parent ? parent.parentNode : null;
  return parent === ancestor;
}
