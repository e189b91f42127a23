import { tooSlow } from '@loadstar/core/internal';

/** Each of these shapes has uniorg read the same text again, so their number multiplies the time. */
const MOST = 1000;

/** Refuses the lines of a remote file on which a single one of uniorg's patterns would take too long. */
export function checkLines(text: string): void {
  for (const line of text.split('\n')) {
    if (line.length <= MOST) continue;
    if (line.match(/[ \t]+|\\+/g)?.some((run) => run.length > MOST))
      throw tooSlow('spaces or backslashes in a row', MOST);
    const isProse = !/^(\*+ |\s*(#\+|:|CLOSED:|DEADLINE:|SCHEDULED:))/.test(line);
    if (!isProse && line.split(/[[:"]/).length > MOST)
      throw tooSlow('brackets, colons and quotes in a heading, keyword or property', MOST);
  }
}

// Such as the slash of `and/or`, which is seen to open nothing without a search.
const INSIDE_A_WORD = /^[\p{L}\d][*/_+=~^][^{(]/u;

/** Counts, in each element of a remote file, the marks and blocks for whose end uniorg has searched in vain. */
export class UnclosedMarks {
  readonly #counts = new Map<number, number>();

  /** An element is known by where it ends. `around` starts one character before the mark. */
  add(endOfElement: number, around = ''): void {
    if (INSIDE_A_WORD.test(around)) return;
    const count = (this.#counts.get(endOfElement) ?? 0) + 1;
    if (count > MOST) throw tooSlow('marks in one paragraph or section that are never closed', MOST);
    this.#counts.set(endOfElement, count);
  }
}
