import type { Address } from '../../contract/http.ts';
import type { Problem } from '../../contract/problem.ts';
import type { SourceContext } from '../../contract/source.ts';
import { LoaderError } from '../../errors/loader-error.ts';
import { displayUrl } from './addresses.ts';

/** A request's `guard` that keeps it and its redirects within the origins of `allowed`. */
export function originGuard(allowed: readonly Address[]): (url: URL, from?: URL) => void {
  const origins = new Set(allowed.map((url) => new URL(url).origin));
  return (url, from) => {
    if (origins.has(url.origin)) return;
    const what = from ? `${displayUrl(from)} redirects to ${displayUrl(url)}, which` : displayUrl(url);
    const message = `${what} is outside the start URLs' origins, and "origins" lacks ${url.origin}`;
    throw new LoaderError('DISALLOWED', message, { hint: `If you trust it, add origins: ['${url.origin}'].` });
  };
}

/**
 * Makes a guard's refusal the problem of one entry, so that `onInvalid` can skip it. Any other error is thrown again.
 * A refused request leaves no reply, so the refusal is recorded: without that, no replay of the cache would be complete.
 */
export async function recordRefusal(error: unknown, part: Pick<SourceContext, 'remember'>): Promise<Problem> {
  const message = await part.remember('refusal', async () => {
    if (LoaderError.is(error) && error.code === 'DISALLOWED') return error.message;
    throw error;
  });
  return { message, code: 'DISALLOWED' };
}
