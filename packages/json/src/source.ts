import {
  type CountedEntries,
  defineSource,
  LoaderError,
  type Source,
  type SourceContext,
  type SourceQuery,
  urlOption,
} from '@loadstar/core/live';
import { asSummary, checkVersion, withDetails } from './detail/merge.ts';
import { detailRequest } from './detail/request.ts';
import { Converter, type JsonEntry } from './entries/convert.ts';
import type { OpenMemo } from './entries/html-field.ts';
import { type FoundItem, idFinder, tryIdOf } from './entries/item.ts';
import { mayHideEntries } from './entry-url/hidden-entries.ts';
import { readEntryUrl } from './entry-url/read.ts';
import { entryRequest } from './entry-url/request.ts';
import type { JsonFields } from './fields.ts';
import { type AnyJsonOptions, jsonChecks } from './options.ts';
import { readStretch, type Stretch } from './params/read.ts';
import { cannotAnswer } from './params/refusal.ts';
import { requestFor } from './params/request.ts';
import { pagesAmong } from './reply/addresses.ts';

export function jsonSource(options: AnyJsonOptions, openMemo: OpenMemo): Source<JsonFields, unknown> {
  // The options are not checked yet.
  const { url = [], entryUrl, entryBody, method, body, detail, origins, unlisted, content, sanitize } = options ?? {};
  const urls = [url].flat();
  const asksForOne = Boolean(entryUrl || entryBody);
  const sanitizesHtml = 'html' in Object(content) && sanitize !== false;

  async function load(context: SourceContext): Promise<CountedEntries<JsonFields>> {
    const memo = sanitizesHtml ? await openMemo(context) : undefined;
    const converter = new Converter(options, context, memo);
    const { values: entries, total } = await (detail ? loadWithDetails : loadLists)(options, context, converter);
    const { where, search } = context.query;
    // A few items may well all lack their text.
    if (entries.length === total && where.length === 0 && search === undefined) converter.checkContentPath();
    await memo?.save?.();
    return { entries, total };
  }

  function takes(query: SourceQuery): Partial<SourceQuery> {
    return { ...requestFor(urls[0] as string | URL, options, query).taken, enough: query.enough };
  }

  async function loadEntry(id: string, context: SourceContext): Promise<JsonEntry | undefined> {
    const found = await (asksForOne ? findByUrl(id, options, context) : findInList(id, options, context));
    const memo = sanitizesHtml ? await openMemo(context) : undefined;
    return found && new Converter(options, context, memo).toEntry(found);
  }

  return defineSource<JsonFields, unknown>({
    name: 'json',
    url: entryUrl ? [...urls, entryUrl] : urls,
    imageOrigins: origins,
    settings: { method, body, entryBody },
    // With a body, the id need not be in the URL.
    options: entryBody ? { ...jsonChecks, entryUrl: urlOption.optional() } : jsonChecks,
    // Several lists are joined here, so no API knows the positions in the whole.
    takes: urls.length === 1 ? takes : undefined,
    load,
    loadEntry: asksForOne || detail ? loadEntry : undefined,
    listIds: asksForOne && !unlisted && mayHideEntries(options) ? (context) => listIds(options, context) : undefined,
  });
}

async function loadLists(
  options: AnyJsonOptions,
  context: SourceContext,
  converter: Converter,
): Promise<Stretch<JsonEntry>> {
  const optionsFor = optionsByAddress(options);
  const lists = await context.parts(addressesOf(options), (address, part) =>
    readList(address, optionsFor(address), part, (items) => converter.toEntries(items)),
  );
  const entries = joined(lists);
  for (const [index, entry] of entries.values.entries()) entry.fields = { sourceIndex: context.query.offset + index };
  return entries;
}

async function loadWithDetails(
  options: AnyJsonOptions,
  context: SourceContext,
  converter: Converter,
): Promise<Stretch<JsonEntry>> {
  const { values, total } = await readSummaries(options, context);
  const { limit, enough = limit } = context.query;
  const summaries = values.slice(0, enough);
  checkVersion(summaries, options, context.warn);
  const items = await withDetails(summaries, options, context);
  const isWhole = summaries.length === total;
  if (items.length < summaries.length && !isWhole) throw cannotAnswer('The detail of an item is gone');
  return { values: await converter.toEntries(idFinder(options.id)(items)), total: isWhole ? items.length : total };
}

async function findInList(id: string, options: AnyJsonOptions, context: SourceContext): Promise<FoundItem | undefined> {
  const { values: summaries } = await readSummaries(options, context);
  const hasId = (found: FoundItem): boolean => `${tryIdOf(found, options.id) ?? ''}` === id;
  const match = summaries.find(hasId);
  // An item whose id is only in its detail may be the one.
  const candidates = match ? [match] : summaries.filter((found) => tryIdOf(found, options.id) === undefined);
  const merged = await withDetails(candidates, options, context);
  return idFinder(options.id)(merged).find(hasId);
}

async function findByUrl(id: string, options: AnyJsonOptions, context: SourceContext): Promise<FoundItem | undefined> {
  const request = entryRequest(id, options);
  const found = await readEntryUrl(id, request, options, context.http);
  if (!found || !options.detail) return found;
  const { address, problem } = detailRequest(found, options.detail, options.id);
  // Often `entryUrl` is the detail itself, which need not have the field by which the list links to it.
  const isDetail = problem !== undefined || address === new URL(request.url).href;
  return isDetail ? found : (await withDetails([found], options, context))[0];
}

async function listIds(options: AnyJsonOptions, context: SourceContext): Promise<string[]> {
  const { values: summaries } = await readSummaries(options, context);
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
async function readSummaries(options: AnyJsonOptions, context: SourceContext): Promise<Stretch<FoundItem>> {
  const addresses = addressesOf(options);
  const optionsFor = optionsByAddress(options);
  const read = (address: string, part: SourceContext) =>
    readList(address, optionsFor(address), part, (page) => (options.detail ? page.map(asSummary) : page));
  // With one URL, an outage replays the whole last load, without requesting each detail.
  const lists =
    addresses.length === 1 ? [await read(addresses[0] as string, context)] : await context.parts(addresses, read);
  const summaries = joined(lists);
  for (const [index, summary] of summaries.values.entries()) summary.sourceIndex = context.query.offset + index;
  return summaries;
}

function joined<Value>(lists: Stretch<Value>[]): Stretch<Value> {
  const [first, ...others] = lists;
  if (first && others.length === 0) return first;
  const values = lists.flatMap((list) => list.values);
  return { values, total: values.length };
}

function addressesOf({ url }: AnyJsonOptions): string[] {
  return [...new Set([url].flat().map(String))];
}

/** Where `url` itself names the pages of a list, to read on from each would give its items several times. */
function optionsByAddress(options: AnyJsonOptions): (address: string) => AnyJsonOptions {
  const pages = pagesAmong(options.paginate === undefined ? addressesOf(options) : []);
  return (address) => (pages.has(address) ? { ...options, paginate: false } : options);
}

/** What `convert` makes of the items of each page of one list. */
async function readList<Value>(
  address: string,
  options: AnyJsonOptions,
  context: SourceContext,
  convert: (found: FoundItem[]) => Value[] | Promise<Value[]>,
): Promise<Stretch<Value>> {
  if (options.body !== undefined && options.method?.toUpperCase() === 'GET') {
    throw new LoaderError('INVALID_OPTIONS', 'The json loader: option "body" cannot go with the method GET', {
      hint: 'Use POST, or put the parameters into `url`.',
    });
  }
  // With `detail`, an item's `id` may come with its detail, so no other field is taken for it yet.
  const withIds = options.detail
    ? (found: FoundItem[]) => found.map((one) => ({ ...one, idField: 'id' }))
    : idFinder(options.id);
  return readStretch(address, options, context, ({ items, keys, lines, place, url }) =>
    convert(
      withIds(
        items.map((item, index) => {
          const location = lines ? { place, line: lines[index] } : { place, item: index + 1 };
          return { item, key: keys?.[index], location, baseUrl: url };
        }),
      ),
    ),
  );
}
