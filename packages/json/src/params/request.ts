import { resolveSchema, shapeAt } from '@loadstar/core/internal';
import type { Condition, LoaderOptions, SourceQuery } from '@loadstar/core/live';
import type { AnyJsonOptions } from '../options.ts';
import { toField } from '../reply/envelope.ts';
import { isAskedSize, toCount } from '../reply/field-roles.ts';
import { type PageRequest, readParameter } from '../request.ts';
import type { JsonParams, ParamValues } from './options.ts';
import { setsAny, valuesOfConditions, withValues } from './values.ts';

interface QueryRequest {
  request: PageRequest;
  /** The parts of the query that it has. */
  taken: Partial<SourceQuery>;
}

/** The list's first request, with as much of a query in it as `params` allows. */
export function requestFor(address: string | URL, options: AnyJsonOptions, query: SourceQuery): QueryRequest {
  const { params = {}, body } = options;
  const { search, sort, limit, offset } = query;
  let request: PageRequest = { url: new URL(address), body };
  if (isWindow(request, options)) return { request, taken: {} };

  function add(values: ParamValues): boolean {
    const next = withValues(request, values, params.in);
    if (next) request = next;
    return next !== undefined;
  }

  // With `?status=published` in `url`, a visitor's condition must not take the place of that.
  const canNarrowBy = (values: ParamValues): boolean =>
    values !== undefined &&
    !setsAny(request, values, params.in) &&
    withValues(request, values, params.in) !== undefined;

  const where: Condition[] = [];
  for (const condition of params.where ? query.where : []) {
    if (!isFieldOfItems(condition.field, options)) continue;
    if (canNarrowBy(valuesOfConditions(params.where, [...where, condition]))) where.push(condition);
  }
  if (where.length > 0) add(valuesOfConditions(params.where, where));

  const taken: Partial<SourceQuery> = { where };
  const searchValues = search === undefined ? undefined : valuesOf(params.search, search);
  if (canNarrowBy(searchValues) && add(searchValues)) taken.search = search;
  const canSort = sort.length > 0 && sort.every((key) => isFieldOfItems(key.replace(/^-/, ''), options));
  if (canSort && add(sortValues(params.sort, sort))) taken.sort = sort;
  if (limit !== undefined && add(valuesOf(params.limit, limit))) {
    taken.limit = limit;
    if (add(offsetValues(request, options, offset, limit))) taken.offset = offset;
  }
  return { request, taken };
}

/** Whether the collection is only the first few items of the API's list. Any parameter would bring in others. */
function isWindow(request: PageRequest, { paginate, params }: AnyJsonOptions): boolean {
  if (paginate !== false) return false;
  const isSize = ([name, value]: [string, string]): boolean => isAskedSize(toField([name], value, 'query'));
  const hasSize = [...new URL(request.url).searchParams].some(isSize);
  return hasSize || setsAny(request, valuesOf(params?.limit, 1) ?? {}, params?.in);
}

/** A field may be a visitor's choice. The API must not be asked about one that the schema strips, or that the loader adds. */
function isFieldOfItems(field: string, options: AnyJsonOptions): boolean {
  if (field === 'sourceIndex') return false;
  const { schema } = options as Pick<LoaderOptions, 'schema'>;
  return field === 'id' || shapeAt(resolveSchema(schema, false), field).kinds?.size !== 0;
}

function valuesOf<Value>(param: string | ((value: Value) => ParamValues) | undefined, value: Value): ParamValues {
  if (typeof param === 'string') return { [param]: value };
  return param?.(value);
}

function sortValues(param: JsonParams['sort'], sort: string[]): ParamValues {
  // A field may be a visitor's choice, and in most syntaxes other characters have a meaning.
  if (!sort.every((key) => /^[\p{L}\p{N}_.-]+$/u.test(key))) return undefined;
  return typeof param === 'string' ? { [param]: sort.join(',') } : param?.([...sort]);
}

function offsetValues(request: PageRequest, options: AnyJsonOptions, offset: number, limit: number): ParamValues {
  const { params: { offset: param, in: place } = {}, paginate } = options;
  if (typeof param !== 'string') return param?.(offset, limit);
  // Some APIs count from 1.
  const pinned = typeof paginate === 'object' && paginate.type === 'offset' && paginate.param === param;
  const start = (pinned ? paginate.start : undefined) ?? toCount(readParameter(request, { param, in: place })) ?? 0;
  return { [param]: start + offset };
}
