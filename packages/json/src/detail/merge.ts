import { messageOf, originGuard, pick, recordRefusal } from '@loadstar/core/internal';
import {
  displayUrl,
  isRecord,
  LoaderError,
  type Problem,
  preview,
  type Reply,
  type SourceContext,
  type Warn,
} from '@loadstar/core/live';
import type { FoundItem } from '../entries/item.ts';
import { rejectBareFailure, rejectFailedItem } from '../failures/reject.ts';
import type { AnyJsonOptions } from '../options.ts';
import { ACCEPT, isBlank, notReadyError, parseReply } from '../reply/parse.ts';
import { keysTo } from '../reply/paths.ts';
import { type AnyDetailOptions, detailRequest } from './request.ts';

type Detail = { place: string } & ({ fields: Record<string, unknown>; url: URL } | { problem: Problem });

/** In a list of bare ids, each stands for `{ id }`. */
export function asSummary(found: FoundItem): FoundItem {
  const { item } = found;
  return typeof item === 'string' || typeof item === 'number' ? { ...found, item: { id: item } } : found;
}

/** Each item with its detail merged over it. One whose detail is gone has been reported, and is left out. */
export async function withDetails(
  summaries: FoundItem[],
  options: AnyJsonOptions,
  context: SourceContext,
): Promise<FoundItem[]> {
  const { detail } = options;
  if (!detail) return summaries;
  const requests = summaries.map((found) =>
    isRecord(found.item)
      ? detailRequest(found, detail, options.id)
      : { problem: { message: `is ${preview(found.item)}, not an object or an id` } },
  );
  // Items may share a detail. It is requested once, and again when any of them has changed.
  const versions = new Map<string, (string | undefined)[]>();
  for (const { address, version } of requests) {
    if (!address) continue;
    if (!versions.has(address)) versions.set(address, []);
    versions.get(address)?.push(version);
  }

  const guard = originGuard([options.url, options.entryUrl ?? [], options.origins ?? []].flat());
  const load = async (address: string, part: SourceContext): Promise<[string, Detail]> => {
    const known = versions.get(address) ?? [];
    const version = known.includes(undefined) ? undefined : [...new Set(known)].join();
    try {
      const read = (reply: Reply<string>): Detail => readDetail(reply, detail.item, options.trustReplies);
      return [address, (await part.http.read(address, read, { headers: ACCEPT, guard, version })).body];
    } catch (error) {
      return [address, { place: displayUrl(address), problem: await recordRefusal(error, part) }];
    }
  };

  const details = new Map(await context.parts([...versions.keys()], load, { discovered: true }));
  const used = new Set<Detail>();
  return summaries.flatMap((found, index) => {
    const { address, problem } = requests[index] ?? {};
    if (!address) return { ...found, problem };
    const own = details.get(address);
    if (!own) return [];
    const location = { place: own.place };
    if ('problem' in own) return { ...found, location, problem: own.problem };
    // A copy for each further item, since `map` may change what it is given.
    const fields = used.has(own) ? structuredClone(own.fields) : own.fields;
    used.add(own);
    return { ...found, item: { ...(found.item as object), ...fields }, location, baseUrl: own.url };
  });
}

function readDetail(reply: Reply<string>, getter: AnyDetailOptions['item'], isTrusted = false): Detail {
  const { place, url } = reply;
  if (reply.status === 202) throw notReadyError(reply);
  const value = reply.status === 204 ? null : parseReply(reply, 'json').value;
  rejectBareFailure(value, place, isTrusted);
  const fail = (message: string): Detail => ({ place, problem: { field: 'detail.item', message } });

  let fields: unknown;
  try {
    fields = getter === undefined || value === null ? value : pick(value, getter);
  } catch (error) {
    return fail(`failed: ${messageOf(error)}`);
  }
  rejectFailedItem(value, fields, keysTo(fields, value, getter), place, isTrusted);
  if (isRecord(fields)) {
    // The entry would be published with its summary alone. What a function returns is meant.
    if (!isBlank(fields) || typeof getter === 'function') return { place, url, fields };
    return fail('is {}. If a detail may be empty, give `detail.item` as a function');
  }
  // Some APIs answer for a deleted item with `null`, and a search for it with an empty list.
  if (fields === null || (fields === undefined && Array.isArray(value) && value.length === 0)) {
    throw new LoaderError('NOT_FOUND', `${place} has no item`, { hint: 'Check `detail.url`.' });
  }
  return fail(
    fields === undefined ? `finds nothing in ${preview(value, 200)}` : `is ${preview(fields)}, not an object of fields`,
  );
}

/** Warns of a `version` that no item has, with which every detail is requested each time. */
export function checkVersion(summaries: FoundItem[], { detail }: AnyJsonOptions, warn: Warn): void {
  const [first] = summaries;
  const path = detail?.version;
  if (!first || typeof path !== 'string' || summaries.some(({ item }) => pick(item, path) !== undefined)) return;
  warn(`No item of ${first.location.place} has a "detail.version" at "${path}". The first is ${preview(first.item)}`);
}
