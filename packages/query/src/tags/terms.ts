import { isRecord } from '@loadstar/core/live';
import { type AnyEntry, type FieldOf, fieldError, fieldOf, type OneOrMore } from '../entries/entry.ts';

/** The fields that hold tags: a string, a number, a reference, or a list of them. */
export type TermField<Entry> = FieldOf<Entry, OneOrMore<string | number | { id: string } | null | undefined>>;

const WORDS: Record<string, string> = { '+': 'plus', '#': 'sharp', '&': 'and', '*': 'star', '@': 'at', '%': 'percent' };

/**
 * The slug of a tag or a category. Tags with the same slug are one tag, so case and punctuation do not count, but
 * symbols do: `C++` is `c-plus-plus`, and `C#` is `c-sharp`.
 */
export function termSlug(term: string | number): string {
  const text = String(term).normalize('NFKC').toLowerCase().trim();
  const words = text
    .replace(/['’\p{Variation_Selector}]/gu, '')
    .replace(/^\.(?=\p{L})/u, 'dot ')
    .replace(/-{1,2}$/, (dashes) => ' minus'.repeat(dashes.length))
    .replace(/[#&*@%\p{S}]/gu, (symbol) => ` ${WORDS[symbol] ?? codeOf(symbol)} `)
    .match(/[\p{L}\p{M}\p{N}]+/gu);
  return (words ?? [...text].map(codeOf)).join('-');
}

function codeOf(character: string): string {
  return `u${character.codePointAt(0)?.toString(16)}`;
}

/** The tags in one field of an entry, as they are spelt there. A blank is no tag. */
export function termsIn(entry: AnyEntry, field: string): string[] {
  const value = fieldOf(entry, field);
  const terms: string[] = [];
  for (const item of Array.isArray(value) ? value : [value]) {
    if (item === undefined || item === null) continue;
    const term = isRecord(item) ? item.id : item;
    if (typeof term !== 'string' && typeof term !== 'number') {
      throw fieldError(entry, field, 'a string, a number, a reference or a list of them, to serve as tags');
    }
    const spelling = String(term).trim();
    if (spelling) terms.push(spelling);
  }
  return terms;
}

/** `termSlug` for a whole collection, in which the same few tags come again and again. */
export function termSlugger(): (term: string) => string {
  const slugs = new Map<string, string>();
  return (term) => {
    const slug = slugs.get(term) ?? termSlug(term);
    slugs.set(term, slug);
    return slug;
  };
}
