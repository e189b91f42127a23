import { LoaderError } from '../../errors/loader-error.ts';
import { isHarmlessParameter, isKnownCredential } from '../credentials/secret-names.ts';
import { isWorkerd } from './workerd.ts';

/** A URL that is safe to print: no user or password, and `***` for each query value that could be a secret. */
export function displayUrl(address: string | URL): string {
  const url = new URL(address);
  const query = [...url.searchParams].map(([name, value]) => {
    // In `?s3cr3t`, the name is all there is.
    if (value === '') return name.length > 12 ? '***' : name;
    return `${name}=${isHarmlessParameter(name, value) ? encodeURI(value) : '***'}`;
  });
  return `${url.protocol}//${url.host}${url.pathname}${query.length ? `?${query.join('&')}` : ''}`;
}

/** Resolves an address that a source or a server gave. Only the web can be reached. */
export function webUrl(address: string | URL, base: string | URL | undefined): URL {
  const url = URL.canParse(address, base) ? new URL(address, base) : undefined;
  if (url && /^https?:$/.test(url.protocol)) return url;
  const what = url ? `a ${url.protocol} URL` : 'not a URL';
  throw new LoaderError('DISALLOWED', `An address${base ? ` from ${displayUrl(base)}` : ''} is ${what}`, {
    hint: 'Only http: and https: URLs can be requested. A relative one needs the `url` of its source.',
  });
}

/**
 * Percent-encodes an address that a header has in raw UTF-8. Node gives each byte as a character, so `/café` arrives
 * as `/cafÃ©`. workerd has decoded it already.
 */
export function escapeRawUrl(address: string): string {
  const isDecoded = isWorkerd() || /[\u0100-\uffff]/.test(address);
  return address.replace(/[\u0080-\uffff]+/g, (run) => {
    const bytes = isDecoded ? [...new TextEncoder().encode(run)] : [...run].map((byte) => byte.charCodeAt(0));
    return bytes.map((byte) => `%${byte.toString(16).toUpperCase()}`).join('');
  });
}

/** The URL without its known credentials, such as the signature of one that a redirect has led to. */
export function withoutCredentials(address: string | URL, keep?: URLSearchParams): string {
  const url = new URL(address);
  for (const [name, value] of [...url.searchParams]) {
    if (isKnownCredential(name, value, 'query') && !keep?.has(name)) url.searchParams.delete(name);
  }
  return url.href;
}

const LONGEST_ID = 1024;

/**
 * Puts an id in place of `{id}`, encoded so that it cannot change the host, the rest of the path or the query.
 * Throws `NOT_FOUND` for an id that no encoding makes safe, such as `..`.
 */
export function fillUrl(template: string | URL, id: string): string {
  // Some servers decode %2F before they resolve dots, and some drop what follows a semicolon.
  const climbs = id.split(/[/\\]/).some((segment) => /^\.\.?(;|$)/.test(segment));
  if (id === '' || id.length > LONGEST_ID || climbs || /[\p{Cc}\p{Cs}]/u.test(id)) {
    throw new LoaderError('NOT_FOUND', 'No entry can have this id', { hint: 'Answer with a 404 page.' });
  }
  return String(template).replace(/\{id\}|%7Bid%7D/g, () => encodeURIComponent(id));
}
