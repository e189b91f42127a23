import { isOutage, LoaderError } from '../../errors/loader-error.ts';
import type { Connection } from '../../remote/requests/send.ts';
import { storageKey } from '../../store/digest.ts';
import type { Fetched } from './copies.ts';

interface Attempt {
  startedAt: number;
  fetch: Connection['fetch'];
  /** Each URL on the way to the image, with a hash of the headers that it got. */
  hops: [URL, string][];
  result: Promise<Fetched>;
}

// The latest of each image in this process. It holds no bytes.
const attempts = new Map<string, Attempt>();

/**
 * Lets loads that run side by side, as a site's collections do, request an image once. A load takes another's result
 * only if that was asked for after its own start, and in the way that it would have asked itself.
 */
export class SharedDownloads {
  readonly #startedAt = performance.now();
  readonly #connection: Connection & { retries: number };
  readonly #allows: (url: URL) => boolean;

  constructor(connection: Connection & { retries: number }, allows: (url: URL) => boolean) {
    this.#connection = connection;
    this.#allows = allows;
  }

  /**
   * Gives what `adopt` makes of another load's result, or else the result of `request`, which must call `visit` with
   * each URL that it asks.
   */
  async once(
    image: string,
    request: (visit: (url: URL) => void) => Promise<Fetched>,
    adopt: (other: Fetched) => Promise<Fetched | undefined>,
  ): Promise<Fetched> {
    const { fetch, timeout, retries, maxBytes } = this.#connection;
    const key = `${image} ${timeout} ${retries} ${maxBytes}`;
    const other = attempts.get(key);
    if (other && other.startedAt >= this.#startedAt && other.fetch === fetch) {
      const outcome = await other.result.then(
        (fetched) => ({ fetched }),
        (error: unknown) => ({ error }),
      );
      if (this.#wouldRepeat(other)) {
        if ('error' in outcome && holdsForAll(outcome.error)) throw outcome.error;
        const adopted = 'fetched' in outcome && (await adopt(outcome.fetched));
        if (adopted) return adopted;
      }
    }
    const hops: Attempt['hops'] = [];
    const startedAt = performance.now();
    const result = request((url) => hops.push([url, this.#headersFor(url)]));
    attempts.set(key, { startedAt, fetch, hops, result });
    return result;
  }

  #wouldRepeat({ hops }: Attempt): boolean {
    return hops.length > 0 && hops.every(([url, headers]) => this.#allows(url) && headers === this.#headersFor(url));
  }

  #headersFor(url: URL): string {
    const { identity, cookies } = this.#connection;
    const headers = new Headers(identity.headersByOrigin.get(url.origin));
    cookies.addTo(headers, url);
    return storageKey([...headers]);
  }
}

// A refusal may be due to the other load's signature, and an abort to its end.
function holdsForAll(error: unknown): boolean {
  return isOutage(error) || (LoaderError.is(error) && error.status === 404);
}
