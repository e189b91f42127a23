import { LoaderError, messageOf } from '../errors/loader-error.ts';
import { preview } from '../errors/wording.ts';
import { isTooDeep, nestedTooDeep } from './nesting.ts';

/**
 * `JSON.parse` with errors that name `place`. An integer that a number cannot hold becomes the string of its
 * digits. `firstLine` is the line on which `text` starts. The error for a mistake of syntax has its `line`.
 */
export function parseJson(text: string, place: string, firstLine = 1): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw syntaxError(text, place, firstLine, messageOf(error));
  }
  if (isTooDeep(value)) throw nestedTooDeep('data', place);
  // A reviver is eight times slower, so it runs only where it may have something to do.
  return hasHugeNumber(value) ? JSON.parse(text, keepDigits) : value;
}

function hasHugeNumber(value: unknown): boolean {
  if (typeof value === 'number') return Math.abs(value) > Number.MAX_SAFE_INTEGER;
  return typeof value === 'object' && value !== null && Object.values(value).some(hasHugeNumber);
}

function keepDigits(_key: string, value: unknown, context?: { source?: string }): unknown {
  const isRounded = typeof value === 'number' && !Number.isSafeInteger(value);
  return isRounded && /^-?\d+$/.test(context?.source ?? '') ? context?.source : value;
}

/** JSON that is sound as far as it goes, but stops before its end. */
export class UnfinishedJsonError extends LoaderError {}

// The engine's own error is not kept as the cause: it quotes a piece of the text, which may be half a secret.
function syntaxError(text: string, place: string, firstLine: number, reason: string): LoaderError {
  if (/^\s*</.test(text)) {
    const title = /<title[^<>]*>([^<]*)/i.exec(text)?.[1]?.trim();
    const shown = `${title ? `, titled ${preview(title)}` : ''}: ${preview(text.trim())}`;
    return new LoaderError('PARSE_ERROR', `${place} is HTML or XML, not JSON${shown}`, {
      hint: 'This is often a login or an error page. Check the URL and the credentials.',
    });
  }
  const hint = 'Check that the source gives whole, valid JSON.';
  const stated = /position (\d+)/.exec(reason)?.[1];
  const position = /end of JSON/.test(reason) ? text.length : stated === undefined ? strayOffset(text) : Number(stated);
  const line = firstLine + text.slice(0, position).split('\n').length - 1;
  if (position >= text.trimEnd().length) {
    const problem = text.trim()
      ? `ends at line ${line}, before its JSON is complete`
      : 'is empty, where JSON was expected';
    return Object.assign(new UnfinishedJsonError('PARSE_ERROR', `${place} ${problem}`, { hint }), { line });
  }
  const problem = stated ? reason.replace(/( in JSON)? at position.*/s, '') : 'Unexpected text';
  const message = `${place} is not valid JSON at line ${line}. ${problem}, at ${preview(text.slice(position), 60)}`;
  return Object.assign(new LoaderError('PARSE_ERROR', message, { hint }), { line });
}

// JSON.parse gives no position for a stray token: one that JSON does not have, or a comma before a closing bracket.
function strayOffset(text: string): number {
  const token =
    /[ \t\r\n]+|"[^"\\\n]*(?:\\["\\/bfnrtu][^"\\\n]*)*"|,(?!\s*[\]},])|[{}[\]:]|-?\d[\d.eE+-]*|true|false|null/y;
  let offset = 0;
  while (token.test(text)) offset = token.lastIndex;
  return offset < text.trimEnd().length ? offset : 0;
}

/** The values of a JSON Lines text, and the number of the line that each is on. */
export function parseJsonLines(text: string, place: string): { value: unknown[]; lines: number[] } {
  // For HTML, the error shows the page's title.
  if (/^\s*</.test(text)) parseJson(text, place);
  const value: unknown[] = [];
  const lines: number[] = [];
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    if (line.trim() === '') continue;
    value.push(parseJson(line, place, index + 1));
    lines.push(index + 1);
  }
  return { value, lines };
}
