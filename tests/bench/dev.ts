import { setTimeout as sleep } from 'node:timers/promises';
import { createSite } from '../support/site.ts';
import { shortPost, shortPosts } from './content.ts';
import { ratio, row, seconds, sideBySide, timeOf } from './measure.ts';

const FILES = Number(process.env.FILES ?? 10_000);

const siteWith = (imports: string, collection: string) =>
  createSite({
    ...shortPosts('content', FILES),
    'src/content.config.ts': `import { defineCollection } from 'astro:content';
      import { z } from 'astro/zod';
      ${imports}
      const schema = z.object({ title: z.string(), date: z.coerce.date(), tags: z.array(z.string()) });
      export const collections = { posts: defineCollection(${collection}) };`,
    'src/pages/index.astro': `---
import { getEntry, render } from 'astro:content';
const entry = await getEntry('posts', 'post-7');
const { Content } = await render(entry);
---
<h1>{entry.data.title}</h1><Content />`,
  });

const EDITS = {
  body: (mark) => `${shortPost(7)}\n${mark}`,
  title: (mark) => shortPost(7).replace('Post 7', mark),
};

/** Starts the dev server. For each kind of edit, what it returns gives a measure of one save, until the page shows it. */
async function saver(site) {
  const server = await site.dev();
  await server.text('/');
  let edits = 0;
  return (edit) => async () => {
    // Until both servers are idle again.
    await sleep(4000);
    const mark = `Edit ${++edits}.`;
    return timeOf(async () => {
      site.write({ 'content/post-7.md': edit(mark) });
      for (let tries = 0; !(await server.text('/')).includes(mark); tries++) {
        if (tries > 1000) throw new Error(`The page never showed the edit:\n${server.log()}`);
        await sleep(50);
      }
    });
  };
}

export default async function () {
  const sites = [
    siteWith(
      "import { documentsLoader } from 'loadstar/documents';",
      "{ loader: documentsLoader({ base: 'content', route: '/[id]/', schema }) }",
    ),
    siteWith(
      "import { glob } from 'astro/loaders';",
      "{ loader: glob({ base: 'content', pattern: '**/*.md' }), schema }",
    ),
  ];
  try {
    const [saveOurs, saveTheirs] = [await saver(sites[0]), await saver(sites[1])];
    for (const [part, edit] of Object.entries(EDITS)) {
      const savers = { ours: saveOurs(edit), glob: saveTheirs(edit) };
      await sideBySide(savers, 1);
      const { ours, glob } = await sideBySide(savers);
      const work = `A new ${part} among ${FILES.toLocaleString('en')} files: times glob()'s wait`;
      row(work, ratio(ours, glob), { atMost: 1.1 }, seconds(ours, glob));
    }
  } finally {
    await Promise.all(sites.map((site) => site.remove()));
  }
}
