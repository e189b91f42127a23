import { type SourceQuery, wholeQuery } from '../contract/source-query.ts';
import type { AnySource } from '../pipeline/find.ts';
import type { ParsedQuery } from '../query/language.ts';
import { sortFieldOf } from '../query/parse.ts';
import type { KnownFields } from './known-fields.ts';

/** A query, divided between a source and the loader. */
export interface Division {
  /** What the source gets, beside a limit and an offset. */
  sent: SourceQuery;
  /** What runs here. Every condition does, since an API may take one more loosely than it was meant, or ignore it. */
  rest: ParsedQuery;
  /** Whether the source's list is the answer, so that a part of it can be asked for. */
  isAllSent: boolean;
}

export function divide({ takes }: AnySource, query: ParsedQuery, fields: KnownFields): Division {
  if (!takes) return { sent: wholeQuery(), rest: query, isAllSent: false };
  const { where, search, limit, offset } = query;
  const sort = query.sort.some((key) => fields.isComputed(sortFieldOf(key))) ? [] : query.sort;
  const offered = where.filter((condition) => !fields.isMetOnlyHere(condition));
  const taken = takes({ where: offered, search, sort: [...sort], limit, offset, enough: undefined });

  const isSearchSent = search === undefined || taken.search !== undefined;
  // A search that runs here gives its entries in an order of its own.
  const isSortSent = query.sort.length === 0 || (isSearchSent && taken.sort?.length === query.sort.length);
  const sent = {
    ...wholeQuery(),
    where: where.filter((condition) => taken.where?.includes(condition)),
    search: isSearchSent ? search : undefined,
    sort: isSortSent ? sort : [],
  };
  return {
    sent,
    rest: { ...query, search: isSearchSent ? undefined : search, sort: isSortSent ? [] : query.sort },
    isAllSent: isSearchSent && isSortSent && sent.where.length === where.length && query.choices.length === 0,
  };
}

/** `sent`, narrowed to the fewest entries that the source can give and that have these among them. */
export function withRange(
  source: AnySource,
  sent: SourceQuery,
  offset: number,
  limit: number,
): SourceQuery | undefined {
  const end = offset + limit;
  const taken = source.takes?.({ ...sent, offset, limit, enough: end }) ?? {};
  if (taken.limit !== undefined && (offset === 0 || taken.offset !== undefined)) return { ...sent, offset, limit };
  if (offset > 0) return withRange(source, sent, 0, end);
  return taken.enough === undefined ? undefined : { ...sent, enough: end };
}
