import { pick } from '@loadstar/core/internal';
import { type HttpClient, isRecord, LoaderError, preview, type Reply } from '@loadstar/core/live';
import { type FoundItem, tryIdOf, undefinedOnError } from '../entries/item.ts';
import { rejectBareFailure, rejectFailedItem } from '../failures/reject.ts';
import type { AnyJsonOptions } from '../options.ts';
import { isAboutPaging } from '../reply/envelope.ts';
import { findListPath } from '../reply/items.ts';
import { ACCEPT, notReadyError, parseReply } from '../reply/parse.ts';
import { keysTo, toPath } from '../reply/paths.ts';
import type { EntryRequest } from './request.ts';

/** Live: the item that `entryUrl` or `entryBody` gives for an id, if there is one. */
export async function readEntryUrl(
  id: string,
  { url, body }: EntryRequest,
  options: AnyJsonOptions,
  http: HttpClient,
): Promise<FoundItem | undefined> {
  const read = (reply: Reply<string>) => readEntry(reply, id, options);
  return (await http.read(url, read, { body, headers: ACCEPT, allow: [204] })).body;
}

function readEntry(reply: Reply<string>, id: string, options: AnyJsonOptions): FoundItem | undefined {
  const { place, url } = reply;
  if (reply.status === 202) throw notReadyError(reply);
  const body = parseReply(reply, options.format).value;
  if (body === null) return undefined;
  rejectBareFailure(body, place, options.trustReplies);

  const idIn = (item: unknown): unknown => tryIdOf({ item }, options.id);
  const { entryItem, entryBody, items, detail } = options;
  // Without `entryItem`, the reply may be wrapped as a detail is, or as the list is.
  const wrappings = idIn(body) === undefined ? [detail?.item, items, entryBody && graphQlField(body)] : [];
  const wrapping = wrappings.find((one) => one && undefinedOnError(() => pick(body, one)) !== undefined);
  const getter = entryItem ?? wrapping ?? (wrappings.length > 0 ? pathInEnvelope(body, id, idIn, reply) : undefined);
  const found = getter ? pick(body, getter) : body;
  rejectFailedItem(body, found, keysTo(found, body, getter), place, options.trustReplies);
  if (found === undefined) {
    throw new LoaderError('PARSE_ERROR', `${place} has nothing at "entryItem". The reply is ${preview(body, 200)}`, {
      hint: 'Set `entryItem` to where this reply has the item.',
    });
  }
  // A search such as `?slug={id}` answers with a list.
  const item = Array.isArray(found) ? found.find((candidate) => String(idIn(candidate)) === id) : found;
  if (item === undefined || item === null || (isRecord(item) && Object.keys(item).length === 0)) return undefined;
  // The items of an object keyed by id need not repeat their id.
  const isKeyed = options.id === undefined && isRecord(item) && !('id' in item) && !isRecord(item.data);
  return { item, key: isKeyed ? id : undefined, location: { place }, baseUrl: url };
}

/** The path of the one field that a GraphQL query has asked for. */
function graphQlField(reply: unknown): string | undefined {
  const { data } = Object(reply);
  const fields = isRecord(data) ? Object.keys(data) : [];
  return fields.length === 1 ? toPath(['data', ...fields]) : undefined;
}

/** With no `items` to go by: where an envelope has the item, or the list that a search for it gives. */
function pathInEnvelope(
  body: unknown,
  id: string,
  idIn: (item: unknown) => unknown,
  reply: Reply<string>,
): string | undefined {
  if (!isRecord(body)) return undefined;
  const isWanted = (item: unknown): boolean => String(idIn(item)) === id;
  const key = Object.keys(body).find((one) => isRecord(body[one]) && isWanted(body[one]));
  if (key !== undefined) return toPath([key]);
  if (body.data === null) return 'data';
  const path = undefinedOnError(() => findListPath(body, reply));
  if (typeof path !== 'string') return undefined;
  // A record of a keyed object has no id, and may have a list of its own beside its other fields.
  const isEnvelope = Object.entries(body).every(
    ([name, value]) => typeof value === 'object' || isAboutPaging(name) || name === 'count',
  );
  return isEnvelope || (pick(body, path) as unknown[]).some(isWanted) ? path : undefined;
}
