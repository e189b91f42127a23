import type { SavedParts, Snapshot } from '../cache/snapshot.ts';
import { mapLeaves } from '../content/nesting.ts';
import type { Cache } from '../contract/cache.ts';
import type { Data } from '../contract/entry.ts';
import type { Problem } from '../contract/problem.ts';
import type { RelatedEntries, Source, SourceContext } from '../contract/source.ts';
import type { SourceEntry } from '../contract/source-entry.ts';
import { isNotFound, type LoaderError } from '../errors/loader-error.ts';
import { redactError } from '../errors/redact.ts';
import { count } from '../errors/wording.ts';
import type { RequestIdentity } from '../http/identity.ts';
import type { Secrets } from '../http/secrets.ts';
import type { Settings } from '../options/settings.ts';
import { PartlyValid } from './partly-valid.ts';
import { ROOT_PART, runPart } from './parts.ts';
import { type PendingEntry, toPendingEntry } from './pending-entry.ts';
import { type Batch, type Host, refine } from './refine.ts';
import { type ImageRefusal, resolveSchema } from './schema.ts';
import { goneError } from './sibling-parts.ts';

export type AnySource = Source<unknown, unknown>;

export type Refine = (batch: Batch, host: Host) => Promise<PendingEntry[]>;

export interface Load {
  source: AnySource;
  settings: Settings;
  host: Host;
  identity: RequestIdentity;
  snapshot: Snapshot;
  /** Becomes the source's `context.cache`. */
  ownCache: Cache;
  sharedCache: Cache;
  /** Only the entry with this id, through the source's `loadEntry`. */
  id?: string | undefined;
  /** Only the entry that the source's `lookup` finds by these keys. */
  lookup?: Data | undefined;
  filter?: object | undefined;
  onRequest?: (() => void) | undefined;
  imageRefusal?: ImageRefusal | undefined;
  /** May add to the parts, before they replace the snapshot's. */
  beforeSave?: ((loaded: Loaded) => Promise<void>) | undefined;
  /** For one of several sources of a collection: takes the place of `refine`, which it is given. */
  join?: ((batch: Batch, host: Host, refine: Refine) => Promise<PendingEntry[]>) | undefined;
}

export interface Loaded {
  entries: PendingEntry[];
  parts: SavedParts;
  /** Whether some part is from the cache only because its source is down. */
  isStale: boolean;
  /** Only for a host with `lastGood`. Then `entries` are the valid ones, and there are no `parts`. */
  invalid?: { error: LoaderError; rejected: PendingEntry[] };
}

/** The whole pipeline, from a source to finished entries. The cache moves on only if all of it succeeds. */
export async function load({ source, settings, host, id, lookup, filter = {}, join, ...rest }: Load): Promise<Loaded> {
  const { identity, snapshot } = rest;
  const isWhole = id === undefined && lookup === undefined;
  try {
    const schema = resolveSchema(settings.schema, Boolean(host.site), rest.imageRefusal);
    const refineAlone: Refine = (batch, inner) => refine(batch, schema, settings, inner);
    // Rendering is part of the run, since it may read includes and images from a source that is down.
    const run = async (context: SourceContext): Promise<PendingEntry[]> => {
      const batch = await (isWhole ? findAll(source, context) : findOne(source, id, lookup, context));
      if (identity.secrets.hasDistinctive) scrub(batch.pendingEntries, identity.secrets, context.warn);
      const inner = { ...host, warn: context.warn };
      const refined = join ? join(batch, inner, refineAlone) : refineAlone(batch, inner);
      return refined.finally(() => identity.secrets.spare(wordsOfReport(batch, host.name)));
    };
    const partSettings = { ...settings, ...rest, filter, site: host.site };
    const { signal } = new AbortController();
    const { result, parts, warnings, isStale } = await runPart(ROOT_PART, run, partSettings, signal);
    if ('gone' in result) throw goneError([result.gone]);
    for (const warning of new Set(warnings)) host.warn(identity.secrets.redact(warning));

    const entries = result.value;
    await rest.beforeSave?.({ entries, parts, isStale });
    // Visitors can ask for any number of ids that do not exist, so those leave nothing in the cache.
    await snapshot.replace(!isWhole && entries.length === 0 ? new Map() : parts);
    return { entries, parts, isStale };
  } catch (error) {
    await snapshot.abandon();
    const redacted = redactError(error, source.name, identity.secrets);
    if (!(error instanceof PartlyValid)) throw redacted;
    const invalid = { error: redacted, rejected: error.rejected };
    return { entries: error.valid, parts: new Map(), isStale: false, invalid };
  }
}

/** Runs the entries of edited files through the pipeline, if the source can tell them without a load. */
export async function loadEdited(
  { source, settings, host, identity, imageRefusal }: Load,
  files: ReadonlySet<string>,
): Promise<void> {
  const found = identity.secrets.hasDistinctive ? undefined : await source.loadEdited?.(files);
  if (found)
    await refine(relatedBatch(source, found), resolveSchema(settings.schema, true, imageRefusal), settings, host);
}

function isRelated(found: unknown): found is RelatedEntries {
  return typeof Object(found).relate === 'function';
}

function relatedBatch(source: AnySource, { entries, relate }: RelatedEntries): Batch {
  return {
    pendingEntries: entries.map((entry, index) => toPendingEntry(entry, { place: source.name, item: index + 1 }, true)),
    relate,
  };
}

async function findAll(source: AnySource, context: SourceContext): Promise<Batch> {
  const found = await source.load(context);
  if (isRelated(found)) return relatedBatch(source, found);
  const pendingEntries: PendingEntry[] = [];
  const add = (entry: SourceEntry): void =>
    void pendingEntries.push(toPendingEntry(entry, { place: source.name, item: pendingEntries.length + 1 }));
  if (Symbol.asyncIterator in Object(found)) for await (const entry of found) add(entry);
  else if (Symbol.iterator in Object(found)) for (const entry of found as Iterable<SourceEntry>) add(entry);
  else throw new TypeError('its load() did not return a list of entries');
  return { pendingEntries };
}

// Many servers answer /posts/01 with post 1. `only` drops that, since it is not the entry that was asked for.
async function findOne(
  source: AnySource,
  id: string | undefined,
  lookup: Data | undefined,
  context: SourceContext,
): Promise<Batch> {
  const find = async () =>
    id === undefined ? source.lookup?.load(lookup ?? {}, context) : source.loadEntry?.(id, context);
  const found = await find().catch((error) => (isNotFound(error) ? undefined : Promise.reject(error)));
  if (isRelated(found)) return { ...relatedBatch(source, found), only: id };
  return { pendingEntries: found ? [toPendingEntry(found, { place: source.name })] : [], only: id };
}

const WORDS_OF_ANY_REPORT = 'entries invalid required expected received string number boolean object'.split(' ');

const CREDENTIAL_IN_ID: Problem = {
  field: 'id',
  message: 'holds a credential, which would be published',
  hint: 'Take the id from another field, with the `id` option.',
};

// An id is never rewritten, since links and routes rest on it, and two entries could end up with the same.
function scrub(pendingEntries: PendingEntry[], secrets: Secrets, warn: (message: string) => void): void {
  const changed = new Set<PendingEntry>();
  for (const pending of pendingEntries) {
    const { id, data, fields, content } = pending;
    if (secrets.scrub(id) !== id) pending.problems = [...(pending.problems ?? []), CREDENTIAL_IN_ID];
    const clean = mapLeaves({ data, fields, content }, (leaf) => {
      const text = typeof leaf === 'string' ? secrets.scrub(leaf) : leaf;
      if (!Object.is(text, leaf)) changed.add(pending);
      return text;
    });
    if (changed.has(pending)) Object.assign(pending, clean);
  }
  if (changed.size > 0)
    warn(`The source repeats a credential in ${count(changed.size, 'entry', 'entries')}. It was replaced with ***.`);
}

/** What a report of these entries would say in words of the site's own, or of ours. */
function wordsOfReport({ pendingEntries }: Batch, collection: string): string[] {
  const fields = pendingEntries.flatMap(({ problems = [] }) => problems.flatMap(({ field }) => field ?? []));
  return [collection, ...new Set(fields), ...WORDS_OF_ANY_REPORT];
}
