import type { StateInline, Token } from 'markdown-it';
import { countReference } from './copies.ts';

// markdown-it looks ahead from each `[` by recursion, and gives up in silence at `maxNesting`.
// These rules keep a stack of open brackets, as the CommonMark specification describes, and so need no limit.

interface Bracket {
  token: Token;
  /** Where the text after the bracket starts. */
  start: number;
  /** How many emphasis marks came before it. */
  delimiters: number;
}

interface Brackets {
  open: Bracket[];
  lastOpened?: Bracket;
  /** Where the last link starts. Links do not nest, so no bracket before it can start another. */
  lastLink: number;
}

interface Target {
  href: string;
  title: string;
  end: number;
}

const LABEL = /\[((?:\\.|[^[\\\]]){0,999})\]/sy;
const bracketsByText = new WeakMap<StateInline, Brackets>();

export function isInBrackets(state: StateInline): boolean {
  return Boolean(bracketsByText.get(state)?.open.length);
}

export function openBracket(state: StateInline): boolean {
  const mark = state.src[state.pos] === '!' ? '![' : '[';
  if (!state.src.startsWith(mark, state.pos)) return false;
  const brackets = bracketsByText.get(state) ?? { open: [], lastLink: 0 };
  bracketsByText.set(state, brackets);
  const token = state.push('text', '', 0);
  token.content = mark;
  state.pos += mark.length;
  brackets.lastOpened = { token, start: state.pos, delimiters: state.delimiters.length };
  brackets.open.push(brackets.lastOpened);
  return true;
}

export function closeBracket(state: StateInline): boolean {
  if (state.src[state.pos] !== ']') return false;
  const brackets = bracketsByText.get(state);
  const bracket = brackets?.open.pop();
  if (!brackets || !bracket) return false;
  const isLink = bracket.token.content === '[';
  if (isLink && bracket.start < brackets.lastLink) return false;
  // A label holds no brackets, so text that does is not looked up.
  const text = bracket === brackets.lastOpened ? state.src.slice(bracket.start, state.pos) : '';
  const target = inlineTarget(state) ?? referenceTarget(state, text);
  if (!target) return false;

  const [type, tag] = isLink ? ['link', 'a'] : ['image', 'img'];
  Object.assign(bracket.token, { type: `${type}_open`, tag, nesting: 1, content: '' });
  bracket.token.attrSet('href', target.href);
  if (target.title) bracket.token.attrSet('title', target.title);
  state.push(`${type}_close`, tag, 0).nesting = -1;
  // Emphasis marks inside the brackets pair only with each other.
  state.tokens_meta.push({ delimiters: state.delimiters.splice(bracket.delimiters) });
  if (isLink) brackets.lastLink = bracket.start;
  state.pos = target.end;
  return true;
}

/** `(href "title")` after the closing bracket. */
function inlineTarget({ src, pos, posMax, md }: StateInline): Target | undefined {
  if (src[pos + 1] !== '(') return undefined;
  let end = skipSpace(src, pos + 2);
  if (src[end] === ')') return { href: '', title: '', end: end + 1 };
  const href = md.helpers.parseLinkDestination(src, end, posMax);
  if (!href.ok) return undefined;
  end = skipSpace(src, href.pos);
  const title = end > href.pos ? md.helpers.parseLinkTitle(src, end, posMax) : undefined;
  if (title?.ok) end = skipSpace(src, title.pos);
  return src[end] === ')' ? { href: href.str, title: title?.ok ? title.str : '', end: end + 1 } : undefined;
}

/** The definition that `[text][label]`, `[text][]` or `[text]` names. */
function referenceTarget(state: StateInline, text: string): Target | undefined {
  const { src, pos, env, md } = state;
  LABEL.lastIndex = pos + 1;
  const label = LABEL.exec(src);
  const definition = env.references?.[md.utils.normalizeReference(label?.[1] || text)];
  if (!definition) return undefined;
  countReference(state, definition);
  return { ...definition, end: pos + 1 + (label?.[0].length ?? 0) };
}

function skipSpace(text: string, from: number): number {
  let end = from;
  while (text[end] === ' ' || text[end] === '\t' || text[end] === '\n') end++;
  return end;
}
