import { attributeOf, type HtmlElement } from '@loadstar/core/internal';
import {
  childrenNamed,
  classesOf,
  contentOf,
  createElement,
  type HtmlNode,
  hasClass,
  isElement,
  setAttribute,
} from './nodes.ts';

/** Asciidoctor puts a `<p>` in each item. As in Markdown, a list whose items are one line each goes without. */
export function tightList(list: HtmlElement): void {
  const items = [...childrenNamed(list, 'li'), ...childrenNamed(list, 'dd')];
  const isList = (node: HtmlNode): boolean => isElement(node, 'ul') || isElement(node, 'ol');
  if (items.every((item) => contentOf(item).slice(1).every(isList))) items.forEach(unwrapFirstParagraph);
}

/** Gives a cell the markup of a Markdown table's. */
export function plainCell(cell: HtmlElement): void {
  const [only, ...others] = contentOf(cell);
  if (others.length === 0 && (hasClass(cell, 'tableblock') || hasClass(cell, 'hdlist2'))) {
    if (isElement(only, 'div') && hasClass(only, 'content')) cell.childNodes = only.childNodes;
    if (contentOf(cell).length === 1) unwrapFirstParagraph(cell);
  }
  // The term of a horizontal list.
  if (hasClass(cell, 'hdlist1')) cell.childNodes = [createElement('strong', cell.childNodes)];
  const alignment = classesOf(cell).find((name) => name === 'halign-center' || name === 'halign-right');
  if (alignment) setAttribute(cell, 'align', alignment.slice('halign-'.length));
}

/** With `:icons:`, the explanations of callouts are a table, whose first column needs Asciidoctor's stylesheet. */
export function calloutList(node: HtmlNode): HtmlNode {
  if (!isElement(node, 'table')) return node;
  const rows = childrenNamed(childrenNamed(node, 'tbody')[0], 'tr');
  return createElement(
    'ol',
    rows.map((row) => createElement('li', childrenNamed(row, 'td').at(-1)?.childNodes ?? [])),
  );
}

function unwrapFirstParagraph(parent: HtmlElement): void {
  const [first] = contentOf(parent);
  if (!isElement(first, 'p') || attributeOf(first, 'id')) return;
  parent.childNodes = parent.childNodes.flatMap((node) => (node === first ? first.childNodes : node));
}
