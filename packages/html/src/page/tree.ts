import { escapeHtml, parseDocument } from '@loadstar/core/internal';
import { CommentNode, HTMLElement, type Node, parse as parseLoosely, TextNode } from 'node-html-parser';
import type { DefaultTreeAdapterTypes as Parsed, Token } from 'parse5';
import { CHARACTERS_IN_A_STEP, spendSteps } from './budget.ts';

export interface Tree {
  root: HTMLElement;
  /** Without a modern doctype, a browser matches classes and ids in any case. */
  quirks: boolean;
  /** The `href` of the first `<base>` that has one. */
  base: string | undefined;
}

// As in Chromium. What lies deeper becomes a sibling, so that no page can overflow the stack of a reader.
const DEEPEST = 512;
const RAW_TEXT = /^(script|style)$/;

type VoidTags = ConstructorParameters<typeof HTMLElement>[5];
// Left to itself, each element would build its own set of these. The class is not exported.
const voidTags = Reflect.get(parseLoosely(''), 'voidTag') as VoidTags;

/**
 * The tree that a browser builds with scripts off, in node-html-parser's nodes. They are made straight from
 * parse5's: written out and parsed again, the page would cost more, and some trees would not survive.
 */
export function parseTree(html: string): Tree {
  const document = parseDocument(html);
  const root = new HTMLElement('', {}, '', null, undefined, voidTags);
  const open = [{ nodes: document.childNodes, next: 0, parent: root }];
  let base: string | undefined;
  for (let level = open.at(-1); level; level = open.at(-1)) {
    const node = level.nodes[level.next++];
    if (!node) {
      open.pop();
      continue;
    }
    const { parent } = level;
    const copy = copyOf(node, parent);
    if (copy) parent.childNodes.push(copy);
    if (node.nodeName === 'base') base ??= (copy as HTMLElement).getAttribute('href');
    if ('childNodes' in node && node.childNodes.length > 0) {
      open.push({ nodes: node.childNodes, next: 0, parent: open.length > DEEPEST ? parent : (copy as HTMLElement) });
    }
  }
  return { root, quirks: document.mode === 'quirks', base };
}

function copyOf(node: Parsed.ChildNode, parent: HTMLElement): Node | undefined {
  if ('value' in node) return new TextNode(isRawText(parent) ? node.value : escapeHtml(node.value), parent);
  if ('data' in node) return new CommentNode(node.data, parent);
  if (!('tagName' in node) || isShadowRoot(node)) return undefined;
  const keys: { id?: string; class?: string } = {};
  let written = '';
  for (const attribute of node.attrs) {
    if (attribute.name === 'id' || attribute.name === 'class') keys[attribute.name] = attribute.value;
    written += `${written && ' '}${nameOf(attribute)}="${escapeHtml(attribute.value)}"`;
  }
  return new HTMLElement(node.tagName, keys, written, parent, undefined, voidTags);
}

// A browser turns such a template into a shadow tree, which no selector enters.
function isShadowRoot({ tagName, attrs }: Parsed.Element): boolean {
  return tagName === 'template' && attrs.some(({ name }) => name === 'shadowrootmode');
}

function nameOf({ prefix, name }: Token.Attribute): string {
  return prefix ? `${prefix}:${name}` : name;
}

export function isElement(node: Node): node is HTMLElement {
  // The root is the document, which has no name.
  return node.nodeType === 1 && Boolean(node.rawTagName);
}

/** An attribute as it is written. A long one counts as many steps, since whoever reads it goes on to search it. */
export function readAttribute(element: HTMLElement, name: string): string | undefined {
  const value = element.rawAttrs ? attributeOf(element, name) : undefined;
  if (value) spendSteps(Math.floor(value.length / CHARACTERS_IN_A_STEP));
  return value;
}

// Most elements have one short attribute. That is quicker to read each time than node-html-parser's table is to make.
const LONE_ATTRIBUTE = /^([a-z-]{1,20})="([^"&]{0,100})"$/;

function attributeOf(element: HTMLElement, name: string): string | undefined {
  const lone = LONE_ATTRIBUTE.exec(element.rawAttrs);
  if (!lone) return element.getAttribute(name);
  return lone[1] === name.toLowerCase() ? lone[2] : undefined;
}

export function isRawText(element: HTMLElement): boolean {
  return RAW_TEXT.test(element.rawTagName);
}
