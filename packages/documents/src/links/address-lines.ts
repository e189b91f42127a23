import { decodePath } from '@loadstar/core/internal';
import type { Position } from '../formats/format.ts';

// What an address is made of, in any format. One with a space or a bracket in it is known by its last word.
const WORD = /[^\s()<>[\]{}"'`=:#?,;]+/g;
const LINE_BREAK_OR_WORD = new RegExp(`\\n|${WORD.source}`, 'g');
const AFTER_LINK_MARK = /(?<=[(<:"'[=]\s?)/y;

/** The lines on which one word stands. After the punctuation of a link is a likelier place than in prose or code. */
type Lines = { linked: number[]; other: number[] };

/** HTML has no positions, so the line of a broken address is guessed from the words of the file and of its includes. */
export class AddressLines {
  readonly #files: [path: string, words: Map<string, Lines>][];
  readonly #timesAsked = new Map<string, number>();

  constructor(texts: [path: string, text: string][]) {
    this.#files = texts.map(([path, text]) => [path, indexWords(text)]);
  }

  /** Each call with one address gives its next place. */
  next(address: string): Position {
    const times = this.#timesAsked.get(address) ?? 0;
    this.#timesAsked.set(address, times + 1);
    const written = address.replace(/[?#].*/, '');
    const name = decodePath(written).split('/').at(-1) ?? '';
    const names = [name, name.replace(/\.\w+$/, '')].map((spelling) => `/${lastWord(spelling)}`);
    for (const word of [lastWord(written), lastWord(decodePath(written)), ...names]) {
      for (const [path, words] of this.#files) {
        const { linked = [], other = [] } = words.get(word) ?? {};
        const lines = linked.length > 0 ? linked : other;
        if (lines.length > 0) return { path, line: lines[times] ?? lines.at(-1) };
      }
    }
    return {};
  }
}

function lastWord(text: string): string {
  return text.match(WORD)?.at(-1) ?? '';
}

// A format may put a folder before an address, so each word is also listed as `/name`, without its folders.
function indexWords(text: string): Map<string, Lines> {
  const words = new Map<string, Lines>();
  const linesOf = (key: string): Lines => {
    if (!words.has(key)) words.set(key, { linked: [], other: [] });
    return words.get(key) as Lines;
  };
  let line = 1;
  for (const { 0: word, index } of text.matchAll(LINE_BREAK_OR_WORD)) {
    if (word === '\n') {
      line++;
      continue;
    }
    AFTER_LINK_MARK.lastIndex = index;
    const kind = AFTER_LINK_MARK.test(text) ? 'linked' : 'other';
    const name = `/${word.slice(word.lastIndexOf('/') + 1)}`;
    linesOf(word)[kind].push(line);
    if (name !== word) linesOf(name)[kind].push(line);
  }
  return words;
}
