import { type Data, type EntryData, type EntrySchema, type TypedLoader, toLoader } from '@loadstar/core';
import { CollectionSchema } from './astro/collection-schema.ts';
import { editorSchema } from './astro/editor-schema.ts';
import type { TableFields } from './fields.ts';
import * as node from './node.ts';
import type { AnyTableOptions, TableOptions } from './options.ts';
import { tableSource } from './source.ts';

/** Loads each record of one file as an entry, at build time. */
export function tableLoader<Schema extends EntrySchema = EntrySchema<Data>, Computed = unknown>(
  options: TableOptions<Schema, Computed>,
): TypedLoader<NoInfer<EntryData<Schema, Computed, TableFields>>> {
  const create = (collection?: CollectionSchema) =>
    toLoader(tableSource(options as AnyTableOptions, { loadNode: async () => node, collection }), options);
  const loader = create();
  return {
    ...loader,
    schema: editorSchema(loader.schema, options as AnyTableOptions),
    load(context) {
      const collection = new CollectionSchema(context.parseData);
      return create(collection).load({ ...context, parseData: (entry) => collection.parse(entry) });
    },
  };
}
