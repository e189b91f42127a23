const indexes = new WeakMap<readonly unknown[], Map<string, unknown>>();

// On a server, a field to sort by may come from a visitor.
const MOST_INDEXES = 64;

/** What `build` makes of a list. It is made once for each `key`, and lives as long as the list. */
export function indexed<Index>(entries: readonly unknown[], key: string, build: () => Index): Index {
  let known = indexes.get(entries);
  if (!known) {
    known = new Map();
    indexes.set(entries, known);
  }
  const index = known.has(key) ? (known.get(key) as Index) : build();
  // A map keeps the order of insertion, so its first key is the one that was used longest ago.
  known.delete(key);
  known.set(key, index);
  if (known.size > MOST_INDEXES) known.delete(known.keys().next().value as string);
  return index;
}
