import { hash } from 'node:crypto';

/** A quick hash, to tell whether something has changed. The keys of stored replies use `hash`, which needs no Node. */
export function digest(content: string | Uint8Array): string {
  return hash('sha1', content, 'hex');
}

/** The name under which something is stored. It must stay the same in every release. */
export function storageKey(name: string | [string, string][]): string {
  return digest(JSON.stringify([name])).slice(0, 24);
}

/** A hash of storable values. Unlike plain JSON, it tells a date from its string and `undefined` from nothing. */
export function digestOf(...values: unknown[]): string {
  const text = spell(values);
  // UTF-8 has one spelling for all halves of a surrogate pair.
  const whole = text.isWellFormed() ? text : JSON.stringify(text);
  // Astro reads and writes one of these for each entry, in every sync. 96 bits are plenty to notice a change.
  return digest(whole).slice(0, 24);
}

// A text is given with its length, so it needs no escapes. Those are most of what `JSON.stringify` would cost.
function spell(value: unknown): string {
  if (typeof value === 'string') return `${value.length}"${value}`;
  if (typeof value !== 'object' || value === null) return `${typeof value} ${String(value)},`;
  if (Array.isArray(value)) {
    let text = '[';
    for (const item of value) text += spell(item);
    return `${text}]`;
  }
  if (value instanceof Date) return `Date ${value.getTime()},`;
  if (value instanceof Map || value instanceof Set)
    return `${value instanceof Map ? 'Map' : 'Set'}${spell([...value])}`;
  if (value instanceof URL || value instanceof RegExp) return `${value.constructor.name}${spell(String(value))}`;
  let text = '{';
  for (const key in value) text += spell(key) + spell(Reflect.get(value, key));
  return `${text}}`;
}
