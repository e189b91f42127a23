import { defineSource, toLoader } from '@loadstar/core';
import { z } from 'astro/zod';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createHost, failureOf, loadOnce } from '../../../tests/support/host.ts';
import { fixedSource } from './source.ts';

const titled = z.object({ title: z.string() });

test('validates, adds own fields, filters, and then computes', async () => {
  const seen = [];
  const source = fixedSource([
    {
      id: 1,
      data: { title: ' One ', junk: 1 },
      fields: { rank: 1 },
      content: { markdown: '# Hi\n\nSome *text*.\n\n    code' },
    },
    { id: 2, data: { title: 'Two' }, fields: { rank: 2 } },
  ]);
  const host = await loadOnce(
    toLoader(source, {
      schema: z.object({ title: z.string().transform((title) => `${title.trim()}!`) }),
      filter: ({ data }) => seen.push(data) === 1,
      computed: { parts: async ({ id, body, html, text, headings }) => ({ id, body, html, text, headings }) },
    }),
  );
  expect(seen).toEqual([
    { title: 'One!', rank: 1 },
    { title: 'Two!', rank: 2 },
  ]);
  expect(host.ids()).toEqual(['1']);
  expect(host.data('1').parts).toEqual({
    id: '1',
    body: '# Hi\n\nSome *text*.\n\n    code',
    html: '<h1 id="hi">Hi</h1>\n<p>Some <em>text</em>.</p>\n<pre><code>code\n</code></pre>',
    text: 'Hi\nSome text.',
    headings: [{ depth: 1, slug: 'hi', text: 'Hi' }],
  });
});

const faulty = [
  { id: 'a', data: { title: 'A' }, location: { place: 'one.json', item: 1 } },
  { id: 'b', data: {}, location: { place: 'one.json', item: 2 } },
  { id: 'a', data: { title: 'Again' }, location: { place: 'two.jsonl', line: 4 } },
  { id: 'c', data: { title: 7 }, location: { place: 'two.jsonl', line: 12 } },
  { id: undefined, data: { title: 'Nameless' }, location: { place: 'two.jsonl', line: 13 } },
];

test('reports every invalid entry at once, and leaves the store alone', async () => {
  const host = await loadOnce(toLoader(fixedSource([{ id: 'old', data: {} }])));
  const error = await host.failure(toLoader(fixedSource(faulty), { schema: titled }));
  expect(error.code).toBe('INVALID_ENTRY');
  expect(error.message).toBe(`4 of 5 entries in posts are invalid

  one.json
    item 2 "b"   title   is required

  two.jsonl
    line 4 "a"    id      is already the id of one.json, item 1
    line 12 "c"   title   is 7: expected string, received number
    line 13       id      is missing in {"title":"Nameless"}
`);
  expect([host.ids(), host.writes]).toEqual([['old'], 0]);
});

test('skips invalid entries with a warning each, when asked to', async () => {
  const host = await loadOnce(toLoader(fixedSource(faulty), { schema: titled, onInvalid: 'skip' }));
  expect(host.data('a')).toEqual({ title: 'A' });
  expect(host.ids()).toEqual(['a']);
  expect(host.warnings).toHaveLength(4);
  expect(host.warnings[0]).toBe('posts: Skipped "b" (one.json, item 2): title is required');
});

test('calls duplicates alone DUPLICATE_ID, and does not count those that are filtered out', async () => {
  const source = fixedSource([
    { id: 1, data: { draft: true } },
    { id: '1', data: {} },
  ]);
  expect((await failureOf(toLoader(source))).code).toBe('DUPLICATE_ID');
  expect((await loadOnce(toLoader(source, { filter: ({ data }) => !data.draft }))).ids()).toEqual(['1']);
});

const cyclic = { name: 'loop' };
cyclic.self = cyclic;

test.each([
  [{ a: [{ run() {} }] }, 'INVALID_ENTRY', 'a[0].run   is a function'],
  [{ a: new (class Money {})() }, 'INVALID_ENTRY', 'a   is an instance of Money'],
  [JSON.parse('{"a":{"__proto__":1}}'), 'INVALID_ENTRY', 'a.__proto__   is a name that cannot be stored'],
  [{ a: '__ASTRO_IMAGE_/private/photo.png' }, 'INVALID_ENTRY', 'makes Astro read a local image'],
  [cyclic, 'LIMIT_EXCEEDED', 'self   is nested more than 256 deep'],
])('names what Astro could not store: case %#', async (data, code, message) => {
  const error = await failureOf(toLoader(fixedSource([{ id: 'x', data }])));
  expect([error.code, error.message]).toEqual([code, expect.stringContaining(message)]);
});

test('names the entry and the computed field that threw', async () => {
  const error = await failureOf(
    toLoader(fixedSource([{ id: 'x', data: {} }]), { computed: { loud: (entry) => entry.data.title.trim() } }),
  );
  expect(error.message).toContain('"x"   loud   failed: Cannot read properties of undefined');
  expect(error.cause.name).toBe('TypeError');
});

test("warns once when the loader's field replaces another value", async () => {
  const entries = [9, 2, 9].map((rank, index) => ({ id: index, data: { rank }, fields: { rank: index + 1 } }));
  const host = await loadOnce(toLoader(fixedSource(entries)));
  expect(host.data('0')).toEqual({ rank: 1 });
  expect(host.warnings).toEqual([expect.stringContaining('field "rank" replaces another value in 2 entries')]);
});

test('writes only what changed, logs one line, and warns when the last entry goes', async () => {
  const host = createHost();
  const load = (data) =>
    host.load(toLoader(fixedSource(Object.entries(data).map(([id, value]) => ({ id, data: { value } })))));
  await load({ a: 1, b: new Date(0), c: 3 });
  await load({ a: 1, b: '1970-01-01T00:00:00.000Z', d: 4 });
  expect(host.infos).toEqual([
    expect.stringMatching(/^posts: 3 entries \(1 new, 1 changed, 1 removed\) in \d+\.\d s$/),
  ]);
  expect(host.writes).toBe(3);
  await load({});
  expect([host.ids(), host.warnings]).toEqual([[], ['posts: The collection has become empty.']]);
});

test('runs computed fields on every sync, and renders only what changed', async () => {
  const host = createHost();
  const load = (text, version) =>
    host.load(
      toLoader(fixedSource(['same', text].map((markdown, id) => ({ id, data: {}, content: { markdown } }))), {
        computed: { version: () => version },
      }),
    );
  await load('before', 1);
  await load('after', 2);
  expect([host.renders, host.data('0'), host.html('0'), host.html('1')]).toEqual([
    1,
    { version: 2 },
    '<p>same</p>',
    '<p>after</p>',
  ]);
});

test('takes entries from a generator, and gives references the form that getEntry takes', async () => {
  const source = defineSource({
    name: 'generated',
    async *load() {
      yield { id: 'a', data: { author: 7 } };
    },
  });
  const host = await loadOnce(
    toLoader(source, { schema: ({ reference }) => z.object({ author: reference('people') }) }),
  );
  expect(host.data('a')).toEqual({ author: { collection: 'people', id: '7' } });
});

test('reports progress while a load takes long', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => vi.useRealTimers());
  const load = () => {
    vi.advanceTimersByTime(3000);
    return [];
  };
  const source = defineSource({ name: 'slow', load });
  expect((await loadOnce(toLoader(source))).infos[0]).toMatch(/^posts: still loading after \d+\.\d s/);
});

test.each([
  [{ maxage: 5 }, 'unknown option "maxage" (did you mean "maxAge"?)'],
  [{ onError: 'ignore' }, 'option "onError" is wrong: expected one of "stale"|"fail"'],
  [{ timeout: '30' }, 'option "timeout" is wrong: expected number, received string'],
  [{ computed: { a: 1 } }, 'option "computed.a" is wrong: expected a function'],
  [{ schema: { title: z.string() } }, 'option "schema" is wrong: expected a Zod schema'],
])('names a wrong option: %j', (options, message) => {
  expect(() => toLoader(fixedSource([]), options)).toThrow(message);
});

test('sees a change between any two values that JSON would confuse', async () => {
  const host = createHost();
  const values = [
    null,
    Number.NaN,
    undefined,
    {},
    new Map([[1, 2]]),
    new Map([[1, 3]]),
    [[1, 3]],
    new Set([1]),
    1n,
    '1',
    /a/,
    /b/,
    new Date(0),
  ];
  const writes = [];
  for (const value of values)
    writes.push((await host.load(toLoader(fixedSource([{ id: 'a', data: { list: [value] } }])))).writes);
  expect(writes).toEqual(values.map(() => 1));
});

test.each(['ENOSPC', 'EMFILE', 'EACCES'])("%s is no entry's fault, so onInvalid does not skip it", async (code) => {
  const computed = { size: () => Promise.reject(Object.assign(new Error(code), { code })) };
  const loader = toLoader(fixedSource([{ id: 'a', data: {} }]), { computed, onInvalid: 'skip' });
  expect((await failureOf(loader)).code).toBe('SYSTEM_ERROR');
});
