import { type HtmlElement, type HtmlTree, parseHtml, walk } from './parse.ts';

/** The inside of each code block that was taken out, by the offset at which it goes back in. */
export type SetAside = Map<number, string>;

export interface WithoutTokens {
  /** The tree of `rest`, with positions. */
  tree: HtmlTree;
  rest: string;
  setAside: SetAside;
}

/**
 * Coloured tokens are most of a technical page's markup, and are all `<span>`s. So they are set aside, and the rest is
 * parsed. That is only a guess until the parser confirms it, and if it does not, all of the text is parsed.
 */
export function parseWithoutTokens(html: string): WithoutTokens {
  const { rest, setAside } = setTokensAside(html);
  const tree = parseHtml(rest, { positions: true });
  if (setAside.size === 0 || countConfirmed(tree, setAside) === setAside.size) return { tree, rest, setAside };
  return { tree: parseHtml(html, { positions: true }), rest: html, setAside: new Map() };
}

const FIRST_TOKEN = '><span class="line">';
const NOT_A_TOKEN = /<(?!\/span>|span(?: (?:class|style)="[^"<>]*")*>)/g;

function setTokensAside(html: string): { rest: string; setAside: SetAside } {
  const setAside: SetAside = new Map();
  let [rest, copied] = ['', 0];
  for (let start = html.indexOf(FIRST_TOKEN) + 1; start > 0; ) {
    NOT_A_TOKEN.lastIndex = start;
    const end = NOT_A_TOKEN.exec(html)?.index ?? html.length;
    if (html.startsWith('</code></pre>', end)) {
      rest += html.slice(copied, start);
      setAside.set(rest.length, html.slice(start, end));
      copied = end;
    }
    start = html.indexOf(FIRST_TOKEN, end) + 1;
  }
  return { rest: rest + html.slice(copied), setAside };
}

// Each gap must be the whole content of a real `<pre><code>`, and not a part of an attribute, a comment or a heading.
function countConfirmed(tree: HtmlTree, setAside: SetAside): number {
  const confirmed = new Set<number>();
  walk(tree, {
    enter({ tagName, parentNode, sourceCodeLocation }: HtmlElement) {
      const offset = sourceCodeLocation?.startTag?.endOffset ?? -1;
      if (tagName === 'code' && parentNode?.nodeName === 'pre' && setAside.has(offset)) confirmed.add(offset);
      return !/^(h[1-6]|svg|math)$/.test(tagName);
    },
  });
  return confirmed.size;
}
