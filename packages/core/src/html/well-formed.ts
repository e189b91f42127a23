import { defaultTreeAdapter as adapter, html as names, type Token } from 'parse5';
import { MAX_MARKUP_DEPTH } from '../text/nesting.ts';
import type { HtmlElement, HtmlTree } from './parse.ts';
import { staysInPlace, textStaysInPlace, VOID } from './placement.ts';

/**
 * The tree that `parseHtml` would give, several times sooner, for HTML as renderers write it: common elements, each closed
 * and in a place where it may stand. Gives `undefined` at the first thing that is otherwise.
 *
 * Of positions, it has the offsets of elements and their tags. HTML that is to be sanitised is for parse5 alone.
 */
export function parseWellFormed(html: string): HtmlTree | undefined {
  if (html.includes('\r') || html.includes('\0')) return undefined;
  return new Reader(html).read();
}

const START_TAG = /<([a-z][a-z\d]*)/y;
const ATTRIBUTE = /[ \n]+([\w:-]+)(?:="([^"]*)")?/y;
const TAG_END = / ?\/?>/y;
const COMMENT = /<!--(?!-?>)(.*?)--(>?)/sy;
// HTML reads `<?name …?>` as a comment.
const INSTRUCTION = /<(\?[^>]*)(>?)/y;
// Each attribute is compared with those before it.
const MOST_ATTRIBUTES = 32;

/** Each method that reads something says whether that was well-formed. */
class Reader {
  readonly #html: string;
  #offset = 0;
  readonly #root = adapter.createDocumentFragment();
  readonly #open: HtmlElement[] = [];
  readonly #openCounts = new Map<string, number>();
  readonly #isOpen = (name: string): boolean => Boolean(this.#openCounts.get(name));

  constructor(html: string) {
    this.#html = html;
  }

  read(): HtmlTree | undefined {
    while (this.#offset < this.#html.length) if (!this.#readNext()) return undefined;
    return this.#open.length === 0 ? this.#root : undefined;
  }

  get #parent(): HtmlElement | HtmlTree {
    return this.#open.at(-1) ?? this.#root;
  }

  #readNext(): boolean {
    if (this.#html[this.#offset] !== '<') return this.#readText();
    const next = this.#html[this.#offset + 1];
    if (next === '/') return this.#readEndTag();
    if (next === '!') return this.#readComment(COMMENT);
    if (next === '?') return this.#readComment(INSTRUCTION);
    return this.#readStartTag();
  }

  #readText(): boolean {
    const parent = this.#parent;
    const nextTag = this.#html.indexOf('<', this.#offset);
    const end = nextTag === -1 ? this.#html.length : nextTag;
    let text = decode(this.#html.slice(this.#offset, end));
    this.#offset = end;
    if (text === undefined || !textStaysInPlace(text, parent.nodeName)) return false;
    // A parser drops the first line break of a <pre>.
    if (parent.nodeName === 'pre' && parent.childNodes.length === 0 && text.startsWith('\n')) text = text.slice(1);
    if (text) adapter.insertText(parent, text);
    return true;
  }

  #readComment(pattern: RegExp): boolean {
    const [, text = '', end] = this.#take(pattern) ?? [];
    if (end) adapter.appendChild(this.#parent, adapter.createCommentNode(text));
    return Boolean(end);
  }

  #readStartTag(): boolean {
    const start = this.#offset;
    const name = this.#take(START_TAG)?.[1];
    const attributes = name && this.#readAttributes();
    if (!name || !attributes || !this.#take(TAG_END)) return false;
    if (name === 'tr' && this.#parent.nodeName === 'table') this.#push(this.#add('tbody', []));
    if (!staysInPlace(name, this.#parent.nodeName, this.#isOpen) || this.#open.length >= MAX_MARKUP_DEPTH) return false;

    const element = this.#add(name, attributes);
    const startTag = location(start, this.#offset);
    element.sourceCodeLocation = Object.assign(location(start, this.#offset), { startTag });
    if (!VOID.has(name)) this.#push(element);
    return true;
  }

  #readAttributes(): Token.Attribute[] | undefined {
    const attributes: Token.Attribute[] = [];
    for (let found = this.#take(ATTRIBUTE); found; found = this.#take(ATTRIBUTE)) {
      const name = (found[1] as string).toLowerCase();
      const value = decode(found[2] ?? '');
      const isRepeated = attributes.some((other) => other.name === name);
      if (value === undefined || isRepeated || attributes.length === MOST_ATTRIBUTES) return undefined;
      attributes.push({ name, value });
    }
    return attributes;
  }

  #readEndTag(): boolean {
    let element = this.#pop();
    // A <tbody> that was not written ends with its table.
    if (element && !element.sourceCodeLocation) element = this.#pop();
    if (!element?.sourceCodeLocation) return false;
    const start = this.#offset;
    const tag = `</${element.tagName}>`;
    this.#offset += tag.length;
    element.sourceCodeLocation.endTag = location(start, this.#offset);
    element.sourceCodeLocation.endOffset = this.#offset;
    return this.#html.startsWith(tag, start);
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#offset;
    const found = pattern.exec(this.#html);
    if (found) this.#offset = pattern.lastIndex;
    return found;
  }

  #add(name: string, attributes: Token.Attribute[]): HtmlElement {
    const element = adapter.createElement(name, names.NS.HTML, attributes);
    adapter.appendChild(this.#parent, element);
    return element;
  }

  #push(element: HtmlElement): void {
    this.#open.push(element);
    this.#count(element, 1);
  }

  #pop(): HtmlElement | undefined {
    const element = this.#open.pop();
    if (element) this.#count(element, -1);
    return element;
  }

  #count({ tagName }: HtmlElement, change: number): void {
    this.#openCounts.set(tagName, (this.#openCounts.get(tagName) ?? 0) + change);
  }
}

function location(startOffset: number, endOffset: number): Token.Location {
  return { startOffset, endOffset } as Token.Location;
}

const REFERENCE = /&(#?\w*)(;?)/g;
const NAMED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', nbsp: '\u00a0' }));

/** Gives `undefined` for a character reference that takes the standard's tables, or its rules for a missing `;`. */
function decode(text: string): string | undefined {
  if (!text.includes('&')) return text;
  let isKnown = true;
  const decoded = text.replace(REFERENCE, (written, name: string, semicolon: string) => {
    if (name === '') return written;
    const character = name.startsWith('#') ? numbered(name.slice(1)) : NAMED.get(name);
    isKnown &&= character !== undefined && semicolon !== '';
    return character ?? '';
  });
  return isKnown ? decoded : undefined;
}

function numbered(digits: string): string | undefined {
  const code = /^(\d+|x[\da-f]+)$/i.test(digits) ? Number(`0${digits}`) : 0;
  const standsForItself = (code >= 0x20 && code < 0x7f) || (code >= 0xa0 && code < 0xd800);
  return standsForItself ? String.fromCharCode(code) : undefined;
}
