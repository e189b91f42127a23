import type { RenderContext } from '@loadstar/documents/live';

const UNITS = ['year', 'date', 'time', 'datetime'] as const;
type Unit = (typeof UNITS)[number];

/** Asciidoctor is not told when a file changed, so `docdate` and its kin are the clock too. */
export const CLOCK_ATTRIBUTES = UNITS.flatMap((unit) => [`local${unit}`, `doc${unit}`]);

const NAME = `(?:local|doc)(${UNITS.join('|')})`;
// `{localdate}` or `{counter:localyear}`. The bare word is no reference: a page on Java is full of `LocalDate`.
const REFERENCE = new RegExp(`\\{(?:counter2?:)?${NAME}[:}]`, 'gi');
const WORD = new RegExp(`\\b${NAME}\\b`, 'gi');

/**
 * The units of the clock that a text quotes. Asciidoctor does not say which attributes it read. A reference in a comment or
 * a listing counts too, which costs no more than a needless render.
 */
export function clockUnitsIn(text: string, pattern = REFERENCE): Unit[] {
  return Array.from(text.matchAll(pattern), ([, unit = '']) => unit.toLowerCase() as Unit);
}

/**
 * The clock, as the `anchors` of a file. Stored HTML is kept for as long as the anchors that it looked up stay the
 * same, so a document that looks up the year is rendered again in the next one.
 */
export function clockAnchors(): Record<string, string> {
  const fixed = process.env.SOURCE_DATE_EPOCH;
  const now = fixed ? new Date(Number.parseInt(fixed, 10) * 1000) : new Date();
  const readings: Record<Unit, unknown> = {
    year: now.getFullYear(),
    date: now.toDateString(),
    time: now.toTimeString(),
    datetime: now,
  };
  return Object.fromEntries(UNITS.map((unit) => [anchorName(unit), String(readings[unit])]));
}

/**
 * Has the document rendered again once the clock has moved on, in any unit that its `texts` quote, or that the `code` of
 * the options names.
 */
export function followClock(texts: Iterable<string>, code: string, context: RenderContext): void {
  const units = [...[...texts].flatMap((text) => clockUnitsIn(text)), ...clockUnitsIn(code, WORD)];
  for (const unit of new Set(units)) context.findAnchor(anchorName(unit));
}

function anchorName(unit: Unit): string {
  return `asciidoc clock ${unit}`;
}
