import { pick } from '@loadstar/core/internal';
import type { HttpClient, Reply, RequestOptions } from '@loadstar/core/live';
import { type Envelope, envelopeOf, requestFields } from '../envelope.ts';
import { failureError } from '../failures/error.ts';
import { failureAround, isBlank, isJustEmpty, notReadyError, rejectBareFailure } from '../failures/reject.ts';
import { errorsIn } from '../failures/reports.ts';
import { type Items, itemsOf, listsIn } from '../items.ts';
import type { JsonSourceOptions } from '../options.ts';
import { ACCEPT, type Parsed, parseReply } from '../replies.ts';
import { isTotal, saysMore } from './roles.ts';

export interface PageRequest {
  url: URL;
  body: string | object | undefined;
}

interface PageContent extends Items {
  /** The parsed reply. */
  reply: unknown;
  envelope: Envelope;
}

export interface Page extends PageContent, Omit<Reply<unknown>, 'body'> {
  request: PageRequest;
}

export type PageOptions = Pick<JsonSourceOptions, 'items' | 'method' | 'format' | 'paginate' | 'body'>;

interface Asking extends Pick<RequestOptions, 'allow' | 'revalidate'> {
  isFirst: boolean;
  /** In a scroll, which sends one request again and again: the number of pages before this one. */
  repeat?: number | undefined;
}

const NOTHING: PageContent = { reply: undefined, items: [], envelope: { fields: [], listPath: [], list: undefined } };

export async function fetchPage(
  http: HttpClient,
  request: PageRequest,
  options: PageOptions,
  { isFirst, repeat, allow = [], revalidate }: Asking,
): Promise<Page> {
  const { body = NOTHING, ...reply } = await http.read(
    request.url,
    (text) => readPage(text, request, options, isFirst),
    {
      method: request.body === undefined && options.body !== undefined ? 'GET' : options.method,
      body: request.body,
      headers: ACCEPT,
      allow: isFirst ? [] : [204, ...allow],
      revalidate,
      // The header keeps the pages apart in the cache. A retry would skip the page whose reply was lost.
      ...(repeat && { headers: { ...ACCEPT, 'loadstar-page': String(repeat + 1) }, revalidate: false, retries: 0 }),
    },
  );
  return { ...reply, request, ...body };
}

function readPage(text: Reply<string>, request: PageRequest, options: PageOptions, isFirst: boolean): PageContent {
  const parsed = parseReply(text, options.format, !isFirst);
  const reply = parsed.value;
  const errors = errorsIn(reply);
  if (errors) throw failureError(errors, text.place);

  const getter = options.items;
  const asked = askedBy(request);
  let items: Items;
  try {
    items = findItems(parsed, text, options, isFirst);
  } catch (error) {
    const failure = failureAround(reply, { path: envelopeOf(reply, [], getter).listPath, hasData: false, asked });
    if (failure) throw failureError(failure, text.place);
    throw text.status === 202 ? notReadyError(text) : error;
  }
  const envelope = envelopeOf(reply, items.items, getter);
  const hasData = items.items.length > 0;

  // Where the reply is an entry, or is keyed by id, `error` is one of its fields or ids. But after the first page,
  // `{ error: {…}, meta: {…} }` must not pass for two items.
  if (items.items.includes(reply)) rejectBareFailure(reply, text.place);
  else if (getter !== undefined || !isFirst) {
    const failure = failureAround(reply, { path: envelope.listPath, hasData, asked });
    if (failure && (hasData || !isJustEmpty(reply, envelope.listPath))) throw failureError(failure, text.place);
  }
  if (text.status === 202 && (!hasData || items.keys)) throw notReadyError(text);
  return { ...items, reply, envelope };
}

function askedBy({ url, body }: PageRequest): string[] {
  return [...url.pathname.split('/'), ...requestFields(url, body).map(({ value }) => String(value))];
}

function findItems(parsed: Parsed, text: Reply<string>, options: PageOptions, isFirst: boolean): Items {
  const { items: getter, paginate } = options;
  const reply = parsed.value;
  // Past the end, servers answer with `null` or `{}` as well as with a list. A link of their own must lead to a list.
  const isLinked = paginate === undefined || Object(paginate).type === 'next';
  if (!isFirst && !isLinked && isBlank(reply)) return { items: [] };
  const found = getter === undefined ? reply : pick(reply, getter);
  return isEmptyList(found, reply, getter, isFirst) ? { items: [] } : itemsOf(found, parsed, text, getter);
}

// Some servers write an empty list as `null` or `{}`, or leave it out. So does a wrong `items`, or a server in trouble.
function isEmptyList(found: unknown, reply: unknown, getter: PageOptions['items'], isFirst: boolean): boolean {
  if (Array.isArray(found) || (found !== undefined && !isBlank(found))) return false;
  if (found !== undefined && found !== reply && !isFirst) return true;
  const { fields } = envelopeOf(reply, [], getter);
  const saysNone = fields.some(
    (field) => saysMore(field) === false || (isTotal(field, '') && Number(field.value) === 0),
  );
  return saysNone && listsIn(reply).length === 0;
}

export function requestKey({ url, body }: PageRequest): string {
  return `${url.href} ${body instanceof URLSearchParams ? body : JSON.stringify(body)}`;
}
