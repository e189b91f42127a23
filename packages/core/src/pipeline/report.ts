import type { RowLocation } from '../contract/source-entry.ts';
import type { Warning } from '../contract/warning.ts';
import { LoaderError } from '../errors/loader-error.ts';
import { count, preview } from '../errors/wording.ts';
import { describeLocation, type PendingEntry } from './pending-entry.ts';
import { isValid, type Run } from './run.ts';

// One wrong column of a table is wrong in each of its rows.
const ROWS_SHOWN_PER_FIELD = 50;

/** The one error for all invalid entries of a load. A host may go on with the valid ones. */
export class InvalidEntries extends LoaderError {
  readonly valid: PendingEntry[];
  readonly invalid: PendingEntry[];

  constructor({ name, filteredOut }: Run, valid: PendingEntry[], invalid: PendingEntry[]) {
    const problems = invalid.flatMap((entry) => entry.problems ?? []);
    const [code = 'INVALID_ENTRY', ...otherCodes] = new Set(problems.map((problem) => problem.code));
    const hints = new Set(problems.flatMap(({ hint }) => hint ?? []));
    const total = count(valid.length + invalid.length + filteredOut, 'entry', 'entries');
    const verb = invalid.length === 1 ? 'is' : 'are';
    const headline = `${invalid.length.toLocaleString('en')} of ${total} in ${name} ${verb} invalid`;
    super(otherCodes.length > 0 ? 'INVALID_ENTRY' : code, `${headline}\n\n${listProblems(invalid)}\n`, {
      hint: [...hints, "Fix them, or set onInvalid: 'skip' to leave them out."].join('\n'),
      collection: name,
      cause: problems.find((problem) => problem.cause)?.cause,
    });
    this.valid = valid;
    this.invalid = invalid;
  }
}

/** The last step. It gives the valid entries, or throws one report of the others, unless those are to be skipped. */
export function report(run: Run, entries: PendingEntry[]): PendingEntry[] {
  const valid = entries.filter(isValid);
  const invalid = entries.filter((entry) => !isValid(entry));
  if (invalid.length > 0 && !run.isSkipping) throw new InvalidEntries(run, valid, invalid);
  for (const entry of invalid) run.warn(...skipWarning(entry));
  for (const warning of run.ownFields.warnings()) run.warn(warning);
  return valid;
}

function skipWarning({ id, location, problems = [] }: PendingEntry): Warning {
  const reasons = problems.map(({ field, message }) => (field ? `${field} ${message}` : message));
  const place = describeLocation({ ...location, line: problems[0]?.line ?? location.line });
  const message = `Skipped ${id === '' ? 'an entry' : preview(id)} (${place}): ${reasons.join('; ')}`;
  return [message, { kind: `skipped ${problems.map(({ field, code }) => field ?? code)}` }];
}

/** `row 4, column C`, for an entry of a table. */
function cellOf({ row, columnOf }: RowLocation, field: string): string | undefined {
  const column = columnOf?.(field);
  return row ? `row ${row}${column ? `, column ${column}` : ''}` : undefined;
}

/** Grouped by file or URL. */
function listProblems(rejected: PendingEntry[]): string {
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

  return sections.join(files.size ? '\n' : '\n\n');
}
