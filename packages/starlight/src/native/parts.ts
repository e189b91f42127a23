import { randomBytes } from 'node:crypto';
import { attributeOf, type HtmlElement, parseHtml } from '@loadstar/core/internal';
import { type CodeBlock, type CodeFeatures, fenceOf, withRoomForLabels } from './code.ts';
import { createElement, type HtmlNode, isElement, isText, plainTextOf, rewrite, titleParagraph } from './nodes.ts';

/** The site's Markdown pipeline, for the page that is being rendered. */
export interface SitePipeline {
  markdown(text: string): Promise<string>;
  codeFeatures(): Promise<CodeFeatures>;
}

/** Markdown that gives a part's markup, and how the part is made from that. */
interface Sample {
  markdown: string;
  adopt(rendered: HtmlNode[]): HtmlNode[];
}

// In AsciiDoc, a warning is graver than a caution.
const ASIDE_TYPES = new Map(
  Object.entries({
    note: 'note',
    tip: 'tip',
    important: 'caution',
    caution: 'caution',
    warning: 'danger',
    danger: 'danger',
  }),
);

/**
 * The asides, headings and code blocks of one page. Their markup is Starlight's own, in the page's language: a sample of
 * each goes through the site's Markdown pipeline, with a random word where the page's own content then goes in. So but
 * for code, nothing that the page says is read as Markdown.
 */
export class Parts {
  readonly #word = `x${randomBytes(12).toString('hex')}`;
  /** By the empty element that holds each one's place in the page. */
  readonly #samples = new Map<HtmlElement, (features: CodeFeatures) => Sample>();
  readonly #code = new Map<HtmlNode | undefined, CodeBlock>();

  /** `undefined` if `kind` is no kind of admonition. */
  aside(kind: string, title: HtmlNode[] | undefined, content: HtmlNode[]): HtmlElement | undefined {
    const type = ASIDE_TYPES.get(kind);
    if (!type) return undefined;
    const [titleWord, contentWord] = [`${this.#word}title`, `${this.#word}content`];
    const fill = (element: HtmlElement): HtmlNode[] | undefined => {
      if (isParagraphOf(element, contentWord)) return content;
      if (!title) return undefined;
      replaceInAttributes(element, titleWord, plainTextOf(title));
      element.childNodes = element.childNodes.flatMap((node) =>
        isText(node) && node.value === titleWord ? title : node,
      );
      return undefined;
    };
    return this.#add(() => ({
      markdown: `:::${type}${title ? `[${titleWord}]` : ''}\n${contentWord}\n:::`,
      adopt: (rendered) => rewrite(rendered, fill),
    }));
  }

  heading(heading: HtmlElement, id: string): HtmlElement {
    const word = `${this.#word}n${this.#samples.size}n`;
    const fill = (element: HtmlElement): HtmlNode[] | undefined => {
      if (/^h\d$/.test(element.tagName)) return [heading];
      const text = plainTextOf(heading.childNodes);
      replaceInAttributes(element, `#${word}`, `#${id}`);
      replaceInAttributes(element, word, text);
      for (const node of element.childNodes) if (isText(node)) node.value = node.value.replaceAll(word, () => text);
      return undefined;
    };
    return this.#add(() => ({
      markdown: `${'#'.repeat(Number(heading.tagName[1]))} ${word}`,
      adopt: (rendered) => rewrite(rendered, fill),
    }));
  }

  code(block: CodeBlock): HtmlElement {
    const place = this.#add(({ titles, labels }) => {
      const { title } = block;
      // The title of a frame is plain text, so one with a link goes above it.
      const isInFrame = title !== undefined && titles && !title.some(hasLinkOrImage);
      return {
        markdown: fenceOf(block, isInFrame ? plainTextOf(title) : '', labels),
        adopt: (rendered) => [
          ...(isInFrame ? [] : titleParagraph(title)),
          ...(labels ? withRoomForLabels(rendered, block) : rendered),
        ],
      };
    });
    this.#code.set(place, block);
    return place;
  }

  /** The block whose place a node holds, if any. */
  codeAt(node: HtmlNode | undefined): CodeBlock | undefined {
    return this.#code.get(node);
  }

  /** Puts each part in its place among these nodes. */
  async render(nodes: HtmlNode[], site: SitePipeline): Promise<HtmlNode[]> {
    if (this.#samples.size === 0) return nodes;
    const isPlain = [...this.#code.values()].every(({ title, callouts }) => !title && callouts.size === 0);
    const features = isPlain ? { titles: false, labels: false } : await site.codeFeatures();
    const samples = [...this.#samples].map(([place, sampleFor]) => ({ place, ...sampleFor(features) }));
    const text = ['', ...samples.map(({ markdown }) => markdown), ''].join(`\n\n${this.#word}\n\n`);
    const rendered = splitAt(this.#word, parseHtml(await site.markdown(text)).childNodes);
    if (rendered.length !== samples.length)
      throw new Error("a Markdown plugin of the site has rearranged this page's asides, headings or code");
    for (const [index, { place, adopt }] of samples.entries()) place.childNodes = adopt(rendered[index] ?? []);
    return rewrite(nodes, (element) => (this.#samples.has(element) ? element.childNodes : undefined));
  }

  #add(sampleFor: (features: CodeFeatures) => Sample): HtmlElement {
    const place = createElement('div', []);
    this.#samples.set(place, sampleFor);
    return place;
  }
}

function isParagraphOf(node: HtmlNode, word: string): boolean {
  return isElement(node, 'p') && plainTextOf(node.childNodes) === word;
}

function hasLinkOrImage(node: HtmlNode): boolean {
  if (!isElement(node)) return false;
  return node.tagName === 'img' || attributeOf(node, 'href') !== undefined || node.childNodes.some(hasLinkOrImage);
}

function replaceInAttributes({ attrs }: HtmlElement, word: string, text: string): void {
  for (const attribute of attrs) attribute.value = attribute.value.replaceAll(word, () => text);
}

/** What lies between each two paragraphs of `word`. A plugin may have added to the document, or wrapped its sections. */
function splitAt(word: string, nodes: HtmlNode[]): HtmlNode[][] {
  const hasWord = (node: HtmlNode): node is HtmlElement =>
    isElement(node) && (isParagraphOf(node, word) || node.childNodes.some(hasWord));
  const groups: HtmlNode[][] = [];
  const add = (node: HtmlNode): void => {
    if (isParagraphOf(node, word)) groups.push([]);
    else if (hasWord(node)) node.childNodes.forEach(add);
    else if (!isText(node) || node.value.trim()) groups.at(-1)?.push(node);
  };
  nodes.forEach(add);
  return groups.slice(0, -1);
}
