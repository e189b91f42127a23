import { escapeHtml } from '@loadstar/documents/live';
import type { FootnoteReference, OrgNode } from 'uniorg';
import { TARGET, targetId } from '../links/targets.ts';
import { childrenOf, lineOf, textOf } from '../parser/nodes.ts';
import { linkHtml } from './links.ts';
import type { Page } from './page.ts';

const TAGS: Partial<Record<OrgNode['type'], string>> = {
  bold: 'strong',
  italic: 'em',
  underline: 'u',
  'strike-through': 'del',
  subscript: 'sub',
  superscript: 'sup',
};

/** `imageAttributes` are those of `#+ATTR_HTML`, for a link that is an image or holds one. */
export function inlineHtml(nodes: OrgNode[], page: Page, imageAttributes?: Record<string, string>): string {
  return nodes.map((node) => objectHtml(node, page, imageAttributes)).join('');
}

function objectHtml(node: OrgNode, page: Page, imageAttributes?: Record<string, string>): string {
  const tag = TAGS[node.type];
  if (tag) return `<${tag}>${inlineHtml(childrenOf(node), page)}</${tag}>`;
  switch (node.type) {
    case 'text':
      return node.value
        .split(TARGET)
        .map((piece, index) => (index % 2 ? `<span id="${escapeHtml(targetId(piece))}"></span>` : escapeHtml(piece)))
        .join('');
    case 'code':
    case 'verbatim':
      return `<code>${escapeHtml(node.value)}</code>`;
    case 'link':
      return linkHtml(node, inlineHtml(node.children, page, imageAttributes), page, imageAttributes);
    case 'entity':
      return escapeHtml(node.utf8);
    case 'line-break':
      return '<br>\n';
    case 'export-snippet':
      return node.backEnd === 'html' ? node.value : '';
    case 'timestamp':
      return page.allows('<') ? `<span class="timestamp">${escapeHtml(node.rawValue)}</span>` : '';
    case 'statistics-cookie':
      return page.allows('stat') ? escapeHtml(node.value) : '';
    case 'latex-fragment':
      return page.allows('tex') ? `<span class="math">${escapeHtml(node.value)}</span>` : '';
    case 'footnote-reference':
      return page.allows('f') ? footnoteReference(node, page) : '';
    case 'citation':
      page.warnUnsupported('a citation', node);
      return escapeHtml(textOf(node));
    default:
      return inlineHtml(childrenOf(node), page);
  }
}

function footnoteReference(node: FootnoteReference, page: Page): string {
  const key = node.label || node;
  const isFirst = !page.footnotes.has(key);
  const content = node.footnoteType === 'inline' ? node : page.index.definitions.get(node.label);
  if (isFirst && !content) {
    page.context.broken(`the footnote "${node.label}" has no definition`, { line: lineOf(node) });
    return escapeHtml(`[fn:${node.label}]`);
  }
  if (isFirst && content) page.footnotes.set(key, { number: page.footnotes.size + 1, content });
  const number = page.footnotes.get(key)?.number;
  return `<sup><a href="#fn-${number}"${isFirst ? ` id="fnref-${number}"` : ''} data-footnote-ref>${number}</a></sup>`;
}
