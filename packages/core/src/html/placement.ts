// Where the HTML standard leaves an element just as it is written. Anywhere else, a parser may close, move or drop something.
// https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inbody
import { FORMATTING } from './parse.ts';

const words = (list: string): Set<string> => new Set(list.trim().split(/\s+/));

export const VOID = words('br col hr img input source track wbr');

const INLINE =
  words(`abbr audio bdi bdo br cite data del dfn img input ins kbd label mark picture q samp source span sub sup
  time track var video wbr`);
const HEADINGS = words('h1 h2 h3 h4 h5 h6');
/** These end a paragraph. */
const BLOCKS =
  words(`address article aside blockquote center details div dl figcaption figure footer header hr main nav ol p
  pre section summary table ul`);

const LIST_PARTS = new Map([
  ['ul', words('li')],
  ['ol', words('li')],
  ['dl', words('dt dd')],
]);
/** All that these may hold. A parser moves anything else out of the table. */
const TABLE_PARTS = new Map([
  ['table', words('caption colgroup thead tbody tfoot')],
  ['colgroup', words('col')],
  ['thead', words('tr')],
  ['tbody', words('tr')],
  ['tfoot', words('tr')],
  ['tr', words('th td')],
]);

/** `isOpen` tells whether an element of some name is around this place, however far up. */
export function staysInPlace(name: string, parent: string, isOpen: (name: string) => boolean): boolean {
  const tableParts = TABLE_PARTS.get(parent);
  if (tableParts) return tableParts.has(name);
  if (INLINE.has(name)) return true;
  if (FORMATTING.has(name)) return !isOpen(name);
  if (BLOCKS.has(name)) return !isOpen('p');
  if (HEADINGS.has(name)) return !isOpen('p') && !HEADINGS.has(parent);
  return LIST_PARTS.get(parent)?.has(name) ?? false;
}

export function textStaysInPlace(text: string, parent: string): boolean {
  return !TABLE_PARTS.has(parent) || !/[^ \t\n]/.test(text);
}
