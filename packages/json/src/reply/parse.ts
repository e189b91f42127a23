import { parseJsonLines } from '@loadstar/core/internal';
import { LoaderError, parseJson, type Reply } from '@loadstar/core/live';
import type { JsonSourceOptions } from '../options.ts';

export const ACCEPT = { accept: 'application/json, */*;q=0.8' };

export interface Parsed {
  value: unknown;
  /** For JSON Lines, where `value` is the list of lines: the number of each. */
  lines?: number[];
}

/** As JSON Lines, no text at all is an empty list. `mayBeEmpty` accepts that. */
export function parseReply(reply: Reply<string>, format: JsonSourceOptions['format'], mayBeEmpty = false): Parsed {
  if (reply.body.trim() === '' && !mayBeEmpty) {
    throw new LoaderError('PARSE_ERROR', `${reply.place} is empty, where JSON was expected`, {
      hint: `It answered ${reply.status}. Check the URL. An empty list is written as [].`,
    });
  }
  const type = reply.headers.get('content-type') ?? '';
  const isLines = format
    ? format === 'lines'
    : /ndjson|json-?l(ines)?\b/i.test(type) || /\.(jsonl|ndjson)$/i.test(reply.url.pathname);
  if (isLines || (!format && looksLikeLines(reply.body))) return parseJsonLines(reply.body, reply.place);
  return { value: parseJson(reply.body, reply.place) };
}

// In one JSON text, two objects cannot follow each other with only a line break between them.
function looksLikeLines(text: string): boolean {
  return /^\s*\{[^\r\n]*\}[ \t]*[\r\n]\s*\{/.test(text);
}
