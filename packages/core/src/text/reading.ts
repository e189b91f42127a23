import { LoaderError } from '../errors/loader-error.ts';
import { countWords, segment, type WordCount } from './word-count.ts';

type Prose = { text: string };
type Outlined = Prose & { headings?: { text: string }[] };

const counts = new WeakMap<Prose, WordCount>();

function countOf(entry: Prose): WordCount {
  const count = counts.get(entry) ?? countWords(entry.text);
  counts.set(entry, count);
  return count;
}

const CONTENT_KEY = Symbol.for('loadstar.contentKey');

// Extracting the text is most of a warm build's work. A field with this mark is stored with the HTML, and spares that.
function ofContentAlone<Field extends object>(key: unknown[], field: Field): Field {
  return Object.assign(field, { [CONTENT_KEY]: key.join() });
}

export function contentKeyOf(field: object): string | undefined {
  return (field as { [CONTENT_KEY]?: string })[CONTENT_KEY];
}

/**
 * A computed field: the words of the prose. Each Chinese or Japanese character counts as one.
 * @example
 * documentsLoader({ base: 'src/content/blog', computed: { words: wordCount() } });
 */
export function wordCount(): (entry: Prose) => number {
  return ofContentAlone(['words'], (entry: Prose) => countOf(entry).words + countOf(entry).ideographs);
}

export interface ReadingTimeOptions {
  /** @default 200 */
  wordsPerMinute?: number | undefined;
  /**
   * For Chinese and Japanese.
   * @default 500
   */
  charactersPerMinute?: number | undefined;
}

/**
 * A computed field: the minutes that the prose takes to read, rounded up.
 * @example
 * documentsLoader({ base: 'src/content/blog', computed: { minutes: readingTime({ wordsPerMinute: 250 }) } });
 */
export function readingTime({
  wordsPerMinute = 200,
  charactersPerMinute = 500,
}: ReadingTimeOptions = {}): (entry: Prose) => number {
  checkPositive('readingTime', { wordsPerMinute, charactersPerMinute });
  return ofContentAlone(['minutes', wordsPerMinute, charactersPerMinute], (entry: Prose) =>
    Math.ceil(countOf(entry).words / wordsPerMinute + countOf(entry).ideographs / charactersPerMinute),
  );
}

export interface ExcerptOptions {
  /**
   * The most characters, the closing `…` included.
   * @default 160
   */
  length?: number | undefined;
}

/**
 * A computed field: the start of the prose as plain text, without headings, cut between two words.
 * @example
 * documentsLoader({ base: 'src/content/blog', computed: { summary: excerpt({ length: 120 }) } });
 */
export function excerpt({ length = 160 }: ExcerptOptions = {}): (entry: Outlined) => string {
  checkPositive('excerpt', { length });
  return ofContentAlone(['excerpt', length], ({ text, headings = [] }: Outlined) => {
    const titles = new Set(headings.map((heading) => heading.text.replace(/\s+/g, ' ').trim()));
    let [prose, gap] = ['', ''];
    for (const [line] of text.matchAll(/.+/g)) {
      if (titles.has(line)) continue;
      prose += gap + line;
      gap = /[。！？]/.test(line.slice(-1)) ? '' : ' ';
      // Room for the longest characters there are, such as the emoji of a family.
      if (prose.length > length * 16) break;
    }
    return shorten(prose.slice(0, length * 16 + 16), length);
  });
}

function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  const starts: number[] = [];
  // In Latin, Greek, Cyrillic, Chinese and Japanese letters with no combining marks, a code unit is a character.
  const isSimple = !/[^ -˿Ͱ-҂‐-‧、-〠ぁ-ゖ゠-ヿ一-鿿！-～]/.test(text.slice(0, length + 1));
  if (!isSimple) for (const { index } of segment(text, 'grapheme')) if (starts.push(index) > length) break;
  if (!isSimple && starts.length <= length) return text;

  const limit = isSimple ? Math.floor(length) - 1 : (starts[Math.floor(length) - 1] ?? 0);
  const space = text.lastIndexOf(' ', limit);
  const start =
    space > Math.max(0, limit - 24) && !/[\u0e00-\uffff]/.test(text.slice(space, limit))
      ? space
      : segment(text.slice(0, limit + 32), 'word').containing(limit)?.index;
  return `${text.slice(0, start && start > 0 ? start : limit).replace(/[\s,;:.、，。(-]+$/, '')}…`;
}

function checkPositive(name: string, options: Record<string, unknown>): void {
  for (const [option, value] of Object.entries(options)) {
    if (typeof value === 'number' && value >= 1) continue;
    throw new LoaderError('INVALID_OPTIONS', `${name}(): option "${option}" must be a number, 1 or more`, {
      hint: 'Correct it, or leave it out.',
    });
  }
}
