import { expect, onTestFinished, test } from 'vitest';
import { astroConfig, createSite, dump } from '../support/site.ts';

const REPORTER = `{
  name: 'reporter',
  transform(code, id) { if (id.endsWith('/content/runtime.js')) console.log('RUNTIME'); },
}`;

function siteImporting(names: string, schema: string) {
  const site = createSite({
    ...dump('posts'),
    'astro.config.mjs': astroConfig(
      `integrations: [loadstar(), { name: 'reporter', hooks: {
        'astro:config:setup': ({ updateConfig }) => { updateConfig({ vite: { plugins: [${REPORTER}] } }); },
      } }]`,
      "import loadstar from 'loadstar';",
    ),
    'src/content.config.ts': `const note: string = 'Größe 😀';
      import { ${names} } from 'astro:content';
      import { z } from 'astro/zod';
      const loader = () => [{ id: 'a', note, next: 'a' }];
      export const collections = { posts: defineCollection({ loader, schema: z.object(${schema}) }) };`,
  });
  onTestFinished(site.remove);
  return site;
}

test("loads a config that only defines collections without Astro's renderer", async () => {
  const site = siteImporting('defineCollection, type SchemaContext', '{ note: z.string() }');
  expect(await site.astro('sync').done).toMatchObject({ ok: true, log: expect.not.stringContaining('RUNTIME') });
  await site.build();
  expect(site.json('posts')).toEqual({ a: { note: 'Größe 😀' } });
});

test('leaves a config that imports more as it is', async () => {
  const site = siteImporting('defineCollection, reference', "{ next: reference('posts') }");
  expect(await site.astro('sync').done).toMatchObject({ ok: true, log: expect.stringContaining('RUNTIME') });
});
