import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { astroConfig, createSite } from '../support/site.ts';
import { megabytes, ratio, row, sampleOf, seconds, sideBySide, timed, whole } from './measure.ts';

const imports = `import { defineCollection } from 'astro:content';
import { z } from 'astro/zod';
const schema = z.object({ name: z.string(), price: z.number(), inStock: z.boolean(), since: z.coerce.date(), note: z.string().optional() });`;

const products = (length: number) =>
  Array.from({ length }, (_, index) => ({
    id: `sku-${index}`,
    name: `Product ${index}`,
    price: 1000.5 + index,
    inStock: index % 3 > 0,
    since: `2026-04-${10 + (index % 20)}`,
    note: `A note on product ${index}, with a comma in it.`,
  }));

function csv(length: number): string {
  const lines = products(length).map(({ id, name, price, inStock, since, note }) =>
    [id, name, price.toLocaleString('de'), inStock, since.split('-').reverse().join('.'), `"${note}"`].join(';'),
  );
  return ['ID;Name;Price;In stock;Since;Note', ...lines].join('\r\n');
}

const config = (loaders: string, collection: string) => ({
  'src/content.config.ts': `${imports}\n${loaders}\nexport const collections = { products: defineCollection(${collection}) };`,
});

export default async function () {
  const json = { 'src/products.json': JSON.stringify(products(20_000)) };
  const ourImport = "import { tableLoader } from 'loadstar/table';";
  const ours = createSite({
    ...json,
    'astro.config.mjs': astroConfig('integrations: [loadstar()]', "import loadstar from 'loadstar';"),
    ...config(ourImport, "{ loader: tableLoader({ file: 'src/products.json', schema }) }"),
  });
  const astros = createSite({
    ...json,
    ...config("import { file } from 'astro/loaders';", "{ loader: file('src/products.json'), schema }"),
  });
  const cells = createSite({
    'src/20000.csv': csv(20_000),
    'src/200000.csv': csv(200_000),
    ...config(
      `${ourImport}\n${timed}`,
      "{ loader: timed(tableLoader({ file: 'src/' + process.env.ROWS + '.csv', locale: 'de', schema })) }",
    ),
  });
  const load = (rows: number) => async () => {
    rmSync(join(cells.root, 'cache'), { recursive: true, force: true });
    const sample = await sampleOf(cells.astro('sync', { ROWS: String(rows), EXIT: '1' }));
    assert.equal(sample.entries, rows);
    return sample;
  };

  try {
    for (const state of ['cold', 'warm'] as const) {
      const { a, b } = await sideBySide({ a: whole(ours, 'sync', state), b: whole(astros, 'sync', state) });
      const work = `20,000 JSON records, ${state} sync`;
      row(`${work}: times as fast as file()`, ratio(b, a), { atLeast: 1 }, seconds(a, b));
      row(`${work}: times file()'s peak memory`, ratio(a, b, 'megabytes'), { atMost: 1.2 }, megabytes(a, b));
    }
    const { small, large } = await sideBySide({ small: load(20_000), large: load(200_000) });
    row(
      'A CSV of 200,000 rows: times the load() of 20,000',
      ratio(large, small),
      { atMost: 12 },
      seconds(large, small),
    );
  } finally {
    await Promise.all([ours, astros, cells].map((site) => site.remove()));
  }
}
