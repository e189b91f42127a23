import { filledCount, looseName, type Row, textOf } from './row.ts';

/** How many rows are looked at to find the header and the delimiter. */
export const SAMPLE_ROWS = 50;

export interface HeaderSettings {
  /** The loose names of the columns that the options and the schema speak of. */
  names: ReadonlySet<string>;
  headerRow: number | undefined;
}

interface Header {
  /** Its place among the rows. */
  index: number;
  row: Row;
  /** How many of the expected names it has. */
  matches: number;
}

/** The row that names the columns: the first with the most expected names, or else the first that is no title. */
export function findHeader(rows: Row[], { names, headerRow }: HeaderSettings): Header | undefined {
  const first = headerRow ? rows.findIndex(({ number }) => number >= headerRow) : 0;
  if (first === -1) return undefined;
  const candidates = rows.slice(first, first + (headerRow ? 1 : SAMPLE_ROWS)).map((row, offset) => {
    const found = new Set(
      row.cells.map((cell) => looseName(textOf(cell))).filter((name) => name !== '' && names.has(name)),
    );
    return { index: first + offset, row, matches: found.size };
  });
  const most = Math.max(...candidates.map(({ matches }) => matches));
  const best = candidates.filter(({ matches }) => matches === most);
  const widest = Math.max(...best.map(({ row }) => filledCount(row)));
  return best.find(({ row }) => filledCount(row) > widest / 2) ?? best[0];
}

/** A row above the header that could as well be the header, or a record. */
export function otherPossibleHeader(rows: Row[], { index, row, matches }: Header): Row | undefined {
  // Expected names under an empty row show that what is above is a preamble.
  if (matches > 0 && rows[index - 1]?.number !== row.number - 1) return undefined;
  const least = matches > 0 ? Math.max(filledCount(row), 2) : 2;
  return rows.slice(0, index).find((above) => filledCount(above) >= least);
}
