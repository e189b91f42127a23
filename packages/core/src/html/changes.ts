import { defaultTreeAdapter, html as names } from 'parse5';
import { escapeHtml } from './escape.ts';
import type { HtmlElement } from './parse.ts';

type Attributes = Record<string, string>;

/** What is to become of one element. */
export interface Change {
  /** In place of all that it has. */
  attributes?: Attributes;
  /** The attributes of a link that goes around its content. */
  linkInside?: Attributes;
  /** The attributes of a link, with the text `#`, that follows it. */
  linkAfter?: Attributes;
}

export type Changes = Map<HtmlElement, Change>;

export function startTag(name: string, attributes: Attributes): string {
  // Astro 5 reads its image markers itself, and knows a quote in this spelling only.
  const quoted = (value: string): string => `"${escapeHtml(value).replaceAll('&quot;', '&#x22;')}"`;
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}=${quoted(value)}`);
  return `<${name}${written.join('')}>`;
}

/** Makes the changes in the tree that the elements belong to. */
export function changeTree(changes: Changes): void {
  const parents = new Set<HtmlElement['parentNode']>();
  for (const [element, { attributes, linkInside, linkAfter }] of changes) {
    if (attributes) element.attrs = listOf(attributes);
    if (linkInside) element.childNodes = [link(linkInside, element.childNodes)];
    if (linkAfter) parents.add(element.parentNode);
  }
  for (const parent of parents) {
    if (!parent) continue;
    parent.childNodes = parent.childNodes.flatMap((node) => {
      const attributes = changes.get(node as HtmlElement)?.linkAfter;
      return attributes ? [node, link(attributes, [defaultTreeAdapter.createTextNode('#')])] : node;
    });
  }
}

function link(attributes: Attributes, childNodes: HtmlElement['childNodes']): HtmlElement {
  return { ...defaultTreeAdapter.createElement('a', names.NS.HTML, listOf(attributes)), childNodes };
}

function listOf(attributes: Attributes): HtmlElement['attrs'] {
  return Object.entries(attributes).map(([name, value]) => ({ name, value }));
}
