import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { createSite } from '../support/site.ts';
import { fillWith } from './content.ts';
import { megabytes, ratio, row, sampleOf, seconds, sideBySide, timed } from './measure.ts';

const config = `import { globSync, readFileSync } from 'node:fs';
import { defineCollection } from 'astro:content';
import { orgLoader } from 'loadstar/org';
import stringify from 'rehype-stringify';
import { unified } from 'unified';
import parse from 'uniorg-parse';
import toRehype from 'uniorg-rehype';
${timed}
const bare = {
  name: 'bare',
  async load() {
    const processor = unified().use(parse).use(toRehype).use(stringify, { allowDangerousHtml: true });
    for (const path of globSync('content/**/*.org')) await processor.process(readFileSync(path, 'utf8')).catch(() => {});
  },
};
const loader = process.env.BARE ? bare : orgLoader({ base: 'content', onBrokenLink: 'warn', pattern: process.env.PATTERN, route: '/[...id]/', sourceHighlighter: false });
export const collections = { notes: defineCollection({ loader: timed(loader) }) };`;

export default async function (corpora?: string) {
  const site = createSite({ 'src/content.config.ts': config });
  const sync = (env = {}) => sampleOf(site.astro('sync', env, { logLevel: 'error' }));
  const cold = (env?) => {
    rmSync(join(site.root, 'cache'), { recursive: true, force: true });
    return sync(env);
  };
  const fill = (from, to) => {
    for (let copy = from; copy < to; copy++) fillWith('doomemacs', corpora, join(site.root, 'content', `copy-${copy}`));
  };

  try {
    fill(0, 1);
    const { bare, ours, warm } = await sideBySide({ bare: () => cold({ BARE: '1' }), ours: cold, warm: sync });
    row(
      'Cold load(), no highlighting: times the time of bare uniorg',
      ratio(ours, bare),
      { atMost: 1.3 },
      seconds(ours, bare),
    );
    row('Warm load(): times the time of the cold one', ratio(warm, ours), { atMost: 0.1 }, seconds(warm, ours));
    fill(1, 10);
    const { five, ten } = await sideBySide({ five: () => cold({ PATTERN: 'copy-[0-4]/**/*.org' }), ten: cold });
    const growth = (ten.megabytes - ours.megabytes) / 9 / ((five.megabytes - ours.megabytes) / 4);
    row(
      'Memory added for each copy: at 10 copies, times that at 5',
      growth,
      { atMost: 1.2 },
      megabytes(ours, five, ten),
    );
  } finally {
    await site.remove();
  }
}
