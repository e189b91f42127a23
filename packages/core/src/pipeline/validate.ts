import type { Data } from '../contract/entry.ts';
import type { EntrySchema } from '../contract/options.ts';
import type { Problem } from '../contract/problem.ts';
import type { SourceEntry } from '../contract/source-entry.ts';
import { fieldName, preview } from '../errors/wording.ts';
import { readBoolean } from '../text/boolean.ts';
import { readDate } from '../text/dates.ts';
import { splitList } from '../text/list.ts';
import { isRecord, mapLeaves } from '../text/nesting.ts';
import { keepingDraft, retypeDraft } from './drafts.ts';
import { blame, type PendingEntry } from './pending-entry.ts';
import { eachValid, isValid, type Run } from './run.ts';

interface Issue {
  code: string;
  path: PropertyKey[];
  message: string;
  expected?: unknown;
  /** Of a custom issue, such as that of `date()`. */
  params?: { expected?: unknown } | undefined;
}

/** Runs the loader's `schema` on each entry, and then adds the source's own fields. */
export function validate({ batch, schema, ownFields }: Run): Promise<void> {
  return eachValid(batch.entries, async (entry) => {
    retypeDraft(entry);
    const written = entry.data;
    if (schema) await keepingDraft(entry, () => parse(entry, schema));
    if (entry.fields && isValid(entry)) ownFields.add(entry, entry.fields, written);
  });
}

async function parse(pending: PendingEntry, schema: EntrySchema): Promise<void> {
  try {
    let { data } = pending;
    let result = await schema.safeParseAsync(data);
    // Twice, for a list whose items are numbers in their turn.
    for (let round = 0; round < 2 && pending.origin?.untyped && !result.success; round++) {
      data = withExpectedTypes(data, result.error.issues, pending.origin);
      result = await schema.safeParseAsync(data);
    }
    if (!result.success) pending.problems = result.error.issues.map((issue) => toProblem(issue, data, pending));
    else if (isRecord(result.data)) pending.data = result.data;
    else pending.problems = [{ field: 'schema', message: `gave ${preview(result.data)}, not an object of fields` }];
  } catch (error) {
    blame(pending, 'schema', error);
  }
}

function valueAt(data: unknown, path: PropertyKey[]): unknown {
  return path.reduce<unknown>((parent, key) => Object(parent)[key], data);
}

function toProblem({ code, path, message }: Issue, data: Data, { location }: PendingEntry): Problem {
  const value = valueAt(data, path);
  const place = { field: fieldName(path) || undefined, line: location.lineOf?.(path) };
  // An issue does not say whether its message is Zod's or one that the schema's author wrote.
  const isZodsMessage = code !== 'custom' && /^(Invalid|Required|Expected|Too )/.test(message);
  if (value === undefined && isZodsMessage) return { ...place, message: 'is required' };
  const reason = message.replace(/^Invalid (input|option): /, '');
  const isShown = value === undefined || !place.field || reason.includes(preview(value, 60));
  return { ...place, message: isShown ? reason : `is ${preview(value, 60)}: ${reason}` };
}

/**
 * A copy of `data` in which each value that the schema has refused is read as the type that it expected. This is the
 * one way that also sees into a `z.preprocess`, and it is the same for Zod 3 and 4.
 */
function withExpectedTypes(data: Data, issues: readonly Issue[], { readAs }: SourceEntry): Data {
  const copy = mapLeaves(data, (leaf) => leaf);
  for (const issue of issues) {
    const { code, path } = issue;
    const [field] = path;
    const type = code === 'invalid_type' ? issue.expected : issue.params?.expected;
    if (typeof field !== 'string' || typeof type !== 'string') continue;

    let value: unknown;
    if (readAs) value = path.length === 1 ? readAs(field, type) : undefined;
    // `date()` has read the text by these same rules, and with its own locale.
    else if (code === 'invalid_type') value = convert(valueAt(copy, path), type);
    if (value !== undefined && value !== null)
      Object(valueAt(copy, path.slice(0, -1)))[path.at(-1) as PropertyKey] = value;
  }
  return copy;
}

/** The rules for a source that has no `readAs`. `undefined` leaves the value as it is. */
function convert(value: unknown, type: string): unknown {
  if (type === 'string') return asText(value);
  // A name with no value has been read as `true`.
  if (value === true && type === 'array') return [];
  if (typeof value !== 'string') return undefined;
  if (type === 'array') return splitList(value);
  if (type === 'number') return /^[+-]?\d+(\.\d+)?$/.test(value) ? Number(value) : undefined;
  if (type === 'boolean') return readBoolean(value);
  try {
    return type === 'date' ? readDate(value) : undefined;
  } catch {
    return undefined;
  }
}

/** What a format has read as something else, as the text that it was. */
function asText(value: unknown): string | undefined {
  if (value === true) return '';
  if (value instanceof Date) return value.toISOString().replace('T00:00:00.000Z', '');
  return Array.isArray(value) ? value.join(', ') : undefined;
}
