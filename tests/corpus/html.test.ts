import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from '@loadstar/core';
import { htmlLoader } from '@loadstar/html';
import { afterAll, expect, test } from 'vitest';
import { webSite } from '../servers/web-site.ts';
import { launchChromium } from '../support/chromium.ts';
import { corpus } from '../support/corpora.ts';
import { loadOnce } from '../support/host.ts';
import { serve } from '../support/serve.ts';

const SELECTORS =
  `* | title | head > meta | body > * | :root | h1, h2, h3 | p | div p | div > p | p a[href] | a[href^="/"]
  | a[href$=".html"] | a[rel~=nofollow] | A[TARGET=_blank] | img[src] | img:not([alt]) | noscript img | ul > li | li li | li + li
  | h2 ~ p | li:first-child | li:last-child | li:only-child | li:nth-child(2n+1) | li:nth-last-child(2) | p:nth-of-type(2)
  | div:last-of-type | :nth-child(2 of p, div) | table > tbody > tr | tr + tr > td:nth-child(2) | pre | pre > * | form input[type=hidden]
  | option:checked | svg path | [viewBox] | [id] | [class*=nav] | .content | #content, #main | div:empty | div:has(> img)
  | h2:has(+ p) | :is(article, main) :where(b, strong) | script | meta[property^="og:"] | time[datetime] | p:lang(en)`.split(
    /\s+\| /,
  );

const folder = corpus('pages');
let launched: ReturnType<typeof launchChromium> | undefined;
afterAll(async () => (await launched)?.close());

test.for(readdirSync(folder))('selectors and links on %s are those of Chromium', async (name, context) => {
  launched ??= launchChromium(context);
  const browser = await launched;
  const body = readFileSync(join(folder, name));
  const server = await serve(webSite({ '/a/page': { body, headers: { 'content-type': 'text/html; charset=utf-8' } } }));
  const url = `${server.url}/a/page`;

  const tab = await browser.newPage({ javaScriptEnabled: false });
  await tab.route('**', (route) => (route.request().url() === url ? route.continue() : route.abort()));
  await tab.goto(url, { waitUntil: 'domcontentloaded' });
  // An element is known by its place in the document.
  const expected = await tab.evaluate((selectors) => {
    const places = new Map([...document.querySelectorAll('*')].map((element, place) => [element, place]));
    const matches = (selector) => [...document.querySelectorAll(selector)];
    return {
      ...Object.fromEntries(selectors.map((selector) => [selector, matches(selector).map((one) => places.get(one))])),
      names: matches('*').map((element) => element.localName.toLowerCase()),
      links: matches('a[href]:not(svg a, [href^=mailto])')
        .filter((link) => link.protocol !== 'javascript:')
        .map((link) => link.href),
    };
  }, SELECTORS);
  await tab.close();

  let places: Map<unknown, number> | undefined;
  const place = (element, page) => {
    places ??= new Map(page.root.querySelectorAll('*').map((one, index) => [one, index]));
    return places.get(element);
  };
  const fields = {
    ...Object.fromEntries(SELECTORS.map((select) => [select, { select, all: true, fields: { place } }])),
    names: (_, page) => page.root.querySelectorAll('*').map((element) => element.localName),
    // Chromium escapes more of a mailto: than the URL standard does.
    links: ['a:not(svg a, [href^=mailto])@href'],
  };
  const host = await loadOnce(htmlLoader({ url, fields, content: 'body' }));
  const { sourceIndex: _, ...found } = host.data('a/page');
  for (const selector of SELECTORS) found[selector] = found[selector].map((match) => match.place);
  for (const key of Object.keys(expected)) expect.soft(found[key], key).toEqual(expected[key]);
  expect(host.html('a/page')).not.toMatch(/<script|<img [^>]*\b(?<!-)src="(?!https?:|data:|")/);
});

const ENCODINGS = [
  ...['big5', 'euc-jp', 'euc-kr', 'gb18030', 'gbk', 'shift_jis', 'ibm866', 'koi8-r', 'koi8-u', 'macintosh'],
  ...[2, 3, 4, 5, 6, 7, 8, 10, 13, 14, 15].map((part) => `iso-8859-${part}`),
  ...[874, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258].map((page) => `windows-${page}`),
];

test.for(ENCODINGS)('each character of %s is that of Chromium', async (encoding, context) => {
  launched ??= launchChromium(context);
  const tab = await (await launched).newPage();
  const expected = await tab.evaluate((label) => {
    const high = Array.from({ length: 128 }, (_, index) => 128 + index);
    const pairs = /^(big5|euc|gb|shift)/.test(label)
      ? high.flatMap((a) =>
          high.flatMap((b) => [
            [a, b],
            [a, b - 128],
          ]),
        )
      : [];
    // For the four pairs of Big5 that stand for two characters, Chromium gives half of a surrogate pair.
    return [...high.map((byte) => [byte]), ...pairs]
      .map((bytes) => ({ bytes, text: new TextDecoder(label).decode(new Uint8Array(bytes)) }))
      .filter(({ text }) => !/[\0-\x7f\ufffd]/.test(text) && text.isWellFormed());
  }, encoding);
  await tab.close();

  expect(expected.length).toBeGreaterThan(50);
  expect(expected.filter(({ bytes, text }) => decode(Uint8Array.from(bytes), encoding).text !== text)).toEqual([]);
});
