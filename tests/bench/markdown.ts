import { renderPlainMarkdown } from 'loadstar/core/live';
import { ratio, row, type Sample, seconds, sideBySide, timeOf } from './measure.ts';

const times = (count: number, piece: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => piece(index)).join('');
const repeated =
  (piece: string, before = '', after = '') =>
  (count: number) =>
    before + piece.repeat(count) + after;

/** Each shape, with the count of its pieces in the longer document. */
const SHAPES: [name: string, count: number, make: (count: number) => string][] = [
  ['sections of a changelog', 5000, (count) => times(count, (n) => `## 1.${n}\n\nIt's "new".\n\n- one\n- two\n\n`)],
  ['items of one list', 50_000, repeated('- [x] item\n')],
  ['lines of one paragraph', 50_000, repeated('He said "it\'s so" -- and left... \n')],
  ['rows of one table', 20_000, repeated('| a | *b* |\n', '| a | b |\n| - | -: |\n')],
  ['links', 10_000, repeated('[a](/b "c") ')],
  ['bare addresses', 10_000, repeated('https://example.com/a_b, me@example.com ')],
  ['references', 10_000, (count) => times(count, (n) => `[r${n}] `) + times(count, (n) => `\n\n[r${n}]: /${n}`)],
  ['footnotes', 10_000, (count) => times(count, (n) => `a[^${n}] `) + times(count, (n) => `\n[^${n}]: note`)],
  ['calls of one footnote', 10_000, repeated('a[^1] ', '', '\n\n[^1]: note')],
  ['quotes', 10_000, repeated('> a\n\n')],
  ['quotes with no empty line between', 10_000, repeated('> # a\nb\n')],
  ['unmarked lines of one quote', 50_000, repeated('b\n', '> > > a\n')],
  ['emphasis marks', 10_000, repeated('*a* __b__ ~c~ ')],
  ['unclosed emphasis marks', 10_000, repeated('*a _b ~~c ')],
  ['unclosed brackets', 10_000, repeated('[a ![b [^c ')],
  ['unclosed links', 10_000, repeated('[a](b "c [d](<e ')],
  ['unclosed tags and comments', 10_000, repeated('a <b c="d <!-- <? ')],
];

async function timeFor(markdown: string, repeats: number): Promise<Sample> {
  const all = await timeOf(async () => {
    for (let round = 0; round < repeats; round++) await renderPlainMarkdown(markdown);
  });
  return { ...all, seconds: all.seconds / repeats };
}

export default async function benchmark() {
  for (const [name, count, make] of SHAPES) {
    const [short, long] = [make(count / 10), make(count)];
    await timeFor(short, 10);
    // Ten short documents leave as much garbage to collect as a long one.
    const { a, b } = await sideBySide({ a: () => timeFor(long, 1), b: () => timeFor(short, 10) });
    row(`${count} ${name}, against a tenth`, ratio(a, b), { atMost: 12 }, seconds(a, b));
  }
}
