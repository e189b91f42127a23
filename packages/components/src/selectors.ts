import { type HtmlElement, textIn } from '@loadstar/core/internal';
import { LoaderError, messageOf } from '@loadstar/core/live';
import { compile, type Options } from 'css-select';
import { isTraversal, parse } from 'css-what';
import type { DefaultTreeAdapterTypes } from 'parse5';

type Node = DefaultTreeAdapterTypes.Node;

const isTag = (node: Node): node is HtmlElement => 'tagName' in node;
const childrenOf = (node: Node): Node[] => ('childNodes' in node ? node.childNodes : []);
// The engine asks for names in lower case, and SVG has some with capitals.
const attributeOf = ({ attrs }: HtmlElement, wanted: string): string | undefined =>
  attrs.find(({ name }) => name.toLowerCase() === wanted)?.value;

const OPTIONS: Options<Node, HtmlElement> = {
  adapter: {
    isTag,
    getAttributeValue: attributeOf,
    hasAttrib: (element, name) => attributeOf(element, name) !== undefined,
    getChildren: childrenOf,
    getName: ({ tagName }) => tagName.toLowerCase(),
    getParent: ({ parentNode }) => parentNode,
    getSiblings: (node) => ('parentNode' in node && node.parentNode ? node.parentNode.childNodes : [node]),
    getText: (node) => ('value' in node ? node.value : isTag(node) ? textIn(node) : ''),
    removeSubsets: (nodes) => nodes,
  },
  // In a browser, white space is content.
  pseudos: { empty: ({ childNodes }) => childNodes.every(({ nodeName }) => nodeName === '#comment') },
  relativeSelector: false,
};

/** Returns a function that gives the first of the selectors that an element matches. */
export function selectorMatcher(selectors: string[]): (element: HtmlElement) => string | undefined {
  const tests = selectors.map((selector) => ({ selector, matches: compileSelector(selector) }));
  return (element) => tests.find(({ matches }) => matches(element))?.selector;
}

/** Whether a selector could match a `<span>`, or rest on what is inside an element. Any with a pseudo-class could. */
export function maySeeSpans(selector: string): boolean {
  return parse(selector).some((tokens) => {
    const subject = tokens.slice(tokens.findLastIndex(isTraversal) + 1);
    const namesOtherTag = subject.some((token) => token.type === 'tag' && token.name.toLowerCase() !== 'span');
    return !namesOtherTag || tokens.some(({ type }) => type === 'pseudo' || type === 'parent');
  });
}

function compileSelector(selector: string): (element: HtmlElement) => boolean {
  try {
    // The engine would read `p >` as `p > *`, and an empty selector as one that matches nothing.
    if (/(^|(?<!\\)[>+~])\s*$/.test(selector)) throw new SyntaxError('it ends too soon');
    return compile(selector, OPTIONS);
  } catch (cause) {
    throw new LoaderError('INVALID_OPTIONS', `<Prose>: "${selector}" is not a CSS selector: ${messageOf(cause)}`, {
      hint: "Each key of `components` is a selector, such as 'a' or 'div.note'.",
      cause,
    });
  }
}
