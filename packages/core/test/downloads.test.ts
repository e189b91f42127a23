import { rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { defineSource, toLoader } from '@loadstar/core';
import { z } from 'astro/zod';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { answer } from '../../../tests/servers/image-host.ts';
import { stoppedClock } from '../../../tests/support/clock.ts';
import { keptFiles, serveImages, shown } from '../../../tests/support/downloads.ts';
import { allText, filesIn } from '../../../tests/support/files.ts';
import { createHost, loadOnce } from '../../../tests/support/host.ts';
import { png } from '../../../tests/support/images.ts';
import { mapStorage } from '../../../tests/support/virtual-time.ts';
import { withoutSignature } from '../src/remote/credentials/signatures.ts';

/** One entry for each list of addresses, named a, b and so on. */
function loaderOf(url: string, lists: string[][], options = {}) {
  const entries = lists.map((sources, index) => ({
    id: String.fromCharCode(97 + index),
    data: {},
    content: { html: sources.map((src) => `<img src="${src}">`).join(''), baseUrl: url },
  }));
  const source = defineSource({ name: 'cms', url, load: () => entries });
  return toLoader(source, { downloadImages: true, retries: 0, ...options });
}

const widths = async (host, id?) => [...(await shown(host, id)).html.matchAll(/width="(\d+)"/g)].map(([, n]) => +n);
const numbered = (length: number) => Array.from({ length }, (_, index) => `/a.png?n=${index}`);

describe('two collections that show one image', () => {
  const hosts = () => [createHost(), createHost()];
  const together = (both, loaders) => Promise.all(both.map((host, index) => host.load(loaders[index])));

  test('request it once in each build, and each keeps its own file', async () => {
    const { url, log, files } = await serveImages({ '/a.png': png(10) });
    const [both, loaders] = [hosts(), [0, 1].map(() => loaderOf(url, [['a.png', 'gone.png']]))];
    await together(both, loaders);
    expect(log()).toEqual(['200 /a.png', '404 /gone.png']);
    expect(both.map((host) => [keptFiles(host).length, host.warnings.length])).toEqual([
      [1, 1],
      [1, 1],
    ]);
    await together(both, loaders);
    expect([log(), both.map(({ writes }) => writes)]).toEqual([
      ['304 /a.png', '404 /gone.png'],
      [0, 0],
    ]);

    files['/a.png'] = png(11);
    await together(both, loaders);
    expect([log(), await widths(both[0]), await widths(both[1])]).toEqual([
      ['200 /a.png', '404 /gone.png'],
      [11],
      [11],
    ]);
    files['/a.png'] = answer(503);
    await together(both, loaders);
    expect([log(), await widths(both[0]), await widths(both[1])]).toEqual([
      ['404 /gone.png', '503 /a.png'],
      [11],
      [11],
    ]);
  });

  test('each request it, if they send different headers', async () => {
    const { url } = await serveImages({ '/a.png': ({ headers }, response) => response.end(png(+headers['x-tenant'])) });
    const both = hosts();
    await together(
      both,
      ['10', '20'].map((id) => loaderOf(url, [['a.png']], { headers: { 'X-Tenant': id } })),
    );
    expect([await widths(both[0]), await widths(both[1])]).toEqual([[10], [20]]);
  });

  test.each([0, 1])('keep their own limits on redirects and size (the strict one is %i)', async (strict) => {
    const cdn = await serveImages({ '/b.png': png(20) });
    const { url } = await serveImages({ '/a.png': answer(302, { location: `${cdn.url}/b.png` }) });
    const open = { downloadImages: [cdn.url] };
    for (const limits of [{}, { ...open, maxBytes: 10 }]) {
      const both = hosts();
      await together(
        both,
        [0, 1].map((index) => loaderOf(url, [['a.png']], index === strict ? limits : open)),
      );
      expect([await widths(both[strict]), await widths(both[1 - strict])]).toEqual([[], [20]]);
    }
  });
});

describe('requests', () => {
  test("of one body are in flight together, up to the loader's concurrency", async () => {
    const held = [];
    let most = 0;
    const { url } = await serveImages({
      '/a.png': (_request, response) => {
        most = Math.max(most, held.push(response));
        if (held.length === 3) setTimeout(() => held.splice(0).map((one) => one.end(png(1))), 5);
      },
    });
    const host = await loadOnce(loaderOf(url, [numbered(9)], { concurrency: 3 }));
    expect([most, (await widths(host)).length]).toEqual([3, 9]);
  });

  test('are one for each URL, and an unchanged image is not sent, rendered or stored again', async () => {
    const { url, log, files } = await serveImages({ '/a.png': png(10), '/b.png': png(20) });
    const loader = loaderOf(url, [['a.png', 'a.png#top', 'b.png'], ['a.png']]);
    const host = await loadOnce(loader);
    expect(log()).toEqual(['200 /a.png', '200 /b.png']);
    await host.load(loader);
    expect([log(), host.writes, host.warnings]).toEqual([['304 /a.png', '304 /b.png'], 0, []]);

    files['/b.png'] = png(21);
    await host.load(loader);
    expect([log(), host.writes, await widths(host)]).toEqual([['304 /a.png', '200 /b.png'].sort(), 1, [10, 10, 21]]);
    host.entries.clear();
    await host.load(loader);
    expect([log(), await widths(host)]).toEqual([
      ['304 /a.png', '304 /b.png'],
      [10, 10, 21],
    ]);
  });

  test('are not made within maxAge', async () => {
    const { url, log } = await serveImages({ '/a.png': png(10) });
    const loader = loaderOf(url, [['a.png']], { maxAge: 60 });
    const host = await (await loadOnce(loader)).load(loader);
    expect([log(), await widths(host)]).toEqual([['200 /a.png'], [10]]);
  });

  test('are retried', async () => {
    const { url, log, files } = await serveImages({});
    files['/a.png'] = (_request, response) => {
      files['/a.png'] = png(10);
      response.writeHead(503).end();
    };
    const host = await loadOnce(loaderOf(url, [['a.png']], { retries: 1 }));
    expect([log(), await widths(host), host.warnings]).toEqual([['200 /a.png', '503 /a.png'], [10], []]);
  });

  test('show in the line of progress', async () => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    onTestFinished(() => vi.useRealTimers());
    const host = createHost();
    const { url } = await serveImages({
      '/a.png': png(10),
      '/b.png': async (_request, response) => {
        await vi.waitUntil(() => vi.advanceTimersByTime(3000) && /1 image/.test(host.infos.at(-1)), { interval: 5 });
        response.end(png(20));
      },
    });
    await host.load(loaderOf(url, [['a.png', 'b.png']]));
    expect(host.infos.at(-2)).toMatch(/still loading after .* \(0 replies read, 1 image checked, 0 entries ready\)/);
  });

  test("carry headers only to the source's origins, also across a redirect", async () => {
    const cdn = await serveImages({ '/b.png': png(20), '/c.png': png(30) });
    const cms = await serveImages({ '/a.png': png(10), '/moved': answer(302, { location: `${cdn.url}/c.png` }) });
    const options = { headers: { 'X-Api-Key': 'key-0123456789' }, downloadImages: [cdn.url] };
    const host = await loadOnce(loaderOf(cms.url, [['a.png', `${cdn.url}/b.png`, 'moved']], options));
    const keys = ({ requests }) => requests.map(({ headers }) => headers['x-api-key']);
    expect(await widths(host)).toEqual([10, 20, 30]);
    expect([keys(cms), keys(cdn)]).toEqual([
      ['key-0123456789', 'key-0123456789'],
      [undefined, undefined],
    ]);
    expect(allText(host.cacheDir)).not.toContain('key-0123456789');
  });

  test('are not redirected out of the allowed origins', async () => {
    const other = await serveImages({ '/a.png': png(10) });
    const { url } = await serveImages({ '/a.png': answer(302, { location: `${other.url}/a.png` }) });
    const host = await loadOnce(loaderOf(url, [['a.png']]));
    expect([other.log(), host.html('a')]).toEqual([[], `<img src="${url}/a.png">`]);
    expect(host.warnings[0]).toContain(`${url}/a.png redirects to ${other.url}, which is not allowed`);
  });

  test('leave the keys of stored replies as they are', async () => {
    const { url, log } = await serveImages({ '/posts': '[]' });
    const source = defineSource({ name: 'cms', url, load: async ({ http }) => (await http.json('/posts')).body });
    const host = await loadOnce(toLoader(source));
    const keys = filesIn(host.cacheDir);
    await host.load(toLoader(source, { downloadImages: ['https://*.example.com'] }));
    expect([log(), filesIn(host.cacheDir)]).toEqual([['200 /posts', '304 /posts'], keys]);
  });
});

describe('an outage', () => {
  async function afterOutage(options = {}, failure = answer(503)) {
    const server = await serveImages({ '/a.png': png(10) });
    const loader = loaderOf(server.url, [['a.png']], options);
    const host = await loadOnce(loader);
    server.files['/a.png'] = failure;
    return { ...server, host, loader };
  }

  test('is bridged with the last good copy, again and again', async () => {
    const { host, loader, url, close } = await afterOutage();
    await host.load(loader);
    expect(host.warnings[0]).toMatch(`${url}/a.png answered 503. Using the last good copy of the image, which is`);
    await close();
    host.entries.clear();
    expect(await widths(await host.load(loader))).toEqual([10]);
  });

  test("fails the load with onError: 'fail'", async () => {
    const { host, loader } = await afterOutage({ onError: 'fail' });
    expect((await host.failure(loader)).code).toBe('UNAVAILABLE');
    expect(await widths(host)).toEqual([10]);
  });

  test('is not bridged with a copy past maxStale', async () => {
    const { pass } = stoppedClock();
    const { host, loader, url } = await afterOutage({ maxStale: 60 });
    pass(61);
    expect((await host.load(loader)).html('a')).toBe(`<img src="${url}/a.png">`);
  });

  test('is not bridged with a copy that other credentials got', async () => {
    const { host, url } = await afterOutage({ headers: { Authorization: 'Bearer first-0123456789' } });
    await host.load(loaderOf(url, [['a.png']], { headers: { Authorization: 'Bearer second-0123456789' } }));
    expect(host.html('a')).toBe(`<img src="${url}/a.png">`);
  });

  test("of the token's server is bridged, and no stand-in for the token is sent", async () => {
    let isDown = false;
    const headers = () => (isDown ? Promise.reject({ status: 503 }) : { Authorization: 'Bearer token-0123456789' });
    const { host, loader, log } = await afterOutage({ headers, cacheKey: 'site' });
    isDown = true;
    expect([await widths(await host.load(loader)), log()]).toEqual([[10], ['200 /a.png']]);
  });

  test('is not what a 404 means: the image is gone, and so is its copy', async () => {
    const { host, loader, url } = await afterOutage({}, answer(404));
    expect([(await host.load(loader)).html('a'), keptFiles(host)]).toEqual([`<img src="${url}/a.png">`, []]);
  });

  test("fails the load for a field with no copy, even with onInvalid: 'skip'", async () => {
    const { url } = await serveImages({ '/a.png': answer(503) });
    const source = defineSource({ name: 'cms', url, load: () => [{ id: 'a', data: { cover: '/a.png' } }] });
    const schema = ({ image }) => z.object({ cover: image() });
    const loader = toLoader(source, { downloadImages: true, retries: 0, onInvalid: 'skip', schema });
    expect((await createHost().failure(loader)).code).toBe('UNAVAILABLE');
  });

  test('of a silent host is not waited for with every image', async () => {
    const { url, requests } = await serveImages({ '/a.png': (request) => request.destroy() });
    const host = await loadOnce(loaderOf(url, [numbered(40)], { concurrency: 2 }));
    expect(requests.length).toBeLessThan(10);
    expect(host.warnings.join()).toContain(`${url} does not answer`);
  });

  test("on another machine is bridged from the user's cache, which keeps the copy while an entry uses it", async () => {
    const cache = mapStorage();
    const { loader, url } = await afterOutage({ cache });
    const other = await loadOnce(loader);
    expect(await widths(other)).toEqual([10]);
    await other.load(loaderOf(url, [[]], { cache }));
    expect([...cache.values.keys()].filter((key) => key.includes(':own:'))).toEqual([]);
  });
});

describe('a signature', () => {
  const s3 = (n) => `X-Amz-Algorithm=AWS4&X-Amz-Credential=key${n}&X-Amz-Date=${n}&X-Amz-Signature=secret${n}`;

  test.each([
    s3(1),
    'X-Amz-Expires=60&X-Amz-SignedHeaders=host&X-Amz-Security-Token=t&X-Amz-Signature=s',
    'AWSAccessKeyId=k&Expires=1&Signature=s',
    'Policy=p&Signature=s&Key-Pair-Id=k',
    'X-Goog-Algorithm=a&X-Goog-Credential=c&X-Goog-Date=d&X-Goog-Expires=1&X-Goog-SignedHeaders=h&x-goog-signature=s',
    'GoogleAccessId=a&Expires=1&Signature=s',
    'sp=r&st=1&se=2&spr=https&sv=2022-11-02&sr=b&skoid=o&sktid=t&skt=1&ske=2&sks=b&skv=1&sig=s',
  ])('is no part of the image: %s', (query) => {
    const name = (search) => withoutSignature(new URL(`https://example.com/a.png?${search}`));
    expect(name(query)).toBe('https://example.com/a.png');
    expect(name(`w=1&${query}&versionId=a%2Fb`)).toBe('https://example.com/a.png?w=1&versionId=a%2Fb');
  });

  test.each(['sig=1', 'se=1&sp=2', 'Expires=1', 'signature=1', 'token=1'])('is not seen in %s', (query) => {
    expect(withoutSignature(new URL(`https://example.com/?${query}`))).toBe(`https://example.com/?${query}`);
  });

  test('that changes gives the same file, with no new download, and is not stored or logged', async () => {
    const { url, log, files } = await serveImages({ '/a.png': png(10) });
    const host = await loadOnce(loaderOf(url, [[`a.png?${s3(1)}`], [`a.png?${s3(2)}`]]));
    const [html, kept] = [host.html('a'), keptFiles(host)];
    expect([log().length, host.html('b')]).toEqual([1, html]);
    const later = loaderOf(url, [[`a.png?${s3(3)}`]]);
    await host.load(later);
    expect([log(), host.html('a'), keptFiles(host)]).toEqual([[`304 /a.png?${s3(3)}`], html, kept]);

    files['/a.png'] = (request, response) => response.writeHead(403).end(`Expired: ${request.url}`);
    await host.load(later);
    expect(host.html('a')).toBe(html);
    expect(host.warnings[0]).toMatch('answered 403. Using the last good copy');
    expect(host.warnings + allText(host.cacheDir)).not.toContain('secret');
  });

  test('that has expired does not hold back one that has not', async () => {
    const { url } = await serveImages({
      '/a.png': (request, response) => (request.url.endsWith('1') ? response.writeHead(403) : response).end(png(10)),
    });
    const host = await loadOnce(loaderOf(url, [[`a.png?${s3(1)}`, `a.png?${s3(2)}`]]));
    expect(await widths(host)).toEqual([10]);
  });

  test('that a redirect adds does not stop revalidation, while a new target does', async () => {
    let [count, target] = [0, 'a.png'];
    const sameTag = (width) => (request, response) =>
      response.writeHead(request.headers['if-none-match'] ? 304 : 200, { etag: '"1"' }).end(png(width));
    const { url, log } = await serveImages({
      '/asset': (_request, response) => response.writeHead(302, { location: `/${target}?${s3(++count)}` }).end(),
      '/a.png': sameTag(10),
      '/b.png': sameTag(20),
    });
    const loader = loaderOf(url, [['asset']]);
    const host = await (await loadOnce(loader)).load(loader);
    expect(log()).toContain(`304 /a.png?${s3(2)}`);
    target = 'b.png';
    expect(await widths(await host.load(loader))).toEqual([20]);
  });
});

describe('files', () => {
  test('that no entry uses are swept, with those of a killed build, but not one that another build is writing', async () => {
    const { url } = await serveImages({ '/a.png': png(10), '/b.png': png(20) });
    const host = await loadOnce(loaderOf(url, [['a.png'], ['b.png']]));
    const [a] = (await shown(host)).files;
    const inUse = `c.png.1.${process.ppid}.tmp`;
    for (const name of ['c.png', 'c.png.checksum', 'c.png.tmp', 'c.png.1.99999999.tmp', inUse])
      writeFileSync(join(dirname(a), name), '');
    await host.load(loaderOf(url, [['a.png'], ['b.png']], { filter: ({ id }) => id === 'a' }));
    expect(filesIn(dirname(a)).map((file) => basename(file))).toEqual([basename(a), `${basename(a)}.checksum`, inUse]);
  });

  test('that are damaged or lost are downloaded again', async () => {
    const { url } = await serveImages({ '/a.png': png(10), '/b.png': png(20) });
    const loader = loaderOf(url, [['a.png', 'b.png']]);
    const host = await loadOnce(loader);
    const [a, b] = keptFiles(host);
    writeFileSync(a, png(99));
    rmSync(b);
    expect(await widths(await host.load(loader))).toEqual([10, 20]);
  });

  test('that a failed load has got are not downloaded again, and the old ones stay', async () => {
    const { url, log } = await serveImages({ '/a.png': png(10), '/b.png': png(20) });
    const host = await loadOnce(loaderOf(url, [['a.png']]));
    await host.failure(loaderOf(url, [['b.png']], { computed: { broken: () => JSON.parse('') } }));
    expect(await widths(host)).toEqual([10]);
    await host.load(loaderOf(url, [['b.png']]));
    expect(log()).toEqual(['200 /a.png', '200 /b.png', '304 /b.png']);
  });
});

test.each([
  ['a body', { content: { html: '<img src="/a.png">' } }],
  ['a field', { data: { cover: '/a.png' } }],
])(
  "a cache that cannot be written fails the load, for an image in %s, under onInvalid: 'skip' too",
  async (_, more) => {
    const { url } = await serveImages({ '/a.png': png(10) });
    const entry = { id: 'a', data: {}, ...more, content: { html: '', ...more.content, baseUrl: url } };
    const schema = ({ image }) => z.object({ cover: image().optional() });
    const source = defineSource({ name: 'cms', url, load: () => [entry] });
    const host = createHost({ cache: 'A file, where the folder should be' });
    expect(await host.failure(toLoader(source, { schema, downloadImages: true, onInvalid: 'skip' }))).toMatchObject({
      code: 'SYSTEM_ERROR',
      message: expect.stringContaining('cannot be written'),
    });
  },
);

test('an image that was withdrawn in a load that failed does not come back in an outage', async () => {
  const { url, files } = await serveImages({ '/a.png': png(10) });
  const host = await loadOnce(loaderOf(url, [['a.png']]));
  files['/a.png'] = answer(410);
  await host.failure(loaderOf(url, [['a.png']], { computed: { fails: () => Promise.reject(new Error('No')) } }));
  files['/a.png'] = answer(503);
  await host.load(loaderOf(url, [['a.png']]));
  expect(host.warnings).toEqual([expect.stringContaining('An image is not downloaded')]);
});
