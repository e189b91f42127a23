import { parseSetCookie } from 'set-cookie-parser';

interface Cookie {
  name: string;
  value: string;
  path: string;
  expiresAt: number;
}

// What a browser keeps for one site.
const MOST_COOKIES = 180;

/**
 * The cookies that servers have set during one load. Each goes back only to the origin that set it, and none is stored.
 *
 * Each part of a load has a jar of its own, whose cookies win over those of the load. So two lists that are read at
 * once each keep their session, and a detail page still gets the cookies of its list.
 */
export class CookieJar {
  readonly #byOrigin = new Map<string, Map<string, Cookie>>();
  readonly #ofLoad: CookieJar | undefined;

  constructor(ofLoad?: CookieJar) {
    this.#ofLoad = ofLoad;
  }

  /** Takes the cookies of a reply, and returns their values. */
  receive(url: URL, headers: Headers): string[] {
    if (!headers.has('set-cookie')) return [];
    const received = parseSetCookie(headers.getSetCookie(), { decodeValues: false, silent: true, split: false });
    for (const { name, value, path, maxAge, expires } of received) {
      this.#set(url.origin, {
        name,
        value,
        path: path?.startsWith('/') ? path : url.pathname.replace(/\/[^/]*$/, '') || '/',
        expiresAt: maxAge === undefined ? (expires?.getTime() ?? Number.POSITIVE_INFINITY) : Date.now() + maxAge * 1000,
      });
    }
    return received.map(({ value }) => value);
  }

  /** Adds the cookies for `url` to `headers`. One that the server has renewed replaces the configured one. */
  addTo(headers: Headers, url: URL): void {
    const shared = this.#ofLoad ? this.#ofLoad.#byOrigin.get(url.origin) : undefined;
    const known = new Map([...(shared ?? []), ...(this.#byOrigin.get(url.origin) ?? [])]);
    const cookies = [...known.values()]
      .filter(({ path, expiresAt }) => expiresAt > Date.now() && isWithin(url.pathname, path))
      .sort((a, b) => b.path.length - a.path.length);
    if (cookies.length === 0) return;
    const configured = (headers.get('cookie')?.split(/;\s*/) ?? []).filter(
      (pair) => pair && !cookies.some(({ name }) => pair.startsWith(`${name}=`)),
    );
    const pairs = cookies.map(({ name, value }) => (name ? `${name}=${value}` : value));
    headers.set('cookie', [...configured, ...pairs].join('; '));
  }

  #set(origin: string, cookie: Cookie): void {
    const cookies = this.#byOrigin.get(origin) ?? new Map<string, Cookie>();
    this.#byOrigin.set(origin, cookies.set(`${cookie.name};${cookie.path}`, cookie));
    if (cookies.size > MOST_COOKIES) cookies.delete(cookies.keys().next().value as string);
    if (this.#ofLoad) this.#ofLoad.#set(origin, cookie);
  }
}

function isWithin(pathname: string, folder: string): boolean {
  return pathname === folder || pathname.startsWith(folder.endsWith('/') ? folder : `${folder}/`);
}
