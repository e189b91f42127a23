import { escapeHtml } from '@loadstar/core/internal';
import type { HTMLElement, Node } from 'node-html-parser';
import { isFallback, publicAttributeOf } from '../page/attributes.ts';
import { spendCharacters, spendSteps } from '../page/budget.ts';
import { select } from '../page/select.ts';
import { isElement, readAttribute } from '../page/tree.ts';

interface MarkupSettings {
  base: URL;
  leftOut: ReadonlySet<Node> | undefined;
  /** For content, which is shown as a page of its own: its links to its own parts stay, and a list stays a list. */
  standalone: boolean;
}

const NEEDS_ITS_OWN_TAG = /^(table|[uod]l|pre|picture|video|audio|p|h[1-6]|blockquote|figure)$/;

/** The HTML in an element, as it works on another site. The tree stays as it is, for the fields that come later. */
export function markupOf(element: HTMLElement, { base, leftOut, standalone }: MarkupSettings): string {
  let targets: Set<string> | undefined;
  const isInnerLink = (href: string | undefined): boolean => {
    if (!standalone || !href?.startsWith('#')) return false;
    targets ??= new Set(select(element, '[id]').flatMap((node) => spellingsOf(readAttribute(node, 'id'))));
    return targets.has(href.slice(1));
  };

  const attributes = (node: HTMLElement): string => {
    if (!node.rawAttrs) return '';
    const names = new Set(Object.keys(node.attrs));
    if (/^(img|source|iframe|video|audio)$/.test(node.rawTagName)) names.add('src').add('srcset');
    let written = '';
    for (const name of names) {
      const own = node.getAttribute(name);
      const value = name === 'href' && isInnerLink(own) ? own : publicAttributeOf(node, name, base);
      if (value !== undefined) written += ` ${name}="${escapeHtml(value)}"`;
    }
    return written;
  };

  let html = '';
  const write = (node: Node): void => {
    spendSteps(1);
    if (node.nodeType === 3) html += node.rawText;
    if (!isElement(node) || leftOut?.has(node)) return;
    const name = node.rawTagName;
    if (name === 'noscript') {
      select(node, 'img', { where: isOnlyCopy }).forEach(write);
      return;
    }
    html += `<${name}${attributes(node)}>`;
    if (node.isVoidElement) return;
    // A parser drops the first line break of these.
    if (/^(pre|textarea)$/.test(name) && startsWithLineBreak(node)) html += '\n';
    node.childNodes.forEach(write);
    html += `</${name}>`;
  };
  const startsWithLineBreak = ({ childNodes }: HTMLElement): boolean => {
    const first = childNodes.find((node) => node.nodeType !== 8 && !leftOut?.has(node));
    return first?.nodeType === 3 && first.rawText.startsWith('\n');
  };

  const isWhole = element.isVoidElement || (standalone && NEEDS_ITS_OWN_TAG.test(element.rawTagName));
  if (isWhole) write(element);
  else element.childNodes.forEach(write);
  spendCharacters(html.length);
  return html.trim();
}

function spellingsOf(id = ''): string[] {
  return [id, encodeURI(id)];
}

/** Whether an image in `<noscript>` is neither the copy of a lazy one nor a tracking pixel. */
function isOnlyCopy(image: HTMLElement): boolean {
  return !isFallback(image) && !/^[01]$/.test(image.getAttribute('width') ?? '');
}
