import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { COSTLY_INPUTS } from '../support/costly-inputs.ts';
import { start } from '../support/process.ts';
import { serve } from '../support/serve.ts';
import { testSite } from '../support/test-site.ts';

const MIB = 1024 * 1024;
const HEAP_MIB = 384;
// Buffers lie outside the heap, so the process also watches its own size.
const RESIDENT_MIB = 768;
// Against a hang. The slowest case reads 10,000 pages one after another, on what may be a busy machine.
const DEADLINE_MS = 200_000;

const script = `import * as astro from 'astro';
  const check = () => {
    if (process.resourceUsage().maxRSS < ${RESIDENT_MIB * 1024}) return;
    console.log('Past the cap on memory');
    process.exit(2);
  };
  setInterval(check, 20).unref();
  const error = await astro.sync({}).then(() => undefined, (error) => error);
  check();
  if (error) console.log('Refused with', error.code, error.message);
  process.exit(error ? 1 : 0);`;

/** A real sync, with the default limits, which is ended if it takes too much memory or time. */
async function cappedSync(loader: string, files = {}, prepare = (_root: string) => {}) {
  const name = /^[a-z]+/.exec(loader)[0];
  const site = testSite({
    ...files,
    'src/content.config.ts': `import { defineCollection } from 'astro:content';
      import { ${name}Loader } from 'loadstar/${name}';
      export const collections = { posts: defineCollection({ loader: ${loader} }) };`,
  });
  prepare(site.root);
  const sync = start(
    process.execPath,
    [`--max-old-space-size=${HEAP_MIB}`, '--input-type=module', '-e', script],
    site.root,
  );
  const deadline = setTimeout(() => sync.stop('SIGKILL'), DEADLINE_MS);
  onTestFinished(() => clearTimeout(deadline));
  const { code, log } = await sync.done;
  return { code, log: log.slice(-3000) };
}

const refused = (limit: RegExp) => ({
  code: 1,
  log: expect.stringMatching(new RegExp(`Refused with LIMIT_EXCEEDED[^]*${limit.source}`)),
});
const TOO_LARGE = /larger than maxBytes \(67,108,864 bytes\)/;
const TOO_DEEP = /nested more than 256 deep/;
const nested = (depth: number) => '['.repeat(depth) + ']'.repeat(depth);
// Two gibibytes of spaces, in two megabytes.
const bomb = Buffer.concat(Array(128).fill(gzipSync(Buffer.alloc(16 * MIB, ' '))));

test('refuses a reply that never ends', async () => {
  const chunk = Buffer.alloc(MIB, ' ');
  const { url } = await serve((_request, response) => {
    response.on('drain', () => response.write(chunk)).write(chunk);
  });
  expect(await cappedSync(`jsonLoader({ url: '${url}' })`)).toEqual(refused(TOO_LARGE));
});

test('refuses a compressed reply that expands past the limit, and does not ask again', async () => {
  const server = await serve((_request, response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(bomb));
  expect(await cappedSync(`jsonLoader({ url: '${server.url}' })`)).toEqual(refused(TOO_LARGE));
  expect(server.requests).toHaveLength(1);
});

test('refuses a sitemap.xml.gz that expands past the limit', async () => {
  const file = gzipSync(Buffer.alloc(128 * MIB, ' '), { level: 1 });
  const { url } = await serve((_request, response) => response.end(file));
  const loader = `htmlLoader({ sitemap: '${url}/sitemap.xml.gz', robots: false, fields: { title: 'h1' } })`;
  expect(await cappedSync(loader)).toEqual(refused(TOO_LARGE));
});

test('refuses a file of a gibibyte', async () => {
  const grow = (root) => truncateSync(join(root, 'docs/a.md'), 1024 * MIB);
  expect(await cappedSync("documentsLoader({ base: 'docs' })", { 'docs/a.md': 'A' }, grow)).toEqual(refused(TOO_LARGE));
});

test('refuses a list that never ends, after 10,000 pages', async () => {
  const server = await serve((request, response) => {
    const id = Number(request.url.split('=')[1] ?? 1);
    response.writeHead(200, { link: `</?page=${id + 1}>; rel="next"` }).end(JSON.stringify([{ id }]));
  });
  expect(await cappedSync(`jsonLoader({ url: '${server.url}' })`)).toEqual(refused(/maxPages/));
  // One more page is read, since a list may end with an empty one.
  expect(server.requests).toHaveLength(10_001);
});

test('refuses a reply that is nested 100,000 deep', async () => {
  const { url } = await serve((_request, response) => response.end(`[{"id":1,"a":${nested(100_000)}}]`));
  expect(await cappedSync(`jsonLoader({ url: '${url}' })`)).toEqual(refused(TOO_DEEP));
});

test.each([
  ['a.yaml', 300, `a: ${nested(300)}`],
  ['a.yaml', 2_000_000, `a: ${nested(2_000_000)}`],
  ['a.yml', 2_000_000, `a:\n${'- '.repeat(2_000_000)}b`],
  ['a.toml', 100_000, `a = ${nested(100_000)}`],
])('refuses %s that is nested %i deep', async (name, _depth, text) => {
  const loader = `documentsLoader({ base: 'docs', pattern: '${name}' })`;
  expect(await cappedSync(loader, { [`docs/${name}`]: text })).toEqual(refused(TOO_DEEP));
});

test('refuses a YAML alias bomb', async () => {
  const levels = Array.from(
    { length: 12 },
    (_, level) => `a${level + 1}: &a${level + 1} [${Array(10).fill(`*a${level}`)}]`,
  );
  const files = { 'docs/a.md': ['---', 'a0: &a0 [text]', ...levels, '---'].join('\n') };
  expect(await cappedSync("documentsLoader({ base: 'docs' })", files)).toEqual(refused(/YAML aliases that expand/));
});

test('refuses a file that includes itself twice', async () => {
  const files = { 'docs/a.adoc': '= A\n\ninclude::a.adoc[]\n\ninclude::a.adoc[]' };
  expect(await cappedSync("asciidocLoader({ base: 'docs' })", files)).toEqual(refused(/nested more than 64 deep/));
});

const refusal = (limit: string) => ({ code: 'LIMIT_EXCEEDED', message: expect.stringContaining(limit) });
const TOO_FAR = refusal('would grow to more than 50 times its size');
const TOO_MANY_COPIES = refusal('would grow by more than 4 MiB of copies');

const OUTCOMES: Record<keyof typeof COSTLY_INPUTS, unknown> = {
  'a scraped page of open tags': TOO_MANY_COPIES,
  'a padded scraped page of open tags': TOO_MANY_COPIES,
  'HTML of 40 KB with an open title': TOO_FAR,
  'HTML of 250 KB with an open title': TOO_MANY_COPIES,
  'padded HTML with an open title': TOO_MANY_COPIES,
  'a long link definition, live': TOO_FAR,
  'a long link definition, in a build': TOO_FAR,
  'a padded long link definition, live': TOO_MANY_COPIES,
  'a padded long link definition, in a build': TOO_MANY_COPIES,
  'a wide Markdown table with short rows': TOO_FAR,
  'open expressions in MDX': refusal('nested more than 16 deep'),
  'a repeated AsciiDoc cell': TOO_FAR,
  'unclosed footnotes in Org': refusal('never closed'),
  'unclosed bold in AsciiDoc': refusal('more than 1,000 of "*"'),
  'passthroughs in AsciiDoc': refusal('more than 1,000 of "+"'),
  'spaces in a list cell': [200_002, 1],
  'slashes in a scraped id': 1,
  'YAML keys': 49_999,
  'rel=next links': refusal('links a page that lead to no new items'),
  'broken anchors': 20_000,
};

const costlyScript = `import { COSTLY_INPUTS } from '../support/costly-inputs.ts';
  console.warn = () => {};
  const outcome = await COSTLY_INPUTS[process.argv[1]]().catch(({ code, message }) => ({ code, message }));
  console.log(JSON.stringify(outcome));`;

test.each(Object.keys(COSTLY_INPUTS))('reads or refuses %s, under a heap of 512 MB', async (name) => {
  const flags = ['--max-old-space-size=512', '--input-type=module', '-e', costlyScript, name];
  const reading = start(process.execPath, flags, import.meta.dirname);
  onTestFinished(() => void reading.stop('SIGKILL'));
  const { code, log } = await reading.done;
  expect(code, log.slice(-3000)).toBe(0);
  expect(JSON.parse(log)).toEqual(OUTCOMES[name]);
});
