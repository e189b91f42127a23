import { parsePath } from 'dot-prop';
import { isRecord } from './nesting.ts';

/** The value at `data.posts`, `links[0].href` or `data.-1.id`. A key that itself has dots, as OData's do, works too. */
export function valueAt(root: unknown, path: string): unknown {
  if (isRecord(root) && Object.hasOwn(root, path)) return root[path];
  if (!/[.[\\]/.test(path)) return step(root, path);
  const keys = parsePath(path);
  return keys.length === 0 ? undefined : keys.reduce(step, root);
}

function step(parent: unknown, key: string | number): unknown {
  if (Array.isArray(parent)) return /^-?\d+$/.test(String(key)) ? parent.at(Number(key)) : undefined;
  return isRecord(parent) && Object.hasOwn(parent, key) ? parent[key] : undefined;
}

export function isPath(path: string): boolean {
  try {
    return path !== '' && Array.isArray(parsePath(path));
  } catch {
    return false;
  }
}

/** Applies an option that is a path or a function. */
export function pick(root: unknown, getter: string | ((input: never) => unknown)): unknown {
  return typeof getter === 'string' ? valueAt(root, getter) : getter(root as never);
}
