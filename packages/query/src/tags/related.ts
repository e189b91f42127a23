import type { CollectionEntry, CollectionKey } from 'astro:content';
import { checkEntry, checkLimit, checkOptions, fieldNames } from '../arguments.ts';
import { entriesOf } from '../entries/collections.ts';
import { type AnyEntry, compareIds, fieldOf, isDraft, localeOf, nameOf, type OneOrMore } from '../entries/entry.ts';
import { type Entries, indexed } from '../entries/indexes.ts';
import { allWithSlug, dereference, isReference, withId } from '../entries/lookup.ts';
import { peersOf, type Scope } from '../entries/selection.ts';
import { Ranking } from './ranking.ts';
import { type TermField, termSlugger, termsIn } from './terms.ts';

export interface RelatedOptions<Entry> extends Pick<Scope, 'drafts'> {
  /**
   * The field that holds the tags, or a list of such fields.
   * @default 'tags'
   */
  by?: OneOrMore<TermField<Entry>> | undefined;
  /**
   * The most entries, those of `related` included.
   * @default 5
   */
  limit?: number | undefined;
}

/** The collections that the references in an entry's `related` field lead to. */
type Referred<Entry> = Entry extends { data: { related?: infer Related } } ? CollectionOf<Related> : never;
type CollectionOf<Value> = unknown extends Value
  ? never
  : Value extends readonly (infer Item)[]
    ? CollectionOf<Item>
    : Value extends { collection: infer Name extends CollectionKey }
      ? Name
      : never;

// Without a field named `tags`, there is no default for `by`.
type OptionsFor<Entry> =
  'tags' extends TermField<Entry>
    ? [options?: RelatedOptions<Entry>]
    : [options: RelatedOptions<Entry> & { by: OneOrMore<TermField<Entry>> }];

const HELPER = 'getRelated';

/**
 * The entries of this one's `related` field, and then those that share its tags, where rare tags count more.
 * Never the entry itself, a draft, or an entry of another locale.
 *
 * @example
 * const related = await getRelated(post, { by: 'tags', limit: 3 });
 */
export async function getRelated<Name extends CollectionKey>(
  entry: { collection: Name; id: string; data: unknown },
  ...[options]: OptionsFor<CollectionEntry<NoInfer<Name>>>
): Promise<CollectionEntry<Name | Referred<CollectionEntry<Name>>>[]> {
  const own = checkEntry(HELPER, entry);
  checkOptions(HELPER, options ?? {}, ['by', 'drafts', 'limit']);
  const { by = 'tags', limit = 5, drafts } = options ?? {};
  const fields = fieldNames(HELPER, 'by', by);
  checkLimit(HELPER, limit);

  const entries = await entriesOf(HELPER, own.collection);
  const chosen = (await chosenBy(own, entries)).filter(
    (other) => (drafts || !isDraft(other)) && (localeOf(other) ?? localeOf(own)) === localeOf(own),
  );
  // One more, since the entry itself may be among them.
  const ranked = sharingTags(own, peersOf(own, entries, drafts), fields, limit + 1);
  const related = [...new Set([...chosen, ...ranked])].filter(
    ({ id, collection }) => id !== own.id || collection !== own.collection,
  );
  return related.slice(0, limit) as CollectionEntry<Name>[];
}

async function chosenBy(own: AnyEntry, entries: Entries): Promise<AnyEntry[]> {
  const chosen: AnyEntry[] = [];
  for (const item of [fieldOf(own, 'related') ?? []].flat()) {
    const reference = typeof item === 'string' ? { collection: own.collection, id: item } : item;
    if (!isReference(reference)) continue;
    // Translations name their related entries by slug. Those that are only in other locales are no fault.
    const isSlug = reference.collection === own.collection && !withId(entries, reference.id);
    const bySlug = isSlug ? allWithSlug(entries, reference.id) : [];
    if (bySlug.length > 0) chosen.push(...bySlug);
    else chosen.push(await dereference(HELPER, reference, `The field "related" of ${nameOf(own)}`));
  }
  return chosen;
}

function sharingTags(own: AnyEntry, peers: Entries, fields: string[], limit: number): AnyEntry[] {
  const { sorted, ranking, slugOf } = indexed(peers, `related ${JSON.stringify(fields)}`, () => {
    const [list, slugger] = [peers.toSorted(compareIds), termSlugger()];
    return { sorted: list, slugOf: slugger, ranking: new Ranking(list.map((peer) => tagsOf(peer, fields, slugger))) };
  });
  return ranking.best(tagsOf(own, fields, slugOf), limit).map((item) => sorted[item] as AnyEntry);
}

// The category "news" is not the tag "news".
function tagsOf(entry: AnyEntry, fields: string[], slugOf: (term: string) => string): Set<string> {
  const tags = new Set<string>();
  for (const field of fields) for (const term of termsIn(entry, field)) tags.add(`${field} ${slugOf(term)}`);
  return tags;
}
