// Stand-ins for the list endpoints of well-known APIs. Each has the paging parameters and the reply shape of its
// service, and ignores any other parameter, as most services do.
import { bodyOf } from './listen.ts';

/** The page size of a stand-in whose request names none. */
const SIZE = 3;

export interface ListApi {
  /** The path and query of the first request. */
  path: string;
  /** The loader's options that are not about paging. */
  options?: object;
  answer(request: Asked): unknown;
}

interface Asked {
  /** A parameter of the query or of the body. */
  get(name: string): string | undefined;
  /** The page that starts at an item, from 0. */
  at(offset: unknown, size?: unknown): Slice;
  /** The page with a number, from 1. */
  page(number: unknown, size?: unknown): Slice;
  /** The page that a cursor of `Slice.token` leads to. */
  after(token: unknown, size?: unknown): Slice;
  /** The request's URL with one parameter changed. */
  link(name: string, value: unknown): string;
  header(name: string, value: unknown): void;
  status(code: number): void;
  url: URL;
}

type Slice = ReturnType<typeof slice>;

function slice(all: unknown[], offset: number, size: number) {
  const list = all.slice(offset, offset + size);
  const end = offset + list.length;
  const [page, pages] = [Math.floor(offset / size) + 1, Math.ceil(all.length / size)];
  const more = end < all.length;
  const token = `tok/${end}=`;
  return { list, offset, size, end, page, pages, total: all.length, more, token, next: more ? token : undefined };
}

export function listHandler(api: ListApi, all: unknown[]) {
  return async (request, response) => {
    const url = new URL(request.url, `http://${request.headers.host}`);
    const text = await bodyOf(request);
    const body = text.startsWith('{') ? JSON.parse(text) : Object.fromEntries(new URLSearchParams(text));
    const at = (offset, size) => slice(all, Number(offset ?? 0), Number(size ?? SIZE));
    const reply = api.answer({
      url,
      get: (name) => url.searchParams.get(name) ?? body[name] ?? body.variables?.[name],
      at,
      page: (number, size) => at((Number(number ?? 1) - 1) * Number(size ?? SIZE), size),
      after: (token, size) => at(/\d+/.exec(String(token))?.[0], size),
      link(name, value) {
        const next = new URL(url);
        next.searchParams.set(name, String(value));
        return next.href;
      },
      header: (name, value) => response.setHeader(name, String(value)),
      status: (code) => Object.assign(response, { statusCode: code }),
    });
    response.setHeader('content-type', 'application/json').end(JSON.stringify(reply));
  };
}

const api = (path: string, options: object, answer: ListApi['answer']): ListApi => ({ path, options, answer });

const connection = ({ list, token, more }: Slice) => ({
  edges: list.map((node) => ({ node })),
  pageInfo: { endCursor: list.length ? token : null, hasNextPage: more },
});

/** APIs that lead to the next page by a token or a link. */
const BY_CURSOR: Record<string, ListApi> = {
  Airtable: api('/v0/app/Posts', { items: 'records' }, ({ get, after }) => {
    const { list, next } = after(get('offset'), get('pageSize'));
    return { records: list, offset: next };
  }),
  Notion: api('/v1/data_sources/a/query', { items: 'results', body: { page_size: 3 } }, ({ get, after }) => {
    const { list, next = null, more } = after(get('start_cursor'), get('page_size'));
    return { object: 'list', results: list, next_cursor: next, has_more: more, type: 'page_or_data_source' };
  }),
  Stripe: api('/v1/products?limit=3', { items: 'data' }, ({ get, at }) => {
    const { list, more } = at(get('starting_after'), get('limit'));
    return { object: 'list', url: '/v1/products', has_more: more, data: list };
  }),
  Slack: api('/api/conversations.list', { items: 'channels' }, ({ get, after }) => {
    const { list, next = '' } = after(get('cursor'));
    return { ok: true, channels: list, response_metadata: { next_cursor: next } };
  }),
  YouTube: api('/youtube/v3/search?maxResults=3', { items: 'items' }, ({ get, after }) => {
    const { list, next, total, offset, size, pages } = after(get('pageToken'), get('maxResults'));
    const pageInfo = { totalResults: pages > 1 ? total + 900 + offset * 7 : total, resultsPerPage: size };
    return { kind: 'youtube#searchListResponse', nextPageToken: next, regionCode: 'NL', pageInfo, items: list };
  }),
  'Google Calendar': api('/calendar/v3/calendars/a/events', { items: 'items' }, ({ get, after }) => {
    const { list, next } = after(get('pageToken'));
    return { kind: 'calendar#events', nextPageToken: next, nextSyncToken: next ? undefined : 'sync', items: list };
  }),
  HubSpot: api('/crm/v3/objects/contacts', { items: 'results' }, ({ get, at }) => {
    const { list, more, end } = at(get('after'));
    return { results: list, paging: more ? { next: { after: String(end) } } : undefined };
  }),
  Salesforce: api('/services/data/v62.0/query', { items: 'records' }, ({ url, at }) => {
    const { list, more, end, total } = at(/-(\d+)$/.exec(url.pathname)?.[1]);
    const nextRecordsUrl = more ? `/services/data/v62.0/query/01g-${end}` : undefined;
    return { totalSize: total, done: !more, nextRecordsUrl, records: list };
  }),
  'Microsoft Graph': api('/v1.0/users', { items: 'value' }, ({ get, after, link }) => {
    const { list, next } = after(get('$skiptoken'));
    return { '@odata.context': 'users', '@odata.nextLink': next && link('$skiptoken', next), value: list };
  }),
  Facebook: api('/me/posts', { items: 'data' }, ({ get, after, link }) => {
    const { list, next, token } = after(get('after'));
    return { data: list, paging: { cursors: { before: 'a', after: token }, next: next && link('after', next) } };
  }),
  Reddit: api('/r/astro/new.json', { items: 'data.children' }, ({ get, after }) => {
    const { list, next = null } = after(get('after'));
    return { kind: 'Listing', data: { after: next, dist: list.length, children: list, before: null } };
  }),
  MediaWiki: api('/w/api.php?list=categorymembers', { items: 'query.categorymembers' }, ({ get, after }) => {
    const { list, next } = after(get('cmcontinue'));
    return {
      batchcomplete: '',
      continue: next && { cmcontinue: next, continue: '-||' },
      query: { categorymembers: list },
    };
  }),
  Zendesk: api('/api/v2/tickets?page[size]=3', { items: 'tickets' }, ({ get, after, link }) => {
    const { list, more, token } = after(get('page[after]'), get('page[size]'));
    return {
      tickets: list,
      meta: { has_more: more, after_cursor: token },
      links: { next: link('page[after]', token) },
    };
  }),
  Jira: api('/rest/api/3/project/search', { items: 'values' }, ({ get, at, link }) => {
    const { list, offset, size, total, more, end } = at(get('startAt'));
    const nextPage = more ? link('startAt', end) : undefined;
    return { nextPage, maxResults: size, startAt: offset, total, isLast: !more, values: list };
  }),
  'Shopify GraphQL': api(
    '/api/graphql.json',
    {
      body: { query: 'query ($cursor: String) { products(first: 3, after: $cursor) { edges { node { id } } } }' },
      items: (reply) => reply.data.products.edges.map(({ node }) => node),
    },
    ({ get, after }) => ({ data: { products: connection(after(get('cursor'))) } }),
  ),
  'Django REST framework': api('/api/posts/', { items: 'results' }, ({ get, page, link }) => {
    const { list, total, more, page: number } = page(get('page'));
    const [next, previous] = [more ? link('page', number + 1) : null, number > 1 ? link('page', number - 1) : null];
    return { count: total, next, previous, results: list };
  }),
  Prismic: api('/api/v2/documents/search', { items: 'results' }, ({ get, page, link }) => {
    const { list, total, more, pages, size, page: number } = page(get('page'));
    const counts = { results_per_page: size, results_size: list.length, total_results_size: total, total_pages: pages };
    return { page: number, ...counts, next_page: more ? link('page', number + 1) : null, results: list };
  }),
};

/** APIs whose pages are asked for by a number. */
const BY_NUMBER: Record<string, ListApi> = {
  Storyblok: api('/v2/cdn/stories', { items: 'stories' }, ({ get, page, header }) => {
    const { list, total, size } = page(get('page'), get('per_page'));
    header('Total', total);
    header('Per-Page', size);
    return { stories: list, cv: 1735645795, rels: [], links: [] };
  }),
  Supabase: api('/rest/v1/posts?select=*', {}, ({ get, at, header, status }) => {
    const { list, offset, end, total } = at(get('offset'), get('limit'));
    header('Content-Range', `${list.length ? `${offset}-${end - 1}` : '*'}/${total}`);
    status(offset > total ? 416 : list.length < total ? 206 : 200);
    return list;
  }),
  Directus: api('/items/posts?meta=*', { items: 'data' }, ({ get, at, page }) => {
    const { list, total } = get('page') ? page(get('page'), get('limit')) : at(get('offset'), get('limit'));
    return { meta: { total_count: total + 40, filter_count: total }, data: list };
  }),
  Ghost: api('/ghost/api/content/posts/', { items: 'posts' }, ({ get, page }) => {
    const { list, total, more, pages, size, page: number } = page(get('page'), get('limit'));
    const [next, prev] = [more ? number + 1 : null, number - 1 || null];
    return { posts: list, meta: { pagination: { page: number, limit: size, pages, total, next, prev } } };
  }),
  WordPress: api('/wp-json/wp/v2/posts', {}, ({ get, page, header, status }) => {
    const { list, total, pages, page: number } = page(get('page'));
    header('X-WP-Total', total);
    header('X-WP-TotalPages', pages);
    if (number > Math.max(pages, 1)) status(400);
    return list;
  }),
  Strapi: api('/api/articles', { items: 'data' }, ({ get, page }) => {
    const { list, total, pages, size, page: number } = page(get('pagination[page]'));
    return { data: list, meta: { pagination: { page: number, pageSize: size, pageCount: pages, total } } };
  }),
  Contentful: api('/spaces/a/entries', { items: 'items' }, ({ get, at }) => {
    const { list, total, offset, size } = at(get('skip'));
    return { sys: { type: 'Array' }, total, skip: offset, limit: size, items: list };
  }),
  Payload: api('/api/posts', { items: 'docs' }, ({ get, page }) => {
    const { list, total, more, pages, size, offset, page: number } = page(get('page'));
    const counts = { totalDocs: total, limit: size, totalPages: pages, page: number, pagingCounter: offset + 1 };
    return { docs: list, ...counts, hasPrevPage: number > 1, hasNextPage: more, nextPage: more ? number + 1 : null };
  }),
  PocketBase: api('/api/collections/posts/records', { items: 'items' }, ({ get, page }) => {
    const { list, total, pages, size, page: number } = page(get('page'));
    return { page: number, perPage: size, totalItems: total, totalPages: pages, items: list };
  }),
  Pipedrive: api('/v1/deals', { items: 'data' }, ({ get, at }) => {
    const { list, offset, size, more, end } = at(get('start'));
    const pagination = {
      start: offset,
      limit: size,
      more_items_in_collection: more,
      next_start: more ? end : undefined,
    };
    return { success: true, data: list.length ? list : null, additional_data: { pagination } };
  }),
  Algolia: api('/1/indexes/posts/query', { items: 'hits', body: { hitsPerPage: 3 } }, ({ get, page }) => {
    const { list, total, pages, size, page: number } = page(Number(get('page') ?? 0) + 1, get('hitsPerPage'));
    return { hits: list, nbHits: total, page: number - 1, nbPages: pages, hitsPerPage: size, processingTimeMS: 2 };
  }),
  Cloudflare: api('/client/v4/zones', { items: 'result' }, ({ get, page }) => {
    const { list, total, pages, size, page: number } = page(get('page'));
    const info = { page: number, per_page: size, count: list.length, total_count: total, total_pages: pages };
    return { success: true, errors: [], messages: [], result: list, result_info: info };
  }),
  'Stack Exchange': api('/2.3/questions?pagesize=3', { items: 'items' }, ({ get, page }) => {
    const { list, more } = page(get('page'), get('pagesize'));
    return { items: list, has_more: more, quota_max: 300, quota_remaining: 285 };
  }),
  Solr: api('/solr/posts/select', { items: 'response.docs' }, ({ get, at }) => {
    const { list, total, offset } = at(get('start'));
    const response = { numFound: total, start: offset, numFoundExact: true, docs: list };
    return { responseHeader: { status: 0, QTime: 1 }, response };
  }),
  Elasticsearch: api('/posts/_search', { items: 'hits.hits', body: { size: 3 } }, ({ get, at }) => {
    const { list, total } = at(get('from'), get('size'));
    return { took: 2, timed_out: false, hits: { total: { value: total, relation: 'eq' }, hits: list } };
  }),
  'Spring Data, with no count': api('/api/posts', { items: 'content' }, ({ get, page }) => {
    const { list, size, more, page: number } = page(Number(get('page') ?? 0) + 1);
    return { content: list, size, number: number - 1, first: number === 1, last: !more };
  }),
  'Spring Data': api('/api/posts', { items: 'content' }, ({ get, page }) => {
    const { list, total, pages, size, offset, more, page: number } = page(Number(get('page') ?? 0) + 1);
    const pageable = { pageNumber: number - 1, pageSize: size, offset, paged: true };
    const counts = { totalElements: total, totalPages: pages, size, number: number - 1, numberOfElements: list.length };
    return { content: list, pageable, ...counts, first: number === 1, last: !more };
  }),
};

export const LIST_APIS = { ...BY_CURSOR, ...BY_NUMBER };
