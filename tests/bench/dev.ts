import { sitesBesideGlob } from './beside-glob.ts';
import { shortPost, shortPosts } from './content.ts';
import { ratio, row, seconds, sideBySide, timeToPage } from './measure.ts';
import { devSaver } from './saves.ts';

const FILE = 'content/post-7.md';
const files = {
  [FILE]: shortPost(7),
  'content/post-0.md': shortPost(0),
  'src/pages/index.astro': `---
import { getEntry, render } from 'astro:content';
const entry = await getEntry('docs', 'post-7');
const { Content } = await render(entry);
---
<h1>{entry.data.title}</h1><main><Content /></main>`,
};

const newBody = (mark) => `${shortPost(7)}\n${mark}`;
const SAVES = {
  'A new body': ['/', newBody],
  'A new title': ['/', (mark) => shortPost(7).replace('Post 7', mark)],
  'A new body, on a page of getStaticPaths': ['/docs/post-7', newBody],
};

async function compareSaves(sites, size: string) {
  const savers = { ours: await devSaver(sites.ours), glob: await devSaver(sites.glob) };
  for (const [work, [path, edit]] of Object.entries(SAVES)) {
    const saves = { ours: savers.ours.saveOf(FILE, path, edit), glob: savers.glob.saveOf(FILE, path, edit) };
    const { ours, glob } = await sideBySide(saves);
    row(`${work}, among ${size}: times as fast`, ratio(glob, ours), { atLeast: 10 }, seconds(ours, glob));
    row('The same: milliseconds', Math.round(ours.seconds * 1000), { atMost: 150 });
  }
  for (const saver of Object.values(savers)) saver.close();
}

async function compareStarts(sites) {
  const script = "import { dev } from 'astro'; await dev({ server: { host: '127.0.0.1', port: +process.env.PORT } });";
  const starts = sites.each((site) => () => timeToPage(site, ['--input-type=module', '-e', script], '/docs/post-7'));
  await sideBySide(starts, 1);
  const { ours, glob } = await sideBySide(starts);
  row('A warm start to the first page: times as fast', ratio(glob, ours), { atLeast: 1.7 }, seconds(ours, glob));
}

export default async function (corpora?: string) {
  for (const size of process.env.ONLY?.split(',') ?? ['100', 'opentelemetry', '10000']) {
    const isCorpus = size === 'opentelemetry';
    const sites = sitesBesideGlob({ ...files, ...(!isCorpus && shortPosts('content', Number(size))) });
    try {
      if (isCorpus) sites.addCopy(corpora, 0);
      if (isCorpus) await compareStarts(sites);
      await compareSaves(sites, size);
    } finally {
      await sites.remove();
    }
  }
}
