import { defineSource, fillUrl, LoaderError, type Source, type SourceContext } from '@loadstar/core/live';
import { asSummary, checkVersion, withDetails } from './detail/merge.ts';
import { detailRequest } from './detail/request.ts';
import { Converter, type JsonEntry } from './entries/convert.ts';
import type { OpenMemo } from './entries/html-field.ts';
import { type FoundItem, idFinder, tryIdOf } from './entries/item.ts';
import { mayHideEntries } from './entry-url/hidden-entries.ts';
import { readEntryUrl } from './entry-url/read.ts';
import type { JsonFields } from './fields.ts';
import { type AnyJsonOptions, jsonChecks } from './options.ts';
import { readPages } from './paging/walk.ts';

export function jsonSource(options: AnyJsonOptions, openMemo: OpenMemo): Source<JsonFields, unknown> {
  // The options are not checked yet.
  const { url = [], entryUrl, method, body, detail, origins, unlisted, content, sanitize } = options ?? {};
  const urls = [url].flat();
  const sanitizesHtml = 'html' in Object(content) && sanitize !== false;

  async function load(context: SourceContext): Promise<JsonEntry[]> {
    const memo = sanitizesHtml ? await openMemo(context) : undefined;
    const converter = new Converter(options, context, memo);
    const entries = await (detail ? loadWithDetails : loadLists)(options, context, converter);
    converter.checkContentPath();
    await memo?.save?.();
    return entries;
  }

  async function loadEntry(id: string, context: SourceContext): Promise<JsonEntry | undefined> {
    const found = await (entryUrl ? findByUrl(id, entryUrl, options, context) : findInList(id, options, context));
    const memo = sanitizesHtml ? await openMemo(context) : undefined;
    return found && new Converter(options, context, memo).toEntry(found);
  }

  return defineSource<JsonFields, unknown>({
    name: 'json',
    url: entryUrl ? [...urls, entryUrl] : urls,
    imageOrigins: origins,
    settings: { method, body },
    options: jsonChecks,
    load,
    loadEntry: entryUrl || detail ? loadEntry : undefined,
    listIds: entryUrl && !unlisted && mayHideEntries(options) ? (context) => listIds(options, context) : undefined,
  });
}

async function loadLists(options: AnyJsonOptions, context: SourceContext, converter: Converter): Promise<JsonEntry[]> {
  const lists = await context.parts(addressesOf(options), (address, part) =>
    readList(address, options, part, (items) => converter.toEntries(items)),
  );
  const entries = lists.flat();
  for (const [sourceIndex, entry] of entries.entries()) entry.fields = { sourceIndex };
  return entries;
}

async function loadWithDetails(
  options: AnyJsonOptions,
  context: SourceContext,
  converter: Converter,
): Promise<JsonEntry[]> {
  const summaries = await readSummaries(options, context);
  checkVersion(summaries, options, context.warn);
  return converter.toEntries(idFinder(options.id)(await withDetails(summaries, options, context)));
}

async function findInList(id: string, options: AnyJsonOptions, context: SourceContext): Promise<FoundItem | undefined> {
  const summaries = await readSummaries(options, context);
  const hasId = (found: FoundItem): boolean => `${tryIdOf(found, options.id) ?? ''}` === id;
  const match = summaries.find(hasId);
  // An item whose id is only in its detail may be the one.
  const candidates = match ? [match] : summaries.filter((found) => tryIdOf(found, options.id) === undefined);
  const merged = await withDetails(candidates, options, context);
  return idFinder(options.id)(merged).find(hasId);
}

async function findByUrl(
  id: string,
  template: string,
  options: AnyJsonOptions,
  context: SourceContext,
): Promise<FoundItem | undefined> {
  const found = await readEntryUrl(id, template, options, context.http);
  if (!found || !options.detail) return found;
  const { address, problem } = detailRequest(found, options.detail, options.id);
  // Often `entryUrl` is the detail itself, which need not have the field by which the list links to it.
  const isDetail = problem !== undefined || address === new URL(fillUrl(template, id)).href;
  return isDetail ? found : (await withDetails([found], options, context))[0];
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

/** The items of all lists. They are numbered now, so that a detail that is gone changes no other entry's number. */
async function readSummaries(options: AnyJsonOptions, context: SourceContext): Promise<FoundItem[]> {
  const addresses = addressesOf(options);
  const read = (address: string, part: SourceContext) =>
    readList(address, options, part, (page) => (options.detail ? page.map(asSummary) : page));
  // With one URL, an outage replays the whole last load, without requesting each detail.
  const lists = await (addresses.length === 1 ? read(addresses[0] as string, context) : context.parts(addresses, read));
  const summaries = lists.flat();
  for (const [sourceIndex, summary] of summaries.entries()) summary.sourceIndex = sourceIndex;
  return summaries;
}

function addressesOf({ url }: AnyJsonOptions): string[] {
  return [...new Set([url].flat().map(String))];
}

/** What `convert` makes of the items of each page of one list. */
async function readList<Value>(
  address: string,
  options: AnyJsonOptions,
  context: SourceContext,
  convert: (found: FoundItem[]) => Value[] | Promise<Value[]>,
): Promise<Value[]> {
  if (options.body !== undefined && options.method?.toUpperCase() === 'GET') {
    throw new LoaderError('INVALID_OPTIONS', 'The json loader: option "body" cannot go with the method GET', {
      hint: 'Use POST, or put the parameters into `url`.',
    });
  }
  // With `detail`, an item's `id` may come with its detail, so no other field is taken for it yet.
  const withIds = options.detail
    ? (found: FoundItem[]) => found.map((one) => ({ ...one, idField: 'id' }))
    : idFinder(options.id);
  const pages = await readPages(new URL(address), options, context, ({ items, keys, lines, place, url }) =>
    convert(
      withIds(
        items.map((item, index) => {
          const location = lines ? { place, line: lines[index] } : { place, item: index + 1 };
          return { item, key: keys?.[index], location, baseUrl: url };
        }),
      ),
    ),
  );
  return pages.flat();
}
