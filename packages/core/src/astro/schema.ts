import { z } from 'astro/zod';
import type { EntrySchema } from '../contract/options.ts';
import type { Problem } from '../contract/problem.ts';
import { messageOf } from '../errors/loader-error.ts';

/**
 * The `schema` of a loader, from which Astro takes the type of `entry.data`, and the JSON schema for editors: that of
 * `fields`. The pipeline has validated already, and transforms must not run twice, so it lets data through untouched.
 * See https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/content/types-generator.ts
 */
export function typeCarrier<Output>(fields: EntrySchema | undefined): EntrySchema<Output> {
  // Astro 5, which has Zod 3, would write its types from these fields, and leave the loader's own out.
  const schema =
    fields && '_zod' in fields && '_zod' in z.string() ? fields.clone() : z.record(z.string(), z.unknown());
  Object.defineProperty(schema, 'safeParseAsync', { value: async (data: unknown) => ({ success: true, data }) });
  return schema as unknown as EntrySchema<Output>;
}

/** What a loader that wraps `parseData` throws for the problems that it has found itself. */
export class InvalidFields extends Error {
  readonly problems: Problem[];

  constructor(problems: Problem[]) {
    super(problems.map(({ field, message }) => `${field}: ${message}`).join('\n'));
    this.problems = problems;
  }
}

/**
 * The problems in what `parseData` has thrown. Astro gives them only as text, a line such as `  **title**: Required` for
 * each. One about the whole entry has no name.
 * See `getEntryData` in https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/content/utils.ts
 */
export function problemsOf(error: unknown): Problem[] {
  if (error instanceof InvalidFields) return error.problems;
  const message = messageOf(error);
  const lines = [...message.matchAll(/^[ \t]*(?:\*\*)?([^\s*:]*)(?:\*\*)?: (?:\*\*\1\*\*: )?(.+)$/gm)];
  if (lines.length === 0) return [{ message: message.replace(/\s+/g, ' ').trim() }];
  return lines.map(([, field, reason = '']) => ({
    ...(field && { field }),
    message: reason === 'Required' ? 'is required' : reason,
  }));
}
