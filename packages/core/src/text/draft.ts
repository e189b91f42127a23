import { readBoolean } from './boolean.ts';

/** The value of a `draft` field as a boolean, if it is one in any spelling. To YAML, `yes` is text and `1` a number. */
export function readDraft(value: unknown): boolean | undefined {
  if (typeof value === 'boolean') return value;
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;
  return readBoolean(String(value).trim());
}

/** Whether these are the fields of a draft. */
export function isDraft(data: unknown): boolean {
  const fields: Record<string, unknown> = Object(data);
  // Hugo ignores the case of a field's name, and so do our tables, AsciiDoc and Org.
  return readDraft(fields.draft ?? fields.Draft ?? fields.DRAFT) === true;
}
