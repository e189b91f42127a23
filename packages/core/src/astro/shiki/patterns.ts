import type { Engine, Match, Scanner } from './textmate.ts';

/** In characters. The grammars of forty languages have a tenth of it, but code can add patterns, as each heredoc does. */
const MAX_POOL_SIZE = 5_000_000;
const PATTERN_OVERHEAD = 100;

/** One regular expression, with its answer for the line at hand. */
class Pattern {
  #scanner: Scanner | undefined;
  #text: object | undefined;
  #searchedFrom = 0;
  readonly #source: string;
  readonly #engine: Engine;
  /** `\G` matches where the search starts, so the answer holds for that place alone. */
  readonly #isAnchored: boolean;
  match: Match | null = null;
  start = Infinity;

  constructor(source: string, engine: Engine) {
    this.#source = source;
    this.#engine = engine;
    this.#isAnchored = source.includes('\\G');
  }

  search(text: object, position: number, options: number): void {
    if (text === this.#text) {
      if (position === this.#searchedFrom) return;
      if (!this.#isAnchored && position > this.#searchedFrom && position <= this.start) return;
    }
    this.#scanner ??= this.#engine.createOnigScanner([this.#source]);
    this.match = this.#scanner.findNextMatchSync(text, position, options);
    this.start = this.match?.captureIndices[0]?.start ?? Infinity;
    this.#text = text;
    this.#searchedFrom = position;
  }

  free(): void {
    this.#scanner?.dispose?.();
  }
}

/**
 * Shiki compiles a pattern anew for each rule that can reach it, about ten times over, and searches with all of a rule's
 * patterns at each token. The scanners of a pool share their patterns, and search again only when an answer lies behind.
 */
export class PatternPool {
  #patterns = new Map<string, Pattern>();
  #size = 0;
  #scannersInUse = 0;
  readonly #engine: Engine;
  readonly #maxSize: number;

  constructor(engine: Engine, maxSize: number = MAX_POOL_SIZE) {
    this.#engine = engine;
    this.#maxSize = maxSize;
  }

  scanner(sources: string[]): Scanner {
    // `\K` moves the start of a match, so the start no longer tells which pattern matched first.
    if (sources.some((source) => source.includes('\\K'))) return this.#engine.createOnigScanner(sources);
    if (this.#size > this.#maxSize) this.#empty();
    this.#scannersInUse++;
    let takenFrom: Map<string, Pattern> | undefined;
    let patterns: Pattern[] = [];
    return {
      findNextMatchSync: (text, position, options) => {
        if (takenFrom !== this.#patterns) {
          takenFrom = this.#patterns;
          patterns = sources.map((source) => this.#pattern(source));
        }
        return firstMatch(patterns, text, position, options);
      },
      dispose: () => {
        // The highlighter is gone, and no garbage collector frees what lies in WebAssembly.
        if (--this.#scannersInUse === 0) this.#empty();
      },
    };
  }

  #pattern(source: string): Pattern {
    let pattern = this.#patterns.get(source);
    if (!pattern) {
      pattern = new Pattern(source, this.#engine);
      this.#patterns.set(source, pattern);
      this.#size += source.length + PATTERN_OVERHEAD;
    }
    return pattern;
  }

  #empty(): void {
    for (const pattern of this.#patterns.values()) pattern.free();
    this.#patterns = new Map();
    this.#size = 0;
  }
}

/** The match that starts first. Of several, that of the earliest pattern. */
function firstMatch(patterns: Pattern[], text: object, position: number, options: number): Match | null {
  let best: Match | null = null;
  let bestIndex = 0;
  let bestStart = Infinity;
  for (let index = 0; index < patterns.length && bestStart > position; index++) {
    const pattern = patterns[index] as Pattern;
    pattern.search(text, position, options);
    if (pattern.start >= bestStart) continue;
    best = pattern.match;
    bestIndex = index;
    bestStart = pattern.start;
  }
  return best && { index: bestIndex, captureIndices: best.captureIndices };
}
