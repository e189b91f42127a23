import type { EntrySchema } from '@loadstar/core';
import { z } from 'astro/zod';
import { formatOfName } from '../formats/detect.ts';
import type { AnyTableOptions } from '../options.ts';

/**
 * Astro writes the JSON schema for editors from a loader's `schema`. For a file that is all records, this makes it
 * describe the whole file, as it does for `file()`. An editor would otherwise check the file as if it were one record.
 * See `generateJSONSchema` in https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/content/types-generator.ts
 */
export function editorSchema<Schema extends EntrySchema>(record: Schema, options: AnyTableOptions | undefined): Schema {
  const { file, schema, items, parser, format = formatOfName(String(file)) } = options ?? {};
  const isAllRecords = file && !items && !parser && ['json', 'yaml', 'toml'].includes(format ?? '');
  // Astro 5, which has Zod 3, would take the type of an entry from it.
  if (!schema || !isAllRecords || !('_zod' in record)) return record;
  const whole = z.union([z.array(record), z.object({ $schema: z.string().optional() }).catchall(record)]);
  // Astro still passes it one entry at a time.
  return Object.defineProperty(whole, 'safeParseAsync', { value: record.safeParseAsync }) as unknown as Schema;
}
