import { type Data, LoaderError, preview } from '@loadstar/core/live';
import { slug } from 'github-slugger';

interface SiteUrls {
  base: string;
  trailingSlash: 'always' | 'never' | 'ignore';
}

const PARAMETER = /\[(\.\.\.)?([^\]]+)\]/g;

/** The id that `glob()` gives a path with no extension. */
export function slugPath(path: string): string {
  return path
    .split('/')
    .map((segment) => slug(segment))
    .join('/')
    .replace(/\/index$/, '');
}

/** The `slug` of a file's front matter, which `glob()` takes for its id. */
export function slugField({ slug }: Data): string | undefined {
  return slug && (typeof slug === 'string' || typeof slug === 'number') ? String(slug) : undefined;
}

export function withoutExtension(name: string): string {
  return name.replace(/\.[^./]*$/, '');
}

/** The names in the brackets of a route. */
export function routeParameters(route: string): { name: string; isRest: boolean }[] {
  return [...route.matchAll(PARAMETER)].map(([, rest, name = '']) => ({ name, isRest: Boolean(rest) }));
}

/** Fills a route such as `/blog/[...id]/`. Only a rest parameter may be without a value. The result is not yet encoded. */
export function fillRoute(route: string, lookUp: (name: string) => unknown): string {
  return route.replace(PARAMETER, (parameter, rest, name) => {
    const value = lookUp(name);
    if (typeof value === 'string' || typeof value === 'number')
      return String(value).replace(/[%?#]/g, encodeURIComponent);
    if (value === undefined && rest) return '';
    throw new Error(
      value === undefined ? `has no value for ${parameter}` : `has ${preview(value)} for ${parameter}, not text`,
    );
  });
}

export function permalinkOf(path: string, { base, trailingSlash }: SiteUrls): string {
  if (typeof path !== 'string') {
    throw new LoaderError('INVALID_OPTIONS', `The "route" function returned ${preview(path)}`, {
      hint: 'Return a path, such as /blog/hello/.',
    });
  }
  if (/^https?:\/\//.test(path)) return path;
  // What is encoded already stays as it is.
  const encoded = encodeURI(`/${base}/${path}`.replace(/[/\\]+/g, '/')).replace(/%25([\dA-F]{2})/gi, '%$1');
  if (trailingSlash === 'never') return encoded.replace(/(.)\/$/, '$1');
  const isFile = /\.(html?|xml|json|txt)$/.test(encoded);
  return trailingSlash === 'always' && !isFile ? encoded.replace(/\/?$/, '/') : encoded;
}
