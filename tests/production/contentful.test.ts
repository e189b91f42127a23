import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { TOKEN } from '../servers/contentful-api.ts';
import { serveContentful } from '../support/contentful.ts';
import { contentfulSite, resources } from '../support/contentful-site.ts';
import { examplesIn } from '../support/docs.ts';
import { allText } from '../support/files.ts';
import { checkout } from '../support/site.ts';
import { testSite } from '../support/test-site.ts';

test('a site shows Contentful images and rich text: cold, live, typed, and warm in an outage', async () => {
  const { server, options } = await serveContentful(resources);
  const examples = examplesIn('docs/contentful.md').filter(({ language }) => language === 'ts');
  const [image] = /<Image \{.*?\/>/.exec(readFileSync(join(checkout, 'docs/contentful.md'), 'utf8'));
  const site = testSite({
    ...contentfulSite(options, "image: { domains: ['127.0.0.1'] }"),
    'src/pages/cover.astro': `---
import { Image } from 'astro:assets';
import { getEntry } from 'astro:content';
export const prerender = false;
const cover = { ...(await getEntry('posts', 'sea'))!.data.cover, src: '${server.url}/sea.jpg' };
---
${image}`,
    // Checked for their types, and never run.
    ...Object.fromEntries(examples.map(({ code }, index) => [`src/manual-${index}.ts`, code])),
    'src/types.ts': `import { type CollectionEntry, getLiveEntry } from 'astro:content';
      declare const { data }: CollectionEntry<'posts'>;
      export const known: [number, Date, number] = [data.cover.width, data.sys.updatedAt, data.year];
      // @ts-expect-error
      data.slug;
      // @ts-expect-error
      export const text: string | undefined = (await getLiveEntry('live', 'sea')).entry?.data.year;`,
  });
  expect(await site.build({ TOKEN })).not.toContain('[WARN]');
  const page = site.read('dist/client/index.html');
  expect(page).toMatch(/<img src="https:\/\/images.example.com\/sea.jpg" alt="sea"[^>]* width="640" height="480"/);
  expect(page).toContain('<h2 id="waves">Waves</h2>');
  expect(allText(join(site.root, 'dist')).includes(TOKEN)).toBe(false);
  const [live] = await Promise.all([site.serve({ TOKEN }), site.typecheck()]);
  expect(await live.text('/sea')).toBe('<h2 id="waves">Waves</h2>');
  expect(await live.text('/cover')).toMatch(/<img src="\/_image\?[^"]*f=webp/);

  await server.close();
  expect(await site.build({ TOKEN, FIELD: 'notes' })).toContain('Using the last complete result');
  expect(site.read('dist/client/index.html')).toContain('src="//images.example.com/map.png"');
});
