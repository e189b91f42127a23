import type { AstroConfig, GetImageResult, ImageMetadata } from 'astro';
import type { Highlight } from '../markdown/render.ts';
import type { SitePipeline } from '../markdown/site-pipeline.ts';

/**
 * What the integration has carried into the server. The live config imports it before all else. The heavy parts are
 * loaded on first use, and are missing where the site has no need of them.
 */
export interface LiveSite {
  config: Pick<AstroConfig, 'base' | 'trailingSlash' | 'site' | 'i18n'>;
  /** A worker cannot run the whole pipeline, and has only its highlighter. */
  markdown?: () => Promise<{ pipeline: SitePipeline } | { highlight: Highlight }>;
  assets?: () => Promise<Assets>;
  /** Whether the site's `image.domains` or `image.remotePatterns` have this URL. */
  isImageAllowed?: (url: string) => boolean;
  /** The path, with `base`, under which the server gives the image files of live loaders. */
  imageRoute?: string;
  builtPages?: () => BuiltPages;
}

/** Of `astro:assets`. */
export interface Assets {
  getImage(options: { src: ImageMetadata }): Promise<GetImageResult>;
  inferRemoteSize(url: string): Promise<Omit<ImageMetadata, 'src'>>;
}

/** The entry that a build-time collection has for a file. A draft gives away neither its URL nor its title. */
export type BuiltPage = { url: string; title?: string | undefined } | 'draft';

/** By the key of a file: its entry for a reader of each locale, and under `''` for any other. */
export type BuiltPages = Record<string, Record<string, BuiltPage>>;

export interface ImageFile {
  bytes: Uint8Array;
  type: string;
}

/** Gives the file at an address below `imageRoute`. */
export type ImageReader = (address: string) => Promise<ImageFile | undefined>;

interface Shared {
  site?: LiveSite;
  /** By the first segment of the addresses that each knows. */
  imageReaders: Map<string, ImageReader>;
  /** A loader that imports its Node code lazily adds its reader when these are done. */
  pendingReaders: Set<Promise<unknown>>;
  /** Only while a build prerenders pages. Astro then reads each image that it optimises from the build's folders. */
  keepImage?: ((address: string, bytes: Uint8Array) => Promise<void>) | undefined;
  /** Tells the integration that the present request has asked for drafts. */
  onPreview?: () => void;
}

export const SHARED_KEY = 'loadstar.live';

/** Vite and Node may each have loaded a copy of this module, so what they share is global. */
export function sharedWithSite(): Shared {
  const global = globalThis as Record<symbol, Partial<Shared> | undefined>;
  const shared = global[Symbol.for(SHARED_KEY)] ?? {};
  global[Symbol.for(SHARED_KEY)] = shared;
  shared.imageReaders ??= new Map();
  shared.pendingReaders ??= new Set();
  return shared as Shared;
}

/** `undefined` without the integration. */
export function liveSite(): LiveSite | undefined {
  return sharedWithSite().site;
}
