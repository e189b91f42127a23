import type { ImageMetadata } from 'astro';
import type { Assets } from '../../astro/live-site.ts';
import type { Data } from '../../contract/entry.ts';
import { escapeHtml } from '../../html/escape.ts';
import type { PublishSettings } from '../../html/publish.ts';
import { allowedImage } from '../../images/live-hosts.ts';
import { MARKER, markersIn, replaceMarkers } from '../../images/markers.ts';
import { RemoteSizes } from './remote-images.ts';

/**
 * The images in the body of one entry. They are marked as in a build, and `optimise` then does to each marker what
 * Astro does when a page renders a built entry. Live, the "file" of an image is the JSON of its `ImageMetadata`.
 */
export class BodyImages {
  readonly settings: Pick<PublishSettings, 'importImage' | 'remoteImages'>;
  readonly #assets: Assets;
  readonly #remote: RemoteSizes;
  /** Only these count, so that content cannot imitate a marker. */
  readonly #imported = new Set<string>();

  /** @param isOwn In the site's own files, as in a build, a remote image is optimised only if Markdown has marked it. */
  constructor(assets: Assets, isOwn: boolean) {
    const remote = new RemoteSizes(assets);
    this.#assets = assets;
    this.#remote = remote;
    this.settings = {
      importImage: (file) => {
        this.#imported.add(file);
        return file;
      },
      remoteImages: isOwn
        ? undefined
        : {
            allowed: allowedImage,
            async fileOf(url) {
              const image = await remote.measure(url.href);
              // Astro would serve an outsider's SVG from the site's own origin, with its scripts.
              return image && image.format !== 'svg' ? JSON.stringify(image) : undefined;
            },
          },
    };
  }

  /** Whether a later render may have more images with their sizes. */
  get isIncomplete(): boolean {
    return this.#remote.isIncomplete;
  }

  async optimise(html: string): Promise<string> {
    if (this.#imported.size === 0 || !html.includes(MARKER)) return html;
    const replacements = new Map<string, string>();
    const resolving = [...markersIn(html)].map(async ([marker, { src, index: _, inferSize: __, ...options }]) => {
      if (typeof src !== 'string' || !this.#imported.has(src)) return;
      replacements.set(marker, attributesText(await this.#attributesOf(src, options)));
    });
    await Promise.all(resolving);
    return replaceMarkers(html, replacements);
  }

  async #attributesOf(file: string, options: Data): Promise<Data> {
    const image: ImageMetadata | undefined = URL.canParse(file) ? await this.#remote.measure(file) : JSON.parse(file);
    if (!image) return { ...options, src: file };
    try {
      const { attributes, src, srcSet } = await this.#assets.getImage({ ...options, src: image });
      return { ...attributes, src, ...(srcSet.values.length > 0 && { srcset: srcSet.attribute }) };
    } catch {
      // The site's image service does not take this kind of image. A browser may.
      return { width: image.width, height: image.height, ...options, src: image.src };
    }
  }
}

function attributesText(attributes: Data): string {
  return Object.entries(attributes)
    .filter(([, value]) => value !== undefined && value !== null)
    .map(([name, value]) => `${name}="${escapeHtml(String(value)).replaceAll("'", '&#39;')}"`)
    .join(' ');
}
