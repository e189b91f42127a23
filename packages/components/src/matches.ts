import { type HtmlElement, type parseHtml, walk } from '@loadstar/core/internal';

/** An element that a selector has chosen. */
export interface Match {
  element: HtmlElement;
  selector: string;
  /** The matches within it. */
  inner: Match[];
}

export interface MatchedTree {
  tree: ReturnType<typeof parseHtml>;
  matches: Match[];
  /** The matches that are not in one piece in the text, so that they cannot be cut out of it. */
  misnested: Set<Match>;
}

// A template is not shown, and an island's framework expects to find the HTML that it has made.
const LEFT_ALONE = /^(template|astro-island)$/;

export function findMatches(
  tree: MatchedTree['tree'],
  selectorOf: (element: HtmlElement) => string | undefined,
): MatchedTree {
  const matches: Match[] = [];
  const all: Match[] = [];
  const open: Match[] = [];
  // Where the parser has repaired tags, as in `<b><p>a</b>b</p>`, the tree goes back to an earlier place in the text.
  const repaired: [from: number, to: number][] = [];
  let reached = 0;
  const pass = (from: number, to: number): void => {
    if (from < reached) repaired.push([from, reached]);
    reached = Math.max(reached, to);
  };

  const leave = (element: HtmlElement): void => {
    const place = element.sourceCodeLocation;
    if (place) pass(place.endTag?.startOffset ?? place.endOffset, place.endOffset);
    if (open.at(-1)?.element === element) open.pop();
  };
  walk(tree, {
    enter(element) {
      const start = element.sourceCodeLocation?.startTag;
      if (start) pass(start.startOffset, start.endOffset);
      const selector = element.tagName === 'astro-island' ? undefined : selectorOf(element);
      if (selector !== undefined) {
        const match = { element, selector, inner: [] };
        for (const list of [open.at(-1)?.inner ?? matches, all, open]) list.push(match);
      }
      if (!LEFT_ALONE.test(element.tagName)) return true;
      leave(element);
      return false;
    },
    leave,
  });

  // An element that the parser has added, such as a <tbody>, has no place at all.
  const isMisnested = ({ element: { sourceCodeLocation: place } }: Match): boolean =>
    !place || repaired.some(([from, to]) => from <= place.endOffset && place.startOffset < to);
  return { tree, matches, misnested: new Set(all.filter(isMisnested)) };
}
