import { pick } from '@loadstar/core/internal';
import { type HttpClient, isRecord, LoaderError, preview, type Reply, type RequestOptions } from '@loadstar/core/live';
import { undefinedOnError } from '../entries/item.ts';
import { failureError, TRUST_HINT } from '../failures/error.ts';
import { failureAround, isJustEmpty, rejectBareFailure } from '../failures/reject.ts';
import { errorsIn } from '../failures/reports.ts';
import type { AnyJsonOptions } from '../options.ts';
import type { PageRequest } from '../request.ts';
import { type Envelope, envelopeOf, requestFields } from './envelope.ts';
import { isTotal, saysMore } from './field-roles.ts';
import { findListPath, type Items, itemsOf, listsIn } from './items.ts';
import { ACCEPT, emptyError, isBlank, notReadyError, type Parsed, parseReply } from './parse.ts';

interface PageContent extends Items {
  /** The parsed reply. */
  reply: unknown;
  envelope: Envelope;
  /** `items`, or else the path at which the first page has its list. */
  getter?: PageOptions['items'];
}

export interface Page extends PageContent, Omit<Reply<unknown>, 'body'> {
  request: PageRequest;
}

export type PageOptions = Pick<
  AnyJsonOptions,
  'items' | 'id' | 'method' | 'format' | 'paginate' | 'body' | 'trustReplies'
> & {
  /** Is told the `paginate` that the loader has worked out. */
  onDiscovered?(paginate: object): void;
};

interface FetchSettings extends Pick<RequestOptions, 'allow' | 'revalidate' | 'shouldRetry'> {
  /** The first page of the list, if this is a later one. */
  first: Page | undefined;
  /** Whether the server has said that this page exists. It must then hold a list, as the first one must. */
  isPromised?: boolean;
  /** In a scroll, which sends one request again and again: the number of pages before this one. */
  repeat?: number | undefined;
}

// WordPress answers 400 past the end, and Django 404.
export const PAST_THE_END = [400, 404, 416, 422];

const NOTHING: PageContent = { reply: undefined, items: [], envelope: { fields: [], listPath: [], list: undefined } };

export async function fetchPage(
  http: HttpClient,
  request: PageRequest,
  options: PageOptions,
  { first, isPromised, repeat, allow = [], revalidate, shouldRetry }: FetchSettings,
): Promise<Page> {
  const isFirst = first === undefined;
  // Past the end, servers answer with a 204, `null` or `{}` as well as with a list.
  const mayBeBlank = !isFirst && (!isPromised || options.trustReplies === true);
  const { body = NOTHING, ...reply } = await http.read(
    request.url,
    (text) => readPage(text, request, options, { first, mayBeBlank }),
    {
      method: request.body === undefined && options.body !== undefined ? 'GET' : options.method,
      body: request.body,
      headers: ACCEPT,
      allow: [...(mayBeBlank ? [204] : []), ...(isFirst ? [] : allow)],
      revalidate,
      shouldRetry,
      // The header keeps the pages apart in the cache. A retry would skip the page whose reply was lost.
      ...(repeat && { headers: { ...ACCEPT, 'loadstar-page': String(repeat + 1) }, revalidate: false, retries: 0 }),
    },
  );
  return { ...reply, request, ...body };
}

interface Position {
  first: Page | undefined;
  mayBeBlank: boolean;
}

function readPage(text: Reply<string>, request: PageRequest, options: PageOptions, position: Position): PageContent {
  const { trustReplies } = options;
  let getter = options.items ?? position.first?.getter;
  const isEmpty = text.body.trim() === '';
  if (isEmpty && text.status === 202) throw notReadyError(text);
  if (isEmpty && trustReplies) return NOTHING;
  if (isEmpty && !position.mayBeBlank) throw emptyError(text, `An empty list is written as []. ${TRUST_HINT}`);
  const parsed = parseReply(text, options.format);
  const reply = parsed.value;
  const errors = errorsIn(reply);
  const asked = askedBy(request);
  let items: Items;
  try {
    if (!position.first) getter ??= findListPath(reply, text);
    items = findItems(parsed, text, getter, position);
  } catch (error) {
    const failure =
      errors ?? failureAround(reply, { path: envelopeOf(reply, [], getter).listPath, hasData: false, asked });
    if (failure) throw failureError(failure, text.place);
    throw text.status === 202 ? notReadyError(text) : error;
  }
  const envelope = envelopeOf(reply, items.items, getter);
  const hasItems = items.items.length > 0;

  if (items.items.includes(reply)) rejectBareFailure(reply, text.place, trustReplies);
  else {
    // In a reply that is keyed by id, `error` may be an id. But after the first page, `{ error: {…}, meta: {…} }` must
    // not pass for two items.
    const mayReport = getter !== undefined || position.first !== undefined;
    const isReported = mayReport && (hasItems || !isJustEmpty(reply, envelope.listPath));
    const failure =
      errors ?? (isReported && failureAround(reply, { path: envelope.listPath, hasData: hasItems, asked }));
    const hasData = getter !== undefined && (hasItems || envelope.list?.length === 0);
    if (failure && !(hasData && trustReplies)) throw failureError(failure, text.place, { hasData });
  }
  if (text.status === 202 && (!hasItems || items.keys)) throw notReadyError(text);
  return { ...items, reply, envelope, getter };
}

function askedBy({ url, body }: PageRequest): string[] {
  return [...url.pathname.split('/'), ...requestFields(url, body).map(({ value }) => String(value))];
}

function findItems(parsed: Parsed, text: Reply<string>, getter: PageOptions['items'], position: Position): Items {
  const { first, mayBeBlank } = position;
  const isFirst = first === undefined;
  const reply = parsed.value;
  if (isBlank(reply) && mayBeBlank) return { items: [] };
  if (isBlank(reply) && !Array.isArray(reply) && !isFirst && !findsList(reply, getter)) {
    const message = `${text.place} is ${preview(reply)}, although the page before it leads there`;
    throw new LoaderError('PARSE_ERROR', message, { hint: `Try again later. ${TRUST_HINT}` });
  }
  const found = getter === undefined ? reply : pick(reply, getter);
  if (first && found === undefined && isEnvelopeOnly(reply, first.reply)) return { items: [] };
  return isEmptyList(found, reply, getter, isFirst) ? { items: [] } : itemsOf(found, parsed, text, getter);
}

// Google's APIs leave an empty list out. A reply with a field that the first page lacks may be a failure instead.
function isEnvelopeOnly(reply: unknown, firstReply: unknown): boolean {
  if (!isRecord(reply) || !isRecord(firstReply)) return false;
  const isAsBefore = ([key, value]: [string, unknown]): boolean =>
    key in firstReply && value !== null && (!/^(message|msg|detail)$/.test(key) || value === firstReply[key]);
  return Object.entries(reply).every(isAsBefore);
}

// As `(reply) => reply.posts ?? []` does in `{}`.
function findsList(reply: unknown, getter: PageOptions['items']): boolean {
  return getter !== undefined && Array.isArray(undefinedOnError(() => pick(reply, getter)));
}

// Some servers write an empty list as `null` or `{}`, or leave it out. So does a wrong `items`, or a server in trouble.
function isEmptyList(found: unknown, reply: unknown, getter: PageOptions['items'], isFirst: boolean): boolean {
  const hasNoList =
    found === undefined || isBlank(found) || (found === reply && !Object.values(Object(found)).every(isRecord));
  if (Array.isArray(found) || !hasNoList) return false;
  if (found !== undefined && found !== reply && !isFirst) return true;
  const { fields } = envelopeOf(reply, [], getter ?? 'items');
  const saysNone = fields.some(
    (field) => saysMore(field) === false || (isTotal(field, '') && Number(field.value) === 0),
  );
  return saysNone && listsIn(reply).length === 0;
}
