import assert from 'node:assert/strict';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { load } from 'cheerio';
import { build } from 'esbuild';
import { liveHtmlLoader } from 'loadstar/html/live';
import { listen } from '../servers/listen.ts';
import { htmlPage, webSite } from '../servers/web-site.ts';
import { scratchFolder } from '../support/files.ts';
import { optionsForShape, scraperShapes } from '../support/scraper-shapes.ts';
import { checkout, createSite } from '../support/site.ts';
import { median, ROUNDS, ratio, row, sampleOf, seconds, sideBySide, timed } from './measure.ts';

const config = `import { defineCollection } from 'astro:content';
import { load } from 'cheerio';
import { htmlLoader } from 'loadstar/html';
${timed}
const url = process.env.SITE_URL;

// What a careful user writes by hand: the list, and then six pages at a time, as Loadstar does.
const loop = {
  name: 'loop',
  async load({ store, parseData }) {
    const links = load(await (await fetch(url)).text())('li a').toArray().values();
    await Promise.all(Array.from({ length: 6 }, async () => {
      for (const link of links) {
        const $ = load(await (await fetch(new URL(link.attribs.href, url))).text());
        const id = link.attribs.href.slice(1);
        const data = { title: $('h1').text(), price: Number($('.price').text().slice(1)), day: new Date($('time').text()) };
        store.set({ id, data: await parseData({ id, data }), rendered: { html: $('article').html() } });
      }
    }));
  },
};

const fields = { title: 'h1', price: { select: '.price', as: 'number' }, day: { select: 'time', as: 'date' } };
const ours = htmlLoader({ url, items: 'li', detail: { url: 'a@href', fields, content: 'article' } });
export const collections = { courses: defineCollection({ loader: timed(process.env.BASELINE ? loop : ours) }) };`;

const repeat = (times, write) => Array.from({ length: times }, (_, index) => write(index)).join('');

function coursePage(name, paragraphs = 20) {
  const menu = repeat(100, (n) => `<li class="item"><a href="/menu/${n}">Menu ${n}</a></li>`);
  const text = repeat(
    paragraphs,
    (n) => `<p>Part ${n} of <a href="${name}">it</a>. ${'Some words to read. '.repeat(12)}</p>`,
  );
  const facts = '<p class="price">$120.50</p><time>February 15, 2026</time>';
  return htmlPage(
    `<nav><ul>${menu}</ul></nav><h1>${name}</h1>${facts}<article>${text}</article>`,
    'en',
    '<title>T</title>',
  );
}

/** `/list/200` links to 200 pages. */
function courses(path) {
  if (path === '/robots.txt') return 'User-agent: *\nDisallow: /admin';
  const size = /^\/list\/(\d+)/.exec(path)?.[1];
  return size ? htmlPage(repeat(Number(size), (n) => `<li><a href="/course/${n}">${n}</a>`)) : coursePage(path);
}

async function crawls() {
  const [slow, quick] = await Promise.all([listen(webSite(courses, 50)), listen(webSite(courses))]);
  const site = createSite({ 'src/content.config.ts': config });
  const sync = (server, size, env) => sampleOf(site.astro('sync', { SITE_URL: `${server.url}/list/${size}`, ...env }));
  const cold = (server, size, env?) => async () => {
    rmSync(join(site.root, 'cache'), { recursive: true, force: true });
    const sample = await sync(server, size, { EXIT: '1', ...env });
    assert.equal(sample.entries, size);
    return sample;
  };
  try {
    const { ours, baseline } = await sideBySide({
      ours: cold(slow, 200),
      baseline: cold(slow, 200, { BASELINE: '1' }),
    });
    row(
      '200 detail pages: times as fast as the loop',
      ratio(baseline, ours),
      { atLeast: 0.9 },
      seconds(ours, baseline),
    );

    await cold(slow, 200, { EXIT: '' })();
    slow.take();
    const { writes } = await sync(slow, 200, {});
    const others = slow.requests.filter(({ status }) => status !== 304);
    row('The same, unchanged: replies other than 304', others.length, { atMost: 0 }, `of ${slow.requests.length}`);
    row('The same, unchanged: store writes', writes, { atMost: 0 });

    const { small, large } = await sideBySide({ small: cold(quick, 200), large: cold(quick, 2000) });
    row('2,000 detail pages: times the time of 200', ratio(large, small), { atMost: 12 }, seconds(large, small));
    row('2,000 detail pages: parsed pages still held', await heldPages(`${quick.url}/list/2000`), { atMost: 0 });
  } finally {
    await Promise.all([site.remove(), slow.close(), quick.close()]);
  }
}

/** How many trees outlive a collection of garbage, while the entries that came from them are still being worked on. */
async function heldPages(url) {
  setFlagsFromString('--expose-gc');
  const trees = [];
  const watch = (_, page) => trees.push(new WeakRef(page.root));
  let held: Promise<number> | undefined;
  const count = async () => {
    await new Promise(setImmediate);
    runInNewContext('gc')();
    return trees.filter((tree) => tree.deref()).length;
  };
  const detail = { url: 'a', fields: { title: 'h1:nth-of-type(1)', watch }, content: 'h1' };
  const computed = { held: () => (held ??= count()) };
  await liveHtmlLoader({ url, items: 'li', detail, computed }).loadCollection({});
  assert.equal(trees.length, 2000);
  return held;
}

/** A whole load of one page, from memory. */
async function scrape(bytes, options) {
  const fetch = async () => new Response(bytes, { headers: { 'content-type': 'text/html' } });
  const loader = liveHtmlLoader({ url: 'http://127.0.0.1/', robots: false, fetch, ...options });
  const { entries, error } = await loader.loadCollection({});
  assert.ifError(error);
  return entries;
}

function cpuOf(work) {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

async function table() {
  const fields = { name: 'td:nth-child(1)', price: { select: 'td + td', as: 'number' }, link: 'a@href' };
  const read = (size) => async () => {
    const rows = repeat(size, (n) => `<tr><td><a href="/${n}">Row ${n}</a><td>1,234.50\n`);
    const page = htmlPage(`<table><tr><th>Name<th>Price${rows}</table>`);
    const started = performance.now();
    assert.equal((await scrape(page, { items: 'tr + tr:nth-child(n+2)', id: 'name', fields })).length, size);
    return { seconds: (performance.now() - started) / 1000, megabytes: 0 };
  };
  await read(2000)();
  const { small, large } = await sideBySide({ small: read(2000), large: read(20_000) });
  row('A table of 20,000 rows: times the time of 2,000', ratio(large, small), { atMost: 12 }, seconds(large, small));
}

/** A refusal counts too, since it must come as soon. */
async function costlyShapes() {
  const cpuFor = async (name, size) => {
    const loader = liveHtmlLoader(optionsForShape(name, size));
    const before = process.cpuUsage();
    await loader.loadCollection({});
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1000;
  };
  let worst = { name: '', growth: 0 };
  for (const name of Object.keys(scraperShapes)) {
    const [small, large] = [await cpuFor(name, 5000), await cpuFor(name, 50_000)];
    // Below this, the clock says more than the work.
    const growth = large / Math.max(small, 20);
    if (growth > worst.growth) worst = { name, growth };
  }
  row('The costliest shape, ten times as large: times the CPU', worst.growth, { atMost: 15 }, worst.name);
}

/** The loader's work on one page, from bytes to fields. It is no public export, so it is bundled from the sources. */
async function pageReader() {
  const contents = `export { readListPage } from './packages/html/src/extract/records.ts';
    export { replyText } from './packages/core/src/remote/requests/reply-text.ts';`;
  const { root, remove } = scratchFolder();
  const outfile = join(root, 'reader.mjs');
  await build({ stdin: { contents, resolveDir: checkout }, bundle: true, format: 'esm', platform: 'node', outfile });
  const { readListPage, replyText } = await import(pathToFileURL(outfile).href).finally(remove);
  const headers = new Headers({ 'content-type': 'text/html; charset=utf-8' });
  return (bytes, url, fields) => {
    const body = replyText(bytes, headers, { markup: true, place: url.href });
    return readListPage({ url, place: url.href, status: 200, headers, body }, url, { fields }).items[0].data;
  };
}

async function cpu(corpora) {
  const folder = corpora && join(corpora, 'pages');
  const pages = folder
    ? readdirSync(folder).map((name) => readFileSync(join(folder, name)))
    : [100, 300, 1000].map((size) => Buffer.from(coursePage('a', size)));
  const url = new URL('http://127.0.0.1/');
  const texts = { title: ['title'], headings: ['h1, h2'], text: ['p'] };
  const fields = { ...texts, links: ['a[href]@href'], images: ['img[src]@src'] };
  const map = {
    ...texts,
    links: [{ selector: 'a[href]', value: 'href' }],
    images: [{ selector: 'img[src]', value: 'src' }],
  };
  const read = await pageReader();
  const contenders = [
    (bytes) => read(bytes, url, fields),
    (bytes) => load(new TextDecoder().decode(bytes), { baseURI: url.href }).extract(map),
  ];
  for (const bytes of pages) assert.equal(...contenders.map((run) => run(bytes).text.length));

  const samples = pages.map(() => [[], []]);
  for (let round = 0; round < 3 * ROUNDS; round++) {
    for (const [page, bytes] of pages.entries()) {
      for (const [index, run] of contenders.entries()) samples[page][index].push(cpuOf(() => run(bytes)));
    }
  }
  const medians = samples.map((pair) => pair.map(median));
  const [ours, cheerio] = [0, 1].map((index) => medians.reduce((sum, pair) => sum + pair[index], 0) / pages.length);
  const detail = `${ours.toFixed(1)} ms and ${cheerio.toFixed(1)} ms, ${pages.length} ${folder ? 'saved' : 'generated'} pages`;
  row("CPU for a page: times cheerio's", ours / cheerio, { atMost: 1 }, detail);
  const ratios = medians.map(([one, other]) => one / other);
  row(
    'The same, on the median page',
    median(ratios),
    { atMost: 1 },
    `${Math.min(...ratios).toFixed(2)} on the best, ${Math.max(...ratios).toFixed(2)} on the worst`,
  );
}

export default async function (corpora) {
  await cpu(corpora);
  await table();
  await costlyShapes();
  await crawls();
}
