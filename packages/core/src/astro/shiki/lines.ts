import { LRUCache } from 'lru-cache';
import type { State, Tokenize, TokenizedLine } from './textmate.ts';

const MEGABYTE = 2 ** 20;
/** Only hostile code is nested deeper, and a state takes time and memory by its depth. */
const MAX_DEPTH = 100;
/** Rough sizes, in bytes. */
const FRAME_SIZE = 300;
const SCOPED_TOKEN_SIZE = 200;

/** Two lines of three in a site's code have been seen before. The same line, grammar, theme and state give the same tokens. */
export function rememberingLines(tokenize: Tokenize): Tokenize {
  const lines = new LRUCache<string, TokenizedLine>({ maxSize: 32 * MEGABYTE, sizeCalculation: sizeOf });
  const numbers = new Numbers();

  return function (line, state, timeLimit) {
    if (state && state.depth > MAX_DEPTH) return tokenize.call(this, line, state, timeLimit);
    const theme = this.themeProvider.getDefaults();
    const key = `${numbers.ofObject(this)} ${numbers.ofObject(theme)} ${numbers.ofState(state)} ${timeLimit} ${line}`;
    let result = lines.get(key);
    if (!result) {
      result = tokenize.call(this, line, state, timeLimit);
      lines.set(key, result);
    }
    return result;
  };
}

function sizeOf({ tokens, ruleStack }: TokenizedLine, key: string): number {
  const ofTokens = tokens instanceof Uint32Array ? tokens.byteLength : tokens.length * SCOPED_TOKEN_SIZE;
  return 2 * key.length + ofTokens + ruleStack.depth * FRAME_SIZE;
}

/** Short names for the parts of a key. No number is given out twice, so forgetting one only costs a hit. */
class Numbers {
  #last = 0;
  readonly #byObject = new WeakMap<object, number>();
  readonly #byFrame = new LRUCache<string, number>({
    maxSize: 4 * MEGABYTE,
    sizeCalculation: (_, frame) => 2 * frame.length,
  });

  ofObject(object: object): number {
    const number = this.#byObject.get(object) ?? ++this.#last;
    this.#byObject.set(object, number);
    return number;
  }

  /** Equal states have the same number, although each block makes its own. */
  ofState(state: State | null): number {
    if (!state) return 0;
    const known = this.#byObject.get(state);
    if (known) return known;
    const frame = `${this.ofState(state.parent)} ${JSON.stringify(state.toStateStackFrame())}`;
    const number = this.#byFrame.get(frame) ?? ++this.#last;
    this.#byFrame.set(frame, number);
    this.#byObject.set(state, number);
    return number;
  }
}
