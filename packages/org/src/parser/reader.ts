import { MAX_MARKUP_DEPTH, nestedTooDeep } from '@loadstar/core/internal';
import type { OrgNode } from 'uniorg';
import { ListCutter } from './list-cutter.ts';
import { matchAt, Searches, SHORT_TEXT } from './searches.ts';
import { UnclosedMarks } from './slow-shapes.ts';

/** uniorg's cursor over the text. Its parser reads through nothing else. */
export interface Reader {
  offset(): number;
  /** The text from the offset to the end of the element that is being read. */
  rest(): string;
  /** The same, up to the end of the line. */
  line(): string;
  match(pattern: RegExp): RegExpExecArray | null;
  lookingAt(pattern: RegExp): RegExpExecArray | null;
  forceLookingAt(pattern: RegExp): RegExpExecArray;
  /** Enters an element, and `widen` leaves it. */
  narrow(...bounds: unknown[]): void;
  widen(...options: unknown[]): void;
}

export interface ReaderOptions {
  /** The words that make a heading a task. */
  tasks?: ReadonlySet<string>;
  /** Leaves the markup inside paragraphs, headings and cells as text, which saves most of the work. */
  blocksOnly?: boolean;
  isRemote?: boolean;
}

/** Given to uniorg as its only task keyword. The reader then says whether the word is one. */
export const ANY_TASK = String.raw`(?<task>\S+)`;

// What uniorg is looking for is told by the source of its pattern, or by how that starts.
const END_OF_LIST = /^[ \t]*\n[ \t]*\n/.source;
const LINE_BREAK = /\\\\[ \t]*$/.source;
const BLOCK_STARTS = [/[ \t]*#\+begin_(\S+)/.source, /[ \t]*#\+begin(:|_\S+)/.source];
const FOOTNOTE_BRACKET = String.raw`[\[\]]`;
const CITATION_BRACKET = String.raw`[()[\]]`;
const START_OF_FOOTNOTE = String.raw`\[fn:(?:`;
const START_OF_NEXT_MARK = '(?:[_^]';

/**
 * Runs uniorg's parser in linear time, with limits, and without some of its mistakes. Left alone it is quadratic: it
 * searches all the remaining text to test what stands at the cursor, and all the items of a list to find each one. It
 * takes no other reader, so the methods of its own are replaced for the length of this synchronous call.
 */
export function withOurReader(prototype: Reader, text: string, options: ReaderOptions, parse: () => OrgNode): OrgNode {
  const { forceLookingAt, line, narrow, widen } = prototype;
  const reading = new Reading(text, options);
  let depth = 0;

  const methods: Partial<Reader> & ThisType<Reader> = {
    lookingAt(pattern) {
      return reading.lookingAt(pattern, this.rest(), this.offset());
    },
    forceLookingAt(pattern) {
      return matchAt(pattern, this.rest(), 0) ?? forceLookingAt.call(this, pattern);
    },
    match(pattern) {
      return reading.match(pattern, this.rest(), this.offset());
    },
    line() {
      return reading.lineBreakAt(this.offset()) ?? line.call(this);
    },
    narrow(...bounds) {
      if (++depth > MAX_MARKUP_DEPTH) throw nestedTooDeep('markup');
      narrow.apply(this, bounds);
    },
    widen(...rest) {
      depth--;
      widen.apply(this, rest);
    },
  };
  return reading.lists.join(withMethods(prototype, methods, parse));
}

/** Replaces methods of `prototype` while `run` runs. Other users of uniorg in the process never see ours. */
export function withMethods<Result>(prototype: object, methods: object, run: () => Result): Result {
  const original: Record<string, unknown> = {};
  for (const name in methods) original[name] = Reflect.get(prototype, name);
  Object.assign(prototype, methods);
  try {
    return run();
  } finally {
    Object.assign(prototype, original);
  }
}

/** Does uniorg's searches in one text. In each, `rest` is the text from `offset` to the element's end. */
class Reading {
  readonly lists = new ListCutter();
  readonly #text: string;
  readonly #options: ReaderOptions;
  readonly #unclosed: UnclosedMarks | undefined;
  readonly #searches = new Searches((end) => this.#unclosed?.add(end));
  #closers: Map<number, number> | undefined;
  /** The offset of the last inline mark that was found. */
  #mark = Number.NaN;
  #lineBreak: { offset: number; text: string } | undefined;
  #keywords = { end: 0, areAlone: false };

  constructor(text: string, options: ReaderOptions) {
    this.#text = text;
    this.#options = options;
    this.#unclosed = options.isRemote ? new UnclosedMarks() : undefined;
  }

  lookingAt(pattern: RegExp, rest: string, offset: number): RegExpExecArray | null {
    const found = matchAt(pattern, rest, 0);
    if (!found) return null;
    const { groups } = found;
    if (groups?.task && !this.#options.tasks?.has(groups.task)) return null;
    if (groups && 'dualKeyword' in groups && this.#belongsToNothing(pattern, rest, offset)) return null;
    if (groups && 'indent1' in groups) this.lists.start(found);
    if (pattern.source === LINE_BREAK) this.#lineBreak = { offset: offset - 1, text: `\n${found[0]}\n` };
    // uniorg puts the name into a pattern as it is, be it `c++` or `(a*)*b`.
    if (BLOCK_STARTS.includes(pattern.source)) found[1] = found[1]?.replace(/[^\p{L}\d]/gu, '\\$&') ?? '';
    return found;
  }

  match(pattern: RegExp, rest: string, offset: number): RegExpExecArray | null {
    const { source } = pattern;
    if (source.startsWith(START_OF_NEXT_MARK)) return this.#nextMark(pattern, rest, offset);
    if (source === END_OF_LIST && this.lists.cutsAt(offset, rest)) return /^/.exec(rest);
    // uniorg would take `[first]` for the next footnote of its paragraph.
    if (source.startsWith(START_OF_FOOTNOTE)) return matchAt(pattern, rest, 0);
    if (source === FOOTNOTE_BRACKET || source === CITATION_BRACKET) return this.#nextBracket(pattern, rest, offset);
    return this.#searches.find(pattern, rest, offset);
  }

  /** uniorg steps back from a `\\` before it skips the line, and so never passes one that starts its line. */
  lineBreakAt(offset: number): string | undefined {
    const isAtStartOfLine = this.#lineBreak?.offset === offset && this.#text[offset] === '\n';
    return isAtStartOfLine ? this.#lineBreak?.text : undefined;
  }

  #nextMark(pattern: RegExp, rest: string, offset: number): RegExpExecArray | null {
    if (this.#options.blocksOnly) return null;
    // After a mark that came to nothing, uniorg goes on from its second character.
    if (offset === this.#mark + 1 && rest.length >= SHORT_TEXT)
      this.#unclosed?.add(offset + rest.length, this.#text.slice(offset - 2, offset + 1));
    const found = this.#searches.find(pattern, rest, offset);
    this.#mark = offset + (found?.index ?? Number.NaN);
    return found;
  }

  // To find the end of a footnote or a citation, uniorg goes from bracket to bracket, anew for each, and loses count at
  // a link. It is shown only the first and the last.
  #nextBracket(pattern: RegExp, rest: string, offset: number): RegExpExecArray | null {
    this.#closers ??= closingBrackets(this.#text);
    if (offset === this.#mark) return matchAt(pattern, rest, 0);
    const closer = this.#closers.get(this.#mark) ?? Infinity;
    return closer < offset + rest.length ? matchAt(pattern, rest, closer - offset) : null;
  }

  // Keywords such as `#+NAME` that have no element below them are read to their end, and then again from each one.
  #belongsToNothing(keyword: RegExp, rest: string, offset: number): boolean {
    if (offset >= this.#keywords.end) {
      let index = 0;
      while (matchAt(keyword, rest, index)) index = rest.indexOf('\n', index) + 1 || rest.length;
      this.#keywords = { end: offset + index, areAlone: matchAt(/[ \t]*$/m, rest, index) !== null };
    }
    return this.#keywords.areAlone;
  }
}

/** For the offset of each `[` in a text that is closed, that of its `]`. */
function closingBrackets(text: string): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: bracket, index } of text.matchAll(/[[\]]/g)) {
    if (bracket === '[') open.push(index);
    else if (open.length > 0) closers.set(open.pop() as number, index);
  }
  return closers;
}
