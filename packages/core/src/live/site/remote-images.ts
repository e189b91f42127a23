import type { ImageMetadata } from 'astro';
import { LRUCache } from 'lru-cache';
import type { Assets } from '../../astro/live-site.ts';
import { messageOf } from '../../errors/loader-error.ts';
import { SharedWork } from '../../remote/requests/shared-work.ts';
import { withTimeLimit } from '../../remote/requests/time-limit.ts';
import { liveWarner } from '../log.ts';

/** After this, an image that could not be measured is tried again. */
export const RETRY_MS = 60_000;
/** How long one entry waits for the sizes of all its images. */
const PATIENCE_MS = 3000;
/** Content may name any number of images, and each costs a request. */
const MOST_PER_ENTRY = 200;

const warn = liveWarner('loadstar');
const work = new SharedWork<ImageMetadata | undefined>();
const measured = new LRUCache<string, { image: ImageMetadata | undefined; at: number }>({
  maxSize: 4_000_000,
  sizeCalculation: (_value, url) => url.length + 100,
});

/** The remote images of one entry. Each is measured once for the whole server. */
export class RemoteSizes {
  /** Whether an image has no size, and may have one later. */
  isIncomplete = false;
  readonly #assets: Assets;
  readonly #requested = new Set<string>();
  #deadline: number | undefined;

  constructor(assets: Assets) {
    this.#assets = assets;
  }

  /** `undefined` if the image is missing, or slow. */
  async measure(url: string): Promise<ImageMetadata | undefined> {
    const known = measured.get(url);
    const isSettled = known && (known.image || Date.now() - known.at < RETRY_MS);
    const image = isSettled ? known.image : await this.#request(url);
    if (!image) this.isIncomplete = true;
    return image;
  }

  async #request(url: string): Promise<ImageMetadata | undefined> {
    this.#deadline ??= Date.now() + PATIENCE_MS;
    const timeLeft = this.#deadline - Date.now();
    if (timeLeft <= 0 || this.#requested.add(url).size > MOST_PER_ENTRY) return undefined;
    const measuring = work.run(url, () => askServer(url, this.#assets));
    return withTimeLimit(measuring, timeLeft, () => new Error('The image is slow')).catch(() => undefined);
  }
}

async function askServer(url: string, assets: Assets): Promise<ImageMetadata | undefined> {
  let image: ImageMetadata | undefined;
  try {
    const { width, height, format } = await assets.inferRemoteSize(url);
    image = { src: url, width, height, format };
  } catch (error) {
    // The query may hold a signature.
    const { origin, pathname } = new URL(url);
    const reason = messageOf(error).replaceAll(url, 'it');
    warn(`The image ${origin}${pathname} is not optimised: ${reason}`, { subject: origin });
  }
  measured.set(url, { image, at: Date.now() });
  return image;
}
