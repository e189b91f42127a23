import { attributeOf, type HtmlElement } from '@loadstar/core/internal';
import { classesOf, contentOf, createElement, type HtmlNode, hasClass, isElement, isText } from './nodes.ts';

export interface CodeBlock {
  language: string;
  lines: string[];
  /** The numbers of the callouts on a line, by its index. */
  callouts: Map<number, string[]>;
  title?: HtmlNode[] | undefined;
}

/** What the site's highlighter shows. Expressive Code shows both, unless it or that part of it is turned off. */
export interface CodeFeatures {
  titles: boolean;
  labels: boolean;
}

// In `puts 1 # <1>`, the comment sign only hides the callout from a compiler.
const CALLOUT_COMMENT = /(?<=^|\s)(\/\/|#|--|;;|<!--) ?$/;

/** Reads a `<pre>`. It gives `undefined` for one with links or emphasis in it, which a highlighter would drop. */
export function readCode(pre: HtmlElement): CodeBlock | undefined {
  const [first, ...others] = contentOf(pre);
  const code = isElement(first, 'code') && others.length === 0 ? first : pre;
  const named = [code, pre].flatMap(classesOf).find((name) => name.startsWith('language-'));
  const language = /^language-([\w#+.-]+)$/.exec(named ?? '')?.[1]?.toLowerCase() ?? 'text';

  const lines = [''];
  const callouts = new Map<number, string[]>();
  for (const [index, node] of code.childNodes.entries()) {
    const last = lines.length - 1;
    const number = calloutNumber(node);
    if (number) {
      lines[last] = (lines[last] ?? '').replace(CALLOUT_COMMENT, '').trimEnd();
      callouts.set(last, [...(callouts.get(last) ?? []), number]);
    } else if (isText(node)) {
      const [rest = '', ...following] = node.value.split('\n');
      lines[last] += callouts.has(last) ? rest.replace(/^\s*-->/, '').trim() : rest;
      for (const line of following) lines.push(line);
    } else if (!isIconCallout(code.childNodes[index - 1])) return undefined;
  }
  return { language: language === 'none' ? 'text' : language, lines, callouts };
}

// With `:icons: font`, a callout is `<i class="conum" data-value="1"></i><b>(1)</b>`.
function isIconCallout(node: HtmlNode | undefined): boolean {
  return isElement(node, 'i') && hasClass(node, 'conum');
}

function calloutNumber(node: HtmlNode): string | undefined {
  if (!isElement(node)) return undefined;
  if (node.tagName === 'img') return /\/callouts\/(\d+)\.\w+$/.exec(attributeOf(node, 'src') ?? '')?.[1];
  const [text] = node.childNodes;
  const written = attributeOf(node, 'data-value') ?? (isText(text) ? text.value : '');
  return hasClass(node, 'conum') ? /\d+/.exec(written)?.[0] : undefined;
}

/** A block as fenced Markdown. A callout is the label of a marked line, or else text at the end of that line. */
export function fenceOf({ language, lines, callouts }: CodeBlock, title: string, withLabels: boolean): string {
  const labels = withLabels ? [...callouts].map(([index, numbers]) => `{"${numbers.join()}":${index + 1}}`) : [];
  const withNumbers = (line: string, index: number): string =>
    [line, ...(callouts.get(index) ?? []).map((number) => `(${number})`)].join(' ');
  const code = (withLabels ? lines : lines.map(withNumbers)).join('\n');
  // Expressive Code reads one level of backslashes, after Markdown has read another.
  const quoted = title && `title="${title.replace(/["\\]/g, '\\$&').replace(/[\\&]/g, '\\$&')}"`;
  const longest = (code.match(/~+/g) ?? []).reduce((most, { length }) => Math.max(most, length), 2);
  const fence = '~'.repeat(longest + 1);
  return `${fence} ${[language, quoted, ...labels].filter(Boolean).join(' ')}\n${code}\n${fence}`;
}

/** A label lies over the margin of its line, and would hide the code if that were not made wide enough. */
export function withRoomForLabels(rendered: HtmlNode[], { callouts }: CodeBlock): HtmlNode[] {
  const longest = [...callouts.values()].reduce((most, numbers) => Math.max(most, numbers.join().length), 0);
  if (longest === 0) return rendered;
  const width = Math.min(1.1 + 0.55 * longest, 9.9).toFixed(1);
  return [createElement('div', rendered, { style: `--ec-codePadInl:${width}rem` })];
}

export async function codeFeaturesOf(markdown: (text: string) => Promise<string>): Promise<CodeFeatures> {
  const sample = { language: 'text', lines: ['code'], callouts: new Map([[0, ['1']]]) };
  const html = await markdown(fenceOf(sample, 'sample-title', true));
  return { titles: html.includes('>sample-title<'), labels: html.includes('tm-label') };
}
