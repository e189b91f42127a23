import type { MarkdownIt, StateCore } from 'markdown-it';
import { linkRemainingAddresses, textOrAddress } from './autolinks.ts';
import { footnoteCall, footnoteDefinition } from './footnotes.ts';
import { closeBracket, openBracket } from './links.ts';
import { smartPunctuation } from './punctuation.ts';
import { type BlockRule, withShortLookahead } from './quotes.ts';
import { strikePairs, tildes } from './strikethrough.ts';
import { githubTables } from './tables.ts';
import { markTasks } from './tasks.ts';

/** Makes a line break part of the text around it, which the rules for quotes and addresses read as a whole. */
function softBreaksToText({ tokens }: StateCore): void {
  for (const { children } of tokens) {
    for (const token of children ?? []) {
      if (token.type === 'softbreak') Object.assign(token, { type: 'text', tag: '', content: '\n' });
    }
  }
}

/** The first word after an opening fence is the language. */
function nameLanguages({ tokens, md }: StateCore): void {
  for (const token of tokens) {
    if (token.type === 'fence') token.attrSet('language', md.utils.unescapeAll(token.info.trim()).split(/\s/)[0] ?? '');
  }
}

/** Makes markdown-it read GitHub's Markdown, with smart punctuation. */
export function githubSyntax(parser: MarkdownIt): void {
  parser.set({ html: true });
  // Which links are safe is for the sanitiser to say.
  parser.validateLink = () => true;
  parser.normalizeLink = parser.normalizeLinkText = (url) => url;

  const { block, inline, core } = parser;
  // markdown-it gives out its own rules only as a list, in the order in which it tries them.
  const [table, , , blockquote] = block.ruler.getRules('') as [BlockRule, BlockRule, BlockRule, BlockRule];
  githubTables(parser, table);
  block.ruler.at('blockquote', withShortLookahead(blockquote), {
    alt: ['paragraph', 'reference', 'blockquote', 'list'],
  });
  block.ruler.before('reference', 'footnote', footnoteDefinition, { alt: ['paragraph', 'reference', 'blockquote'] });

  inline.ruler.at('text', textOrAddress);
  inline.ruler.before('link', 'footnote', footnoteCall);
  inline.ruler.at('link', openBracket);
  inline.ruler.at('image', closeBracket);
  inline.ruler.at('strikethrough', tildes);
  inline.ruler2.at('strikethrough', strikePairs);

  core.ruler.before('inline', 'languages', nameLanguages);
  core.ruler.before('inline', 'tasks', markTasks);
  core.ruler.before('text_join', 'soft_breaks', softBreaksToText);
  core.ruler.push('addresses', linkRemainingAddresses);
  core.ruler.push('punctuation', smartPunctuation);
}
