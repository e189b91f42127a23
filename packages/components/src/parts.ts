import {
  escapeHtml,
  type HtmlElement,
  parseHtml,
  parseWithoutTokens,
  type SetAside,
  textIn,
} from '@loadstar/core/internal';
import { defaultTreeAdapter, html as names, serialize } from 'parse5';
import { type ElementProps, propsOf } from './element-props.ts';
import { findMatches, type Match, type MatchedTree } from './matches.ts';
import { mayMatchSpans, selectorMatcher } from './selectors.ts';

/** HTML that stays as it is, or an element that a component replaces. */
export type Part = string | { selector: string; props: ElementProps; children: Part[] };

// What looks like a tag inside these is text, and would be a tag in any other element.
const HOLDS_TEXT = /^(script|style|textarea|title|xmp|iframe|noembed|noframes|plaintext)$/;
const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;

/** Cuts the elements that match a selector out of HTML. All that is between them stays byte for byte. */
export function splitHtml(html: string, selectors: string[]): Part[] {
  if (selectors.length === 0) return [html];
  const selectorOf = selectorMatcher(selectors);
  const matchesIn = (text: string): MatchedTree => findMatches(parseHtml(text, { positions: true }), selectorOf);
  // Highlighted code is mostly spans, which take long to parse.
  const withoutTokens = selectors.some(mayMatchSpans) ? undefined : parseWithoutTokens(html);
  const matched = withoutTokens ? findMatches(withoutTokens.tree, selectorOf) : matchesIn(html);
  if (matched.misnested.size === 0) return cut(withoutTokens?.rest ?? html, matched, withoutTokens?.setAside);
  const repaired = serializeTree(withoutTokens?.setAside.size ? parseHtml(html) : matched.tree);
  return cut(repaired, matchesIn(repaired));
}

function cut(html: string, { matches, misnested }: MatchedTree, setAside: SetAside = new Map()): Part[] {
  const gaps = Array.from(setAside, ([offset, tokens]) => ({ offset, tokens }));
  let next = 0;
  // A piece of the HTML, with the tokens that were set aside put back. Pieces must be asked for in the order of the text.
  function slice(from: number, to: number): string {
    let [text, copied] = ['', from];
    for (let gap = gaps[next]; gap && gap.offset <= to; gap = gaps[++next]) {
      text += html.slice(copied, gap.offset) + gap.tokens;
      copied = gap.offset;
    }
    return text + html.slice(copied, to);
  }

  function partsBetween(from: number, to: number, inside: Match[]): Part[] {
    const parts: Part[] = [];
    let copied = from;
    for (const match of inside) {
      const { element, selector } = match;
      const place = element.sourceCodeLocation;
      // A few trees have no HTML that gives them, such as a link in a link. There, the element stays.
      if (!place?.startTag || misnested.has(match)) continue;
      const before = slice(copied, place.startOffset);
      const children = holdsText(element)
        ? [escapeHtml(textIn(element))]
        : [
            ...partsBetween(place.startTag.endOffset, place.endTag?.startOffset ?? place.endOffset, match.inner),
            missingEndTags(match, html),
          ];
      parts.push(before, {
        selector,
        props: propsOf(element),
        children: children.filter(Boolean),
      });
      copied = place.endOffset;
    }
    return [...parts, slice(copied, to)].filter(Boolean);
  }
  return partsBetween(0, html.length, matches);
}

/** In `<aside><div>a</aside>`, the `</div>`. Without it, the component's own end tags would close the wrong elements. */
function missingEndTags({ element, inner }: Match, html: string): string {
  let tags = '';
  for (let last = element.childNodes.at(-1); last && 'tagName' in last; last = last.childNodes.at(-1)) {
    const { tagName, namespaceURI, sourceCodeLocation: place } = last;
    const isEmptyTag =
      namespaceURI === names.NS.HTML ? VOID.test(tagName) : html.endsWith('/>', place?.startTag?.endOffset);
    if (place?.endTag || isEmptyTag || last === inner.at(-1)?.element) break;
    if (place) tags = `</${tagName}>${tags}`;
  }
  return tags;
}

function holdsText({ tagName, namespaceURI }: HtmlElement): boolean {
  return namespaceURI === names.NS.HTML && HOLDS_TEXT.test(tagName);
}

/** The tree as HTML in which every element has both its tags. */
function serializeTree(tree: MatchedTree['tree']): string {
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    getTextNodeContent(text) {
      const { parentNode: parent, value } = text;
      // A parser drops the first line break of these.
      const isFirst = parent?.childNodes[0] === text && /^(pre|textarea|listing)$/.test(parent.nodeName);
      return isFirst && value.startsWith('\n') ? `\n${value}` : value;
    },
  };
  return serialize(tree, { scriptingEnabled: false, treeAdapter });
}
