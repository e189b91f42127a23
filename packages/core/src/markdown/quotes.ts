import type { StateBlock } from 'markdown-it';

export type BlockRule = (state: StateBlock, line: number, endLine: number, silent: boolean) => boolean;

const FIRST_ALLOWANCE = 16;

/**
 * A line without `>` may continue a quote, so markdown-it looks ahead to the next empty line from each quote. For many
 * quotes with no empty line between them, that is quadratic. This shows it only a few such lines, and more if it
 * uses them all.
 */
export function withShortLookahead(blockquote: BlockRule): BlockRule {
  return (state, start, endLine, silent) => {
    if (!blockquote(state, start, endLine, true)) return false;
    if (silent) return true;
    // Remembered, so that a quote does not start small again each time that the one around it is read again.
    state.env.quoteAllowances ??= new Map();
    const allowances = state.env.quoteAllowances as Map<string, number>;
    const key = `${start} ${state.level}`;
    const tokenCount = state.tokens.length;
    for (;;) {
      const allowance = allowances.get(key) ?? FIRST_ALLOWANCE;
      let [end, unmarked] = [start, 0];
      for (; end < endLine && !state.isEmpty(end); end++) {
        const isMarked = state.src[(state.bMarks[end] ?? 0) + (state.tShift[end] ?? 0)] === '>';
        if (!isMarked && ++unmarked > allowance) break;
      }
      if (unmarked * 2 > FIRST_ALLOWANCE) allowances.set(key, Math.min(unmarked, allowance) * 2);
      const isCut = unmarked > allowance;
      blockquote(state, start, isCut ? end : endLine, false);
      if (!isCut || state.line < end) return true;
      state.tokens.length = tokenCount;
    }
  };
}
