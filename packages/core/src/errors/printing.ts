/** Leaves only the site's own lines in a stack. Those of Loadstar, Astro and Node tell nothing about a mistake. */
export function keepSiteFrames(error: Error): void {
  // All chunks of the built package are in this folder, or under it. A worker has no `import.meta.url`.
  const folder = import.meta.url?.replace(/^file:\/*|[^/]*$/g, '');
  const isOwn = (line: string): boolean =>
    Boolean(folder) && [folder, decodeURI(folder)].some((path) => line.replaceAll('\\', '/').includes(path));
  const frames = (error.stack ?? '')
    .split('\n')
    .filter((line) => /^\s+at .*:\d+:\d+\)?$/.test(line) && !/node_modules|[ (]node:/.test(line) && !isOwn(line));
  // Astro prints a heading for any stack that is not empty.
  error.stack = frames.length > 0 ? [`${error.name}: ${error.message}`, ...frames].join('\n') : '';
}

/**
 * Astro wraps what a content config throws in an error with its own hint and stack, unless it has this `type`.
 * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/core/sync/index.ts
 */
export function preventWrapping(error: Error): void {
  Object.defineProperty(error, 'type', { value: 'AstroError', configurable: true, writable: true });
}

/**
 * Where `String(error)` has "document" or "window", Astro replaces the error's hint with one about browser APIs.
 * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/core/errors/dev/utils.ts
 */
export function protectHint(error: Error): void {
  const text = String(error);
  const safe = text.replaceAll('document', 'Document').replaceAll('window', 'Window');
  if (safe !== text)
    Object.defineProperty(error, 'toString', { value: () => safe, configurable: true, writable: true });
}
