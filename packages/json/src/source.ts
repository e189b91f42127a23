import {
  defineSource,
  fillUrl,
  LoaderError,
  type Source,
  type SourceContext,
  type SourceEntry,
} from '@loadstar/core/live';
import { jsonChecks } from './checks.ts';
import { asSummary, checkVersion, withDetails } from './detail/merge.ts';
import { type AnyDetailOptions, detailRequest } from './detail/request.ts';
import { type AnyJsonOptions, ContentWatch, type Found, toEntries, tryIdOf } from './entries/convert.ts';
import { fieldSanitizer, type OpenMemo } from './entries/html-field.ts';
import { mayHideEntries } from './entry-url/hidden-entries.ts';
import { readEntryUrl } from './entry-url/read.ts';
import type { JsonFields } from './fields.ts';
import { readPages } from './paging/walk.ts';

type JsonEntry = SourceEntry<JsonFields>;

type ToEntries = (found: Found[]) => Promise<JsonEntry[]>;

export function jsonSource(options: AnyJsonOptions, openMemo: OpenMemo): Source<JsonFields, unknown> {
  // The options are not checked yet.
  const { url = [], entryUrl, method, body, detail, origins, unlisted } = options ?? {};
  const urls = [url].flat();

  async function withEntries<Value>(
    context: SourceContext,
    load: (convert: ToEntries) => Promise<Value>,
  ): Promise<Value> {
    const hasHtml = options.content && 'html' in options.content && options.sanitize !== false;
    const memo = hasHtml ? await openMemo(context) : undefined;
    const sanitizeField = memo && fieldSanitizer(memo, options, context);
    const value = await load((found) => toEntries(found, options, context.limits.concurrency, sanitizeField));
    await memo?.save?.();
    return value;
  }

  return defineSource<JsonFields, unknown>({
    name: 'json',
    url: entryUrl ? [...urls, entryUrl] : urls,
    imageOrigins: origins,
    settings: { method, body },
    options: jsonChecks,
    load: (context) =>
      withEntries(context, (convert) =>
        detail ? loadDetailed(detail, options, context, convert) : loadLists(options, context, convert),
      ),
    loadEntry: entryUrl
      ? (id, context) => withEntries(context, (convert) => loadByUrl(id, entryUrl, options, context, convert))
      : detail &&
        ((id, context) => withEntries(context, (convert) => loadOneDetailed(id, detail, options, context, convert))),
    listIds: entryUrl && !unlisted && mayHideEntries(options) ? (context) => listIds(options, context) : undefined,
  });
}

function addressesOf({ url }: AnyJsonOptions): string[] {
  return [...new Set([url].flat().map(String))];
}

/** What `convert` makes of the items of each page of one list. */
async function readList<Value>(
  address: string,
  options: AnyJsonOptions,
  context: SourceContext,
  convert: (found: Found[]) => Value[] | Promise<Value[]>,
): Promise<Value[]> {
  if (options.body !== undefined && options.method?.toUpperCase() === 'GET') {
    throw new LoaderError('INVALID_OPTIONS', 'The json loader: option "body" cannot go with the method GET', {
      hint: 'Use POST, or put the parameters into `url`.',
    });
  }
  const pages = await readPages(new URL(address), options, context, ({ items, keys, lines, place, url }) =>
    convert(
      items.map((item, index) => {
        const location = lines ? { place, line: lines[index] } : { place, item: index + 1 };
        return { item, key: keys?.[index], location, baseUrl: url };
      }),
    ),
  );
  return pages.flat();
}

async function loadLists(options: AnyJsonOptions, context: SourceContext, convert: ToEntries): Promise<JsonEntry[]> {
  const content = new ContentWatch(options);
  const lists = await context.parts(addressesOf(options), (address, part) =>
    readList(address, options, part, (found) => {
      content.see(found);
      return convert(found);
    }),
  );
  content.check();
  const entries: JsonEntry[] = lists.flat();
  for (const [sourceIndex, entry] of entries.entries()) entry.fields = { sourceIndex };
  return entries;
}

async function readSummaries(options: AnyJsonOptions, context: SourceContext): Promise<Found[]> {
  const addresses = addressesOf(options);
  const read = (address: string, part: SourceContext) =>
    readList(address, options, part, (page) => (options.detail ? page.map(asSummary) : page));
  // With one URL, an outage replays the whole last load, without requesting each detail.
  return addresses.length === 1 ? read(addresses[0] as string, context) : (await context.parts(addresses, read)).flat();
}

async function listIds(options: AnyJsonOptions, context: SourceContext): Promise<string[]> {
  const summaries = await readSummaries(options, context);
  const ids = summaries.map((found) => tryIdOf(found, options.id)).filter((id) => id !== undefined);
  const [first] = summaries;
  if (first && ids.length === 0) {
    const message = `No item of ${first.location.place} has an id, so it is unknown which entries "entryUrl" may serve`;
    throw new LoaderError('INVALID_OPTIONS', message, {
      hint: 'Take `id` from a field that the list has, or leave out `entryUrl`. To serve any id that it answers for, set unlisted: true.',
    });
  }
  return ids.map(String);
}

async function loadDetailed(
  detail: AnyDetailOptions,
  options: AnyJsonOptions,
  context: SourceContext,
  convert: ToEntries,
): Promise<JsonEntry[]> {
  const summaries = await readSummaries(options, context);
  const warning = checkVersion(summaries, detail);
  if (warning) context.warn(warning);
  const merged = await withDetails(summaries, detail, options, context);
  const found = merged.filter((one) => one !== undefined);
  const content = new ContentWatch(options);
  content.see(found);
  content.check();
  // An item that is gone keeps its number, so that an entry has the same one when it is loaded alone.
  const places = merged.flatMap((one, index) => (one ? [index] : []));
  const entries = await convert(found);
  return entries.map((entry, index) => ({ ...entry, fields: { sourceIndex: places[index] as number } }));
}

async function loadOneDetailed(
  id: string,
  detail: AnyDetailOptions,
  options: AnyJsonOptions,
  context: SourceContext,
  convert: ToEntries,
): Promise<JsonEntry | undefined> {
  const summaries = await readSummaries(options, context);
  const hasId = (found: Found | undefined): boolean =>
    found !== undefined && `${tryIdOf(found, options.id) ?? ''}` === id;
  const match = summaries.find(hasId);
  // An item whose id is only in its detail may be the one.
  const candidates = match ? [match] : summaries.filter((found) => tryIdOf(found, options.id) === undefined);
  const merged = await withDetails(candidates, detail, options, context);
  const index = merged.findIndex(hasId);
  const [summary, found] = [candidates[index], merged[index]];
  if (!summary || !found) return undefined;
  const [entry] = await convert([found]);
  return entry && { ...entry, fields: { sourceIndex: summaries.indexOf(summary) } };
}

async function loadByUrl(
  id: string,
  template: string,
  options: AnyJsonOptions,
  context: SourceContext,
  convert: ToEntries,
): Promise<JsonEntry | undefined> {
  const { detail } = options;
  let found = await readEntryUrl(id, template, options, context.http);
  if (found && detail) {
    const { address, problem } = detailRequest(found, detail, options.id);
    // Often `entryUrl` is the detail itself, which need not have the field by which the list links to it.
    const isDetail = problem !== undefined || address === new URL(fillUrl(template, id)).href;
    if (!isDetail) [found] = await withDetails([found], detail, options, context);
  }
  return found && (await convert([found]))[0];
}
