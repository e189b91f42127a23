import { LoaderError } from '../errors/loader-error.ts';

/** The deepest nesting of lists and objects. */
export const MAX_DEPTH = 256;
/** The deepest nesting of markup. Real pages go deeper than data does, since each tag left open adds a level. */
export const MAX_MARKUP_DEPTH = 1024;

/** A file needs no `place`, since the report of invalid entries names it. */
export function nestedTooDeep(what: 'data' | 'markup', place?: string): LoaderError {
  const message = `has ${what} nested more than ${what === 'data' ? MAX_DEPTH : MAX_MARKUP_DEPTH} deep`;
  return new LoaderError('LIMIT_EXCEEDED', place ? `${place} ${message}` : message, {
    hint: what === 'data' ? 'Flatten it.' : 'Flatten it, and look for tags that are never closed.',
  });
}

export function isTooDeep(value: unknown, depth = 1): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if (depth > MAX_DEPTH) return true;
  for (const child of Array.isArray(value) ? value : Object.values(value)) {
    if (isTooDeep(child, depth + 1)) return true;
  }
  return false;
}

/** Whether `value` is a plain object, as opposed to a list, a date or an instance of a class. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** A deep copy of lists and plain objects, with `change` applied to every other value in them. */
export function mapLeaves<Value>(value: Value, change: (leaf: unknown) => unknown, depth = 1): Value {
  // What lies deeper is refused later, by name.
  if (depth > MAX_DEPTH) return value;
  if (Array.isArray(value)) return value.map((child) => mapLeaves(child, change, depth + 1)) as Value;
  if (!isRecord(value)) return change(value) as Value;
  // Spreading keeps an own `__proto__` key as data, which assigning it to a new object would not.
  const copy: Record<string, unknown> = { ...value };
  for (const key of Object.keys(copy)) copy[key] = mapLeaves(copy[key], change, depth + 1);
  return copy as Value;
}

const TOO_DEEP = Symbol('too deep');

/** A deep copy of lists, plain objects, dates, maps and sets. What is nested too deep, or contains itself, is not copied. */
export function copyOf<Value>(value: Value): Value {
  const copy = copyAt(value, 1);
  return copy === TOO_DEEP ? value : (copy as Value);
}

function copyAt(value: unknown, depth: number): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (depth > MAX_DEPTH) return TOO_DEEP;
  if (Array.isArray(value)) {
    const copy = value.slice();
    for (let index = 0; index < copy.length; index++) {
      if (typeof copy[index] !== 'object') continue;
      copy[index] = copyAt(copy[index], depth + 1);
      if (copy[index] === TOO_DEEP) return TOO_DEEP;
    }
    return copy;
  }
  if (isRecord(value)) {
    const copy = { ...value };
    for (const key in copy) {
      if (typeof copy[key] !== 'object') continue;
      copy[key] = copyAt(copy[key], depth + 1);
      if (copy[key] === TOO_DEEP) return TOO_DEEP;
    }
    return copy;
  }
  if (value instanceof Date) return new Date(value);
  if (!(value instanceof Set || value instanceof Map)) return value;
  const items = copyAt([...value], depth);
  if (items === TOO_DEEP) return TOO_DEEP;
  return value instanceof Set ? new Set(items as unknown[]) : new Map(items as [unknown, unknown][]);
}
