import type { CollectionEntry, CollectionKey } from 'astro:content';
import { textOf } from '../arguments.ts';
import { entriesOf } from '../entries/collections.ts';
import type { AnyEntry } from '../entries/entry.ts';
import { type Entries, indexed } from '../entries/indexes.ts';
import { filtered, inScope, readSelection, type Selection } from '../entries/selection.ts';
import { type TermField, termSlugger, termsIn } from './terms.ts';

/** A tag or a category. */
export type Term<Entry> = {
  /** Its most frequent spelling. */
  name: string;
  /** What `termSlug` gives for any of its spellings. */
  slug: string;
  /** The number of its entries. */
  count: number;
  readonly entries: Entry[];
};

/**
 * Each tag or category in a field, with its entries, in the order of their slugs. Drafts are left out.
 *
 * @example
 * const tags = await getTaxonomy('posts', 'tags');
 */
export async function getTaxonomy<Name extends CollectionKey>(
  name: Name,
  field: TermField<CollectionEntry<Name>>,
  selection?: Selection<CollectionEntry<Name>>,
): Promise<Term<CollectionEntry<Name>>[]> {
  const helper = 'getTaxonomy';
  const fieldName = textOf(helper, 'field', field);
  const { filter, ...scope } = readSelection(helper, selection);
  const visible = inScope(await entriesOf(helper, name), scope);
  const entries = filter ? filtered(visible, filter) : visible;
  const terms = indexed(entries, `taxonomy ${fieldName}`, () => collect(entries, fieldName));
  return terms.map(copy) as Term<CollectionEntry<Name>>[];
}

// A page may sort the entries of a term. A tag cloud on every page never reads them, and must not pay for them.
function copy({ name, slug, count, entries }: Term<AnyEntry>): Term<AnyEntry> {
  let own: AnyEntry[] | undefined;
  return {
    name,
    slug,
    count,
    get entries() {
      own ??= [...entries];
      return own;
    },
  };
}

const collator = new Intl.Collator('en', { numeric: true });

function collect(entries: Entries, field: string): Term<AnyEntry>[] {
  const slugOf = termSlugger();
  const found = new Map<string, { members: Set<AnyEntry>; spellings: Map<string, number> }>();
  for (const entry of entries) {
    for (const spelling of termsIn(entry, field)) {
      const slug = slugOf(spelling);
      const term = found.get(slug) ?? { members: new Set(), spellings: new Map() };
      found.set(slug, term);
      term.members.add(entry);
      term.spellings.set(spelling, (term.spellings.get(spelling) ?? 0) + 1);
    }
  }
  const terms = [...found].map(([slug, { members, spellings }]) => {
    return { name: mostFrequent(spellings), slug, count: members.size, entries: [...members] };
  });
  return terms.sort((a, b) => collator.compare(a.slug, b.slug));
}

/** In a tie, the first by code points. */
function mostFrequent(counts: Map<string, number>): string {
  let best = { name: '', count: 0 };
  for (const [name, count] of counts) {
    if (count > best.count || (count === best.count && name < best.name)) best = { name, count };
  }
  return best.name;
}
