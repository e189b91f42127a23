import { posix } from 'node:path';
import { LoaderError } from '@loadstar/core/live';
import type { SourceFile } from '@loadstar/documents/live';
import type { AntoraFile } from '../antora/module.ts';
import type { Settings } from '../settings.ts';

export const EXTENSIONS = ['.adoc', '.asciidoc', '.asc'];

/** What reading the header and converting the whole document have in common. */
export function baseOptions(
  { path }: SourceFile,
  settings: Settings,
  antora: AntoraFile | undefined,
): { safe: string; attributes: Record<string, unknown> } {
  const extension = posix.extname(path);
  return {
    safe: 'secure',
    attributes: {
      // Secure mode would lock icons out, and cut values at 4,096 bytes.
      icons: false,
      ...antora?.attributes,
      'max-attribute-value-size': null,
      ...settings.attributes,
      'allow-uri-read': null,
      'source-highlighter': null,
      docname: antora?.docname ?? posix.basename(path, extension),
      docfilesuffix: extension,
      // A cross reference then names a source file, which becomes a route like any other link.
      relfilesuffix: '.adoc',
    },
  };
}

/** Asciidoctor wraps whatever an extension throws, which would hide an outage or a limit. */
export async function unwrapped<Value>(work: Promise<Value>): Promise<Value> {
  try {
    return await work;
  } catch (error) {
    const cause =
      error instanceof Error && error.message.startsWith('asciidoctor: FAILED') ? (error.cause ?? error) : error;
    if (!/Opal is not defined/.test(String(cause))) throw cause;
    throw new LoaderError('INVALID_OPTIONS', 'One of the "extensions" was written for Asciidoctor.js 3', {
      hint: 'Use a release of it that supports Asciidoctor.js 4.',
      cause,
    });
  }
}
