import { decodeLeniently, fromBase64 } from '@loadstar/core/internal';
import { isRecord, LoaderError, preview, type RemoteOptions, toLiveLoader } from '@loadstar/core/live';
import { literal } from './code.ts';
import { schemaOfRows } from './columns.ts';
import { importLoaders } from './packages.ts';
import type { Request } from './request.ts';
import { namesIn, schemaOf, valuesOf } from './schema.ts';
import { distinctive, withoutSecretKeys } from './secrets.ts';

const BOUND = { mostItems: 5000, mostPages: 50 };

/** What the loader for a URL has found there. */
export interface Sample {
  kind: 'json' | 'table' | 'feed';
  /** `loadstar` or `@loadstar`. */
  prefix: string;
  /** The code of each option. */
  options: [string, string][];
  size: number;
  /** Whether the list has more items than were read. */
  isCut?: boolean;
}

type Options = RemoteOptions & { url: string; secrets: string[] };

interface LiveLoader {
  loadCollection(context: { collection: string }): Promise<{ entries: unknown[] } | { error: Error }>;
}

/** See json/src/probe.ts. */
type ProbeJson = (
  options: Options & { items: string | undefined },
  bound: typeof BOUND,
) => Promise<{ records: unknown[]; isCut: boolean; options: object; idCandidates: string[] | undefined }>;

export async function sample({ url, headers, variables }: Request, items: string | undefined): Promise<Sample> {
  const options = { url, headers, secrets: [...variables.values()], timeout: 30_000, retries: 3 };
  const { start, name, type } = await peek(options);
  if (start.startsWith('<') || /"version"\s*:\s*"https?:\\?\/\\?\/jsonfeed\.org/.test(start))
    return sampleFeed(options);
  const format = /\b(ya?ml|toml|csv|tsv)$/i.exec(name)?.[1] ?? /yaml|toml|csv|tsv/.exec(type)?.[0];
  if (/^[[{]/.test(start) && !format) return sampleJson(options, items);
  if (format && /ya?ml|toml/i.test(format)) return sampleTable(options, { items }, schemaOf);
  const isKnown = format || /\.(xls[xm]|tab)$/i.test(name) || /spreadsheetml|tab-separated/.test(type);
  return sampleTable(options, isKnown ? {} : { format: start.startsWith('PK\x03\x04') ? 'xlsx' : 'csv' }, schemaOfRows);
}

/** The start of the reply, which tells its kind where neither its name nor its type does. */
async function peek({ url, ...remote }: Options): Promise<{ start: string; name: string; type: string }> {
  let found = { start: '', name: '', type: '' };
  const loader = toLiveLoader(
    {
      name: 'probe',
      url,
      async load({ http }) {
        const reply = await http.text(url, { binary: true, headers: { accept: 'application/json, */*;q=0.8' } });
        const start = decodeLeniently(fromBase64(reply.body.slice(0, 4000))).trimStart();
        found = { start, name: new URL(url).pathname, type: reply.headers.get('content-type') ?? '' };
        return [];
      },
    },
    remote,
  );
  await entriesOf(loader);
  return found;
}

async function sampleJson(options: Options, items: string | undefined): Promise<Sample> {
  const { module, prefix } = await importLoaders<{ jsonLoader: Record<symbol, ProbeJson> }>('json');
  const probeJson = module.jsonLoader[Symbol.for('loadstar.probe')] as ProbeJson;
  const { records, isCut, idCandidates, options: pinned } = await probeJson({ ...options, items }, BOUND);
  const schema = schemaOf(checkRecords(records, options));
  const id = idCandidates?.[0];
  if (idCandidates && !id) {
    throw new LoaderError('INVALID_OPTIONS', `No field tells the items apart. The first is ${preview(records[0])}`, {
      hint: 'Write the loader by hand, with a function in `id` that joins several fields.',
    });
  }
  const written = asCode({ ...pinned, ...(id && { id }) });
  return { kind: 'json', prefix, options: [...written, ['schema', schema]], size: records.length, isCut };
}

async function sampleTable(
  options: Options,
  own: object,
  toSchema: (rows: Record<string, unknown>[]) => string,
): Promise<Sample> {
  const { module, prefix } = await importLoaders<{ liveTableLoader(options: object): LiveLoader }>('table/live');
  const records: unknown[] = [];
  // `id` sees every record, and drafts too.
  await entriesOf(module.liveTableLoader({ ...options, ...own, id: (record: unknown) => records.push(record) }));
  const rows = checkRecords(records, options);
  const unique = namesIn(rows).filter((name) => {
    const values = valuesOf(rows, name).filter((value) => typeof value === 'string' || typeof value === 'number');
    return new Set(values).size === rows.length;
  });
  const id = unique.find((name) => /^(id|slug)$/i.test(name)) ?? unique[0];
  const idCode = id === undefined ? '(_record, index) => index + 1' : literal(id);
  return {
    kind: 'table',
    prefix,
    options: [...asCode(own), ['id', idCode], ['schema', toSchema(rows)]],
    size: rows.length,
  };
}

// Every feed gives the same typed fields, so it needs no schema.
async function sampleFeed(options: Options): Promise<Sample> {
  const { module, prefix } = await importLoaders<{ liveFeedLoader(options: object): LiveLoader }>('feed/live');
  // An item's own id may repeat a part of the URL that was only guessed to be secret, and would then be refused.
  const id = (): string => crypto.randomUUID();
  const entries = await entriesOf(module.liveFeedLoader({ ...options, id, paginate: false }));
  return { kind: 'feed', prefix, options: [], size: entries.length };
}

async function entriesOf(loader: LiveLoader): Promise<unknown[]> {
  const result = await loader.loadCollection({ collection: 'probe' });
  if ('error' in result) throw result.error;
  return result.entries;
}

function checkRecords(found: unknown[], { secrets }: Options): Record<string, unknown>[] {
  const items = withoutSecretKeys(found, distinctive(secrets)) as unknown[];
  if (items.length > 0 && items.every(isRecord)) return items;
  const message = items.length === 0 ? 'The list is empty' : 'Not all items of the list are objects';
  throw new LoaderError('PARSE_ERROR', `${message}, so no schema can be made of it`, {
    hint: 'Give a URL whose list has records. If the reply has another list, name it with --items.',
  });
}

function asCode(options: object): [string, string][] {
  return Object.entries(options).flatMap(([name, value]) => (value === undefined ? [] : [[name, literal(value)]]));
}
