import { readBoolean } from './boolean.ts';

/** The value of a `draft` field as a boolean, if it is one in any spelling. To YAML, `yes` is text and `1` a number. */
export function readDraft(value: unknown): boolean | undefined {
  if (typeof value === 'boolean') return value;
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;
  return readBoolean(String(value).trim());
}

/** Whether these are the fields of a draft. */
export function isDraft(data: unknown): boolean {
  return readDraft((data as { draft?: unknown } | null | undefined)?.draft) === true;
}
