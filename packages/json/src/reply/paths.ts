import { isRecord } from '@loadstar/core/live';
import { parsePath } from 'dot-prop';

/** A path in a pattern: `{id}` in `/posts/{id}`. The braces of JSON in a query are none. */
export const PLACEHOLDER = /\{([\w$@.[\]-]+)\}/g;

/** The path that `valueAt` follows along these keys. */
export function toPath(keys: string[]): string {
  return keys.length === 1 ? (keys[0] as string) : keys.map((key) => key.replace(/[.[\\]/g, '\\$&')).join('.');
}

/** The keys that `valueAt` follows for a path. */
export function keysOf(path: string, root: unknown): string[] {
  return isRecord(root) && Object.hasOwn(root, path) ? [path] : parsePath(path).map(String);
}

/** The keys under which `getter` has found an item. There are none if the reply is the item, or a function has made it. */
export function keysTo(item: unknown, reply: unknown, getter: unknown): string[] {
  if (typeof getter === 'string') return keysOf(getter, reply);
  const key = isRecord(reply) ? Object.keys(reply).find((one) => reply[one] === item) : undefined;
  return key === undefined ? [] : [key];
}

/** A string as it is written in code, for advice that can be pasted. A server's key stays text in it. */
export function quote(text: string): string {
  const escaped = text.replace(/['\\]/g, '\\$&');
  return `'${escaped.replace(/[\p{C}\u2028\u2029]/gu, (one) => `\\u{${one.codePointAt(0)?.toString(16)}}`)}'`;
}

/** An object of texts and numbers, as it is written in code. */
export function asCode(options: object): string {
  const written = Object.entries(options).map(
    ([name, value]) => `${name}: ${typeof value === 'string' ? quote(value) : value}`,
  );
  return `{ ${written.join(', ')} }`;
}
