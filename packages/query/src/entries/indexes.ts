import { indexed } from '@loadstar/core/internal';
import type { AnyEntry } from './entry.ts';

export { indexed };

export type Entries = readonly AnyEntry[];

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
