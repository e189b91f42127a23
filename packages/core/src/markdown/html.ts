import type { Token } from 'markdown-it';
import { normalizeUri } from 'micromark-util-sanitize-uri';

// The markup, line breaks and escapes are those that remark gives on an Astro site.

interface Node {
  token: Token;
  children: Node[];
}

interface Page {
  definitions: Map<string, Node>;
  /** The footnotes that are called, in the order of their first calls. */
  footnotes: Map<string, { number: number; calls: number }>;
}

const reference = (character: string) => `&#x${character.charCodeAt(0).toString(16).toUpperCase()};`;
const escapeText = (text: string) => text.replace(/[&<]/g, reference);
const attribute = (name: string, value: string | number | null | undefined) =>
  value == null ? '' : ` ${name}="${String(value).replace(/["&'`]/g, reference)}"`;
const onLines = (parts: string[]) => `\n${parts.map((part) => `${part}\n`).join('')}`;
const isParagraph = (node?: Node) => node?.token.type === 'paragraph_open';
const isShown = (node: Node) => node.token.type !== 'footnote_open';

export function toHtml(tokens: Token[]): string {
  const page: Page = { definitions: new Map(), footnotes: new Map() };
  const blocks = renderBlocks(toTree(tokens, page), page);
  if (page.footnotes.size) blocks.push(renderFootnotes(page));
  return blocks.join('\n');
}

function toTree(tokens: Token[], page: Page): Node[] {
  const root: Node[] = [];
  const open = [root];
  for (const token of tokens) {
    if (token.nesting < 0) {
      open.pop();
      continue;
    }
    const node: Node = { token, children: [] };
    open.at(-1)?.push(node);
    if (token.nesting > 0) open.push(node.children);
    if (token.type === 'footnote_open' && !page.definitions.has(token.info)) page.definitions.set(token.info, node);
  }
  return root;
}

function renderBlocks(nodes: Node[], page: Page): string[] {
  const blocks: string[] = [];
  for (const node of nodes) if (isShown(node)) blocks.push(render(node, page));
  return blocks;
}

function renderText(nodes: Node[], page: Page): string {
  let html = '';
  for (const node of nodes) html += render(node, page);
  return html;
}

function render({ token, children }: Node, page: Page): string {
  const { tag, content } = token;
  switch (token.type) {
    case 'inline':
      return renderText(toTree(token.children ?? [], page), page);
    case 'text':
      return escapeText(content.replace(/(?:(?<![ \t])[ \t]+)?\n[ \t]*/g, '\n'));
    case 'hardbreak':
      return '<br>\n';
    case 'hr':
      return '<hr>';
    case 'html_inline':
      return content.replace(/\n {1,3}/g, '\n');
    case 'html_block':
      return content.replace(/\n$/, '');
    case 'code_inline':
      return `<code>${escapeText(content)}</code>`;
    case 'fence':
    case 'code_block': {
      const highlighted = token.attrGet('highlighted');
      if (highlighted) return String(highlighted);
      const language = token.attrGet('language');
      const code = content.replace(/\n$/, '');
      return `<pre><code${language ? attribute('class', `language-${language}`) : ''}>${code && `${escapeText(code)}\n`}</code></pre>`;
    }
    case 'link_open':
      return `<a${attribute('href', urlOf(token))}${attribute('title', token.attrGet('title'))}>${renderText(children, page)}</a>`;
    case 'image_open':
      return `<img${attribute('src', urlOf(token))}${attribute('alt', plainText(children))}${attribute('title', token.attrGet('title'))}>`;
    case 'footnote_call':
      return renderCall(token.info, page);
    case 'bullet_list_open':
    case 'ordered_list_open': {
      const tasks = children.some(isTask) ? ' class="contains-task-list"' : '';
      return `<${tag}${attribute('start', token.attrGet('start'))}${tasks}>${onLines(renderBlocks(children, page))}</${tag}>`;
    }
    case 'list_item_open':
      return renderItem({ token, children }, page);
    case 'paragraph_open': {
      const box = token.info && `<input type="checkbox"${token.info === 'done' ? ' checked' : ''} disabled> `;
      const text = box + renderText(children, page);
      return token.hidden ? text : `<p>${text}</p>`;
    }
    case 'blockquote_open':
    case 'table_open':
    case 'thead_open':
    case 'tbody_open':
    case 'tr_open':
      return `<${tag}>${onLines(renderBlocks(children, page))}</${tag}>`;
    case 'th_open':
    case 'td_open': {
      const align = token.attrGet('style')?.toString().replace('text-align:', '');
      return `<${tag}${attribute('align', align)}>${renderText(children, page)}</${tag}>`;
    }
    default:
      return `<${tag}>${renderText(children, page)}</${tag}>`;
  }
}

const urlOf = (token: Token) => normalizeUri(String(token.attrGet('href')));
const plainText = (nodes: Node[]): string =>
  nodes.map((node) => node.token.content + plainText(node.children)).join('');
const isTask = ({ children: [first] }: Node) => isParagraph(first) && Boolean(first?.token.info);

function renderItem(item: Node, page: Page): string {
  const shown = item.children.filter(isShown);
  // The paragraphs of a tight list have no tags, and no line break between them and the item's tags.
  const edge = (node?: Node) => (!node || node.token.hidden ? '' : '\n');
  const content = edge(shown[0]) + renderBlocks(shown, page).join('\n') + edge(shown.at(-1));
  return `<li${isTask(item) ? ' class="task-list-item"' : ''}>${content}</li>`;
}

const noteId = (label: string) => `user-content-fn-${normalizeUri(label.toLowerCase())}`;
const repeatSuffix = (call: number) => (call > 1 ? `-${call}` : '');
const callId = (label: string, call: number) =>
  `user-content-fnref-${normalizeUri(label.toLowerCase())}${repeatSuffix(call)}`;

function renderCall(label: string, { footnotes }: Page): string {
  const note = footnotes.get(label) ?? { number: footnotes.size + 1, calls: 0 };
  footnotes.set(label, note);
  const ids = attribute('href', `#${noteId(label)}`) + attribute('id', callId(label, ++note.calls));
  return `<sup><a${ids} data-footnote-ref aria-describedby="footnote-label">${note.number}</a></sup>`;
}

function renderFootnotes(page: Page): string {
  // A footnote may call others, so all are rendered before the calls are counted.
  const notes = Array.from(page.footnotes, ([label, note]) => {
    const nodes = page.definitions.get(label)?.children.filter(isShown) ?? [];
    return { label, note, blocks: renderBlocks(nodes, page), endsInParagraph: isParagraph(nodes.at(-1)) };
  });
  const items = notes.map(({ label, note, blocks, endsInParagraph }) => {
    const links = Array.from({ length: note.calls }, (_, index) => renderBackLink(label, note.number, index + 1));
    if (endsInParagraph) blocks.push(`${blocks.pop()?.slice(0, -'</p>'.length)} ${links.join(' ')}</p>`);
    else blocks.push(links.join('\n \n'));
    return `<li${attribute('id', noteId(label))}>${onLines(blocks)}</li>`;
  });
  const heading = '<h2 class="sr-only" id="footnote-label">Footnotes</h2>';
  return `<section data-footnotes class="footnotes">${heading}\n<ol>${onLines(items)}</ol>\n</section>`;
}

function renderBackLink(label: string, number: number, call: number): string {
  const href = attribute('href', `#${callId(label, call)}`);
  const name = `Back to reference ${number}${repeatSuffix(call)}`;
  const text = call > 1 ? `↩<sup>${call}</sup>` : '↩';
  return `<a${href} data-footnote-backref="" aria-label="${name}" class="data-footnote-backref">${text}</a>`;
}
