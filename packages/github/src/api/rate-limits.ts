import { secondsToWait } from '@loadstar/core/internal';
import type { LoaderError, RequestOptions } from '@loadstar/core/live';

// What GitHub's manual asks for after a limit whose reply names no time.
const DEFAULT_WAIT_SECONDS = 60;

/** Older Enterprise Servers call a secondary rate limit "abuse detection". */
export function mentionsRateLimit(message: string): boolean {
  return /rate limit|abuse detection/i.test(message);
}

/** The seconds to wait after any rate limit: by `Retry-After`, then by the reset of a spent quota, or else a minute. */
export function waitAfterLimit(headers: Headers): number {
  return secondsToWait(headers) ?? DEFAULT_WAIT_SECONDS;
}

/** For each request. A secondary limit may be a 403 that only its text tells from a lack of permission. */
export const retryAfter: NonNullable<RequestOptions['retryAfter']> = ({ status, headers, text }) =>
  status === 429 || (status === 403 && mentionsRateLimit(text)) ? waitAfterLimit(headers) : undefined;

/**
 * GitHub gives up on a request after ten seconds, and the same one would fail again. Asking for less would not mend a
 * rate limit, a 503 or a network that is down.
 */
export function isTooMuch({ code, status, cause, retryAfter: wait }: LoaderError): boolean {
  if (code !== 'UNAVAILABLE' || wait !== undefined) return false;
  return status === undefined ? cause === undefined : status === 502 || status === 504;
}
