import { isOutage, type LoaderError } from '../../errors/loader-error.ts';
import { HostPaused, pauseBriefly, servedBy } from './host-pauses.ts';

const LONGEST_WAIT_MS = 60_000;
const FIRST_BACKOFF_MS = 300;
const LONGEST_BACKOFF_MS = 10_000;

/** With these, the last try comes a minute after the first. */
const GUESSED_WAITS_MS = [1000, 2000, 4000, 8000, 8000, 8000, 8000, 10_000, 11_000];
const MOST_GUESSED_WAITS = 100;

export interface RetryPolicy {
  /** Where the attempt goes, if it is one of our own requests. */
  url?: URL;
  retries: number;
  /** The milliseconds of a `Retry-After` that are worth waiting, if that is less than a minute. A build has none. */
  patience?: number | undefined;
  shouldRetry?: ((outage: LoaderError) => boolean) | undefined;
  signal?: AbortSignal | undefined;
}

/** Tries again after an outage. The wait holds no place in the host's queue. */
export async function withRetries<Value>(policy: RetryPolicy, attempt: () => Promise<Value>): Promise<Value> {
  const { url, retries, patience = LONGEST_WAIT_MS, shouldRetry, signal } = policy;
  const nextGuess = url && policy.patience === undefined ? guessedWaits(url) : undefined;
  let served: number | undefined;
  for (let failures = 0; ; ) {
    try {
      return await attempt();
    } catch (error) {
      if (!isOutage(error) || retries === 0 || shouldRetry?.(error) === false) throw error;
      if (url && nextGuess && namesNoWait(error)) {
        const wait = nextGuess();
        if (wait === undefined) throw error;
        if (error.status === 429) pauseBriefly(url);
        await sleep(wait + 2, signal);
        continue;
      }
      // To be held back by a pause costs no try, as long as the host serves others between its pauses.
      const isFree = error instanceof HostPaused && error.served !== served;
      if (error instanceof HostPaused) served = error.served;
      const asked = (error.retryAfter ?? 0) * 1000;
      if ((!isFree && failures >= retries) || asked > Math.min(patience, LONGEST_WAIT_MS)) throw error;
      const backoff = isFree ? 0 : Math.min(FIRST_BACKOFF_MS * 2 ** failures++, LONGEST_BACKOFF_MS);
      // A timer may fire a millisecond before the clock has reached the end of the pause.
      await sleep(Math.max(asked + 2, backoff * (0.5 + Math.random() / 2)), signal);
    }
  }
}

function namesNoWait(outage: LoaderError): boolean {
  return outage instanceof HostPaused ? outage.isGuessed : outage.status === 429 && outage.retryAfter === undefined;
}

/** The minute starts anew whenever the host has served another request, since its limit has then been reached anew. */
function guessedWaits({ host }: URL): () => number | undefined {
  let served: number | undefined;
  let step = 0;
  let waits = 0;
  return () => {
    if (served !== servedBy(host)) step = 0;
    served = servedBy(host);
    return waits++ < MOST_GUESSED_WAITS ? GUESSED_WAITS_MS[step++] : undefined;
  };
}

export function sleep(milliseconds: number, shared: AbortSignal | undefined): Promise<void> {
  shared?.throwIfAborted();
  // A signal of its own, since Node warns when one signal has many listeners.
  const signal = AbortSignal.any(shared ? [shared] : []);
  return new Promise((resolve, reject) => {
    const stop = (): void => {
      clearTimeout(timer);
      reject(signal.reason);
    };
    const timer = setTimeout(() => {
      signal.removeEventListener('abort', stop);
      resolve();
    }, milliseconds);
    signal.addEventListener('abort', stop);
  });
}
