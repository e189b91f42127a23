import { isOutage, type LoaderError } from '../../errors/loader-error.ts';
import { HostPaused } from './host-pauses.ts';

const LONGEST_WAIT_MS = 60_000;
const FIRST_BACKOFF_MS = 300;
const LONGEST_BACKOFF_MS = 10_000;

export interface RetryPolicy {
  retries: number;
  /** The milliseconds of a `Retry-After` that are worth waiting, if that is less than a minute. */
  patience?: number | undefined;
  shouldRetry?: ((outage: LoaderError) => boolean) | undefined;
  signal?: AbortSignal | undefined;
}

/** Tries again after an outage. The wait holds no place in the host's queue. */
export async function withRetries<Value>(policy: RetryPolicy, attempt: () => Promise<Value>): Promise<Value> {
  const { retries, patience = LONGEST_WAIT_MS, shouldRetry, signal } = policy;
  let served: number | undefined;
  for (let failures = 0; ; ) {
    try {
      return await attempt();
    } catch (error) {
      if (!isOutage(error) || retries === 0 || shouldRetry?.(error) === false) throw error;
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
