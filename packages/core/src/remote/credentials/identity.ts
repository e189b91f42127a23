import type { HeaderValues, RemoteOptions } from '../../contract/remote-options.ts';
import type { SourceIdentity } from '../../contract/source.ts';
import { LoaderError } from '../../errors/loader-error.ts';
import { toBase64 } from '../../text/base64.ts';
import { webUrl } from '../requests/addresses.ts';
import { CookieJar } from './cookies.ts';
import { isHarmlessHeader } from './secret-names.ts';
import { decodeUserInfo, Secrets, type Selector } from './secrets.ts';

/** Who is asking, in one load: the credentials, where they may go, and what keeps their replies apart. */
export interface RequestIdentity {
  /** What relative addresses are relative to. */
  base: URL | undefined;
  /** The headers for each configured origin. No other origin gets any. */
  headersByOrigin: Map<string, Headers>;
  /** Headers that were configured but had no value, which explains many a 401. */
  unsetHeaders: string[];
  secrets: Secrets;
  cookies: CookieJar;
  /** Names the source, whatever the credentials. It leaves out the selectors too. */
  sourceKey: string;
  /** The selectors in the source's own `url` and `settings`. */
  sourceSelectors: Selector[];
  /** Tells these credentials and selectors from others. */
  credentialKey: string;
  /** The same by the credentials themselves, whatever `cacheKey` says. */
  exactKey: string;
  /** The known credentials, to which a server's quota belongs. */
  account: string;
  /** Someone is waiting for a page. */
  isVisitor?: boolean;
  /** Why the credentials could not be fetched. The headers are then stand-ins, and no request may be sent. */
  outage?: LoaderError;
}

export function processEnv(name: string): string | undefined {
  return globalThis.process?.env?.[name] || undefined;
}

export function toHeaders(values: HeaderValues): Headers {
  const headers = new Headers();
  for (const [name, value] of Object.entries(values)) {
    try {
      if (value !== undefined) headers.set(name, value);
    } catch {
      // The original error quotes the value.
      throw new LoaderError('INVALID_OPTIONS', `The header "${name}" has a character that HTTP does not allow`, {
        hint: 'Look for a line break or a character outside Latin-1 in its name or value.',
      });
    }
  }
  return headers;
}

export function identifyRequests(
  source: SourceIdentity,
  options: RemoteOptions,
  values: HeaderValues,
): RequestIdentity {
  const urls = [source.url ?? []].flat().map((url) => webUrl(url, undefined));
  const headers = toHeaders(values);
  if (urls.length === 0 && options.headers) {
    throw new LoaderError('INVALID_OPTIONS', `The ${source.name} source has "headers", but no origin to send them to`, {
      hint: 'Give the source a `url`.',
    });
  }

  const secrets = new Secrets(options.secrets);
  const headerSelectors = [...headers].flatMap(([name, value]) => secrets.addHeader(name, value));
  const sourceSelectors = secrets.addFields(source.settings);

  const headersByOrigin = new Map<string, Headers>();
  for (const url of urls) {
    sourceSelectors.push(...secrets.addUrl(url));
    const own = headersByOrigin.get(url.origin) ?? new Headers(headers);
    headersByOrigin.set(url.origin, own);
    for (const [name, value] of Object.entries(source.unsentHeaders ?? {}))
      if (own.get(name) === value) own.delete(name);
    if ((url.username || url.password) && !own.has('authorization')) {
      own.set('authorization', basicAuthorization(url));
      secrets.addHeader('authorization', basicAuthorization(url));
    }
  }

  secrets.spare(urls.map(({ host, pathname }) => host + pathname));

  const settings = JSON.stringify(source.settings, spellOut);
  const plainUrls = urls.map(({ origin, pathname, search }) => origin + pathname + search);
  const harmless = [...headers].filter(([name]) => isHarmlessHeader(name));
  const selectors = options.cacheKey ? [...headerSelectors, ...sourceSelectors] : [];
  const standIn = selectors.length ? [options.cacheKey, selectors] : options.cacheKey;
  const exactKey = JSON.stringify([urls, settings, [...headers], options.secrets]);
  return {
    base: urls[0],
    headersByOrigin,
    unsetHeaders: Object.keys(values).filter((name) => /^(\w+ )?(undefined)?$/.test(values[name] ?? '')),
    secrets,
    cookies: new CookieJar(),
    sourceKey: secrets.forKey([source.name, ...plainUrls, settings, ...harmless].join('\n')),
    sourceSelectors,
    credentialKey: options.cacheKey ? JSON.stringify(standIn) : exactKey,
    exactKey,
    account: [...secrets.credentials].join('\n'),
  };
}

// JSON would turn each form into `{}`. A stream may be circular, and is refused when it is to be sent.
function spellOut(_name: string, value: unknown): unknown {
  if (value instanceof URLSearchParams) return String(value);
  if (value instanceof FormData) return [...value];
  return Symbol.asyncIterator in Object(value) ? null : value;
}

// `fetch` refuses a URL with a password in it.
function basicAuthorization({ username, password }: URL): string {
  const bytes = new TextEncoder().encode(`${decodeUserInfo(username)}:${decodeUserInfo(password)}`);
  return `Basic ${toBase64(bytes)}`;
}
