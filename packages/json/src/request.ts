import { valueAt } from '@loadstar/core/internal';
import { isRecord, LoaderError } from '@loadstar/core/live';
import { setProperty } from 'dot-prop';

export interface PageRequest {
  url: URL;
  body: string | object | undefined;
}

export interface Parameter {
  param: string;
  in?: 'query' | 'body' | undefined;
}

export function isInBody({ url, body }: PageRequest, { param, in: place }: Parameter): boolean {
  if (place) return place === 'body';
  return typeof body === 'object' && !url.searchParams.has(param);
}

export function readParameter(request: PageRequest, parameter: Parameter): unknown {
  if (!isInBody(request, parameter)) return request.url.searchParams.get(parameter.param);
  return request.body instanceof URLSearchParams
    ? request.body.get(parameter.param)
    : valueAt(request.body, parameter.param);
}

export function withParameter(request: PageRequest, parameter: Parameter, value: unknown): PageRequest {
  const { url, body = {} } = request;
  const text = isRecord(value) ? JSON.stringify(value) : String(value);
  if (!isInBody(request, parameter)) return { ...request, url: withQuery(url, parameter.param, text) };
  if (body instanceof URLSearchParams) {
    const form = new URLSearchParams(body);
    form.set(parameter.param, text);
    return { url, body: form };
  }
  if (isRecord(body)) return { url, body: setProperty(structuredClone(body), parameter.param, value) };
  const message = `"${parameter.param}" cannot be put into a "body" that is not an object`;
  throw new LoaderError('INVALID_OPTIONS', message, { hint: 'Give `body` as an object. It is sent as JSON.' });
}

/** The other parameters keep their spelling. `searchParams.set` would encode them anew, which some servers reject. */
export function withQuery(url: URL, name: string, value: string): URL {
  const pairs = url.search.slice(1).split('&').filter(Boolean);
  const index = pairs.findIndex((pair) => new URLSearchParams(pair).has(name));
  const spelling = pairs[index]?.split('=')[0] ?? encodeURIComponent(name);
  pairs[index === -1 ? pairs.length : index] = `${spelling}=${encodeURIComponent(value)}`;
  const next = new URL(url);
  next.search = pairs.join('&');
  return next;
}

export function requestKey({ url, body }: PageRequest): string {
  return `${url.href} ${body instanceof URLSearchParams ? body : JSON.stringify(body)}`;
}
