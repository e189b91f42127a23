import type { Token } from 'markdown-it';
import { LoaderError } from '../errors/loader-error.ts';

// Sätteri, the Markdown engine of Astro 7, reads a word again from each URL in it, and a link's title again from each
// line. So a megabyte of either takes minutes.

const MOST_REPEATS = 1000;
const START_OF_URL = /https?:\/\/(?:www\.)?|www\./gi;
/** As in `](/page "`. An address ends at the next `](`, or this search would be slow itself. */
const START_OF_TITLE = /\]\(\s*(?:<[^<>\n]*>|(?:(?!\]\()\S)+)\s+["'(]/;
const LINE_BREAK = /\r\n?|\n/g;

/** False for nearly all real text, and never for text that `checkParagraph` refuses. */
export function mayBeTooSlow(markdown: string): boolean {
  if (hasTooMany(START_OF_URL, markdown)) return true;
  return markdown.split(/\n[ \t\r]*\n/).some((block) => hasTooMany(LINE_BREAK, block) && block.includes(']('));
}

/** Throws for an `inline` token that the site's renderer would be too slow to read. */
export function checkParagraph({ content, children }: Token): void {
  let prose = '';
  const targets: unknown[] = [];
  for (const child of children ?? []) {
    if (child.type === 'text') prose += child.content;
    else targets.push(child.attrGet('href'), child.attrGet('title'));
  }
  const words = `${prose} ${targets.join(' ')}`.split(/\s+/);
  if (words.some((word) => hasTooMany(START_OF_URL, word)))
    throw refusal('has more than 1,000 URLs with no space between them');
  const title = content.search(START_OF_TITLE);
  if (title >= 0 && hasTooMany(LINE_BREAK, content.slice(title)))
    throw refusal("has a paragraph with more than 1,000 lines after a link's title");
}

function hasTooMany(pattern: RegExp, text: string): boolean {
  return text.length > MOST_REPEATS && (text.match(pattern)?.length ?? 0) > MOST_REPEATS;
}

function refusal(message: string): LoaderError {
  return new LoaderError('LIMIT_EXCEEDED', message, { hint: 'Split it with empty lines, or put it in a code block.' });
}
