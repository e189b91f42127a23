import { toLiveLoader } from '@loadstar/core/live';
import { formatSource, type LiveFileLoader } from '@loadstar/documents/live';
import type { AsciidocData } from './fields.ts';
import { asciidoc } from './format.ts';
import { type AsciidocOptions, asciidocChecks } from './options.ts';

/**
 * `liveDocumentsLoader` for AsciiDoc files, with the options of `asciidoc()` beside its own.
 * @example
 * const manual = defineLiveCollection({ loader: liveAsciidocLoader({ base: 'src/content/manual' }) });
 */
export const liveAsciidocLoader: LiveFileLoader<AsciidocOptions, AsciidocData> = (options) =>
  toLiveLoader(formatSource(asciidoc, asciidocChecks, options, 'live'), options as never) as never;
