import { mapLeaves } from '@loadstar/core/internal';
import { type Condition, isRecord } from '@loadstar/core/live';
import { isInBody, type PageRequest, type Parameter, readParameter, withParameter } from '../request.ts';
import type { JsonParams, ParamValues } from './options.ts';

/** The parameters for all of these conditions, if the API can do them together. */
export function valuesOfConditions(where: JsonParams['where'], conditions: Condition[]): ParamValues {
  if (typeof where === 'function') return where([...conditions]);
  const values = new Map<string, unknown>();
  for (const { field, operator, value } of conditions) {
    const names = where && Object.hasOwn(where, field) ? where[field] : undefined;
    const name = typeof names === 'string' ? operator === 'eq' && names : names?.[operator];
    // Each API has its own way to write nothing, and most take an empty parameter for no condition.
    const items = [value].flat();
    if (!name || values.has(name) || items.length === 0 || items.includes(null) || items.includes('')) return undefined;
    values.set(name, value);
  }
  return Object.fromEntries(values);
}

/** Whether the request has a value for one of these parameters already. */
export function setsAny(request: PageRequest, values: Record<string, unknown>, place: Parameter['in']): boolean {
  return Object.keys(values).some((param) => {
    const value = readParameter(request, { param, in: place }) ?? '';
    return isRecord(value) ? Object.keys(value).length > 0 : value !== '';
  });
}

/** It gives `undefined` if a request cannot carry one of the values. */
export function withValues(request: PageRequest, values: ParamValues, place: Parameter['in']): PageRequest | undefined {
  if (!values || !canSend(values)) return undefined;
  let next = request;
  for (const [param, value] of Object.entries(values)) {
    if (value !== undefined) next = withValue(next, { param, in: place }, mapLeaves(value, toJson));
  }
  return next;
}

function withValue(request: PageRequest, parameter: Parameter, value: unknown): PageRequest {
  const isInQuery = !isInBody(request, parameter);
  if (!Array.isArray(value) || !(isInQuery || request.body instanceof URLSearchParams))
    return withParameter(request, parameter, value);
  const [first = '', ...others] = value;
  const next = withParameter(request, parameter, first);
  for (const item of others) {
    if (isInQuery) next.url.search += `&${encodeURIComponent(parameter.param)}=${encodeURIComponent(item)}`;
    else (next.body as URLSearchParams).append(parameter.param, item);
  }
  return next;
}

// JSON has no infinity, and half of a surrogate pair has no encoding in a URL.
function canSend(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  if (typeof value === 'string') return !/\p{Cs}/u.test(value);
  return Array.isArray(value) || isRecord(value) ? Object.entries(value).flat().every(canSend) : true;
}

function toJson(value: unknown): unknown {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  return value instanceof Date ? value.toISOString() : value;
}
