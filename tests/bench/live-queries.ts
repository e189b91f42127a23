import assert from 'node:assert/strict';
import { listen } from '../servers/listen.ts';
import { ENTRY_QUERY, LIST_QUERY, products, shopApi } from '../servers/shop-api.ts';
import { liveConfig } from '../support/live-site.ts';
import { astroConfig, createSite, nodeAdapter } from '../support/site.ts';
import { median, row } from './measure.ts';

const PRODUCTS = 10_000;
const WORDS_IN_TEXT = 100;
const CALLS = 60;

// Words of a made-up language of 20,000, a few of them in most texts, as in a real one.
let seed = 1;
function random(): number {
  seed = (seed * 48271) % 2147483647;
  return seed / 2147483647;
}
const wordAt = (rank: number) =>
  [...(rank * 7919 + 20_000).toString(26)]
    .map((digit) => String.fromCharCode(97 + Number.parseInt(digit, 26)))
    .reverse()
    .join('');
const text = () => Array.from({ length: WORDS_IN_TEXT }, () => wordAt(Math.floor(20_000 ** random()))).join(' ');

const files = (url: string) => ({
  'astro.config.mjs': astroConfig(...nodeAdapter),
  ...liveConfig(
    {
      mapped: `liveJsonLoader({ url: '${url}/products', entryUrl: '${url}/products/{id}', params: {
        search: 'q', sort: 'sort', limit: 'per_page', offset: 'skip',
        where: { 'category.slug': { in: 'category' }, price: { gte: 'min_price' } } } })`,
      graphQl: `liveJsonLoader({ url: '${url}/graphql', body: { query: ${JSON.stringify(LIST_QUERY)} },
        entryBody: { query: '${ENTRY_QUERY}', variables: { id: '{id}' } } })`,
      cached: `liveJsonLoader({ url: '${url}/products?per_page=1000', paginate: { type: 'offset', param: 'skip' },
        content: { markdown: 'text' }, maxAge: 3600 })`,
    },
    "import { liveJsonLoader } from 'loadstar/json/live';",
  ),
  'src/pages/ask.js': `import { getLiveEntry } from 'astro:content';
    import { queryLive } from 'loadstar/query';
    export const prerender = false;
    export async function POST({ request }) {
      const { name, query, id } = await request.json();
      const started = performance.now();
      const { entry, entries = [entry], total, error } = await (id ? getLiveEntry(name, id) : queryLive(name, query));
      return Response.json({ ms: performance.now() - started, found: entries.length, total, error: error?.message });
    }`,
});

export default async function liveQueries(): Promise<void> {
  const items = products(PRODUCTS).map((product) => ({ ...product, text: text() }));
  const upstream = await listen(shopApi(items, 1000).handler);
  const site = createSite(files(upstream.url));
  try {
    await site.build();
    const server = await site.serve();
    const ask = async (name: string, wanted: object) => {
      const init = { method: 'POST', headers: { 'content-type': 'application/json' } };
      const answer = await (
        await fetch(`${server.url}/ask`, { ...init, body: JSON.stringify({ name, ...wanted }) })
      ).json();
      assert.ok(!answer.error && answer.found > 0, answer.error ?? `Nothing found for ${JSON.stringify(wanted)}`);
      return answer;
    };

    const where = { price: { gte: 10 }, 'category.slug': { in: ['tea', 'cups'] } };
    const sort = ['-rating', 'price'];
    for (const [work, name, wanted] of [
      ['a mapped query', 'mapped', { query: { where, search: 'green', sort, limit: 20, offset: 40 } }],
      ['one entry', 'mapped', { id: '9999' }],
      ['a limit with no params, by GraphQL', 'graphQl', { query: { limit: 4 } }],
      ['one entry, by GraphQL', 'graphQl', { id: '9999' }],
    ] as const) {
      await ask(name, wanted);
      row(`Requests to a shop of 10,000 for ${work}`, upstream.take().length, { atMost: 1 });
    }

    const load = await ask('cached', { query: { sort: 'id', limit: 1 } });
    const firstSearch = await ask('cached', { query: { search: 'green', limit: 1 } });
    console.log(`  The load takes ${Math.round(load.ms)} ms, and the first search ${Math.round(firstSearch.ms)} ms`);

    // Each call is a query that no earlier one was. The second round finds its entries rendered.
    async function time(work: string, queryAt: (call: number) => object): Promise<void> {
      const round = async () => {
        const answers = [];
        for (let call = 0; call < CALLS; call++)
          answers.push(await ask('cached', { query: { limit: 20, ...queryAt(call) } }));
        return answers;
      };
      const [first, second] = [await round(), await round()];
      const [firstMs, matches] = [median(first.map(({ ms }) => ms)), median(first.map(({ total }) => total))];
      const detail = `${matches} matches; ${firstMs.toFixed(1)} ms with their first rendering`;
      row(
        `Milliseconds for ${work} on 10,000 cached entries`,
        second.map(({ ms }) => ms),
        { atMost: 5 },
        detail,
      );
    }
    await time('a query', (call) => ({ where: { ...where, price: { gte: call }, tags: 'sale' }, sort, offset: 40 }));
    await time('a search for a word', (call) => ({ search: wordAt(200 + call) }));
    await time('a search for two words, with conditions', (call) => ({
      search: `green ${wordAt(50 + call)}`,
      where,
      sort,
    }));
    await time('a search for a word that most entries have', (call) => ({ search: `${wordAt(2)}${'!'.repeat(call)}` }));
  } finally {
    await site.remove();
    await upstream.close();
  }
}
