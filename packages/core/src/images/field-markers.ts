import { isMachineFault } from '../errors/fatal.ts';
import { isOutage, messageOf } from '../errors/loader-error.ts';
import type { PendingEntry } from '../pipeline/pending-entry.ts';
import { findUnstorable } from '../pipeline/storable.ts';
import { mapLeaves } from '../text/nesting.ts';
import { markedSource } from './markers.ts';

/**
 * Replaces the marker of each `image()` field with what `resolve` makes of its source. What that throws is a problem of
 * the field. Gives the replacements, in the order of the fields.
 */
export async function replaceImageFields<Image>(
  pending: PendingEntry,
  resolve: (src: string) => Promise<Image>,
): Promise<Image[]> {
  const { data, location } = pending;
  // Data that can be stored as it is holds no marker.
  if (!findUnstorable(data)) return [];

  const wanted = Object.entries(data).flatMap(([field, value]) => {
    const sources = new Set<string>();
    mapLeaves(value, (leaf) => sources.add(markedSource(leaf) ?? ''));
    sources.delete('');
    return [...sources].map((src) => ({ field, src }));
  });
  const images = new Map<string | undefined, Image>();
  const outcomes = await Promise.all(
    wanted.map(async ({ field, src }) => {
      try {
        images.set(src, await resolve(src));
        return [];
      } catch (error) {
        if (isOutage(error) || isMachineFault(error)) throw error;
        return [{ field, message: messageOf(error), line: location.lineOf?.([field]) }];
      }
    }),
  );
  const problems = outcomes.flat();
  if (problems.length > 0) pending.problems = [...(pending.problems ?? []), ...problems];
  if (images.size > 0) pending.data = mapLeaves(data, (leaf) => images.get(markedSource(leaf)) ?? leaf);
  return wanted.flatMap(({ src }) => images.get(src) ?? []);
}
