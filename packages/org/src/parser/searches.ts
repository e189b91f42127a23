import { fixedSource } from './pattern-fixes.ts';

/** Searching less text than this again costs less than remembering the result. */
export const SHORT_TEXT = 1000;

const stickyPatterns = new Map<string, RegExp>();
const MOST_PATTERNS = 500;

/** Tests what stands at one place, without a search through all the remaining text. */
export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  let sticky = stickyPatterns.get(pattern.source);
  if (!sticky || sticky.multiline !== pattern.multiline || sticky.ignoreCase !== pattern.ignoreCase) {
    // Some patterns hold a name from the text, so there is no end of them.
    if (stickyPatterns.size >= MOST_PATTERNS) stickyPatterns.clear();
    sticky = new RegExp(fixedSource(pattern.source), `${pattern.flags}y`);
    stickyPatterns.set(pattern.source, sticky);
  }
  sticky.lastIndex = index;
  return sticky.exec(text);
}

/** Remembers the long searches in one text, so that none is made twice. */
export class Searches {
  /** By the end of the text and the pattern: where its last search began, and where it found a match. */
  readonly #earlier = new Map<string, { from: number; at: number }>();
  readonly #onMiss: (endOffset: number) => void;

  /** `onMiss` is told of each long search that finds nothing. */
  constructor(onMiss: (endOffset: number) => void) {
    this.#onMiss = onMiss;
  }

  /** The first match in `rest`, which starts at `offset` in the text. */
  find(pattern: RegExp, rest: string, offset: number): RegExpExecArray | null {
    if (rest.length < SHORT_TEXT) return pattern.exec(rest);
    const key = `${offset + rest.length} ${pattern}`;
    const earlier = this.#earlier.get(key);
    // What an earlier search found beyond the cursor is still the next match, unless there is one right at the cursor.
    if (earlier && earlier.from <= offset && offset < earlier.at) {
      const here = matchAt(pattern, rest, 0);
      return here ?? (earlier.at === Infinity ? null : matchAt(pattern, rest, earlier.at - offset));
    }
    const found = pattern.exec(rest);
    if (!found) this.#onMiss(offset + rest.length);
    if (!found || found.index >= SHORT_TEXT)
      this.#earlier.set(key, { from: offset, at: offset + (found?.index ?? Infinity) });
    return found;
  }
}
