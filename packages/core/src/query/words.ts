// These scripts put no spaces between words. Pairs of characters find any word in them, with no dictionary.
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー]+/gu;
// A line of them may be wrapped in the middle of a word.
const UNSPACED_LINES = new RegExp(`${UNSPACED.source}(?:\\r?\\n[ \\t]*${UNSPACED.source})*`, 'gu');
const WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu;
const NOT_ASCII = /[\u0080-\uffff]/;
// The soft hyphen, the accents of Latin, Greek and Cyrillic, and the vowel marks of Hebrew and Arabic. In other scripts a
// mark makes another letter.
const ACCENTS = /\u00ad|[\u0300-\u036f]|[\u0591-\u05bd]|[\u064b-\u065f]/g;
// Unicode does not take these apart.
const PLAIN_LETTERS: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i', ς: 'σ' };
const SPECIAL_LETTER = /[ßæœøłđıς]/g;

const CODE = /<(script|style)\b[^<>]*>[^<]*<\/\1>/gi;
const TAG_OR_ADDRESS = /<\/?[a-z][^<>]*>|\]\([^()\s]*/gi;
const ENTITY = /&(?:#(x[\da-f]{1,5}|\d{1,6})|([a-z]+));/gi;
const LETTER_NAME = /^([a-z])(?:acute|grave|circ|uml|tilde|cedil|ring|slash|caron|ogon|strok|dblac|macr|breve|dot)$/i;
const OTHER_NAMES = new Map(Object.entries({ szlig: 'ß', aelig: 'æ', oelig: 'œ', shy: '' }));

/** The words of a text, in lower case and without accents. */
export function wordsOf(text: string, purpose: 'index' | 'query'): string[] {
  if (!NOT_ASCII.test(text)) return text.toLowerCase().match(WORD) ?? [];
  const folded = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(SPECIAL_LETTER, (letter) => PLAIN_LETTERS[letter] as string)
    .normalize('NFC');
  const pairs = (folded.match(UNSPACED_LINES) ?? []).flatMap((run) => pairsOf(run, purpose));
  return [...(folded.replace(UNSPACED, ' ').match(WORD) ?? []), ...pairs];
}

export function isUnspaced(word: string): boolean {
  return word.search(UNSPACED) === 0;
}

/** The index also gets the last character alone, so that every character starts one of its words. */
function pairsOf(run: string, purpose: 'index' | 'query'): string[] {
  const characters = [...run].filter((character) => character > ' ');
  const pairs = characters.map((character, index) => character + (characters[index + 1] ?? ''));
  return purpose === 'query' && pairs.length > 1 ? pairs.slice(0, -1) : pairs;
}

/**
 * Leaves out tags and the addresses of Markdown links, which a reader does not see. Parsers would be exact, but a search
 * must not render every entry, and a slip here costs only a word in the index.
 */
export function withoutMarkup(text: string): string {
  return text
    .replace(CODE, ' ')
    .replace(TAG_OR_ADDRESS, ' ')
    .replace(ENTITY, (_entity, code, name) => (code ? String.fromCodePoint(Number(`0${code}`)) : lettersOf(name)));
}

function lettersOf(entityName: string): string {
  return LETTER_NAME.exec(entityName)?.[1] ?? OTHER_NAMES.get(entityName.toLowerCase()) ?? ' ';
}
