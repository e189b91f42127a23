import type MiniSearch from 'minisearch';
import { ownField, type QueriedEntry } from './fields.ts';
import { isUnspaced, withoutMarkup, wordsOf } from './words.ts';

// Not every field, or a visitor could probe those that no page shows.
const TITLE_FIELDS = ['title', 'name'];
const TEXT_FIELDS = ['description', 'summary', 'excerpt', 'tags', 'body', 'content', 'text'];

const TITLE_WEIGHT = 4;
const RANKINGS_KEPT = 20;

/** `id` is the entry's position in its list. */
interface Document {
  id: number;
  title: string;
  text: string;
}

interface Index {
  documents: Document[];
  engine: MiniSearch<Document>;
  /** The latest searches, since a visitor goes on to page two. */
  rankings: Map<string, number[]>;
}

const indexes = new WeakMap<readonly QueriedEntry[], Index>();
/** A live loader makes a new list on each load, mostly of the same content. */
const latestIndexes = new WeakMap<object, Index>();

export interface Searchable<Entry> {
  entries: readonly Entry[];
  /** The entry's content, as it was written. */
  bodyOf(entry: Entry): string;
  /** Lists with one owner share an index for as long as their content is the same. */
  owner?: object | undefined;
}

/** The entries that have all these words, with the best match first. */
export async function search<Entry extends QueriedEntry>(list: Searchable<Entry>, text: string): Promise<Entry[]> {
  const { engine, rankings } = indexes.get(list.entries) ?? (await openIndex(list));
  let ranking = rankings.get(text);
  if (!ranking) {
    const found = engine.search(text).sort((a, b) => b.score - a.score || a.id - b.id);
    ranking = found.map(({ id }) => id as number);
    if (rankings.size >= RANKINGS_KEPT) rankings.clear();
    rankings.set(text, ranking);
  }
  return ranking.map((position) => list.entries[position] as Entry);
}

async function openIndex<Entry extends QueriedEntry>(list: Searchable<Entry>): Promise<Index> {
  const { default: Engine } = await import('minisearch');
  const { entries, bodyOf, owner = entries } = list;
  const documents = entries.map((entry, id) => ({
    id,
    title: textsIn(entry, TITLE_FIELDS).join('\n\n'),
    // A field often is the content.
    text: [...new Set([...textsIn(entry, TEXT_FIELDS), bodyOf(entry)])].join('\n\n'),
  }));
  const latest = latestIndexes.get(owner);
  const index = latest && areSame(latest.documents, documents) ? latest : createIndex(Engine, documents);
  latestIndexes.set(owner, index);
  indexes.set(entries, index);
  return index;
}

function createIndex(Engine: typeof MiniSearch, documents: Document[]): Index {
  const engine = new Engine<Document>({
    fields: ['title', 'text'],
    tokenize: (text) => wordsOf(withoutMarkup(text), 'index'),
    processTerm: (word) => word,
    searchOptions: {
      tokenize: (text) => [...new Set(wordsOf(text, 'query'))],
      combineWith: 'AND',
      boost: { title: TITLE_WEIGHT },
      // One letter starts a large part of all words. It counts as a start only where it is still being typed.
      prefix: (word, position, words) => word.length > 1 || position === words.length - 1 || isUnspaced(word),
    },
  });
  engine.addAll(documents);
  return { documents, engine, rankings: new Map() };
}

function textsIn({ data }: QueriedEntry, fields: string[]): string[] {
  return fields.flatMap((field) => ownField(data, field)).filter((value) => typeof value === 'string');
}

function areSame(some: Document[], others: Document[]): boolean {
  if (some.length !== others.length) return false;
  return some.every(({ title, text }, position) => title === others[position]?.title && text === others[position].text);
}
