import { jsonLoader } from '@loadstar/json';
import { liveJsonLoader } from '@loadstar/json/live';
import { expect, test, vi } from 'vitest';
import { failureOf, loadOnce } from '../../../tests/support/host.ts';
import { serveJson } from '../../../tests/support/serve.ts';
import * as sanitiser from '../../core/src/html/sanitize.ts';

vi.mock('../../core/src/html/sanitize.ts', { spy: true });

const DIRTY = '<p onclick="x()">Hi</p><script>x()</script>';
const CLEAN = '<p>Hi</p>';
const content = { html: 'body' };

test.each([
  ['a field', { body: DIRTY }, { content }, { body: CLEAN }],
  ['a nested field', { a: { b: DIRTY } }, { content: { html: 'a.b' } }, { a: { b: CLEAN } }],
  ['an item of a list', { a: ['<x>', DIRTY] }, { content: { html: 'a.-1' } }, { a: ['<x>', CLEAN] }],
  ['what a function reads', { body: DIRTY }, { content: { html: (item) => item.body } }, { body: CLEAN }],
  ['what `map` makes of it', { body: DIRTY }, { content, map: ({ body }) => ({ a: `${body}!` }) }, { a: `${CLEAN}!` }],
  ['plain text, which stays', { body: 'A & B' }, { content }, { body: 'A & B' }],
  ['Markdown, which stays', { body: DIRTY }, { content: { markdown: 'body' } }, { body: DIRTY }],
  ['nothing, with sanitize: false', { body: DIRTY }, { content, sanitize: false }, { body: DIRTY }],
  [
    'all but the allowed tags',
    { body: '<x-a id="1" onclick="x()"></x-a>' },
    { content, sanitize: { tags: { 'x-a': ['id'] } } },
    { body: '<x-a id="1"></x-a>' },
  ],
])('sanitises in `data`, built and live: %s', async (_, fields, options, data) => {
  const { url } = await serveJson(({ pathname }) => {
    if (pathname === '/ids') return [1];
    return pathname === '/1' ? { id: 1, ...fields } : [{ id: 1, ...fields }];
  });
  for (const source of [{ url }, { url: `${url}/ids`, detail: { url: '/{id}' } }, { url, entryUrl: `${url}/{id}` }]) {
    expect((await loadOnce(jsonLoader({ ...source, ...options }))).data('1')).toMatchObject(data);
    const live = liveJsonLoader({ ...source, ...options });
    expect((await live.loadEntry({ filter: { id: '1' } })).data).toMatchObject(data);
    expect((await live.loadCollection({})).entries[0].data).toMatchObject(data);
  }
});

test('a warm build and a later visitor sanitise only what has changed', async () => {
  const items = [DIRTY, CLEAN].map((body, id) => ({ id, body }));
  const options = { url: (await serveJson(() => items)).url, content };
  const live = liveJsonLoader(options);
  await live.loadCollection({});
  const host = await loadOnce(jsonLoader(options));
  const spy = vi.mocked(sanitiser.sanitizeWith).mockClear();

  items.push({ id: 2, body: '<i>New</i>' });
  await host.load(jsonLoader(options));
  await live.loadCollection({});
  expect(spy.mock.calls.map(([html]) => html)).toEqual(['<i>New</i>', '<i>New</i>']);
  expect([host.data('0').body, host.data('1').body, host.writes]).toEqual([CLEAN, CLEAN, 1]);
});

test('a change of `sanitize` reaches a warm build', async () => {
  const options = { url: (await serveJson([{ id: 1, body: '<x-a>A</x-a>' }])).url, content };
  const host = await loadOnce(jsonLoader({ ...options, sanitize: { tags: { 'x-a': [] } } }));
  expect((await host.load(jsonLoader(options))).data('1').body).toBe('A');
});

test('a credential leaves the field before the sanitiser can spell it otherwise', async () => {
  const { url } = await serveJson([{ id: 1, body: '<p>long&secret-0123456789</p>' }]);
  const host = await loadOnce(jsonLoader({ url, content, secrets: ['long&secret-0123456789'] }));
  expect(host.data('1').body).toBe('<p>***</p>');
});

test('markup that the sanitiser refuses is a fault of its entry alone', async () => {
  const { url } = await serveJson([CLEAN, '<div>'.repeat(5000)].map((body, id) => ({ id, body })));
  expect((await failureOf(jsonLoader({ url, content }))).message).toContain('1 of 2 entries');
  expect((await loadOnce(jsonLoader({ url, content, onInvalid: 'skip' }))).ids()).toEqual(['0']);
});
