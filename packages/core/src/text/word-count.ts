export interface WordCount {
  words: number;
  ideographs: number;
}

const KIND = { letter: 1, ideograph: 2, separator: 3, other: 4 };

// These scripts have no spaces, and need a dictionary. The segmenter is too slow to use for the rest.
const UNSPACED = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]+/gu;
const MAY_BE_UNSPACED = /[\u0e00-\u17ff\ua9e0-\uaa7f\ud805]/;

// Looking a character up here is nearly twice as fast as matching its Unicode properties.
const knownKinds = new Uint8Array(0x10000);

function kindOf(codePoint: number): number {
  const character = String.fromCodePoint(codePoint);
  // Chinese and Japanese are counted by the character, as word processors count them.
  if (/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]/u.test(character)) return KIND.ideograph;
  if (/[\p{L}\p{N}]/u.test(character)) return KIND.letter;
  return /[\s—–、。，：；！？]/.test(character) ? KIND.separator : KIND.other;
}

const segmenters: { word?: Intl.Segmenter; grapheme?: Intl.Segmenter } = {};

/** A segmenter is made on first use. It loads ICU's rules, which would delay the start of every site. */
export function segment(text: string, granularity: 'word' | 'grapheme'): Intl.Segments {
  segmenters[granularity] ??= new Intl.Segmenter('en', { granularity });
  return segmenters[granularity].segment(text);
}

/** A word is whatever has a letter or a digit, between white space, dashes or ideographic marks. */
export function countWords(text: string): WordCount {
  const count = { words: 0, ideographs: 0 };
  const takeUnspaced = (run: string): string => {
    for (const { isWordLike } of segment(run, 'word')) if (isWordLike) count.words++;
    return ' ';
  };
  const spaced = MAY_BE_UNSPACED.test(text) ? text.replace(UNSPACED, takeUnspaced) : text;

  let isInWord = false;
  for (let index = 0; index < spaced.length; index++) {
    const codePoint = spaced.codePointAt(index) as number;
    if (codePoint > 0xffff) index++;
    else knownKinds[codePoint] ||= kindOf(codePoint);
    const kind = knownKinds[codePoint] ?? kindOf(codePoint);
    if (kind === KIND.ideograph) count.ideographs++;
    else if (kind === KIND.letter && !isInWord) count.words++;
    if (kind !== KIND.other) isInWord = kind === KIND.letter;
  }
  return count;
}
