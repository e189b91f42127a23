import { LRUCache } from 'lru-cache';
import { LoaderError } from '../../errors/loader-error.ts';
import type { RequestIdentity } from '../credentials/identity.ts';

// A daily quota is the longest that is common. A wrong header must not end a server's requests for good.
const LONGEST_PAUSE_MS = 24 * 3600 * 1000;

// Shared by all loaders and visitors of the process. They hold only plain values, so that is safe in workerd too.
const pauses = new LRUCache<string, { until: number; code: LoaderError['code'] }>({ max: 10_000 });
const successes = new LRUCache<string, number>({ max: 1000 });

/** A request that was not sent, because its host has asked for a wait. */
export class HostPaused extends LoaderError {
  /** How many requests the host has served so far. While that grows, waiting for it is worthwhile. */
  readonly served: number;

  constructor(host: string, until: number, code: LoaderError['code']) {
    super(code, `${host} has asked for no requests until ${new Date(until).toISOString()}`, {
      hint: 'Wait, lower `concurrency`, or set `maxAge` to ask less often.',
      retryAfter: (until - Date.now()) / 1000,
    });
    this.served = successes.get(host) ?? 0;
  }
}

/** Notes the wait that an outage asks for. A spent quota holds only for the credentials that it belongs to. */
export function pauseHost(url: URL, outage: LoaderError, quotaOwner: RequestIdentity | undefined): void {
  if (!outage.retryAfter || outage instanceof HostPaused) return;
  const key = quotaOwner ? quotaKey(url, quotaOwner) : url.host;
  const until = Date.now() + Math.min(Math.ceil(outage.retryAfter * 1000), LONGEST_PAUSE_MS);
  if (until > (pauses.get(key)?.until ?? 0)) pauses.set(key, { until, code: outage.code });
}

export function throwIfPaused(url: URL, identity: RequestIdentity): void {
  if (pauses.size === 0) return;
  for (const key of [url.host, quotaKey(url, identity)]) {
    const pause = pauses.get(key);
    if (pause && pause.until > Date.now()) throw new HostPaused(url.host, pause.until, pause.code);
    pauses.delete(key);
  }
}

export function countSuccess({ host }: URL): void {
  successes.set(host, (successes.get(host) ?? 0) + 1);
}

function quotaKey(url: URL, { headersByOrigin, account }: RequestIdentity): string {
  return `${url.host} ${headersByOrigin.has(url.origin) ? account : ''}`;
}
