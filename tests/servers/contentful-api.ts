// A stand-in for Contentful's Delivery API, written from its documentation. It is not the service itself.
import { createHash } from 'node:crypto';

export const SPACE = 'sample';
export const TOKEN = 'stand-in-token-0123456789';

export const link = (id: string, linkType = 'Entry') => ({ sys: { type: 'Link', linkType, id } });

export function entry(id: string, fields?: object, contentType = 'post', createdAt = '2024-01-02T03:04:05.000Z') {
  const sys = { id, type: 'Entry', contentType: link(contentType, 'ContentType'), locale: 'en-US' };
  return { sys: { ...sys, createdAt, updatedAt: '2024-06-07T08:09:10.000Z' }, metadata: { tags: [] }, fields };
}

export function asset(id: string, file = {}, fields = {}) {
  const photo = {
    url: `//images.example.com/${id}.jpg`,
    fileName: `${id}.jpg`,
    contentType: 'image/jpeg',
    details: { size: 1000, image: { width: 640, height: 480 } },
  };
  return { sys: { id, type: 'Asset' }, fields: { title: id, file: { ...photo, ...file }, ...fields } };
}

/** A node of rich text. A string among its content is a text node. */
export function node(nodeType: string, content: unknown[] = [], data = {}) {
  const text = (value) => (typeof value === 'string' ? { nodeType: 'text', value, marks: [], data: {} } : value);
  return { nodeType, data, content: content.map(text) };
}

function linksIn(value): { linkType: string; id: string }[] {
  if (typeof value !== 'object' || value === null) return [];
  return value.sys?.type === 'Link' ? [value.sys] : Object.values(value).flatMap(linksIn);
}

function includesOf(items, resources, levels: number) {
  const known = new Map(resources.map((one) => [`${one.sys.type} ${one.sys.id}`, one]));
  const seen = new Set(items);
  const [includes, errors] = [{}, []];
  for (let level = 0, reached = items; level < levels; level++) {
    reached = linksIn(reached.map(({ fields }) => fields)).flatMap(({ linkType, id }) => {
      const target = known.get(`${linkType} ${id}`);
      if (!target) errors.push({ sys: { id: 'notResolvable', type: 'error' }, details: link(id, linkType).sys });
      if (!target || seen.has(target)) return [];
      seen.add(target);
      includes[linkType] ??= [];
      includes[linkType].push(target);
      return [target];
    });
  }
  return { ...(errors.length > 0 && { errors }), ...(Object.keys(includes).length > 0 && { includes }) };
}

const at = (resource, path: string) => path.split('.').reduce((parent, key) => parent?.[key], resource);

const amountOf = (value) => (Number.isNaN(Number(value)) ? Date.parse(value) : Number(value));

const OPERATORS = {
  eq: (found, value) => String(found) === value,
  in: (found, value) => value.split(',').includes(String(found)),
  exists: (_found, value) => value === 'true',
  lt: (found, value) => amountOf(found) < amountOf(value),
  lte: (found, value) => amountOf(found) <= amountOf(value),
  gt: (found, value) => amountOf(found) > amountOf(value),
  gte: (found, value) => amountOf(found) >= amountOf(value),
};

export function contentfulApi(resources: object[], space = SPACE) {
  const api = {
    resources,
    /** The largest reply. */
    maxBytes: 7_340_032,
    /** The number of requests still to be answered with 429. */
    throttled: 0,
    /** The seconds that a 429 asks for. */
    wait: 1,
    /** Called with the query of each request, before it is answered. */
    before: (_query: URLSearchParams) => {},
    handler(request, response) {
      const { pathname, searchParams: query } = new URL(request.url, 'http://127.0.0.1');
      const headers = { 'content-type': 'application/vnd.contentful.delivery.v1+json' };
      const fail = (status, id, message, more = {}) =>
        response
          .writeHead(status, { ...headers, ...more })
          .end(JSON.stringify({ sys: { type: 'Error', id }, message }, null, 2));

      api.before(query);
      if (request.headers.authorization !== `Bearer ${TOKEN}`)
        return fail(401, 'AccessTokenInvalid', 'The access token you sent could not be found or is invalid.');
      if (api.throttled > 0) {
        api.throttled--;
        return fail(429, 'RateLimitExceeded', 'Too many requests.', { 'x-contentful-ratelimit-reset': api.wait });
      }
      const [, type] = pathname.split(`/spaces/${space}/environments/master/content_types/`);
      if (type) {
        const ofType = api.resources.filter((one) => at(one, 'sys.contentType.sys.id') === type);
        // A field whose value is `undefined` is in the model, and in no reply.
        const ids = new Set(ofType.flatMap((one) => Object.keys(at(one, 'fields') ?? {})));
        return response.writeHead(200, headers).end(JSON.stringify({ fields: [...ids].map((id) => ({ id })) }));
      }
      if (pathname !== `/spaces/${space}/environments/master/entries`)
        return fail(404, 'NotFound', 'The resource could not be found.');

      let matches = api.resources.filter((one) => at(one, 'sys.contentType.sys.id') === query.get('content_type'));
      const [skip, limit] = [Number(query.get('skip') ?? 0), Number(query.get('limit') ?? 100)];
      if (matches.length === 0 || limit > 1000) return fail(400, 'InvalidQuery', 'The query you sent was invalid.');
      for (const [name, value] of [...query].filter(([one]) => /^(sys|fields)\./.test(one))) {
        const [path, operator = 'eq'] = name.split(/\[|\]/);
        const sample = matches.map((one) => at(one, path)).find((found) => found !== undefined);
        if (sample === undefined || (typeof sample === 'number' && operator !== 'exists' && !/^[-\d,]+$/.test(value)))
          return fail(422, 'InvalidQuery', 'The query you sent was invalid.');
        matches = matches.filter((one) =>
          [at(one, path) ?? []].flat().some((found) => OPERATORS[operator](found, value)),
        );
      }
      const words = query.get('query')?.toLowerCase();
      if (words) matches = matches.filter((one) => JSON.stringify(at(one, 'fields')).toLowerCase().includes(words));
      for (const key of query.get('order')?.split(',').reverse() ?? []) {
        const [path, direction] = key.startsWith('-') ? [key.slice(1), -1] : [key, 1];
        matches.sort((a, b) => direction * (at(a, path) < at(b, path) ? -1 : Number(at(a, path) > at(b, path))));
      }

      const items = matches.slice(skip, skip + limit);
      const linked = includesOf(items, api.resources, Number(query.get('include') ?? 1));
      const body = JSON.stringify({ sys: { type: 'Array' }, total: matches.length, skip, limit, items, ...linked });
      if (Buffer.byteLength(body) > api.maxBytes)
        return fail(400, 'BadRequest', `Response size too big. Maximum allowed response size: ${api.maxBytes}B.`);
      const etag = `W/"${createHash('sha1').update(body).digest('hex')}"`;
      if (request.headers['if-none-match'] === etag) return response.writeHead(304, { etag }).end();
      response.writeHead(200, { ...headers, etag }).end(body);
    },
  };
  return api;
}
