import type { AnyOptions } from '../options/settings.ts';
import type { PendingEntry } from '../pipeline/pending-entry.ts';
import { resolveSchema } from '../pipeline/schema.ts';
import { checkValues, fieldsIn, kindsIn, unknownField } from '../query/check-fields.ts';
import { someValue } from '../query/fields.ts';
import type { Condition, ParsedQuery } from '../query/language.ts';
import { matcher } from '../query/match.ts';
import { type FieldShape, fieldNamesOf, shapeAt } from '../query/schema-fields.ts';

/** What a live loader's `schema` and `computed` say of the fields of its entries. */
export class KnownFields {
  readonly #options: AnyOptions;
  #resolved: { schema: unknown } | undefined;

  constructor(options: AnyOptions) {
    this.#options = options;
  }

  get #schema(): unknown {
    this.#resolved ??= { schema: resolveSchema(this.#options.schema, false) };
    return this.#resolved.schema;
  }

  /** No source knows a computed field. */
  isComputed(path: string): boolean {
    return rootsOf(path).some((name) => Object.hasOwn(this.#options.computed ?? {}, name));
  }

  /** Whether entries may meet a condition by a value that the source does not have: a computed one, or a default. */
  isMetOnlyHere(condition: Condition): boolean {
    if (this.isComputed(condition.field)) return true;
    return shapeAt(this.#schema, condition.field).defaults.some(({ value, keys }) => {
      const isMatch = matcher({ where: [{ ...condition, field: ['value', ...keys].join('.') }], choices: [] });
      return isMatch({ id: '', data: { value } });
    });
  }

  declares(name: string): boolean {
    return this.isComputed(name) || fieldNamesOf(this.#schema).includes(name);
  }

  /** Before anything is loaded. */
  checkValues(collection: string, query: ParsedQuery): void {
    checkValues(collection, query, (path) => this.#kindsAt(path));
  }

  /** Where the schema says nothing of a field, the entries show what it holds. */
  checkValuesBy(collection: string, query: ParsedQuery, entries: readonly PendingEntry[]): void {
    checkValues(collection, query, (path) => (this.#kindsAt(path)?.size ? undefined : kindsIn(entries, path)));
  }

  /** After the load, since the fields that a loader adds are in no schema, and only its entries show them. */
  checkNames(collection: string, query: ParsedQuery, entries: readonly PendingEntry[]): void {
    const [first] = entries;
    if (!first) return;
    for (const path of fieldsIn(query)) {
      if (this.#kindsAt(path)?.size !== 0) continue;
      const isOwn = ({ fields }: PendingEntry): boolean => rootsOf(path).some((name) => name in Object(fields));
      if (entries.some(isOwn) || entries.some(someValue(path, (value) => value !== undefined))) continue;
      throw unknownField(collection, path, [...new Set([...fieldNamesOf(this.#schema), ...Object.keys(first.data)])]);
    }
  }

  #kindsAt(path: string): FieldShape['kinds'] {
    return this.isComputed(path) ? undefined : shapeAt(this.#schema, path).kinds;
  }
}

/** The names that the outermost field of a path may have. */
function rootsOf(path: string): string[] {
  return [path, path.split(/[.[]/, 1)[0] as string];
}
