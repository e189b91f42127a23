import type { Cache } from './cache.ts';
import type { Data } from './entry.ts';
import type { HttpClient } from './http.ts';
import type { Checks } from './options.ts';
import type { HeaderValues, RemoteOptions } from './remote-options.ts';
import type { Site } from './site.ts';
import type { Relate, SourceEntry } from './source-entry.ts';
import type { SourceQuery } from './source-query.ts';
import type { CollectionLoad, LoadStages } from './stages.ts';
import type { Warn } from './warning.ts';

export interface PartsOptions {
  /**
   * The source found these in a list, as it does detail pages, and the user did not name them. So a few may be gone
   * without failing the load.
   * @default false
   */
  discovered?: boolean | undefined;
}

export interface SourceContext<Filter = unknown> {
  http: HttpClient;
  /** The same client without the cache, for work inside `remember`, or whose result goes into `cache`. */
  uncachedHttp: HttpClient;
  /** Whether requests to the source's `url` carry an `Authorization` header. */
  isAuthorized: boolean;
  /** Texts of the source's own. They never expire, they outlive a change of credentials, and all callers share them. What it writes, it must remove. */
  cache: Cache;
  /** The same, for texts that every collection and loader with this storage shares. The name alone finds them. */
  sharedCache: Cache;
  /** The source's own filters, as `getLiveCollection` gave them. Empty at build time. */
  filter: Partial<Filter>;
  /** The parts of a query that the source `takes`. At build time, and for a source that takes none, it asks for all. */
  query: SourceQuery;
  /** The loader's options of these names. */
  limits: { concurrency: number; maxPages: number; maxBytes: number };
  /** `undefined` when live. */
  site: Site | undefined;
  /** The load that this run belongs to, as `stages` got it. */
  load: CollectionLoad;
  /** Logs a warning, once the load has succeeded, with secrets removed. */
  warn: Warn;
  /** Replaces each known credential with `***`, or `replacement`. Entries pass through this anyway, but not the text that their own `render` reads. */
  scrub(text: string, replacement?: string): string;
  /**
   * Loads things that stand or fall alone, such as the repositories of a list. One that is down uses its own last
   * good copy. One that is gone follows `onMissing`, and is left out of the result. Each must use the context that
   * it is given, and have its own name.
   */
  parts<Value>(
    names: readonly string[],
    load: (name: string, context: SourceContext<Filter>) => Promise<Value>,
    options?: PartsOptions,
  ): Promise<Value[]>;
  /**
   * Gives work that does not go through `http`, such as a call to an SDK, the same `maxAge` and the same fallback
   * in an outage. The value must be JSON. To signal an outage, throw a `LoaderError` with the code `UNAVAILABLE`.
   */
  remember<Value>(name: string, work: () => Promise<Value>): Promise<Value>;
}

export interface SourceIdentity {
  /** Shown in logs and errors. */
  name: string;
  /** The configured addresses. Only their origins get the loader's `headers`. Relative requests start from the first. */
  url?: string | URL | readonly (string | URL)[] | undefined;
  /** Further origins of the source's own images, which `downloadImages: true` allows. They get no `headers`. */
  imageOrigins?: readonly (string | URL)[] | undefined;
  /** JSON that tells this source from another at the same `url`, such as a request's body. Credentials in it are kept secret. */
  settings?: unknown;
  /** Headers of its own, such as a token from the environment. They are treated like the `headers` option, which wins. */
  headers?: ((env: Site['env']) => HeaderValues | Promise<HeaderValues>) | undefined;
  /** Those of `headers` that the source has ceased to send. They stay in the cache's keys, so that what was stored is still found. */
  unsentHeaders?: HeaderValues | undefined;
  /**
   * By default, the loader takes the remote options. `false` is for the site's own files, which are
   * trusted. An object holds remote options that the user gave elsewhere, such as to a tree.
   */
  remote?: false | RemoteOptions | undefined;
}

type Found<Value> = Value | Promise<Value>;

/** Entries that depend on each other, with the step that settles that once they are validated and filtered. */
export interface RelatedEntries<Fields = unknown, Raw = unknown> {
  entries: SourceEntry<Partial<Fields>, Raw>[];
  relate: Relate<Fields>;
}

/** What a source gives for a query with a `limit`. */
export interface CountedEntries<Fields = unknown, Raw = unknown> {
  entries: SourceEntry<Fields, Raw>[];
  /** How many entries it would give with no `limit` and no `offset`, if that is known. */
  total: number | undefined;
}

/** Says which entries exist. `toLoader` and `toLiveLoader` do all the rest. */
export interface Source<Fields = unknown, Raw = Data, Filter = unknown> extends SourceIdentity {
  /** Live: further ways to name one entry. `getLiveEntry` may give these keys in place of `id`. */
  lookup?:
    | { keys: Checks; load(keys: Data, context: SourceContext<Filter>): Found<SourceEntry<Fields, Raw> | undefined> }
    | undefined;
  /** A Zod schema for each option of the source's own, where the loader is handed those too. */
  options?: Checks | undefined;
  /** A Zod schema for each filter that `getLiveCollection` may give besides the common ones. */
  filters?: { [Name in keyof Filter]: Checks[string] & { _output: Filter[Name] } } | undefined;
  /**
   * Live: returns the parts of a query that `load` will do, as in `({ limit, offset }) => ({ limit, offset })`. `load` finds
   * them in `context.query`, and the loader does the rest. It may be asked more than once for a query.
   */
  takes?: ((query: SourceQuery) => Partial<SourceQuery>) | undefined;
  /** It reads only this machine's files, and makes no request. Its loads then skip the code for credentials and outages. */
  isLocal?: boolean | undefined;
  /** Joins the stages of a load. It is called as each load starts, before `load`. */
  stages?: ((load: CollectionLoad) => LoadStages) | undefined;
  /**
   * Under `astro dev`: the entries of these files alone, among the others as the last load left them. It gives
   * `undefined` if only a whole load can tell them.
   */
  loadEdited?: ((files: ReadonlySet<string>) => Promise<RelatedEntries<Fields, Raw> | undefined>) | undefined;
  /** All entries. It may run more than once in a load, against cached replies, so it should have no side effects. */
  load(
    context: SourceContext<Filter>,
  ):
    | Found<Iterable<SourceEntry<Fields, Raw>> | CountedEntries<Fields, Raw> | RelatedEntries<Fields, Raw>>
    | AsyncIterable<SourceEntry<Fields, Raw>>;
  /**
   * Live: one entry alone. For a missing one, return `undefined` or let the 404 through. `id` comes from a
   * visitor, so put it into a URL with `fillUrl`. Without this, the entry is looked up in all of them. Of related
   * entries, only the one with this id is rendered.
   */
  loadEntry?:
    | ((
        id: string,
        context: SourceContext<Filter>,
      ) => Found<SourceEntry<Fields, Raw> | RelatedEntries<Fields, Raw> | undefined>)
    | undefined;
  /**
   * Live: the ids that the list has, where `loadEntry` could also find entries that the list hides. No other id is
   * served. The answer is kept for a while, so that visitors do not each cause a reading of the list.
   */
  listIds?: ((context: SourceContext<Filter>) => Found<Iterable<string | number>>) | undefined;
}

/**
 * Types a source. Hand the result to `toLoader`, `toLiveLoader` or both.
 * @example
 * const recipes = defineSource({
 *   name: 'recipes',
 *   url: 'https://api.example.com/',
 *   async load({ http }) {
 *     const { body } = await http.json<{ slug: string }[]>('recipes');
 *     return body.map((recipe) => ({ id: recipe.slug, data: recipe }));
 *   },
 * });
 */
export function defineSource<Fields = unknown, Raw = Data, Filter = unknown>(
  source: Source<Fields, Raw, Filter>,
): Source<Fields, Raw, Filter> {
  return source;
}
