import { checkOptions } from '../arguments.ts';
import { type AnyEntry, isDraft, localeOf } from './entry.ts';
import { type Entries, grouped, indexed } from './indexes.ts';

/** Keeps the entries for which it returns a truthy value. */
export type Filter<Entry> = (entry: Entry) => unknown;

export interface Scope {
  /**
   * Keeps drafts: entries whose `draft` is true, in any spelling.
   * @default false
   */
  drafts?: boolean | undefined;
  /**
   * Keeps only the entries with this `data.locale`.
   * @default all locales
   */
  locale?: string | undefined;
}

/** A filter, or options that may hold one. */
export type Selection<Entry> = Filter<Entry> | (Scope & { filter?: Filter<Entry> | undefined });

export function readSelection(helper: string, given: unknown = {}): Scope & { filter?: Filter<AnyEntry> } {
  if (typeof given === 'function') return { filter: given as Filter<AnyEntry> };
  checkOptions(helper, given, ['drafts', 'filter', 'locale']);
  return given as Scope;
}

/** The same list for the same scope, so that its indexes are found again. */
export function inScope(entries: Entries, { drafts, locale }: Scope): Entries {
  const visible = drafts ? entries : indexed(entries, 'published', () => entries.filter((entry) => !isDraft(entry)));
  return locale === undefined ? visible : inLocale(visible, locale);
}

/** The entries that a page of `entry` may link to. Entries without a locale are one locale. */
export function peersOf(entry: AnyEntry, entries: Entries, drafts: boolean | undefined): Entries {
  return inLocale(inScope(entries, { drafts }), localeOf(entry));
}

function inLocale(entries: Entries, locale: string | undefined): Entries {
  return grouped(entries, 'locale', (entry) => [localeOf(entry)]).get(locale) ?? [];
}

/** Always a new list, which the caller may sort. */
export function filtered(entries: Entries, filter: Filter<AnyEntry> | undefined): AnyEntry[] {
  return filter ? entries.filter((entry) => filter(entry)) : [...entries];
}
