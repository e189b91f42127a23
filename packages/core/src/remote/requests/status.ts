import { LoaderError, type LoaderErrorCode } from '../../errors/loader-error.ts';
import { duration, preview } from '../../errors/wording.ts';
import type { RequestIdentity } from '../credentials/identity.ts';
import { displayUrl } from './addresses.ts';
import type { Incoming, Outgoing } from './send.ts';

const NAMES_A_LIMIT = /rate.?limit|(quota|daily.?limit).?exceeded|too many requests/i;

/** The error for a reply whose status is not a success. */
export function statusError(request: Outgoing, reply: Incoming, text: string, identity: RequestIdentity): LoaderError {
  const { status, headers } = reply;
  const place = displayUrl(request.url);
  const own = request.retryAfter?.({ status, headers, text });
  const retryAfter = own !== undefined && Number.isFinite(own) ? Math.max(0, own) : secondsToWait(headers);
  const error = (code: LoaderErrorCode, hint: string, more = ''): LoaderError => {
    const shown = text.trim() ? `: ${preview(text.trim(), 200)}` : '';
    return new LoaderError(code, `${place} answered ${status}${more}${shown}`, {
      hint,
      status,
      retryAfter,
      replyText: text,
    });
  };
  const wait = retryAfter === undefined ? '' : `, and asks for a wait of ${duration(retryAfter * 1000)}`;

  // Some services answer 403 when a quota is spent.
  if (status === 429 || (status === 403 && (retryAfter !== undefined || NAMES_A_LIMIT.test(text.slice(0, 2000))))) {
    return error('RATE_LIMITED', 'Wait, or ask less often: set `rate` or `maxAge`.', wait);
  }
  if (status === 408 || status >= 500) return error('UNAVAILABLE', 'Try again later.', wait);
  if (status === 401 || status === 403) return error('UNAUTHORIZED', credentialHint(reply.url, identity));
  if (status === 404 || status === 410) {
    return error('NOT_FOUND', 'Check the URL. Some APIs also answer 404 to wrong credentials.');
  }
  return error('INVALID_OPTIONS', 'The server refused the request. Check its URL, method and body.');
}

/** A source may find a rate limit in the body of a 200. The reply's headers then say how long to wait. */
export function withStatedWait(error: unknown, headers: Headers): unknown {
  if (!LoaderError.is(error) || error.code !== 'RATE_LIMITED' || error.retryAfter !== undefined) return error;
  const { code, message, hint, status } = error;
  return new LoaderError(code, message, { hint, status, retryAfter: secondsToWait(headers) });
}

function credentialHint(url: URL, { headersByOrigin, unsetHeaders }: RequestIdentity): string {
  if (!headersByOrigin.has(url.origin)) {
    return `\`headers\` go to the configured origin only, and ${url.origin} is another. If you trust it, use its URL.`;
  }
  if (unsetHeaders.length)
    return `The header ${unsetHeaders.join(', ')} has no value. Is its environment variable set?`;
  return 'Check the credentials, and that they may read this.';
}

/** Whether a reply's only reason for a wait is that the quota of the caller's credentials is used up. */
export function isQuotaSpent(headers: Headers): boolean {
  return !headers.has('retry-after') && quotaHeader(headers, 'remaining') === '0';
}

function quotaHeader(headers: Headers, name: string): string | null {
  return headers.get(`x-ratelimit-${name}`) ?? headers.get(`x-rate-limit-${name}`) ?? headers.get(`ratelimit-${name}`);
}

/** The wait that a reply asks for, by `Retry-After`, or else by the reset of a quota that is spent. */
export function secondsToWait(headers: Headers): number | undefined {
  const stated = headers.get('retry-after')?.trim();
  const time = stated || (quotaHeader(headers, 'remaining') === '0' ? quotaHeader(headers, 'reset') : null);
  if (!time) return undefined;
  const number = /^\d+(\.\d+)?$/.test(time) ? Number(time) : undefined;
  // A reset is a number of seconds to wait at some services, and a moment, in seconds or milliseconds, at others.
  if (number !== undefined && (stated || number < 1e9)) return number;
  const until = number === undefined ? Date.parse(time) : number < 1e12 ? number * 1000 : number;
  return Number.isNaN(until) ? undefined : Math.max(0, (until - Date.now()) / 1000);
}
