import type { Checks, Source } from '@loadstar/core/live';
import type { DocumentFields } from './fields.ts';
import type { Format } from './formats/format.ts';
import { plainLayout } from './layout/plain.ts';
import type { AnyRoute, FileOptions } from './options.ts';
import { documentsSource } from './source.ts';

/**
 * The source of a shorthand such as `asciidocLoader`: the files of one format, whose options stand beside the loader's.
 * @example
 * const textLoader = (options: FileOptions) => toLoader(formatSource(() => plainText, {}, options, 'build'));
 */
export function formatSource(
  create: (options: never) => Format,
  checks: Checks,
  options: FileOptions & { route?: unknown },
  mode: 'build' | 'live',
): Source<DocumentFields> {
  const own = Object.entries(options ?? {}).filter(([name]) => name in checks);
  const format = create(Object.fromEntries(own) as never);
  const formats = [...(Array.isArray(options?.formats) ? options.formats : []), format];
  const layout = {
    ...plainLayout(format.name, options?.route as AnyRoute),
    options: checks,
    formats: formats.map(({ name }) => name),
  };
  return documentsSource({ ...options, formats }, layout, mode);
}
