import type { CacheStorage } from './cache.ts';

/** A header whose value is `undefined` is not sent. */
export type HeaderValues = Record<string, string | undefined>;

/** The options of every loader that reads from the network. */
export interface RemoteOptions {
  /**
   * Sent to the configured origin only. A function is called for each load, so it can read secrets late, or fetch a
   * token. If that token's server is down, it is an outage.
   */
  headers?: HeaderValues | (() => HeaderValues | Promise<HeaderValues>) | undefined;
  /**
   * For proxies and tests.
   * @default globalThis.fetch
   */
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
  /**
   * Milliseconds for one request, its body included.
   * @default 30_000, or 10_000 when live
   */
  timeout?: number | undefined;
  /**
   * Further tries after an outage, with backoff. `Retry-After` is waited for up to 60 seconds, and so is a 429
   * without it in a build. A visitor who can have the last result gets that at once.
   * @default 3, or 1 when live
   */
  retries?: number | undefined;
  /**
   * Requests in flight for one host.
   * @default 6
   */
  concurrency?: number | undefined;
  /**
   * The most requests a second for one host. Those of all loaders count.
   * @default no limit
   */
  rate?: number | undefined;
  /**
   * Seconds for which a reply is used without asking. After that it is revalidated.
   * @default 0
   */
  maxAge?: number | undefined;
  /**
   * Live only: seconds after `maxAge` in which the old result is served while a new one is fetched.
   * @default 0
   */
  staleWhileRevalidate?: number | undefined;
  /**
   * In an outage, `'stale'` uses the last complete result and warns.
   * @default 'stale'
   */
  onError?: 'stale' | 'fail' | undefined;
  /**
   * The greatest age, in seconds, of a result that is used in an outage.
   * @default 2_592_000 (30 days), or 86_400 (a day) when live
   */
  maxStale?: number | undefined;
  /**
   * What to do when one of several URLs, repositories or detail pages answers 404 or 410.
   * @default it fails for one that you named, and if most detail pages are missing. A few of those give a warning.
   */
  onMissing?: 'warn' | 'fail' | undefined;
  /**
   * Any unstorage `Storage`, so that many servers can share one cache.
   * @default files under Astro's `cacheDir`, or bounded memory when live
   */
  cache?: CacheStorage | undefined;
  /**
   * Stands in for the credentials in the cache's keys, for tokens that change on each run. Other headers and
   * parameters still tell two requests apart.
   * @default a hash of the credentials
   */
  cacheKey?: string | undefined;
  /** Secrets that cannot be told by their name, such as a token in the URL's path. They are kept out of logs, cache and entries. */
  secrets?: readonly (string | undefined)[] | undefined;
  /** The encoding of replies, for a server that declares none or a wrong one. A byte-order mark still wins, and a damaged character becomes U+FFFD. */
  charset?: string | undefined;
  /**
   * Removes scripts and all other active content from rendered HTML. An object does that too, and names what else may stay.
   * @default true
   */
  sanitize?: boolean | SanitizeOptions | undefined;
  /**
   * At build time, downloads the images of bodies and of `image()` fields, and makes them the site's own. `true` allows
   * the source's own origins. A list adds others, such as `'https://*.example.com'`. Live loaders leave URLs alone.
   * @default false
   */
  downloadImages?: boolean | readonly (string | URL)[] | undefined;
  /**
   * Remote MDX runs as code on the machine that builds the site, so it is refused without this.
   * @default false
   */
  allowMdx?: boolean | undefined;
  /** Seconds between refreshes under `astro dev`. */
  poll?: number | undefined;
  /**
   * The most pages that one list may have.
   * @default 10_000
   */
  maxPages?: number | undefined;
}

/** What the sanitiser keeps, beside ordinary content. Scripts and event handlers cannot be allowed. */
export interface SanitizeOptions {
  /** Elements, each with the attributes that it may have: `{ 'youtube-embed': ['id'] }`. */
  tags?: Readonly<Record<string, readonly string[]>> | undefined;
  /**
   * The origins that an `<iframe>` may show, such as `https://www.youtube.com` or `https://*.example.com`. Any other
   * frame is removed, with one warning for its origin. `false` removes all frames without a warning.
   */
  frames?: readonly (string | URL)[] | false | undefined;
}
