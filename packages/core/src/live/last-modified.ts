import type { SavedParts } from '../cache/snapshot.ts';
import { haveSameContent } from '../cache/stored-index.ts';
import { hash } from '../content/hash.ts';
import type { Loaded } from '../pipeline/load.ts';
import { oldestCheck, ROOT_PART } from '../pipeline/parts.ts';

// An HTTP date has no smaller unit.
const SECOND_MS = 1000;

/**
 * Notes in the root part when the result last changed. The dates of its replies and entries do not tell that: a
 * deleted entry leaves the others as they were, and takes its own date with it.
 */
export async function noteLastModified({ entries, parts }: Loaded, previous: SavedParts): Promise<void> {
  const root = parts.get(ROOT_PART);
  if (!root) return;
  const listing = await hash(entries.map(({ id, lastModified }) => `${id} ${lastModified?.getTime()}`).join('\n'));
  const newestEntry = entries.reduce((latest, entry) => Math.max(latest, entry.lastModified?.getTime() ?? 0), 0);
  const stated = Math.max(newestReply(parts), newestEntry) || oldestCheck(parts);
  const before = previous.get(ROOT_PART)?.modified ?? { at: newestReply(previous), listing };
  const isSame = before.listing === listing && haveSameContent(previous, parts);
  const at = stated > before.at ? stated : isSame ? before.at : Math.max(Date.now(), before.at + SECOND_MS);
  if (root.modified?.at !== at || root.modified.listing !== listing)
    parts.set(ROOT_PART, { ...root, modified: { at, listing } });
}

function newestReply(parts: SavedParts): number {
  let latest = 0;
  for (const part of parts.values())
    for (const { modifiedAt } of Object.values(part.replies)) latest = Math.max(latest, modifiedAt);
  return latest;
}
