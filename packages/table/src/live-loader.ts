import { sharedWithSite } from '@loadstar/core/internal';
import { type Data, type EntryData, type EntrySchema, type TypedLiveLoader, toLiveLoader } from '@loadstar/core/live';
import type { AnyTableOptions, LiveTableOptions, TableFields } from './options.ts';
import { tableSource } from './source.ts';

/**
 * Reads the records of one file at request time.
 *
 * @example
 * const loader = liveTableLoader({ url: 'https://example.com/stock.csv', id: 'sku', maxAge: 60 });
 * const stock = defineLiveCollection({ loader });
 */
export function liveTableLoader<Schema extends EntrySchema = EntrySchema<Data>, Computed = unknown>(
  options: LiveTableOptions<Schema, Computed>,
): TypedLiveLoader<NoInfer<EntryData<Schema, Computed, TableFields>>> {
  // Imported only when it is needed, so that a table at a URL can be read where there is no Node.
  const loadNode = () => import('./node.ts');
  const given = options as AnyTableOptions;
  const loader = toLiveLoader(tableSource(given, { loadNode, isLive: true }), options);
  const { site, pendingReaders } = sharedWithSite();
  if (site?.imageRoute && given.file !== undefined) {
    const adding = loadNode().then(({ serveImagesOf }) => serveImagesOf(given));
    pendingReaders.add(adding);
    // If the import fails, the first load says so.
    void adding.catch(() => {}).then(() => pendingReaders.delete(adding));
  }
  return loader;
}
