import * as z from 'zod';
import type { Checks, EntrySchema } from '../contract/options.ts';
import { functionOption } from './check.ts';

export const MAX_BYTES = 64 * 1024 * 1024;

export function isSchema(value: unknown): value is EntrySchema {
  return typeof (value as Partial<EntrySchema> | undefined)?.safeParseAsync === 'function';
}

export const commonChecks: Checks = {
  schema: z
    .custom(
      (value) => isSchema(value) || typeof value === 'function',
      'expected a Zod schema, or a function that returns one',
    )
    .optional(),
  computed: z.record(z.string(), functionOption).optional(),
  filter: functionOption.optional(),
  onInvalid: z.enum(['fail', 'skip']).optional(),
  drafts: z.literal([true, false, 'preview'], "expected true, false or 'preview'").optional(),
  descriptors: z.record(z.string(), z.unknown()).optional(),
  maxBytes: z.int().positive().optional(),
};
