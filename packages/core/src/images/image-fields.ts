import { isMachineFault } from '../errors/fatal.ts';
import { isOutage, messageOf } from '../errors/loader-error.ts';
import { preview } from '../errors/wording.ts';
import type { PendingEntry } from '../pipeline/pending-entry.ts';
import { findUnstorable } from '../pipeline/storable.ts';
import { importPath } from '../store/paths.ts';
import { mapLeaves } from '../text/nesting.ts';
import type { Downloads } from './downloads/downloads.ts';
import { imageMarker, markedSource } from './markers.ts';

/** Points each `image()` field at a file that exists and that the entry may use. Astro would fail, or read any file. */
export async function resolveImages(
  pending: PendingEntry,
  importer: string,
  downloads: Downloads | undefined,
): Promise<void> {
  const { data, location } = pending;
  const findImage = finderOf(pending, downloads);
  // Data that can be stored as it is holds no marker.
  if (!findImage || !findUnstorable(data)) return;
  const wanted = Object.entries(data).flatMap(([field, value]) => {
    const sources = new Set<string>();
    mapLeaves(value, (leaf) => sources.add(markedSource(leaf) ?? ''));
    sources.delete('');
    return [...sources].map((src) => ({ field, src }));
  });

  const markers = new Map<unknown, string>();
  const outcomes = await Promise.all(
    wanted.map(async ({ field, src }) => {
      try {
        markers.set(imageMarker(src), imageMarker(importPath(importer, await findImage(src))));
        return [];
      } catch (error) {
        if (isOutage(error) || isMachineFault(error)) throw error;
        return [{ field, message: messageOf(error), line: location.lineOf?.([field]) }];
      }
    }),
  );
  const problems = outcomes.flat();
  if (problems.length > 0) pending.problems = [...(pending.problems ?? []), ...problems];
  if (markers.size === 0) return;
  pending.data = mapLeaves(data, (leaf) => markers.get(leaf) ?? leaf);
  // In the order of the fields, and not of the downloads.
  pending.images = new Set(wanted.flatMap(({ src }) => markers.get(imageMarker(src)) ?? []));
}

function finderOf(
  { origin, content }: PendingEntry,
  downloads: Downloads | undefined,
): ((src: string) => Promise<string>) | undefined {
  const findInTree = origin?.findImage;
  if (!downloads?.policy.isOptedIn) return findInTree;
  return async (src) => {
    const isUrl = URL.canParse(src) || src.startsWith('//');
    if (findInTree && !isUrl) return findInTree(src);
    const base = findInTree ? undefined : (content && 'baseUrl' in content && content.baseUrl) || downloads.base;
    const url = downloads.policy.allowed(src, base);
    if (url) return downloads.fileOf(url);
    throw new Error(`is ${preview(src, 60)}, which is not at an origin that downloadImages allows`);
  };
}
