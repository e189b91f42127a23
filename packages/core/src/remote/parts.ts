import type { SourceContext } from '../contract/source.ts';
import type { Warn, Warning } from '../contract/warning.ts';
import { isNotFound, isOutage, isRefusal, LoaderError, messageOf, withHint } from '../errors/loader-error.ts';
import { duration } from '../errors/wording.ts';
import type { RemoteSettings } from '../options/remote.ts';
import { commonContext, type Surroundings } from '../pipeline/source-reader.ts';
import { hash } from '../text/hash.ts';
import { isFresh, isWithinMaxStale, staleWarning } from './cache/freshness.ts';
import { privacyOf, stricter } from './cache/privacy.ts';
import { NotRecorded, OFFLINE, Recording, UNRECORDED } from './cache/recording.ts';
import type { Privacy, SavedPart, SavedParts, Snapshot } from './cache/snapshot.ts';
import { CookieJar } from './credentials/cookies.ts';
import type { RequestIdentity } from './credentials/identity.ts';
import { createHttpClient } from './requests/client.ts';
import { type PartResult, present, runAll } from './sibling-parts.ts';

export interface PartSettings extends RemoteSettings, Surroundings {
  identity: RequestIdentity;
  snapshot: Snapshot;
  maxBytes: number;
  onRequest?: (() => void) | undefined;
}

/** What a run that succeeded leaves behind. A run that fails leaves nothing, not even its warnings. */
export interface Outcome<Value> {
  result: PartResult<Value>;
  parts: SavedParts;
  warnings: Warning[];
  /** Whether some part is from the cache only because its source is down. */
  isStale: boolean;
}

type Work<Value> = (context: SourceContext) => Promise<Value>;

/** `fresh` and `stale` both replay. Under `stale`, so do the parts within. */
type Mode = 'network' | 'fresh' | 'stale';

/** The key of the part that is the source itself. */
export const ROOT_PART = 'source';

// Without a reason of its own, each abort would make an error, with a stack.
const PART_ENDED = new DOMException('The part of the load that made this request has ended', 'AbortError');

/** Runs a source, or one independent part of it: from the cache while that is fresh, then the network, then the cache again. */
export async function runPart<Value>(
  key: string,
  work: Work<Value>,
  settings: PartSettings,
  signal: AbortSignal,
): Promise<Outcome<Value>> {
  const saved = savedPart(key, settings);
  if (saved && isFresh(saved.checkedAt, settings)) {
    try {
      return await attempt(key, work, settings, signal, 'fresh');
    } catch (error) {
      if (isOutage(error) && !(error instanceof NotRecorded)) return useLastResult(error, key, work, settings, signal);
      // Whatever the copy lacks or gets wrong, the network has the last word.
    }
  }
  try {
    return await attempt(key, work, settings, signal, 'network');
  } catch (error) {
    if (isRefusal(error)) settings.snapshot.withdraw(key);
    if (!isOutage(error)) throw error;
    return useLastResult(error, key, work, settings, signal);
  }
}

async function useLastResult<Value>(
  outage: LoaderError,
  key: string,
  work: Work<Value>,
  settings: PartSettings,
  signal: AbortSignal,
): Promise<Outcome<Value>> {
  if (settings.onError === 'fail') throw outage;
  const fail = (why: string): LoaderError => withHint(outage, why);
  const outcome = await attempt(key, work, settings, signal, 'stale').catch((error) => {
    if (error instanceof NotRecorded) throw fail('The cache has no earlier result to use.');
    throw fail(`The earlier result cannot be used either: ${messageOf(error)}`);
  });
  const checkedAt = oldestCheck(outcome.parts);
  if (!isWithinMaxStale(checkedAt, settings)) {
    const age = duration(Date.now() - checkedAt);
    throw fail(`The last complete result is ${age} old, which is too old. To use it all the same, raise \`maxStale\`.`);
  }
  outcome.warnings.push(staleWarning(outage, 'the last complete result', checkedAt));
  return outcome;
}

function savedPart(key: string, { snapshot, cacheKey }: PartSettings): SavedPart | undefined {
  const part = snapshot.parts.get(key);
  return !cacheKey || part?.isExact ? part : undefined;
}

function hasLastResult(settings: PartSettings): boolean {
  const root = savedPart(ROOT_PART, settings);
  return root !== undefined && settings.onError === 'stale' && isWithinMaxStale(root.checkedAt, settings);
}

export function oldestCheck(parts: SavedParts): number {
  let oldest = Date.now();
  for (const { checkedAt } of parts.values()) oldest = Math.min(oldest, checkedAt);
  return oldest;
}

async function attempt<Value>(
  key: string,
  work: Work<Value>,
  settings: PartSettings,
  outer: AbortSignal,
  mode: Mode,
): Promise<Outcome<Value>> {
  const saved = savedPart(key, settings);
  const replayed = mode === 'network' ? undefined : saved;
  const { identity } = settings;
  if (mode !== 'network' && !saved) throw new NotRecorded();
  if (mode === 'network' && identity.outage) throw identity.outage;
  const parts: SavedParts = new Map();
  const warnings: Warning[] = [];
  let isStale = mode === 'stale';
  let privacy: Privacy;
  const end = (result: PartResult<Value>, part: SavedPart): Outcome<Value> => {
    parts.set(key, replayed ?? { ...part, ...(privacy && { privacy }), ...(settings.cacheKey && { isExact: true }) });
    return { result, parts, warnings, isStale };
  };
  if (replayed?.gone !== undefined) return end({ gone: replayed.gone }, replayed);

  const checkedAt = Date.now();
  const recording = new Recording(settings.snapshot, identity.secrets, saved, mode !== 'network');
  const stop = new AbortController();
  const signal = AbortSignal.any([outer, stop.signal]);
  const warn: Warn = (...warning) => void warnings.push(warning);
  let hasParts = false;

  const skipsRetries = Boolean(identity.isVisitor) && hasLastResult(settings);
  const onHeaders = (headers: Headers): void => {
    privacy = stricter(privacy, privacyOf(headers.get('cache-control')));
  };
  const connection = { ...settings, signal, skipsRetries, onHeaders, cookies: new CookieJar(identity.cookies) };

  const context: SourceContext = {
    ...commonContext(settings, settings),
    http: createHttpClient(connection, recording),
    uncachedHttp: createHttpClient(connection, mode === 'stale' || identity.outage ? OFFLINE : UNRECORDED),
    isAuthorized: identity.headersByOrigin.get(identity.base?.origin ?? '')?.has('authorization') ?? false,
    warn,
    scrub: (text, replacement) => identity.secrets.scrub(text, replacement),
    remember: (name, compute) => recording.remember(name, compute),
    async parts(names, load, options = {}) {
      hasParts = true;
      const outcomes = await runAll(names, async (name) => {
        const childKey = await hash(`${key} ${identity.secrets.forKey(name)}`);
        const child = (inner: SourceContext) => load(name, inner);
        return mode === 'stale'
          ? attempt(childKey, child, settings, signal, mode)
          : runPart(childKey, child, settings, signal);
      });
      for (const outcome of outcomes) {
        for (const [childKey, part] of outcome.parts) parts.set(childKey, part);
        for (const warning of outcome.warnings) warnings.push(warning);
        isStale ||= outcome.isStale;
      }
      return present(outcomes, settings.onMissing, options, warn);
    },
  };

  try {
    return end({ value: await work(context) }, { checkedAt, replies: { ...recording.replies } });
  } catch (error) {
    // A 404 after a success is a broken list, not a list that is gone.
    const hasBegun = Object.keys(recording.replies).length > 0 && !(LoaderError.is(error) && error.isRedirected);
    if (mode !== 'network' || !isNotFound(error) || hasParts || hasBegun) throw error;
    settings.snapshot.withdraw(key);
    const gone = identity.secrets.redact(messageOf(error));
    return end({ gone }, { checkedAt, replies: {}, gone });
  } finally {
    stop.abort(PART_ENDED);
  }
}
