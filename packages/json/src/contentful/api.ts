import {
  fillUrl,
  type HeaderValues,
  type HttpClient,
  isRecord,
  LoaderError,
  type RemoteOptions,
} from '@loadstar/core/live';
import { type ContentfulSourceOptions, DEFAULT_DEPTH } from './options.ts';
import { OLDEST_FIRST } from './query.ts';
import { type Page, parsePage } from './reply.ts';

export interface PageRequest {
  skip: number;
  limit: number;
  /** Only the entries that have this value, which may be a visitor's, at `sys.id` or `fields.<name>`. */
  match?: { path: string; value: string };
  revalidate?: boolean;
}

/** The entries of one content type. */
export interface EntriesApi {
  get(request: PageRequest): Promise<Page>;
  /** `undefined` for a 400. Unlike an error, that is recorded, so the replay in an outage takes the same way. */
  tryToGet(request: PageRequest): Promise<Page | undefined>;
}

function environmentUrl({ baseUrl, preview, space, environment = 'master' }: ContentfulSourceOptions): string {
  const base = String(baseUrl ?? `https://${preview ? 'preview' : 'cdn'}.contentful.com`);
  return `${base.replace(/\/+$/, '')}/spaces/${space}/environments/${environment}`;
}

export function entriesUrl(options: ContentfulSourceOptions): string {
  return `${environmentUrl(options)}/entries`;
}

/** The ids of the content type's fields. An entry lacks those that are not filled in. */
export async function fieldsOfType(http: HttpClient, options: ContentfulSourceOptions): Promise<string[]> {
  const url = `${environmentUrl(options)}/content_types/${options.contentType}`;
  // A proxy may serve the entries alone.
  const { body } = await http.json(url, { allow: [404], retryAfter });
  const { fields } = Object(body);
  return Array.isArray(fields) ? fields.map((field) => String(Object(field).id)) : [];
}

/** `parameters` are those of a visitor's query. */
export function entriesApi(
  http: HttpClient,
  options: ContentfulSourceOptions,
  parameters: Record<string, string> = {},
): EntriesApi {
  const { contentType, locale, depth = DEFAULT_DEPTH } = options;

  async function read({ skip, limit, match, revalidate }: PageRequest, allow: number[]): Promise<Page> {
    const query = new URLSearchParams({
      content_type: contentType,
      ...(locale && { locale }),
      include: String(depth),
      order: OLDEST_FIRST.join(','),
      ...parameters,
      skip: String(skip),
      limit: String(limit),
    });
    const url = `${entriesUrl(options)}?${query}${match ? fillUrl(`&${match.path}={id}`, match.value) : ''}`;
    try {
      const headers = { accept: 'application/json' };
      return (await http.read(url, parsePage, { headers, allow, revalidate, retryAfter })).body;
    } catch (error) {
      throw LoaderError.is(error) ? explain(error, options, match !== undefined) : error;
    }
  }

  return { get: (request) => read(request, []), tryToGet: (request) => read(request, [400]) };
}

// Contentful gives its wait in a header of its own, in seconds.
function retryAfter({ status, headers }: { status: number; headers: Headers }): number | undefined {
  const stated = headers.get('x-contentful-ratelimit-reset') ?? '';
  return status === 429 && !headers.has('retry-after') && /^\d+(\.\d+)?$/.test(stated) ? Number(stated) : undefined;
}

function explain(error: LoaderError, options: ContentfulSourceOptions, isLookup: boolean): LoaderError {
  const { space, environment = 'master', contentType, locale, preview, id } = options;
  const { status, message } = error;
  const where = `the environment "${environment}" of the space "${space}"`;

  if (error.code === 'UNAUTHORIZED') {
    const hint = `Check that \`accessToken\` is set, and is a ${preview ? 'Preview' : 'Delivery'} API token for ${where}.`;
    return new LoaderError(error.code, message, { hint, status });
  }
  if (status === 404) {
    // A missing entry is an empty list. As NOT_FOUND, a wrong space would pass for one.
    const code = isLookup ? 'INVALID_OPTIONS' : 'NOT_FOUND';
    return new LoaderError(code, `Contentful does not have ${where}, or the token may not read it. ${message}`, {
      hint: 'Check `space`, `environment`, and the environments of the API key.',
      status,
    });
  }
  if (status !== 400 && status !== 422) return error;
  if (/size too big/i.test(error.replyText)) {
    return new LoaderError('LIMIT_EXCEEDED', `One entry and its links are too large for Contentful. ${message}`, {
      hint: 'Lower `depth`.',
      status,
    });
  }
  const needs = [
    `the content type "${contentType}"`,
    ...(locale ? [`the locale "${locale}"`] : []),
    ...(isLookup && id && id !== 'sys.id' ? [`a short text or integer field "${id}"`] : []),
  ];
  return new LoaderError(error.code, message, { hint: `Check that ${where} has ${needs.join(' and ')}.`, status });
}

/** Moves the token into `headers`, where core keeps it secret and keeps the replies of two tokens apart. */
export function withToken<Options extends ContentfulSourceOptions & RemoteOptions>(options: Options): Options {
  if (!isRecord(options)) return options;
  const { accessToken, headers = {} } = options;
  const hasFunction = typeof accessToken === 'function' || typeof headers === 'function';
  if (!hasFunction) return { ...options, headers: authorized(accessToken, headers) };

  const read = async (): Promise<HeaderValues> =>
    authorized(
      typeof accessToken === 'function' ? await accessToken() : accessToken,
      typeof headers === 'function' ? await headers() : headers,
    );
  return { ...options, headers: read };
}

// Headers of the wrong kind pass through, for core to report.
function authorized(token: unknown, headers: HeaderValues): HeaderValues {
  const value = typeof token === 'string' ? token.trim() : '';
  return isRecord(headers) ? { Authorization: value ? `Bearer ${value}` : undefined, ...headers } : headers;
}
