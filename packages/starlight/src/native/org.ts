import { attributeOf } from '@loadstar/core/internal';
import { contentOf, isElement, type Rule } from './nodes.ts';
import type { Parts } from './parts.ts';

/** `#+begin_note` and its kin become asides. The `#+CAPTION` of one, or of code, becomes its title. */
export function orgRule(parts: Parts): Rule {
  return (element) => {
    const isFigure = element.tagName === 'figure';
    // A block in a figure is dealt with when the figure is.
    if (!isFigure && element.parentNode?.nodeName === 'figure') return undefined;
    const [block, caption] = isFigure ? contentOf(element) : [element];
    const title = isElement(caption, 'figcaption') ? caption.childNodes : undefined;
    if (!isElement(block, 'div') || (caption && !title) || (title && contentOf(element).length > 2)) return undefined;

    const code = parts.codeAt(block);
    if (code) code.title = title;
    const part = code ? block : parts.aside(attributeOf(block, 'class') ?? '', title, block.childNodes);
    return part && [part];
  };
}
