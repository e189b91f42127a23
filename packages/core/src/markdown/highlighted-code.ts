import type { HighlightedCode } from '../contract/source-entry.ts';
import { toHighlightedCode } from '../html/highlighted.ts';
import { type HtmlElement, parseHtml, sourceOf, textIn, walk } from '../html/parse.ts';
import { codeBlocksIn } from './render.ts';

type Render = (markdown: string) => Promise<string>;
type Block = { info: string; code: string };

const PROBE = 'loadstar-probe';
const PROBE_CODE = `// "'><${PROBE}>`;

/**
 * Returns a function that finds what the site's highlighter makes of the code blocks in an outsider's Markdown.
 * That may skip the sanitiser, since a block holds only text.
 *
 * In the rendered page, the highlighter's work cannot be told from HTML that the outsider typed. So the blocks are
 * rendered once more, in a document that has nothing else.
 */
export function highlightedCodeFinder(): (markdown: string, render: Render) => Promise<HighlightedCode[]> {
  const verdicts = new Map<string, Promise<boolean>>();
  return async (markdown, render) => {
    const blocks: Block[] = [];
    for (const block of await codeBlocksIn(markdown)) {
      const verdict = verdicts.get(block.info) ?? keepsTextAsText(block.info, render);
      verdicts.set(block.info, verdict);
      if (await verdict) blocks.push(block);
    }
    return blocks.length > 0 ? renderAlone(blocks, render) : [];
  };
}

// Not every block is shown as code. A plugin for diagrams or previews may pass its text on as HTML.
async function keepsTextAsText(info: string, render: Render): Promise<boolean> {
  if (/^\S*[<>&]|^[^\s={]*["']/.test(info)) return false;
  const probe = { info: info.replace(/[<&]/g, `<${PROBE} `), code: PROBE_CODE };
  const html = await render(fenced(probe)).catch(() => '');
  let [isShown, hasEscaped] = [false, false];
  walk(parseHtml(html), {
    enter(element) {
      isShown ||= element.tagName === 'pre' && textIn(element).includes(PROBE_CODE);
      hasEscaped ||= element.tagName === PROBE;
      return true;
    },
  });
  return isShown && !hasEscaped;
}

// A plugin may add to any document, from its front matter say, so only what lies between two of our own words counts.
async function renderAlone(blocks: Block[], render: Render): Promise<HighlightedCode[]> {
  const word = `x${crypto.randomUUID().replaceAll('-', '')}`;
  // If a plugin refuses such a document, the code is sanitised like all else.
  const html = await render([word, ...blocks.map(fenced), word].join('\n\n')).catch(() => '');
  const ends: HtmlElement[] = [];
  walk(parseHtml(html, { positions: true }), {
    enter(element) {
      if (element.tagName === 'p' && textIn(element) === word) ends.push(element);
      return element.tagName !== 'pre';
    },
  });
  const [first, last] = ends;
  if (!first || !last || ends.length > 2 || first.parentNode !== last.parentNode) return [];
  const siblings = first.parentNode?.childNodes ?? [];
  return siblings.slice(siblings.indexOf(first) + 1, siblings.indexOf(last)).flatMap((node) => {
    const source = 'tagName' in node && sourceOf(node, html);
    return source ? toHighlightedCode(node, source) : [];
  });
}

function fenced({ info, code }: Block): string {
  const longest = (code.match(/~+/g) ?? []).reduce((most, { length }) => Math.max(most, length), 2);
  const fence = '~'.repeat(longest + 1);
  return `${fence} ${info}\n${code && `${code}\n`}${fence}`;
}
