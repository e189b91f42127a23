import type { Cache } from '../../contract/cache.ts';
import type { HeaderValues } from '../../contract/remote-options.ts';
import type { SourceIdentity } from '../../contract/source.ts';
import { isOutage, LoaderError, withHint } from '../../errors/loader-error.ts';
import type { RemoteSettings } from '../../options/remote.ts';
import { hash } from '../../text/hash.ts';
import { identifyRequests, type RequestIdentity, toHeaders } from './identity.ts';
import { isHarmlessHeader } from './secret-names.ts';
import { Secrets } from './secrets.ts';

const STAND_IN = 'credential-that-could-not-be-fetched';
const UNPREDICTABLE = 'null';

/**
 * Finds the last result while the function that fetches a token is down. `cacheKey` stands in for the token, but the
 * cache's keys also hold the function's other headers. So each load notes those, with a stand-in for each credential.
 */
export class HeaderNotes {
  readonly #source: SourceIdentity;
  readonly #settings: RemoteSettings;
  readonly #cache: Cache;
  /** By collection, so that a server does not ask its storage again for each visitor. */
  readonly #noted = new Map<string, string>();

  constructor(source: SourceIdentity, settings: RemoteSettings, cache: Cache) {
    this.#source = source;
    this.#settings = settings;
    this.#cache = cache;
  }

  /** The identity for these headers, or for the outage that kept them from being read. */
  async identify(collection: string, headers: HeaderValues | LoaderError): Promise<RequestIdentity> {
    const { cacheKey, headers: option } = this.#settings;
    if (!LoaderError.is(headers)) {
      const identity = identifyRequests(this.#source, this.#settings, headers);
      if (cacheKey && (typeof option === 'function' || this.#source.headers)) await this.#note(collection, headers);
      return identity;
    }
    if (!cacheKey) throw withHint(headers, 'With `cacheKey`, the last complete result can be found without a token.');
    const note = (await this.#cache.read(await this.#keyOf(collection))) ?? `{"authorization":"${STAND_IN}"}`;
    if (note === UNPREDICTABLE)
      throw withHint(
        headers,
        'The function also gives headers that select content, so no earlier result is known to fit.',
      );
    const standIns = { ...JSON.parse(note), ...Object.fromEntries(this.#fixedHeaders()) };
    const secrets = [...(this.#settings.secrets ?? []), STAND_IN];
    return { ...identifyRequests(this.#source, { ...this.#settings, secrets }, standIns), outage: headers };
  }

  async #note(collection: string, headers: HeaderValues): Promise<void> {
    const note = this.#noteOf(headers);
    if ([note, UNPREDICTABLE].includes(this.#noted.get(collection) ?? '')) return;
    const key = await this.#keyOf(collection);
    const stored = await this.#cache.read(key);
    // A function that has once given `X-Preview: true` may do so again.
    if (stored !== note && stored !== UNPREDICTABLE) await this.#cache.write(key, note);
    this.#noted.set(collection, stored === UNPREDICTABLE ? stored : note);
  }

  #noteOf(values: HeaderValues): string {
    const fixed = this.#fixedHeaders();
    const secrets = new Secrets(this.#settings.secrets);
    const given = [...toHeaders(values)].filter(([name]) => !fixed.has(name));
    if (given.some(([name, value]) => name === 'accept-language' || secrets.addHeader(name, value).length > 0))
      return UNPREDICTABLE;
    const standIn = (name: string): string => (name === 'cookie' ? `session=${STAND_IN}` : STAND_IN);
    return JSON.stringify(
      Object.fromEntries(given.map(([name, value]) => [name, isHarmlessHeader(name) ? value : standIn(name)])),
    );
  }

  #fixedHeaders(): Headers {
    const { headers } = this.#settings;
    return toHeaders(typeof headers === 'object' ? headers : {});
  }

  async #keyOf(collection: string): Promise<string> {
    const fixed = Object.fromEntries(this.#fixedHeaders());
    const { sourceKey, credentialKey } = identifyRequests(this.#source, this.#settings, fixed);
    return `headers:${await hash(JSON.stringify([collection, sourceKey, credentialKey]))}`;
  }
}

/** For `catch`: gives an outage back as a value. */
export function keepOutage(error: unknown): LoaderError {
  if (isOutage(error)) return error;
  throw error;
}
