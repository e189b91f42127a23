import type { PendingEntry } from '../pipeline/pending-entry.ts';
import type { SavedPart, SavedParts } from '../remote/cache/snapshot.ts';
import { haveSameContent } from '../remote/cache/stored-index.ts';
import { oldestCheck, ROOT_PART } from '../remote/parts.ts';
import { hash } from '../text/hash.ts';

// An HTTP date has no smaller unit.
const SECOND_MS = 1000;

export type Modified = NonNullable<SavedPart['modified']>;

interface Evidence {
  checkedAt: number;
  /** The latest date that a reply has stated. */
  stated?: number;
  /** Whether any reply differs from the last time. */
  hasChanged?: boolean;
}

/**
 * When a result last changed. The dates of its replies and entries do not tell that: a deleted entry leaves the others
 * as they were, and takes its own date with it.
 */
export async function lastModifiedOf(
  entries: PendingEntry[],
  before: Partial<Modified> | undefined,
  { checkedAt, stated = 0, hasChanged = false }: Evidence,
): Promise<Modified> {
  const listing = await hash(entries.map(({ id, lastModified }) => `${id} ${lastModified?.getTime()}`).join('\n'));
  const newest = entries.reduce((latest, entry) => Math.max(latest, entry.lastModified?.getTime() ?? 0), stated);
  const at = newest || checkedAt;
  const { at: atBefore = 0, listing: listingBefore = listing } = before ?? {};
  if (at > atBefore) return { at, listing };
  if (listingBefore === listing && !hasChanged) return { at: atBefore, listing };
  // It has changed without saying so.
  return { at: Math.max(Date.now(), atBefore + SECOND_MS), listing };
}

/** The same for a remote source. It is noted in the root part, so that all servers with one `cache` agree. */
export async function noteLastModified(
  entries: PendingEntry[],
  parts: SavedParts,
  previous: SavedParts,
): Promise<number> {
  const before = previous.get(ROOT_PART)?.modified ?? { at: newestReply(previous) };
  const modified = await lastModifiedOf(entries, before, {
    checkedAt: oldestCheck(parts),
    stated: newestReply(parts),
    hasChanged: !haveSameContent(previous, parts),
  });
  const root = parts.get(ROOT_PART) as SavedPart;
  if (root.modified?.at !== modified.at || root.modified.listing !== modified.listing)
    parts.set(ROOT_PART, { ...root, modified });
  return modified.at;
}

function newestReply(parts: SavedParts): number {
  let latest = 0;
  for (const part of parts.values())
    for (const { modifiedAt } of Object.values(part.replies)) latest = Math.max(latest, modifiedAt);
  return latest;
}
