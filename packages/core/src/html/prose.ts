import { attributeOf, type HtmlElement, type HtmlTree, walk } from './parse.ts';

const NOT_PROSE = new Set(['pre', 'script', 'style', 'template', 'svg', 'annotation']);
const BLOCKS = new Set(
  `address article aside blockquote br caption center dd details div dl dt figcaption figure footer h1 h2 h3 h4 h5 h6 header
  hr li main nav ol p pre section summary table td th tr ul`.split(/\s+/),
);

/** The prose of an HTML fragment, a line for each block, with no markup and no code blocks. */
export function proseOf(tree: HtmlTree): string {
  const lines: string[] = [];
  let line = '';
  const endLineAt = (element?: HtmlElement): void => {
    if (line === '' || (element && !BLOCKS.has(element.tagName))) return;
    const folded = line.trim().replace(/ [ \t\r\n]+|[\t\r\n][ \t\r\n]*/g, ' ');
    if (folded) lines.push(folded);
    line = '';
  };
  walk(tree, {
    enter(element) {
      endLineAt(element);
      return !NOT_PROSE.has(element.tagName) && !isMark(element);
    },
    leave: endLineAt,
    text(text) {
      line += text;
    },
  });
  endLineAt();
  return lines.join('\n');
}

// The number of a footnote, the arrow back from it, and the # after a heading.
function isMark(element: HtmlElement): boolean {
  return element.attrs.some(
    ({ name }) =>
      name === 'data-footnote-ref' ||
      name === 'data-footnote-backref' ||
      (name === 'aria-labelledby' && attributeOf(element, 'class') === 'heading-link'),
  );
}
