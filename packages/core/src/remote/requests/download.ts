import { isOutage } from '../../errors/loader-error.ts';
import { hash } from '../../text/hash.ts';
import { withoutSignature } from '../credentials/signatures.ts';
import { withoutCredentials } from './addresses.ts';
import { validatorsOf } from './exchange.ts';
import { pauseHost } from './host-pauses.ts';
import { withRetries } from './retry.ts';
import { type Connection, type Incoming, type Outgoing, send } from './send.ts';
import { isQuotaSpent, statusError } from './status.ts';

/** What lets a server confirm a copy of a file. It holds no secret. */
export interface Validators {
  /** A hash of the URL that gave the copy, after redirects. */
  from: string;
  headers: [string, string][];
}

export interface Download {
  url: URL;
  guard(url: URL, from?: URL): void;
  retries: number;
  /** The copy that is at hand. `isIntact` is asked only once the server has confirmed it. */
  copy: { validators: Validators; isIntact(): Promise<boolean> } | undefined;
}

const nameOf = (url: URL): Promise<string> => hash(withoutCredentials(withoutSignature(url)));

/**
 * Gets a file as bytes, which the cache of replies could hold only as Base64. Gives `undefined` if the server has
 * confirmed the `copy`.
 */
export function download(
  { url, guard, retries, copy }: Download,
  settings: Connection,
): Promise<{ bytes: Uint8Array; validators: Validators } | undefined> {
  const { identity, signal } = settings;
  // `rate` is the limit of the source, and not that of the hosts of its files.
  const connection = identity.headersByOrigin.has(url.origin) ? settings : { ...settings, rate: undefined };
  const plain: Outgoing = { url, method: 'GET', headers: new Headers(), body: undefined, guard };
  const refuse = (reply: Incoming): never => {
    // Without its text, in which a bucket may repeat the signature.
    const error = statusError(plain, reply, '', identity);
    if (isOutage(error)) pauseHost(reply.url, error, isQuotaSpent(reply.headers) ? identity : undefined);
    throw error;
  };
  plain.onReply = (reply) => reply.status >= 400 && refuse(reply);

  return withRetries({ url, retries, signal, shouldRetry: (outage) => outage !== identity.outage }, async () => {
    // A validator belongs to its URL, so it is not sent to where a redirect now leads instead.
    let isAtCopy = false;
    const arriveAt = async (next: URL, from?: URL): Promise<void> => {
      guard(next, from);
      isAtCopy = copy !== undefined && copy.validators.from === (await nameOf(next));
    };
    await arriveAt(url);
    const validators = () => (copy && isAtCopy ? validatorsOf(copy.validators) : []);
    let reply = await send({ ...plain, guard: arriveAt, validators }, connection);
    if (reply.status === 304 && isAtCopy) {
      if (await copy?.isIntact()) return undefined;
      reply = await send(plain, connection);
    }
    if (reply.status >= 300) refuse(reply);
    const headers = [...reply.headers].filter(([name]) => /^(etag|last-modified|date)$/.test(name));
    return { bytes: reply.bytes, validators: { from: await nameOf(reply.url), headers } };
  });
}
