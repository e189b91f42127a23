import { DATE_COMPLAINT, problemsInMessage } from '@loadstar/core/internal';
import { type Data, isRecord, messageOf } from '@loadstar/core/live';
import type { LoaderContext, ParseDataOptions } from 'astro/loaders';
import { misreading } from '../cells/coercion.ts';
import { type FieldType, simpleType } from '../cells/field-types.ts';
import { Refusal } from '../cells/values.ts';
import type { Row } from '../grid/row.ts';
import type { Table } from '../grid/table.ts';

const EXPECTED = /expected (?:type )?[`"]*(number|bigint|boolean|date|array)\b/i;

/**
 * The `schema` of `defineCollection`, which is where users of `file()` have theirs. Astro does not show it to a loader,
 * so what it wants is learnt from `parseData`: from the fields that it looks at, and from its complaints.
 */
export class CollectionSchema {
  readonly #parseData: LoaderContext['parseData'];
  /** The types that it has asked for in place of text, by field. */
  readonly #kinds = new Map<string, string>();
  #cells: { table: Table; rows: Map<string, Row> } | undefined;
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
    const [wasStrict, known] = [this.#isStrict, this.#kinds.size];
    const { data, refused } = this.#prepare(entry);
    let result: Data;
    try {
      result = await this.#parseData({ ...entry, data });
    } catch (error) {
      const problems = this.#learn(messageOf(error), data);
      if (this.#isStrict !== wasStrict || this.#kinds.size > known) return this.parse(entry);
      if (refused.size === 0) throw error;
      const others = problems.filter(({ field = '' }) => !refused.has(field));
      throw complaint([...refused, ...others.map(({ field = 'data', message }) => [field, message])]);
    }
    if (!isRecord(result)) return result;
    for (const field in this.#cells ? data : {}) {
      const reason = misreading(data[field], result[field], (kind) => this.#readAs(entry.id, field, kind));
      if (reason) refused.set(field, reason);
    }
    if (refused.size > 0) throw complaint([...refused]);
    return Object.assign(result, 'sourceIndex' in result ? {} : { sourceIndex }) as Fields;
  }

  #prepare({ id, data: given }: ParseDataOptions<Data>): { data: Data; refused: Map<string, string> } {
    const data = this.#isStrict || this.#kinds.size > 0 ? { ...given } : given;
    const refused = new Map<string, string>();
    if (this.#isStrict) delete data.sourceIndex;
    for (const [field, kind] of this.#kinds) {
      const value = this.#readAs(id, field, kind);
      if (value instanceof Refusal) refused.set(field, value.message);
      else if (value !== undefined) data[field] = value;
    }
    return { data, refused };
  }

  #learn(message: string, data: Data): ReturnType<typeof problemsInMessage> {
    this.#isStrict ||= /Unrecognized key.*sourceIndex/.test(message);
    const problems = problemsInMessage(message);
    for (const { field = '', message: reason } of this.#cells ? problems : []) {
      const kind = DATE_COMPLAINT.test(reason) ? 'date' : EXPECTED.exec(reason)?.[1]?.toLowerCase();
      if (kind && typeof data[field] === 'string' && !this.#kinds.has(field)) this.#kinds.set(field, kind);
    }
    return problems;
  }

  #readAs(id: string, field: string, kind: string): unknown {
    const row = this.#cells?.rows.get(id);
    return row && this.#cells?.table.readAs(row, field, kind);
  }
}

/** An error in the form of those of `parseData`. */
function complaint(problems: string[][]): Error {
  return new Error(problems.map(([field, reason]) => `**${field}**: ${reason}`).join('\n'));
}
