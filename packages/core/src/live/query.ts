import * as z from 'zod';
import type { Data } from '../contract/entry.ts';
import type { Checks } from '../contract/options.ts';
import { LoaderError } from '../errors/loader-error.ts';
import { problemsIn } from '../options/check.ts';
import { byFields, hasValue, sortValueOf } from '../query/compare.ts';
import { isRecord } from '../text/nesting.ts';

type Scalar = string | number | boolean | bigint | Date | null;
type Comparable<Value> = unknown extends Value
  ? Scalar
  : Value extends readonly (infer Item)[]
    ? Comparable<Item>
    : Extract<Value, Scalar>;
type FieldOf<EntryData> = EntryData extends unknown ? keyof EntryData & string : never;

/** The filter of `getLiveCollection`. */
export interface LiveQuery<EntryData = Data> {
  /** Fields and the values that they must equal. A list must contain the value. `undefined` asks for nothing. */
  where?: { [Name in keyof EntryData]?: Comparable<EntryData[Name]> | undefined } | undefined;
  /** A field, or `-field` for descending. Entries without it come last. By default, the source's order. */
  sort?: FieldOf<EntryData> | `-${FieldOf<EntryData>}` | undefined;
  limit?: number | undefined;
  offset?: number | undefined;
}

const scalar = z.union(
  [z.string(), z.number(), z.boolean(), z.bigint(), z.date(), z.null()],
  'expected one plain value',
);

const queryChecks: Checks = {
  where: z.record(z.string(), scalar.optional()).optional(),
  sort: z.string().min(1).optional(),
  limit: z.int().nonnegative().optional(),
  offset: z.int().nonnegative().optional(),
};

/** Returns a function that checks a visitor's filter, and splits it into the common part and the source's own. */
export function queryReader(own: Checks = {}): (filter: unknown) => { query: LiveQuery; filter: Data } {
  const schema = z.strictObject({ ...queryChecks, ...own }).partial();
  return (given) => {
    const result = schema.safeParse(given ?? {});
    if (!result.success) {
      throw new LoaderError('INVALID_FILTER', `The ${problemsIn(given, schema, 'filter').join('; ')}`, {
        hint: `The filters are ${Object.keys(schema.shape).join(', ')}.`,
      });
    }
    const { where, sort, limit, offset, ...filter } = result.data;
    return { query: { where, sort, limit, offset } as LiveQuery, filter };
  };
}

export function select<Entry extends { data: Data }>(
  entries: Entry[],
  { where = {}, sort, limit, offset = 0 }: LiveQuery,
): Entry[] {
  const conditions = Object.entries(where).filter(([, wanted]) => wanted !== undefined);
  const chosen = entries.filter(({ data }) =>
    conditions.every(([name, wanted]) => hasValue(fieldOf(data, name), wanted)),
  );
  if (sort) chosen.sort(byFields([sort], ({ data }, name) => sortValueOf(fieldOf(data, name))));
  return chosen.slice(offset, limit === undefined ? undefined : offset + limit);
}

function fieldOf(data: Data, name: string): unknown {
  return Object.hasOwn(data, name) ? data[name] : undefined;
}

/** Checks the filter of `getLiveEntry`. `lookup` has the source's own keys. */
export function targetOf(filter: unknown, lookup: z.ZodObject | undefined): { id: string } | { lookup: Data } {
  const { id, ...others } = isRecord(filter) ? filter : { id: filter };
  if ((typeof id === 'string' || typeof id === 'number') && Object.keys(others).length === 0) return { id: String(id) };
  const keys = lookup?.safeParse(filter).data;
  if (keys) return { lookup: keys };
  const message =
    lookup && id === undefined
      ? `The ${problemsIn(filter, lookup, 'filter').join('; ')}`
      : 'An entry is found by its id, as a string or as { id }';
  throw new LoaderError('INVALID_FILTER', message, {
    hint: 'To find one by another field, use getLiveCollection with `where` and `limit: 1`.',
  });
}
