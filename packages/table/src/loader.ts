import { type Data, type EntryData, type EntrySchema, type TypedLoader, toLoader } from '@loadstar/core';
import { CollectionSchema } from './astro/collection-schema.ts';
import { editorSchema } from './astro/editor-schema.ts';
import * as node from './node.ts';
import type { AnyTableOptions, TableFields, TableOptions } from './options.ts';
import { tableSource } from './source.ts';

/**
 * Loads each record of one file as an entry, at build time.
 *
 * @example
 * const schema = z.object({ name: z.string(), price: z.number() });
 * const products = defineCollection({ loader: tableLoader({ file: 'src/data/products.csv', id: 'sku', schema }) });
 */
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
      return create(collection).load.call(this, { ...context, parseData: (entry) => collection.parse(entry) });
    },
  };
}
