import type { RowLocation } from '../contract/source-entry.ts';
import { LoaderError } from '../errors/loader-error.ts';
import { count, preview } from '../errors/wording.ts';
import type { PendingEntry } from './pending-entry.ts';

// One wrong column of a table is wrong in each of its rows.
const ROWS_SHOWN_PER_FIELD = 50;

export function describeLocation({ place, line, item, row }: RowLocation): string {
  if (row) return `${place}, row ${row}`;
  return line ? `${place}:${line}` : item ? `${place}, item ${item}` : place;
}

export function skipWarning({ id, location, problems = [] }: PendingEntry): string {
  const reasons = problems.map(({ field, message }) => (field ? `${field} ${message}` : message));
  return `Skipped ${id === '' ? 'an entry' : preview(id)} (${describeLocation({ ...location, line: problems[0]?.line ?? location.line })}): ${reasons.join('; ')}`;
}

/** `row 4, column C`, for an entry of a table. */
function cellOf({ row, columnOf }: RowLocation, field: string): string | undefined {
  const column = columnOf?.(field);
  return row ? `row ${row}${column ? `, column ${column}` : ''}` : undefined;
}

/** The one error for all invalid entries, grouped by file or URL. */
export function reportError(rejected: PendingEntry[], total: number, name: string): LoaderError {
  const groups = new Map<string, [string, string, string][]>();
  const rowsByField = new Map<string, number>();
  for (const { id, location, problems = [] } of rejected) {
    const rows = groups.get(location.place) ?? [];
    groups.set(location.place, rows);
    for (const { field = '', message, line = location.line } of problems) {
      const cell = cellOf(location, field);
      if (cell) {
        rowsByField.set(field, (rowsByField.get(field) ?? 0) + 1);
        if ((rowsByField.get(field) as number) > ROWS_SHOWN_PER_FIELD) continue;
      }
      const position = cell ?? (line ? `line ${line}` : location.item ? `item ${location.item}` : '');
      // A file is one entry, so its name says which.
      const name = id === '' || location.lineOf ? '' : preview(id, 60);
      rows.push([`${position} ${name}`.trim(), field, message]);
    }
  }

  const files = new Set(rejected.flatMap(({ location }) => (location.lineOf ? [location.place] : [])));
  const sections = [...groups].map(([place, rows]) => {
    // One line each, in the form that editors and terminals turn into a link.
    if (files.has(place))
      return rows
        .map((row) => `  ${[place + row[0].replace('line ', ':'), row[1], row[2]].filter(Boolean).join('   ')}`)
        .join('\n');
    const width = (column: 0 | 1): number => rows.reduce((most, row) => Math.max(most, row[column].length), 0);
    const [labels, fields] = [width(0), width(1)];
    const lines = rows.map(([label, field, message]) =>
      [label.padEnd(labels), field.padEnd(fields), message].filter(Boolean).join('   '),
    );
    return `  ${place}\n${lines.map((line) => `    ${line}`).join('\n')}`;
  });

  for (const [field, rows] of rowsByField) {
    const more = rows - ROWS_SHOWN_PER_FIELD;
    if (more > 0) sections.push(`  … and ${count(more, 'more row')}${field && ` with a problem in ${field}`}`);
  }

  const problems = rejected.flatMap((entry) => entry.problems ?? []);
  const [code = 'INVALID_ENTRY', ...others] = new Set(problems.map((problem) => problem.code));
  const hints = new Set(problems.flatMap(({ hint }) => hint ?? []));
  const verb = rejected.length === 1 ? 'is' : 'are';
  const headline = `${rejected.length.toLocaleString('en')} of ${count(total, 'entry', 'entries')} in ${name} ${verb} invalid`;
  return new LoaderError(
    others.length ? 'INVALID_ENTRY' : code,
    `${headline}\n\n${sections.join(files.size ? '\n' : '\n\n')}\n`,
    {
      hint: [...hints, "Fix them, or set onInvalid: 'skip' to leave them out."].join('\n'),
      cause: problems.find((problem) => problem.cause)?.cause,
    },
  );
}
