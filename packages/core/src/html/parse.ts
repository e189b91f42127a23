import { defaultTreeAdapter, type DefaultTreeAdapterTypes as Parsed, parse, parseFragment } from 'parse5';
import { Copies, ELEMENT_SIZE } from '../text/growth.ts';
import { MAX_MARKUP_DEPTH, nestedTooDeep } from '../text/nesting.ts';
import { escapeHtml } from './escape.ts';

export type HtmlTree = Parsed.DocumentFragment;
export type HtmlElement = Parsed.Element;
type Parent = Parsed.ParentNode;

export interface ParseSettings {
  /** Gives each element its offsets in the text, which takes longer. */
  positions?: boolean;
  /** Refuses markup that is nested too deep for a reader that recurses, such as the sanitiser. */
  bounded?: boolean;
}

// Only elements get a position. The default adapter would copy a text's position for each word that it gains.
const ADAPTER: typeof defaultTreeAdapter = {
  ...defaultTreeAdapter,
  setNodeSourceCodeLocation(node, location) {
    if (node.nodeName !== '#text') node.sourceCodeLocation = location;
  },
  updateNodeSourceCodeLocation({ sourceCodeLocation }, end) {
    Object.assign(sourceCodeLocation ?? {}, end);
  },
};

/** HTML as a browser reads it with scripts off. Throws for HTML that would grow too far. */
export function parseHtml(html: string, { positions = false, bounded = false }: ParseSettings = {}): HtmlTree {
  const treeAdapter = limitedAdapter(html.length, bounded ? MAX_MARKUP_DEPTH : Number.POSITIVE_INFINITY);
  const tree = parseFragment(html, { scriptingEnabled: false, sourceCodeLocationInfo: positions, treeAdapter });
  if (bounded) checkDepth(tree);
  return tree;
}

/** The same for a whole page. */
export function parseDocument(html: string): Parsed.Document {
  return parse(html, { scriptingEnabled: false, treeAdapter: limitedAdapter(html.length, Number.POSITIVE_INFINITY) });
}

/** The elements that a parser opens again in each block, until they are closed. */
const FORMATTING = new Set('a b big code em font i nobr s small strike strong tt u'.split(' '));

/** Stops the parser as soon as the tree has grown too far, or too many elements are open. */
function limitedAdapter(length: number, mostOpen: number): typeof defaultTreeAdapter {
  // The first is a root of the parser's own.
  let open = -1;
  const copies = new Copies(length);
  // All the elements that are made from one tag get the same list of attributes.
  const tags = new Set<HtmlElement['attrs']>();
  return {
    ...ADAPTER,
    createElement(name, namespace, attributes) {
      if (FORMATTING.has(name)) {
        if (tags.has(attributes)) copies.add(sizeOf(attributes), `Close each <${name}> in the block that opens it.`);
        else tags.add(attributes);
      }
      return ADAPTER.createElement(name, namespace, attributes);
    },
    onItemPush() {
      if (++open > mostOpen) throw nestedTooDeep('markup');
    },
    onItemPop: () => void open--,
  };
}

function sizeOf(attributes: HtmlElement['attrs']): number {
  let size = ELEMENT_SIZE;
  for (const { name, value } of attributes) size += ` ${name}="${escapeHtml(value)}"`.length;
  return size;
}

// Tags that close in the wrong order make a tree that is deeper than the parser's stack ever was.
function checkDepth(tree: HtmlTree): void {
  let depth = 0;
  walk(tree, {
    enter() {
      if (++depth > MAX_MARKUP_DEPTH) throw nestedTooDeep('markup');
      return true;
    },
    leave: () => void depth--,
  });
}

export interface Visitor {
  /** With `false`, the element's content is skipped, and `leave` is not called for it. */
  enter?(element: HtmlElement): boolean;
  leave?(element: HtmlElement): void;
  text?(value: string): void;
}

/** Visits all that is inside `root`, in the order of the text. It does not recurse, so any depth will do. */
export function walk(root: Parent, { enter, leave, text }: Visitor): void {
  const open = [{ parent: root, nodes: childrenOf(root), next: 0 }];
  for (let level = open[0]; level; level = open[open.length - 1]) {
    const node = level.nodes[level.next++];
    if (!node) {
      open.pop();
      if (level.parent !== root) leave?.(level.parent as HtmlElement);
    } else if (defaultTreeAdapter.isTextNode(node)) text?.(node.value);
    else if ('tagName' in node && enter?.(node) !== false)
      open.push({ parent: node, nodes: childrenOf(node), next: 0 });
  }
}

function childrenOf(parent: Parent): Parsed.ChildNode[] {
  return ((parent as Parsed.Template).content ?? parent).childNodes;
}

export function attributeOf({ attrs }: HtmlElement, name: string): string | undefined {
  return attrs.find((attribute) => attribute.name === name)?.value;
}

export function attributesOf({ attrs }: HtmlElement): Record<string, string> {
  return Object.fromEntries(attrs.map(({ prefix, name, value }) => [prefix ? `${prefix}:${name}` : name, value]));
}

/** All the text in `root`, but for that of the elements that `enter` refuses. */
export function textIn(root: Parent, enter: Visitor['enter'] = () => true): string {
  let found = '';
  walk(root, {
    enter,
    text(value) {
      found += value;
    },
  });
  return found;
}

/** An element as `html` spells it, if both its ends are written there. The tree needs `positions`. */
export function sourceOf({ sourceCodeLocation: place, childNodes }: HtmlElement, html: string): string | undefined {
  return place && (place.endTag || childNodes.length === 0)
    ? html.slice(place.startOffset, place.endOffset)
    : undefined;
}
