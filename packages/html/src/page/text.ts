import type { HTMLElement, Node } from 'node-html-parser';
import { CHARACTERS_IN_A_STEP, spendCharacters, spendSteps } from './budget.ts';
import { isElement } from './tree.ts';

const words = (list: string): Set<string> => new Set(list.split(/\s+/));

/** A selector for the elements that a page hides without a stylesheet. */
export const HIDDEN = '[hidden], [style*="display:none"], [style*="display: none"]';

const UNSEEN = words('script style template noscript title desc iframe noembed noframes');
const BLOCKS = words(`address article aside blockquote br caption center dd details dialog div dl dt fieldset figcaption
  figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li main menu nav ol option p pre section summary table td
  th tr ul`);

type Marks = (element: HTMLElement) => [start: string, end: string];

/**
 * The text that a reader sees in an element, on one line. Blocks are kept apart by `blockGap`, and other elements get
 * their `marks` around them.
 */
export function textOf(element: HTMLElement, leftOut?: ReadonlySet<Node>, marks?: Marks, blockGap = ' '): string {
  let text = '';
  const add = (node: Node): void => {
    spendSteps(1);
    if (node.nodeType === 3) text += decoded(node);
    if (!isElement(node) || UNSEEN.has(node.rawTagName)) return;
    const gap = BLOCKS.has(node.rawTagName) ? blockGap : '';
    const around = gap ? undefined : marks?.(node);
    text += around?.[0] ?? gap;
    if (!leftOut?.has(node)) node.childNodes.forEach(add);
    text += around?.[1] ?? gap;
  };
  element.childNodes.forEach(add);
  spendCharacters(text.length);
  return fold(text);
}

/** The DOM's `textContent`, for a search. */
export function plainTextOf(root: Node): string {
  let text = '';
  const add = (node: Node): void => {
    spendSteps(1);
    if (node.nodeType === 3) text += decoded(node);
    else node.childNodes.forEach(add);
  };
  add(root);
  spendSteps(Math.floor(text.length / CHARACTERS_IN_A_STEP));
  return text;
}

function decoded(node: Node): string {
  return node.rawText.includes('&') ? node.text : node.rawText;
}

function fold(text: string): string {
  // Soft hyphens and zero-width spaces cannot be seen, but would make equal texts differ.
  return text
    .replace(/[\u00ad\u200b\ufeff]/g, '')
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim();
}
