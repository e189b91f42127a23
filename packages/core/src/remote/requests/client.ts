import type { Address, HttpClient, Parse, Reply, RequestOptions } from '../../contract/http.ts';
import { LoaderError } from '../../errors/loader-error.ts';
import { parseJson } from '../../text/json.ts';
import type { Recording, ReplyName } from '../cache/recording.ts';
import { toHeaders } from '../credentials/identity.ts';
import { isCredentialName } from '../credentials/secret-names.ts';
import { displayUrl, escapeRawUrl, webUrl } from './addresses.ts';
import { type EncodedBody, encodeBody } from './body.ts';
import { type Exchange, type ExchangeSettings, exchange, VERSION_HEADER } from './exchange.ts';
import type { Outgoing } from './send.ts';

export function createHttpClient(settings: ExchangeSettings, recording: Pick<Recording, 'take'>): HttpClient {
  async function read<Body>(address: Address, parse: Parse<Body>, options: RequestOptions = {}): Promise<Reply<Body>> {
    const body = options.body === undefined ? undefined : await encodeBody(options.body);
    const request = toRequest(webUrl(address, settings.identity.base), options, body);

    const toReply = ({ url, status, headers, text, assumedHeaders = [] }: Exchange): Reply<Body> => {
      const asked = displayUrl(request.url);
      const reached = url === request.url.href ? asked : displayUrl(url);
      const place = asked === reached ? asked : `${asked} (redirected to ${reached})`;
      const reply = { url: new URL(url), place, status, headers: visibleHeaders(headers), assumedHeaders, body: text };
      return { ...reply, body: options.allow?.includes(status) ? (undefined as Body) : parse(reply) };
    };

    return recording.take(nameOf(request, body, settings), toReply, (saved) =>
      exchange(request, settings, options, { saved: options.revalidate === false ? undefined : saved, toReply }),
    );
  }

  return {
    read,
    text: (url, options) => read(url, (reply) => reply.body, options),
    json: <Body>(url: Address, options?: RequestOptions) =>
      read(url, (reply) => parseJson(reply.body, reply.place) as Body, {
        ...options,
        headers: { accept: 'application/json', ...options?.headers },
      }),
  };
}

function toRequest(url: URL, options: RequestOptions, body: EncodedBody | undefined): Outgoing {
  const { headers: values = {}, guard, spacing, gunzip, retryAfter } = options;
  const headers = toHeaders(values);
  if (body?.type && !headers.has('content-type')) headers.set('content-type', body.type);
  const method = options.method?.toUpperCase() ?? (body ? 'POST' : 'GET');
  if (body && (method === 'GET' || method === 'HEAD')) {
    throw new LoaderError('INVALID_OPTIONS', `A ${method} request to ${displayUrl(url)} cannot have a body`, {
      hint: 'Use POST, or put the parameters into the URL.',
    });
  }
  return { url, method, headers, body: body?.content, guard, spacing, gunzip, retryAfter };
}

/** What names the reply in the cache. It also makes the request's own credentials known to `secrets`. */
function nameOf(
  { method, url, headers }: Outgoing,
  body: EncodedBody | undefined,
  settings: ExchangeSettings,
): ReplyName {
  const { identity, charset, cacheKey } = settings;
  const pairs = [...headers];
  const selectors = pairs.flatMap(([name, value]) =>
    isCredentialName(name) ? identity.secrets.addHeader(name, value) : [],
  );
  const signature = [
    method,
    url.origin + url.pathname + url.search,
    body?.signature,
    ...pairs,
    // The cache holds decoded text, which a 304 must not confirm once it is to be decoded otherwise.
    ...(charset ? [charset] : []),
  ].join('\n');
  return cacheKey === undefined ? [signature] : [identity.secrets.forKey(signature), ...selectors];
}

function visibleHeaders(pairs: [string, string][]): Headers {
  const headers = new Headers();
  for (const [name, value] of pairs) {
    if (name === VERSION_HEADER) continue;
    headers.append(name, name === 'link' ? value.replace(/<[^<>]*>/g, escapeRawUrl) : value);
  }
  return headers;
}
