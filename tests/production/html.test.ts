import { expect, test } from 'vitest';
import { courseSite } from '../../playground/samples/courses.ts';
import { htmlPage, webSite } from '../servers/web-site.ts';
import { examplesIn } from '../support/docs.ts';
import { serve } from '../support/serve.ts';
import { astroConfig, dump, nodeAdapter, pages } from '../support/site.ts';
import { testSite } from '../support/test-site.ts';

const soup = htmlPage(
  '<main><h2>Boil</h2><p class=share>Share</main>',
  'en',
  `<meta property="og:title" content="Soup"><meta property="og:image" content="soup.png">
  <script type="application/ld+json">{"@type":"Recipe","recipeIngredient":["Leek"]}</script>`,
);

const types = `import { type CollectionEntry, getLiveEntry } from 'astro:content';
  import { z } from 'astro/zod';
  import { htmlLoader } from 'loadstar/html';
  import { liveHtmlLoader } from 'loadstar/html/live';
  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  type Of<Loader extends { schema: z.ZodType }> = z.output<Loader['schema']>;
  const url = '';
  const live = (await getLiveEntry('live', 'a')).entry!.data;
  const listed = await liveHtmlLoader({ url, fields: { a: 'a' }, entryUrl: '' }).loadEntry({ filter: { id: '' } });
  const derived = htmlLoader({
    url,
    fields: { size: (element) => element.text.length, json: { as: 'json' }, days: { select: 'a', as: 'date', all: true } },
    detail: { url: (element) => element.getAttribute('href'), fields: { json: { as: 'html' } } },
    id: (data, page) => data.size.toFixed() + page.url.pathname,
    computed: { double: (entry) => entry.data.size * 2 },
    filter: (entry) => entry.data.days.length > 0,
  });
  const checked = htmlLoader({ url, fields: { a: 'a' }, schema: z.object({ a: z.enum(['x']) }) });
  export const checks: [
    Same<CollectionEntry<'courses'>['data'], { title: string; link: string; tags: string[]; price: number;
      sessions: { city: string; day: Date }[]; note?: string | undefined; sourceIndex: number }>,
    Same<CollectionEntry<'recipes'>['data'],
      { title: string; image: string | undefined; ingredients: string[]; sourceIndex: number }>,
    Same<Of<typeof derived>, { size: number; json: string; days: Date[]; double: number; sourceIndex: number }>,
    Same<Of<typeof checked>, { a: 'x'; sourceIndex: number }>,
    Same<typeof live.price, number | undefined>,
    Same<typeof live.sessions, { city: string; day: Date }[]>,
    Same<Extract<typeof listed, { id: string }>['data']['a'], string>,
  ] = [true, true, true, true, true, true, true];
  // @ts-expect-error
  htmlLoader({ url, fields: { a: 'a' }, id: 'b' });
  // @ts-expect-error
  htmlLoader({ url, fields: { a: { select: 'a', as: 'money' } } });`;

test("the manual's examples build cold and warm, run live, and have exact types", async () => {
  const school = await serve(courseSite());
  const kitchen = await serve(
    webSite({
      '/sitemap.xml': '<urlset><url><loc>/recipes/soup/</loc><lastmod>2020-01-01</lastmod></url></urlset>',
      '/recipes/soup/': soup,
    }),
  );
  const [courses, recipes] = examplesIn('docs/html.md').map(({ code }, index) =>
    code.replace('https://example.com', [school, kitchen][index].url),
  );
  const site = testSite({
    'astro.config.mjs': astroConfig(...nodeAdapter),
    'src/courses.ts': courses,
    'src/recipes.ts': recipes,
    'src/live-courses.ts': courses
      .replaceAll('htmlLoader', 'liveHtmlLoader')
      .replace('loadstar/html', 'loadstar/html/live')
      .replace('items:', `entryUrl: '${school.url}/cours/{id}/', items:`),
    'src/content.config.ts': `import { defineCollection } from 'astro:content';
      import { loader as courses } from './courses';
      import { loader as recipes } from './recipes';
      export const collections = { courses: defineCollection({ loader: courses }), recipes: defineCollection({ loader: recipes }) };`,
    'src/live.config.ts': `import { defineLiveCollection } from 'astro:content';
      import { loader } from './live-courses';
      export const collections = { live: defineLiveCollection({ loader }) };`,
    'src/pages/live.js': `import { getLiveCollection, getLiveEntry } from 'astro:content';
      export const prerender = false;
      export const GET = async ({ url }) =>
        Response.json(await (url.search ? getLiveEntry('live', url.search.slice(1)) : getLiveCollection('live')));`,
    'src/types.ts': types,
    ...dump('courses'),
    ...dump('recipes'),
    ...pages('courses'),
  });

  expect(await site.build()).not.toContain('[WARN]');
  const built = JSON.parse(site.read('dist/client/courses.json'));
  expect(built['cours/sextant']).toEqual({
    title: 'Le point au sextant',
    link: `${school.url}/cours/sextant/`,
    tags: ['Astronomie', 'Confirmé'],
    price: 1234.5,
    sessions: [
      { city: 'Brest', day: '2027-02-15T00:00:00.000Z' },
      { city: 'Sète', day: '2027-08-03T00:00:00.000Z' },
    ],
    note: 'Repas compris.',
    sourceIndex: 0,
  });
  expect(JSON.parse(site.read('dist/client/recipes.json'))).toEqual({
    'recipes/soup': {
      title: 'Soup',
      image: `${kitchen.url}/recipes/soup/soup.png`,
      ingredients: ['Leek'],
      sourceIndex: 0,
    },
  });
  const page = site.read('dist/client/courses/cours/noeuds/index.html');
  expect(page).toContain(`<img src="${school.url}/cours/rose.svg"`);
  expect(page).toContain('Du nœud de chaise à l’œil épissé');
  expect(page).not.toContain('<script');
  await site.typecheck();

  school.take();
  kitchen.take();
  expect(await site.build()).toContain('courses: 5 entries (0 new, 0 changed, 0 removed)');
  expect(school.take().map(({ status }) => status)).toEqual(Array(9).fill(304));
  expect(kitchen.take().map(({ url }) => url)).toEqual(['/robots.txt', '/sitemap.xml']);
  expect(site.read('dist/client/courses/cours/noeuds/index.html')).toBe(page);

  const server = await site.serve();
  const { entries } = await server.json('/live');
  expect(Object.fromEntries(entries.map(({ id, data }) => [id, data]))).toEqual(built);
  expect((await server.json('/live?cours/unlisted')).entry).toBeUndefined();
  school.take();
  expect((await server.json('/live?cours/sextant')).entry.data.sessions).toEqual(built['cours/sextant'].sessions);
  expect(school.take().map(({ url }) => url)).toEqual(['/cours/sextant/']);
});
