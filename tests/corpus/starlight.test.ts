import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { convert } from '@asciidoctor/core';
import { type CheerioAPI, load } from 'cheerio';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { githubApi } from '../servers/github/server.ts';
import { listen } from '../servers/listen.ts';
import { corpus } from '../support/corpora.ts';
import { filesIn } from '../support/files.ts';
import { starlightSite } from '../support/starlight-site.ts';

const [got, antora] = [corpus('got-docs'), corpus('asciidoctor-docs')];
// The pages' links expect these ids. Antora takes such attributes from its playbook, which no loader reads.
const PLAYBOOK = { idprefix: '', idseparator: '-' };
const namesIn = (folder: string) => filesIn(folder).map((path) => relative(folder, path));

/** The source file of each page, by its URL. */
const sources = new Map([
  ...namesIn(got).map((name) => [`/got/${name.replace(/\.md$/, '/')}`, name]),
  ...namesIn(antora).flatMap((name) => {
    const [, module, path] = /^modules\/([^/]+)\/pages\/(.*)\.adoc$/.exec(name) ?? [];
    return path ? [[`/asciidoctor/${module}/${path}/`.replace('/ROOT/', '/').replace(/\/index\/$/, '/'), name]] : [];
  }),
] as [string, string][]);

let site: ReturnType<typeof starlightSite>;
let server: Awaited<ReturnType<typeof listen>>;
let log: string;
const pages = new Map<string, CheerioAPI>();

beforeAll(async () => {
  const files = Object.fromEntries(
    namesIn(got).map((name) => [`documentation/${name}`, readFileSync(join(got, name))]),
  );
  server = await listen(githubApi([{ name: 'acme/got', files }]).handler);
  site = starlightSite({
    imports: "import { asciidoc } from 'loadstar/asciidoc';\nimport { githubTree } from 'loadstar/github';",
    loader: `starlightLoader({
      onBrokenLink: 'warn',
      mount: {
        got: { from: githubTree({ repo: 'acme/got', baseUrl: '${server.url}/api/v3' }), base: 'documentation' },
        asciidoctor: { base: ${JSON.stringify(antora)}, formats: [asciidoc({ attributes: ${JSON.stringify(PLAYBOOK)} })] },
      },
    })`,
  });
  log = await site.build({ GITHUB_TOKEN: '', LOADSTAR_WARNINGS: 'all' });
  for (const name of namesIn(join(site.root, 'dist')).filter((name) => name.endsWith('index.html')))
    pages.set(`/${name.slice(0, -'index.html'.length)}`, load(site.read(`dist/${name}`)));
});
afterAll(() => Promise.all([site?.remove(), server?.close()]));

test('every page is built and is in the sidebar, and no partial, example or navigation file is', () => {
  const urls = [...sources.keys()].sort();
  expect(urls).toHaveLength(20 + 69);
  expect([...pages.keys()].sort()).toEqual(urls);
  const sidebar = pages.get('/got/tips/')?.('.top-level a').toArray() ?? [];
  expect(sidebar.map(({ attribs }) => attribs.href).sort()).toEqual(urls);
});

function hasId(page: CheerioAPI | undefined, id: string): boolean {
  return page?.('[id], a[name]').is((_, { attribs }) => (attribs.id ?? attribs.name) === id) ?? false;
}

/** Each address in a page's content that is on the site, with whether dist/ has its file and its anchor. */
function addresses() {
  return [...pages].flatMap(([from, $]) =>
    $('.sl-markdown-content :is(a[href], img[src])')
      .toArray()
      .map(({ attribs }) => attribs.href ?? attribs.src)
      .map((written) => ({ written, url: new URL(written, `https://site.invalid${from}`) }))
      .filter(({ url }) => url.host === 'site.invalid')
      .map(({ written, url }) => {
        const [path, anchor] = [decodeURIComponent(url.pathname), decodeURIComponent(url.hash.slice(1))];
        const target = pages.get(path);
        const hasFile = target !== undefined || existsSync(join(site.root, 'dist', path));
        const hasAnchor = !anchor || hasId(target, anchor);
        return { from, written, anchor, hasFile, isAlive: hasFile && hasAnchor };
      }),
  );
}

test('every dead link and image in dist/ was reported, at the file that has it', () => {
  const all = addresses();
  const dead = all.filter(({ isAlive }) => !isAlive);
  expect(all.length).toBeGreaterThan(900);
  expect(dead.length).toBeGreaterThan(10);
  const lines = log.split('\n');
  const unreported = dead.filter(({ from, written, anchor, hasFile }) => {
    const named = hasFile ? anchor : decodeURIComponent(written.replace(/#.*/, ''));
    return !lines.some((line) => line.includes(`${sources.get(from)}:`) && line.includes(named));
  });
  expect(unreported).toEqual([]);
});

test('every anchor that was reported is dead', () => {
  const reported = [...log.matchAll(/the link "[^"#]*#([^"]+)" leads to no anchor in (\/\S*\/)/g)];
  expect(reported.length).toBeGreaterThan(5);
  expect(reported.filter(([, anchor, url]) => hasId(pages.get(url), anchor)).map(([message]) => message)).toEqual([]);
});

test("Antora's images are optimised, and only what the corpus lacks is reported as missing", () => {
  const images = addresses().filter(({ written }) => /^\/_astro\/.*\.webp$/.test(written));
  expect(new Set(images.map(({ written }) => written)).size).toBe(5);

  const missing = [
    ...log.matchAll(
      /modules\/([^/]+)\/pages\/\S+ the (?:include|image|link) "([^"#]+)[^"]*" (?:does not exist|leads to no entry)/g,
    ),
  ];
  const names = namesIn(antora);
  const present = missing.filter(([, own, target]) => {
    const [, module = own, path] = /^(?:([\w-]+):)?(?:\w+\$)?(.*)$/.exec(target) ?? [];
    return names.some((name) => name.replace(/^(modules\/[^/]+)\/[^/]+/, '$1') === `modules/${module}/${path}`);
  });
  expect(missing.length).toBeGreaterThan(9);
  expect(present.map(([message]) => message)).toEqual([]);
});

test('the AsciiDoc pages have as many asides, callouts and code blocks as plain Asciidoctor finds', async () => {
  const different = [];
  let compared = 0;
  for (const [url, name] of sources) {
    const text = name.endsWith('.adoc') ? readFileSync(join(antora, name), 'utf8') : '';
    // Plain Asciidoctor cannot follow Antora's includes.
    if (!text || /^include::/m.test(text)) continue;
    const plain = load(await convert(text, { logger: null }));
    const $ = pages.get(url) as CheerioAPI;
    const labels = $('.tm-label')
      .toArray()
      .flatMap(({ attribs }) => attribs.style.match(/\d+/g));
    const ours = [
      $('.starlight-aside').length,
      labels.length + $('.conum').length,
      $('.sl-markdown-content pre').length,
    ];
    const theirs = ['.admonitionblock', '.conum', 'pre'].map((selector) => plain(selector).length);
    if (String(ours) !== String(theirs)) different.push([name, ours, theirs]);
    compared++;
  }
  expect(different).toEqual([]);
  expect(compared).toBeGreaterThan(50);
});
