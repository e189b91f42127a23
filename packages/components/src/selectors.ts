import { type HtmlElement, messageOf, textIn } from '@loadstar/core/internal';
import { LoaderError } from '@loadstar/core/live';
import { compile, type Options } from 'css-select';
import { isTraversal, parse, type Selector } from 'css-what';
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
export function mayMatchSpans(selector: string): boolean {
  return parse(selector).some((tokens) => {
    const subject = tokens.slice(tokens.findLastIndex(isTraversal) + 1);
    const namesOtherTag = subject.some((token) => token.type === 'tag' && token.name.toLowerCase() !== 'span');
    return !namesOtherTag || tokens.some(({ type }) => type === 'pseudo');
  });
}

function compileSelector(selector: string): (element: HtmlElement) => boolean {
  const selectorError = (problem: string, cause?: unknown): LoaderError =>
    new LoaderError('INVALID_OPTIONS', `<Prose>: "${selector}" ${problem}`, {
      hint: "Each key of `components` is a selector of elements, such as 'a' or 'div.note'.",
      cause,
    });
  let problem: string | undefined;
  try {
    problem = problemOf(parse(selector));
    if (!problem) return compile(selector, OPTIONS);
  } catch (cause) {
    throw selectorError(`is not a CSS selector: ${messageOf(cause)}`, cause);
  }
  throw selectorError(problem);
}

// The engine would read `p >` as `p > *`, `a < p` as the parent of a link, and an empty selector as one that matches nothing.
function problemOf(list: Selector[][]): string | undefined {
  const isCutOff = (token: Selector | undefined): boolean => !token || isTraversal(token);
  if (list.length === 0 || list.some((tokens) => isCutOff(tokens.at(-1))))
    return 'is not a CSS selector: it ends too soon';
  if (list.some(([first]) => isCutOff(first))) return 'is not a CSS selector: it starts with a combinator';
  for (const token of tokensIn(list)) {
    if (token.type === 'parent') return 'is not a CSS selector: "<" is no combinator';
    if (token.type === 'pseudo-element') return 'names a pseudo-element, which no component can replace';
    if (token.type === 'column-combinator' || ('namespace' in token && token.namespace !== null))
      return 'has a "|", which is not supported';
  }
  return undefined;
}

function tokensIn(list: Selector[][]): Selector[] {
  return list
    .flat()
    .flatMap((token) => (token.type === 'pseudo' && Array.isArray(token.data) ? tokensIn(token.data) : token));
}
