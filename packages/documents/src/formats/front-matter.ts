import { messageOf } from '@loadstar/core/internal';
import { type Data, LoaderError } from '@loadstar/core/live';
import { InvalidSyntaxError, lineAt, ParseError } from './format.ts';
import { findNearMiss, isField } from './near-miss.ts';
import { type Fields, parseFields, type Syntax } from './syntaxes.ts';

export interface FrontMatter extends Fields {
  body: string;
  /** The line of the file on which the body starts. */
  bodyLine: number;
}

interface SplitOptions {
  /**
   * A sticky pattern for one comment, which may stand above the front matter.
   * @default the comments of HTML and MDX, and `[//]: # (…)`
   */
  comment?: RegExp | undefined;
  /** For a format in which a fence may mean something else: what does not start with a field stays in the body. */
  lenient?: boolean | undefined;
}

/** Where the fields stand in the file, and where the body starts. */
interface Block {
  syntax: Syntax;
  fields: string;
  start: number;
  end: number;
}

const OPENING = /(---|\+\+\+|;;;)(?![-+;])[ \t]*(?:(ya?ml|json|toml|js|javascript)[ \t]*(?=[#\n]|$))?(.*)\n?/iy;
// As in Astro, a longer fence closes too, and so does one with the body on its line.
const CLOSING = {
  '---': /^(---+([ \t]+#.*)?|\.\.\.([ \t]+#.*|[ \t]*$))/m,
  '+++': /^\+{3,}([ \t]+#.*)?/m,
  ';;;': /^;;;[ \t]*$/m,
};
const SYNTAX: Record<string, Syntax> = { '---': 'yaml', '+++': 'toml', ';;;': 'json', yml: 'yaml', js: 'javascript' };
const MARKDOWN_COMMENT = /<!--.*?-->|\{\/\*.*?\*\/\}|\[(\/\/|comment)\]: (#|<>)[^\n]*/sy;
// A quoted key tells this from an MDX expression or a shortcode.
const BARE_JSON = /\{\s*"[^"\n]*"\s*:/y;
const FIELD_IN_FIRST_PARAGRAPH = /^(?:[ \t]*(?:#.*)?\n)*(?:.+\n){0,50}?[^\s#][^\n:]*:(\s|$)/;

/**
 * Splits off YAML (`---`), TOML (`+++`), JSON (`{`, `---json` or `;;;`) or JavaScript (`---js`) front matter. `known`
 * stands in for parsing it. What looks like front matter and cannot be read is a `ParseError`, since it may hide `draft`.
 * @example
 * const { data, body, bodyLine } = splitFrontMatter('---\ntitle: Hello\n---\nText');
 */
export function splitFrontMatter(text: string, known?: Data, options: SplitOptions = {}): FrontMatter {
  const top = afterBlankLines(text, 0);
  const start = afterComments(text, top, options.comment ?? MARKDOWN_COMMENT);
  const front = readAt(text, start, known, { isAtTop: start === top, isLenient: options.lenient ?? false });
  // A file whose fields are known has passed this before.
  const miss = known ? undefined : findNearMiss(front ? front.body : text.slice(start));
  // Below real front matter, or where a fence has another meaning, fields may well be meant to be shown.
  if (miss && (miss.hasDraft || !(front || options.lenient))) {
    const line = (front ? front.bodyLine : lineAt(text, start)) + miss.linesAbove;
    throw shownAsText(front ? 'is not at the top' : miss.reason, line);
  }
  return front ?? { data: known ?? {}, lineOf: () => 1, ...bodyAfter(text, 0) };
}

/** All of a file's `text` that comes before its `body`. */
export function textAbove(body: string, text: string): string {
  return text.slice(0, text.trimEnd().length - body.length);
}

function shownAsText(reason: string, line: number): ParseError {
  const remedy = 'If it is meant to be shown, put other text above it, or mark it as code';
  return new ParseError(`has what looks like front matter, but it ${reason}. ${remedy}`, line);
}

/** The front matter that starts at `start`, if any does. */
function readAt(
  text: string,
  start: number,
  known: Data | undefined,
  { isAtTop, isLenient }: { isAtTop: boolean; isLenient: boolean },
): FrontMatter | undefined {
  const opening = matchAt(OPENING, text, start);
  if (!opening && !matchAt(BARE_JSON, text, start)) return undefined;

  const read = ({ syntax, fields, start, end }: Block, data?: Data): FrontMatter => ({
    ...parseFields(syntax, fields, lineAt(text, start), data),
    ...bodyAfter(text, end),
  });
  const block = opening ? fencedBlock(text, opening) : bareBlock(text, start);
  const [openingLine = '', fence = '}', name = '', rest = ''] = opening ?? [];
  const below = text.slice(start + openingLine.length);
  const mayBeRule = fence === '---' && !name && !rest;
  const isRuleAboveProse = mayBeRule && /^\n+\p{Lu}/u.test(below) && !startsWithFields(below);
  // Below a comment, or with more on its line, `---` may also be a rule or a dash in prose, as it is for Astro.
  const isStrict = isAtTop && !isLenient;
  if (isStrict && !rest && ['', 'yaml', 'json', 'toml'].includes(name)) {
    try {
      if (block) return read(block, known);
    } catch (error) {
      // Astro would drop the text between two such rules, wherever it compiles the file itself.
      const mayBeProse = mayBeRule && error instanceof ParseError && !startsWithFields(below);
      if (mayBeProse) error.message += '. If the first --- is meant as a rule, write it as ***';
      throw error;
    }
    const isRule = mayBeRule && below.trim() !== '' && !FIELD_IN_FIRST_PARAGRAPH.test(below);
    if (isRule || isRuleAboveProse) return undefined;
    throw new ParseError(`has front matter that is never closed with ${fence}`, lineAt(text, start));
  }
  if (isRuleAboveProse && !isAtTop) return undefined;

  let reason = 'is never closed';
  try {
    const front = block && read(block);
    if (front) return Object.keys(front.data).length > 0 || block.fields.trim() === '' ? front : undefined;
  } catch (error) {
    if (LoaderError.is(error) || (isStrict && block && astroRefuses(text.slice(start, block.end)))) throw error;
    reason = messageOf(error);
  }
  const isMeantAsFields = !opening || (name && block) || startsWithFields(block?.fields ?? below);
  if (isMeantAsFields) throw shownAsText(reason, lineAt(text, start));
  return undefined;
}

function startsWithFields(text: string): boolean {
  const [firstParagraph = ''] = text.replace(/^\s*\{?/, '').split('\n\n', 1);
  return firstParagraph.split('\n').some(isField);
}

// Astro takes all between the fences for YAML or TOML, and has no complaint if that is text and not fields.
// https://github.com/withastro/astro/blob/astro@7.5.1/packages/internal-helpers/src/frontmatter.ts
function astroRefuses(fenced: string): boolean {
  try {
    parseFields(fenced.startsWith('+') ? 'toml' : 'yaml', fenced.slice(3, fenced.lastIndexOf('\n')));
    return false;
  } catch (error) {
    return error instanceof InvalidSyntaxError;
  }
}

function matchAt(sticky: RegExp, text: string, offset: number): RegExpExecArray | null {
  sticky.lastIndex = offset;
  return sticky.exec(text);
}

function afterBlankLines(text: string, offset: number): number {
  return offset + (matchAt(/\s*\n/y, text, offset)?.[0].length ?? 0);
}

function afterComments(text: string, offset: number, comment: RegExp): number {
  let end = offset;
  for (let found = matchAt(comment, text, end); found?.[0]; found = matchAt(comment, text, end))
    end = afterBlankLines(text, end + found[0].length);
  return end;
}

function bodyAfter(text: string, offset: number): Pick<FrontMatter, 'body' | 'bodyLine'> {
  const start = afterBlankLines(text, offset);
  return { body: text.slice(start).trimEnd(), bodyLine: lineAt(text, start) };
}

function fencedBlock(text: string, opening: RegExpExecArray): Block | undefined {
  const [line, fence, name = fence, rest = ''] = opening;
  const below = opening.index + line.length;
  const closing = CLOSING[fence as keyof typeof CLOSING].exec(text.slice(below));
  if (!closing) return undefined;
  const key = String(name).toLowerCase();
  const syntax = SYNTAX[key] ?? (key as Syntax);
  // As in Astro, what follows the fence on its line is part of the fields, unless it is a comment.
  const start = rest && !rest.startsWith('#') ? below - rest.length - 1 : below;
  const inner = text.slice(start, below + closing.index);
  const fields = syntax === 'json' && !inner.trimStart().startsWith('{') ? `{${inner}}` : inner;
  return { syntax, fields, start, end: below + closing.index + closing[0].length };
}

/** A JSON object with no fences. */
function bareBlock(text: string, start: number): Block | undefined {
  let depth = 0;
  for (const { 0: token, index } of text.slice(start).matchAll(/"(?:[^"\\\n]|\\.)*"?|[{}]/g)) {
    if (token === '{') depth++;
    const end = start + index + 1;
    if (token === '}' && --depth === 0) return { syntax: 'json', fields: text.slice(start, end), start, end };
  }
  return undefined;
}
