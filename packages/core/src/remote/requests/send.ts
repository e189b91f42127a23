import type { RequestOptions } from '../../contract/http.ts';
import { tooManyBytes } from '../../errors/limits.ts';
import { LoaderError, messageOf } from '../../errors/loader-error.ts';
import type { CookieJar } from '../credentials/cookies.ts';
import type { RequestIdentity } from '../credentials/identity.ts';
import { isCredentialName } from '../credentials/secret-names.ts';
import { displayUrl, escapeRawUrl, webUrl } from './addresses.ts';
import type { EncodedBody } from './body.ts';
import { countSuccess } from './host-pauses.ts';
import { inTurn } from './host-queue.ts';
import { withTimeLimit } from './time-limit.ts';

export interface Outgoing extends Pick<RequestOptions, 'guard' | 'spacing' | 'gunzip' | 'retryAfter'> {
  url: URL;
  method: string;
  headers: Headers;
  body: EncodedBody['content'] | undefined;
  /** The headers that ask a URL to confirm a cached copy. */
  validators?: (url: URL) => [string, string][];
  /** Gets the final reply while the request still has its place at the host. It may throw. */
  onReply?: (reply: Incoming) => void;
}

export interface Incoming {
  /** After redirects. */
  url: URL;
  status: number;
  headers: Headers;
  bytes: Uint8Array;
}

export interface Connection {
  identity: RequestIdentity;
  cookies: CookieJar;
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
  timeout: number;
  concurrency: number;
  rate?: number | undefined;
  maxBytes: number;
  signal: AbortSignal;
  /** Sees the headers of each reply that is no outage, those of redirects and errors too. */
  onHeaders?: ((headers: Headers) => void) | undefined;
}

const MOST_REDIRECTS = 20;
const DEFAULT_HEADERS = { accept: '*/*', 'user-agent': 'Loadstar' };

/**
 * One try at a request. Redirects are followed by hand, because `fetch` would forward a header such as X-Api-Key to
 * any origin. Each hop waits for its turn at its host, and no wait counts towards the time-out.
 */
export async function send(first: Outgoing, connection: Connection): Promise<Incoming> {
  const { identity } = connection;
  let request = first;
  let timeLeft = connection.timeout;
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const { url, method, body } = request;
    const spacing = typeof first.spacing === 'function' ? await first.spacing(url) : (first.spacing ?? 0);
    const reply = await inTurn(url, connection, spacing, async () => {
      const started = performance.now();
      const result = await inTime(first.url, timeLeft, connection, (own) => hop(request, first.url, connection, own));
      timeLeft -= performance.now() - started;
      if (!('location' in result)) first.onReply?.(result);
      return result;
    });
    if (!('location' in reply)) return reply;

    const next = webUrl(escapeRawUrl(reply.location), url);
    const becomesGet = reply.status === 303 || (reply.status < 303 && method === 'POST');
    const isForeign = next.origin !== first.url.origin && !identity.headersByOrigin.has(next.origin);
    if (!becomesGet && body !== undefined && isForeign) {
      throw new LoaderError('DISALLOWED', `${displayUrl(url)} asks for the request's body to go to ${next.origin}`, {
        hint: 'If you trust that origin, use its URL.',
      });
    }
    // Between two turns, so that a guard can make a request of its own to the same host.
    await first.guard?.(next, url);
    request = { ...request, url: next, ...(becomesGet && { method: 'GET', body: undefined }) };
  }
  throw new LoaderError('LIMIT_EXCEEDED', `${displayUrl(first.url)} redirects more than ${MOST_REDIRECTS} times`, {
    hint: 'It may be waiting for a cookie or a login. Check the URL and the credentials.',
  });
}

async function inTime<Value>(
  asked: URL,
  milliseconds: number,
  connection: Connection,
  work: (signal: AbortSignal) => Promise<Value>,
): Promise<Value> {
  connection.signal.throwIfAborted();
  const place = displayUrl(asked);
  const own = new AbortController();
  const hint = 'Try again later, or raise `timeout`.';
  const late = () =>
    new LoaderError('UNAVAILABLE', `${place} did not answer within ${connection.timeout} ms`, { hint });
  try {
    // A time limit as well as a signal, because a custom `fetch` may ignore the signal.
    return await withTimeLimit(work(AbortSignal.any([connection.signal, own.signal])), milliseconds, late);
  } catch (error) {
    own.abort();
    if (LoaderError.is(error) || connection.signal.aborted) throw error;
    const cause = error instanceof Error && error.cause instanceof Error ? error.cause : error;
    const reason = messageOf(cause) || (cause as { code?: string }).code || messageOf(error);
    throw new LoaderError('UNAVAILABLE', `${place} could not be read (${reason})`, {
      hint: 'Check the address and the network, or try again later.',
      cause: error,
    });
  }
}

async function hop(
  request: Outgoing,
  asked: URL,
  connection: Connection,
  signal: AbortSignal,
): Promise<Incoming | { status: number; location: string }> {
  const { fetch: fetchUrl = fetch, identity, cookies } = connection;
  const { url, method, body = null } = request;
  const headers = new Headers(DEFAULT_HEADERS);
  const own = [...request.headers].filter(([name]) => url.origin === asked.origin || !isCredentialName(name));
  const configured = identity.headersByOrigin.get(url.origin) ?? [];
  for (const [name, value] of [...own, ...(request.validators?.(url) ?? []), ...configured]) headers.set(name, value);
  // Only `fetch` knows the boundary that belongs in this header.
  if (body instanceof FormData) headers.delete('content-type');
  cookies.addTo(headers, url);

  const target = url.origin + url.pathname + url.search;
  const response = await fetchUrl(target, { method, headers, body, redirect: 'manual', signal });
  const { status } = response;
  // An outage's page is never kept, and nearly always says `no-store`.
  if (status < 500 && status !== 408 && status !== 429) connection.onHeaders?.(response.headers);
  if (status < 400) countSuccess(url);
  for (const value of cookies.receive(url, response.headers)) identity.secrets.hideInLogs(value);
  const location = [301, 302, 303, 307, 308].includes(status) ? response.headers.get('location') : null;
  if (location !== null) {
    await response.body?.cancel();
    return { status, location };
  }
  let bytes = await readBody(response, url, connection);
  if (request.gunzip && response.ok && bytes[0] === 0x1f && bytes[1] === 0x8b) {
    const unpacked = new Blob([bytes as BlobPart]).stream().pipeThrough(new DecompressionStream('gzip'));
    bytes = await readBody(new Response(unpacked), url, connection);
  }
  return { url: new URL(target), status, headers: response.headers, bytes };
}

async function readBody(response: Response, url: URL, { maxBytes }: Connection): Promise<Uint8Array> {
  const reader = response.body?.getReader();
  if (!reader) return new Uint8Array();
  const chunks: Uint8Array[] = [];
  let size = 0;
  const declared = response.ok ? Number(response.headers.get('content-length')) : 0;
  while (size <= maxBytes && !(declared > maxBytes)) {
    const { done, value } = await reader.read();
    if (done) return join(chunks, size);
    chunks.push(value);
    size += value.length;
  }
  await reader.cancel();
  // A long error page must not hide its status.
  if (!response.ok) return join(chunks, size);
  throw tooManyBytes(maxBytes, displayUrl(url));
}

function join(chunks: Uint8Array[], size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}
