import { valueAt } from '@loadstar/core/internal';
import { type Data, isRecord, LoaderError, preview } from '@loadstar/core/live';
import type { Input } from '../input/input.ts';
import type { AnyTableOptions } from '../options.ts';
import { addContent, identify, type TableEntry } from './entry.ts';

export interface Parsed {
  value: unknown;
  /** For JSON Lines: the line of each record. */
  lines?: number[] | undefined;
}

/** An entry for each record of a list, or of an object keyed by id, with the ids that `file()` gives. */
export async function recordEntries(
  { value, lines }: Parsed,
  options: AnyTableOptions,
  input: Input,
): Promise<TableEntry[]> {
  const { place, file, findImage } = input;
  const { records, keys } = recordsIn(value, options.items, place);
  const entries: TableEntry[] = [];
  for (const [index, record] of records.entries()) {
    // A parser may give instances of its own class.
    const data = isRecord(record) || !isObject(record) ? record : { ...record };
    const location = lines ? { place, line: lines[index] } : { place, item: index + 1 };
    const key = keys?.[index];
    const entry: TableEntry = { id: key, data, fields: { sourceIndex: index }, location, file, findImage };
    entries.push(entry);
    if (!isRecord(data)) {
      entry.problems = [{ message: `is ${preview(data)}, not an object of fields` }];
      continue;
    }
    const view = {
      index,
      at: (path: string) => valueAt(data, path),
      record: () => data,
      defaultId: () => key ?? defaultId(data),
    };
    identify(entry, view, options);
    if (options.content) await addContent(entry, view, options, input);
  }

  const [path] = Object.values(options.content ?? {});
  if (typeof path === 'string' && records.length > 0 && records.every((one) => valueAt(one, path) === undefined)) {
    const message = `No record of ${place} has content at "${path}". The first is ${preview(records[0])}`;
    throw new LoaderError('INVALID_OPTIONS', message, {
      hint: 'Correct `content`. If it is right that none has any yet, give a function in place of the path.',
    });
  }
  return entries;
}

function isObject(value: unknown): value is object {
  return Object.prototype.toString.call(value) === '[object Object]';
}

function defaultId(record: Data): string | undefined {
  const id = record.id ?? record.slug;
  if (isRecord(id)) throw new TypeError(`${preview(id, 60)} is an object. Set \`id\` to a path into it`);
  return id?.toString();
}

function recordsIn(value: unknown, items: string | undefined, place: string): { records: unknown[]; keys?: string[] } {
  // A YAML file with nothing in it.
  const found = items === undefined ? (value === null ? [] : value) : valueAt(value, items);
  if (Array.isArray(found)) return { records: found };
  if (isRecord(found)) {
    const keys = Object.keys(found).filter((key) => key !== '$schema' || typeof found[key] !== 'string');
    const records = keys.map((key) => found[key]);
    // One that only wraps a list, as each list in TOML is wrapped, is no object keyed by id.
    if (records.length === 0 || (records.some(isObject) && !records.some(isList))) return { records, keys };
  }

  const where = items === undefined ? 'has' : `has at "${items}"`;
  const what =
    found === undefined ? 'nothing' : `${preview(found, 200)}, not a list of records or an object keyed by id`;
  const list = listPath(value);
  throw new LoaderError('PARSE_ERROR', `${place} ${where} ${what}`, {
    hint: list
      ? `There is a list at "${list}". If those are the records, set items: '${list}'.`
      : 'Set `items` to the path of the records.',
  });
}

function isList(value: unknown): boolean {
  return Array.isArray(value) && value.length > 0 && value.every(isObject);
}

function listPath(value: unknown, depth = 0): string | undefined {
  if (!isRecord(value) || depth > 3) return undefined;
  for (const [key, child] of Object.entries(value)) {
    if (isList(child)) return key;
    const inner = listPath(child, depth + 1);
    if (inner) return `${key}.${inner}`;
  }
  return undefined;
}
