import type { SourceOrder } from '@loadstar/core/internal';
import { charsetOption, isPath, knownLocale } from '@loadstar/core/internal';
import {
  type Checks,
  type Data,
  type EntrySchema,
  functionOption,
  type LoaderOptions,
  type RemoteOptions,
  type Tree,
  urlOption,
} from '@loadstar/core/live';
import * as z from 'zod';

const FORMATS = ['csv', 'tsv', 'xlsx', 'jsonl', 'json', 'yaml', 'toml'] as const;
export type TableFormat = (typeof FORMATS)[number];

export type TableFields = SourceOrder;

/** A function of a record. Give its parameter the type that you know it to have. */
type OfRecord = { read(record: Data, index: number): unknown }['read'];

/** How the file is read. */
export interface TableSourceOptions {
  /** @default by the extension, or else the content type */
  format?: TableFormat | undefined;
  /** As in `file()`: turns the text into a list of records, or an object keyed by id. */
  parser?: ((text: string) => unknown) | undefined;
  /**
   * A column or a path, a list of them whose values are joined with `/`, or a function. It sees cells as text.
   * @default 'id', then 'slug'; or the record's key in an object keyed by id
   */
  id?: string | readonly string[] | OfRecord | undefined;
  /** The column or the path of the text for `render(entry)`. Remote MDX needs `allowMdx`. */
  content?: { markdown: string | OfRecord } | { html: string | OfRecord } | { mdx: string | OfRecord } | undefined;
  /**
   * JSON, YAML and TOML: the path of the records, such as `data.products`.
   * @default the whole file
   */
  items?: string | undefined;
  /** How the cells write numbers and dates: `'de'` for `1.234,50`, or `'en-GB'` for `03/04/2026`. */
  locale?: string | undefined;
  /** The field for each column that is named otherwise: `{ 'Preis (EUR)': 'price' }`. */
  columns?: Readonly<Record<string, string>> | undefined;
  /**
   * What separates the cells of a CSV file.
   * @default that of a `sep=` line, or else the comma, semicolon, tab or `|` that fits the first rows
   */
  delimiter?: string | undefined;
  /**
   * The row that names the columns, from 1.
   * @default the first that is not a title
   */
  headerRow?: number | undefined;
  /**
   * XLSX: a sheet's name, or its number from 1.
   * @default the first that is not hidden
   */
  sheet?: string | number | undefined;
  /**
   * The encoding of a file that is not Unicode.
   * Without it, such a file is an error.
   */
  charset?: string | undefined;
}

interface InFile {
  /** From the root of the project, or of the tree in `from`. */
  file: string | URL;
  /** Where the file is, in place of the project's folder. */
  from?: Tree | undefined;
  url?: undefined;
}

interface AtUrl extends RemoteOptions {
  /** The address of the file, such as that of a Google Sheet which is published as CSV. */
  url: string | URL;
  file?: undefined;
}

interface OnServer {
  /**
   * The project's root, on the server.
   * @default the working directory
   */
  root?: string | URL | undefined;
}

export type TableOptions<Schema extends EntrySchema, Computed> = (InFile | AtUrl) &
  TableSourceOptions &
  LoaderOptions<Schema, Computed, TableFields>;

export type LiveTableOptions<Schema extends EntrySchema, Computed> = TableOptions<Schema, Computed> & OnServer;

export type AnyTableOptions = TableSourceOptions &
  OnServer &
  Pick<LoaderOptions, 'schema'> & {
    file?: string | URL | undefined;
    from?: Tree | undefined;
    url?: string | URL | undefined;
  };

const name = z.string().min(1);
const getter = z.union([name, functionOption], 'expected a column, a path or a function');
const path = z.union([name, z.instanceof(URL)], 'expected a path');

export function tableChecks(hasUrl: boolean, isLive: boolean): Checks {
  const notWithUrl = z.undefined('give either `url`, or `file` with or without `from`').optional();
  return {
    url: hasUrl ? urlOption : z.undefined().optional(),
    file: hasUrl ? notWithUrl : path,
    from: hasUrl
      ? notWithUrl
      : z.custom((tree) => typeof Object(tree).open === 'function', 'expected a tree, such as githubTree()').optional(),
    format: z.enum(FORMATS).optional(),
    parser: functionOption.optional(),
    id: z.union([getter, z.array(name).min(1)], 'expected a column, a path, a list of them or a function').optional(),
    content: z
      .partialRecord(z.enum(['markdown', 'html', 'mdx']), getter)
      .refine((content) => Object.keys(content).length === 1, 'expected one of markdown, html and mdx')
      .optional(),
    items: z.string().refine(isPath, 'expected a path').optional(),
    locale: z.string().refine(knownLocale, 'expected a locale, such as "de" or "en-GB"').optional(),
    columns: z.record(z.string(), name).optional(),
    delimiter: name.regex(/^[^"\r\n]*$/, 'it cannot hold a quote or a line break').optional(),
    headerRow: z.int().positive().optional(),
    sheet: z.union([name, z.int().positive()], 'expected a name, or a number from 1').optional(),
    charset: charsetOption.optional(),
    ...(isLive && !hasUrl && { root: path.optional() }),
  };
}
