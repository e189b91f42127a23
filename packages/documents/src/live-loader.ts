import { toLiveLoader } from '@loadstar/core/live';
import { plainLayout } from './layout/plain.ts';
import type { LiveFileLoader } from './loader-types.ts';
import type { AnyRoute } from './options.ts';
import { documentsSource } from './source.ts';

/**
 * Reads a folder at request time. It may change while the server runs.
 * @example
 * const notes = defineLiveCollection({ loader: liveDocumentsLoader({ base: 'content/notes', route: '/notes/[id]/' }) });
 */
export const liveDocumentsLoader: LiveFileLoader = (options) =>
  toLiveLoader(
    documentsSource(options, plainLayout('documents', options?.route as AnyRoute), 'live'),
    options as never,
  ) as never;
