import { toLoader } from '@loadstar/core';
import { type FileLoader, formatSource } from '@loadstar/documents';
import type { AsciidocData } from './fields.ts';
import { asciidoc } from './format.ts';
import { type AsciidocOptions, asciidocChecks } from './options.ts';

/**
 * `documentsLoader` for `.adoc`, `.asciidoc` and `.asc` files, with the options of `asciidoc()` beside its own.
 * @example
 * const manual = defineCollection({ loader: asciidocLoader({ base: 'src/content/manual', route: '/manual/[...id]/' }) });
 */
export const asciidocLoader: FileLoader<AsciidocOptions, AsciidocData> = (options) =>
  toLoader(formatSource(asciidoc, asciidocChecks, options, 'build'), options as never) as never;
