import { escapeHtml } from '@loadstar/documents/live';
import type { Headline, Keyword, List, OrgNode, Paragraph, SrcBlock } from 'uniorg';
import { targetId } from '../links/targets.ts';
import { captionOf, childrenOf, keywordOf } from '../parser/nodes.ts';
import { isFootnoteSection, isUnexported } from '../unexported/elements.ts';
import { inlineHtml } from './inline.ts';
import type { Page } from './page.ts';
import { rowsHtml } from './tables.ts';

export async function pageHtml(page: Page): Promise<string> {
  const body = await blocksHtml(childrenOf(page.root), page);
  const notes: string[] = [];
  // A footnote may refer to a further one, which joins the list meanwhile.
  for (const { number, content } of page.footnotes.values()) {
    const back = ` <a href="#fnref-${number}" data-footnote-backref aria-label="Back to reference ${number}">↩</a>`;
    const blocks =
      content.type === 'footnote-reference'
        ? [{ html: inlineHtml(content.children, page), isParagraph: true }]
        : await writeBlocks(content.children, page);
    const last = blocks.pop() ?? { html: '', isParagraph: false };
    notes.push(`<li id="fn-${number}">${joined([...blocks, { ...last, html: last.html + back }])}</li>`);
  }
  return notes.length
    ? `${body}\n<section class="footnotes" data-footnotes><ol>${notes.join('\n')}</ol></section>`
    : body;
}

/** A plain paragraph comes without its `<p>`, since a list item leaves that out and a footnote adds to its text. */
interface Block {
  html: string;
  isParagraph: boolean;
}

function joined(blocks: Block[]): string {
  return blocks.map(({ html, isParagraph }) => (isParagraph ? `<p>${html}</p>` : html)).join('\n');
}

async function blocksHtml(nodes: OrgNode[], page: Page): Promise<string> {
  return joined(await writeBlocks(nodes, page));
}

async function writeBlocks(nodes: OrgNode[], page: Page): Promise<Block[]> {
  const blocks: Block[] = [];
  for (const [index, node] of nodes.entries()) {
    if (page.index.gaps.has(node))
      page.reportGap(
        '`:exports results` with no #+RESULTS',
        'run the block in Emacs, or export its `code` or `none`',
        node,
      );
    if (page.index.hidden.has(node) || isUnexported(node, page.settings)) continue;
    if (node.type === 'keyword') checkKeyword(node, nodes[index + 1], page);
    const caption = captionOf(node)
      .map((line) => inlineHtml(line, page).trim())
      .join(' ');
    const name = keywordOf(node, 'NAME');
    let block = { html: await blockHtml(node, page, caption), isParagraph: node.type === 'paragraph' };
    if (!block.html) continue;
    if (caption && node.type !== 'table')
      block = { html: `<figure>${joined([block])}<figcaption>${caption}</figcaption></figure>`, isParagraph: false };
    if (name)
      block = { html: `<span id="${escapeHtml(targetId(name))}"></span>${joined([block])}`, isParagraph: false };
    blocks.push(block);
  }
  return blocks;
}

async function blockHtml(node: OrgNode, page: Page, caption: string): Promise<string> {
  const inside = (): Promise<string> => blocksHtml(childrenOf(node), page);
  switch (node.type) {
    case 'section':
      return isFootnoteSection(node) ? '' : inside();
    case 'headline':
      return headingHtml(node, page);
    case 'paragraph':
      return paragraphContent(node, page);
    case 'plain-list':
      return listHtml(node, page);
    case 'table':
      if (node.tableType === 'org')
        return `<table>${caption && `<caption>${caption}</caption>`}${rowsHtml(node.children, page)}</table>`;
      page.warnUnsupported('a table.el table', node);
      return `<pre>${escapeHtml(node.value)}</pre>`;
    case 'src-block':
      return codeHtml(node, page);
    case 'example-block':
    case 'fixed-width':
      return `<pre class="example">${escapeHtml(unindent(node.value))}</pre>`;
    case 'latex-environment':
      return `<div class="math">${escapeHtml(node.value)}</div>`;
    case 'verse-block':
      return `<p class="verse">${inlineHtml(childrenOf(node), page).trim().replaceAll('\n', '<br>\n')}</p>`;
    case 'quote-block':
      return `<blockquote>${await inside()}</blockquote>`;
    case 'center-block':
      return `<div align="center">${await inside()}</div>`;
    case 'special-block':
      return `<div class="${escapeHtml(node.blockType.toLowerCase())}">${await inside()}</div>`;
    case 'export-block':
      return node.value;
    case 'drawer':
      return inside();
    case 'keyword':
      return node.key.toLowerCase() === 'html' ? node.value : '';
    case 'horizontal-rule':
      return '<hr>';
    // Footnote definitions come at the end of the page. What is not named above is never published.
    default:
      return '';
  }
}

/** Reports a keyword for which Emacs would write something, and we cannot. */
function checkKeyword(node: Keyword, next: OrgNode | undefined, page: Page): void {
  const name = `#+${node.key}`;
  if (node.key === 'TOC' || node.key === 'BIBLIOGRAPHY') page.warnUnsupported(name, node);
  if (node.key === 'INCLUDE' || node.key === 'PRINT_BIBLIOGRAPHY')
    page.reportGap(name, 'put its text in the file', node);
  if (node.key === 'CALL' && (!next || keywordOf(next, 'RESULTS') === undefined))
    page.reportGap(`${name} with no #+RESULTS`, 'run it in Emacs, or give it `:exports none`', node);
}

function headingHtml(node: Headline, page: Page): string {
  const [id = '', ...aliases] = page.index.ids.get(node) ?? [];
  const level = Math.min(node.level + 1, 6);
  const state = node.todoKeyword && page.settings.doneKeywords.has(node.todoKeyword) ? 'done' : 'todo';
  const todo =
    node.todoKeyword && page.allows('todo') ? `<span class="${state}">${escapeHtml(node.todoKeyword)}</span> ` : '';
  const anchors = aliases.map((alias) => `<span id="${escapeHtml(alias)}"></span>`).join('');
  return `${anchors}<h${level} id="${escapeHtml(id)}">${todo}${inlineHtml(node.children, page).trim()}</h${level}>`;
}

function paragraphContent(paragraph: Paragraph, page: Page): string {
  const { children } = paragraph;
  const written = keywordOf(paragraph, 'ATTR_HTML') ?? '';
  const [only, ...others] = children.filter((child) => child.type !== 'text' || child.value.trim() !== '');
  const attributes = [...written.matchAll(/:(alt|width|height|class|title) +(.*?)(?= +:\w|$)/g)].map(
    ([, name, value]) => [name, value?.replace(/^"(.*)"$/, '$1')],
  );
  const isLone = only?.type === 'link' && others.length === 0;
  return inlineHtml(children, page, isLone ? Object.fromEntries(attributes) : undefined).trim();
}

const HOLDS_PARAGRAPHS = new Set(['quote-block', 'center-block', 'special-block']);

async function listHtml({ listType, children }: List, page: Page): Promise<string> {
  const items: string[] = [];
  for (const item of children) {
    const parts = childrenOf(item);
    const term = parts.find((part) => part.type === 'list-item-tag');
    const box = item.checkbox ? `<input type="checkbox" disabled${item.checkbox === 'on' ? ' checked' : ''}> ` : '';
    const blocks = await writeBlocks(parts, page);
    // An item of one paragraph is tight, as in Org's own export.
    const isTight =
      !blocks.slice(1).some(({ isParagraph }) => isParagraph) && !parts.some(({ type }) => HOLDS_PARAGRAPHS.has(type));
    const text = isTight ? blocks.map(({ html }) => html).join('\n') : joined(blocks);
    const label = term ? inlineHtml(term.children, page) : '';
    const value = item.counter && listType === 'ordered' ? ` value="${Number(item.counter) || 1}"` : '';
    if (listType === 'descriptive') items.push(`<dt>${box}${label}</dt><dd>${text}</dd>`);
    else items.push(`<li${value}>${box}${label && `${label} :: `}${text}</li>`);
  }
  const tag = { ordered: 'ol', unordered: 'ul', descriptive: 'dl' }[listType];
  return `<${tag}>${items.join('\n')}</${tag}>`;
}

async function codeHtml({ language, value }: SrcBlock, { highlighter }: Page): Promise<string> {
  const code = unindent(value);
  const attributes = language ? ` class="language-${escapeHtml(language)}"` : '';
  if (!highlighter) return `<pre><code${attributes}>${escapeHtml(code)}</code></pre>`;
  return `<pre ${highlighter.preAttributes}><code${attributes}>${await highlighter.highlight(code, language)}</code></pre>`;
}

function unindent(text: string): string {
  const indent = (text.match(/^[ \t]*(?=\S)/gm) ?? []).reduce(
    (least, spaces) => Math.min(least, spaces.length),
    text.length,
  );
  return text.replace(new RegExp(`^[ \\t]{0,${Math.min(indent, 200)}}`, 'gm'), '').replace(/\n$/, '');
}
