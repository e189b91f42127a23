import type { AnyEntry } from './entry.ts';

export type Entries = readonly AnyEntry[];

const indexes = new WeakMap<Entries, Map<string, unknown>>();

// On a server, a field to sort by may come from a visitor.
const MOST_INDEXES = 64;

/** What `build` makes of a list. It is made once for each `key`, and lives as long as the list. */
export function indexed<Index>(entries: Entries, key: string, build: () => Index): Index {
  let known = indexes.get(entries);
  if (!known) {
    known = new Map();
    indexes.set(entries, known);
  }
  if (known.has(key)) return known.get(key) as Index;
  const index = build();
  if (known.size >= MOST_INDEXES) known.clear();
  known.set(key, index);
  return index;
}

/** The entries under each key that `keysOf` gives, in their order. */
export function grouped<Key>(
  entries: Entries,
  name: string,
  keysOf: (entry: AnyEntry) => Iterable<Key>,
): Map<Key, Entries> {
  return indexed(entries, name, () => {
    const groups = new Map<Key, AnyEntry[]>();
    for (const entry of entries) {
      for (const key of keysOf(entry)) {
        const group = groups.get(key);
        if (group) group.push(entry);
        else groups.set(key, [entry]);
      }
    }
    return groups;
  });
}
