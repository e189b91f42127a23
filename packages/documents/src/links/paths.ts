import { hasScheme } from '@loadstar/core/internal';

// Stands in for the origin of a site that has no `site`.
export const NO_ORIGIN = 'https://site.invalid';
// Most links are such a path, which a URL parser would leave as it is.
const PLAIN_PATH = /^((?:\/[\w-]+)+)\/?(?:[?#]|$)/;

export function hasOrigin(address: string): boolean {
  return address.startsWith('//') || hasScheme(address);
}

export function isRelative(address: string): boolean {
  return address !== '' && !address.startsWith('/') && !hasScheme(address);
}

export function splitLink(href: string): { path: string; queryAndAnchor: string } {
  const end = href.search(/[?#]|$/);
  return { path: href.slice(0, end), queryAndAnchor: href.slice(end) };
}

export function encodePath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/');
}

/** Returns a function that gives the path that a link leads to, in one spelling, or `undefined` if it leaves the site. */
export function sitePaths(site: string | undefined): (href: string, from?: string) => string | undefined {
  const origin = URL.parse(site ?? '')?.origin ?? NO_ORIGIN;
  return (href, from) => {
    const plain = from === undefined || from.startsWith('/') ? PLAIN_PATH.exec(href)?.[1] : undefined;
    if (plain !== undefined) return plain;
    if (from === undefined && !/^(\/|https?:)/i.test(href)) return undefined;
    const url = URL.parse(href, from?.startsWith('/') ? origin + from : (from ?? origin));
    if (url?.origin !== origin) return undefined;
    // `/a`, `/a/` and `/a/index.html` are one page.
    return url.pathname.replace(/\/(index\.html)?$/, '').replace(/%[\da-f]{2}/gi, (byte) => byte.toUpperCase());
  };
}
