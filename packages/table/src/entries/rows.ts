import { InvalidCell } from '../cells/values.ts';
import type { Column } from '../grid/columns.ts';
import { type Row, textOf } from '../grid/row.ts';
import type { Table } from '../grid/table.ts';
import type { Input } from '../input/input.ts';
import type { AnyTableOptions } from '../options.ts';
import { addContent, identify, type TableEntry } from './entry.ts';

export const DEFAULT_IDS = ['id', 'slug'];

/** The columns that `id` and `content` name. */
export function columnsNamed({ id, content }: AnyTableOptions): string[] {
  return [id ?? [], Object.values(content ?? {})].flat().filter((name) => typeof name === 'string');
}

/** An entry for each row of a table. `seen` is told which row each is. */
export async function rowEntries(
  table: Table,
  options: AnyTableOptions,
  input: Input,
  seen?: (id: string, row: Row) => void,
): Promise<TableEntry[]> {
  const { columns } = table;
  const named = new Map<string, Column>();
  for (const name of columnsNamed(options)) {
    const column = columns.find(name);
    if (!column) throw columns.missing([name], 'Correct `id` or `content`.');
    named.set(name, column);
  }
  const defaults = options.id ? [] : DEFAULT_IDS.flatMap((name) => columns.find(name) ?? []);
  if (!options.id && defaults.length === 0)
    throw columns.missing(DEFAULT_IDS, 'Set `id` to the column that tells the rows apart.');
  const locate = table.locator(defaults[0] ?? named.get([options.id].flat()[0] as string));

  const entries: TableEntry[] = [];
  if (columns.problems.length > 0)
    entries.push({ id: undefined, data: {}, location: locate(table.header), problems: columns.problems });

  for (const [index, row] of table.rows.entries()) {
    const { data, problems } = table.read(row);
    const entry: TableEntry = {
      id: undefined,
      data,
      problems,
      fields: { sourceIndex: index, ...(table.isDraft(row) && { draft: true }) },
      location: locate(row),
      file: input.file,
      findImage: input.findImage,
      // For the parts of a schema that cannot be seen into, `date()` among them.
      untyped: true,
      readAs(field, kind) {
        const value = table.readAs(row, field, kind);
        return value instanceof InvalidCell ? undefined : value;
      },
    };
    const textIn = (column: Column | undefined): string => textOf(row.cells[column?.index ?? -1]);
    const view = {
      index,
      at: (name: string) => textIn(named.get(name)),
      record: () => table.texts(row),
      defaultId: () => textIn(defaults.find(textIn)) || undefined,
    };
    identify(entry, view, options);
    if (options.content) await addContent(entry, view, options, input);
    seen?.(String(entry.id), row);
    entries.push(entry);
  }
  return entries;
}
