// Stand-ins made from the recorded tests of real APIs' clients, each named with the repository that has the recording.
// The first request, the parameter of the second, the envelope and the name of the id are the recording's. The items
// are our own, and a parameter that the recording does not show is ignored. An entry with no repository is from that of its
// service above. Where a recording has only one of the two requests, the other follows from it.
import type { ListApi } from './list-apis.ts';

export interface RecordedApi extends ListApi {
  /** The item with this number, from 1. */
  item(number: number): object;
}

function recorded(
  path: string,
  answer: ListApi['answer'],
  { id = 'id', body = undefined as unknown } = {},
): RecordedApi {
  const [outer, inner] = id.split('.');
  const item = (number: number) => ({
    [outer]: inner ? { [inner]: `${number}` } : `${number}`,
    title: `Post ${number}`,
  });
  return { path, answer, item, options: { body } };
}

export const RECORDED_APIS: Record<string, RecordedApi> = {
  'EasyPost (EasyPost/easypost-python)': recorded('/v2/addresses?page_size=5', ({ get, at }) => {
    const { list, more } = at(get('before_id'), get('page_size'));
    return { addresses: list, has_more: more };
  }),
  'Datadog dashboards (DataDog/datadog-api-client-python)': recorded('/api/v1/dashboard?count=2', ({ get, at }) => ({
    dashboards: at(get('start'), get('count')).list,
  })),
  'Datadog monitors': recorded(
    '/api/v1/monitor?page_size=2&page=0',
    ({ get, page }) => page(Number(get('page')) + 1, get('page_size')).list,
  ),
  'Datadog SLOs': recorded('/api/v1/slo?limit=2', ({ get, at }) => {
    const { list, total, size } = at(get('offset'), get('limit'));
    return { data: list, error: null, metadata: { page: { total_count: total, total_filtered_count: size } } };
  }),
  'Datadog notebooks': recorded('/api/v1/notebooks?count=2', ({ get, at }) => {
    const { list, total, size } = at(get('start'), get('count'));
    return { data: list, meta: { page: { total_count: total, total_filtered_count: size } } };
  }),
  'Datadog logs': recorded(
    '/api/v2/logs/events/search',
    ({ url, get, after, status }) => {
      // The link leads to another endpoint, which takes no POST.
      if (!url.pathname.endsWith('/search')) return status(405) && { errors: ['Method not allowed'] };
      const { list, token } = after(Object(get('page')).cursor, 2);
      const next = `${url.origin}/api/v2/logs/events?page[cursor]=${token}&page[limit]=2`;
      return list.length > 0 ? { meta: { page: { after: token } }, data: list, links: { next } } : { data: [] };
    },
    { body: { filter: { from: 'now-15m', to: 'now' }, page: { limit: 2 }, sort: 'timestamp' } },
  ),
  'Datadog processes': recorded('/api/v2/processes?page[limit]=2', ({ get, after }) => {
    const { list, token } = after(get('page[cursor]'), get('page[limit]'));
    return list.length > 0 ? { meta: { page: { after: token, size: list.length } }, data: list } : { data: [] };
  }),
  'Datadog teams': recorded('/api/v2/team?page[size]=2&page[number]=0', ({ get, page, link }) => {
    const { list, total, pages, page: next } = page(Number(get('page[number]')) + 1, 2);
    const pagination = { number: next - 1, first_number: 0, next_number: next, last_number: pages - 1, size: 2, total };
    // The last page has a next link too.
    return {
      data: list,
      meta: { pagination },
      links: { last: link('page[number]', pages - 1), next: link('page[number]', next) },
    };
  }),
  'Slack (slack-ruby/slack-ruby-client)': recorded(
    '/api/users.list',
    ({ get, after }) => {
      const { list, next = '', more } = after(get('cursor'), get('limit'));
      const offset = more ? 'UABCXYZ' : undefined;
      return { ok: true, offset, members: list, cache_ts: 1638648799, response_metadata: { next_cursor: next } };
    },
    { body: new URLSearchParams({ limit: '5', presence: 'true' }) },
  ),
  'DNSimple (dnsimple/dnsimple-ruby)': recorded('/v2/1/zones?per_page=2', ({ get, page }) => {
    const { list, total, pages, page: number } = page(get('page'), 2);
    return { data: list, pagination: { current_page: number, per_page: 2, total_entries: total, total_pages: pages } };
  }),
  'Lokalise keys (lokalise/python-lokalise-api)': recorded(
    '/api2/projects/1/keys?limit=2&pagination=cursor',
    ({ get, after, header }) => {
      const { list, next } = after(get('cursor'), 2);
      header('X-Pagination-Limit', 2);
      if (next) header('X-Pagination-Next-Cursor', next);
      return { project_id: '1', branch: 'master', keys: list };
    },
    { id: 'key_id' },
  ),
  'Lokalise contributors': recorded(
    '/api2/projects/1/contributors?limit=3',
    ({ get, page, header }) => {
      const { list, total, pages, page: number } = page(get('page'), 3);
      const counts = { Limit: 3, Page: number, 'Page-Count': pages, 'Total-Count': total };
      for (const [name, value] of Object.entries(counts)) header(`X-Pagination-${name}`, value);
      return { project_id: '1', contributors: list };
    },
    { id: 'user_id' },
  ),
  'Okta (Shopify/oktakit)': recorded('/api/v1/users', ({ url, get, after, link, header }) => {
    const { list, next } = after(get('after'));
    header('Link', `<${url}>; rel="self"${next ? `, <${link('after', next)}>; rel="next"` : ''}`);
    return list;
  }),
  'ChartMogul (chartmogul/chartmogul-ruby)': recorded(
    '/v1/plans?per_page=1',
    ({ get, after }) => {
      const { list, token, more, pages, offset } = after(get('cursor'), 1);
      return {
        plans: list,
        current_page: offset ? 0 : 1,
        total_pages: offset ? 0 : pages,
        cursor: token,
        has_more: more,
      };
    },
    { id: 'uuid' },
  ),
  'Swiftype (swiftype/swiftype-py)': recorded(
    '/api/v1/engines/a/document_types/books/documents.json?per_page=10',
    ({ get, page }) => page(get('page'), 10).list,
  ),
  'BASE (yamashun/base_api)': recorded(
    '/1/items?limit=1&offset=0',
    ({ get, at }) => ({ items: at(get('offset'), 1).list }),
    { id: 'item_id' },
  ),
  'Azure Tables (Azure/azure-sdk-for-js)': recorded(
    '/Tables?$top=2',
    ({ get, after, header }) => {
      const { list, next } = after(get('NextTableName'), 2);
      if (next) header('x-ms-continuation-NextTableName', next);
      return { 'odata.metadata': '/$metadata#Tables', value: list };
    },
    { id: 'TableName' },
  ),
  'Contentful (contentful/contentful.rb)': recorded(
    '/spaces/a/content_types?limit=2',
    ({ get, at }) => {
      const { list, total, offset } = at(get('skip'), 2);
      return { sys: { type: 'Array' }, total, skip: offset, limit: 2, items: list };
    },
    { id: 'sys.id' },
  ),
  'Mailgun (mailgun/mailgun-ruby)': recorded('/v3/a/events?limit=1', ({ url, at }) => {
    const { list, end } = at(/events\/(\d+)/.exec(url.pathname)?.[1], 1);
    const page = (offset) => `${url.origin}/v3/a/events/${offset}`;
    return { items: list, paging: { next: page(end), last: page(99), first: page(0), previous: page(0) } };
  }),
  'Datadog downtimes': recorded('/api/v2/downtime?page[limit]=2', ({ get, at }) => {
    const { list, total } = at(get('page[offset]'), 2);
    return { data: list, meta: { page: { total_filtered_count: total } } };
  }),
  'Datadog incidents': recorded('/api/v2/incidents?page[size]=2', ({ get, at }) => {
    const { list, offset } = at(get('page[offset]'), 2);
    return { meta: { pagination: { size: list.length, offset } }, data: list };
  }),
  'Datadog SLO corrections': recorded('/api/v1/slo/correction?limit=2', ({ get, at }) => {
    const { list, total } = at(get('offset'), 2);
    return { data: list, meta: { page: { total_count: total, total_filtered_count: list.length } } };
  }),
  'Datadog synthetic tests': recorded(
    '/api/v1/synthetics/tests?page_size=2&page_number=0',
    ({ get, page }) => {
      const { list, total } = page(Number(get('page_number')) + 1, 2);
      return { tests: list, total };
    },
    { id: 'public_id' },
  ),
  'Notion (ramnes/notion-sdk-py)': recorded(
    '/v1/search',
    ({ get, after }) => {
      const { list, next = null, more } = after(get('start_cursor'), 2);
      const about = { type: 'page_or_database', page_or_database: {}, request_id: crypto.randomUUID() };
      return { object: 'list', results: list, next_cursor: next, has_more: more, ...about };
    },
    { body: { query: 'post', page_size: 2 } },
  ),
  'Zype (mgarciaoficial/zypeAPI)': recorded(
    '/videos.json?app_key=key-of-this-test',
    ({ get, page }) => {
      const { list, more, pages, page: current } = page(get('page'), 10);
      const pagination = {
        current,
        previous: current - 1 || null,
        next: more ? current + 1 : null,
        per_page: 10,
        pages,
      };
      return { response: list, pagination };
    },
    { id: '_id' },
  ),
  'Harvest (fastruby/harvesting)': recorded('/v2/time_entries', ({ get, page, link }) => {
    const { list, more, total, pages, size, page: number } = page(get('page'));
    const counts = { per_page: size, total_pages: pages, total_entries: total, page: number };
    const links = { first: link('page', 1), next: more ? link('page', number + 1) : null, last: link('page', pages) };
    return {
      time_entries: list,
      ...counts,
      next_page: more ? number + 1 : null,
      previous_page: number - 1 || null,
      links,
    };
  }),
  'GitHub (PyGithub/PyGithub)': recorded('/repositories/1/issues?per_page=3', ({ get, page, link, header }) => {
    const { list, more, pages, page: number } = page(get('page'));
    // The last page calls the first one the last.
    const last = `<${link('page', more ? pages : 1)}>; rel="last"`;
    header('Link', more ? `<${link('page', number + 1)}>; rel="next", ${last}` : last);
    return list;
  }),
  'Fastly (fastly/go-fastly)': recorded(
    '/service?direction=descend&page=1&per_page=1&sort=created',
    ({ get, page, link, header }) => {
      const { list, more, pages, page: number } = page(get('page'), 1);
      if (more) header('Link', `<${link('page', pages)}>; rel="last", <${link('page', number + 1)}>; rel="next"`);
      return list;
    },
  ),
  'Elasticsearch (MITLibraries/timdex)': recorded(
    '/production/_search',
    ({ get, at }) => {
      const { list, total } = at(get('from'), 20);
      const shards = { total: 5, successful: 5, skipped: 0, failed: 0 };
      const aggregations = { languages: { buckets: [{ key: 'English', doc_count: total }] } };
      return {
        took: 34,
        timed_out: false,
        _shards: shards,
        hits: { total, max_score: 17.4, hits: list },
        aggregations,
      };
    },
    {
      id: '_id',
      body: {
        from: 0,
        size: 20,
        query: { match_all: {} },
        aggregations: { languages: { terms: { field: 'language' } } },
      },
    },
  ),
  'Azure Key Vault secrets': recorded('/secrets?api-version=7.1', keyVault),
  'Azure Key Vault keys': recorded('/keys?api-version=7.1', keyVault, { id: 'kid' }),
};

// Some of its pages are empty, as the first is here.
function keyVault({ get, after, link }) {
  if (!get('$skiptoken')) return { value: [], nextLink: link('$skiptoken', 'at0') };
  const { list, next } = after(get('$skiptoken'));
  return { value: list, nextLink: next ? link('$skiptoken', next) : null };
}
