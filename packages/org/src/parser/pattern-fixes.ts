// As in Emacs, an address may hold parentheses that are closed, two deep.
const ADDRESS_CHARACTER = String.raw`[^\][ \t\n()<>]`;
const PARENTHESES = String.raw`\((?:${ADDRESS_CHARACTER}|\(${ADDRESS_CHARACTER}*\))*\)`;

/** Pieces of uniorg's patterns, each with what takes its place. */
const FIXES: [written: string, fixed: string][] = [
  // A bare address, which would end at its first parenthesis.
  [
    String.raw`([^\][ \t\n()<>]+(?:([\w0-9_]+)|([^\p{Punctuation} \t\n]|\/)))`,
    String.raw`((?:${ADDRESS_CHARACTER}|${PARENTHESES})+(?:[^\p{Punctuation}\s<>]|[_/]|${PARENTHESES}))`,
  ],
  // The next two match the same as before, but in one way only. Each backslash in a link that is not closed, and each
  // trailing space in a drawer that is not, would double the time.
  [String.raw`([^\[\]]|\\(\\\\)*[\[\]]|\\+[^\[\]])+`, String.raw`(?:[^\[\]]|\\[\[\]])+`],
  [String.raw`:\S+:(?: .*)?[ \t]*\n`, String.raw`:\S+:(?: .*|\t[ \t]*)?\n`],
];

/** The source of one of uniorg's patterns, fixed if it is among those that need it. */
export function fixedSource(source: string): string {
  return FIXES.reduce((text, [written, fixed]) => text.replace(written, () => fixed), source);
}
