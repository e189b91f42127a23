import { isDraft } from '@loadstar/core/internal';
import { z } from 'astro/zod';
import { expect, test } from 'vitest';
import { serveJson } from '../../../tests/support/serve.ts';
import { liveTableLoader } from '../src/live.ts';
import { load, problems } from './load.ts';

const DRAFTS = ['TRUE', 'yes', 'y', 'x', '1', '1.0', '✓', 'WAHR', 'ja', 'Sí'];
const OTHERS = ['FALSE', 'n', '0', '0.0', 'nein', ''];
const table = (name: string) => `id,${name}\n${[...DRAFTS, ...OTHERS].map((word) => `_${word},${word}`).join('\n')}`;

test.each([
  ['draft', 'no schema', {}],
  ['Draft', 'no schema', {}],
  [' DRAFT ', 'a schema without it', { schema: z.object({ id: z.string() }) }],
  ['draft', 'a schema without it', { schema: z.object({ id: z.string() }) }],
  ['Draft', 'a boolean', { schema: z.object({ draft: z.boolean().optional() }) }],
  ['Draft', 'a string', { schema: z.object({ draft: z.string().optional() }) }],
  ['draft', 'an enum', { schema: z.object({ draft: z.enum([...DRAFTS, ...OTHERS]).optional() }) }],
  ['Draft', 'a strict schema', { schema: z.strictObject({ id: z.string(), Draft: z.string().optional() }) }],
  ['Draft', 'a record of strings', { schema: z.record(z.string(), z.string().optional()) }],
  ['Entwurf', '`columns`', { columns: { Entwurf: 'draft' } }],
])('the column %j makes drafts with %s', async (name, _, options) => {
  const { rows, warnings } = await load(table(name), options);
  const drafts = Object.keys(rows).filter((id) => isDraft(rows[id]));
  expect([drafts.map((id) => id.slice(1)).sort(), warnings]).toEqual([DRAFTS.toSorted(), []]);

  const { url } = await serveJson(table(name), { 'content-type': 'text/csv' });
  const { entries } = await liveTableLoader({ url, ...options }).loadCollection({});
  expect(entries.map(({ id }) => id.slice(1)).sort()).toEqual(OTHERS.toSorted());
});

test('a column that `columns` gives another name makes no drafts', async () => {
  expect((await load('id,Draft\nship,1', { columns: { Draft: 'depth' } })).rows.ship).toEqual({
    id: 'ship',
    depth: '1',
  });
});

test.each(['checked', 'да', 'wip', '2', '0.5', '-', 'draft', 'true?'])(
  'the draft cell %j is an error, unless the schema declares the field',
  async (word) => {
    const text = `id,Draft\na,${word}\nb,`;
    for (const schema of [undefined, z.object({ id: z.string() }), z.record(z.string(), z.string())]) {
      expect(await problems(text, { schema })).toEqual([
        expect.stringContaining(`row 2, column B "a" Draft "${word}" is neither true nor false`),
      ]);
    }
    expect((await load(text, { schema: z.object({ draft: z.string().optional() }) })).rows.a).toEqual({ draft: word });
    expect((await load(text, { columns: { Draft: 'stage' } })).rows.a).toEqual({ id: 'a', stage: word });
  },
);
