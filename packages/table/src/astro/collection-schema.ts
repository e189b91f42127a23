import { InvalidFields, isRefusedAsDate, messageOf, problemsOf } from '@loadstar/core/internal';
import { type Data, isRecord, type Problem } from '@loadstar/core/live';
import type { LoaderContext, ParseDataOptions } from 'astro/loaders';
import { misreading } from '../cells/coercion.ts';
import { type FieldType, simpleType } from '../cells/field-types.ts';
import { InvalidCell } from '../cells/values.ts';
import type { Row } from '../grid/row.ts';
import type { Table } from '../grid/table.ts';

// Zod's and Astro's words for a wrong type.
const EXPECTED = /expected (?:type )?[`"]*(number|bigint|boolean|date|array)\b/i;

/**
 * The `schema` of `defineCollection`, which is where users of `file()` have theirs. Astro does not show it to a loader,
 * so what it wants is learnt from `parseData`: from the fields that it looks at, and from its errors.
 * See `parseData` in https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/content/content-layer.ts
 */
export class CollectionSchema {
  readonly #parseData: LoaderContext['parseData'];
  /** The types that it has asked for in place of text, by field. */
  readonly #kinds = new Map<string, string>();
  #cells: { table: Table; rows: Map<string, Row> } | undefined;
  /** It refuses `sourceIndex`. */
  #isStrict = false;

  constructor(parseData: LoaderContext['parseData']) {
    this.#parseData = parseData;
  }

  /** Its fields, all as text. There are none if the collection has no schema. */
  async fieldTypes(): Promise<Map<string, FieldType>> {
    const fields = new Map<string, FieldType>();
    const get = (target: Data, name: string | symbol): unknown => {
      if (typeof name === 'string' && name !== 'then' && !(name in target)) fields.set(name, simpleType('unknown'));
      return Reflect.get(target, name);
    };
    // A record without any field is invalid for most schemas. All that counts is what was looked for.
    await this.#parseData({ id: '', data: new Proxy({}, { get }) }).catch(() => {});
    return fields;
  }

  /** From now on, entries are rows of this table. The result must be told the row of each id. */
  open(table: Table): (id: string, row: Row) => void {
    const rows = new Map<string, Row>();
    this.#cells = { table, rows };
    return (id, row) => void (rows.has(id) || rows.set(id, row));
  }

  /** Astro's `parseData`, with cells read as the schema wants them, and with `sourceIndex` kept. */
  async parse<Fields extends Data>(entry: ParseDataOptions<Fields>): Promise<Fields> {
    const { sourceIndex } = entry.data;
    const wasStrict = this.#isStrict;
    const known = this.#kinds.size;
    const { data, refused } = this.#prepare(entry);
    let result: Data;
    try {
      result = await this.#parseData({ ...entry, data });
    } catch (error) {
      const problems = problemsOf(error);
      this.#isStrict ||= /Unrecognized key.*sourceIndex/.test(messageOf(error));
      if (this.#cells) await this.#learnTypes({ ...entry, data }, problems);
      if (this.#isStrict !== wasStrict || this.#kinds.size > known) return this.parse(entry);
      if (refused.size === 0) throw error;
      throw invalidFields(refused, problems);
    }
    if (!isRecord(result)) return result;
    for (const field in this.#cells ? data : {}) {
      const reason = misreading(data[field], result[field], (kind) => this.#readAs(entry.id, field, kind));
      if (reason) refused.set(field, reason);
    }
    if (refused.size > 0) throw invalidFields(refused, []);
    return Object.assign(result, 'sourceIndex' in result ? {} : { sourceIndex }) as Fields;
  }

  #prepare({ id, data: given }: ParseDataOptions<Data>): { data: Data; refused: Map<string, string> } {
    const data = this.#isStrict || this.#kinds.size > 0 ? { ...given } : given;
    const refused = new Map<string, string>();
    if (this.#isStrict) delete data.sourceIndex;
    for (const [field, kind] of this.#kinds) {
      const value = this.#readAs(id, field, kind);
      if (value instanceof InvalidCell) refused.set(field, value.message);
      else if (value !== undefined) data[field] = value;
    }
    return { data, refused };
  }

  async #learnTypes(entry: ParseDataOptions<Data>, problems: Problem[]): Promise<void> {
    for (const { field = '', message } of problems) {
      const text = entry.data[field];
      if (typeof text !== 'string' || this.#kinds.has(field)) continue;
      const parseWith = (value: unknown) => this.#parseData({ ...entry, data: { ...entry.data, [field]: value } });
      const kind = EXPECTED.exec(message)?.[1]?.toLowerCase();
      if (kind) this.#kinds.set(field, kind);
      else if (await isRefusedAsDate(text, parseWith)) this.#kinds.set(field, 'date');
    }
  }

  #readAs(id: string, field: string, kind: string): unknown {
    const row = this.#cells?.rows.get(id);
    return row && this.#cells?.table.readAs(row, field, kind);
  }
}

/** The reason why a cell was refused takes the place of what the schema says of its text. */
function invalidFields(refused: Map<string, string>, ofSchema: Problem[]): InvalidFields {
  const ofCells = [...refused].map(([field, message]) => ({ field, message }));
  return new InvalidFields([...ofCells, ...ofSchema.filter(({ field = '' }) => !refused.has(field))]);
}
