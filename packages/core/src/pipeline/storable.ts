import type { Problem } from '../contract/problem.ts';
import { fieldName } from '../errors/wording.ts';
import { markedSource } from '../images/markers.ts';
import { isRecord, MAX_DEPTH } from '../text/nesting.ts';
import type { PendingEntry } from './pending-entry.ts';

/** The image markers that may stand in the data. */
type Images = ReadonlySet<string> | 'any' | undefined;

export function checkStorable(entry: PendingEntry): void {
  const problem = findUnstorable(entry.data, entry.images);
  if (problem) entry.problems = [problem];
}

/** The first value in `data` that Astro's store would fail on, with an empty message, or would act on. */
export function findUnstorable(data: unknown, images?: Images): Problem | undefined {
  const path: PropertyKey[] = [];
  const message = inspect(data, 0, path, images);
  if (message === undefined) return undefined;
  if (path.length >= MAX_DEPTH) return { field: fieldName(path.slice(0, 1)), message, code: 'LIMIT_EXCEEDED' };
  return { field: fieldName(path), message };
}

// On a problem, `path` is filled with the way to it.
function inspect(value: unknown, depth: number, path: PropertyKey[], images: Images): string | undefined {
  if (typeof value === 'string') {
    const isAllowed = markedSource(value) === undefined || images === 'any' || images?.has(value);
    return isAllowed
      ? undefined
      : 'is an image(), or a marker that makes Astro read a local image, and this loader has no files';
  }
  if (typeof value === 'function' || typeof value === 'symbol') return `is a ${typeof value}, which cannot be stored`;
  if (typeof value !== 'object' || value === null) return undefined;
  const isPlain = Array.isArray(value) || isRecord(value);
  if (!isPlain && (value instanceof Date || value instanceof URL || value instanceof RegExp)) return undefined;
  if (depth >= MAX_DEPTH) return `is nested more than ${MAX_DEPTH} deep, or contains itself`;
  if (!isPlain && !(value instanceof Map || value instanceof Set))
    return `is an instance of ${value.constructor?.name ?? 'a class'}, which cannot be stored`;

  const parent = (isPlain ? value : [...value]) as Record<PropertyKey, unknown>;
  for (const key of Array.isArray(parent) ? parent.keys() : Object.keys(parent)) {
    const problem =
      key === '__proto__' ? 'is a name that cannot be stored' : inspect(parent[key], depth + 1, path, images);
    if (!problem) continue;
    path.unshift(key);
    return problem;
  }
  return undefined;
}
