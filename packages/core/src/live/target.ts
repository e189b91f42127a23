import type { Data } from '../contract/entry.ts';
import type { SourceQuery } from '../contract/source-query.ts';

/** The entries that pass the source's own filters, and the parts of a query that it has taken, if any. */
export interface ListTarget {
  filter: Data;
  query?: SourceQuery;
}

/** What one load is for: an entry by its id or by the source's own keys, or a list. */
export type Target = { id: string } | { lookup: Data } | ListTarget;

export function queryOf(target: Target): SourceQuery | undefined {
  return 'filter' in target ? target.query : undefined;
}

export function listTarget(filter: Data, query: SourceQuery): ListTarget {
  return isInRequests(query) || query.enough !== undefined ? { filter, query } : { filter };
}

/** Whether a query changes what the source asks for. Visitors can make up any number of those. */
export function isInRequests(query: SourceQuery | undefined): boolean {
  return query !== undefined && (isSelective(query) || query.sort.length > 0 || query.limit !== undefined);
}

export function isSelective({ where, search }: SourceQuery): boolean {
  return where.length > 0 || search !== undefined;
}

/** Whether the source's own filters leave its list as it is. */
export function isUnfiltered(target: Target): target is ListTarget {
  return 'filter' in target && Object.keys(target.filter).length === 0;
}

export function isWholeList(target: Target): boolean {
  return isUnfiltered(target) && !target.query;
}

/** The same list, read to its end. */
export function withoutStop({ filter, query }: ListTarget): ListTarget {
  return query ? listTarget(filter, { ...query, enough: undefined }) : { filter };
}

/** JSON that names a target in the caches. Loads that differ only in where they stop share a name. */
export function nameOf(target: Target): unknown {
  const query = queryOf(target);
  if (!query) return target;
  // JSON has no bigint and no infinity, and would write a date as it writes a text.
  const typed = (value: unknown): string => `${typeof value} ${value instanceof Date ? value.getTime() : value}`;
  const where = query.where.map(({ field, operator, value }) => [field, operator, [value].flat().map(typed)]);
  return { ...target, query: { ...query, where, enough: query.enough !== undefined } };
}
