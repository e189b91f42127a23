import { compile, type Options } from 'css-select';
import { HTMLElement, type Node } from 'node-html-parser';
import nthCheck from 'nth-check';
import { spendSteps } from './budget.ts';
import { rowOf, siblingOf } from './siblings.ts';
import { plainTextOf } from './text.ts';
import { isElement, readAttribute } from './tree.ts';

// node-html-parser's own `querySelector` runs this same engine, but compiles the selector for each call, follows
// XML's rules for case, and counts siblings anew for each element.

type Test = (element: HTMLElement) => boolean;
type Settings = Options<Node, HTMLElement>;

// Only SVG has names with capitals, and all of those are long.
const lowerCase = (name: string): string => (name.length > 5 ? name.toLowerCase() : name);

/** Counts one look at a node against the page's budget. */
function counted<Value>(value: Value): Value {
  spendSteps(1);
  return value;
}

const adapter: NonNullable<Settings['adapter']> = {
  isTag: (node): node is HTMLElement => counted(isElement(node)),
  getAttributeValue: readAttribute,
  hasAttrib: (element, name) => element.rawAttrs !== '' && element.hasAttribute(name),
  getChildren: (node) => node.childNodes,
  getName: (element) => lowerCase(element.rawTagName),
  getParent: (element) => counted(element.parentNode),
  getSiblings: (node) => node.parentNode?.childNodes ?? [node],
  prevElementSibling: (node) => siblingOf(node as HTMLElement, -1) ?? null,
  getText: plainTextOf,
  removeSubsets: (nodes) => nodes,
  equals: (a, b) => (a === SCOPE ? currentScope : a) === b,
};

/** Stands for the element that a search starts from, so that one compiled selector serves every item. */
const SCOPE = new HTMLElement('', {});
let currentScope: HTMLElement | undefined;

const POSITIONAL = ['nth-child', 'nth-last-child', 'nth-of-type', 'nth-last-of-type'];

/** The test for a pseudo-class such as `nth-last-of-type`. */
function positional(name: string, quirks: boolean) {
  const fromEnd = name.includes('last');
  const ofType = name.endsWith('of-type');
  const rules = new Map<string, { fits: (place: number) => boolean; among: string }>();
  return (element: HTMLElement, argument?: string | null): boolean => {
    const text = argument ?? '';
    let rule = rules.get(text);
    if (!rule) {
      const [formula = '', among = ''] = text.split(/\s+of\s+(.+)/is);
      rule = { fits: nthCheck(formula), among };
      rules.set(text, rule);
    }
    const { elements, places } = ofType
      ? rowOf(element, `<${element.rawTagName}`, (sibling) => sibling.rawTagName === element.rawTagName)
      : rowOf(element, rule.among, rule.among ? compiled(rule.among, quirks).test : undefined);
    const place = places.get(element);
    return place !== undefined && rule.fits(fromEnd ? elements.length - 1 - place : place);
  };
}

function pseudosFor(quirks: boolean): Settings['pseudos'] {
  return {
    ...Object.fromEntries(POSITIONAL.map((name) => [name, positional(name, quirks)])),
    // In a browser, white space is content.
    empty: (element) => element.childNodes.every((node) => node.nodeType === 8),
  };
}

interface Compiled {
  test: Test;
  /** How many of the scope's later siblings can hold a match, for a selector such as `+ dd`. */
  reach: number;
}

// Selectors come from the options, so there are few.
const cache = new Map<string, Compiled>();

function compiled(selector: string, quirks: boolean): Compiled {
  const key = `${quirks} ${selector}`;
  let known = cache.get(key);
  if (!known) {
    const settings: Settings = {
      adapter,
      quirksMode: quirks,
      pseudos: pseudosFor(quirks),
      // A result that depends on the scope must not be reused for the next item.
      cacheResults: !/:scope|(^|,)\s*[>+~]/i.test(selector),
    };
    const startsAtSibling = /(^|,|:scope)\s*[+~]/i.test(selector);
    const steps = /~(?!=)/.test(selector) ? Number.POSITIVE_INFINITY : selector.split('+').length - 1;
    known = { test: compile(selector, settings, SCOPE), reach: startsAtSibling ? steps : 0 };
    cache.set(key, known);
  }
  return known;
}

/** Why a selector is not valid, if it is not. */
export function selectorFault(selector: string): string | undefined {
  try {
    if (/(?<!\\)[>+~,]\s*$/.test(selector)) return 'it ends too soon';
    compiled(selector, false);
    // css-select does not check the formula of a pseudo-class that we have replaced.
    for (const [, formula = ''] of selector.matchAll(/:nth-[a-z-]+\((.*?)(?:\sof\s|\))/gi)) nthCheck(formula);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

interface Search {
  quirks?: boolean | undefined;
  /** Stops at the first match. */
  first?: boolean | undefined;
  /** A further condition. */
  where?: Test | undefined;
}

/** What `scope.querySelectorAll(selector)` gives in a browser. A selector may also start with `>`, `+` or `~`. */
export function select(scope: HTMLElement, selector: string, search: Search = {}): HTMLElement[] {
  const { quirks = false, first = false, where } = search;
  const { test, reach } = compiled(selector, quirks);
  const found: HTMLElement[] = [];
  // Both return whether the search is over.
  const visit = (element: HTMLElement): boolean => {
    const isMatch = test(element) && (!where || where(element));
    if (isMatch) found.push(element);
    return (isMatch && first) || visitChildren(element);
  };
  const visitChildren = ({ childNodes }: HTMLElement): boolean => {
    for (const node of childNodes) {
      spendSteps(1);
      if (node instanceof HTMLElement && visit(node)) return true;
    }
    return false;
  };

  const outerScope = currentScope;
  currentScope = scope.rawTagName ? scope : scope.childNodes.find(isElement);
  try {
    let isDone = visitChildren(scope);
    for (let steps = 1; steps <= reach && !isDone; steps++) {
      const sibling = counted(siblingOf(scope, steps));
      isDone = !sibling || visit(sibling);
    }
    return found;
  } finally {
    currentScope = outerScope;
  }
}

export function matches(element: HTMLElement, selector: string): boolean {
  return compiled(selector, false).test(element);
}

export function selectFirst(scope: HTMLElement, selector: string): HTMLElement | undefined {
  return select(scope, selector, { first: true })[0];
}
