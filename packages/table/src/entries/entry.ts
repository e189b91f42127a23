import { mapLeaves, messageOf, type Sanitizing, sanitizeWith } from '@loadstar/core/internal';
import { type Content, type Data, preview, type SourceContext, type SourceEntry } from '@loadstar/core/live';
import type { Input } from '../input/input.ts';
import type { AnyTableOptions, TableFields } from '../options.ts';

export interface TableEntry extends SourceEntry<TableFields> {
  /** Its content as it was written, if that is HTML. */
  html?: string;
}

/** One record, as the options `id` and `content` see it. */
interface RecordView {
  index: number;
  /** The value of a column or at a path. */
  at(name: string): unknown;
  /** For the user's functions. */
  record(): Data;
  defaultId(): string | undefined;
}

/** Gives an entry its id. What goes wrong becomes a problem of this entry alone. */
export function identify(entry: TableEntry, view: RecordView, { id }: AnyTableOptions): void {
  try {
    if (typeof id === 'function') entry.id = id(view.record(), view.index) as TableEntry['id'];
    else if (id === undefined) entry.id = view.defaultId();
    else {
      const names = typeof id === 'string' ? [id] : id;
      const parts = names.map((name) => idPart(view.at(name)));
      const missing = parts.indexOf('');
      if (missing === -1) entry.id = parts.join('/');
      else fail(entry, 'id', `is missing at "${names[missing]}" in ${preview(entry.data)}`);
    }
  } catch (error) {
    fail(entry, 'id', `failed: ${messageOf(error)}`);
  }
}

/** The same for its content. */
export async function addContent(
  entry: TableEntry,
  view: RecordView,
  options: AnyTableOptions,
  input: Input,
): Promise<void> {
  try {
    for (const [kind, getter] of Object.entries(options.content ?? {})) {
      const isPath = typeof getter === 'string';
      const text = (isPath ? view.at(getter) : await getter(view.record(), view.index)) ?? '';
      if (typeof text !== 'string') fail(entry, isPath ? getter : 'content', `is ${preview(text)}, not text`);
      else if (text !== '') entry.content = input.withImages({ [kind]: text } as unknown as Content);
      if (kind === 'html' && typeof text === 'string') entry.html = text;
    }
  } catch (error) {
    fail(entry, 'content', `failed: ${messageOf(error)}`);
  }
}

/** A page may show the field that holds an outsider's HTML in place of the render, so that loses its scripts too. */
export function sanitizeContentField(
  entry: TableEntry,
  sanitize: Sanitizing['sanitize'],
  { scrub }: SourceContext,
): void {
  const { html } = entry;
  if (!html?.includes('<')) return;
  try {
    // The render of the same text gives the warnings.
    const clean = sanitizeWith(scrub(html), { sanitize, warn() {} });
    entry.data = mapLeaves(entry.data, (leaf) => (leaf === html ? clean : leaf));
  } catch (error) {
    fail(entry, 'content', `failed: ${messageOf(error)}`);
  }
}

function fail(entry: TableEntry, field: string, message: string): void {
  entry.problems = [...(entry.problems ?? []), { field, message }];
}

function idPart(value: unknown): string {
  if (value instanceof Date) return value.toISOString().replace('T00:00:00.000Z', '');
  if (typeof value === 'object' && value !== null) throw new TypeError(`${preview(value)} is not text or a number`);
  return String(value ?? '');
}
