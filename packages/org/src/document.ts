import { Copies } from '@loadstar/core/internal';
import type { OrgDocument } from './html/page.ts';
import { TargetIndex } from './links/targets.ts';
import { Expander, type Reporter } from './macros/expansion.ts';
import type { Outline } from './outline.ts';
import { walk } from './parser/nodes.ts';
import { parseTree } from './parser/tree.ts';
import type { Uniorg } from './parser/uniorg.ts';
import type { Settings } from './settings/settings.ts';
import { hiddenLines } from './unexported/subtrees.ts';

/** The `id:` links that lead into a file, each with the id of its place in the HTML. */
export function anchorsOf({ headings, ids }: Outline, settings: Settings): Record<string, string> {
  const hidden = hiddenLines(headings, settings);
  const anchors: Record<string, string> = {};
  let next = 0;
  for (const { id, line } of ids) {
    while ((hidden[next]?.to ?? Infinity) <= line) next++;
    if (line < (hidden[next]?.from ?? Infinity))
      anchors[`id:${id}`] = line < (headings[0]?.line ?? Infinity) ? '' : `ID-${id}`;
  }
  return anchors;
}

/** Parses what a file publishes. */
export function parseDocument(
  text: string,
  outline: Outline,
  settings: Settings,
  uniorg: Uniorg,
  reporter?: Reporter,
): OrgDocument {
  const copies = new Copies(text.length);
  const expander = new Expander(uniorg, settings, copies, reporter);
  const root = parseTree(shownLines(text, outline, settings, uniorg).join('\n'), 1, expander.parse);
  return { root, settings, index: new TargetIndex(root, settings), copies };
}

/**
 * The lines of a file, with those of hidden subtrees blank. The parser never sees them, so that nothing later can publish
 * them by mistake. Line numbers stay as they were.
 */
export function shownLines(text: string, { headings }: Outline, settings: Settings, uniorg: Uniorg): string[] {
  const lines = text.split('\n');
  for (const { from, to, keepsFootnotes } of hiddenLines(headings, settings)) {
    const hidden = lines.slice(from - 1, to - 1);
    lines.fill('', from - 1, to - 1);
    if (keepsFootnotes)
      for (const index of footnoteLines(hidden, uniorg)) lines[from - 1 + index] = hidden[index] ?? '';
  }
  return lines;
}

// A definition counts up to its first blank line, since what follows is more likely the private text going on.
function footnoteLines(lines: string[], uniorg: Uniorg): number[] {
  if (!lines.some((line) => line.startsWith('[fn:'))) return [];
  const indexes: number[] = [];
  walk(uniorg(`${lines.join('\n')}\n`, { blocksOnly: true }), ({ type, position }) => {
    if (type !== 'footnote-definition' || !position) return;
    for (let index = position.start.line - 1; index < position.end.line - 1 && lines[index]?.trim(); index++)
      indexes.push(index);
  });
  return indexes;
}
