import { messageOf } from '@loadstar/core/internal';
import { importLazily, LoaderError } from '@loadstar/core/live';
import type { Options } from 'csv-parse/sync';
import { findHeader, type HeaderSettings, SAMPLE_ROWS } from '../grid/header.ts';
import { filledCount, type Row } from '../grid/row.ts';

type Parse = (text: string, options: Options) => string[][];

interface CsvSettings extends HeaderSettings {
  place: string;
  delimiter: string | undefined;
  /** The one that the format's name suggests. */
  usual: string;
}

const DELIMITERS = [',', ';', '\t', '|'];
const SAMPLE_LENGTH = 256 * 1024;
const SEP_LINE = /^"?sep=([^"\n])"?[,;\t ]*(?=\n|$)/i;

// The standard first, which is the fastest. Then with spaces around quotes, and last with text after them: `"Big" box`.
const DIALECTS: Options[] = [{}, { relax_quotes: true, trim: true }, { relax_quotes: true, ltrim: true }];

/** The rows of a CSV or TSV text. */
export async function readCsv(written: string, settings: CsvSettings): Promise<Row[]> {
  const parse = await loadParser();
  const lines = written.includes('\r') ? written.replace(/\r\n?/g, '\n') : written;
  const text = lines.replace(SEP_LINE, '');
  // Empty rows, which under another delimiter would pass for text.
  if (!/[^\s,;|]/.test(text)) return [];
  const delimiter = settings.delimiter ?? SEP_LINE.exec(lines)?.[1] ?? findDelimiter(parse, text, settings);

  let failure: unknown;
  for (const dialect of DIALECTS) {
    try {
      return rowsOf(parse, text, { ...dialect, delimiter });
    } catch (error) {
      failure = error;
    }
  }
  const { code, records = 0 } = Object(failure);
  const reason = code === 'CSV_QUOTE_NOT_CLOSED' ? 'opens a quote that is never closed' : messageOf(failure);
  throw new LoaderError('PARSE_ERROR', `${settings.place}, row ${records + 1}: ${reason}`, {
    hint: 'A cell that starts with a quote must end with one. Write each quote inside it twice.',
  });
}

// The browser's build brings a `Buffer` of its own, and is several times slower.
async function loadParser(): Promise<Parse> {
  const { parse } =
    'Buffer' in globalThis
      ? await importLazily(() => import('csv-parse/sync'), 'csv-parse/sync', import.meta.url)
      : await import('csv-parse/browser/esm/sync');
  return parse as Parse;
}

function rowsOf(parse: Parse, text: string, options: Options): Row[] {
  const rows: Row[] = [];
  parse(text, { ...options, record_delimiter: '\n', relax_column_count: true }).forEach((record, index) => {
    const cells = record.map((cell) => cell.trim());
    if (!cells.some(Boolean)) return;
    // Such a cell has run on to a quote in a later row, and has swallowed all between.
    const isRunaway = options.relax_quotes && cells.some((cell) => cell.startsWith('"') && cell.includes('\n'));
    rows.push({
      number: index + 1,
      cells,
      fault: isRunaway ? 'has a quote that is not closed in its cell' : undefined,
      hasStrayDelimiter: cells.at(-1) === '' && hasStrayDelimiter(record),
    });
  });
  return rows;
}

function hasStrayDelimiter(record: string[]): boolean {
  const later = record.slice(1).filter((cell) => cell.trim() !== '');
  return later.some((cell) => /^ \p{L}/u.test(cell)) && later.some((cell) => !cell.startsWith(' '));
}

function findDelimiter(parse: Parse, text: string, settings: CsvSettings): string {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const emptyRows = sample.slice(0, sample.search(/[^\s,;]|$/)).split('\n').length;
  const to = SAMPLE_ROWS + (settings.headerRow ?? emptyRows);
  const [best, second] = [...new Set([settings.usual, ...DELIMITERS])]
    .map((delimiter) => {
      const options = { delimiter, to, relax_quotes: true, ltrim: true, skip_records_with_error: true };
      return candidateOf(delimiter, rowsOf(parse, sample, options), settings);
    })
    .sort(bestFirst) as [Candidate, Candidate];
  // A TSV file has said what its delimiter is. A CSV file may have any.
  const isStated = settings.usual === '\t' && best.delimiter === '\t';
  if (best.splits && bestFirst(best, second) === 0 && !isStated) {
    const [one, other] = [best, second].map(({ delimiter }) => JSON.stringify(delimiter));
    throw new LoaderError('PARSE_ERROR', `${settings.place} could be split at ${one} or at ${other}`, {
      hint: 'Set `delimiter`.',
    });
  }
  return best.delimiter;
}

type Candidate = ReturnType<typeof candidateOf>;

/** What speaks for a delimiter, given the rows that it makes. */
function candidateOf(delimiter: string, rows: Row[], settings: HeaderSettings) {
  const header = findHeader(rows, settings);
  if (!header) return { delimiter, names: 0, splits: false, evenRows: 0, width: 0 };
  const { length } = header.row.cells;
  const evenRows = rows.slice(header.index).filter(({ cells }) => cells.length === length).length;
  return { delimiter, names: header.matches, splits: length > 1, evenRows, width: filledCount(header.row) };
}

function bestFirst(a: Candidate, b: Candidate): number {
  return b.names - a.names || Number(b.splits) - Number(a.splits) || b.evenRows - a.evenRows || b.width - a.width;
}
