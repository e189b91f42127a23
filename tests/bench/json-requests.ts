import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { listen } from '../servers/listen.ts';
import { createSite } from '../support/site.ts';
import { ratio, row, sampleOf, seconds, sideBySide, timed } from './measure.ts';

const LATENCY = 50;

const config = `import { defineCollection } from 'astro:content';
import { jsonLoader } from 'loadstar/json';
${timed}
const { API, WORK } = process.env;
const count = Number(process.env.COUNT);
const list = API + '/posts?count=' + count;

// What a careful user writes by hand: the list, and then six details at a time.
const loop = {
  name: 'loop',
  async load({ store, parseData }) {
    const items = (await (await fetch(list)).json()).values();
    await Promise.all(Array.from({ length: 6 }, async () => {
      for (const item of items) {
        const { data } = await (await fetch(API + '/posts/' + item.id)).json();
        const id = String(item.id);
        store.set({ id, data: await parseData({ id, data: { ...item, ...data } }) });
      }
    }));
  },
};

const loaders = {
  loop: () => loop,
  details: () => jsonLoader({ url: list, detail: { url: API + '/posts/{id}', item: 'data', version: 'updated_at' } }),
  pages: () => jsonLoader({ url: API + '/chain?count=' + count, items: 'list', paginate: { type: 'cursor', param: 'after', path: 'next' } }),
  urls: () => jsonLoader({ url: Array.from({ length: count }, (_, index) => API + '/search?topic=subject-' + index) }),
};
export const collections = { posts: defineCollection({ loader: timed(loaders[WORK]()) }) };`;

function replyTo({ pathname, searchParams: query }: URL) {
  const count = Number(query.get('count'));
  if (pathname === '/posts') return Array.from({ length: count }, (_, id) => ({ id, updated_at: '2024-05-06' }));
  if (pathname === '/search') return [{ id: query.get('topic').replace('subject-', '') }];
  if (pathname !== '/chain') return { data: { title: pathname, text: `Text of ${pathname}. `.repeat(100) } };
  const id = Number(query.get('after') ?? 0) + 1;
  return { list: [{ id }], next: id < count ? String(id) : null };
}

/** Loads whose cost is in the number of their requests. */
export async function manyRequests() {
  const server = await listen(async (request, response) => {
    const url = new URL(request.url, 'http://127.0.0.1');
    if (url.pathname !== '/chain') await sleep(LATENCY);
    response.setHeader('content-type', 'application/json').end(JSON.stringify(replyTo(url)));
  });
  const site = createSite({ 'src/content.config.ts': config });

  async function run(WORK: string, count: number, EXIT = '1') {
    server.take();
    const sample = await sampleOf(site.astro('sync', { API: server.url, WORK, COUNT: String(count), EXIT }));
    assert.equal(sample.entries, count);
    return sample;
  }
  const cold = (work: string, count: number, exit?: string) => () => {
    rmSync(join(site.root, 'cache'), { recursive: true, force: true });
    return run(work, count, exit);
  };
  async function compare(work: string, ours, other, atMost: number) {
    const times = await sideBySide({ ours, other });
    row(work, ratio(times.ours, times.other), { atMost }, seconds(times.ours, times.other));
  }

  try {
    await compare('500 details: times a loop with six in flight', cold('details', 500), cold('loop', 500), 1.15);
    await cold('details', 500, '')();
    await run('details', 500);
    const details = server.take().filter(({ url }) => url.startsWith('/posts/'));
    row("The same, unchanged, with version: requests beside the list's", details.length, { atMost: 0 });
    await compare('10,000 pages in a row: times the time of 1,000', cold('pages', 10_000), cold('pages', 1000), 12);
    await compare('2,000 URLs: times the time of 200', cold('urls', 2000), cold('urls', 200), 12);
  } finally {
    await Promise.all([site.remove(), server.close()]);
  }
}
