import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'astro/zod';
import { liveDocumentsLoader } from 'loadstar/documents/live';
import { listen } from '../servers/listen.ts';
import { scratchFolder, writeFiles } from '../support/files.ts';
import { liveConfig } from '../support/live-site.ts';
import { astroConfig, createSite, nodeAdapter } from '../support/site.ts';
import { shortPost, shortPosts } from './content.ts';
import { ratio, row, type Sample, seconds, sideBySide, timeOf } from './measure.ts';
import { throughputRatio } from './throughput.ts';

const schema = z.object({ title: z.string(), date: z.coerce.date(), tags: z.array(z.string()) });

const CODE = '```js\nexport function add(a, b) {\n  return a + b; // The sum\n}\n```\n\n';

const page = (getEntry: string) => `---
import { getLiveEntry, render } from 'astro:content';
import { constant } from '../constant.js';
export const prerender = false;
const { entry } = ${getEntry};
const { Content } = await render(entry);
---
<h1>{entry.data.title}</h1><Content />`;

async function highlightedPage(): Promise<void> {
  const body = `## Start\n\n${`Some words about the code below. `.repeat(10)}\n\n${CODE}`.repeat(5);
  const cms = await listen((_request, response) => response.end(JSON.stringify([{ id: 'a', title: 'A', body }])));
  const site = createSite({
    'astro.config.mjs': astroConfig(
      `${nodeAdapter[0]}, integrations: [loadstar()]`,
      `${nodeAdapter[1]} import loadstar from 'loadstar';`,
    ),
    'content/a.md': `---\ntitle: A\n---\n${body}`,
    ...liveConfig(
      {
        cms: `liveJsonLoader({ url: '${cms.url}/', content: { markdown: 'body' }, maxAge: 3600 })`,
        files: "liveDocumentsLoader({ base: 'content', maxAge: 3600 })",
      },
      `import { liveDocumentsLoader } from 'loadstar/documents/live';
      import { liveJsonLoader } from 'loadstar/json/live';`,
    ),
    // The same entry, kept from the first request.
    'src/constant.js': 'export const constant = {};',
    'src/pages/cms.astro': page("await getLiveEntry('cms', 'a')"),
    'src/pages/files.astro': page("await getLiveEntry('files', 'a')"),
    'src/pages/constant.astro': page("(constant.result ??= await getLiveEntry('cms', 'a'))"),
  });
  try {
    await site.build();
    const server = await site.serve();
    const html = await server.text('/constant');
    assert.equal(html.match(/class="astro-code/g)?.length, 5);
    const ending = html.slice(html.lastIndexOf('<pre')).trimEnd();
    const compare = (path: string) => throughputRatio(server.url, [path, '/constant'], ending);
    const hit = await compare('/cms');
    row('A cache hit with highlighted code ÷ constant data, in throughput', hit.ratio, { atLeast: 0.9 }, hit.note);
    const file = await compare('/files');
    row('The same for a file', file.ratio, { atLeast: 0.9 }, file.note);
  } finally {
    await site.remove();
    await cms.close();
  }
}

export default async function () {
  await highlightedPage();
  const { root, remove } = scratchFolder();
  const readerOf = (count: number) => {
    writeFiles(root, shortPosts(`posts-${count}`, count));
    const loader = liveDocumentsLoader({ root, base: `posts-${count}`, route: '/[slug]/', schema });
    return async (index: number) => (await loader.loadEntry({ filter: { id: `post-${index % 300}` } })).rendered.html;
  };
  // The mean over two seconds, so that it holds each look at the whole folder too.
  const steady = (read) => async (): Promise<Sample> => {
    let calls = 0;
    const all = await timeOf(async () => {
      for (const end = performance.now() + 2000; performance.now() < end; ) await read(calls++);
    });
    return { ...all, seconds: all.seconds / calls };
  };
  const afterPause = (read) => async () => {
    await sleep(1100);
    return timeOf(() => read(7));
  };
  const compare = async (work: string, measure, atMost: number) => {
    const { a, b } = await sideBySide({ a: measure(large), b: measure(small) });
    row(work, ratio(a, b), { atMost }, seconds(a, b));
  };

  const [small, large] = [readerOf(300), readerOf(3000)];
  try {
    // A file that was written in the last two seconds is read again on each call.
    await sleep(2000);
    for (const read of [small, large]) await steady(read)();
    await compare('loadEntry among 3,000 files: times the time among 300', steady, 1.5);
    await compare('The same, after a pause of over a second', afterPause, 12);

    const shows = (index: number, text: string, expected: string) =>
      timeOf(async () => {
        await large(7);
        writeFiles(root, { [`posts-3000/post-${index}.md`]: text });
        for (const end = performance.now() + 10_000; !(await large(7)).includes(expected); await sleep(10))
          assert.ok(performance.now() < end, 'The edit never showed');
      });
    const moved = await shows(0, shortPost(0).replace('title:', 'slug: moved\ntitle:'), 'href="/moved/"');
    row("Seconds until an edit of a link's target shows", moved.seconds, { atMost: 1 });
    row('Seconds until an edit of the entry shows', (await shows(7, `${shortPost(7)}New`, 'New')).seconds, {
      atMost: 1,
    });
  } finally {
    remove();
  }
}
