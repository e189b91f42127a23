import { tooSlow } from '@loadstar/core/internal';

// Asciidoctor reads with patterns, and tries each again from every place where it may start. These checks refuse remote
// text that has so many such places that the time would grow with the square of its size.

/** How often one shape may stand in one place. */
export const MOST = 1000;
const MOST_IN_HEADER_LINE = 10_000;
// From each `xref:`, each later `[` is tried, and from that all the remaining text.
const MOST_XREF_STEPS = 1e9;

const SPACES = /[ \t]+/g;
// Each space after the comma of `[[id, text]]` is one more place to start from.
const ANCHOR = /\[\[[\p{L}_:][^\s,[\]]*,( *)|anchor:/gu;
const CALLOUT = /<!?(?:--)?[\d.]/g;

/** For the text of a file, before it is split into blocks. */
export function checkLines(text: string): void {
  for (const line of text.split('\n')) {
    if (line.length <= MOST) continue;
    if (longest(line, SPACES) > MOST) throw tooSlow('spaces in a row', MOST);
    let anchors = 0;
    for (const [, spaces] of line.matchAll(ANCHOR)) anchors += spaces?.length || 1;
    if (anchors > MOST) throw tooSlow('anchors in one line', MOST);
    if ((line.match(CALLOUT)?.length ?? 0) > MOST) throw tooSlow('callouts in one line', MOST);
  }
}

const ATTRIBUTE_OR_COMMENT = /^(:!?\w[^:]*: |\/\/(?!\/))/;

/** For a line of the header, which may be read as its revision. */
export function checkHeaderLine(line: string | undefined): string | undefined {
  if (line && line.length > MOST_IN_HEADER_LINE && !ATTRIBUTE_OR_COMMENT.test(line))
    throw tooSlow('characters in a line of its header', MOST_IN_HEADER_LINE);
  return line;
}

const MARK =
  /(?<![\p{L}\p{N}&])[*_`#+']|\[|\(\(|&lt;&lt;|\{(?:set|counter)|(?:xref|link|mailto|image|icon|menu|pass|stem|math):|:\/\//gu;
const MAY_BE_EMAIL = /(?:[\p{L}\p{N}_.%+-]|&amp;)+/gu;

/** For a paragraph, title or cell whose inline markup is about to be read. */
export function checkMarks(text: string): void {
  if (text.length <= MOST) return;
  const counts = new Map<string, number>();
  for (const [mark] of text.matchAll(MARK)) {
    const count = (counts.get(mark) ?? 0) + 1;
    if (count > MOST) throw tooSlow(`of "${mark.replaceAll('&lt;', '<')}" in one paragraph`, MOST);
    counts.set(mark, count);
  }
  const xrefs = counts.get('xref:') ?? 0;
  if (xrefs * (counts.get('[') ?? 0) * text.length > MOST_XREF_STEPS)
    throw tooSlow('of "xref:" in one long paragraph', xrefs - 1);
  if (text.includes('@') && longest(text, MAY_BE_EMAIL) > MOST) throw tooSlow('letters in one word', MOST);
  // Attributes may have added to what was in the file.
  checkLines(text);
}

function longest(text: string, run: RegExp): number {
  return (text.match(run) ?? []).reduce((most, { length }) => Math.max(most, length), 0);
}
