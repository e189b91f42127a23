import type { StateBlock, StateInline } from 'markdown-it';
import { countFootnoteCall } from './copies.ts';

const DEFINITION = /\[\^((?:\\[[\\\]]|\\(?![[\\\]])|[^ \t\n[\\\]]){1,999})\]:[ \t]*/y;
const CALL = /\[\^((?:\\[[\\\]]|\\(?![[\\\]])|[^ \t\n[\\\]]){1,999})\]/y;

/** The labels of a document's footnotes. Blocks are read first, so the set is whole before any text is read. */
function labelsOf(state: StateBlock | StateInline): Set<string> {
  state.env.footnotes ??= new Set();
  return state.env.footnotes as Set<string>;
}

/** `[^label]: text`, which holds the blocks that are indented by four below it. */
export function footnoteDefinition(state: StateBlock, line: number, endLine: number, silent: boolean): boolean {
  const { bMarks, tShift, sCount, blkIndent } = state;
  const [start = 0, shift = 0, indent = 0] = [bMarks[line], tShift[line], sCount[line]];
  if (indent - blkIndent >= 4) return false;
  DEFINITION.lastIndex = start + shift;
  const label = DEFINITION.exec(state.src)?.[1];
  if (label === undefined) return false;
  if (silent) return true;

  const open = state.push('footnote_open', '', 1);
  open.info = state.md.utils.normalizeReference(label);
  labelsOf(state).add(open.info);
  state.blkIndent += 4;
  [bMarks[line], tShift[line], sCount[line]] = [DEFINITION.lastIndex, 0, state.blkIndent];
  state.md.block.tokenize(state, line, endLine);
  [bMarks[line], tShift[line], sCount[line]] = [start, shift, indent];
  state.blkIndent = blkIndent;
  state.push('footnote_close', '', -1);
  return true;
}

/** `[^label]`, if that footnote is defined. A `!` before it ends a sentence, and starts no image. */
export function footnoteCall(state: StateInline): boolean {
  const exclamation = state.src[state.pos] === '!' ? '!' : '';
  CALL.lastIndex = state.pos + exclamation.length;
  const written = CALL.exec(state.src)?.[1];
  const label = written && state.md.utils.normalizeReference(written);
  if (!label || !labelsOf(state).has(label) || (exclamation && state.src[CALL.lastIndex] === '(')) return false;
  countFootnoteCall(state, label);
  state.pending += exclamation;
  state.push('footnote_call', '', 0).info = label;
  state.pos = CALL.lastIndex;
  return true;
}
