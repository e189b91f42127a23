import { expect, test } from 'vitest';
import { cliConfig, cliProject } from '../support/cli-project.ts';
import { linksIn, linksSite } from '../support/links-site.ts';
import { PATIENCE_MS } from '../support/process.ts';
import { testSite } from '../support/test-site.ts';

const MOVED = { 'content/manual/intro.adoc': '= Intro\n:slug: start\n\n== First step\n\nxref:../blog/launch.md[]' };
const MOVED_WARNING =
  'blog: content/blog/launch.md:6: the link "../manual/intro.adoc#_first_steps" leads to no anchor in /manual/start/ (did you mean "#_first_step"?)';

test('links, anchors and backlinks are right in a cold and in a warm build, and typed', async () => {
  const site = testSite({
    ...linksSite,
    'src/types.ts': `import type { CollectionEntry } from 'astro:content';
      import { getBacklinks } from 'loadstar/query';
      declare const entry: CollectionEntry<'manual'>;
      export const moods: string[] = (await getBacklinks(entry, { from: 'blog' })).map(({ data }) => data.mood);
      for (const one of await getBacklinks(entry)) {
        if (one.collection === 'blog') moods.push(one.data.mood, one.data.permalink);
        // @ts-expect-error: the manual has no such field
        one.data.mood;
      }
      // @ts-expect-error: there is no such collection
      await getBacklinks(entry, { from: 'news' });`,
  });
  const page = (path: string) => linksIn(site.read(`dist/${path}/index.html`));
  expect(await site.build()).not.toMatch(/\[WARN\] \[(loadstar|content)/);
  expect(page('manual/intro')).toEqual({
    hrefs: ['/blog/launch/#why', '/blog/demo/#try-it'],
    backlinks: 'blog/demo blog/launch',
    fromBlogWithDrafts: 'blog/demo blog/launch blog/soon',
  });
  expect(page('blog/demo')).toEqual({ hrefs: ['/manual/intro/'], backlinks: 'manual/intro', fromBlogWithDrafts: '' });
  await site.typecheck();

  site.write(MOVED);
  expect(await site.build()).toContain(MOVED_WARNING);
  expect(page('blog/launch')).toMatchObject({ hrefs: ['/manual/start/#_first_steps'], backlinks: 'manual/start' });
  expect(page('blog/demo')).toMatchObject({ hrefs: ['/manual/start/'], backlinks: '' });
});

test('under astro dev, they follow an edit in another collection', async () => {
  const site = testSite(linksSite);
  const dev = await site.dev();
  const shows = (path: string) => expect.poll(async () => linksIn(await dev.text(path)), { timeout: PATIENCE_MS });
  await shows('/blog/demo/').toMatchObject({ hrefs: ['/manual/intro/'], backlinks: 'manual/intro' });

  // Only the backlinks of the manual change, and none of its entries.
  site.write({ 'content/blog/soon.md': '---\ntitle: Soon\n---\n[Start](/manual/intro/)' });
  await shows('/manual/intro/').toMatchObject({ backlinks: 'blog/demo blog/launch blog/soon' });

  site.write(MOVED);
  await shows('/blog/launch/').toMatchObject({ hrefs: ['/manual/start/#_first_steps'] });
  await shows('/blog/demo/').toMatchObject({ hrefs: ['/manual/start/'], backlinks: '' });
  await dev.printed(/leads to no anchor in \/manual\/start\//);
});

test('getBacklinks says so when the loader of an entry keeps no links', async () => {
  const site = testSite({
    'src/content.config.ts': `import { glob } from 'astro/loaders';
      import { defineCollection } from 'astro:content';
      export const collections = { notes: defineCollection({ loader: glob({ base: 'notes', pattern: '*.md' }) }) };`,
    'notes/a.md': 'Text',
    'src/pages/a.json.js': `import { getEntry } from 'astro:content';
      import { getBacklinks } from 'loadstar/query';
      export const GET = async () => Response.json(await getBacklinks(await getEntry('notes', 'a')));`,
  });
  expect(await site.tryBuild()).toMatchObject({
    ok: false,
    log: expect.stringContaining('getBacklinks: the links to "a" in "notes" are not known'),
  });
});

test('the command resolves and checks them too, also with --watch', async () => {
  const project = cliProject({
    ...cliConfig(
      `blog: documentsLoader({ base: 'content/blog', route: '/blog/[id]/', onBrokenAnchor: 'fail' }),
       manual: asciidocLoader({ base: 'content/manual', route: '/manual/[id]/' })`,
      '',
      "import { asciidocLoader } from 'loadstar/asciidoc';",
    ),
    'content/blog/launch.md': linksSite['content/blog/launch.md'],
    'content/manual/intro.adoc': '= Intro\n\n== First steps\n\nxref:../blog/launch.md#why[]',
  });
  await project.build();
  expect(project.documents('manual')[0].html).toContain('<a href="/blog/launch/#why">Launch</a>');
  expect(project.documents('blog')[0].html).toContain('href="/manual/intro/#_first_steps"');

  project.write(MOVED);
  expect(await project.loadstar('build')).toMatchObject({ ok: false, log: expect.stringContaining('"#_first_step"?') });

  await project.launch('build', '--watch').printed(/Watching for changes/);
  project.write({ 'content/manual/intro.adoc': '= Intro\n:slug: again\n\n== First steps' });
  await expect
    .poll(() => project.documents('blog')[0].html, { timeout: PATIENCE_MS })
    .toContain('href="/manual/again/#_first_steps"');
});
