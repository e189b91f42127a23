import type { StateInline } from 'markdown-it';

// GitHub strikes with one tilde or two, and markdown-it only with two.

/** Marks pair by equal `marker`, so each length of run has its own. Neither is the code of a character. */
const markerFor = (length: number) => -length;

export function tildes(state: StateInline): boolean {
  if (state.src[state.pos] !== '~') return false;
  const { length, can_open: open, can_close: close } = state.scanDelims(state.pos, true);
  state.push('text', '', 0).content = '~'.repeat(length);
  if (length <= 2) {
    const token = state.tokens.length - 1;
    state.delimiters.push({ marker: markerFor(length), length: 0, token, end: -1, open, close });
  }
  state.pos += length;
  return true;
}

export function strikePairs(state: StateInline): void {
  for (const { delimiters = [] } of [state, ...state.tokens_meta.filter((meta) => meta != null)]) {
    for (const { marker, token, end } of delimiters) {
      const closer = delimiters[end];
      if (marker > 0 || !closer) continue;
      Object.assign(state.tokens[token] ?? {}, { type: 'del_open', tag: 'del', nesting: 1, content: '' });
      Object.assign(state.tokens[closer.token] ?? {}, { type: 'del_close', tag: 'del', nesting: -1, content: '' });
    }
  }
}
