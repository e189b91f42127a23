import type { Cache } from '../contract/cache.ts';
import type { HttpClient } from '../contract/http.ts';
import type { SourceContext } from '../contract/source.ts';
import { type SourceQuery, wholeQuery } from '../contract/source-query.ts';
import type { Warning } from '../contract/warning.ts';
import { LoaderError } from '../errors/loader-error.ts';
import { redactError } from '../errors/redact.ts';
import type { Settings } from '../options/settings.ts';
import type { AnySource, Batch } from './find.ts';

export type Find = (context: SourceContext) => Promise<Batch>;

/** A host's steps. What they say through `warn` is logged only if they succeed. */
export type Steps<Value> = (batch: Batch, warn: SourceContext['warn']) => Promise<Value>;

export interface Reading<Value> {
  value: Value;
  /** When the oldest part of the result was read from the source. */
  checkedAt: number;
  /** Whether some part is from the cache only because its source is down. */
  isStale: boolean;
}

/** Gives a source its context, for one load. */
export interface SourceReader {
  /** Rendering may read includes and images, so the steps run inside the reading. A remote one may run them twice. */
  read<Value>(find: Find, steps: Steps<Value>): Promise<Reading<Value>>;
  /** Anything that `read` has thrown, as an error that is safe to print. */
  redact(error: unknown): LoaderError;
}

/** What the host gives every source, local or remote. */
export interface Surroundings extends Pick<SourceContext, 'site' | 'load' | 'filter' | 'sharedCache' | 'warn'> {
  /** Becomes the source's `context.cache`. */
  ownCache: Cache;
  query?: SourceQuery | undefined;
}

export function commonContext(
  { concurrency, maxPages, maxBytes }: Pick<Settings, 'concurrency' | 'maxPages' | 'maxBytes'>,
  { site, load, filter, query = wholeQuery(), sharedCache, ownCache }: Surroundings,
): Pick<SourceContext, 'site' | 'load' | 'filter' | 'query' | 'sharedCache' | 'cache' | 'limits'> {
  return { site, load, filter, query, sharedCache, cache: ownCache, limits: { concurrency, maxPages, maxBytes } };
}

/** For a source of this machine's files. It has no credentials to hide, and no replies to record. */
export function localReader(source: AnySource, settings: Settings, around: Surroundings): SourceReader {
  const refuse = (): never => {
    throw new LoaderError('INVALID_OPTIONS', `The ${source.name} source is local, and cannot make a request`, {
      hint: 'Take `isLocal` out of it.',
    });
  };
  const http: HttpClient = { text: refuse, json: refuse, read: refuse };

  return {
    async read(find, steps) {
      const checkedAt = Date.now();
      const warnings: Warning[] = [];
      let hasEnded = false;
      const context: SourceContext = {
        ...commonContext(settings, around),
        http,
        uncachedHttp: http,
        isAuthorized: false,
        // A live loader may render an entry after the load.
        warn: (...warning) => (hasEnded && !around.load.build ? around.warn(...warning) : void warnings.push(warning)),
        scrub: (text) => text,
        parts: (names, load) => Promise.all(names.map((name) => load(name, context))),
        remember: (_name, work) => work(),
      };
      const value = await steps(await find(context), context.warn);
      hasEnded = true;
      for (const warning of warnings) around.warn(...warning);
      return { value, checkedAt, isStale: false };
    },
    redact: (error) => redactError(error, source.name),
  };
}
