import type { MarkdownIt, Token } from 'markdown-it';
import { LoaderError } from '../errors/loader-error.ts';
import { MAX_MARKUP_DEPTH, nestedTooDeep } from '../text/nesting.ts';

// Text that is nested too deep has half of the limit in its blocks, or half of it within one paragraph.

/** A level of blocks takes a column at the start of a line, and a tab is up to four columns. */
const LONG_PREFIX = new RegExp(
  String.raw`^\uFEFF?(?:[ \t>*+\-\d.)]|\[\^(?:\\.|[^ \t\r\n[\\\]])+\]:){${MAX_MARKUP_DEPTH / 8 - 1}}`,
  'm',
);
/** What surely ends a paragraph (an empty line or a bullet), or else a mark that may open or close a level. */
const BREAK_OR_MARK = /\n(?:[ \t\r]*(?=\n)| {0,3}[-*+] (?=\S))|[*~]|_(?<![a-z\d]_(?=[a-z\d]))|!\[/g;

/** False for nearly all real text, and never for text that is nested too deep. Only a parser can tell the rest. */
export function mayBeTooDeep(markdown: string): boolean {
  if (LONG_PREFIX.test(markdown)) return true;
  let levels = 0;
  for (BREAK_OR_MARK.lastIndex = 0; BREAK_OR_MARK.test(markdown); ) {
    const last = markdown.charAt(BREAK_OR_MARK.lastIndex - 1);
    if (last === '[') levels += 1;
    else levels = '*~_'.includes(last) ? levels + 0.5 : 0;
    if (levels >= MAX_MARKUP_DEPTH / 2 - 2) return true;
  }
  return false;
}

/** Makes a parser throw for what is nested too deep. At its own `maxNesting`, it would drop the rest in silence. */
export function limitDepth(parser: MarkdownIt): void {
  parser.set({ maxNesting: Number.POSITIVE_INFINITY });
  parser.block.ruler.before('table', 'depth', ({ level }) => {
    if (level > MAX_MARKUP_DEPTH) throw nestedTooDeep('markup');
    return false;
  });
  parser.core.ruler.after('inline', 'depth', ({ tokens }) => {
    for (const { level, children } of tokens) {
      if (children?.some((child) => level + child.level > MAX_MARKUP_DEPTH)) throw nestedTooDeep('markup');
    }
  });
}

const JSX_MARK = /^(?:import|export)\b|\n\n|<\/|\/>|<(?=[a-z_$>])|[()[\]{}]/gim;

/** Whether the tags of MDX, or the brackets of its JavaScript, are too deep. Brackets in its prose do not count. */
export function hasDeepJsx(mdx: string): boolean {
  let [tags, brackets, isStatement] = [0, 0, false];
  for (const [mark] of mdx.matchAll(JSX_MARK)) {
    if (mark === '<') tags++;
    else if (mark === '</' || mark === '/>') tags = Math.max(tags - 1, 0);
    else if (')]}'.includes(mark)) brackets = Math.max(brackets - 1, 0);
    else if (!'([{'.includes(mark)) isStatement = mark !== '\n\n';
    else if (mark === '{' || brackets || isStatement) brackets++;
    if (tags + brackets > MAX_MARKUP_DEPTH) return true;
  }
  return false;
}

/** The time that the parser of MDX takes doubles with each expression that holds a tag and lies in another. */
const MAX_EXPRESSION_DEPTH = 16;
/** A brace that is escaped or quoted comes whole, and so counts as none. */
const BRACE_OR_TAG = /\\[{}]|(["'`])[{}]+\1|[{}]|<(?=[a-z_$>])/gi;

export function hasDeepExpressions(mdx: string): boolean {
  // For each open brace, whether a tag has started right in it.
  const open: boolean[] = [];
  let depth = 0;
  for (const [mark] of mdx.matchAll(BRACE_OR_TAG)) {
    if (mark === '{') open.push(false);
    else if (mark === '}' && open.pop()) depth--;
    else if (mark === '<' && open.at(-1) === false) {
      open[open.length - 1] = true;
      if (++depth > MAX_EXPRESSION_DEPTH) return true;
    }
  }
  return false;
}

/** Throws for MDX, without its code, whose tags or expressions are too deep. */
export function checkJsx(mdx: string): void {
  if (hasDeepJsx(mdx)) throw nestedTooDeep('markup');
  if (!hasDeepExpressions(mdx)) return;
  throw new LoaderError('LIMIT_EXCEEDED', `has expressions with tags nested more than ${MAX_EXPRESSION_DEPTH} deep`, {
    hint: 'Look for a { that is never closed, or move some of the markup into a component.',
  });
}

/** The text and tags of a document, without its code blocks and code spans. */
export function withoutCode(tokens: Token[]): string {
  const textOf = ({ type, content }: Token) => (type === 'code_inline' ? '' : content);
  return tokens.map(({ children }) => children?.map(textOf).join('') ?? '').join('\n\n');
}
