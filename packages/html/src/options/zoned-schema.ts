import { findDate, mapLeaves, Unreadable, writtenDates } from '@loadstar/core/internal';
import { type EntrySchema, preview, type SchemaContext } from '@loadstar/core/live';

interface Options {
  schema?: unknown;
  timeZone?: string | undefined;
}

/** The options, with a `schema` in which `date()` follows `timeZone` as `as: 'date'` does. Alone, it assumes UTC. */
export function withZonedSchema<Given extends Options>(options: Given): Given {
  // They are not checked yet.
  if (!options?.schema) return options;
  const { schema, timeZone } = options;
  if (typeof schema !== 'function') return { ...options, schema: zoned(schema, timeZone) };
  return { ...options, schema: (context: SchemaContext) => zoned(schema(context), timeZone) };
}

function zoned(schema: unknown, timeZone: string | undefined): unknown {
  // What is no schema is left for core to refuse.
  if (typeof Object(schema).transform !== 'function') return schema;
  return (schema as EntrySchema).transform((data, context) =>
    mapLeaves(data, (leaf) => {
      const written = leaf instanceof Date && writtenDates.get(leaf);
      if (!written) return leaf;
      try {
        return findDate(written.text, { locale: written.locale, whole: true, timeZone, needsZone: true });
      } catch (error) {
        if (!(error instanceof Unreadable)) throw error;
        context.addIssue({ code: 'custom', message: `${preview(written.text, 80)} ${error.message}` });
        return leaf;
      }
    }),
  );
}
