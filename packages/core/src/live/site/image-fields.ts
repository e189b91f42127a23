import type { ImageMetadata } from 'astro';
import { liveSite } from '../../astro/live-site.ts';
import type { SourceIdentity } from '../../contract/source.ts';
import { replaceImageFields } from '../../images/field-markers.ts';
import { allowedImage, isImageUrl, notAllowed } from '../../images/live-hosts.ts';
import type { PendingEntry } from '../../pipeline/pending-entry.ts';
import type { Run } from '../../pipeline/run.ts';
import { RemoteSizes } from './remote-images.ts';

/** What a browser gives a picture whose size it does not know. */
const UNKNOWN_SIZE = { width: 300, height: 150, format: 'png' } as const;

/** The step that makes `ImageMetadata` of an entry's `image()` fields. It follows the computed fields, as in a build. */
export function imageFields({ options }: Run, source: SourceIdentity): (entry: PendingEntry) => Promise<void> | void {
  const loadAssets = liveSite()?.assets;
  if (!loadAssets || typeof options.schema !== 'function') return () => {};
  const [sourceUrl] = [source.url].flat();

  return async (entry) => {
    const { origin, content } = entry;
    const remote = new RemoteSizes(await loadAssets());
    await replaceImageFields(entry, async (src): Promise<ImageMetadata> => {
      if (origin?.findImage && !isImageUrl(src)) return JSON.parse(await origin.findImage(src));
      const url = allowedImage(src, (content && 'baseUrl' in content && content.baseUrl) || sourceUrl);
      if (!url) throw new Error(notAllowed(src));
      // One missing picture must not take the page down.
      return (await remote.measure(url.href)) ?? { src: url.href, ...UNKNOWN_SIZE };
    });
  };
}
