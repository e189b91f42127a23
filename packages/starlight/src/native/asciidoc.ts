import { attributeOf, attributesOf, type HtmlElement } from '@loadstar/core/internal';
import { calloutList, plainCell, tightList } from './asciidoc-lists.ts';
import {
  childrenNamed,
  childWithClass,
  classesOf,
  contentOf,
  createElement,
  createText,
  type HtmlNode,
  hasClass,
  isElement,
  plainTextOf,
  type Rule,
  setAttribute,
  titleParagraph,
} from './nodes.ts';
import type { Parts } from './parts.ts';

/** One of Asciidoctor's `<div class="kind">`, taken apart. */
interface Block {
  element: HtmlElement;
  title: HtmlNode[] | undefined;
  content: HtmlNode[];
}

type BlockRule = (block: Block, parts: Parts) => HtmlNode[] | undefined;

const plain: BlockRule = ({ title, content }) => [...titleParagraph(title), ...content];

// Of Starlight's styles, only that of a quotation sets blocks apart and has no label.
const setApart: BlockRule = ({ title, content }) => [
  createElement('blockquote', [...titleParagraph(title), ...content], { role: 'group' }),
];

const listing: BlockRule = (block, parts) => {
  const code = parts.codeAt(block.content.find((node) => isElement(node)));
  if (!code) return plain(block, parts);
  code.title = block.title;
  return block.content;
};

const figure: BlockRule = ({ title, content }) => [
  title ? createElement('figure', [...content, createElement('figcaption', title)]) : createElement('p', content),
];

const quotation: BlockRule = ({ element, title, content }) => {
  const attribution = childWithClass(element, 'attribution');
  const quoted = content.flatMap((node) => {
    if (node === attribution) return [createElement('p', node.childNodes)];
    return isElement(node, 'blockquote') ? paragraphs(node) : node;
  });
  return [...titleParagraph(title), createElement('blockquote', quoted)];
};

const admonition: BlockRule = ({ element }, parts) => {
  const [, kind = ''] = classesOf(element);
  const [row] = childrenNamed(childrenNamed(childrenNamed(element, 'table')[0], 'tbody')[0], 'tr');
  const cell = childWithClass(row, 'content');
  if (!cell) return undefined;
  const title = childWithClass(cell, 'title');
  cell.childNodes = cell.childNodes.filter((node) => node !== title);
  const label = labelIn(childWithClass(row, 'icon'));
  // Asciidoctor's own label is English. Any other is the author's choice.
  const ownLabel = label && label.toLowerCase() !== kind ? [createText(label)] : undefined;
  const aside = parts.aside(kind, title?.childNodes ?? ownLabel, paragraphs(cell));
  return aside && [aside];
};

const BLOCK_RULES = new Map<string | undefined, BlockRule>([
  ...'sect1 sect2 sect3 sect4 sect5 sectionbody paragraph openblock ulist olist dlist qlist hdlist'
    .split(' ')
    .map((kind): [string, BlockRule] => [kind, plain]),
  ['colist', ({ title, content }) => [...titleParagraph(title), ...content.map(calloutList)]],
  ['listingblock', listing],
  ['literalblock', listing],
  ['exampleblock', setApart],
  ['sidebarblock', setApart],
  ['imageblock', figure],
  ['quoteblock', quotation],
  ['verseblock', quotation],
  ['admonitionblock', admonition],
]);

// Classes that Asciidoctor adds after a block's kind. Any other is a role, which the site may have styles for.
const STYLES = /^(arabic|(lower|upper)(alpha|roman|greek)|checklist|qanda|note|tip|important|caution|warning)$/;

/** Turns Asciidoctor's nested `<div>`s and layout tables into the plain elements that Starlight has styles for. */
export function asciidocRule(parts: Parts): Rule {
  return (element) => {
    const [kind, ...others] = classesOf(element);
    if (element.tagName !== 'div') return otherElement(element, kind);
    const id = attributeOf(element, 'id');
    // Starlight shows a table of contents of its own.
    if (id === 'toc') return [];
    if (id === 'preamble' && !kind) return element.childNodes;
    const nodes = BLOCK_RULES.get(kind)?.(takeApart(element), parts);
    const roles = others.filter((name) => !STYLES.test(name));
    if (!nodes || (!id && roles.length === 0)) return nodes;
    const alignment = roles.map((role) => /^text-(left|center|right)$/.exec(role)?.[1]).find(Boolean);
    if (alignment && kind === 'imageblock') showImagesInline(nodes);
    return [createElement('div', nodes, { id, class: roles.join(' '), align: alignment })];
  };
}

function takeApart(element: HtmlElement): Block {
  const nodes = element.childNodes.flatMap((node) =>
    isElement(node, 'div') && hasClass(node, 'content') && !hasClass(element, 'sectionbody') ? node.childNodes : node,
  );
  const title = nodes.find(
    (node): node is HtmlElement => isElement(node, 'div') && attributeOf(node, 'class') === 'title',
  );
  return { element, title: title?.childNodes, content: nodes.filter((node) => node !== title) };
}

function otherElement(element: HtmlElement, kind: string | undefined): HtmlNode[] | undefined {
  const { tagName, childNodes, parentNode } = element;
  const isInHeading = /^h[1-6]$/.test(parentNode?.nodeName ?? '');
  // What `:sectanchors:`, `:sectlinks:` and `:showtitle:` add, Starlight adds too.
  if (tagName === 'a' && isInHeading && (kind === 'anchor' || kind === 'link')) return childNodes;
  if (tagName === 'h1' && element.attrs.length === 0 && parentNode?.childNodes[0] === element) return [];
  if (tagName === 'pre' && kind === 'content') return [createElement('p', childNodes.flatMap(withLineBreaks))];
  if (tagName === 'span' && kind === 'line-through') return [createElement('del', childNodes, attributesOf(element))];
  if (tagName === 'span' && kind === 'underline') return [createElement('u', childNodes, attributesOf(element))];

  if (tagName === 'span' && kind === 'image') showImagesInline(childNodes);
  else if (tagName === 'caption') setAttribute(element, 'style', 'text-align:start');
  else if (tagName === 'td' || tagName === 'th') plainCell(element);
  else if (tagName === 'ul' || tagName === 'ol' || tagName === 'dl') tightList(element);
  return undefined;
}

/** Starlight gives each image a line of its own. */
function showImagesInline(nodes: HtmlNode[]): void {
  for (const node of nodes) {
    if (isElement(node, 'img')) setAttribute(node, 'style', 'display:inline');
    else if (isElement(node)) showImagesInline(node.childNodes);
  }
}

/** The label is text, or with `:icons:` an attribute of the icon. */
function labelIn(cell: HtmlElement | undefined): string {
  const icon = contentOf(cell).find((node) => isElement(node));
  return icon ? (attributeOf(icon, 'title') ?? attributeOf(icon, 'alt') ?? plainTextOf([icon])) : '';
}

const BLOCK_ELEMENT = /^(p|div|ul|ol|dl|table|pre|blockquote|figure|details|hr|h[1-6])$/;

/** The content of an element, as blocks. Asciidoctor writes a single paragraph without its `<p>`. */
function paragraphs({ childNodes }: HtmlElement): HtmlNode[] {
  const hasBlocks = childNodes.some((node) => isElement(node) && BLOCK_ELEMENT.test(node.tagName));
  return hasBlocks ? childNodes : [createElement('p', childNodes)];
}

/** A verse keeps its lines, and how far each is indented. */
function withLineBreaks(node: HtmlNode): HtmlNode[] {
  if (isElement(node)) node.childNodes = node.childNodes.flatMap(withLineBreaks);
  if (!('value' in node)) return [node];
  const [first = '', ...lines] = node.value.split('\n');
  const indented = (line: string): string => line.replace(/^ +/, (spaces) => '\u00a0'.repeat(spaces.length));
  return [createText(first), ...lines.flatMap((line) => [createElement('br', []), createText(indented(line))])];
}
