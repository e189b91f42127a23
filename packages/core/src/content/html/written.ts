import MagicString from 'magic-string';
import { type Changes, startTag } from './changes.ts';
import type { HtmlTree } from './parse.ts';
import { parseWithoutTokens, type SetAside } from './tokens.ts';

/** HTML that is to stay as it was written, apart from some changes. */
export interface WrittenHtml {
  /** A highlighted code block may be empty in it. */
  tree: HtmlTree;
  /** Makes the changes in the text, where the parser found the elements. Every other character stays as it is. */
  write(changes: Changes): string;
}

export function parseAsWritten(html: string): WrittenHtml {
  const { tree, rest, setAside } = parseWithoutTokens(html);
  return { tree, write: (changes) => (changes.size > 0 ? withChanges(rest, changes, setAside) : html) };
}

function withChanges(html: string, changes: Changes, setAside: SetAside): string {
  const text = new MagicString(html);
  for (const [offset, tokens] of setAside) text.appendLeft(offset, tokens);
  for (const [{ tagName, sourceCodeLocation: place }, { attributes, linkInside, linkAfter }] of changes) {
    const { startTag: start, endTag: end } = place ?? {};
    if (!start) continue;
    if (attributes) text.update(start.startOffset, start.endOffset, startTag(tagName, attributes));
    if (!end) continue;
    if (linkInside) text.appendLeft(start.endOffset, startTag('a', linkInside)).appendLeft(end.startOffset, '</a>');
    if (linkAfter) text.appendLeft(end.endOffset, `${startTag('a', linkAfter)}#</a>`);
  }
  return text.toString();
}
