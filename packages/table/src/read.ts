import { knownLocale, messageOf, parseJsonLines, resolveSchema } from '@loadstar/core/internal';
import { isRecord, LoaderError, parseJson, preview, type SourceContext } from '@loadstar/core/live';
import type { CollectionSchema } from './astro/collection-schema.ts';
import { fieldTypes } from './cells/field-types.ts';
import type { TableEntry } from './entries/entry.ts';
import { type Parsed, recordEntries } from './entries/records.ts';
import { columnsNamed, DEFAULT_IDS, rowEntries } from './entries/rows.ts';
import { readCsv } from './formats/csv.ts';
import { isCompoundFile, isZip } from './formats/detect.ts';
import { readXlsx } from './formats/xlsx/workbook.ts';
import { Growth } from './grid/growth.ts';
import { looseName } from './grid/row.ts';
import { Table } from './grid/table.ts';
import { emptyFileError, type Input } from './input/input.ts';
import type { AnyTableOptions, TableFormat } from './options.ts';

/** What differs between a build and a live server. */
export interface Runtime {
  loadNode(): Promise<typeof import('./node.ts')>;
  collection?: CollectionSchema | undefined;
  isLive?: boolean | undefined;
}

const EMPTY_REPLY = 'An empty list is `[]`. If the server means one by this, give a `parser` that returns that.';
const EMPTY_FILE = 'If it is right that there are no records, write `[]` in it.';

const CELLS = ['csv', 'tsv', 'xlsx'];

/** The formats for which each of these options means something. */
const FORMATS_OF_OPTION = {
  items: ['json', 'yaml', 'toml', 'parser'],
  locale: CELLS,
  columns: CELLS,
  headerRow: CELLS,
  delimiter: ['csv', 'tsv'],
  sheet: ['xlsx'],
};

/** To ignore one of these would give other records, or other fields, than the user has asked for. */
const SELECTING_OPTIONS = ['items', 'columns', 'sheet'];

/** The entries of a file, in any format. */
export async function readEntries(
  input: Input,
  options: AnyTableOptions,
  runtime: Runtime,
  context: SourceContext,
): Promise<TableEntry[]> {
  const { place, isReply } = input;
  const { parser } = options;
  const format = parser ? 'parser' : formatOf(input, options);
  for (const [name, formats] of Object.entries(FORMATS_OF_OPTION)) {
    if (options[name as keyof AnyTableOptions] === undefined || formats.includes(format)) continue;
    const reader = parser ? 'by `parser`' : `as ${format.toUpperCase()}`;
    const message = `The option \`${name}\` does nothing, since ${place} is read ${reader}`;
    if (SELECTING_OPTIONS.includes(name))
      throw new LoaderError('INVALID_OPTIONS', message, { hint: 'Remove it, or correct `format`.' });
    context.warn(`${message}.`);
  }
  if (CELLS.includes(format)) return readCells(input, format, options, runtime, context);

  const text = input.text();
  // An empty TOML file is a valid one, which `file()` takes.
  if (text.trim() === '' && !parser && format !== 'toml')
    throw emptyFileError(place, isReply ? EMPTY_REPLY : EMPTY_FILE);
  const parsed = await (parser ? runParser(parser, text, place) : parse(text, format, place, runtime));
  if (isReply && !parser && isNullOrEmptyObject(parsed.value)) throw emptyFileError(place, EMPTY_REPLY);
  return recordEntries(parsed, options, input);
}

/** A server that has failed often sends one of these. Only `[]` says that there are no records. */
function isNullOrEmptyObject(value: unknown): boolean {
  return value === null || (isRecord(value) && Object.keys(value).length === 0);
}

function formatOf({ place, body, format: named }: Input, options: AnyTableOptions): TableFormat {
  if (typeof body !== 'string' && isCompoundFile(body)) {
    throw new LoaderError('PARSE_ERROR', `${place} is an old .xls workbook, or has a password`, {
      hint: 'Save it as .xlsx or CSV, without a password.',
    });
  }
  // No text starts as a zip archive does, whatever its name says.
  const format = typeof body !== 'string' && isZip(body) ? 'xlsx' : (options.format ?? named);
  if (format) return format;
  throw new LoaderError('INVALID_OPTIONS', `The format of ${place} cannot be told from its name or its content type`, {
    hint: 'Set `format` to csv, tsv, xlsx, jsonl, json, yaml or toml, or give a `parser`.',
  });
}

async function parse(text: string, format: string, place: string, runtime: Runtime): Promise<Parsed> {
  if (format === 'yaml' || format === 'toml')
    return { value: (await runtime.loadNode()).parseYamlOrToml(format, text, place) };
  // JSON Lines has no way of its own to say that there are no records.
  return format === 'jsonl' && text.trim() !== '[]' ? parseJsonLines(text, place) : { value: parseJson(text, place) };
}

async function runParser(parser: (text: string) => unknown, text: string, place: string): Promise<Parsed> {
  try {
    return { value: await parser(text) };
  } catch (cause) {
    throw new LoaderError('PARSE_ERROR', `\`parser\` failed on ${place}: ${messageOf(cause)}`, {
      hint: 'Correct the file or the parser.',
      cause,
    });
  }
}

async function readCells(
  input: Input,
  format: string,
  options: AnyTableOptions,
  runtime: Runtime,
  { site, limits }: SourceContext,
): Promise<TableEntry[]> {
  const { body } = input;
  const { columns = {}, headerRow, delimiter, sheet } = options;
  const schema = resolveSchema(options.schema, Boolean(site));
  const collection = schema ? undefined : runtime.collection;
  const types = (await collection?.fieldTypes()) ?? fieldTypes(schema);
  const expected = [
    ...types.keys(),
    ...Object.keys(columns),
    ...columnsNamed(options),
    ...(options.id ? [] : DEFAULT_IDS),
  ];
  const settings = { place: input.place, names: new Set(expected.map(looseName)), headerRow };

  const { maxBytes } = limits;
  const workbook = format === 'xlsx' ? await readXlsx(body as Uint8Array, { ...settings, sheet, maxBytes }) : undefined;
  const rows =
    workbook?.rows ?? (await readCsv(input.text(), { ...settings, delimiter, usual: format === 'tsv' ? '\t' : ',' }));
  const place = workbook ? `${input.place}, sheet ${preview(workbook.name)}` : input.place;
  if (rows.length === 0)
    throw emptyFileError(place, 'A table without records still has the row that names its columns.');

  const growth = workbook?.growth ?? new Growth(body.length, maxBytes, place, 'Shorten the names of its columns.');
  const locale = knownLocale(options.locale);
  const table = Table.of(rows, { ...settings, place, types, columns, locale, growth, workbook });
  if (table) return rowEntries(table, options, input, types.size > 0 ? collection?.open(table) : undefined);
  throw new LoaderError('INVALID_OPTIONS', `${place} ends before row ${headerRow}`, { hint: 'Correct `headerRow`.' });
}
