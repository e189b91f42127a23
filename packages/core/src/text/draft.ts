import { readBoolean } from './boolean.ts';

/** The value of a `draft` field as a boolean, if it is one in any spelling. To YAML, `yes` is text and `1` a number. */
export function readDraft(value: unknown): boolean | undefined {
  if (typeof value === 'boolean') return value;
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;
  return readBoolean(String(value).trim());
}

/** What these fields say of being a draft, if anything. */
export function draftFieldOf(data: unknown): boolean | undefined {
  const fields: Record<string, unknown> = Object(data);
  // Hugo ignores the case of a field's name, and so do our tables, AsciiDoc and Org.
  return readDraft(fields.draft ?? fields.Draft ?? fields.DRAFT);
}

/** Whether these are the fields of a draft. */
export function isDraft(data: unknown): boolean {
  return draftFieldOf(data) === true;
}
