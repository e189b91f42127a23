import { isRecord, LoaderError, preview } from '@loadstar/core/live';
import type { AnyEntry } from './entries/entry.ts';

// By hand and not with Zod, because these run once for each page.

export function wrongArgument(helper: string, name: string, value: unknown, wanted: string): LoaderError {
  return new LoaderError('INVALID_OPTIONS', `${helper}: "${name}" is ${preview(value)}`, {
    hint: `It must be ${wanted}.`,
  });
}

const KINDS: Record<string, string> = { drafts: 'boolean', locale: 'string', filter: 'function' };

export function checkOptions(helper: string, options: unknown, known: readonly string[]): void {
  if (!isRecord(options)) throw wrongArgument(helper, 'options', options, `an object of ${known.join(', ')}`);
  for (const [name, value] of Object.entries(options)) {
    if (!known.includes(name)) {
      throw new LoaderError('INVALID_OPTIONS', `${helper}: unknown option "${name}"`, {
        hint: `Its options are ${known.join(', ')}.`,
      });
    }
    const kind = KINDS[name];
    if (kind && value !== undefined && typeof value !== kind) throw wrongArgument(helper, name, value, `a ${kind}`);
  }
}

export function checkEntry(helper: string, entry: unknown): AnyEntry {
  const { id, collection, data } = Object(entry);
  if (typeof id === 'string' && typeof collection === 'string' && Object(data) === data) return entry as AnyEntry;
  throw wrongArgument(helper, 'entry', entry, 'a whole entry, as getCollection and getEntry give it');
}

/** It may be `Infinity`. */
export function checkLimit(helper: string, limit: number): void {
  if (!(limit >= 0 && Math.floor(limit) === limit))
    throw wrongArgument(helper, 'limit', limit, 'a whole number, 0 or more');
}

export function fieldNames(helper: string, name: string, value: unknown): string[] {
  const names = Array.isArray(value) ? value : [value];
  if (names.length > 0 && names.every((field) => typeof field === 'string' && field !== '')) return names;
  throw wrongArgument(helper, name, value, 'the name of a field, or a list of them');
}

export function textOf(helper: string, name: string, value: unknown): string {
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  throw wrongArgument(helper, name, value, 'a string');
}
