import type { StateCore, Token } from 'markdown-it';

// Curly quotes, dashes and ellipses, by the rules of SmartyPants. markdown-it's own differ from Astro's.

const WORD = String.raw`\p{L}\p{N}\p{M}`;

/** Where a quote closes. Anywhere else, it opens. */
const CLOSING = new RegExp(
  [
    // Before a space, or before punctuation that no word follows: `"a", b`
    String.raw`.(?:\s|$|([^\s${WORD}])\1*(?!\1|[${WORD}]))`,
    // After a sentence: `"Go."—He left`
    String.raw`(?<=[!.?…]).(?![\p{Ll}\d])|(?<=[${WORD}]\.)"`,
    // A decade: `'80s`
    String.raw`.\d\ds(?!'?[${WORD}]|-)`,
    // After a word, or as its possessive: `don't`, `Inc.'s`
    `(?<=[${WORD}]-?)"|(?<=[${WORD}])'|(?<=^|[${WORD}][-.:=?@&_])'s(?![${WORD}])`,
  ].join('|'),
  'uy',
);

/** A quote that stands alone. Two of a kind stay straight, since `""` is an empty string. */
const QUOTE = /(?<!")"(?!")|(?<!')'(?!')/g;

function curlQuotes(text: string): string {
  return text.replace(QUOTE, (quote, position: number) => {
    CLOSING.lastIndex = position;
    if (CLOSING.test(text)) return quote === '"' ? '”' : '’';
    return quote === '"' ? '“' : '‘';
  });
}

function joinDashesAndDots(text: string): string {
  return text
    .replace(/-{2,}/g, (dashes) => ({ 2: '–', 3: '—' })[dashes.length] ?? dashes)
    .replace(/\.{3,}|\.{1,2}\s+\.{1,2}\s+\.+/g, '…');
}

/** The text and code of a block, without the descriptions of its images. */
function proseOf(tokens: Token[]): Token[] {
  let openImages = 0;
  return tokens.filter(({ type, tag, nesting }) => {
    if (tag === 'img') openImages += nesting;
    return !openImages && (type === 'text' || type === 'code_inline');
  });
}

export function smartPunctuation({ tokens }: StateCore): void {
  for (const { children } of tokens) {
    if (!children) continue;
    const prose = proseOf(children);
    // A quote looks at its neighbours across emphasis and links, and code counts as a word.
    const text = curlQuotes(
      prose.map(({ type, content }) => (type === 'text' ? content : 'A'.repeat(content.length))).join(''),
    );
    let start = 0;
    for (const token of prose) {
      const end = start + token.content.length;
      if (token.type === 'text') token.content = joinDashesAndDots(text.slice(start, end));
      start = end;
    }
  }
}
