import { decodePath } from '@loadstar/core/internal';
import type { Position } from '../formats/format.ts';
import { splitLink } from './paths.ts';

// What an address is made of, in any format. A path with a space or a bracket in it is known by its last word.
const WORD = /[^\s()<>[\]{}"'`=:#?,;]+/g;
// Most of a text is plain words between spaces. They are passed over in runs, which is several times as fast.
const TOKEN = new RegExp(`\\n+|(?<=\\w) (?:[A-Za-z]+[.,]? ){1,100}|${WORD.source}`, 'g');
const AFTER_LINK_MARK = /(?<=[(<:"'[=]\s?)/y;

/** For so many addresses, only the lines that may hold each are read. For more, it pays to index the whole text once. */
const FEW = 50;

/** The lines on which one word stands. After the punctuation of a link is a likelier place than in prose or code. */
type Lines = { linked: number[]; other: number[] };

/** Whole lines of a text, and the number of the first. */
type Passage = { text: string; line: number };

type FileWords = { path: string; words: Map<string, Lines> };

/** HTML has no positions, so the line of an address is guessed from the words of the file and of its includes. */
export class AddressLines {
  readonly #texts: Map<string, string>;
  #whole: FileWords[] | undefined;
  #searches = 0;
  readonly #timesAsked = new Map<string, number>();

  /** `texts` are by path. */
  constructor(texts: Map<string, string>) {
    this.#texts = texts;
  }

  /** Each call with one address gives its next place. */
  next(address: string): Position {
    const times = this.#timesAsked.get(address) ?? 0;
    this.#timesAsked.set(address, times + 1);
    return this.find(address, times);
  }

  find(address: string, occurrence = 0): Position {
    const spellings = spellingsOf(address);
    const files = this.#wordsFor(spellings);
    for (const word of spellings) {
      for (const { path, words } of files) {
        const { linked = [], other = [] } = words.get(word) ?? {};
        const lines = linked.length > 0 ? linked : other;
        if (lines.length > 0) return { path, line: lines[occurrence] ?? lines.at(-1) };
      }
    }
    return {};
  }

  #wordsFor(spellings: string[]): FileWords[] {
    const index = (select: (text: string) => Passage[]): FileWords[] =>
      [...this.#texts].map(([path, text]) => ({ path, words: indexWords(select(text)) }));
    if (++this.#searches <= FEW) return index((text) => linesWith(spellings, text));
    this.#whole ??= index((text) => [{ text, line: 1 }]);
    return this.#whole;
  }
}

/** The lines that hold a part of these spellings. Neighbours make one passage. */
function linesWith(spellings: string[], text: string): Passage[] {
  const parts = new Set(spellings.flatMap((spelling) => spelling.replace(/^\//, '').split('#')));
  const starts = new Set<number>();
  const endOfLine = (offset: number): number => text.indexOf('\n', offset) + 1 || text.length;
  for (const part of [...parts].filter(Boolean)) {
    for (let at = text.indexOf(part); at !== -1; at = text.indexOf(part, endOfLine(at)))
      starts.add(text.lastIndexOf('\n', at) + 1);
  }

  const passages: Passage[] = [];
  let [offset, line] = [0, 1];
  for (const start of [...starts].sort((a, b) => a - b)) {
    const last = start === offset ? passages.at(-1) : undefined;
    for (; offset < start; offset = endOfLine(offset)) line++;
    offset = endOfLine(start);
    if (last) last.text += text.slice(start, offset);
    else passages.push({ text: text.slice(start, offset), line });
    line++;
  }
  return passages;
}

/** The likeliest first. A format may have added a folder, an extension or an anchor to what was written. */
function spellingsOf(address: string): string[] {
  const { path, queryAndAnchor } = splitLink(address);
  const name = decodePath(path).split('/').at(-1) ?? '';
  const names = [name, name.replace(/\.\w+$/, '')].filter(Boolean).map((one) => `/${lastWord(one)}`);
  const paths = [lastWord(path), lastWord(decodePath(path)), ...names];
  const [, anchor] = queryAndAnchor.split('#');
  const anchors = anchor ? [anchor, decodePath(anchor)].map((one) => `#${one.match(WORD)?.[0]}`) : [];
  return [...paths.flatMap((one) => anchors.map((hash) => one + hash)), ...paths, ...anchors];
}

function lastWord(text: string): string {
  return text.match(WORD)?.at(-1) ?? '';
}

/** `a/b.md#c` is listed as `a/b.md` and `/b.md`, as both of those with `#c`, and as `#c`. */
function indexWords(passages: Passage[]): Map<string, Lines> {
  const words = new Map<string, Lines>();
  for (const passage of passages) addWords(passage, words);
  return words;
}

function addWords({ text, line }: Passage, words: Map<string, Lines>): void {
  const add = (key: string, kind: keyof Lines): void => {
    const lines = words.get(key) ?? { linked: [], other: [] };
    lines[kind].push(line);
    words.set(key, lines);
  };
  const kindAt = (offset: number): keyof Lines => {
    AFTER_LINK_MARK.lastIndex = offset;
    return AFTER_LINK_MARK.test(text) ? 'linked' : 'other';
  };

  // The latest word that may be a path.
  let path: { keys: string[]; kind: keyof Lines } | undefined;
  for (const { 0: word, index } of text.matchAll(TOKEN)) {
    if (word.startsWith(' ')) continue;
    const before = text[index - 1];
    if (word.startsWith('\n')) line += word.length;
    else if (before === '#') {
      add(`#${word}`, kindAt(index - 1));
      if (path) for (const key of path.keys) add(`${key}#${word}`, path.kind);
      path = undefined;
    } else {
      const name = `/${word.slice(word.lastIndexOf('/') + 1)}`;
      const keys = name === word ? [word] : [word, name];
      const kind = kindAt(index);
      for (const key of keys) add(key, kind);
      const isInQuery = before === '?' || before === '=';
      if (!isInQuery) path = { keys, kind };
    }
  }
}
