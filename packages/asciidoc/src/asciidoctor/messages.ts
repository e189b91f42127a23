import type { Document, MemoryLogger } from '@asciidoctor/core';
import type { RenderContext } from '@loadstar/documents/live';
import type { TreeIncludes } from '../includes/includes.ts';

/**
 * Asciidoctor's words for text that it has left out, or has kept without knowing whether it should. Its messages have no
 * codes, and their severity does not tell: a misplaced title is an error, and a comment that swallows the rest a warning.
 */
const LOSSES = [
  'dropping cell',
  'unclosed quote in CSV data',
  'Excluding block content',
  'unresolved passthrough',
  'include dropped',
  'unterminated comment block',
  'mismatched preprocessor directive',
  'malformed preprocessor directive',
];

export function reportMessages(
  logger: MemoryLogger,
  document: Document | undefined,
  includes: TreeIncludes,
  context: RenderContext,
): void {
  for (const { severity, text, sourceLocation } of logger.getMessages()) {
    if (severity === 'INFO' || severity === 'DEBUG') continue;
    const position = includes.position(sourceLocation);
    const isCut = text.includes('unterminated preprocessor conditional') && endedInSkippedText(document);
    if (isCut || LOSSES.some((words) => text.includes(words))) context.missing(text.replace(/\.$/, ''), position);
    else context.warn(text, { ...position, kind: 'asciidoctor' });
  }
}

// An `ifdef` with no `endif` loses nothing if it is true. The reader shows that only in the state that it saves.
function endedInSkippedText(document: Document | undefined): boolean {
  const reader = Object(document?.reader);
  reader.save?.();
  return reader._saved?.skipping !== false;
}
