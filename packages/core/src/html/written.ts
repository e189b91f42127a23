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

interface Edit {
  start: number;
  end: number;
  text: string;
}

// Not with magic-string, which would add a twentieth to each worker that has a live loader.
function withChanges(html: string, changes: Changes, setAside: SetAside): string {
  const insertions: Edit[] = [];
  const insert = (at: number, text: string): number => insertions.push({ start: at, end: at, text });
  // By position, since the parser copies an unclosed element, tag and all.
  const tags = new Map<number, Edit>();
  for (const [offset, tokens] of setAside) insert(offset, tokens);
  for (const [{ tagName, sourceCodeLocation: place }, { attributes, linkInside, linkAfter }] of changes) {
    const { startTag: open, endTag: close } = place ?? {};
    if (!open) continue;
    if (attributes)
      tags.set(open.startOffset, { start: open.startOffset, end: open.endOffset, text: startTag(tagName, attributes) });
    if (close && linkInside) {
      insert(open.endOffset, startTag('a', linkInside));
      insert(close.startOffset, '</a>');
    }
    if (close && linkAfter) insert(close.endOffset, `${startTag('a', linkAfter)}#</a>`);
  }

  let [result, copied] = ['', 0];
  for (const { start, end, text } of [...insertions, ...tags.values()].sort((a, b) => a.start - b.start)) {
    result += html.slice(copied, start) + text;
    copied = end;
  }
  return result + html.slice(copied);
}
