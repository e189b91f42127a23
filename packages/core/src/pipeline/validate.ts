import { readBoolean } from '../content/boolean.ts';
import { readDate } from '../content/dates.ts';
import { splitList } from '../content/list.ts';
import { isRecord, mapLeaves } from '../content/nesting.ts';
import type { Data } from '../contract/entry.ts';
import type { EntrySchema } from '../contract/options.ts';
import type { Problem } from '../contract/problem.ts';
import type { SourceEntry } from '../contract/source-entry.ts';
import { fieldName, preview } from '../errors/wording.ts';
import { keepingDraft, retypeDraft } from './drafts.ts';
import { blame, type PendingEntry } from './pending-entry.ts';
import { eachValid, isValid, type Run } from './run.ts';

interface Issue {
  code: string;
  path: PropertyKey[];
  message: string;
  expected?: unknown;
}

/** `date()` takes any value, so only its message tells what it wants. */
export const DATE_COMPLAINT = / is (not a date|ambiguous)/;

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
      const { issues } = result.error;
      data = pending.origin.readAs ? reread(data, issues, pending.origin.readAs) : retyped(data, issues);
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
  const isOwnWording = code === 'custom' || !/^(Invalid|Required|Expected|Too )/.test(message);
  if (value === undefined && !isOwnWording) return { ...place, message: 'is required' };
  const reason = message.replace(/^Invalid (input|option): /, '');
  const isShown = value === undefined || !place.field || reason.includes(preview(value, 60));
  return { ...place, message: isShown ? reason : `is ${preview(value, 60)}: ${reason}` };
}

// Led by the schema's complaints and not by its shape, which Zod 3 and 4 lay out differently.
function retyped(data: Data, issues: readonly Issue[]): Data {
  const copy = mapLeaves(data, (leaf) => leaf);
  for (const { code, path, expected } of issues) {
    const value = code === 'invalid_type' && path.length > 0 ? readAs(expected, valueAt(copy, path)) : undefined;
    if (value !== undefined) Object(valueAt(copy, path.slice(0, -1)))[path.at(-1) as PropertyKey] = value;
  }
  return copy;
}

function reread(data: Data, issues: readonly Issue[], read: NonNullable<SourceEntry['readAs']>): Data {
  const copy = { ...data };
  for (const { code, path, expected, message } of issues) {
    const [field] = path;
    const type = code === 'invalid_type' ? expected : DATE_COMPLAINT.test(message) ? 'date' : undefined;
    if (typeof field === 'string' && path.length === 1 && typeof type === 'string')
      copy[field] = read(field, type) ?? copy[field];
  }
  return copy;
}

function readAs(type: unknown, value: unknown): unknown {
  // A name with no value has been read as `true`.
  if (value === true) return type === 'array' ? [] : type === 'string' ? '' : undefined;
  if (type === 'string')
    return value instanceof Date
      ? value.toISOString().replace('T00:00:00.000Z', '')
      : Array.isArray(value)
        ? value.join(', ')
        : undefined;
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
