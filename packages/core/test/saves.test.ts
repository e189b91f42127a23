import { setImmediate } from 'node:timers/promises';
import { asciidocLoader } from '@loadstar/asciidoc';
import { documentsLoader } from '@loadstar/documents';
import { i18nFilesLoader } from '@loadstar/i18n';
import { expect, onTestFinished, test, vi } from 'vitest';
import * as z from 'zod';
import { dev } from '../../../tests/support/dev-host.ts';
import { createHost } from '../../../tests/support/host.ts';
import { SETTLE_MS } from '../src/dev/watch.ts';

const page = (body, fields = 'title: T') => `---\n${fields}\n---\n${body}`;
const many = (name, text, length = 250) => Object.fromEntries(Array.from({ length }, (_, n) => [name(n), text]));
const files = {
  ...many((n) => `c/${n}.md`, page('Text')),
  'c/a.md': page('[b](b.md#part)'),
  'c/b.md': page('## Part', 'title: B\nslug: bee'),
};
const options = { base: 'c', route: '/[slug]/', schema: z.object({ title: z.string(), slug: z.string().optional() }) };
const shows = (read, expected) => vi.waitFor(() => expect(read()).toEqual(expected), { timeout: 10_000, interval: 5 });

/** What `read` gives just after the next write of the store. */
function atNextWrite({ context: { store } }, read) {
  const { set } = store;
  return new Promise((resolve) => {
    store.set = (entry) => {
      store.set = set;
      set(entry);
      resolve(read());
    };
  });
}

test('a saved body shows with no work on other entries, which are checked later', async () => {
  const computedFor = [];
  const computed = { length: ({ id, body }) => computedFor.push(id) && body.length };
  const { host, save } = await dev(documentsLoader({ ...options, computed }), createHost(files));
  computedFor.length = 0;
  const early = atNextWrite(host, () => [host.html('bee'), ...computedFor]);
  const loaded = save('c/b.md', page('[a](a.md)', 'title: B\nslug: bee'));
  expect(await early).toEqual(['<p><a href="/a/">a</a></p>', 'bee']);
  expect(host.data('bee')).toEqual({ title: 'B', slug: 'bee', permalink: '/bee/', length: 9 });
  expect((await loaded).warnings).toEqual(['c/a.md:4: the link "b.md#part" leads to no anchor in /bee/']);
  expect(host.ids()).toHaveLength(252);
});

test.each([
  ['body', page('Half, and the rest'), 'T'],
  ['fields', page('Half, and the rest', 'title: New'), 'New'],
])('a save shows at once, and is read again for %s that came with no event of their own', async (_, rest, title) => {
  const { host, save } = await dev(documentsLoader(options), createHost(files));
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  // Not `shows`, which would move the clock.
  const untilHtmlIs = async (html) => {
    while (host.html('7') !== html) await setImmediate();
  };
  void save('c/7.md', page('Half'));
  await untilHtmlIs('<p>Half</p>');
  host.write({ 'c/7.md': rest });
  vi.advanceTimersByTime(SETTLE_MS);
  await untilHtmlIs('<p>Half, and the rest</p>');
  expect(host.data('7').title).toBe(title);
});

test('saved fields show with no work on other entries, and links follow the new URL later', async () => {
  const seen = [];
  const schema = z.object({ title: z.string().transform((title) => seen.push(title) && title.toLowerCase()) });
  const { host, save } = await dev(documentsLoader({ base: 'c', route: '/[title]/[id]/', schema }), createHost(files));
  seen.length = 0;
  const early = atNextWrite(host, () => [host.data('bee'), ...seen]);
  const loaded = save('c/b.md', page('## Part\n\n[a](a.md) [me](b.md)', 'title: New\nslug: bee'));
  expect(await early).toEqual([{ title: 'new', permalink: '/new/bee/' }, 'New']);
  expect(host.html('bee')).toContain('<a href="/t/a/">a</a> <a href="/new/bee/">me</a>');
  await loaded;
  expect(host.html('a')).toBe('<p><a href="/new/bee/#part">b</a></p>');
});

test('saved fields that are invalid, or that the filter refuses, get a whole load', async () => {
  const filter = ({ data }) => data.title !== 'Hidden';
  const { host, save } = await dev(documentsLoader({ ...options, filter }), createHost(files));
  expect((await save('c/7.md', page('Broken', 'title: 7'))).failure.message).toContain('c/7.md:2');
  expect([host.data('7').title, host.html('7')]).toEqual(['T', '<p>Text</p>']);
  await save('c/7.md', page('Mended'));
  await save('c/7.md', page('Secret', 'title: Hidden'));
  expect(host.ids()).not.toContain('7');
});

test('a new id, and a body that is invalid, get a whole load', async () => {
  const { host, save } = await dev(documentsLoader({ ...options, onBrokenLink: 'fail' }), createHost(files));
  await save('c/b.md', page('## Part', 'title: B\nslug: moved'));
  expect([host.html('a'), host.ids().includes('bee')]).toEqual(['<p><a href="/moved/#part">b</a></p>', false]);
  expect((await save('c/7.md', page('[x](gone.md)'))).failure.message).toContain('"gone.md" leads to no entry');
  expect(host.html('7')).toBe('<p>Text</p>');
  expect((await save('c/7.md', page('Mended'))).failure).toBeUndefined();
  expect(host.html('7')).toBe('<p>Mended</p>');
});

test.each(['T', 'New'])(
  'a saved translation with the title %s shows in each locale that falls back on it, as a whole load gives it',
  async (title) => {
    const loader = i18nFilesLoader({
      base: 'c',
      locales: ['en', 'de'],
      defaultLocale: 'en',
      fallback: true,
      route: '/[locale]/[slug]/',
    });
    const { host, save, edit } = await dev(loader, createHost(many((n) => `c/p${n}.en.md`, page('Text'), 10)));
    const both = () => ['en/p7', 'de/p7'].map((id) => ({ html: host.html(id), data: host.data(id) }));
    void save('c/p7.en.md', page('[next](p8.en.md)', `title: ${title}`));
    await shows(
      () => both().map(({ html }) => html),
      ['<p><a href="/en/p8/">next</a></p>', '<p><a href="/de/p8/">next</a></p>'],
    );
    const early = structuredClone(both());
    await edit();
    expect(both()).toEqual(early);
  },
);

test('a page that includes the saved one follows it', async () => {
  const loader = asciidocLoader({ base: 'c', sourceHighlighter: false });
  const host = createHost({
    ...many((n) => `c/${n}.adoc`, 'Text'),
    'c/all.adoc': '= All\n\nFirst\n\ninclude::7.adoc[]',
  });
  const { save } = await dev(loader, host);
  await save('c/7.adoc', 'Saved');
  for (const id of ['7', 'all']) expect(host.html(id)).toContain('<p>Saved</p>');
});

test('a save stops the load that follows the one before it, and nothing older is written afterwards', async () => {
  let onCompute = (_id) => {};
  const computed = { length: ({ id, body }) => onCompute(id) ?? body.length };
  const { host, save } = await dev(documentsLoader({ ...options, computed }), createHost(files));
  const seen = [];
  const second = new Promise((resolve) => {
    onCompute = (id) => {
      seen.push(id);
      if (id === '0' && seen.length === 2) resolve(save('c/7.md', page('Second')));
    };
  });
  void save('c/7.md', page('First'));
  await second;
  // One portion of the stopped load comes between the two saves.
  expect([seen[0], seen[101], seen.length]).toEqual(['7', '7', 102 + 252]);
  expect(host.html('7')).toBe('<p>Second</p>');
});
