import { parsePath } from 'dot-prop';
import type { Data } from '../contract/entry.ts';
import { isRecord } from '../text/nesting.ts';
import { isPath, valueAt } from '../text/paths.ts';

/** What a query needs of an entry, built or live. */
export interface QueriedEntry {
  id: string;
  data: Data;
}

type ValueTest = (value: unknown) => boolean;

/** Returns a function that says whether an entry has a value at `path` that passes. A missing one is `undefined`. */
export function someValue(path: string, test: ValueTest): (entry: QueriedEntry) => boolean {
  if (path === 'id') return ({ id, data }) => test(ownField(data, 'id') ?? id);
  const keys = keysOf(path);
  if (keys[0] === path) return ({ data }) => test(ownField(data, path));
  // The name of a field may itself have a dot, as a column of a table does.
  return ({ data }) => (Object.hasOwn(data, path) ? test(data[path]) : someBelow(data, keys, 0, test));
}

/** What is no path, such as `Price [EUR]`, or leads through `constructor`, is the name of one field. */
export function keysOf(path: string): string[] {
  const keys = isPath(path) ? parsePath(path).map(String) : [];
  return keys.length > 0 ? keys : [path];
}

export function isPosition(key: string): boolean {
  return Number.isInteger(Number(key));
}

function someBelow(value: unknown, keys: string[], depth: number, test: ValueTest): boolean {
  const key = keys[depth];
  if (key === undefined) return test(value);
  if (isRecord(value)) return someBelow(ownField(value, key), keys, depth + 1, test);
  if (!Array.isArray(value) || value.length === 0) return test(undefined);
  if (isPosition(key)) return someBelow(value.at(Number(key)), keys, depth + 1, test);
  return value.some((item) => someBelow(item, keys, depth, test));
}

/** The value that `sort` goes by. The entry's id stands in for an `id` or a `slug` that it lacks. */
export function sortedField({ id, data }: QueriedEntry, path: string): unknown {
  const value = isPath(path) ? valueAt(data, path) : ownField(data, path);
  return value ?? (path === 'id' || path === 'slug' ? id : undefined);
}

export function ownField(data: Data, name: string): unknown {
  // Astro plants a hidden `slug` in the data, which logs an error when it is read.
  return Object.prototype.propertyIsEnumerable.call(data, name) ? data[name] : undefined;
}
