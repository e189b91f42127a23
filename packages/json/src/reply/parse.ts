import { parseJsonLines } from '@loadstar/core/internal';
import { LoaderError, parseJson, preview, type Reply } from '@loadstar/core/live';
import type { JsonSourceOptions } from '../options.ts';

export const ACCEPT = { accept: 'application/json, */*;q=0.8' };

export interface Parsed {
  value: unknown;
  /** For JSON Lines, where `value` is the list of lines: the number of each. */
  lines?: number[];
}

/** As JSON Lines, no text at all is an empty list. */
export function parseReply(reply: Reply<string>, format: JsonSourceOptions['format']): Parsed {
  const type = reply.headers.get('content-type') ?? '';
  const isLines = format
    ? format === 'lines'
    : /ndjson|json-?l(ines)?\b/i.test(type) || /\.(jsonl|ndjson)$/i.test(reply.url.pathname);
  if (isLines || (!format && looksLikeLines(reply.body))) return parseJsonLines(reply.body, reply.place);
  if (reply.body.trim() === '') throw emptyError(reply);
  return { value: parseJson(reply.body, reply.place) };
}

/** `null`, `{}` or `[]`. */
export function isBlank(value: unknown): boolean {
  return value === null || (typeof value === 'object' && Object.keys(value).length === 0);
}

export function emptyError({ place, status }: Reply<string>, advice = ''): LoaderError {
  return new LoaderError('PARSE_ERROR', `${place} is empty, where JSON was expected`, {
    hint: `It answered ${status}. Check the URL. ${advice}`.trim(),
  });
}

/** A 202 says that the server has only begun the work. */
export function notReadyError({ place, body }: Reply<string>): LoaderError {
  return new LoaderError('PARSE_ERROR', `${place} answered 202, so its content is not ready: ${preview(body.trim())}`, {
    hint: 'Load again when the server has finished, or use the URL at which it puts the result.',
    status: 202,
  });
}

// In one JSON text, two objects cannot follow each other with only a line break between them.
function looksLikeLines(text: string): boolean {
  return /^\s*\{[^\r\n]*\}[ \t]*[\r\n]\s*\{/.test(text);
}
