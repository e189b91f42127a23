import type { RequestOptions } from '../../contract/http.ts';
import { isOutage, LoaderError } from '../../errors/loader-error.ts';
import { toBase64 } from '../../text/base64.ts';
import { decodeLeniently } from '../../text/decode.ts';
import { UnfinishedJsonError } from '../../text/json.ts';
import { displayUrl, withoutCredentials } from './addresses.ts';
import { pauseHost } from './host-pauses.ts';
import { replyText } from './reply-text.ts';
import { withRetries } from './retry.ts';
import { type Connection, type Incoming, type Outgoing, send } from './send.ts';
import { isQuotaSpent, secondsToWait, statusError, withStatedWait } from './status.ts';

/** A reply in the form in which it is cached. */
export interface Exchange {
  url: string;
  status: number;
  headers: [string, string][];
  text: string;
  assumedHeaders?: string[];
}

/** A cached reply, whose text is read only if the server confirms it. */
export interface SavedExchange extends Omit<Exchange, 'text'> {
  readText(): Promise<string | undefined>;
}

export interface ExchangeSettings extends Connection {
  retries: number;
  /** Set while a visitor could have the last result in place of a retry. It overrides the request's own `retries`. */
  skipsRetries: boolean;
  charset?: string | undefined;
  cacheKey?: string | undefined;
  onRequest?: (() => void) | undefined;
}

interface Expectation<Value> {
  saved: SavedExchange | undefined;
  toReply(exchange: Exchange): Value;
}

// These describe one transfer or one session, and not the content.
const NOT_KEPT =
  /^(set-cookie|(proxy-)?authorization|connection|keep-alive|transfer-encoding|content-(length|encoding))$/;

/** Holds a request's `version` among the cached headers. No server sets it, and no source sees it. */
export const VERSION_HEADER = 'loadstar-version';

/** Gets one reply from the network, revalidating the saved copy if there is one. */
export async function exchange<Value>(
  request: Outgoing,
  settings: ExchangeSettings,
  options: RequestOptions,
  { saved, toReply }: Expectation<Value>,
): Promise<{ exchange: Exchange; value: Value }> {
  const { identity, signal, timeout } = settings;
  const { version, shouldRetry } = options;
  // Outside the retries: a guard that meets an outage has had its own.
  await request.guard?.(request.url);

  const stamp: [string, string][] = version === undefined ? [] : [[VERSION_HEADER, encodeURIComponent(version)]];
  if (saved?.status === 200 && stamp[0] && new Headers(saved.headers).get(VERSION_HEADER) === stamp[0][1]) {
    const { url, status, headers } = saved;
    const text = await saved.readText();
    if (text !== undefined) {
      const known = { url, status, headers, text, assumedHeaders: headers.map(([name]) => name) };
      return { exchange: known, value: toReply(known) };
    }
  }

  // A validator belongs to its whole URL, so it is not sent to where a redirect now leads instead.
  const isSaved = (url: URL): boolean =>
    saved?.status === 200 && (saved.url === url.href || withoutCredentials(saved.url) === withoutCredentials(url));
  const validators = (url: URL) => (saved && request.method === 'GET' && isSaved(url) ? validatorsOf(saved) : []);

  const retries = settings.skipsRetries ? 0 : (options.retries ?? settings.retries);
  const patience = identity.isVisitor ? timeout : undefined;
  return withRetries({ url: request.url, retries, shouldRetry, signal, patience }, async () => {
    let accepted: { exchange: Exchange; value: Value } | undefined;
    const settle = (incoming: Incoming): { exchange: Exchange; value: Value } => {
      try {
        accepted ??= accept(request, incoming, options, settings, toReply);
        return accepted;
      } catch (error) {
        if (isOutage(error)) pauseHost(incoming.url, error, isQuotaSpent(incoming.headers) ? identity : undefined);
        throw error;
      }
    };
    // A reply that may ask for a wait is read before the next request in the queue goes out.
    const onReply = (incoming: Incoming): void => {
      settings.onRequest?.();
      const { status, headers } = incoming;
      if (status >= 400 || (status !== 304 && secondsToWait(headers) !== undefined)) settle(incoming);
    };

    let incoming = await send({ ...request, validators, onReply }, settings);
    if (incoming.status === 304 && saved) {
      const text = isSaved(incoming.url) ? await saved.readText() : undefined;
      if (text !== undefined) {
        const confirmed = confirm(saved, incoming, text);
        confirmed.headers.push(...stamp);
        return { exchange: confirmed, value: toReply(confirmed) };
      }
      incoming = await send({ ...request, onReply }, settings);
    }
    const fresh = settle(incoming);
    fresh.exchange.headers.push(...stamp);
    return fresh;
  });
}

/** Decodes and parses a new reply, or throws the error that it stands for. */
function accept<Value>(
  request: Outgoing,
  incoming: Incoming,
  { allow, markup, binary }: RequestOptions,
  settings: ExchangeSettings,
  toReply: Expectation<Value>['toReply'],
): { exchange: Exchange; value: Value } {
  const { status, headers, bytes } = incoming;
  const { charset, identity } = settings;
  const place = displayUrl(request.url);
  const hasFailed = status >= 300;
  if (hasFailed && !allow?.includes(status)) throw statusError(request, incoming, decodeLeniently(bytes), identity);

  // Only a length that counts these very bytes proves that the server meant to stop there.
  const isWhole = status === 204 || (headers.has('content-length') && !headers.has('content-encoding'));
  const readText = (): string => {
    if (hasFailed) return decodeLeniently(bytes);
    return binary ? toBase64(bytes) : replyText(bytes, headers, { charset, markup, place });
  };
  try {
    const url = withoutCredentials(incoming.url, request.url.searchParams);
    const fresh = { url, status, headers: keptHeaders(headers), text: readText() };
    return { exchange: fresh, value: toReply(fresh) };
  } catch (cause) {
    const isCut = cause instanceof UnfinishedJsonError || endsWithinCharacter(bytes);
    if (isWhole || !isCut) throw withStatedWait(cause, headers);
    throw new LoaderError('UNAVAILABLE', `${place} was cut off before its end`, { hint: 'Try again later.', cause });
  }
}

/** Whether the bytes are UTF-8, except that their last character is not complete. */
function endsWithinCharacter(bytes: Uint8Array): boolean {
  const text = decodeLeniently(bytes);
  return text !== '' && text.indexOf('\ufffd') === text.length - 1;
}

/** The headers that ask a server to confirm a copy, which came with the headers in `saved`. */
export function validatorsOf(saved: Pick<Exchange, 'headers'>): [string, string][] {
  const headers = new Headers(saved.headers);
  const [etag, modified] = [headers.get('etag'), headers.get('last-modified')];
  // Without this, Node sends `Cache-Control: no-cache` and Express never answers 304.
  const control: [string, string] = ['cache-control', 'max-age=0'];
  if (etag) return [['if-none-match', etag], control];
  // A date cannot tell apart two edits in the second in which the copy was made.
  const isSettled = modified && Date.parse(headers.get('date') ?? '') > Date.parse(modified);
  return isSettled ? [['if-modified-since', modified], control] : [];
}

// An unchanged page can gain a `Link` to a new next page, so the 304's headers win.
function confirm(saved: SavedExchange, incoming: Incoming, text: string): Exchange {
  const repeated = new Map(keptHeaders(incoming.headers).filter(([name]) => name !== 'content-type'));
  const assumed = saved.headers.filter(([name]) => !repeated.has(name) && name !== VERSION_HEADER);
  const assumedHeaders = assumed.map(([name]) => name);
  return { url: saved.url, status: saved.status, headers: [...assumed, ...repeated], text, assumedHeaders };
}

function keptHeaders(headers: Headers): [string, string][] {
  return [...headers].filter(([name]) => !NOT_KEPT.test(name) && name !== VERSION_HEADER);
}
