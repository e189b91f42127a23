import { attributeOf, type HtmlElement, textIn } from '@loadstar/core/internal';
import { defaultTreeAdapter, html } from 'parse5';

export type HtmlNode = HtmlElement['childNodes'][number];

/** What an element should become, or `undefined` if it stays. */
export type Rule = (element: HtmlElement) => HtmlNode[] | undefined;

export function isElement(node: HtmlNode | undefined, tagName?: string): node is HtmlElement {
  return node !== undefined && 'tagName' in node && (tagName === undefined || node.tagName === tagName);
}

export function isText(node: HtmlNode | undefined): node is Extract<HtmlNode, { nodeName: '#text' }> {
  return node?.nodeName === '#text';
}

export function classesOf(element: HtmlElement): string[] {
  return attributeOf(element, 'class')?.split(/\s+/).filter(Boolean) ?? [];
}

export function hasClass(node: HtmlNode | undefined, name: string): boolean {
  return isElement(node) && classesOf(node).includes(name);
}

/** The nodes inside an element, without the white space between blocks. */
export function contentOf(element: HtmlElement | undefined): HtmlNode[] {
  return element?.childNodes.filter((node) => !isText(node) || node.value.trim() !== '') ?? [];
}

export function childWithClass(element: HtmlElement | undefined, name: string): HtmlElement | undefined {
  return element?.childNodes.find((node): node is HtmlElement => hasClass(node, name));
}

export function childrenNamed(element: HtmlElement | undefined, tagName: string): HtmlElement[] {
  return element?.childNodes.filter((node) => isElement(node, tagName)) ?? [];
}

export function createElement(name: string, childNodes: HtmlNode[], attributes = {}): HtmlElement {
  const element = { ...defaultTreeAdapter.createElement(name, html.NS.HTML, []), childNodes };
  for (const [key, value] of Object.entries<string | undefined>(attributes))
    if (value) setAttribute(element, key, value);
  return element;
}

export function createText(value: string): HtmlNode {
  return defaultTreeAdapter.createTextNode(value);
}

export function setAttribute(element: HtmlElement, name: string, value: string): void {
  element.attrs = [...element.attrs.filter((attribute) => attribute.name !== name), { name, value }];
}

export function plainTextOf(nodes: HtmlNode[]): string {
  return textIn(createElement('div', nodes)).replace(/\s+/g, ' ').trim();
}

/** The title of a block, for where Starlight has no place for one. */
export function titleParagraph(title: HtmlNode[] | undefined): HtmlNode[] {
  return title ? [createElement('p', [createElement('strong', title)])] : [];
}

/** Applies a rule to each element, after those inside it. An element that `skips` is left as it is, with its content. */
export function rewrite(nodes: HtmlNode[], rule: Rule, skips?: (element: HtmlElement) => boolean): HtmlNode[] {
  return nodes.flatMap((node) => {
    if (!isElement(node) || skips?.(node)) return node;
    node.childNodes = rewrite(node.childNodes, rule, skips);
    return rule(node) ?? node;
  });
}
