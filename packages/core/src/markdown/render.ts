import type { MarkdownIt, Token } from 'markdown-it';
import { importLazily } from '../astro/lazy-import.ts';
import { grewTooFar, growthLimit } from '../text/growth.ts';
import { countingEnv, mayCopyTooMuch } from './copies.ts';
import { checkJsx, hasDeepExpressions, hasDeepJsx, limitDepth, mayBeTooDeep, withoutCode } from './depth.ts';
import { toHtml } from './html.ts';
import { checkParagraph, mayBeTooSlow } from './slow-paragraphs.ts';
import { githubSyntax } from './syntax.ts';

/** The rules that each way of reading leaves out. MDX reads the Markdown between tags. */
const DISABLED_RULES = { markdown: [], mdx: ['html_block'], blocks: ['inline'] };
type Reading = keyof typeof DISABLED_RULES;

const parsers: { [Name in Reading]?: Promise<MarkdownIt> } = {};

async function createParser(reading: Reading): Promise<MarkdownIt> {
  const loaded = await importLazily(() => import('markdown-it'), 'markdown-it', import.meta.url);
  // Where Node is asked by name, it gives the CommonJS build, which is the class itself.
  const Parser = loaded.default ?? loaded;
  return new Parser().use(githubSyntax).use(limitDepth).disable(DISABLED_RULES[reading]);
}

async function parse(text: string, reading: Reading): Promise<Token[]> {
  parsers[reading] ??= createParser(reading);
  return (await parsers[reading]).parse(text.replace(/^\uFEFF/, ''), countingEnv(text));
}

/** The whole `<pre>` of a code block, or `undefined` to leave it plain. */
export type Highlight = (code: string, language: string) => string | undefined;

/** Markdown as Astro renders it with no plugins, for where its pipeline is out of reach. */
export async function renderPlainMarkdown(markdown: string, highlight?: Highlight): Promise<string> {
  const tokens = await parse(markdown, 'markdown');
  const html = toHtml(tokens);
  if (html.length > growthLimit(markdown.length)) throw grewTooFar('Look for markup that is repeated many times.');

  const blocks = tokens.filter(isCodeBlock);
  if (!highlight || blocks.length === 0) return html;
  for (const block of blocks) {
    const language = String(block.attrGet('language') || 'plaintext');
    block.attrSet('highlighted', highlight(block.content.replace(/\n$/, ''), language) ?? '');
  }
  return toHtml(tokens);
}

function isCodeBlock({ type }: Token): boolean {
  return type === 'fence' || type === 'code_block';
}

/** Every fenced and indented code block, in order. `info` is what follows the opening fence, as written. */
export async function codeBlocksIn(markdown: string): Promise<{ info: string; code: string }[]> {
  return (await parse(markdown, 'blocks'))
    .filter(isCodeBlock)
    .map(({ info, content }) => ({ info: info.trim(), code: content.replace(/\n$/, '') }));
}

/** The opening fence of each code block: its line, counted from 0, and what follows it there. */
export async function fencesIn(markdown: string): Promise<{ line: number; info: string }[]> {
  return (await parse(markdown, 'blocks')).flatMap(({ type, map, info }) =>
    type === 'fence' && map ? { line: map[0], info: info.trim() } : [],
  );
}

/** The lines of each block quote that is in no other, counted from 0. `end` is the line after its last. */
export async function quotesIn(markdown: string): Promise<{ start: number; end: number }[]> {
  let depth = 0;
  return (await parse(markdown, 'blocks')).flatMap(({ type, map }) => {
    if (type === 'blockquote_close') depth--;
    return type === 'blockquote_open' && depth++ === 0 && map ? { start: map[0], end: map[1] } : [];
  });
}

/** Throws for Markdown that would hang or crash the site's own renderer: it is too deep, too slow, or grows too far. */
export async function checkMarkdownDepth(markdown: string, syntax: 'markdown' | 'mdx' = 'markdown'): Promise<void> {
  const hasSuspectJsx = syntax === 'mdx' && (hasDeepJsx(markdown) || hasDeepExpressions(markdown));
  if (!hasSuspectJsx && !mayBeTooDeep(markdown) && !mayCopyTooMuch(markdown) && !mayBeTooSlow(markdown)) return;
  // In MDX, no amount of indentation makes code.
  const tokens = await parse(syntax === 'mdx' ? markdown.replace(/[ \t]+/g, ' ') : markdown, syntax);
  for (const token of tokens) if (token.type === 'inline') checkParagraph(token);
  if (hasSuspectJsx) checkJsx(withoutCode(tokens));
}
