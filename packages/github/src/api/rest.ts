import { isOutage, linksInHeader, tooManyPages } from '@loadstar/core/internal';
import {
  LoaderError,
  parseJson,
  preview,
  type Reply,
  type RequestOptions,
  type SourceContext,
} from '@loadstar/core/live';
import type * as z from 'zod';
import { isTooMuch, retryAfter } from './rate-limits.ts';

export function checked<Value>(schema: z.ZodType<Value>, value: unknown, place: string): Value {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [{ path = [], message = '' } = {}] = result.error.issues;
  const fault = `${place} is not what GitHub sends (${path.join('.')}: ${message}). It is ${preview(value)}`;
  throw new LoaderError('PARSE_ERROR', fault, { hint: "Check that `baseUrl` is the API's root." });
}

/** A REST reply of a known shape. For a status in `allow`, its body is `undefined`. */
export function getJson<Value>(
  http: SourceContext['http'],
  url: string,
  schema: z.ZodType<Value>,
  options: RequestOptions = {},
): Promise<Reply<Value>> {
  const headers = { accept: 'application/vnd.github+json', ...options.headers };
  const parse = ({ body, place }: Reply<string>): Value => checked(schema, parseJson(body, place), place);
  return http.read(url, parse, { ...options, headers, retryAfter });
}

/** Each divides the one before it, so that a smaller page starts just where the last one ended. */
const PAGE_SIZES = [100, 50, 25, 5];

interface PageOptions<Value> extends RequestOptions {
  countOf(page: Value): number;
  /** Asks for smaller pages when GitHub cannot make one in time. */
  mayShrink?: boolean;
}

/** Every page of a REST list. `isCapped` says that GitHub ended it with a 422, as it does past its limits. */
export async function getPages<Value>(
  { http, limits }: Pick<SourceContext, 'http' | 'limits'>,
  first: string,
  schema: z.ZodType<Value>,
  { countOf, mayShrink, ...options }: PageOptions<Value>,
): Promise<{ pages: Value[]; isCapped: boolean }> {
  const pages: Value[] = [];
  const sizes = PAGE_SIZES.slice(0, mayShrink ? undefined : 1);
  for (let offset = 0; ; ) {
    const size = sizes[0] as number;
    const url = `${first}?per_page=${size}${offset ? `&page=${offset / size + 1}` : ''}`;
    // In a replay, the request that failed is missing from the cache. That is such an outage too, so it shrinks alike.
    const shrinks = (error: unknown): boolean => sizes.length > 1 && isOutage(error) && isTooMuch(error);
    const reply = await getJson(http, url, schema, {
      ...options,
      allow: offset ? [422] : [],
      shouldRetry: (outage) => !shrinks(outage),
    }).catch((error) => (shrinks(error) ? undefined : Promise.reject(error)));
    if (!reply) {
      sizes.shift();
      continue;
    }
    const { body, status, headers, assumedHeaders, place } = reply;
    if (status === 422) return { pages, isCapped: true };
    if (pages.push(body) > limits.maxPages) throw tooManyPages(place, limits.maxPages);
    offset += size;
    // A 304 may not repeat the Link header, so after one a full page is not trusted to be the last.
    const isLinkUnknown = assumedHeaders.includes('link') || (assumedHeaders.length > 0 && !headers.has('link'));
    const mayGoOn = isLinkUnknown && countOf(body) === size;
    const hasNext = mayGoOn || linksInHeader(headers, 'next').length > 0;
    if (countOf(body) === 0 || !hasNext) return { pages, isCapped: false };
  }
}

export function encodePath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/');
}
