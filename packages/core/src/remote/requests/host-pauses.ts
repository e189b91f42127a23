import { LRUCache } from 'lru-cache';
import { LoaderError } from '../../errors/loader-error.ts';
import type { RequestIdentity } from '../credentials/identity.ts';

// A daily quota is the longest that is common. A wrong header must not end a server's requests for good.
const LONGEST_PAUSE_MS = 24 * 3600 * 1000;

const GUESSED_PAUSE_MS = 1000;

interface Pause {
  until: number;
  code: LoaderError['code'];
  /** The host has answered 429, and has not said for how long. */
  isGuessed?: boolean;
}

// Shared by all loaders and visitors of the process. They hold only plain values, so that is safe in workerd too.
const pauses = new LRUCache<string, Pause>({ max: 10_000 });
const successes = new LRUCache<string, number>({ max: 1000 });

/** A request that was not sent, because its host has asked for a wait. */
export class HostPaused extends LoaderError {
  /** How many requests the host has served so far. While that grows, waiting for it is worthwhile. */
  readonly served: number;
  readonly isGuessed: boolean;

  constructor(host: string, { until, code, isGuessed = false }: Pause) {
    super(code, `${host} has asked for no requests until ${new Date(until).toISOString()}`, {
      hint: 'Wait, or ask less often: set `rate` or `maxAge`.',
      retryAfter: (until - Date.now()) / 1000,
    });
    this.served = servedBy(host);
    this.isGuessed = isGuessed;
  }
}

/** Notes the wait that an outage asks for. A spent quota holds only for the credentials that it belongs to. */
export function pauseHost(url: URL, outage: LoaderError, quotaOwner: RequestIdentity | undefined): void {
  if (!outage.retryAfter || outage instanceof HostPaused) return;
  const key = quotaOwner ? quotaKey(url, quotaOwner) : url.host;
  const until = Date.now() + Math.min(Math.ceil(outage.retryAfter * 1000), LONGEST_PAUSE_MS);
  if (until > (pauses.get(key)?.until ?? 0)) pauses.set(key, { until, code: outage.code });
}

/** After a 429 that names no wait, so that the requests in the queue do not all meet the same. */
export function pauseBriefly({ host }: URL): void {
  const until = Date.now() + GUESSED_PAUSE_MS;
  if (until > (pauses.get(host)?.until ?? 0)) pauses.set(host, { until, code: 'RATE_LIMITED', isGuessed: true });
}

export function servedBy(host: string): number {
  return successes.get(host) ?? 0;
}

export function throwIfPaused(url: URL, identity: RequestIdentity): void {
  if (pauses.size === 0) return;
  for (const key of [url.host, quotaKey(url, identity)]) {
    const pause = pauses.get(key);
    if (pause && pause.until > Date.now()) throw new HostPaused(url.host, pause);
    pauses.delete(key);
  }
}

export function countSuccess({ host }: URL): void {
  successes.set(host, servedBy(host) + 1);
}

function quotaKey(url: URL, { headersByOrigin, account }: RequestIdentity): string {
  return `${url.host} ${headersByOrigin.has(url.origin) ? account : ''}`;
}
