import { LoaderError, type Problem, preview } from '@loadstar/core/live';
import { type FieldType, OTHER_FIELDS } from '../cells/field-types.ts';
import { columnLetter, looseName, type Row, textOf } from './row.ts';

export interface Column {
  /** From 0. */
  index: number;
  /** As the header writes it. */
  name: string;
  /** Its name in the data. */
  field: string;
  /** `undefined` if the schema does not name it. */
  type: FieldType | undefined;
}

/** The named columns of a table, and the field that each fills. */
export class Columns {
  readonly all: Column[] = [];
  /** One for each column that repeats an earlier one, and is left out. */
  readonly problems: Problem[] = [];
  readonly #byField = new Map<string, Column>();
  readonly #place: string;

  constructor(header: Row, types: Map<string, FieldType>, renamed: Readonly<Record<string, string>>, place: string) {
    this.#place = place;
    const schemaField = matcher([...types.keys()]);
    const renamedName = matcher(Object.keys(renamed));
    const targets = new Set(Object.values(renamed));
    const fieldLike = (name: string): string => {
      const field = schemaField(name);
      // One that `columns` gives to another column is taken.
      return field && !targets.has(field) ? field : name;
    };
    const used = new Set<string | undefined>();
    header.cells.forEach((cell, index) => {
      const name = textOf(cell);
      if (name === '') return;
      const key = renamedName(name);
      used.add(key);
      const field = key === undefined ? fieldLike(name) : (renamed[key] as string);
      this.#add({ index, name, field, type: types.get(field) ?? types.get(OTHER_FIELDS) });
    });
    const unused = Object.keys(renamed).find((key) => !used.has(key));
    if (unused !== undefined)
      throw this.missing([unused], "Each key of `columns` is a column: { 'Its name': 'field' }.");
  }

  ofField(field: string): Column | undefined {
    return this.#byField.get(field);
  }

  /** The column that an option names, by its field or by its own name. */
  find(name: string): Column | undefined {
    const loose = looseName(name);
    return (
      this.ofField(name) ??
      this.all.find((column) => column.name === name) ??
      this.all.find((column) => looseName(column.field) === loose || looseName(column.name) === loose)
    );
  }

  missing(names: string[], hint: string): LoaderError {
    const quoted = (list: string[]): string[] => list.map((name) => preview(name, 60));
    const known = quoted(this.all.map(({ name }) => name)).join(', ');
    const message = `${this.#place} has no column ${quoted(names).join(' or ')}. Its columns are ${known}`;
    return new LoaderError('INVALID_OPTIONS', message, {
      hint: `${hint} If those are not its columns, set \`headerRow\`, \`delimiter\` or \`sheet\`.`,
    });
  }

  #add(column: Column): void {
    const { index, name, field } = column;
    const earlier = this.#byField.get(field);
    const label = `column ${columnLetter(index)}, ${preview(name, 60)},`;
    if (field === '__proto__') this.problems.push({ message: `${label} has a name that cannot be stored` });
    else if (earlier) {
      const other = `column ${columnLetter(earlier.index)}, ${preview(earlier.name, 60)}`;
      this.problems.push({ message: `${label} has the same name as ${other}` });
    } else {
      this.all.push(column);
      this.#byField.set(field, column);
    }
  }
}

/** Finds a name among `names`: itself, or else one that differs only in case, spaces, underscores and hyphens. */
function matcher(names: string[]): (name: string) => string | undefined {
  const loose = new Map(names.toReversed().map((name) => [looseName(name), name]));
  return (name) => (names.includes(name) ? name : loose.get(looseName(name)));
}
