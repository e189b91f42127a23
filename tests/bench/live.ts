import { listen } from '../servers/listen.ts';
import { postsApi } from '../servers/posts-api.ts';
import { liveConfig } from '../support/live-site.ts';
import { underLoad } from '../support/load.ts';
import { astroConfig, createSite, nodeAdapter } from '../support/site.ts';
import { row } from './measure.ts';
import { throughputRatio } from './throughput.ts';

const REQUESTS = 20_000;
const IDS = 5000;
/** It begins before every id has been seen, so some ids have a copy to fall back on and some have none. */
const OUTAGE = { from: 4000, to: 7000 };
const MEMORY_EVERY = 2500;

const post = (id: number) => ({ id, title: `Post ${id}`, tags: ['a', 'b'], summary: `About ${id}. `.repeat(50) });
const html = ({ title, summary }) => `<h1>${title}</h1><p>${summary}</p>`;

const page = (getEntry: string) => `---
import { getLiveEntry } from 'astro:content';
import { constant } from '../../constant.js';
export const prerender = false;
const { entry } = ${getEntry};
if (!entry) return new Response(null, { status: 503 });
---
<h1>{entry.data.title}</h1><p>{entry.data.summary}</p>`;

const files = (url: string) => ({
  'astro.config.mjs': astroConfig(...nodeAdapter),
  ...liveConfig(
    {
      brief: `liveJsonLoader({ url: '${url}', entryUrl: '${url}/{id}', maxAge: 1 })`,
      lasting: `liveJsonLoader({ url: '${url}', entryUrl: '${url}/{id}', maxAge: 3600 })`,
    },
    "import { liveJsonLoader } from 'loadstar/json/live';",
  ),
  'src/constant.js': `export const constant = { entry: { data: ${JSON.stringify(post(1))} } };`,
  'src/pages/brief/[id].astro': page("await getLiveEntry('brief', Astro.params.id)"),
  'src/pages/lasting/[id].astro': page("await getLiveEntry('lasting', Astro.params.id)"),
  'src/pages/constant/[id].astro': page('constant'),
  'src/pages/memory.js': `export const prerender = false;
    export async function GET() {
      gc();
      await new Promise((resolve) => setTimeout(resolve, 50));
      gc();
      const { heapUsed, external } = process.memoryUsage();
      return Response.json((heapUsed + external) / 2 ** 20);
    }`,
});

async function endurance(server, api): Promise<void> {
  const served = new Set<number>();
  const memory: number[] = [];
  let [wrong, refused, needless, bridged, isDown] = [0, 0, 0, 0, false];
  api.fault = (url) => isDown && [503, 'reset', 'cut'][url.pathname.split('/')[2] % 3];

  const seconds = await underLoad(new URL(server.url).port, REQUESTS, async (get, index) => {
    isDown = index >= OUTAGE.from && index < OUTAGE.to;
    // 7,919 is prime, so each 5,000 requests visit every id.
    const id = ((index * 7919) % IDS) + 1;
    const mayFail = !served.has(id) && index < OUTAGE.to;
    const { status, text } = await get(`/brief/${id}`);
    if (status === 200 && text.endsWith(html(post(id)))) {
      if (isDown && served.has(id)) bridged++;
      served.add(id);
    } else if (status !== 503) wrong++;
    else if (mayFail) refused++;
    else needless++;
    if ((index + 1) % MEMORY_EVERY === 0) memory.push(JSON.parse((await get('/memory')).text));
  });

  const full = memory[memory.length / 2];
  row('Wrong entries in 20,000 requests, 100 at a time', wrong, { atMost: 0 }, `in ${seconds.toFixed(1)} s`);
  row('Ids served', served.size, { atLeast: IDS });
  row('Errors that the outage does not explain', needless, { atMost: 0 }, `${bridged} bridged, ${refused} had no copy`);
  row(
    'Memory at the end ÷ once every id is cached',
    memory.at(-1) / full,
    { atMost: 1.05 },
    `${memory.map(Math.round).join(', ')} MB`,
  );
}

async function throughput(server, upstream): Promise<void> {
  const paths: [string, string] = ['/lasting/1', '/constant/1'];
  const { ratio, note } = await throughputRatio(server.url, paths, html(post(1)), () => upstream.take());
  row('Throughput on a cache hit ÷ with constant data', ratio, { atLeast: 0.8 }, note);
  row('Upstream requests during those hits', upstream.take().length, { atMost: 0 });
}

export default async function live(): Promise<void> {
  const api = postsApi(Array.from({ length: IDS }, (_, index) => post(index + 1)));
  const upstream = await listen(api.handler);
  const site = createSite(files(`${upstream.url}/posts`));
  try {
    await site.build();
    const server = await site.serve({ NODE_OPTIONS: '--expose-gc' });
    await endurance(server, api);
    await throughput(server, upstream);
  } finally {
    await site.remove();
    await upstream.close();
  }
}
