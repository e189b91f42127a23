import { toLoader } from '@loadstar/core';
import { toLiveLoader } from '@loadstar/core/live';
import { liveDocumentsLoader } from '@loadstar/documents/live';
import { z } from 'astro/zod';
import { expect, test } from 'vitest';
import { createHost, loadOnce } from '../../../tests/support/host.ts';
import { fixedSource } from './source.ts';

const withDraft = (draft) =>
  fixedSource([
    { id: 'a', data: { title: 'A', draft } },
    { id: 'b', data: { title: 'B' } },
  ]);
const idsOf = async (loader) => (await loader.loadCollection({})).entries.map(({ id }) => id);
const titled = (draft?) => z.object({ title: z.string(), ...(draft && { draft: draft.optional() }) });

test.each([true, 'TRUE', 'yes', ' Yes ', 'on', 't', 1, '1'])('draft: %j is a draft, built and live', async (draft) => {
  for (const schema of [undefined, titled(), titled(z.boolean()), titled(z.boolean().catch(false))]) {
    const host = await loadOnce(toLoader(withDraft(draft), { schema }));
    expect([host.data('a'), host.data('b'), host.warnings]).toEqual([{ title: 'A', draft: true }, { title: 'B' }, []]);

    const live = toLiveLoader(withDraft(draft), { schema });
    expect([await idsOf(live), await live.loadEntry({ filter: { id: 'a' } })]).toEqual([['b'], undefined]);
    const preview = toLiveLoader(withDraft(draft), { schema, drafts: true });
    expect([await idsOf(preview), (await preview.loadEntry({ filter: { id: 'a' } })).id]).toEqual([['a', 'b'], 'a']);
  }
});

test.each([false, 'no', 'FALSE', 0, '', null, 'second'])('draft: %j is published', async (draft) => {
  expect(await idsOf(toLiveLoader(withDraft(draft)))).toEqual(['a', 'b']);
  expect((await loadOnce(toLoader(withDraft(draft), { schema: titled() }))).data('a')).toEqual({ title: 'A' });
});

test.each([
  ['wants text', z.enum(['yes', 'no']), 'yes'],
  ['reads the text itself', z.string().transform((text) => text === 'yes'), true],
  ['would turn it off', z.preprocess((value) => value === 'yes', z.boolean()), true],
])('a schema that %s still gives a draft', async (_, field, expected) => {
  const schema = titled(field);
  expect((await loadOnce(toLoader(withDraft('yes'), { schema }))).data('a').draft).toBe(expected);
  expect(await idsOf(toLiveLoader(withDraft('yes'), { schema }))).toEqual(['b']);
});

test.each([
  [titled(), true],
  [titled(z.boolean()), true],
  [titled(z.string()), 'yes'],
])('the schema of defineCollection does not strip a draft (%#)', async (schema, expected) => {
  const host = createHost();
  host.context.parseData = async ({ data }) => schema.parse(data);
  expect((await host.load(toLoader(withDraft('yes')))).data('a')).toEqual({ title: 'A', draft: expected });
});

test('an invalid draft is blamed for its own fault alone', async () => {
  const source = fixedSource([{ id: 'a', data: { draft: 'yes' } }]);
  for (const field of [z.boolean(), z.string()]) {
    const { message } = await createHost().failure(toLoader(source, { schema: titled(field) }));
    expect(message).toBe('1 of 1 entry in posts is invalid\n\n  fixed\n    item 1 "a"   title   is required\n');
  }
});

test('a default of the schema, or a computed field, can make a draft', async () => {
  const schema = z.object({ title: z.string(), draft: z.boolean().default(true) });
  expect(await idsOf(toLiveLoader(withDraft(false), { schema }))).toEqual(['a']);
  const computed = { draft: ({ id }) => id === 'b' };
  expect(await idsOf(toLiveLoader(withDraft(undefined), { computed }))).toEqual(['a']);
});

test('a live folder hides its drafts from a query and by id', async () => {
  const { root } = createHost({ 'c/a.md': '---\ndraft: yes\n---\nSecret', 'c/b.md': 'B', 'c/c.md': 'C' });
  const loader = liveDocumentsLoader({ root, base: 'c' });
  expect((await loader.loadCollection({ filter: { where: { draft: true } } })).entries).toEqual([]);
  expect((await loader.loadCollection({ filter: { limit: 1 } })).entries.map(({ id }) => id)).toEqual(['b']);
  expect(await loader.loadEntry({ filter: { id: 'a' } })).toBeUndefined();
});

test.each(['Draft', 'DRAFT'])('a field named %s makes a draft too, with a schema or without', async (name) => {
  const source = fixedSource([{ id: 'a', data: { title: 'A', [name]: true } }]);
  for (const schema of [undefined, titled()]) expect(await idsOf(toLiveLoader(source, { schema }))).toEqual([]);
  expect((await loadOnce(toLoader(source, { schema: titled() }))).data('a')).toEqual({ title: 'A', draft: true });
});
