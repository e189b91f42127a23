import { MAX_DEPTH, nestedTooDeep } from '@loadstar/core/internal';
import { type Data, isRecord, LoaderError, parseJson, preview } from '@loadstar/core/live';
import { parse as parseToml, TomlError } from 'smol-toml';
import { InvalidSyntaxError, lineAt, ParseError } from './format.ts';
import { fromJavaScript } from './javascript.ts';
import { fromYaml, yamlOffsets } from './yaml.ts';

export type Syntax = 'yaml' | 'json' | 'toml' | 'javascript';

export interface Fields {
  data: Data;
  lineOf(path: readonly PropertyKey[]): number;
}

const READERS = { yaml: fromYaml, json: fromJson, toml: fromToml, javascript: fromJavaScript };

/** Reads an object of fields. `firstLine` is the line of the file on which `text` starts. `known` spares the parsing. */
export function parseFields(syntax: Syntax, text: string, firstLine = 1, known?: Data): Fields {
  const value = known ?? READERS[syntax](text, firstLine) ?? {};
  if (!isRecord(value))
    throw new ParseError(`has ${preview(value, 60)}, where an object of fields was expected`, firstLine);
  return { data: value, lineOf: lineFinder(syntax, text, firstLine) };
}

// Each takes a search of the text, and nobody reads more errors of one file.
const MOST_LINES_FOUND = 200;

/** Positions are found only when there is an error to show. */
function lineFinder(syntax: Syntax, text: string, firstLine: number): Fields['lineOf'] {
  const found = new Map<string, number>();
  let offsetOf: ((path: readonly PropertyKey[]) => number | undefined) | undefined;
  return (path) => {
    const key = path.map(String).join('\n');
    if (path.length > 0 && !found.has(key) && found.size < MOST_LINES_FOUND) {
      // JSON is YAML too, and so are most JavaScript objects.
      offsetOf ??= syntax === 'toml' ? (keys) => tomlOffset(text, keys) : yamlOffsets(text);
      const offset = offsetOf(path);
      found.set(key, offset === undefined ? 1 : firstLine - 1 + lineAt(text, offset));
    }
    return found.get(key) ?? 1;
  };
}

function fromJson(text: string, firstLine: number): unknown {
  try {
    return parseJson(text, '', firstLine);
  } catch (error) {
    if (!LoaderError.is(error) || error.code === 'LIMIT_EXCEEDED') throw error;
    throw new ParseError(error.message.trim(), 'line' in error ? Number(error.line) : firstLine);
  }
}

const TOML_OPTIONS = { integersAsBigInt: 'asNeeded', maxDepth: MAX_DEPTH } as const;

function fromToml(text: string, firstLine: number): unknown {
  try {
    const value = plainToml(parseToml(text, TOML_OPTIONS));
    checkTomlDates(text, firstLine);
    return value;
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    if (error.message.includes('excessively nested')) throw nestedTooDeep('data');
    const [reason = ''] = error.message.replace('Invalid TOML document: ', '').split('\n');
    throw new InvalidSyntaxError('TOML', reason, firstLine - 1 + error.line);
  }
}

// The parser rolls 30 February over into March, but refuses month 92. So each such day gets a month like that, and
// the parser says whether it is a value, or only part of a string, a key or a comment.
function checkTomlDates(text: string, firstLine: number): void {
  const marked = text.replace(/(?<!\w)\d{4}-(02-(29|3[01])|(0[469]|11)-31)/g, (day) =>
    new Date(day).toJSON().startsWith(day) ? day : `${day.slice(0, 5)}9${day.slice(6)}`,
  );
  if (marked === text) return;
  try {
    parseToml(marked, TOML_OPTIONS);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const day = text.split('\n')[error.line - 1]?.slice(error.column - 1, error.column + 9);
    throw new ParseError(`has ${day}, which is not a date`, firstLine - 1 + error.line);
  }
}

function plainToml(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  // A time with no day stays text.
  if (value instanceof Date)
    return /^\d\d:/.test(value.toISOString()) ? value.toISOString().replace('.000', '') : new Date(value.getTime());
  if (Array.isArray(value)) return value.map(plainToml);
  return isRecord(value)
    ? Object.fromEntries(Object.entries(value).map(([key, child]) => [key, plainToml(child)]))
    : value;
}

function tomlOffset(text: string, path: readonly PropertyKey[]): number | undefined {
  let offset: number | undefined;
  for (const key of path.filter((step) => typeof step === 'string')) {
    const name = key.replace(/[^\w]/g, '.');
    const found = text
      .slice(offset)
      .search(new RegExp(`(?<=^[ \\t]*|[[.{,][ \\t]*)["']?${name}["']?[ \\t]*[=.\\]]`, 'm'));
    if (found !== -1) offset = (offset ?? 0) + found;
  }
  return offset;
}
