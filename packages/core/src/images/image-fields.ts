import { preview } from '../errors/wording.ts';
import type { PendingEntry } from '../pipeline/pending-entry.ts';
import { importPath } from '../store/paths.ts';
import type { Downloads } from './downloads/downloads.ts';
import { replaceImageFields } from './field-markers.ts';
import { isImageUrl } from './live-hosts.ts';
import { imageMarker } from './markers.ts';

/** Points each `image()` field at a file that exists and that the entry may use. Astro would fail, or read any file. */
export async function resolveImages(
  pending: PendingEntry,
  importer: string,
  downloads: Downloads | undefined,
): Promise<void> {
  const findImage = finderOf(pending, downloads);
  if (!findImage) return;
  const markerOf = async (src: string): Promise<string> => imageMarker(importPath(importer, await findImage(src)));
  const markers = await replaceImageFields(pending, markerOf);
  if (markers.length > 0) pending.images = new Set(markers);
}

function finderOf(
  { origin, content }: PendingEntry,
  downloads: Downloads | undefined,
): ((src: string) => Promise<string>) | undefined {
  const findInTree = origin?.findImage;
  if (!downloads?.policy.isOptedIn) return findInTree;
  return async (src) => {
    const isUrl = isImageUrl(src);
    if (findInTree && !isUrl) return findInTree(src);
    const base = findInTree ? undefined : (content && 'baseUrl' in content && content.baseUrl) || downloads.base;
    const url = downloads.policy.allowed(src, base);
    if (url) return downloads.fileOf(url);
    throw new Error(`is ${preview(src, 60)}, which is not at an origin that downloadImages allows`);
  };
}
