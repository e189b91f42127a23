import { date } from '@loadstar/core';
import { z } from 'astro/zod';
import { expect, test } from 'vitest';
import { createHost } from '../../../tests/support/host.ts';
import { tableLoader } from '../src/index.ts';

/** Loads with `value` in the schema of `defineCollection`, whose issues Astro gives only as text. */
async function load(cells: string[], value, locale: string) {
  const host = createHost({ 'a.csv': `id;value\n${cells.map((cell, id) => `${id};${cell}`).join('\n')}` });
  host.context.parseData = async ({ data }) => {
    const result = await z.object({ value }).safeParseAsync(data);
    if (result.success) return result.data;
    throw new Error(result.error.issues.map(({ path, message }) => `  **${path.join('.')}**: ${message}`).join('\n'));
  };
  await host.load(tableLoader({ file: 'a.csv', locale, onInvalid: 'skip' }));
  return { values: host.ids().map((id) => host.data(id).value), warnings: host.warnings };
}

const april = new Date('2026-04-03');

test("date() gets a cell that only the loader's locale can read", async () => {
  const { values, warnings } = await load(['31 février 2026', '3 avril 2026', '03/04/2026'], date().optional(), 'fr');
  expect(values).toEqual([april, april]);
  expect(warnings).toEqual([expect.stringContaining('value "31 février 2026" is not a date')]);
});

test('date() keeps its own locale after a refinement has refused a row', async () => {
  const value = date({ locale: 'en-US' }).refine((day) => day.getUTCFullYear() > 2000);
  expect((await load(['04/03/1999', '04/03/2026'], value, 'en-GB')).values).toEqual([april]);
});

test('a message in the words of date() does not make a date of a text', async () => {
  const value = z.coerce.string().min(12, 'This is not a date with a time');
  expect((await load(['2026-04-03'], value, 'de')).values).toEqual([]);
});
