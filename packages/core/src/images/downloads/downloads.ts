import { posix } from 'node:path';
import { unescape as unescapePath } from 'node:querystring';
import type { Cache } from '../../contract/cache.ts';
import type { Warn, Warning } from '../../contract/warning.ts';
import { isMachineFault } from '../../errors/fatal.ts';
import { isOutage, isRefusal, LoaderError } from '../../errors/loader-error.ts';
import type { Settings } from '../../options/settings.ts';
import { isFresh, isWithinMaxStale, staleWarning } from '../../remote/cache/freshness.ts';
import { CookieJar } from '../../remote/credentials/cookies.ts';
import type { RequestIdentity } from '../../remote/credentials/identity.ts';
import { isSigned, withoutSignature } from '../../remote/credentials/signatures.ts';
import { displayUrl } from '../../remote/requests/addresses.ts';
import { download } from '../../remote/requests/download.ts';
import type { Connection } from '../../remote/requests/send.ts';
import { storageKey } from '../../store/digest.ts';
import type { KeptFiles } from '../../store/kept-files.ts';
import { imageType } from '../markers.ts';
import { kindOfImage, safeImage } from '../safe-image.ts';
import { Copies, type Copy, type Fetched } from './copies.ts';
import { OriginQueue } from './origin-queue.ts';
import type { ImagePolicy } from './policy.ts';
import { SharedDownloads } from './shared.ts';

interface Surroundings {
  identity: RequestIdentity;
  ownCache: Cache;
  kept: KeptFiles;
  warn: Warn;
  /** One more image is ready, or has failed. */
  onImage(): void;
}

/** The remote images of one source, in one load. */
export class Downloads {
  readonly policy: ImagePolicy;
  /** What a relative address in a field starts from, if its entry has no base of its own. */
  readonly base: URL | undefined;
  readonly #settings: Settings;
  readonly #around: Surroundings;
  readonly #connection: Connection;
  readonly #copies: Copies;
  readonly #shared: SharedDownloads;
  readonly #stop = new AbortController();
  readonly #queues = new Map<string, OriginQueue>();
  readonly #byUrl = new Map<string, Promise<string>>();
  readonly #byImage = new Map<string, Promise<string>>();

  constructor(policy: ImagePolicy, settings: Settings, around: Surroundings) {
    this.policy = policy;
    this.base = around.identity.base;
    this.#settings = settings;
    this.#around = around;
    this.#copies = new Copies(around.ownCache, around.kept, settings.cache !== undefined);
    // Astro would send no credentials either, and so could never publish an image that is private.
    const identity = policy.isOptedIn ? around.identity : { ...around.identity, headersByOrigin: new Map() };
    const cookies = new CookieJar(policy.isOptedIn ? identity.cookies : undefined);
    this.#connection = { ...settings, identity, cookies, signal: this.#stop.signal };
    const allows = (url: URL): boolean => policy.allowed(url.href, undefined) !== undefined;
    this.#shared = new SharedDownloads({ ...this.#connection, retries: settings.retries }, allows);
  }

  /** The image at an allowed URL, as a file for Astro to import. Throws a `LoaderError` that says why there is none. */
  fileOf(url: URL): Promise<string> {
    const known = this.#byUrl.get(url.href);
    if (known) return known;
    const key = storageKey(withoutSignature(url));
    const obtain = (): Promise<string> =>
      this.#queueOf(url)
        .add(() => this.#obtain(url, key))
        .finally(this.#around.onImage);
    // The same image under another signature, which may have expired while this one has not.
    const earlier = this.#byImage.get(key);
    const file = earlier?.catch((error) => (mayHaveExpired(error) ? obtain() : Promise.reject(error))) ?? obtain();
    this.#byUrl.set(url.href, file);
    this.#byImage.set(key, file);
    return file;
  }

  /** The same for the body of the entry at `place`, where an image that cannot be had is only a warning. */
  fileOrWarning(url: URL, place: string): Promise<string | undefined> {
    return this.fileOf(url).catch((error) => {
      const mustFail = isOutage(error) && this.#settings.onError === 'fail' && this.policy.isOptedIn;
      if (mustFail || isMachineFault(error) || !LoaderError.is(error)) throw error;
      this.#warn(`An image is not downloaded (${place}): ${error.message}.`, { kind: `image ${error.code}` });
      return undefined;
    });
  }

  /** Stops what is still under way, and notes the copies for the next load. */
  async end(isComplete: boolean): Promise<void> {
    this.#stop.abort();
    await this.#copies.save(isComplete);
  }

  #queueOf({ origin }: URL): OriginQueue {
    const queue = this.#queues.get(origin) ?? new OriginQueue(this.#settings.concurrency);
    this.#queues.set(origin, queue);
    return queue;
  }

  async #obtain(url: URL, key: string): Promise<string> {
    const { kept } = this.#around;
    const file = await safeImage(await this.#original(url, key), (name, read) => kept.keep(name, read));
    if (!file) throw notAnImage(url, 'is damaged');
    return file;
  }

  /** From the copy while that is fresh, then from the network, and in an outage from the copy again. */
  async #original(url: URL, key: string): Promise<string> {
    const settings = this.#settings;
    const { headersByOrigin, credentialKey } = this.#connection.identity;
    const caller = headersByOrigin.has(url.origin) ? storageKey(credentialKey) : '';
    const copy = await this.#copies.get(key);
    // What other credentials have got serves only once the server has confirmed it.
    const checkedAt = copy?.caller === caller ? copy.checkedAt : Number.NaN;
    const reuse = async (isUsable: boolean): Promise<string | undefined> => {
      const file = copy && isUsable ? await this.#copies.fileOf(copy) : undefined;
      if (copy && file) this.#copies.use(key, copy);
      return file;
    };

    const request = (visit: (url: URL) => void) => this.#fetch(url, key, copy, caller, visit);
    const adopt = (other: Fetched) => this.#copies.adopt(key, other, caller);

    try {
      return (await reuse(isFresh(checkedAt, settings))) ?? (await this.#shared.once(key, request, adopt)).file;
    } catch (error) {
      // A reply that comes from the cache has the signatures of its day.
      const hasExpired = mayHaveExpired(error) && isSigned(url);
      const mayUseCopy = hasExpired || (isOutage(error) && settings.onError === 'stale');
      const file = await reuse(mayUseCopy && isWithinMaxStale(checkedAt, settings));
      if (isRefusal(error) && !hasExpired) this.#copies.withdraw(key);
      if (!file) throw error;
      this.#warn(...staleWarning(error, 'the last good copy of the image', checkedAt));
      return file;
    }
  }

  async #fetch(
    url: URL,
    key: string,
    copy: Copy | undefined,
    caller: string,
    visit: (url: URL) => void,
  ): Promise<Fetched> {
    const { outage, headersByOrigin } = this.#connection.identity;
    const guard: ImagePolicy['guard'] = (next, from) => {
      this.policy.guard(next, from);
      visit(next);
      // The headers are only stand-ins.
      if (outage && headersByOrigin.has(next.origin)) throw outage;
    };
    let confirmed: string | undefined;
    const known = copy && {
      validators: copy.validators,
      isIntact: async () => {
        confirmed = await this.#copies.fileOf(copy);
        return confirmed !== undefined;
      },
    };
    const checkedAt = Date.now();
    const reply = await this.#queueOf(url).request(url, this.#settings.retries, (retries) =>
      download({ url, guard, retries, copy: known }, this.#connection),
    );
    if (!reply) {
      const checked = { ...(copy as Copy), checkedAt, caller };
      this.#copies.use(key, checked);
      return { file: confirmed as string, copy: checked };
    }

    const { bytes, validators } = reply;
    const kind = await kindOfImage(bytes);
    if (!kind) throw notAnImage(url, 'is not an image');
    const name = `${posix.parse(unescapePath(url.pathname)).name || 'image'}.${kind}`;
    if (!imageType(name)) throw notAnImage(url, `is an image of a kind that Astro cannot read (${kind})`);
    return this.#copies.add(key, bytes, name, { validators, checkedAt, caller });
  }

  #warn(...[message, details]: Warning): void {
    this.#around.warn(this.#around.identity.secrets.redact(message), details);
  }
}

// To a signature that has expired, Google answers 400, and S3 and Azure 403.
function mayHaveExpired(error: unknown): boolean {
  return LoaderError.is(error) && error.code !== 'RATE_LIMITED' && [400, 401, 403].includes(error.status ?? 0);
}

function notAnImage(url: URL, reason: string): LoaderError {
  return new LoaderError('PARSE_ERROR', `${displayUrl(url)} ${reason}`, { hint: 'Replace the image at its source.' });
}
