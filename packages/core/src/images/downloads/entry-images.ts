import { basename, join } from 'node:path';
import { describeLocation, type KeptRender, type PendingEntry } from '../../pipeline/pending-entry.ts';
import { importPath } from '../../store/paths.ts';
import type { RemoteImages } from '../remote-images.ts';
import type { Downloads } from './downloads.ts';
import { withDownloadedImages } from './mdx-images.ts';

/** The remote images of one entry's body. It notes what each has become, so that a stored render can be checked. */
export class EntryImages implements RemoteImages {
  readonly allowed: RemoteImages['allowed'];
  readonly #downloads: Downloads;
  readonly #pending: PendingEntry;
  readonly #files = new Map<string, string>();

  constructor(downloads: Downloads, pending: PendingEntry) {
    this.allowed = downloads.policy.allowed;
    this.#downloads = downloads;
    this.#pending = pending;
  }

  /** Sorted, since downloads end in any order. */
  get noted(): KeptRender['downloads'] {
    return this.#files.size > 0 ? [...this.#files].sort(([a], [b]) => (a < b ? -1 : 1)) : undefined;
  }

  async fileOf(url: URL): Promise<string | undefined> {
    const file = await this.#downloads.fileOrWarning(url, describeLocation(this.#pending.location));
    this.#files.set(url.href, basename(file ?? ''));
    return file;
  }

  /** Revalidates the images of a stored render, and says whether each is still the same file. */
  async confirm({ downloads = [] }: KeptRender): Promise<boolean> {
    const files = await Promise.all(downloads.map(([url]) => this.fileOf(new URL(url))));
    return downloads.every(([, name], index) => name === basename(files[index] ?? ''));
  }

  /** MDX is not rendered here, so its text is changed. Its copy lies in `keptFolder`. */
  inMdx(text: string, keptFolder: string): Promise<string> {
    const { content } = this.#pending;
    return withDownloadedImages(text, async (src) => {
      const url = this.allowed(src, content && 'baseUrl' in content ? content.baseUrl : undefined);
      const file = url && (await this.fileOf(url));
      return file && importPath(join(keptFolder, 'module'), file);
    });
  }
}
