import { liveSite } from '../astro/live-site.ts';
import { preview } from '../errors/wording.ts';
import { isImagePath } from './markers.ts';

export function isImageUrl(src: string): boolean {
  return URL.canParse(src) || src.startsWith('//');
}

/** Live: the URL that `src` names, if the site lets Astro optimise the image there. */
export function allowedImage(src: string, base: string | URL | undefined): URL | undefined {
  const written = src.trim();
  const from = base ?? (written.startsWith('//') ? 'https://host' : undefined);
  const url = URL.canParse(written, from) ? new URL(written, from) : undefined;
  if (!url || !['http:', 'https:'].includes(url.protocol) || url.username || url.password) return undefined;
  return liveSite()?.isImageAllowed?.(url.href) ? url : undefined;
}

export function notAllowed(src: string): string {
  return `is ${preview(src, 60)}, which is not at a host that Astro's image.domains or image.remotePatterns allow`;
}

/** Live: why `image()` does not take this text, or `undefined` if it does. */
export function liveImageRefusal(src: string): string | undefined {
  if (isImageUrl(src)) return allowedImage(src, undefined) ? undefined : notAllowed(src);
  return isImagePath(src) ? undefined : 'expected the path or the URL of an image file';
}
