import type { Data } from '../contract/entry.ts';

export type Scalar = string | number | boolean | bigint | Date | null;

/** What a field is compared by: an item of a list, the id of a reference, or a plain value. */
type Comparable<Value> = unknown extends Value
  ? Scalar
  : Value extends readonly (infer Item)[]
    ? Comparable<Item>
    : Value extends { collection: string; id: string }
      ? string
      : Value extends undefined
        ? null
        : Extract<Value, Scalar>;

/** A range may end at a value that the field never has. */
type Bound<Value> = Value extends string
  ? string
  : Value extends number | bigint
    ? number | bigint
    : Extract<Value, Date>;

/** Tests of one field, all of which must hold. A list passes if one of its items does. */
export interface Operators<Value = unknown> {
  /** Does not equal this. A list must not contain it. */
  ne?: Comparable<Value> | undefined;
  lt?: Bound<Comparable<Value>> | undefined;
  lte?: Bound<Comparable<Value>> | undefined;
  gt?: Bound<Comparable<Value>> | undefined;
  gte?: Bound<Comparable<Value>> | undefined;
  /** Equals one of these. */
  in?: readonly Comparable<Value>[] | undefined;
  /** A text has this in it, in the same case. A list has it as an item. */
  contains?: (Value extends string ? string : NonNullable<Comparable<Value>>) | undefined;
  startsWith?: Extract<Bound<Comparable<Value>>, string> | undefined;
  /** Whether the field is there, and is not `null`. */
  exists?: boolean | undefined;
}

/** Each path into a value, to four levels, with the type that it leads to. A path goes through lists. */
type Paths<Value, Levels extends unknown[] = []> = Levels['length'] extends 4
  ? never
  : unknown extends Value
    ? { path: string; value: unknown }
    : Value extends Scalar | undefined | URL | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
      ? never
      : Value extends readonly (infer Item)[]
        ? Paths<Item, [...Levels, 0]>
        : {
            [Name in keyof Value & string]:
              | { path: Name; value: Value[Name] }
              | Under<Name, Paths<Value[Name], [...Levels, 0]>>;
          }[keyof Value & string];

type Under<Name extends string, Inner> = Inner extends { path: infer Path extends string; value: infer Value }
  ? { path: `${Name}.${Path}`; value: Value | undefined }
  : never;

type Field<EntryData> = Extract<Paths<EntryData>, { path: string; value: unknown }>;

/** An entry's id stands in for a field `id` that it lacks. */
type FieldOrId<EntryData> = Field<EntryData> | ('id' extends keyof EntryData ? never : { path: 'id'; value: string });

type Test<Value> = Comparable<Value> | Operators<Value> | undefined;

/** Paths of fields, each with the value that it must equal or with operators. `undefined` asks for nothing. */
export type Conditions<EntryData = Data> = string extends keyof EntryData
  ? { [path: string]: Test<unknown> | readonly Conditions[] }
  : { [One in FieldOrId<EntryData> as One['path']]?: Test<One['value']> } & {
      /** At least one of these must hold. */
      or?: readonly Conditions<EntryData>[] | undefined;
    };

type SortablePath<One> = One extends { path: infer Path extends string; value: infer Value }
  ? unknown extends Value
    ? Path
    : [Value] extends [Scalar | undefined]
      ? Path
      : never
  : never;

type SortField<EntryData> = 'id' | 'slug' | SortablePath<Field<EntryData>>;
type SortKey<EntryData> = SortField<EntryData> | `-${SortField<EntryData>}`;

/** What `listEntries`, `queryLive` and `getLiveCollection` take. */
export interface Query<EntryData = Data> {
  where?: Conditions<EntryData> | undefined;
  /** Words that an entry must have, in its title or its text. Without `sort`, the best match comes first. */
  search?: string | null | undefined;
  /** A field, `-field` for descending, or a list of them. Entries without the field come last. */
  sort?: SortKey<EntryData> | readonly SortKey<EntryData>[] | undefined;
  /** The most entries to give. */
  limit?: number | undefined;
  /** How many entries to pass over. */
  offset?: number | undefined;
}

/** One test of one field. A plain value in `where` has the operator `eq`. */
export type Condition =
  | { field: string; operator: 'eq' | 'ne' | 'lt' | 'lte' | 'gt' | 'gte' | 'contains' | 'startsWith'; value: Scalar }
  | { field: string; operator: 'in'; value: Scalar[] }
  | { field: string; operator: 'exists'; value: boolean };

/** A query that has been checked, in one form however it was written. */
export interface ParsedQuery {
  /** All must hold. */
  where: Condition[];
  /** Each is one `or`. */
  choices: Choice[];
  search: string | undefined;
  sort: string[];
  limit: number | undefined;
  offset: number;
}

export type Clause = Pick<ParsedQuery, 'where' | 'choices'>;
/** At least one must hold. */
export type Choice = Clause[];
