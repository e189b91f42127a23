import type { HeaderValues, RemoteOptions } from '../../contract/remote-options.ts';
import type { Site } from '../../contract/site.ts';
import type { SourceIdentity } from '../../contract/source.ts';
import { isOutage, LoaderError, messageOf } from '../../errors/loader-error.ts';
import { redactError } from '../../errors/redact.ts';
import { headerValues } from '../../options/remote.ts';
import { displayUrl } from '../requests/addresses.ts';
import { withTimeLimit } from '../requests/time-limit.ts';
import { processEnv } from './identity.ts';
import { Secrets } from './secrets.ts';

/** The source's own headers, and over them the user's. Either may fetch a token, and so may meet an outage. */
export async function readHeaders(
  source: SourceIdentity,
  options: RemoteOptions,
  env: Site['env'] = processEnv,
): Promise<HeaderValues> {
  const users = await usersHeaders(options);
  const { headers } = source;
  if (!headers) return users;
  const own = await call(`The function that gives the ${source.name} source its token`, () => headers(env), options);
  return { ...own, ...Object.fromEntries(Object.entries(users).filter(([, value]) => value !== undefined)) };
}

async function usersHeaders(options: RemoteOptions): Promise<HeaderValues> {
  const { headers = {} } = options;
  if (typeof headers !== 'function') return headers;
  const checked = headerValues.safeParse(await call('The "headers" function', headers, options));
  if (checked.success) return checked.data;
  throw new LoaderError('INVALID_OPTIONS', 'The "headers" function returned something else than headers', {
    hint: 'It must return an object of strings.',
  });
}

async function call<Value>(
  subject: string,
  read: () => Value | Promise<Value>,
  { timeout, secrets }: RemoteOptions,
): Promise<Value> {
  try {
    const result = read();
    if (!(result instanceof Promise) || timeout === undefined) return await result;
    const hint = 'Try again later, or raise `timeout`.';
    const late = () => new LoaderError('UNAVAILABLE', `no answer within ${timeout} ms`, { hint });
    return await withTimeLimit(result, timeout, late);
  } catch (cause) {
    // HTTP libraries quote the URL of a failed request, which may have a client's secret in its query.
    const redact = (text: string): string =>
      new Secrets(secrets)
        .redact(text)
        .replace(/https?:\/\/[^\s"']+/g, (url) => (URL.canParse(url) ? displayUrl(url) : url));
    throw redactError(errorOf(subject, cause), subject, { redact });
  }
}

function errorOf(subject: string, cause: unknown): LoaderError {
  const failed = `${subject} failed: ${messageOf(cause)}`;
  if (LoaderError.is(cause)) {
    const { code, hint, status, retryAfter } = cause;
    return new LoaderError(code, failed, { hint, status, retryAfter, cause });
  }
  if (isUnreachable(cause)) return new LoaderError('UNAVAILABLE', failed, { hint: 'Try again later.', cause });
  return new LoaderError('INVALID_OPTIONS', `${subject} threw: ${messageOf(cause)}`, {
    hint: 'Mend it. To signal an outage, throw a LoaderError with the code UNAVAILABLE.',
    cause,
  });
}

const NETWORK_CODE = /^(ECONN|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|E(HOST|NET)(UNREACH|DOWN)|EPIPE|UND_ERR_)/;
// As `fetch` words a network error in Node and in workerd, and as people word a status that they have checked.
const NETWORK_MESSAGE = /^(fetch failed|terminated)$|network connection lost|\b(408|429|50[0234])\b/i;
// What `response.json()` makes of a gateway's error page, or of an empty reply.
const NOT_JSON = /^Unexpected (token '<'|end of JSON input)/;

/** Whether an error of `fetch` or of an HTTP library says that a server is down, and not that a request was wrong. */
function isUnreachable(error: unknown, depth = 0): boolean {
  if (isOutage(error)) return true;
  const { name, message, code, status, statusCode, response, cause } = Object(error);
  const stated = status ?? statusCode ?? response?.status;
  if (typeof stated === 'number') return stated === 408 || stated === 429 || stated >= 500;
  if (name === 'TimeoutError' || name === 'AbortError' || NETWORK_CODE.test(String(code))) return true;
  if ((name === 'SyntaxError' ? NOT_JSON : NETWORK_MESSAGE).test(String(message))) return true;
  return cause !== undefined && depth < 4 && isUnreachable(cause, depth + 1);
}
