import { toLoader } from '@loadstar/core';
import { plainLayout } from './layout/plain.ts';
import type { FileLoader } from './loader-types.ts';
import type { AnyRoute } from './options.ts';
import { documentsSource } from './source.ts';

/**
 * Loads a folder of Markdown, MDX and data files, or of any other format, at build time.
 * @example
 * const blog = defineCollection({ loader: documentsLoader({ base: 'src/content/blog', route: '/blog/[id]/' }) });
 */
export const documentsLoader: FileLoader = (options) =>
  toLoader(
    documentsSource(options, plainLayout('documents', options?.route as AnyRoute), 'build'),
    options as never,
  ) as never;
